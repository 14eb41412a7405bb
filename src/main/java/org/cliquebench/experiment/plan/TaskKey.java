package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNull;

import org.cliquebench.instance.ProblemTask;
import org.cliquebench.problem.ProblemKind;

/** Identifies a run's instance and problem. {@code k} is 1 for a problem without that parameter. */
public record TaskKey(String instance, ProblemKind problem, int k, String weights) {
    public TaskKey {
        requireNonNull(instance, "instance");
        requireNonNull(problem, "problem");
        requireNonNull(weights, "weights");
    }

    public static TaskKey of(ProblemTask task) {
        return new TaskKey(
                task.instance().name(),
                task.formulation().kind(),
                task.formulation().k(),
                task.formulation().weights().toString());
    }
}
