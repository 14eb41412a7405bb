package org.cliquebench.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.report.plot.PointMarker.Symbol;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ShortLabels;

/** The appearance of a series. Series differ in dash pattern and marker too, so a chart is readable without color. */
record SeriesStyle(String label, Color color, BasicStroke stroke, PointMarker marker) {
    /** The number of distinguishable dash patterns, markers and colors. */
    static final int MAX_DISTINCT = 8;

    static final BasicStroke NO_LINE = new BasicStroke(0);

    private static final Color BACKGROUND = new Color(0xc4c4c4);
    private static final float LINE_WIDTH = 1.4f;
    private static final float[][] DASHES = {
        {}, {7, 3}, {2, 2}, {8, 3, 2, 3}, {14, 3}, {4, 6}, {6, 2, 1.5f, 2, 1.5f, 2}, {1.5f, 4.5f}
    };
    private static final List<PointMarker> MARKERS = List.of(
            new PointMarker(Symbol.CIRCLE, 3),
            new PointMarker(Symbol.SQUARE, 2.7f),
            new PointMarker(Symbol.TRIANGLE_UP, 3.5f),
            new PointMarker(Symbol.DIAMOND, 4),
            new PointMarker(Symbol.TRIANGLE_DOWN, 3.5f),
            new PointMarker(Symbol.PLUS, 4),
            new PointMarker(Symbol.CROSS, 2.6f),
            new PointMarker(Symbol.VERTICAL_BAR, 4.5f));

    /** Returns a distinct style for each of {@code configurations}, colored by {@link ColorPalette#selectDistinctColors}. */
    static Map<LabeledConfiguration, SeriesStyle> assignStyles(
            List<LabeledConfiguration> configurations, ShortLabels labels) {
        List<Color> colors = ColorPalette.selectDistinctColors(
                configurations.stream().map(LabeledConfiguration::getSolver).toList());
        Map<LabeledConfiguration, SeriesStyle> styles = new LinkedHashMap<>();
        for (LabeledConfiguration configuration : configurations) {
            Color color = new TaggedColor(colors.get(styles.size()), configuration.label());
            styles.put(configuration, of(labels.shortenLabel(configuration.label()), color, styles.size()));
        }
        return styles;
    }

    /** Returns a distinct style for each of {@code labels}: series of {@code solver} that are not configurations. */
    static List<SeriesStyle> assignStyles(String solver, List<String> labels) {
        List<Color> colors = ColorPalette.selectDistinctColors(Collections.nCopies(labels.size(), solver));
        return IntStream.range(0, labels.size())
                .mapToObj(i -> of(labels.get(i), colors.get(i), i))
                .toList();
    }

    /** Returns a style with the dash pattern and the marker at {@code index}. Index 0 is solid, with a circle. */
    static SeriesStyle of(String label, Color color, int index) {
        int variant = index % MAX_DISTINCT;
        float[] dashes = variant == 0 ? null : DASHES[variant];
        BasicStroke stroke = new BasicStroke(LINE_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
        return new SeriesStyle(label, color, stroke, MARKERS.get(variant));
    }

    /** Returns a solid style with a circle, whose SVG elements are tagged with {@code label}. */
    static SeriesStyle ofTagged(String label, Color color) {
        return of(label, new TaggedColor(color, label), 0);
    }

    static SeriesStyle ofSolidLine(Color color, float lineWidth) {
        return new SeriesStyle("", color, new BasicStroke(lineWidth), PointMarker.NONE);
    }

    /** Returns a thin gray line, for a series that is not highlighted. */
    static SeriesStyle ofBackground(String label) {
        return ofSolidLine(new TaggedColor(BACKGROUND, label), 0.7f).withLabel(label);
    }

    boolean isBackground() {
        return color.equals(BACKGROUND);
    }

    boolean hasLine() {
        return !stroke.equals(NO_LINE);
    }

    SeriesStyle withoutLine() {
        return new SeriesStyle(label, color, NO_LINE, marker);
    }

    SeriesStyle withLabel(String newLabel) {
        return new SeriesStyle(newLabel, color, stroke, marker);
    }

    SeriesStyle withMarker(PointMarker newMarker) {
        return new SeriesStyle(label, color, stroke, newMarker);
    }
}
