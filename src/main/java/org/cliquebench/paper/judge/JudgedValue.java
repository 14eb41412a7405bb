package org.cliquebench.paper.judge;

import org.cliquebench.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A measured value and its verdict.
 *
 * @param interval the 95% interval of {@code measured}, if it has one
 * @param borderline whether another seed could plausibly change the verdict
 */
public record JudgedValue(
        @Nullable Number measured,
        @Nullable Interval interval,
        ReproductionVerdict standing,
        String reason,
        boolean borderline) {
    JudgedValue(@Nullable Number measured, ReproductionVerdict standing, String reason) {
        this(measured, null, standing, reason, false);
    }

    /**
     * Returns a copy with {@code newVerdict}. Clears {@code borderline}, since {@code newReason} is seed-independent.
     */
    JudgedValue withVerdict(ReproductionVerdict newVerdict, String newReason) {
        return new JudgedValue(measured, interval, newVerdict, newReason, false);
    }

    JudgedValue withReason(String newReason) {
        return new JudgedValue(measured, interval, standing, newReason, borderline);
    }
}
