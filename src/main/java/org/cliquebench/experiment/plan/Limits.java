package org.cliquebench.experiment.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.StringJoiner;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.solver.Budget;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/** The stored conditions of each run: its budget, and whether its graph is renumbered. A null limit does not apply. */
public record Limits(
        @Nullable BigDecimal timeLimitSeconds,
        @Nullable Long maxSteps,
        boolean stopAtBestKnown,
        boolean restart,
        boolean renumber,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable BigDecimal cpuLimitSeconds) {
    public static final Limits NONE = new Limits(null, null, false, false, false);

    public Limits {
        timeLimitSeconds = timeLimitSeconds == null ? null : Numbers.normalizeScale(timeLimitSeconds);
        cpuLimitSeconds = cpuLimitSeconds == null ? null : Numbers.normalizeScale(cpuLimitSeconds);
    }

    public Limits(
            @Nullable BigDecimal timeLimitSeconds,
            @Nullable Long maxSteps,
            boolean stopAtBestKnown,
            boolean restart,
            boolean renumber) {
        this(timeLimitSeconds, maxSteps, stopAtBestKnown, restart, renumber, null);
    }

    private static @Nullable Duration toDuration(@Nullable BigDecimal seconds) {
        return seconds == null
                ? null
                : Duration.ofNanos(seconds.movePointRight(9).longValue());
    }

    /**
     * Returns the limit of the clock that times a run: {@code cpuLimitSeconds} if set, and otherwise {@code
     * timeLimitSeconds}.
     */
    public @Nullable BigDecimal selectClockLimitSeconds() {
        return cpuLimitSeconds == null ? timeLimitSeconds : cpuLimitSeconds;
    }

    /** Returns a copy with {@link Budget#DEFAULT_TIME_LIMIT}, for a non-terminating solver that has no limit. */
    public Limits withDefaultTimeLimit() {
        return withTimeLimit(BigDecimal.valueOf(Budget.DEFAULT_TIME_LIMIT.toSeconds()));
    }

    public Limits withTimeLimit(@Nullable BigDecimal seconds) {
        return new Limits(seconds, maxSteps, stopAtBestKnown, restart, renumber, cpuLimitSeconds);
    }

    public Budget toBudget(Optional<KnownValue> known) {
        return new Budget(
                toDuration(timeLimitSeconds),
                maxSteps,
                known.filter(value -> stopAtBestKnown).map(KnownValue::value).orElse(null),
                restart,
                toDuration(cpuLimitSeconds));
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("no limit");
        if (timeLimitSeconds != null) {
            parts.add("timeLimit " + timeLimitSeconds.toPlainString() + "s");
        }
        if (cpuLimitSeconds != null) {
            parts.add("cpuLimit " + cpuLimitSeconds.toPlainString() + "s");
        }
        if (maxSteps != null) {
            parts.add("maxSteps " + maxSteps);
        }
        if (stopAtBestKnown) {
            parts.add("stopAtBestKnown");
        }
        if (restart) {
            parts.add("restart");
        }
        if (renumber) {
            parts.add("renumber");
        }
        return parts.toString();
    }
}
