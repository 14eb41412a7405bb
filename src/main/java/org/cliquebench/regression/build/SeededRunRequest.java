package org.cliquebench.regression.build;

import java.time.Duration;
import java.util.Map;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.run.WorkerProtocol;
import org.cliquebench.solver.Budget;

/**
 * One seeded run on a generated graph.
 *
 * @param parameters the solver parameters; an absent one has the default of the build that runs the request
 * @param task a {@code *} in its instance is replaced by {@code repetition}
 */
public record SeededRunRequest(
        String solver, Map<String, String> parameters, TaskKey task, long maxSteps, boolean restart, int repetition) {
    /** A key of {@code parameters}: the engine components that stay enabled. */
    public static final String ONLY_WITH = WorkerProtocol.ONLY_WITH;

    static final int EXPERIMENT_SEED = 1;
    static final Duration TIMEOUT = Duration.ofSeconds(30);

    TaskKey resolveTask() {
        return new TaskKey(
                task.instance().replace("*", String.valueOf(repetition)), task.problem(), task.k(), task.weights());
    }

    /** Derives the seed from {@link #EXPERIMENT_SEED} as an experiment does, so that {@code run} can repeat the run. */
    WorkerProtocol.Request toWorkerRequest() {
        TaskKey resolved = resolveTask();
        long seed = Plan.deriveSeed(EXPERIMENT_SEED, resolved.instance(), repetition);
        return new WorkerProtocol.Request(
                solver, parameters, new Budget(TIMEOUT, maxSteps, null, restart), seed, false, resolved, null);
    }
}
