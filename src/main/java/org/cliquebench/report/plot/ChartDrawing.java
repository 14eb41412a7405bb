package org.cliquebench.report.plot;

import java.awt.Graphics2D;
import java.util.function.Consumer;

/** A chart after layout: its size, and the {@code painter} that draws it in any output format. */
record ChartDrawing(int width, int height, Consumer<Graphics2D> painter) {
    /** The scale at which {@link TextRenderer#FONT_SIZE} is 8 points. */
    static final double POINTS_PER_UNIT = 8.0 / TextRenderer.FONT_SIZE;
    /** The column width of LaTeX's two-column article, 228 points. A journal's wider column only enlarges the text. */
    static final int COLUMN_WIDTH = 313;
    /** The text width of LaTeX's two-column article, 468 points. */
    static final int PAGE_WIDTH = 643;

    static int selectWidth(int minWidth) {
        return minWidth <= COLUMN_WIDTH ? COLUMN_WIDTH : PAGE_WIDTH;
    }
}
