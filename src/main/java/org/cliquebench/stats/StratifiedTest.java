package org.cliquebench.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cliquebench.stats.MeanTest.MeanVariance;

/**
 * Tests the difference of two independent samples' means, averaged over strata such as graphs. Welch's test is
 * anticonservative if a few outliers, such as failed runs, cause the difference, so the p-value is the maximum of
 * Welch's and that of {@link PooledBootstrap}.
 */
public final class StratifiedTest {
    private final double baselineMean;
    private final double candidateMean;
    private final MeanTest welchTest;
    private final double minP;
    private final double p;

    /** The two samples of one stratum. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stratum(double[] candidate, double[] baseline) {
        double computeDifference() {
            return StatUtils.mean(candidate) - StatUtils.mean(baseline);
        }

        double[] poolValues() {
            return DoubleStream.concat(Arrays.stream(candidate), Arrays.stream(baseline))
                    .toArray();
        }
    }

    private StratifiedTest(List<Stratum> strata, List<MeanVariance> variances, int divisor) {
        baselineMean = strata.stream()
                .mapToDouble(stratum -> StatUtils.mean(stratum.baseline))
                .average()
                .orElseThrow();
        candidateMean = strata.stream()
                .mapToDouble(stratum -> StatUtils.mean(stratum.candidate))
                .average()
                .orElseThrow();
        welchTest = MeanTest.ofIndependentMeans(
                strata.stream()
                        .mapToDouble(Stratum::computeDifference)
                        .average()
                        .orElseThrow(),
                variances,
                divisor);
        List<Stratum> varying = strata.stream()
                .filter(stratum -> findMinStep(stratum.poolValues()) > 0)
                .toList();
        // minP occurs when the samples are completely separated, which each of the valueCount values supports by chance
        // with probability 1/2.
        int valueCount = varying.stream()
                .mapToInt(stratum -> stratum.candidate.length + stratum.baseline.length)
                .sum();
        minP = Math.min(1, Math.scalb(2.0, -valueCount));
        p = welchTest.standardError() == 0
                ? 1
                : Math.max(minP, Math.max(welchTest.computePValue(), PooledBootstrap.computePValue(varying)));
    }

    /**
     * Estimates the variance within each of the {@code strata}, so the result does not generalise to other strata. Each
     * sample needs two values.
     */
    public static StratifiedTest ofFixedStrata(List<Stratum> strata) {
        List<MeanVariance> variances = strata.stream()
                .flatMap(stratum -> {
                    double step = findMinStep(stratum.poolValues());
                    return Stream.of(stratum.candidate, stratum.baseline).map(sample -> estimateVariance(sample, step));
                })
                .toList();
        return new StratifiedTest(strata, variances, strata.size());
    }

    /** Estimates the variance between two or more {@code strata}, for samples of one value. */
    public static StratifiedTest ofRandomStrata(List<Stratum> strata) {
        double[] differences =
                strata.stream().mapToDouble(Stratum::computeDifference).toArray();
        double step = findMinStep(Arrays.copyOf(differences, differences.length + 1));
        return new StratifiedTest(strata, List.of(estimateVariance(differences, step)), 1);
    }

    public double getPValue() {
        return p;
    }

    /** Returns the minimum p-value that is attainable with the strata's sample sizes. */
    public double getMinPValue() {
        return minP;
    }

    /**
     * Returns the difference in the unit of the values. Its interval includes 0 unless {@code adjustedP} is
     * significant.
     *
     * @param level the probability that the interval misses the true difference
     */
    public Comparison toComparison(double level, double adjustedP) {
        Interval interval = welchTest.computeInterval(level);
        return new Comparison(
                baselineMean,
                candidateMean,
                welchTest.estimate(),
                adjustedP < HolmCorrection.SIGNIFICANCE_LEVEL ? interval : interval.withValueIncluded(0),
                adjustedP);
    }

    /**
     * Equal values in a small {@code sample} do not prove a variance of 0, so one further value is assumed to differ by
     * {@code step}.
     */
    private static MeanVariance estimateVariance(double[] sample, double step) {
        return new MeanVariance(
                Math.max(StatUtils.variance(sample), step * step / (sample.length + 1)) / sample.length, sample.length);
    }

    /**
     * Returns the minimum distance between two {@code values} whose relative difference exceeds 1e-12, or 0 if none do.
     */
    public static double findMinStep(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double minStep = Double.POSITIVE_INFINITY;
        for (int i = 1; i < sorted.length; i++) {
            double step = sorted[i] - sorted[i - 1];
            if (step > 1e-12 * Math.max(Math.abs(sorted[i]), Math.abs(sorted[i - 1]))) {
                minStep = Math.min(minStep, step);
            }
        }
        return Double.isFinite(minStep) ? minStep : 0;
    }
}
