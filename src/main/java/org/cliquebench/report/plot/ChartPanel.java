package org.cliquebench.report.plot;

import java.util.List;

/**
 * One pair of axes in a chart, with its layers in drawing order.
 *
 * @param title the lines of the title
 * @param instance the name of the instance that the panel shows, or empty
 */
record ChartPanel(List<String> title, ChartAxis xAxis, ChartAxis yAxis, List<PlotLayer> layers, String instance) {
    ChartPanel {
        title = List.copyOf(title);
        layers = List.copyOf(layers);
    }

    ChartPanel(List<String> title, ChartAxis xAxis, ChartAxis yAxis, List<PlotLayer> layers) {
        this(title, xAxis, yAxis, layers, "");
    }
}
