package org.cliquebench.analysis;

import static org.cliquebench.results.PaperColumn.BEST;
import static org.cliquebench.results.PaperColumn.GAP;
import static org.cliquebench.results.PaperColumn.MEAN;
import static org.cliquebench.results.PaperColumn.MEDIAN;
import static org.cliquebench.results.PaperColumn.SD;
import static org.cliquebench.results.PaperColumn.STEPS;
import static org.cliquebench.results.PaperColumn.SUCCESS;
import static org.cliquebench.results.PaperColumn.TIME;
import static org.cliquebench.results.PaperColumn.WORST;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.PaperColumn;
import org.cliquebench.results.PublishedResult;
import org.cliquebench.results.PublishedValue;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one configuration or published solver in the publication table. A total or mean over a subset of
 * the rows would not be comparable, so it is absent unless every row has an exact value. A bound is not exact.
 */
public final class PaperStatistics {
    private final Map<TaskKey, Map<PaperColumn, Number>> valuesByTask = new HashMap<>();
    private final Map<TaskKey, Map<PaperColumn, PublishedValue>> publishedValues = new HashMap<>();
    /** The gaps for each column for which {@link PaperColumn#isValue} is true. They include failed runs. */
    private final Map<TaskKey, Map<PaperColumn, Number>> gaps = new HashMap<>();

    public static boolean hasReference(TaskResults task) {
        return task.hasAnswer() || task.getBestKnown().isPresent();
    }

    public void addRow(TaskResults task, ResultCell cell, CellStatistics statistics) {
        if (!hasReference(task)) {
            return;
        }
        double meanGap = task.getGaps(cell).mean();
        putValueIfNotNull(valuesByTask, task, BEST, statistics.best());
        putValueIfNotNull(valuesByTask, task, WORST, statistics.worst());
        putValueIfNotNull(valuesByTask, task, MEAN, statistics.mean());
        putValueIfNotNull(valuesByTask, task, MEDIAN, statistics.median());
        putValueIfNotNull(valuesByTask, task, SD, statistics.stdDev());
        putValueIfNotNull(valuesByTask, task, GAP, meanGap);
        putValueIfNotNull(
                valuesByTask,
                task,
                SUCCESS,
                100.0
                        * cell.listSecondsToTarget(task.getReferenceValue(), task.getProblem()).length
                        / cell.getAttemptCount());
        putValueIfNotNull(valuesByTask, task, TIME, computeMean(statistics.secondsToBest()));
        putValueIfNotNull(valuesByTask, task, STEPS, computeMean(statistics.stepsToBest()));
        Summary runs = Summary.of(task.getGaps(cell).toArray());
        putValueIfNotNull(gaps, task, BEST, runs.min());
        putValueIfNotNull(gaps, task, WORST, runs.max());
        putValueIfNotNull(gaps, task, MEAN, meanGap);
        putValueIfNotNull(gaps, task, MEDIAN, runs.median());
    }

    public void addRow(TaskResults task, PublishedResult row) {
        publishedValues.put(task.getKey(), row.printed());
        for (PaperColumn column : row.printed().keySet()) {
            putValueIfNotNull(
                    valuesByTask, task, column, row.findExactValue(column).orElse(null));
            if (column.isValue() && hasReference(task)) {
                putValueIfNotNull(
                        gaps,
                        task,
                        column,
                        row.findExactValue(column).map(task::computeGapPercent).orElse(null));
            }
        }
        putValueIfNotNull(valuesByTask, task, GAP, findEntry(gaps, task, MEAN).orElse(null));
    }

    public Optional<Number> findValue(TaskResults task, PaperColumn column) {
        return findEntry(valuesByTask, task, column);
    }

    public Optional<PublishedValue> findPublishedValue(TaskResults task, PaperColumn column) {
        return findEntry(publishedValues, task, column);
    }

    /** Returns the sum of {@code column} over {@code family}, or its mean if it is a percentage. */
    public Optional<? extends Number> computeTotal(List<TaskResults> family, PaperColumn column) {
        Function<TaskResults, Optional<Number>> accessor = task -> findValue(task, column);
        return switch (column) {
            case SD -> Optional.empty();
            case GAP, SUCCESS -> computeMean(family, accessor);
            case BEST, WORST ->
                collectAllValues(family, accessor)
                        .map(values ->
                                values.stream().map(BigDecimal.class::cast).reduce(BigDecimal.ZERO, BigDecimal::add));
            case MEAN, MEDIAN, TIME, STEPS ->
                collectAllValues(family, accessor)
                        .map(values ->
                                values.stream().mapToDouble(Number::doubleValue).sum());
        };
    }

    /**
     * Returns the mean of {@code column} over {@code graphs}, with equal weights. Objective values are not comparable
     * across graphs, so their gaps are used.
     */
    public Optional<Number> computeOverallMean(List<GraphResults> graphs, PaperColumn column) {
        return column == SD
                ? Optional.empty()
                : computeMean(
                        graphs,
                        graph -> computeMean(
                                graph.tasks(),
                                task -> findEntry(column.isValue() ? gaps : valuesByTask, task, column)));
    }

    /** Returns the lower quartile of the mean times to best of {@code cells}, with one second added to the sample. */
    public static double computeTypicalSeconds(List<CellStatistics> cells) {
        DoubleStream seconds = cells.stream()
                .map(CellStatistics::secondsToBest)
                .filter(Objects::nonNull)
                .mapToDouble(Summary::mean);
        return Summary.of(DoubleStream.concat(DoubleStream.of(1), seconds).toArray())
                .q1();
    }

    private static @Nullable Double computeMean(@Nullable Summary summary) {
        return summary == null ? null : summary.mean();
    }

    private static <T> Optional<Number> computeMean(List<T> rows, Function<T, Optional<Number>> accessor) {
        return collectAllValues(rows, accessor)
                .map(values -> values.stream()
                        .mapToDouble(Number::doubleValue)
                        .average()
                        .orElseThrow());
    }

    private static <T> Optional<List<Number>> collectAllValues(List<T> rows, Function<T, Optional<Number>> accessor) {
        return Optional.of(rows.stream()
                        .flatMap(row -> accessor.apply(row).stream())
                        .toList())
                .filter(values -> !values.isEmpty() && values.size() == rows.size());
    }

    private static <T> Optional<T> findEntry(
            Map<TaskKey, Map<PaperColumn, T>> rows, TaskResults task, PaperColumn column) {
        return Optional.ofNullable(rows.get(task.getKey())).map(row -> row.get(column));
    }

    private static void putValueIfNotNull(
            Map<TaskKey, Map<PaperColumn, Number>> rows, TaskResults task, PaperColumn column, @Nullable Number value) {
        if (value != null) {
            rows.computeIfAbsent(task.getKey(), key -> new EnumMap<>(PaperColumn.class))
                    .put(column, value);
        }
    }
}
