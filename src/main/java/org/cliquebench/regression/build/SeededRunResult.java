package org.cliquebench.regression.build;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.cliquebench.experiment.run.RunResult;
import org.cliquebench.experiment.run.TraceHash;
import org.cliquebench.experiment.run.WorkerProtocol;
import org.cliquebench.solver.SolverResult;

/**
 * The result of a {@link SeededRunRequest}.
 *
 * @param text the {@link TraceHash} if {@code status} is {@code DONE}, or else the error
 * @param bound the trivial bound if {@code bounded} is false
 * @param seconds the elapsed time, including the generation of the graph
 */
public record SeededRunResult(
        Status status, String text, double value, boolean bounded, double bound, long steps, double seconds) {
    /** The termination status of the run. */
    public enum Status {
        DONE,
        /** The build lacks the solver or the graph, or rejects the parameters or the problem. */
        REFUSED,
        TOO_LONG,
        FAILED
    }

    public SeededRunResult(Status status, String text) {
        this(status, text, 0, false, 0, 0, 0);
    }

    static SeededRunResult of(WorkerProtocol.Reply reply) {
        return switch (reply.toResult()) {
            case RunResult.Failure failure ->
                new SeededRunResult(
                        failure.hasCause(RunResult.Cause.REFUSED) ? Status.REFUSED : Status.FAILED, failure.error());
            case RunResult.Success success ->
                of(
                        success.outcome(),
                        success.nextRandom(),
                        requireNonNull(reply.trivialBound()),
                        reply.elapsedSeconds());
        };
    }

    static SeededRunResult of(SolverResult outcome, long nextRandom, BigDecimal trivialBound, double seconds) {
        return outcome.stopReason().isClockBased()
                ? new SeededRunResult(Status.TOO_LONG, "too long")
                : new SeededRunResult(
                        Status.DONE,
                        TraceHash.computeHash(outcome, nextRandom),
                        outcome.solution().value().doubleValue(),
                        outcome.bound().isPresent(),
                        outcome.bound().orElse(trivialBound).doubleValue(),
                        outcome.steps(),
                        seconds);
    }
}
