package org.cliquebench.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Paints the axes and layers of a {@link ChartPanel} for {@link ChartRenderer}. No other class uses JFreeChart. */
final class PanelRenderer {
    private static final float BAND_OPACITY = 0.13f;
    private static final double FILL_LIGHTNESS = 0.7;

    private final XYPlot plot;

    PanelRenderer(ChartPanel panel) {
        plot = new XYPlot(null, toValueAxis(panel.xAxis()), toValueAxis(panel.yAxis()), new XYLineAndShapeRenderer());
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.GRAY);
        plot.setDomainGridlinePaint(ChartRenderer.GRID_COLOR);
        plot.setRangeGridlinePaint(ChartRenderer.GRID_COLOR);
        plot.setDomainGridlineStroke(new BasicStroke(0.5f));
        plot.setRangeGridlineStroke(new BasicStroke(0.5f));
        plot.setRangeGridlinesVisible(panel.yAxis().scale() != ChartAxis.Scale.ROWS);
        plot.setInsets(new RectangleInsets(2, 2, 2, 12));
        panel.layers().forEach(this::addLayer);
    }

    /** Paints the panel within {@code bounds}, and returns the area inside its axes. */
    Rectangle2D paintPlot(Graphics2D graphics, Rectangle2D bounds) {
        PlotRenderingInfo info = new ChartRenderingInfo(null).getPlotInfo();
        plot.draw(graphics, bounds, null, null, info);
        return info.getDataArea();
    }

    static Shape toShape(PointMarker marker) {
        float radius = marker.radius();
        Shape shape = switch (marker.symbol()) {
            case NONE -> new Path2D.Double();
            case CIRCLE -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case SQUARE -> new Rectangle2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case TRIANGLE_UP -> ShapeUtils.createUpTriangle(radius);
            case DIAMOND -> ShapeUtils.createDiamond(radius);
            case TRIANGLE_DOWN -> ShapeUtils.createDownTriangle(radius);
            case PLUS -> ShapeUtils.createRegularCross(radius, 1);
            case CROSS -> ShapeUtils.createDiagonalCross(radius, 0.27f * radius);
            case VERTICAL_BAR -> new Rectangle2D.Double(-1.3, -radius, 2.6, 2 * radius);
            case HORIZONTAL_BAR -> new Rectangle2D.Double(-radius, -1, 2 * radius, 2);
        };
        return marker.hollow() ? new BasicStroke(1.2f).createStrokedShape(shape) : shape;
    }

    private void addLayer(PlotLayer layer) {
        SeriesStyle style = layer.style();
        switch (layer.geometry()) {
            case LINE -> addSeries(layer, new XYLineAndShapeRenderer(style.hasLine(), false));
            case MARKERS -> addSeries(layer, new XYLineAndShapeRenderer(false, true));
            case BAND -> {
                DeviationRenderer renderer = new DeviationRenderer(false, false);
                renderer.setSeriesFillPaint(0, style.color());
                renderer.setAlpha(BAND_OPACITY);
                addSeries(layer, renderer);
            }
            case ERROR_BARS -> {
                XYErrorRenderer renderer = new XYErrorRenderer();
                renderer.setDrawXError(false);
                renderer.setCapLength(7);
                renderer.setErrorStroke(SeriesStyle.of("", style.color(), 0).stroke());
                addSeries(layer, renderer);
            }
            case SEGMENT, RECTANGLE ->
                plot.getRenderer().addAnnotation(toAnnotation(layer), org.jfree.chart.ui.Layer.BACKGROUND);
            case TEXT -> {
                DataPoint point = layer.points().getFirst();
                XYTextAnnotation text = new XYTextAnnotation(style.label(), point.x(), point.y());
                text.setFont(TextRenderer.createFont());
                text.setPaint(style.color());
                boolean inRightHalf =
                        point.x() > plot.getDomainAxis().getRange().getCentralValue();
                text.setTextAnchor(inRightHalf ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);
                plot.addAnnotation(text);
            }
        }
    }

    private static XYAnnotation toAnnotation(PlotLayer layer) {
        SeriesStyle style = layer.style();
        DataPoint start = layer.points().getFirst();
        DataPoint end = layer.points().getLast();
        if (layer.geometry() == PlotLayer.Geometry.SEGMENT) {
            return new XYLineAnnotation(start.x(), start.y(), end.x(), end.y(), style.stroke(), style.color());
        }
        // A polygon, because JFreeChart draws no box annotation on an inverted axis.
        double[] corners = {start.x(), start.y(), end.x(), start.y(), end.x(), end.y(), start.x(), end.y()};
        Color fill = ColorPalette.blendColors(style.color(), Color.WHITE, FILL_LIGHTNESS);
        return new XYPolygonAnnotation(corners, style.stroke(), style.color(), fill);
    }

    private void addSeries(PlotLayer layer, XYLineAndShapeRenderer renderer) {
        YIntervalSeries series = new YIntervalSeries("series", false, true);
        layer.points().forEach(point -> series.add(point.x(), point.y(), point.low(), point.high()));
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(series);
        renderer.setSeriesPaint(0, layer.style().color());
        renderer.setSeriesStroke(0, layer.style().stroke());
        renderer.setSeriesShape(0, toShape(layer.style().marker()));
        renderer.setDrawOutlines(false);
        renderer.setDrawSeriesLineAsPath(true);
        int index = plot.getRendererCount();
        plot.setDataset(index, dataset);
        plot.setRenderer(index, renderer);
    }

    private static ValueAxis toValueAxis(ChartAxis axis) {
        ValueAxis result = switch (axis.scale()) {
            case LINEAR -> createNumberAxis(NumberAxis.createStandardTickUnits(Locale.ROOT));
            case INTEGER -> createNumberAxis(NumberAxis.createIntegerTickUnits(Locale.ROOT));
            case LOGARITHMIC -> new DecadeAxis();
            case CATEGORIES, ROTATED_CATEGORIES -> createSymbolAxis(axis.names());
            case ROWS -> new NumberAxis();
        };
        result.setRange(axis.lower(), axis.upper());
        // ChartRenderer draws the row names, once for all the panels of a row.
        result.setVisible(axis.scale() != ChartAxis.Scale.ROWS);
        result.setInverted(axis.scale() == ChartAxis.Scale.ROWS);
        result.setVerticalTickLabels(axis.scale() == ChartAxis.Scale.ROTATED_CATEGORIES);
        result.setLabel(axis.label().isEmpty() ? null : TextRenderer.toLabel(axis.label()));
        result.setLabelFont(TextRenderer.createFont());
        result.setTickLabelFont(TextRenderer.createFont());
        result.setLabelPaint(TextRenderer.TEXT_COLOR);
        result.setTickLabelPaint(TextRenderer.TEXT_COLOR);
        result.setTickLabelInsets(new RectangleInsets(2, 3, 2, 3));
        result.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        result.setAxisLineVisible(false);
        return result;
    }

    private static NumberAxis createNumberAxis(TickUnitSource tickUnits) {
        NumberAxis axis = new NumberAxis();
        axis.setStandardTickUnits(tickUnits);
        axis.setNumberFormatOverride(new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private static SymbolAxis createSymbolAxis(List<String> names) {
        SymbolAxis axis =
                new SymbolAxis(null, names.stream().map(TextRenderer::toLabel).toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setTickUnit(new NumberTickUnit(1));
        return axis;
    }

    /** A logarithmic axis with ticks at multiples of powers of ten, which JFreeChart's default ticks are not. */
    private static final class DecadeAxis extends LogAxis {
        private static final long serialVersionUID = 1;
        private static final int LABEL_WIDTH = 36;

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean horizontal = RectangleEdge.isTopOrBottom(edge);
            TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            double decades = Math.log10(getUpperBound() / getLowerBound());
            double decadeLength = (horizontal ? area.getWidth() : area.getHeight()) / decades;
            int stride = (int) Math.ceil(LABEL_WIDTH / decadeLength);
            List<Integer> digits =
                    decadeLength > 3 * LABEL_WIDTH ? List.of(1, 2, 5) : decades < 2 ? List.of(1, 3) : List.of(1);
            List<NumberTick> ticks = new ArrayList<>();
            int minPower = (int) Math.floor(Math.log10(getLowerBound()));
            for (int power = minPower; Math.pow(10, power) <= getUpperBound(); power++) {
                for (int digit : digits) {
                    double value = digit * Math.pow(10, power);
                    if (getRange().contains(value)) {
                        String label = power % stride == 0 ? formatTick(digit, power) : "";
                        ticks.add(new NumberTick(TickType.MAJOR, value, label, anchor, TextAnchor.CENTER, 0));
                    }
                }
            }
            return ticks;
        }

        private static String formatTick(int digit, int power) {
            return Math.abs(power) <= 3 ? BigDecimal.valueOf(digit, -power).toPlainString() : digit + "e" + power;
        }
    }
}
