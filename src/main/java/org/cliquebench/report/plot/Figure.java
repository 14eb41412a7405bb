package org.cliquebench.report.plot;

import java.util.Collection;
import org.cliquebench.io.FileNames;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ShortLabels;

/** A chart with its file name. As in a paper, {@code title} and {@code caption} are not part of the image. */
public record Figure(String name, String title, String caption, ChartSpec chart) {
    public Figure {
        name = FileNames.sanitizeName(name);
    }

    /** Returns a copy whose {@code caption} ends with the key to the short labels of {@code configurations}. */
    Figure withLabelKey(Collection<LabeledConfiguration> configurations, ShortLabels labels) {
        String key = labels.formatKeyForLabels(configurations.stream().map(LabeledConfiguration::label));
        return key.isEmpty() ? this : new Figure(name, title, caption + " In the labels, " + key, chart);
    }
}
