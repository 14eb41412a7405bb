package org.cliquebench.regression.source;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.regression.build.SeededRunRequest;
import org.cliquebench.solver.engine.policy.EngineComponent;

/**
 * A workload on which the engine regresses significantly if any one of {@code components} is disabled.
 *
 * @param enabledComponents the components that are enabled; empty if all are
 */
record AblationCase(
        List<EngineComponent> components, List<EngineComponent> enabledComponents, TaskKey task, long maxSteps) {

    /** Returns a case that tests {@code components} with all engine components enabled. */
    static AblationCase of(TaskKey task, long maxSteps, EngineComponent... components) {
        return new AblationCase(List.of(components), List.of(), task, maxSteps);
    }

    /**
     * Enables only {@code components}, since others could compensate for a disabled one, or consume part of
     * {@code maxSteps}.
     */
    static AblationCase ofIsolated(TaskKey task, long maxSteps, EngineComponent... components) {
        return new AblationCase(List.of(components), List.of(components), task, maxSteps);
    }

    /** Returns a copy that also enables {@code dependencies}, which {@link #components} require. */
    AblationCase withDependencies(EngineComponent... dependencies) {
        return new AblationCase(
                components,
                Stream.concat(enabledComponents.stream(), Stream.of(dependencies))
                        .toList(),
                task,
                maxSteps);
    }

    Workload toWorkload(String solver) {
        String names = enabledComponents.stream().map(EngineComponent::toString).collect(joining("+"));
        return new Workload(
                solver,
                enabledComponents.isEmpty() ? Map.of() : Map.of(SeededRunRequest.ONLY_WITH, names),
                task,
                maxSteps,
                false);
    }
}
