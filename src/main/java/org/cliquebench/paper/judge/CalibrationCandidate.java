package org.cliquebench.paper.judge;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.paper.file.Calibration;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;

/**
 * A configuration that a calibration evaluated.
 *
 * @param meanErrorPercent its mean relative error against the published values
 * @param values its value on each graph
 * @param couldBeClosest whether its error is not significantly above the minimum
 */
public record CalibrationCandidate(
        String configuration, double meanErrorPercent, Map<String, Double> values, boolean couldBeClosest) {
    private static final int RESAMPLES = 2000;

    /** The values of one configuration's runs on one graph, best first. */
    private record GraphSample(String graph, double published, List<Double> runs, PublishedMeasure measure) {
        double computeValue() {
            return computeValue(IntStream.range(0, runs.size()));
        }

        double resampleValue(SplittableRandom random) {
            return computeValue(random.ints(runs.size(), 0, runs.size()));
        }

        private double computeValue(IntStream indices) {
            return measure == PublishedMeasure.MEAN
                    ? indices.mapToDouble(runs::get).average().orElseThrow()
                    : runs.get(indices.min().orElseThrow());
        }
    }

    /**
     * Returns the candidates in ascending order of {@code meanErrorPercent}, without configurations that have a failed
     * run.
     */
    public static List<CalibrationCandidate> rankCandidates(Calibration calibration, SweepResults results) {
        Map<SolverKey, List<GraphSample>> samples = collectSamples(calibration, results);
        List<SolverKey> keys = List.copyOf(samples.keySet());
        SplittableRandom random = new SplittableRandom(1);
        double[] errors = samples.values().stream()
                .mapToDouble(item -> computeMeanError(item, GraphSample::computeValue))
                .toArray();
        double[][] resampled = samples.values().stream()
                .map(item -> DoubleStream.generate(() -> computeMeanError(item, sample -> sample.resampleValue(random)))
                        .limit(RESAMPLES)
                        .toArray())
                .toArray(double[][]::new);
        SubsetSelection selection = new SubsetSelection(errors, resampled);
        return IntStream.range(0, keys.size())
                .mapToObj(i -> {
                    Map<String, Double> values = new LinkedHashMap<>();
                    requireNonNull(samples.get(keys.get(i)))
                            .forEach(item -> values.put(item.graph(), item.computeValue()));
                    return new CalibrationCandidate(
                            keys.get(i).formatNonDefaults(), errors[i], values, selection.isPossibleMinimum(i));
                })
                .sorted(Comparator.comparingDouble(CalibrationCandidate::meanErrorPercent))
                .toList();
    }

    private static double computeMeanError(List<GraphSample> samples, ToDoubleFunction<GraphSample> value) {
        return samples.stream()
                .mapToDouble(
                        sample -> CalibrationFit.computeErrorPercent(value.applyAsDouble(sample), sample.published()))
                .average()
                .orElseThrow();
    }

    private static Map<SolverKey, List<GraphSample>> collectSamples(Calibration calibration, SweepResults results) {
        Map<String, Double> published = calibration.publishedValues();
        Map<SolverKey, List<GraphSample>> samples = new LinkedHashMap<>();
        for (TaskResults task : results.tasks()) {
            String graph = task.getKey().instance();
            for (ResultCell cell : task.listMeasuredCells()) {
                if (cell.failures().isEmpty()) {
                    List<Double> runs = cell.runs().stream()
                            .map(SuccessfulRun::value)
                            .sorted(Collections.reverseOrder(task.getProblem()::compareValues))
                            .map(BigDecimal::doubleValue)
                            .toList();
                    samples.computeIfAbsent(cell.configuration().key(), key -> new ArrayList<>())
                            .add(new GraphSample(
                                    graph, requireNonNull(published.get(graph)), runs, calibration.measure()));
                }
            }
        }
        samples.values().removeIf(item -> item.size() != published.size());
        return samples;
    }
}
