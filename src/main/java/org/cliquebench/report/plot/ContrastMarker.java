package org.cliquebench.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.report.plot.PointMarker.Symbol;

/** The verdict of a contrast, as a marker and a line that are distinguishable without color. */
enum ContrastMarker {
    BEST("best"),
    BASELINE("baseline"),
    SIGNIFICANT("significant"),
    NOT_SIGNIFICANT("not significant"),
    UNTESTED("not tested");

    final String label;

    ContrastMarker(String label) {
        this.label = label;
    }

    static ContrastMarker ofReference(Leaderboard board) {
        return board.hasBaseline() ? BASELINE : BEST;
    }

    static ContrastMarker ofTestedGraphs(Contrast contrast) {
        return contrast.significant() ? SIGNIFICANT : contrast.p() == null ? UNTESTED : NOT_SIGNIFICANT;
    }

    static ContrastMarker ofOtherGraphs(Contrast contrast) {
        return contrast.generalizesToOtherGraphs()
                ? SIGNIFICANT
                : contrast.otherGraphs() == null ? UNTESTED : NOT_SIGNIFICANT;
    }

    static List<SeriesStyle> createLegend(Stream<ContrastMarker> markers) {
        return markers.distinct()
                .sorted()
                .map(marker -> marker.toStyle(TextRenderer.TEXT_COLOR))
                .toList();
    }

    SeriesStyle toStyle(Color color) {
        PointMarker circle = new PointMarker(Symbol.CIRCLE, 4);
        return switch (this) {
            case BEST, BASELINE ->
                new SeriesStyle(label, color, SeriesStyle.NO_LINE, new PointMarker(Symbol.DIAMOND, 5));
            case SIGNIFICANT -> new SeriesStyle(label, color, new BasicStroke(2.6f), circle);
            case NOT_SIGNIFICANT -> new SeriesStyle(label, color, new BasicStroke(1), circle.toHollow());
            case UNTESTED -> new SeriesStyle(label, color, SeriesStyle.NO_LINE, new PointMarker(Symbol.CROSS, 2.6f));
        };
    }
}
