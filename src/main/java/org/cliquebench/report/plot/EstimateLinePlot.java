package org.cliquebench.report.plot;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.stats.Estimate;

/**
 * A line chart of precomputed estimates over a categorical axis.
 *
 * @param solver the solver whose color the first series has; the other series are gray
 * @param series the estimates by series label and position; a series may omit positions
 */
public record EstimateLinePlot(
        String name,
        String xLabel,
        String yLabel,
        String solver,
        List<String> positions,
        Map<String, Map<String, Estimate>> series) {
    private static final int AXIS_WIDTH = 60;

    public Figure createFigure() {
        List<SeriesStyle> legend = new ArrayList<>();
        List<PlotLayer> layers = new ArrayList<>();
        series.forEach((label, estimates) -> {
            List<DataPoint> points = IntStream.range(0, positions.size())
                    .filter(i -> estimates.containsKey(positions.get(i)))
                    .mapToObj(i -> DataPoint.of(i, requireNonNull(estimates.get(positions.get(i)))))
                    .toList();
            Color color = legend.isEmpty() ? ColorPalette.getSolverColor(solver) : Color.GRAY;
            legend.add(SeriesStyle.of(label, color, legend.size()));
            layers.add(PlotLayer.ofLine(points, legend.getLast()));
            layers.add(PlotLayer.ofErrorBars(points, legend.getLast()));
        });
        ChartAxis xAxis = ChartAxis.ofCategories(xLabel, positions, ChartDrawing.PAGE_WIDTH - AXIS_WIDTH);
        ChartAxis yAxis = ChartAxis.ofLinear(
                yLabel, layers.stream().map(PlotLayer::points).flatMapToDouble(DataPoint::streamYBounds));
        int width = AXIS_WIDTH + ChartAxis.measureCategoryWidth(positions);
        int height = PanelGrid.SINGLE_PANEL_HEIGHT
                + (width > ChartDrawing.PAGE_WIDTH ? TextRenderer.measureMaxWidth(positions) : 0);
        ChartPanel panel = new ChartPanel(List.of(), xAxis, yAxis, layers);
        return new Figure(name, name, "", new PanelGrid(List.of(panel), legend, width, height));
    }
}
