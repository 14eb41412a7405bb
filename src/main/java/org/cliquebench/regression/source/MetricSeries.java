package org.cliquebench.regression.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Estimate;

/**
 * The sample of one metric of one benchmark or workload in a snapshot.
 *
 * @param key equal for the same series in two snapshots
 * @param mode the JMH mode, or the name of {@code measure}
 * @param unitSize converts a sample to seconds or bytes per invocation of the benchmark, or to invocations per second;
 *     else 1
 * @param samples one for each fork or seed, and none if the score is not a number
 * @param conditions the settings that may explain a difference, by name
 */
public record MetricSeries(
        String key,
        String name,
        BenchmarkMetric measure,
        String mode,
        String unit,
        double unitSize,
        boolean largerIsBetter,
        List<Double> samples,
        Map<String, Condition> conditions) {
    /**
     * The lower bound to which bytes per operation are clamped, since JMH's overhead appears as a fraction of a byte.
     * It is below the size of any object.
     */
    private static final double MIN_BYTES = 8;

    /** A setting. {@code value} is compared and may hold a secret, so only {@code text} is printed. */
    public record Condition(Object value, String text) {}

    double[] toArray() {
        return samples.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** JMH reports a time of 0 for an operation below its clock resolution. */
    boolean hasZeroScore() {
        return measure == BenchmarkMetric.SPEED && samples.stream().anyMatch(score -> score == 0);
    }

    public Estimate estimateMean() {
        return Estimate.ofPositive(toArray());
    }

    public MetricSeries withUnitOf(MetricSeries other) {
        List<Double> converted =
                samples.stream().map(value -> value * unitSize / other.unitSize).toList();
        return new MetricSeries(
                key, name, measure, mode, other.unit, other.unitSize, largerIsBetter, converted, conditions);
    }

    /**
     * Compares this series with {@code baseline}, in the unit of this series. Seeded runs are paired on their common
     * seeds.
     *
     * @param isInterleaved whether the forks alternated, and so are paired too
     */
    Comparison compareWithBaseline(MetricSeries baseline, boolean isInterleaved, RegressionThresholds thresholds) {
        int maxSize = measure.isTimed() ? Integer.MAX_VALUE : Math.min(samples.size(), baseline.samples.size());
        double[] baselineValues = Arrays.stream(baseline.withUnitOf(this).toArray())
                .limit(maxSize)
                .toArray();
        double[] candidateValues = Arrays.stream(toArray()).limit(maxSize).toArray();
        boolean isPaired = !measure.isTimed() || (isInterleaved && baselineValues.length == candidateValues.length);
        return switch (measure) {
            case SPEED, STEPS ->
                Comparison.ofCosts(baselineValues, candidateValues, isPaired)
                        .withCriterion(!largerIsBetter, thresholds.speed());
            case ALLOCATION ->
                compareAllocations(baselineValues, candidateValues, isPaired).withCriterion(true, thresholds.speed());
            case QUALITY, BOUND ->
                Comparison.ofValues(baselineValues, candidateValues, isPaired)
                        .withCriterion(!largerIsBetter, thresholds.quality());
        };
    }

    /** Compares the bytes allocated per operation, which may be 0. */
    static Comparison compareAllocations(double[] baseline, double[] candidate, boolean isPaired) {
        UnaryOperator<double[]> clamp = sample ->
                Arrays.stream(sample).map(bytes -> Math.max(MIN_BYTES, bytes)).toArray();
        return Comparison.ofCosts(clamp.apply(baseline), clamp.apply(candidate), isPaired)
                .withMeans(StatUtils.mean(baseline), StatUtils.mean(candidate));
    }
}
