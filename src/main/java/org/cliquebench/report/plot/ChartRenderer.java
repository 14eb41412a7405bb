package org.cliquebench.report.plot;

import static org.cliquebench.report.plot.TextRenderer.LINE_HEIGHT;
import static org.cliquebench.report.plot.TextRenderer.MARGIN;
import static org.cliquebench.report.plot.TextRenderer.drawText;
import static org.cliquebench.report.plot.TextRenderer.measureMaxWidth;
import static org.cliquebench.report.plot.TextRenderer.measureWidth;
import static org.cliquebench.report.plot.TextRenderer.truncateText;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.cliquebench.report.plot.ChartSpec.HeatMap;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;

/** Lays out and paints a {@link ChartSpec}. */
final class ChartRenderer {
    static final Color GRID_COLOR = new Color(0xdddddd);
    static final int MAX_ROW_NAME_WIDTH = 345;
    private static final int MAX_COLUMNS = 3;
    private static final int LEGEND_LINE_LENGTH = 30;

    private final PanelGrid grid;
    private final List<PanelRenderer> panelRenderers;
    private final List<String> rowNames;
    private final int gutterWidth;
    private final int legendEntryWidth;
    private final int width;
    private final int columnCount;
    private final int titleHeight;
    private final int rowHeight;
    private final int legendTop;
    private final int legendRowCount;

    private ChartRenderer(PanelGrid grid) {
        this.grid = grid;
        List<ChartPanel> panels = grid.panels();
        panelRenderers = panels.stream().map(PanelRenderer::new).toList();
        rowNames = panels.getFirst().yAxis().names();
        gutterWidth = rowNames.isEmpty() ? 0 : Math.min(MAX_ROW_NAME_WIDTH, measureMaxWidth(rowNames)) + MARGIN;
        List<String> legendLabels =
                grid.legend().stream().map(SeriesStyle::label).toList();
        legendEntryWidth = LEGEND_LINE_LENGTH + measureMaxWidth(legendLabels) + 2 * MARGIN;
        width = ChartDrawing.selectWidth(
                Math.max(legendEntryWidth, gutterWidth + grid.minPanelWidth() * panels.size()));
        int rowCount =
                Math.ceilDiv(panels.size(), Math.clamp((width - gutterWidth) / grid.minPanelWidth(), 1, MAX_COLUMNS));
        columnCount = Math.ceilDiv(panels.size(), rowCount);
        titleHeight = LINE_HEIGHT
                * panels.stream().mapToInt(panel -> panel.title().size()).reduce(0, Math::max);
        rowHeight = titleHeight + grid.panelHeight() + MARGIN / 2;
        legendTop = rowCount * rowHeight + MARGIN / 2;
        legendRowCount = Math.ceilDiv(legendLabels.size(), Math.max(1, width / legendEntryWidth));
    }

    static ChartDrawing createDrawing(ChartSpec chart) {
        return switch (chart) {
            case PanelGrid grid -> new ChartRenderer(grid).toDrawing();
            case HeatMap heatMap -> new HeatMapRenderer(heatMap).toDrawing();
        };
    }

    private ChartDrawing toDrawing() {
        return new ChartDrawing(width, legendTop + legendRowCount * LINE_HEIGHT + MARGIN / 2, graphics -> {
            IntStream.range(0, grid.panels().size()).forEach(index -> paintPanel(graphics, index));
            IntStream.range(0, grid.legend().size()).forEach(index -> paintLegendEntry(graphics, index));
        });
    }

    private void paintPanel(Graphics2D graphics, int index) {
        ChartPanel panel = grid.panels().get(index);
        int panelWidth = (width - gutterWidth) / columnCount;
        int left = gutterWidth + index % columnCount * panelWidth;
        int top = 4 + index / columnCount * rowHeight + titleHeight;
        TaggedSvgGraphics.setInstance(graphics, panel.instance());
        Rectangle2D bounds = new Rectangle2D.Double(left, top, panelWidth, grid.panelHeight());
        Rectangle2D dataArea = panelRenderers.get(index).paintPlot(graphics, bounds);
        for (int line = 0; line < panel.title().size(); line++) {
            String text = truncateText(panel.title().get(line), panelWidth - MARGIN);
            double x = Math.min(dataArea.getCenterX(), bounds.getMaxX() - measureWidth(text) / 2.0 - 4);
            drawText(graphics, text, x, bounds.getY() - (panel.title().size() - line - 0.5) * LINE_HEIGHT, 0.5);
        }
        TaggedSvgGraphics.setInstance(graphics, "");
        for (int row = 0; row < rowNames.size() && index % columnCount == 0; row++) {
            double y = dataArea.getY() + (row + 0.5) * dataArea.getHeight() / rowNames.size();
            drawText(graphics, truncateText(rowNames.get(row), MAX_ROW_NAME_WIDTH), gutterWidth - 3, y, 1);
        }
    }

    private void paintLegendEntry(Graphics2D graphics, int index) {
        SeriesStyle style = grid.legend().get(index);
        int legendWidth = Math.ceilDiv(grid.legend().size(), legendRowCount) * legendEntryWidth;
        int column = index / legendRowCount;
        double x = Math.max(0, width - legendWidth) / 2.0 + MARGIN + column * legendEntryWidth;
        double y = legendTop + (index % legendRowCount + 0.4) * LINE_HEIGHT;
        graphics.setColor(style.color());
        if (style.hasLine()) {
            graphics.setStroke(style.stroke());
            graphics.draw(new Line2D.Double(x, y, x + LEGEND_LINE_LENGTH, y));
        }
        AffineTransform translation = AffineTransform.getTranslateInstance(x + LEGEND_LINE_LENGTH / 2.0, y);
        graphics.fill(translation.createTransformedShape(PanelRenderer.toShape(style.marker())));
        String label = truncateText(style.label(), width - LEGEND_LINE_LENGTH - 2 * MARGIN);
        drawText(graphics, label, x + LEGEND_LINE_LENGTH + MARGIN / 2.0, y, 0);
    }
}
