package org.cliquebench.stats;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
    private static final double UPPER_TAIL = 0.975;
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    /**
     * Student's t quantiles by degrees of freedom. They are cached, since a quantile requires root finding, and a sweep
     * uses few distinct degrees of freedom.
     */
    private static final Map<Integer, Double> T_QUANTILES = new ConcurrentHashMap<>();

    public Interval withValueIncluded(double value) {
        return new Interval(Math.min(low, value), Math.max(high, value));
    }

    /** Returns Wilson's score interval for the proportion {@code successes / trials}. */
    public static Interval ofWilson(int successes, int trials) {
        double squaredQuantile = NORMAL_QUANTILE * NORMAL_QUANTILE;
        double centre = (successes + squaredQuantile / 2) / (trials + squaredQuantile);
        double halfWidth = NORMAL_QUANTILE
                * Math.sqrt((double) successes * (trials - successes) / trials + squaredQuantile / 4)
                / (trials + squaredQuantile);
        return new Interval(successes == 0 ? 0 : centre - halfWidth, successes == trials ? 1 : centre + halfWidth);
    }

    public static Interval ofStudent(double mean, double standardError, int degreesOfFreedom) {
        double halfWidth = standardError
                * T_QUANTILES.computeIfAbsent(
                        degreesOfFreedom,
                        degrees -> new TDistribution(null, degrees, 1e-13).inverseCumulativeProbability(UPPER_TAIL));
        return new Interval(mean - halfWidth, mean + halfWidth);
    }
}
