package org.cliquebench.regression.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cliquebench.stats.HolmCorrection;
import org.cliquebench.stats.PValues;

/**
 * A change that only a sequence of snapshots shows: a step that is not significant between any two, or a drift.
 *
 * @param from the index of the last level before the change
 * @param to the index of the first level after the change; {@code from + 1} for a step
 */
record MetricTrend(int from, int to, double percent) {
    /** The minimum sequence length. Fewer levels leave too few degrees of freedom to estimate the noise. */
    private static final int MIN_LEVEL_COUNT = 5;

    /**
     * Fits a line and a step function to the logarithms of {@code levels} from index {@code first} to {@code last}, and
     * tests the better fit. A step splits the sequence, and each part is searched recursively.
     *
     * @param testCount the number of series that are tested, for Bonferroni's correction
     */
    static List<MetricTrend> detectTrends(double[] levels, int first, int last, double threshold, int testCount) {
        int count = last - first + 1;
        if (count < MIN_LEVEL_COUNT) {
            return List.of();
        }
        double[] logs = Arrays.stream(levels, first, last + 1).map(Math::log).toArray();
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, count).forEach(i -> line.addData(i, logs[i]));
        int split = IntStream.range(1, count)
                .boxed()
                .min(Comparator.comparingDouble(index -> computeStepResidual(logs, index)))
                .orElseThrow();
        boolean isStep = computeStepResidual(logs, split) < line.getSumSquaredErrors();
        double unexplained = Math.min(computeStepResidual(logs, split), line.getSumSquaredErrors());
        double p = unexplained == 0
                ? 0
                : PValues.ofFStatistic(
                        (line.getTotalSumSquares() - unexplained) / unexplained * (count - 2), 1, count - 2);
        double percent = 100
                * Math.expm1(
                        isStep
                                ? StatUtils.mean(logs, split, count - split) - StatUtils.mean(logs, 0, split)
                                : line.getSlope() * (count - 1));
        // Bonferroni's correction for the models that were fitted: the line, and a step at each index.
        if (Math.abs(percent) <= threshold || p * count * testCount > HolmCorrection.SIGNIFICANCE_LEVEL) {
            return List.of();
        }
        if (!isStep) {
            return List.of(new MetricTrend(first, last, percent));
        }
        int after = first + split;
        return Stream.of(
                        detectTrends(levels, first, after - 1, threshold, testCount),
                        List.of(new MetricTrend(after - 1, after, percent)),
                        detectTrends(levels, after, last, threshold, testCount))
                .flatMap(List::stream)
                .toList();
    }

    private static double computeStepResidual(double[] logs, int split) {
        return StatUtils.populationVariance(logs, 0, split) * split
                + StatUtils.populationVariance(logs, split, logs.length - split) * (logs.length - split);
    }
}
