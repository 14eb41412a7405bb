package org.cliquebench.analysis;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A configuration's mean gap with its time and allocation from JMH, on one instance or averaged over instances.
 *
 * @param task null for the mean over the instances on which every configuration was timed
 * @param seconds the duration of a run: the JMH time of the first repetition, multiplied by {@code scale}
 * @param scale the mean step count divided by that of the timed repetition; over several instances, the ratio furthest
 *     from 1
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CostEstimate(
        @JsonUnwrapped @Nullable TaskKey task,
        String label,
        int instances,
        int forks,
        double meanGapPercent,
        Estimate seconds,
        @Nullable Estimate bytes,
        double scale,
        ParetoStatus front) {
    /** Membership of the Pareto front of mean gap and time. */
    public enum ParetoStatus {
        /** No configuration dominates it. */
        YES,
        /** It is dominated only by configurations whose time intervals overlap its own. */
        WITHIN_ERROR,
        NO;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The per-fork JMH measurements of {@code configuration}, averaged over {@code instances} instances. */
    @SuppressWarnings("ArrayRecordComponent")
    private record ForkSamples(
            LabeledConfiguration configuration,
            int instances,
            double gap,
            double[] seconds,
            double[] bytes,
            double scale) {
        static ForkSamples of(TaskResults task, ResultCell cell, MeasuredCosts.CellCost entry) {
            long timedSteps = cell.runs().stream()
                    .filter(run -> run.seed() == entry.seed())
                    .findFirst()
                    .orElseThrow()
                    .steps();
            double scale = timedSteps == 0
                    ? 1
                    : cell.summarizeRuns(run -> (double) run.steps()).mean() / (double) timedSteps;
            return new ForkSamples(
                    cell.configuration(),
                    1,
                    task.getGaps(cell).mean(),
                    entry.seconds().stream().mapToDouble(time -> time * scale).toArray(),
                    entry.bytes().stream().mapToDouble(Double::doubleValue).toArray(),
                    scale);
        }

        /**
         * Averages {@code instanceSamples} by fork index. Forks run round-robin over the instances, so each round is
         * one sample of the mean.
         */
        static ForkSamples computeMean(List<ForkSamples> instanceSamples) {
            return new ForkSamples(
                    instanceSamples.get(0).configuration,
                    instanceSamples.size(),
                    instanceSamples.stream().mapToDouble(ForkSamples::gap).sum() / instanceSamples.size(),
                    PerformanceMetric.computeElementwiseMean(
                            instanceSamples.stream().map(ForkSamples::seconds).toList()),
                    PerformanceMetric.computeElementwiseMean(
                            instanceSamples.stream().map(ForkSamples::bytes).toList()),
                    instanceSamples.stream()
                            .map(ForkSamples::scale)
                            .max(Comparator.comparingDouble(scale -> Math.abs(Math.log(scale))))
                            .orElseThrow());
        }
    }

    /** The rows averaged over instances, then each instance's rows, in ascending order of time. */
    static List<CostEstimate> of(SweepResults results, StoredCosts costs) {
        Map<TaskKey, List<ForkSamples>> byTask = new LinkedHashMap<>();
        for (TaskResults task : results.listMeasuredTasks()) {
            List<ForkSamples> timed = task.getCells().values().stream()
                    .flatMap(cell ->
                            costs.findEntry(task, cell).map(entry -> ForkSamples.of(task, cell, entry)).stream())
                    .toList();
            byTask.put(task.getKey(), timed);
        }
        long timedConfigurationCount = byTask.values().stream()
                .flatMap(List::stream)
                .map(ForkSamples::configuration)
                .distinct()
                .count();
        Map<LabeledConfiguration, List<ForkSamples>> byConfiguration = byTask.values().stream()
                .filter(cells -> cells.size() == timedConfigurationCount)
                .flatMap(List::stream)
                .collect(groupingBy(ForkSamples::configuration, LinkedHashMap::new, Collectors.toList()));
        List<CostEstimate> rows = new ArrayList<>(rankCosts(
                null,
                byConfiguration.values().stream().map(ForkSamples::computeMean).toList()));
        byTask.forEach((task, cells) -> rows.addAll(rankCosts(task, cells)));
        return rows;
    }

    private static List<CostEstimate> rankCosts(@Nullable TaskKey task, List<ForkSamples> competitors) {
        List<CostEstimate> costs = competitors.stream()
                .map(samples -> new CostEstimate(
                        task,
                        samples.configuration.label(),
                        samples.instances,
                        samples.seconds.length,
                        samples.gap,
                        Estimate.ofPositive(samples.seconds),
                        samples.bytes.length == 0 ? null : Estimate.ofPositive(samples.bytes),
                        samples.scale,
                        ParetoStatus.YES))
                .toList();
        return costs.stream()
                .map(cost -> cost.withParetoStatus(costs))
                .sorted(Comparator.comparingDouble(cost -> cost.seconds.mean()))
                .toList();
    }

    private CostEstimate withParetoStatus(List<CostEstimate> competitors) {
        List<CostEstimate> better = competitors.stream()
                .filter(other -> {
                    double gap = GapSample.subtractRounded(other.meanGapPercent, meanGapPercent);
                    double time = other.seconds.mean() - seconds.mean();
                    return gap <= 0 && time <= 0 && gap + time < 0;
                })
                .toList();
        ParetoStatus status = better.isEmpty()
                ? ParetoStatus.YES
                : better.stream().anyMatch(other -> other.isSignificantlyFasterThan(this))
                        ? ParetoStatus.NO
                        : ParetoStatus.WITHIN_ERROR;
        return new CostEstimate(task, label, instances, forks, meanGapPercent, seconds, bytes, scale, status);
    }

    private boolean isSignificantlyFasterThan(CostEstimate other) {
        Interval interval = seconds.interval();
        Interval otherInterval = other.seconds.interval();
        return interval != null && otherInterval != null && interval.high() < otherInterval.low();
    }
}
