package org.cliquebench.results;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.process.ProcessClock;
import org.cliquebench.solver.StopReason;

/**
 * The CPU time that a set of runs used, relative to the available CPU time.
 *
 * @param availableSeconds the CPU seconds available on an idle machine
 * @param unmeasuredSeconds an upper bound on the CPU seconds lost to clock resolution
 * @param timedOut whether the wall clock ended any run, so that CPU time affects the values
 */
public record CpuUtilization(double usedSeconds, double availableSeconds, double unmeasuredSeconds, boolean timedOut) {
    /**
     * Two values of {@link #getFraction} within this factor count as equal. On an idle machine, they differ by a few
     * percent.
     */
    private static final double TOLERANCE = 1.1;
    /** An external program that polls the time limit may exit after this fraction of {@code timeLimitSeconds}. */
    private static final double SELF_STOP_FRACTION = 0.9;

    /** Empty if no run of {@code cell} records CPU time. */
    public static Optional<CpuUtilization> of(ResultCell cell, Limits budget) {
        return cell.runs().stream()
                .filter(run -> run.cpuSeconds() != null && run.seconds() > 0)
                .map(run -> of(run, cell.configuration(), budget))
                .reduce(CpuUtilization::plus);
    }

    public CpuUtilization plus(CpuUtilization other) {
        return new CpuUtilization(
                usedSeconds + other.usedSeconds,
                availableSeconds + other.availableSeconds,
                unmeasuredSeconds + other.unmeasuredSeconds,
                timedOut || other.timedOut);
    }

    private static CpuUtilization of(SuccessfulRun run, LabeledConfiguration configuration, Limits budget) {
        double usedSeconds = requireNonNull(run.cpuSeconds());
        boolean external = configuration.key().isExternal();
        // User time and system time are each rounded down to a multiple of 1 / TICKS_PER_SECOND.
        double unmeasuredSeconds = external ? 2.0 / ProcessClock.TICKS_PER_SECOND : 0;
        boolean stopped = run.stopReason() == StopReason.TIME_LIMIT;
        BigDecimal cpuLimit = budget.cpuLimitSeconds();
        if (cpuLimit != null) {
            return new CpuUtilization(
                    usedSeconds, stopped ? cpuLimit.doubleValue() : run.seconds(), unmeasuredSeconds, stopped);
        }
        BigDecimal limit = budget.timeLimitSeconds();
        boolean stoppedItself = external
                && run.stopReason() == StopReason.COMPLETED
                && limit != null
                && run.seconds() >= SELF_STOP_FRACTION * limit.doubleValue();
        return new CpuUtilization(
                usedSeconds,
                run.seconds() * configuration.key().countThreads(),
                unmeasuredSeconds,
                stopped || stoppedItself);
    }

    public double getFraction() {
        return usedSeconds / availableSeconds;
    }

    /**
     * Whether {@code timedOut} is true and {@link #getFraction} is below that of {@code other} by more than
     * {@link #TOLERANCE}, because of machine load or blocking.
     */
    public boolean isStarvedRelativeTo(CpuUtilization other) {
        return timedOut && hasLowerFractionThan(other);
    }

    /**
     * Returns the ratio of {@link #getMaxFraction} to that of {@code other}, or exactly 1 if the fractions are equal
     * within {@link #TOLERANCE}.
     */
    public double getRatioTo(CpuUtilization other) {
        return hasLowerFractionThan(other) || other.hasLowerFractionThan(this)
                ? getMaxFraction() / other.getMaxFraction()
                : 1;
    }

    private boolean hasLowerFractionThan(CpuUtilization other) {
        return TOLERANCE * getMaxFraction() < other.getFraction();
    }

    private double getMaxFraction() {
        return (usedSeconds + unmeasuredSeconds) / availableSeconds;
    }

    /** Formats {@link #getFraction} as a percentage, such as "48%". */
    public String formatPercent() {
        return Math.round(100 * getFraction()) + "%";
    }
}
