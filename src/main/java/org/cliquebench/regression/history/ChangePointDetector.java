package org.cliquebench.regression.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.regression.gate.GateRow;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.source.BenchmarkMetric;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.regression.source.MetricSeries;
import org.cliquebench.regression.source.SnapshotSource;
import org.cliquebench.stats.Verdict;

/** Detects the change points of each series in a sequence of snapshots. */
final class ChangePointDetector {
    private final List<BenchmarkSnapshot> snapshots;
    private final RegressionThresholds thresholds;
    private final Map<List<Integer>, SnapshotComparison> comparisons = new HashMap<>();

    private record SnapshotComparison(RegressionGate gate, boolean conditionsDiffer) {}

    /** The sample of a series in the snapshot at index {@code snapshot}. */
    record SeriesObservation(int snapshot, MetricSeries series) {}

    /**
     * A change between the observations {@code from} and {@code to}.
     *
     * @param gradual whether other observations lie between them
     */
    record ChangePoint(
            SeriesObservation from,
            SeriesObservation to,
            boolean gradual,
            double percent,
            Verdict verdict,
            boolean conditionsDiffer) {}

    ChangePointDetector(List<BenchmarkSnapshot> snapshots, RegressionThresholds thresholds) {
        this.snapshots = snapshots;
        this.thresholds = thresholds;
    }

    /**
     * Returns the significant step changes between consecutive {@code observations}, and the trends between those
     * steps.
     */
    List<ChangePoint> detectChangePoints(List<SeriesObservation> observations, int seriesCount) {
        List<ChangePoint> changePoints = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < observations.size(); i++) {
            Optional<ChangePoint> step = detectSignificantChange(observations, i - 1, i);
            if (step.isPresent()) {
                changePoints.addAll(detectTrends(observations, start, i - 1, seriesCount));
                changePoints.add(step.get());
                start = i;
            }
        }
        changePoints.addAll(detectTrends(observations, start, observations.size() - 1, seriesCount));
        return changePoints;
    }

    /**
     * Detects trends from index {@code first} to {@code last}. Seeded runs are not independent between snapshots, so
     * for them only the endpoints are compared.
     */
    private List<ChangePoint> detectTrends(List<SeriesObservation> observations, int first, int last, int seriesCount) {
        MetricSeries latest = observations.get(last).series;
        double[] levels = observations.stream()
                .mapToDouble(observation -> observation.series.estimateMean().mean())
                .toArray();
        List<MetricTrend> trends = latest.measure() == BenchmarkMetric.SPEED
                ? MetricTrend.detectTrends(levels, first, last, thresholds.speed(), seriesCount)
                : List.of();
        if (trends.isEmpty()) {
            int from = IntStream.range(first, last)
                    .filter(i -> levels[i + 1] != levels[first])
                    .findFirst()
                    .orElse(last);
            int to = IntStream.rangeClosed(from, last)
                    .filter(i -> levels[i] == levels[last])
                    .findFirst()
                    .orElse(last);
            return to - from < 2
                    ? List.of()
                    : detectSignificantChange(observations, from, to).stream().toList();
        }
        return trends.stream()
                .map(trend -> createChangePoint(
                        observations,
                        trend.from(),
                        trend.to(),
                        trend.percent(),
                        (trend.percent() < 0) == latest.largerIsBetter() ? Verdict.REGRESSION : Verdict.IMPROVEMENT))
                .toList();
    }

    private Optional<ChangePoint> detectSignificantChange(List<SeriesObservation> observations, int from, int to) {
        String key = observations.get(to).series.key();
        return compareSnapshots(observations.get(from), observations.get(to)).gate.rows().stream()
                .filter(row -> row.subject() instanceof GateRow.SeriesSubject series
                        && series.key().equals(key))
                .filter(row -> row.getVerdict().isSignificant())
                .findFirst()
                .map(row -> createChangePoint(
                        observations,
                        from,
                        to,
                        row.measurements().getFirst().comparison().estimate(),
                        row.getVerdict()));
    }

    private ChangePoint createChangePoint(
            List<SeriesObservation> observations, int from, int to, double percent, Verdict verdict) {
        SeriesObservation later = observations.get(to);
        boolean conditionsDiffer =
                later.series.measure().isTimed() && compareSnapshots(observations.get(from), later).conditionsDiffer;
        return new ChangePoint(observations.get(from), later, to - from > 1, percent, verdict, conditionsDiffer);
    }

    private SnapshotComparison compareSnapshots(SeriesObservation earlier, SeriesObservation later) {
        return comparisons.computeIfAbsent(List.of(earlier.snapshot, later.snapshot), _ -> {
            SnapshotSource source =
                    new SnapshotSource(snapshots.get(earlier.snapshot), snapshots.get(later.snapshot), thresholds);
            return new SnapshotComparison(
                    RegressionGate.judgeSamples(source),
                    !source.getConditionWarnings().isEmpty());
        });
    }
}
