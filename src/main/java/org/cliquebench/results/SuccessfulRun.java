package org.cliquebench.results;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.cliquebench.base.Rng;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * A verified run, without its vertices.
 *
 * @param traceHash a hash of the solution and the improvements, which is equal for duplicate runs
 */
public record SuccessfulRun(
        String id,
        int repetition,
        long seed,
        BigDecimal value,
        int size,
        boolean unverified,
        @Nullable BigDecimal bound,
        long steps,
        double seconds,
        StopReason stopReason,
        ImprovementTrace trace,
        String build,
        @Nullable Double cpuSeconds,
        long traceHash) {
    static SuccessfulRun of(RunRecord stored) {
        return new SuccessfulRun(
                stored.id(),
                stored.repetition(),
                stored.seed(),
                requireNonNull(stored.value()),
                stored.vertices().size(),
                stored.unverified(),
                stored.bound(),
                requireNonNull(stored.steps()),
                stored.seconds(),
                requireNonNull(stored.stopReason()),
                new ImprovementTrace(stored.trace()),
                stored.resolveBuildName().intern(),
                stored.cpuSeconds(),
                computeTraceHash(stored));
    }

    public long getStepsToBest() {
        return trace.getStep(trace.getSize() - 1);
    }

    public double getSecondsToBest() {
        return trace.getSeconds(trace.getSize() - 1);
    }

    /**
     * The run truncated to its first {@code improvementCount} improvements, ending at {@code atStep} and
     * {@code atSeconds}.
     */
    SuccessfulRun truncateRun(int improvementCount, long atStep, double atSeconds, StopReason reason) {
        ImprovementTrace truncated = trace.copyPrefix(improvementCount);
        return new SuccessfulRun(
                id,
                repetition,
                seed,
                truncated.getValue(improvementCount - 1),
                size,
                unverified,
                null,
                atStep,
                atSeconds,
                reason,
                truncated,
                build,
                cpuSeconds == null || seconds <= 0 ? null : cpuSeconds * atSeconds / seconds,
                traceHash);
    }

    private static long computeTraceHash(RunRecord run) {
        long hash = 0;
        for (Object vertex : run.vertices()) {
            hash = new Rng(hash + vertex.hashCode()).nextLong();
        }
        for (IncumbentUpdate point : run.trace()) {
            hash = new Rng(new Rng(hash + point.step()).nextLong()
                            + point.value().hashCode())
                    .nextLong();
        }
        return hash;
    }
}
