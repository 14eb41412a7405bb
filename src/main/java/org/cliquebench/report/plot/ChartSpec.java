package org.cliquebench.report.plot;

import java.util.List;
import java.util.OptionalDouble;

/** The immutable description of a chart, which {@link ChartRenderer} draws. Lengths are in the units of {@link ChartDrawing}. */
public sealed interface ChartSpec {
    /** A grid of {@code panels} above one {@code legend}. The column count is derived from {@code minPanelWidth}. */
    record PanelGrid(List<ChartPanel> panels, List<SeriesStyle> legend, int minPanelWidth, int panelHeight)
            implements ChartSpec {
        static final int PANEL_WIDTH = 205;
        static final int PANEL_HEIGHT = 175;
        static final int SINGLE_PANEL_HEIGHT = 225;
        private static final int ROW_HEIGHT = 19;
        private static final int AXIS_HEIGHT = 44;

        public PanelGrid {
            panels = List.copyOf(panels);
            legend = List.copyOf(legend);
        }

        PanelGrid(List<ChartPanel> panels, List<SeriesStyle> legend) {
            this(panels, legend, PANEL_WIDTH, panels.size() == 1 ? SINGLE_PANEL_HEIGHT : PANEL_HEIGHT);
        }

        /** Returns a grid of {@code panels} that share an {@link ChartAxis#ofRows} axis, whose row count sets the height. */
        static PanelGrid ofRows(List<ChartPanel> panels, List<SeriesStyle> legend, int minPanelWidth) {
            int rowCount = panels.getFirst().yAxis().names().size();
            return new PanelGrid(panels, legend, minPanelWidth, AXIS_HEIGHT + ROW_HEIGHT * rowCount);
        }
    }

    /** A matrix of {@code values} in row-major order, on a color scale on which lower values are lighter. */
    record HeatMap(ChartAxis rows, ChartAxis columns, String measure, List<OptionalDouble> values)
            implements ChartSpec {
        public HeatMap {
            values = List.copyOf(values);
        }
    }
}
