package org.cliquebench.report.plot;

import java.util.List;

/** The {@code points} of one series in a panel, with their {@code geometry} and {@code style}. */
record PlotLayer(Geometry geometry, List<DataPoint> points, SeriesStyle style) {
    /** Half the height of a bar, as a fraction of the row height. */
    static final double BAR_HALF_HEIGHT = 0.3;

    enum Geometry {
        LINE,
        MARKERS,
        /** A translucent area between the points' low and high values. */
        BAND,
        /** Markers with vertical error bars. */
        ERROR_BARS,
        /** A straight line between two points, drawn in the background. */
        SEGMENT,
        /** An outlined rectangle between two opposite corners, drawn in the background. */
        RECTANGLE,
        /** The style's label at one point, extending towards the center of the panel. */
        TEXT
    }

    PlotLayer {
        points = List.copyOf(points);
    }

    static PlotLayer ofLine(List<DataPoint> points, SeriesStyle style) {
        return new PlotLayer(Geometry.LINE, points, style);
    }

    static PlotLayer ofMarkers(List<DataPoint> points, SeriesStyle style) {
        return new PlotLayer(Geometry.MARKERS, points, style);
    }

    static PlotLayer ofMarker(double x, double y, SeriesStyle style) {
        return ofMarkers(List.of(new DataPoint(x, y)), style);
    }

    static PlotLayer ofErrorBars(List<DataPoint> points, SeriesStyle style) {
        return new PlotLayer(Geometry.ERROR_BARS, points, style);
    }

    /** Returns the line y = x, for a panel whose axes both have the range of {@code axis}. */
    static PlotLayer ofDiagonal(ChartAxis axis) {
        DataPoint start = new DataPoint(axis.lower(), axis.lower());
        return ofLine(List.of(start, new DataPoint(axis.upper(), axis.upper())), SeriesStyle.ofBackground("equal"));
    }

    static PlotLayer ofVerticalSegment(double x, double y, double halfLength, SeriesStyle style) {
        return new PlotLayer(
                Geometry.SEGMENT, List.of(new DataPoint(x, y - halfLength), new DataPoint(x, y + halfLength)), style);
    }

    static PlotLayer ofBar(double left, double right, int row, SeriesStyle style) {
        List<DataPoint> corners =
                List.of(new DataPoint(left, row - BAR_HALF_HEIGHT), new DataPoint(right, row + BAR_HALF_HEIGHT));
        return new PlotLayer(Geometry.RECTANGLE, corners, style);
    }

    /** Returns a horizontal segment in {@code row} with a cap at each end. */
    static List<PlotLayer> ofWhiskers(double left, double right, int row, SeriesStyle style) {
        return List.of(
                new PlotLayer(Geometry.SEGMENT, List.of(new DataPoint(left, row), new DataPoint(right, row)), style),
                ofVerticalSegment(left, row, BAR_HALF_HEIGHT / 2, style),
                ofVerticalSegment(right, row, BAR_HALF_HEIGHT / 2, style));
    }
}
