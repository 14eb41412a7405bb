package org.cliquebench.report.plot;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.TargetTimes;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.TaskResults;

/** A scatter plot of two configurations, with a point for each instance. */
final class ScatterPlot {
    private static final int MAX_LABEL_WIDTH = 225;

    private ScatterPlot() {}

    /** Plots the reference of {@code board} against the best configuration of another solver, or else the next best. */
    static Optional<Figure> createFigure(Leaderboard board, FigureSelection selection) {
        if (board.entries().size() < 2) {
            return Optional.empty();
        }
        LabeledConfiguration first = board.reference();
        LabeledConfiguration second = board.entries().stream()
                .map(Leaderboard.Entry::configuration)
                .filter(other -> !other.equals(first))
                .min(comparing(other -> other.getFamily().equals(first.getFamily())))
                .orElseThrow();
        List<LabeledConfiguration> pair = List.of(first, second);
        List<TaskResults> tasks = selection.results().listMeasuredTasks().stream()
                .filter(task -> task.getCells().keySet().containsAll(pair))
                .toList();
        if (tasks.size() < 2) {
            return Optional.empty();
        }
        ToDoubleBiFunction<TaskResults, LabeledConfiguration> meanGap = (task, configuration) ->
                task.getGaps(task.getCell(configuration)).mean();
        boolean byTime = tasks.stream()
                .allMatch(task -> meanGap.applyAsDouble(task, first) == meanGap.applyAsDouble(task, second));
        ToDoubleBiFunction<TaskResults, LabeledConfiguration> measure =
                byTime ? TargetTimes::computeMedianSecondsToBest : meanGap;
        DoubleStream values = tasks.stream()
                .flatMapToDouble(
                        task -> pair.stream().mapToDouble(configuration -> measure.applyAsDouble(task, configuration)));
        ChartAxis axis = byTime ? ChartAxis.ofSeconds("", values) : ChartAxis.ofLinear("", values);
        List<PlotLayer> layers = new ArrayList<>(List.of(PlotLayer.ofDiagonal(axis)));
        for (TaskResults task : tasks) {
            layers.add(PlotLayer.ofMarker(
                    axis.clampValue(measure.applyAsDouble(task, first)),
                    axis.clampValue(measure.applyAsDouble(task, second)),
                    SeriesStyle.ofTagged(task.getName(), ColorPalette.getSolverColor(first.getSolver()))));
        }
        List<String> names = selection.getShortLabels(pair);
        ChartPanel panel = new ChartPanel(
                List.of(byTime ? "median time to its best (s)" : FigureFactory.GAP_LABEL),
                axis.withLabel(TextRenderer.truncateText(names.getFirst(), MAX_LABEL_WIDTH)),
                axis.withLabel(TextRenderer.truncateText(names.getLast(), MAX_LABEL_WIDTH)),
                layers);
        String caption = "A point for each instance. Above the diagonal, " + names.getFirst() + " is better."
                + (byTime
                        ? " Their mean values are equal on every instance, so times are shown. A time below the range of an axis is drawn at its edge."
                        : FigureFactory.GAP_NOTE);
        ChartSpec chart =
                new PanelGrid(List.of(panel), List.of(), ChartDrawing.COLUMN_WIDTH, ChartDrawing.COLUMN_WIDTH - 30);
        Figure figure = new Figure("scatter", String.join(" against ", names), caption, chart);
        return Optional.of(figure.withLabelKey(pair, selection.labels()));
    }
}
