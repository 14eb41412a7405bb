package org.cliquebench.report.plot;

import java.util.List;
import org.apache.commons.text.WordUtils;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.stats.Estimate;

/** Measurements over a sequence of commits, with a marker at each significant change. */
public final class TimelinePlot {
    private static final int WIDTH_PER_COMMIT = 14;
    private static final int AXIS_WIDTH = 100;
    private static final int TITLE_LINE_LENGTH = 44;
    private static final SeriesStyle MEAN_STYLE = SeriesStyle.ofTagged(
            "mean, with its 95% interval", ChangeMarker.NONE.toStyle().color());

    /** A measurement at the commit whose index is {@code commit}. */
    public record Point(int commit, Estimate estimate, ChangeMarker mark) {}

    /** The {@code points} of one panel, in {@code unit}. */
    public record Line(String title, String unit, List<Point> points) {}

    private TimelinePlot() {}

    public static Figure createFigure(String name, List<String> commits, List<Line> lines) {
        ChartSpec chart = new PanelGrid(
                lines.stream().map(line -> createPanel(commits, line)).toList(),
                List.of(MEAN_STYLE, ChangeMarker.WORSE.toStyle(), ChangeMarker.BETTER.toStyle()),
                Math.max(ChartDrawing.COLUMN_WIDTH, AXIS_WIDTH + WIDTH_PER_COMMIT * commits.size()),
                PanelGrid.PANEL_HEIGHT + TextRenderer.measureMaxWidth(commits));
        return new Figure(name, name.replaceFirst("-", ": "), "Each point is one snapshot.", chart);
    }

    private static ChartPanel createPanel(List<String> commits, Line line) {
        List<DataPoint> points = selectPoints(line, ChangeMarker.values());
        return new ChartPanel(
                WordUtils.wrap(line.title(), TITLE_LINE_LENGTH, "\n", true)
                        .lines()
                        .toList(),
                ChartAxis.ofNames(ChartAxis.Scale.ROTATED_CATEGORIES, "", commits),
                ChartAxis.ofLinear(line.unit(), DataPoint.streamYBounds(points)),
                List.of(
                        PlotLayer.ofLine(points, MEAN_STYLE),
                        PlotLayer.ofErrorBars(points, MEAN_STYLE),
                        PlotLayer.ofMarkers(selectPoints(line, ChangeMarker.WORSE), ChangeMarker.WORSE.toStyle()),
                        PlotLayer.ofMarkers(selectPoints(line, ChangeMarker.BETTER), ChangeMarker.BETTER.toStyle())));
    }

    private static List<DataPoint> selectPoints(Line line, ChangeMarker... marks) {
        return line.points().stream()
                .filter(point -> List.of(marks).contains(point.mark()))
                .map(point -> DataPoint.of(point.commit(), point.estimate()))
                .toList();
    }
}
