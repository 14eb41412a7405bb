package org.cliquebench.analysis;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.solver.StopReason;
import org.jspecify.annotations.Nullable;

/**
 * The run time or gap of {@code configuration} as a function of vertex count or density, over a {@link GraphSeries}.
 *
 * @param graphs the graph name without the seed, and with a placeholder for the varied number, such as gnp-N-0.5
 * @param against {@link #VERTICES} or {@link #DENSITY}
 * @param measure {@link #SECONDS} or {@link #GAP}
 * @param fit null if fewer than {@link GrowthFit#MIN_SIZE_COUNT} adjacent points are uncensored and positive
 */
public record GrowthCurve(
        @JsonIgnore LabeledConfiguration configuration,
        String label,
        String graphs,
        ProblemKind problem,
        int k,
        String weights,
        boolean complement,
        String against,
        String measure,
        List<Point> points,
        @Nullable GrowthFit fit) {
    public static final String VERTICES = "vertices";
    public static final String DENSITY = "density";
    public static final String SECONDS = "seconds";
    public static final String GAP = "gapPercent";

    private static final Set<StopReason> FINISHED =
            EnumSet.of(StopReason.COMPLETED, StopReason.OPTIMAL, StopReason.TARGET);

    /**
     * The aggregate over the graphs whose vertex count or density is {@code x}.
     *
     * @param value the geometric mean of the graphs' mean times, or the mean of their gaps
     * @param censored whether some run failed or, for a time, was stopped by its limit. Such a time is only a lower
     *     bound
     */
    public record Point(double x, int graphs, double value, boolean censored, boolean fitted) {}

    /** The measurements at one size or density; {@code byGraph} has a value for each graph. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Level(double x, double[] byGraph, double value, boolean censored) {
        static Level of(GraphSeries.Level level, LabeledConfiguration configuration, boolean timed) {
            List<TaskResults> tasks = level.tasks();
            double[] byGraph = tasks.stream()
                    .mapToDouble(task -> timed
                            ? task.getCell(configuration).computeMeanSeconds()
                            : task.getGaps(task.getCell(configuration)).mean())
                    .toArray();
            return new Level(
                    level.x(),
                    byGraph,
                    timed
                            ? Math.exp(PerformanceMetric.computeMean(
                                    Arrays.stream(byGraph).map(Math::log).toArray()))
                            : PerformanceMetric.computeMean(byGraph),
                    tasks.stream().map(task -> task.getCell(configuration)).anyMatch(cell -> isCensored(cell, timed)));
        }

        private static boolean isCensored(ResultCell cell, boolean timed) {
            return !cell.failures().isEmpty()
                    || (timed && !cell.runs().stream().allMatch(run -> FINISHED.contains(run.stopReason())));
        }
    }

    /**
     * A time curve for each configuration that terminates by itself at some size, and a gap curve for each with a
     * positive gap.
     */
    public static List<GrowthCurve> of(SweepResults results) {
        List<GrowthCurve> curves = new ArrayList<>();
        for (GraphSeries series : GraphSeries.of(results.tasks())) {
            for (boolean timed : List.of(true, false)) {
                results.configurations()
                        .forEach(configuration ->
                                of(series, configuration, timed).ifPresent(curves::add));
            }
        }
        return curves;
    }

    private static Optional<GrowthCurve> of(GraphSeries series, LabeledConfiguration configuration, boolean timed) {
        List<Level> levels = series.levels().stream()
                .map(level -> new GraphSeries.Level(
                        level.x(),
                        level.tasks().stream()
                                .filter(task ->
                                        task.getCells().containsKey(configuration) && (timed || task.hasAnswer()))
                                .toList()))
                .filter(level -> !level.tasks().isEmpty())
                .map(level -> Level.of(level, configuration, timed))
                .toList();
        if (levels.size() < GrowthFit.MIN_SIZE_COUNT || levels.stream().noneMatch(GrowthCurve::isMeasured)) {
            return Optional.empty();
        }
        List<Level> fittedLevels = findLongestUncensoredRange(levels);
        boolean fits = fittedLevels.stream().map(Level::x).distinct().count() >= GrowthFit.MIN_SIZE_COUNT;
        TaskResults firstTask = series.levels().get(0).tasks().get(0);
        TaskKey key = firstTask.getKey();
        return Optional.of(new GrowthCurve(
                configuration,
                configuration.label(),
                series.name(),
                key.problem(),
                key.k(),
                key.weights(),
                firstTask.getMetadata().complement(),
                series.variesDensity() ? DENSITY : VERTICES,
                timed ? SECONDS : GAP,
                levels.stream()
                        .map(level -> new Point(
                                level.x,
                                level.byGraph.length,
                                level.value,
                                level.censored,
                                fits && fittedLevels.contains(level)))
                        .toList(),
                fits ? fitLevels(fittedLevels, timed) : null));
    }

    /** Whether {@code level} is uncensored and has a positive value, which the logarithmic fit requires. */
    private static boolean isMeasured(Level level) {
        return !level.censored && level.value > 0;
    }

    /**
     * The longest range of adjacent levels with no censored run. Fitting only the runs that finished would select the
     * fast ones, and bias the slope downward.
     */
    private static List<Level> findLongestUncensoredRange(List<Level> levels) {
        return IntStream.range(0, levels.size())
                .mapToObj(first -> levels.stream()
                        .skip(first)
                        .takeWhile(GrowthCurve::isMeasured)
                        .toList())
                .reduce(List.of(), (longest, next) -> next.size() > longest.size() ? next : longest);
    }

    /**
     * Fits {@code levels}, with one point per graph if {@code timed}. Otherwise each level's mean gap is one point,
     * since a single graph's gap is often 0.
     */
    private static GrowthFit fitLevels(List<Level> levels, boolean timed) {
        List<double[]> points = levels.stream()
                .flatMap(level -> (timed ? Arrays.stream(level.byGraph).boxed() : Stream.of(level.value))
                        .map(y -> new double[] {level.x, y}))
                .toList();
        return GrowthFit.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }
}
