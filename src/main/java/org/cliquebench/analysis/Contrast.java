package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.cliquebench.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The comparison of {@code first}, the best configuration or the baseline, with {@code second} on the graphs that were
 * run. All output about the pair derives from it. Exactly one of {@code gapDifference} and {@code timeRatio} is
 * non-null.
 *
 * @param gapDifference the mean gap of {@code first} minus that of {@code second}, in percentage points
 * @param timeRatio the geometric mean time to the best value of {@code first}, divided by that of {@code second}
 * @param interval the confidence interval, which excludes a difference of 0 or a ratio of 1 exactly if
 *     {@code significant}. It and {@code p} are null if the sampling noise cannot be estimated
 * @param p the p-value, corrected for the other contrasts, the selection of {@code first}, and the report's other tests
 * @param otherGraphs null if only one graph was run
 */
public record Contrast(
        String first,
        String second,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double gapDifference,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double timeRatio,
        @Nullable Interval interval,
        @Nullable Double p,
        boolean significant,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable GeneralizationTest otherGraphs) {

    /**
     * The test of whether the result generalizes to similar graphs. Each graph is one observation.
     *
     * @param wins the number of graphs on which {@code first} has the better mean
     */
    public record GeneralizationTest(int wins, int ties, int losses, double p, boolean significant) {}

    /** Returns whichever of {@code gapDifference} and {@code timeRatio} is non-null. */
    public double toEffectSize() {
        return requireNonNull(gapDifference == null ? timeRatio : gapDifference);
    }

    /**
     * Returns {@link #toEffectSize} with {@code first} and {@code second} swapped: the negated difference or the
     * reciprocal ratio.
     */
    public double toReversedEffectSize() {
        return reverseEffect(toEffectSize());
    }

    public @Nullable Interval toReversedInterval() {
        return interval == null ? null : new Interval(reverseEffect(interval.high()), reverseEffect(interval.low()));
    }

    private double reverseEffect(double value) {
        return gapDifference == null ? 1 / value : 0 - value;
    }

    /** Whether {@code first} has the better mean, regardless of significance. */
    public boolean hasFirstBetterMean() {
        return toEffectSize() < (gapDifference == null ? 1 : 0);
    }

    public boolean generalizesToOtherGraphs() {
        return otherGraphs != null && otherGraphs.significant;
    }
}
