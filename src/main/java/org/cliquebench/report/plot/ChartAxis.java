package org.cliquebench.report.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cliquebench.analysis.TargetTimes;

/**
 * The scale and the range of an axis.
 *
 * @param names the tick labels at 0, 1, 2 and so on; empty for a numeric scale
 */
record ChartAxis(Scale scale, String label, double lower, double upper, List<String> names) {
    private static final double PADDING = 0.06;

    enum Scale {
        LINEAR,
        INTEGER,
        LOGARITHMIC,
        CATEGORIES,
        ROTATED_CATEGORIES,
        ROWS
    }

    ChartAxis {
        names = List.copyOf(names);
    }

    static ChartAxis ofLinear(String label, DoubleStream values) {
        return ofLinear(label, values, false);
    }

    /** Returns a linear axis whose range contains {@code values}, with {@link #PADDING} at each end. */
    static ChartAxis ofLinear(String label, DoubleStream values, boolean integerTicks) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double span = range.getMax() - range.getMin();
        double padding = Math.max(span > 0 ? span * PADDING : 1.2, Math.abs(range.getMax()) * 1e-9);
        // The tick spacing depends on the label widths of lower and upper, so both are rounded to multiples of unit.
        double unit = Math.pow(10, Math.floor(Math.log10(padding)));
        double lower = unit * Math.floor((range.getMin() - padding) / unit);
        double upper = unit * Math.ceil((range.getMax() + padding) / unit);
        return new ChartAxis(integerTicks ? Scale.INTEGER : Scale.LINEAR, label, lower, upper, List.of());
    }

    static ChartAxis ofPercentages(String label) {
        return ofLinear(label, DoubleStream.of(0, 100), true);
    }

    /** Returns a padded logarithmic axis for the positive {@code values}, which spans a factor of at least 5.5. */
    static ChartAxis ofLogarithmic(String label, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        double min = range.getMin();
        double max = range.getMax();
        double margin = Math.max(Math.pow(max / min, PADDING / 2), Math.sqrt(5.5 * min / max));
        return new ChartAxis(Scale.LOGARITHMIC, label, min / margin, max * margin, List.of());
    }

    /** Returns a logarithmic axis for {@code seconds}, without negligible times, which would add empty decades. */
    static ChartAxis ofSeconds(String label, DoubleStream seconds) {
        return ofLogarithmic(label, TargetTimes.excludeNegligibleTimes(seconds));
    }

    /** Returns an axis whose {@code names} are rotated if they do not fit side by side in {@code availableWidth}. */
    static ChartAxis ofCategories(String label, List<String> names, int availableWidth) {
        boolean rotated = measureCategoryWidth(names) > availableWidth;
        return ofNames(rotated ? Scale.ROTATED_CATEGORIES : Scale.CATEGORIES, label, names);
    }

    /** Returns a vertical axis with a row for each of {@code names}, from top to bottom. */
    static ChartAxis ofRows(List<String> names) {
        return ofNames(Scale.ROWS, "", names);
    }

    static ChartAxis ofNames(Scale scale, String label, List<String> names) {
        return new ChartAxis(scale, label, -0.5, names.size() - 0.5, names);
    }

    /** Returns the width of {@code names} as horizontal tick labels. */
    static int measureCategoryWidth(List<String> names) {
        return names.size() * (TextRenderer.measureMaxWidth(names) + TextRenderer.MARGIN);
    }

    ChartAxis withLabel(String newLabel) {
        return new ChartAxis(scale, newLabel, lower, upper, names);
    }

    double clampValue(double value) {
        return Math.max(lower, Math.min(upper, value));
    }
}
