package org.cliquebench.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Records the text and shapes that a figure paints. */
final class RecordingGraphics extends DefaultGraphics2D {
    final List<String> texts;
    final List<PaintedShape> lines;
    final List<PaintedShape> markers;

    private final Graphics2D metricsGraphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    /** A recorded {@code shape}. {@code series} is the label of its configuration, or empty. */
    record PaintedShape(String series, Color color, BasicStroke stroke, Shape shape) {
        Rectangle2D getBounds() {
            return shape.getBounds2D();
        }

        boolean isHollow() {
            return !shape.contains(getBounds().getCenterX(), getBounds().getCenterY());
        }
    }

    RecordingGraphics(Figure figure) {
        super(false);
        texts = new ArrayList<>();
        lines = new ArrayList<>();
        markers = new ArrayList<>();
        gc = new GraphicContext();
        setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        ChartRenderer.createDrawing(figure.chart()).painter().accept(this);
    }

    private RecordingGraphics(RecordingGraphics parent) {
        super(parent);
        texts = parent.texts;
        lines = parent.lines;
        markers = parent.markers;
    }

    PaintedShape findLine(String series) {
        return findFirstShape(lines, series);
    }

    PaintedShape findMarker(String series) {
        return findFirstShape(markers, series);
    }

    /** Returns the numeric tick labels. */
    List<Double> getTickValues() {
        return texts.stream()
                .filter(text -> text.matches("-?[\\d.]+(e-?\\d+)?"))
                .map(Double::valueOf)
                .toList();
    }

    @Override
    public RecordingGraphics create() {
        return new RecordingGraphics(this);
    }

    @Override
    public void dispose() {
        // Batik's implementation prints to standard output.
    }

    @Override
    public void draw(Shape shape) {
        lines.add(toPaintedShape(shape));
    }

    @Override
    public void fill(Shape shape) {
        markers.add(toPaintedShape(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
        texts.add(text);
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        StringBuilder characters = new StringBuilder();
        for (int i = text.getBeginIndex(); i < text.getEndIndex(); i++) {
            characters.append(text.setIndex(i));
        }
        texts.add(characters.toString());
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return metricsGraphics.getFontMetrics(font);
    }

    private static PaintedShape findFirstShape(List<PaintedShape> shapes, String series) {
        return shapes.stream()
                .filter(paintedShape -> paintedShape.series.equals(series))
                .findFirst()
                .orElseThrow();
    }

    private PaintedShape toPaintedShape(Shape shape) {
        return new PaintedShape(
                getPaint() instanceof TaggedColor color ? color.label : "",
                getColor(),
                (BasicStroke) getStroke(),
                getTransform().createTransformedShape(shape));
    }
}
