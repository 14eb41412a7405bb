package org.cliquebench.regression.source;

import java.util.Map;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.regression.build.SeededRunRequest;
import org.cliquebench.util.MessageFormatter;

/**
 * A solver, a problem and a budget, to be run with any seed.
 *
 * @param task if its instance ends in {@code *}, each seed has a different graph
 * @param restart whether the solver restarts until {@code maxSteps}; if false, {@code maxSteps} is only an upper limit
 */
record Workload(String solver, Map<String, String> parameters, TaskKey task, long maxSteps, boolean restart) {

    SeededRunRequest toRequest(int repetition) {
        return new SeededRunRequest(solver, parameters, task, maxSteps, restart, repetition);
    }

    /** Formats {@link #task}, {@link #parameters} and {@link #maxSteps}. */
    String formatName() {
        return task.instance() + " " + task.weights() + (task.problem().hasK() ? " k=" + task.k() : "") + ", "
                + formatConditions();
    }

    String formatConditions() {
        return (task.problem() == ProblemKind.INDEPENDENT_SET || task.problem() == ProblemKind.CO_K_PLEX
                        ? task.problem() + ", "
                        : "")
                + (parameters.isEmpty() ? "" : SolverKey.formatPairs(parameters) + ", ")
                + (restart ? "" : "to its end or ")
                + MessageFormatter.formatCount(maxSteps, "step");
    }
}
