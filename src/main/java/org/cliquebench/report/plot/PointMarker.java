package org.cliquebench.report.plot;

/** The symbol at a data point. {@code radius} is half its larger dimension. */
record PointMarker(Symbol symbol, float radius, boolean hollow) {
    static final PointMarker NONE = new PointMarker(Symbol.NONE, 0);

    enum Symbol {
        NONE,
        CIRCLE,
        SQUARE,
        TRIANGLE_UP,
        DIAMOND,
        TRIANGLE_DOWN,
        PLUS,
        CROSS,
        VERTICAL_BAR,
        HORIZONTAL_BAR
    }

    PointMarker(Symbol symbol, float radius) {
        this(symbol, radius, false);
    }

    PointMarker toHollow() {
        return new PointMarker(symbol, radius, true);
    }
}
