package org.cliquebench.report.plot;

import java.awt.Color;
import org.cliquebench.report.plot.PointMarker.Symbol;

/** The chart marker for a measurement's verdict relative to its baseline. */
public enum ChangeMarker {
    NONE,
    WORSE,
    BETTER;

    SeriesStyle toStyle() {
        return switch (this) {
            case NONE -> SeriesStyle.of("no significant change", new Color(0x444444), 0);
            case WORSE ->
                SeriesStyle.of("regression", new Color(0xd55e00), 0).withMarker(new PointMarker(Symbol.CROSS, 5));
            case BETTER ->
                SeriesStyle.of("improvement", new Color(0x009e73), 0).withMarker(new PointMarker(Symbol.DIAMOND, 7));
        };
    }
}
