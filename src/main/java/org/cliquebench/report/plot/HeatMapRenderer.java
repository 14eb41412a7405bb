package org.cliquebench.report.plot;

import static org.cliquebench.report.plot.TextRenderer.LINE_HEIGHT;
import static org.cliquebench.report.plot.TextRenderer.MARGIN;
import static org.cliquebench.report.plot.TextRenderer.drawRotatedText;
import static org.cliquebench.report.plot.TextRenderer.drawText;
import static org.cliquebench.report.plot.TextRenderer.measureMaxWidth;
import static org.cliquebench.report.plot.TextRenderer.measureWidth;
import static org.cliquebench.report.plot.TextRenderer.truncateText;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.report.plot.ChartSpec.HeatMap;
import org.cliquebench.util.NumberFormatter;

/** Paints a {@link HeatMap} for {@link ChartRenderer}: each value as text on a color of the viridis scale. */
final class HeatMapRenderer {
    private static final List<Color> VIRIDIS = Stream.of(0xfde725, 0x5ec962, 0x21918c, 0x3b528b, 0x440154)
            .map(Color::new)
            .toList();
    private static final int MIN_CELL_WIDTH = 40;
    private static final int COLOR_BAR_WIDTH = 160;
    private static final int COLOR_BAR_STEPS = 32;

    private final HeatMap heatMap;
    private final List<String> rowNames;
    private final List<String> columnNames;
    private final DoubleSummaryStatistics range;
    private final int cellWidth;
    private final int cellHeight;
    private final boolean rotatedHeaders;
    private final int width;
    private final int left;
    private final int top;
    private final int bottom;

    HeatMapRenderer(HeatMap heatMap) {
        this.heatMap = heatMap;
        rowNames = truncateNames(heatMap.rows());
        columnNames = truncateNames(heatMap.columns());
        range = heatMap.values().stream()
                .flatMapToDouble(OptionalDouble::stream)
                .summaryStatistics();
        int headerWidth = measureMaxWidth(columnNames);
        int preferredWidth = Math.max(MIN_CELL_WIDTH, headerWidth + MARGIN / 2);
        left = 5 * MARGIN / 2 + LINE_HEIGHT + measureMaxWidth(rowNames);
        width = ChartDrawing.selectWidth(
                left + Math.max(COLOR_BAR_WIDTH, preferredWidth * columnNames.size()) + MARGIN);
        cellWidth = Math.clamp((width - left - MARGIN) / columnNames.size(), 1, 3 * MIN_CELL_WIDTH + preferredWidth);
        cellHeight = rowNames.size() <= 8 ? LINE_HEIGHT * 3 / 2 : LINE_HEIGHT;
        rotatedHeaders = headerWidth + 2 > cellWidth;
        top = 2 * MARGIN + LINE_HEIGHT + (rotatedHeaders ? headerWidth : LINE_HEIGHT);
        bottom = top + cellHeight * rowNames.size();
    }

    ChartDrawing toDrawing() {
        return new ChartDrawing(width, bottom + 3 * LINE_HEIGHT + 2 * MARGIN, graphics -> {
            paintAxes(graphics);
            IntStream.range(0, heatMap.values().size()).forEach(index -> paintCell(graphics, index));
            paintColorBar(graphics);
        });
    }

    private static List<String> truncateNames(ChartAxis axis) {
        return axis.names().stream()
                .map(name -> truncateText(name, ChartRenderer.MAX_ROW_NAME_WIDTH))
                .toList();
    }

    private void paintAxes(Graphics2D graphics) {
        double labelOffset = MARGIN + LINE_HEIGHT / 2.0;
        drawText(graphics, heatMap.columns().label(), left + cellWidth * columnNames.size() / 2.0, labelOffset, 0.5);
        drawRotatedText(graphics, heatMap.rows().label(), labelOffset, (top + bottom) / 2.0, 0.5);
        for (int column = 0; column < columnNames.size(); column++) {
            double x = left + (column + 0.5) * cellWidth;
            if (rotatedHeaders) {
                drawRotatedText(graphics, columnNames.get(column), x, top - MARGIN / 2.0, 0);
            } else {
                drawText(graphics, columnNames.get(column), x, top - MARGIN, 0.5);
            }
        }
        for (int row = 0; row < rowNames.size(); row++) {
            drawText(graphics, rowNames.get(row), left - MARGIN, top + (row + 0.5) * cellHeight, 1);
        }
    }

    private void paintCell(Graphics2D graphics, int index) {
        OptionalDouble value = heatMap.values().get(index);
        double span = range.getMax() - range.getMin();
        double fraction = span > 0 ? (value.orElse(range.getMin()) - range.getMin()) / span : 0;
        int x = left + index % columnNames.size() * cellWidth;
        int y = top + index / columnNames.size() * cellHeight;
        Rectangle2D cell = new Rectangle2D.Double(x, y, cellWidth - 1, cellHeight - 1);
        graphics.setColor(value.isPresent() ? interpolateColor(fraction) : ChartRenderer.GRID_COLOR);
        graphics.fill(cell);
        String text = value.isPresent() ? formatValue(value.getAsDouble()) : "-";
        drawText(
                graphics, text, cell.getCenterX(), cell.getCenterY(), 0.5, fraction > 0.45 ? Color.WHITE : Color.BLACK);
    }

    /** Returns {@code value} with as many decimals as fit in a cell, or an empty string if it does not fit. */
    private String formatValue(double value) {
        return IntStream.of(Math.abs(value) < 10 ? 2 : 1, 1, 0)
                .mapToObj(decimals -> NumberFormatter.formatFixedPoint(value, decimals))
                .filter(text -> measureWidth(text) + 3 <= cellWidth)
                .findFirst()
                .orElse("");
    }

    private void paintColorBar(Graphics2D graphics) {
        int y = bottom + MARGIN;
        drawText(graphics, heatMap.measure(), left, y + LINE_HEIGHT / 2.0, 0);
        if (range.getMax() > range.getMin()) {
            for (int step = 0; step < COLOR_BAR_STEPS; step++) {
                graphics.setColor(interpolateColor(step / (COLOR_BAR_STEPS - 1.0)));
                int x = step * COLOR_BAR_WIDTH / COLOR_BAR_STEPS;
                graphics.fillRect(left + x, y + LINE_HEIGHT + 2, COLOR_BAR_WIDTH - x, MARGIN);
            }
            double labelY = y + 2.4 * LINE_HEIGHT;
            drawText(graphics, NumberFormatter.formatSignificantDigits(range.getMin()), left, labelY, 0);
            drawText(
                    graphics,
                    NumberFormatter.formatSignificantDigits(range.getMax()),
                    left + COLOR_BAR_WIDTH,
                    labelY,
                    1);
        }
    }

    private static Color interpolateColor(double fraction) {
        double position = fraction * (VIRIDIS.size() - 1);
        return ColorPalette.blendColors(
                VIRIDIS.get((int) position), VIRIDIS.get((int) Math.ceil(position)), position % 1);
    }
}
