/**
 * The figures. Each plot class builds an immutable {@code ChartSpec}, {@code ChartRenderer} draws it, and
 * {@code RenderedFigure} encodes it as SVG, PDF and PNG.
 */
@NullMarked
package org.cliquebench.report.plot;

import org.jspecify.annotations.NullMarked;
