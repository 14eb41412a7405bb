package org.cliquebench.paper.judge;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Selects the independent estimates that could be the minimum, at 95% confidence. An estimate is rejected if its
 * maximum standardised excess over the others exceeds the 95th percentile of that statistic in the centred resamples.
 * Using the maximum corrects for multiple comparisons, and for selecting the minimum post hoc.
 */
final class SubsetSelection {
    private static final double CONFIDENCE_PERCENT = 95;

    /**
     * The lower bound on a standard error. It avoids division by zero for a constant estimate, and is far above the
     * rounding error of a mean.
     */
    private static final double MIN_STANDARD_ERROR = 1e-9;

    private final double[] estimates;
    private final double[][] centredResamples;
    private final double[] variances;

    /** {@code resamples} must have the same number of bootstrap resamples for each estimate. */
    SubsetSelection(double[] estimates, double[][] resamples) {
        this.estimates = estimates;
        this.centredResamples =
                Arrays.stream(resamples).map(SubsetSelection::subtractMean).toArray(double[][]::new);
        this.variances =
                Arrays.stream(centredResamples).mapToDouble(StatUtils::variance).toArray();
    }

    boolean isPossibleMinimum(int index) {
        double[] nullDistribution = IntStream.range(0, centredResamples[index].length)
                .mapToDouble(resample -> computeMaxExcess(index, other -> centredResamples[other][resample]))
                .toArray();
        return computeMaxExcess(index, other -> estimates[other])
                <= Math.max(1, StatUtils.percentile(nullDistribution, CONFIDENCE_PERCENT));
    }

    private double computeMaxExcess(int index, IntToDoubleFunction value) {
        return IntStream.range(0, estimates.length)
                .mapToDouble(other -> (value.applyAsDouble(index) - value.applyAsDouble(other))
                        / Math.max(MIN_STANDARD_ERROR, Math.sqrt(variances[index] + variances[other])))
                .max()
                .orElseThrow();
    }

    private static double[] subtractMean(double[] values) {
        double mean = StatUtils.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
