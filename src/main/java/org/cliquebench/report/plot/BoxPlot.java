package org.cliquebench.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cliquebench.analysis.ConvergenceSampler;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.report.plot.PointMarker.Symbol;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Summary;

/** The distribution of each configuration's values, with a panel for each instance. */
final class BoxPlot {
    private static final int ROW_HEIGHT = 16;
    private static final int AXIS_HEIGHT = 40;
    private static final int PANEL_WIDTH = 140;
    private static final int MAX_TOTAL_ROWS = 36;

    private BoxPlot() {}

    static Figure createFigure(FigureSelection selection) {
        List<LabeledConfiguration> rows = selection.rows();
        int maxPanels = Math.max(2, 2 * (MAX_TOTAL_ROWS / (rows.size() + 2)));
        List<TaskResults> tasks = FigureSelection.selectTasks(selection.tasks(), maxPanels);
        boolean hasFailures = tasks.stream()
                .flatMap(task -> task.getCells().values().stream())
                .anyMatch(cell -> !cell.failures().isEmpty());
        String caption =
                "A box spans the quartiles, with a bar at the median and a dot at the mean. Whiskers reach the worst and the best run."
                        + (hasFailures
                                ? " Failed runs are at the cross, beyond the worst value, and a row that has any has no mean."
                                : "")
                        + selection.describeOmittedConfigurations(rows)
                        + FigureSelection.describeOmittedTasks(
                                tasks, selection.results().listMeasuredTasks());
        List<ChartPanel> panels =
                tasks.stream().map(task -> createPanel(task, selection)).toList();
        ChartSpec chart =
                new PanelGrid(panels, List.of(), PANEL_WIDTH, AXIS_HEIGHT + ROW_HEIGHT * Math.max(3, rows.size()));
        return new Figure("box-plots", "Distribution of the values", caption, chart)
                .withLabelKey(rows, selection.labels());
    }

    private static ChartPanel createPanel(TaskResults task, FigureSelection selection) {
        double failureValue = ConvergenceSampler.computeFailureValue(
                task,
                task.listMeasuredCells(),
                run -> DoubleStream.of(run.value().doubleValue()));
        DoubleStream.Builder extremes =
                DoubleStream.builder().add(task.getBestFoundValue().doubleValue());
        List<PlotLayer> layers = new ArrayList<>();
        for (int row = 0; row < selection.rows().size(); row++) {
            ResultCell cell = task.getCells().get(selection.rows().get(row));
            if (cell != null) {
                Summary values = ConvergenceSampler.summarizeValues(
                        cell, run -> run.value().doubleValue(), failureValue);
                extremes.add(values.min()).add(values.max());
                Color color = selection.getRowColor(cell.configuration());
                SeriesStyle outline = SeriesStyle.ofSolidLine(color, 1);
                layers.addAll(PlotLayer.ofWhiskers(values.min(), values.max(), row, outline));
                layers.add(PlotLayer.ofBar(values.q1(), values.q3(), row, outline));
                layers.add(PlotLayer.ofVerticalSegment(
                        values.median(), row, PlotLayer.BAR_HALF_HEIGHT, SeriesStyle.ofSolidLine(color, 2.5f)));
                SeriesStyle style = SeriesStyle.ofSolidLine(TextRenderer.TEXT_COLOR, 1);
                layers.add(
                        cell.failures().isEmpty()
                                ? PlotLayer.ofMarker(
                                        values.mean(), row, style.withMarker(new PointMarker(Symbol.CIRCLE, 2)))
                                : PlotLayer.ofMarker(
                                        failureValue, row, style.withMarker(new PointMarker(Symbol.CROSS, 3))));
            }
        }
        ChartAxis xAxis = ChartAxis.ofLinear(
                task.getObjectiveName(), extremes.build(), !task.getMetadata().weighted());
        ChartAxis yAxis = ChartAxis.ofRows(selection.getShortLabels(selection.rows()));
        return new ChartPanel(List.of(task.getName()), xAxis, yAxis, layers, task.getName());
    }
}
