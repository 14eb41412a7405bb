package org.cliquebench.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;

/** A scatter plot of the candidate's values of {@code measure} against the baseline's. */
public record ComparisonScatterPlot(String measure, boolean logarithmic, List<Point> points) {
    /** The {@code baseline} and {@code candidate} values of one configuration on one instance. */
    public record Point(double baseline, double candidate, ChangeMarker mark) {}

    public static Figure createFigure(List<ComparisonScatterPlot> measures) {
        List<ChartPanel> panels = measures.stream()
                .filter(plot -> !plot.points.isEmpty())
                .map(ComparisonScatterPlot::toPanel)
                .toList();
        List<SeriesStyle> legend =
                Stream.of(ChangeMarker.values()).map(ChangeMarker::toStyle).toList();
        return new Figure(
                "scatter",
                "Candidate against baseline",
                "A point for each configuration on each instance. Points on the diagonal are unchanged.",
                new PanelGrid(panels, legend, PanelGrid.PANEL_WIDTH, PanelGrid.PANEL_WIDTH));
    }

    private ChartPanel toPanel() {
        DoubleStream values =
                points.stream().flatMapToDouble(point -> DoubleStream.of(point.baseline, point.candidate));
        ChartAxis axis = logarithmic ? ChartAxis.ofLogarithmic("old", values) : ChartAxis.ofLinear("old", values);
        List<PlotLayer> layers = new ArrayList<>(List.of(PlotLayer.ofDiagonal(axis)));
        for (ChangeMarker mark : ChangeMarker.values()) {
            List<DataPoint> marked = points.stream()
                    .filter(point -> point.mark == mark)
                    .map(point -> new DataPoint(point.baseline, point.candidate))
                    .toList();
            layers.add(PlotLayer.ofMarkers(marked, mark.toStyle()));
        }
        return new ChartPanel(List.of(measure), axis, axis.withLabel("new"), layers);
    }
}
