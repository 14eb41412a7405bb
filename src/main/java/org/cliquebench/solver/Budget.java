package org.cliquebench.solver;

import java.math.BigDecimal;
import java.time.Duration;
import org.cliquebench.base.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The limits that end a run, in addition to the solver's own termination criterion. A null limit does not apply.
 *
 * @param target the value of the original problem at which the run stops
 * @param restart whether a solver that terminates before the limit is restarted
 * @param cpuLimit the limit on the total CPU time of a run's threads. If it is set, the run's times are in CPU seconds
 */
public record Budget(
        @Nullable Duration timeLimit,
        @Nullable Long maxSteps,
        @Nullable BigDecimal target,
        boolean restart,
        @Nullable Duration cpuLimit) {
    public static final Budget NONE = new Budget(null, null, null, false);
    public static final Duration MIN_TIME_LIMIT = Duration.ofMillis(1);

    /** The time limit of a solver without a termination criterion, when no limit is given. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    /** A sleeping run never reaches {@code cpuLimit}. The fallback wall-clock limit allows for 10% CPU utilization. */
    private static final int FALLBACK_LIMIT_FACTOR = 10;

    private static final Duration FALLBACK_LIMIT_MARGIN = Duration.ofSeconds(2);

    public Budget {
        if (restart && timeLimit == null && cpuLimit == null && maxSteps == null) {
            throw new InputException("restart needs a time limit or a step limit, or a run might never end");
        }
    }

    public Budget(@Nullable Duration timeLimit, @Nullable Long maxSteps, @Nullable BigDecimal target, boolean restart) {
        this(timeLimit, maxSteps, target, restart, null);
    }

    /** Returns {@code cpuLimit} if it is set, and otherwise {@code timeLimit}. */
    public @Nullable Duration resolveClockLimit() {
        return cpuLimit == null ? timeLimit : cpuLimit;
    }

    /** Returns {@code timeLimit}, or else the fallback wall-clock limit derived from {@code cpuLimit}. */
    public @Nullable Duration resolveWallLimit() {
        return timeLimit != null || cpuLimit == null
                ? timeLimit
                : cpuLimit.multipliedBy(FALLBACK_LIMIT_FACTOR).plus(FALLBACK_LIMIT_MARGIN);
    }

    /** Whether a solution found after {@code seconds} exceeds the clock limit. */
    public boolean isLate(double seconds) {
        Duration limit = resolveClockLimit();
        return limit != null && seconds > limit.toNanos() / 1e9;
    }

    public static Budget ofSteps(long steps) {
        return new Budget(null, steps, null, false);
    }
}
