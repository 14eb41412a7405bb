package org.cliquebench.experiment.plan;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;

/** A configured Java solver or external program that an experiment runs. */
public sealed interface Algorithm permits JavaSolver, ExternalProgram {
    SolverKey getKey();

    /** Returns the same solver configured with {@code parameters}. */
    Algorithm withParameters(Map<String, Object> parameters);

    /** Throws an {@link InputException} if the algorithm does not support {@code reduction} or {@code budget}. */
    void checkSupported(Reduction reduction, Budget budget);

    /**
     * Returns warnings about the algorithm's results under {@code budget}, on a graph that is {@code weighted} or not.
     */
    List<String> listWarnings(boolean weighted, Budget budget);

    /** Returns whether the default time limit applies, because {@code budget} would not end a run. */
    default boolean usesDefaultTimeLimit(Budget budget) {
        return false;
    }

    /** Returns the maximum duration of a run under {@code budget}, or empty if no time limit applies. */
    Optional<Duration> findMaxDuration(Budget budget);
}
