package org.cliquebench.regression.gate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.OptimizationObjective;
import org.cliquebench.stats.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A row of the gate: a {@code subject} with its {@code measurements}.
 *
 * @param presetVerdict the verdict that needs no test, such as that of a failure; null if {@code measurements} decide
 */
public record GateRow(
        Subject subject,
        List<MetricComparison> measurements,
        @Nullable Verdict presetVerdict) {
    /** The series or cell that a row compares. */
    public sealed interface Subject {}

    /**
     * One metric of a benchmark or a workload. A null mean or unit is unknown.
     *
     * @param key equal for the same series in all snapshots
     * @param sampleSizes such as "5/5"; null unless both builds have a sample
     */
    public record SeriesSubject(
            String key,
            String name,
            boolean isCost,
            @Nullable String mode,
            @Nullable String unit,
            @Nullable Double baselineMean,
            @Nullable Double candidateMean,
            @Nullable String sampleSizes)
            implements Subject {}

    /**
     * One configuration on one instance, or on all instances if {@code instance} is null.
     *
     * @param sampleSizes null, as {@code objective} is, unless the subject is a single cell that both directories have
     */
    public record CellSubject(
            @Nullable String instance,
            String configuration,
            boolean isIdentical,
            @Nullable String sampleSizes,
            @Nullable OptimizationObjective objective)
            implements Subject {}

    public static GateRow ofFailure(String name) {
        return new GateRow(
                new SeriesSubject(name, name, false, null, null, null, null, null), List.of(), Verdict.FAILED);
    }

    public static GateRow ofSeries(
            String key, String name, String unit, String sampleSizes, MetricComparison measurement) {
        Comparison comparison = measurement.comparison();
        return new GateRow(
                new SeriesSubject(
                        key,
                        name,
                        measurement.isCost(),
                        measurement.metric(),
                        unit,
                        comparison.baselineMean(),
                        comparison.candidateMean(),
                        sampleSizes),
                List.of(measurement),
                null);
    }

    /**
     * Returns {@link #presetVerdict}, or else the first of {@code REGRESSION}, {@code IMPROVEMENT} and
     * {@code INCONCLUSIVE} that any measurement has, or else {@code NO_CHANGE}.
     */
    public Verdict getVerdict() {
        List<Verdict> verdicts =
                measurements.stream().map(MetricComparison::getVerdict).toList();
        return presetVerdict != null
                ? presetVerdict
                : Stream.of(Verdict.REGRESSION, Verdict.IMPROVEMENT, Verdict.INCONCLUSIVE)
                        .filter(verdicts::contains)
                        .findFirst()
                        .orElse(Verdict.NO_CHANGE);
    }

    Optional<MetricComparison> findMeasurement(String metric) {
        return measurements.stream()
                .filter(measurement -> measurement.metric().equals(metric))
                .findFirst();
    }
}
