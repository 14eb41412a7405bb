package org.cliquebench.experiment.run;

import java.util.List;
import java.util.Optional;
import org.cliquebench.solver.SolverResult;
import org.jspecify.annotations.Nullable;

/** The result of a {@link RunSpec}, before verification. Its record components are keys of {@link WorkerProtocol}. */
public sealed interface RunResult {
    double seconds();

    /** Returns null if the operating system does not report CPU time. */
    @Nullable
    Double cpuSeconds();

    /**
     * The solver returned a solution.
     *
     * @param nextRandom the next value of the solver's random number generator, or 0 for an external program
     * @param signalled whether an external signal may have ended an external program early
     */
    record Success(SolverResult outcome, @Nullable Double cpuSeconds, long nextRandom, boolean signalled)
            implements RunResult {
        @Override
        public double seconds() {
            return outcome.seconds();
        }
    }

    /** The solver returned no solution. */
    record Failure(
            Cause cause,
            String error,
            double seconds,
            @Nullable Double cpuSeconds) implements RunResult {}

    /** The cause of a {@link Failure}. */
    enum Cause {
        ERROR,
        /** The run did not start, since the build lacks the solver or the graph, or rejects the parameters. */
        REFUSED,
        /** The solver ignored its budget, and was interrupted or killed. */
        OVERRAN,
        /** The solver's process received an external signal, so the solver may not be the cause. */
        SIGNALLED;

        /** Returns {@code SIGNALLED} for the exit codes of SIGHUP, SIGINT, SIGKILL and SIGTERM. */
        static Cause ofExitCode(int exitCode) {
            return List.of(1, 2, 9, 15).contains(exitCode - 128) ? SIGNALLED : ERROR;
        }
    }

    default Optional<SolverResult> findOutcome() {
        return this instanceof Success success ? Optional.of(success.outcome()) : Optional.empty();
    }

    default boolean wasSignalled() {
        return hasCause(Cause.SIGNALLED) || (this instanceof Success success && success.signalled());
    }

    default boolean hasCause(Cause cause) {
        return this instanceof Failure failure && failure.cause() == cause;
    }
}
