package org.cliquebench.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Descriptive statistics of a sample. {@code stdDev} is the sample standard deviation, and is null for a single value.
 */
public record Summary(
        int count,
        double min,
        double q1,
        double median,
        double q3,
        double max,
        double mean,
        @Nullable Double stdDev) {
    /**
     * The {@code sample} must not be empty. The result, including its rounding, is independent of the order of the
     * values.
     */
    public static Summary of(double... sample) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        double mean = StatUtils.mean(sorted);
        return new Summary(
                sorted.length,
                sorted[0],
                computeQuantile(sorted, 0.25),
                computeQuantile(sorted, 0.5),
                computeQuantile(sorted, 0.75),
                sorted[sorted.length - 1],
                mean,
                sorted.length < 2 ? null : Math.sqrt(StatUtils.variance(sorted, mean)));
    }

    /** Returns Student's t interval for {@code mean}, or null if {@code stdDev} is null. */
    public @Nullable Interval computeMeanInterval() {
        return stdDev == null ? null : Interval.ofStudent(mean, stdDev / Math.sqrt(count), count - 1);
    }

    /**
     * Returns the {@code probability} quantile of {@code sorted} by linear interpolation, the default of R and NumPy.
     */
    private static double computeQuantile(double[] sorted, double probability) {
        double position = probability * (sorted.length - 1);
        double lowerValue = sorted[(int) position];
        return lowerValue + (position - Math.floor(position)) * (sorted[(int) Math.ceil(position)] - lowerValue);
    }
}
