package org.cliquebench.report.plot;

import java.awt.Color;

/** A color that carries the label of its series through JFreeChart to {@link TaggedSvgGraphics}. */
final class TaggedColor extends Color {
    private static final long serialVersionUID = 1;

    final String label;

    TaggedColor(Color color, String label) {
        super(color.getRGB());
        this.label = label;
    }
}
