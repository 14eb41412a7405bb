package org.cliquebench.results;

import java.math.BigDecimal;
import org.cliquebench.experiment.store.RunRecord;
import org.jspecify.annotations.Nullable;

/** A run without a valid solution: it threw, timed out, or failed verification. */
public record FailedRun(
        String id,
        int repetition,
        long seed,
        double seconds,
        @Nullable BigDecimal target,
        String error,
        String build,
        @Nullable Double cpuSeconds) {
    static FailedRun of(RunRecord stored, String error) {
        return new FailedRun(
                stored.id(),
                stored.repetition(),
                stored.seed(),
                stored.seconds(),
                stored.target(),
                error,
                stored.resolveBuildName().intern(),
                stored.cpuSeconds());
    }
}
