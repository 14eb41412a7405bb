package org.cliquebench.report.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.Collection;
import org.apache.commons.lang3.StringUtils;
import org.cliquebench.util.NumberFormatter;

/** Measures, abbreviates and draws the text of figures. */
public final class TextRenderer {
    static final Color TEXT_COLOR = new Color(0x222222);
    static final int FONT_SIZE = 11;
    static final int LINE_HEIGHT = 16;
    static final int MARGIN = 10;

    private static final int MAX_LABEL_LENGTH = 110;
    private static final int MIN_LABEL_LENGTH = 6;

    private TextRenderer() {}

    /** Returns whether a font is installed. If none is, {@link #measureWidth} throws one of several exception types. */
    public static boolean hasFonts() {
        System.setProperty("java.awt.headless", "true");
        try {
            return measureWidth("x") > 0;
        } catch (RuntimeException | InternalError | LinkageError _) {
            return false;
        }
    }

    static Font createFont() {
        return new Font("DejaVu Sans", Font.PLAIN, FONT_SIZE);
    }

    /** Returns {@code text} on one line, without its middle if it exceeds {@link #MAX_LABEL_LENGTH} code points. */
    static String toLabel(String text) {
        int[] codePoints = NumberFormatter.toSingleLine(text).codePoints().toArray();
        int endLength = MAX_LABEL_LENGTH / 2 - 1;
        return codePoints.length <= MAX_LABEL_LENGTH
                ? new String(codePoints, 0, codePoints.length)
                : new String(codePoints, 0, endLength) + ".."
                        + new String(codePoints, codePoints.length - endLength, endLength);
    }

    static int measureWidth(String text) {
        FontRenderContext context = new FontRenderContext(null, true, true);
        return (int)
                Math.ceil(createFont().getStringBounds(toLabel(text), context).getWidth());
    }

    static int measureMaxWidth(Collection<String> texts) {
        return texts.stream().mapToInt(TextRenderer::measureWidth).max().orElse(0);
    }

    /** Replaces as much of the middle of {@code text} by an ellipsis as is needed to fit {@code maxWidth}. */
    static String truncateText(String text, int maxWidth) {
        String label = toLabel(text);
        String truncated = label;
        for (int length = label.length(); length >= MIN_LABEL_LENGTH && measureWidth(truncated) > maxWidth; length--) {
            truncated = StringUtils.abbreviateMiddle(label, "..", length);
        }
        return truncated;
    }

    static void drawText(Graphics2D graphics, String text, double x, double y, double anchor) {
        drawText(graphics, text, x, y, anchor, TEXT_COLOR);
    }

    /** Draws {@code text} centered on {@code y}. It starts at {@code x} if {@code anchor} is 0, and ends there if 1. */
    static void drawText(Graphics2D graphics, String text, double x, double y, double anchor, Color color) {
        graphics.setFont(createFont());
        graphics.setColor(color);
        graphics.drawString(toLabel(text), (float) (x - anchor * measureWidth(text)), (float) (y + FONT_SIZE * 0.36));
    }

    /** Draws {@code text} rotated 90 degrees counterclockwise about {@code x} and {@code y}. */
    static void drawRotatedText(Graphics2D graphics, String text, double x, double y, double anchor) {
        AffineTransform original = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        drawText(graphics, text, x, y, anchor);
        graphics.setTransform(original);
    }
}
