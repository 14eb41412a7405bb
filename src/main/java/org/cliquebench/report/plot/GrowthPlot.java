package org.cliquebench.report.plot;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.ConvergenceSampler;
import org.cliquebench.analysis.GrowthCurve;
import org.cliquebench.analysis.GrowthFit;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** Time or gap against the size or the density of generated graphs, with the fitted model in the legend. */
final class GrowthPlot {
    private static final int MAX_FIGURES = 6;
    private static final int CURVE_SEGMENTS = 40;
    private static final double MIN_LOGARITHMIC_RATIO = 5;
    private static final int HEIGHT = 260;
    private static final int LEGEND_WIDTH = ChartDrawing.PAGE_WIDTH - 55;
    private static final int MIN_NAME_WIDTH = 60;

    private GrowthPlot() {}

    /** Returns a figure for each graph series and measure in {@code curves}, in descending order of point count. */
    static List<Figure> createFigures(List<GrowthCurve> curves, FigureSelection selection) {
        Function<GrowthCurve, List<?>> toKey =
                curve -> List.of(curve.graphs(), curve.measure(), formatConditions(curve));
        Collection<List<GrowthCurve>> groups = curves.stream()
                .filter(curve -> selection.isHighlighted(curve.configuration()))
                .collect(groupingBy(toKey, LinkedHashMap::new, toList()))
                .values();
        boolean sameConditions =
                curves.stream().map(GrowthPlot::formatConditions).distinct().count() == 1;
        boolean complete = groups.size() <= MAX_FIGURES
                && curves.stream().map(GrowthCurve::configuration).allMatch(selection::isHighlighted);
        String note = complete ? "" : " There are more fits in statistics.json.";
        return groups.stream()
                .sorted(comparingInt(group -> -group.getFirst().points().size()))
                .limit(MAX_FIGURES)
                .map(group -> createFigure(
                        group, selection, sameConditions ? "" : " " + formatConditions(group.getFirst()), note))
                .toList();
    }

    private static String formatConditions(GrowthCurve growth) {
        return growth.problem() + (growth.problem().hasK() ? " k=" + growth.k() : "") + " weights=" + growth.weights()
                + (growth.complement() ? " complement" : "");
    }

    private static Figure createFigure(
            List<GrowthCurve> curves, FigureSelection selection, String conditions, String note) {
        GrowthCurve first = curves.getFirst();
        boolean timed = first.measure().equals(GrowthCurve.SECONDS);
        boolean bySize = first.against().equals(GrowthCurve.VERTICES);
        List<GrowthCurve.Point> points =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        List<GrowthFit> fits =
                curves.stream().flatMap(curve -> Stream.ofNullable(curve.fit())).toList();
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(GrowthCurve.Point::x).summaryStatistics();
        // With a logarithmic yAxis, a power law is linear on a logarithmic xAxis, and an exponential on a linear one.
        boolean logarithmic = bySize
                && range.getMax() >= MIN_LOGARITHMIC_RATIO * range.getMin()
                && fits.stream().allMatch(fit -> fit.closer() == GrowthFit.Law.POWER);
        String xLabel = bySize ? "vertices, n" : "density, d";
        DoubleStream bounds = DoubleStream.of(range.getMin(), range.getMax());
        ChartAxis xAxis =
                logarithmic ? ChartAxis.ofLogarithmic(xLabel, bounds) : ChartAxis.ofLinear(xLabel, bounds, bySize);
        DoubleStream values = points.stream().mapToDouble(GrowthCurve.Point::value);
        // Negligible times are part of the trend, so yAxis excludes only a time of 0.
        ChartAxis yAxis = timed
                ? ChartAxis.ofLogarithmic("time of a run (s)", values.filter(value -> value > 0))
                : ChartAxis.ofLinear(FigureFactory.GAP_LABEL, values);
        List<PlotLayer> layers = new ArrayList<>();
        List<SeriesStyle> legend = new ArrayList<>();
        for (GrowthCurve curve : curves) {
            SeriesStyle style = selection.getStyle(curve.configuration());
            layers.add(PlotLayer.ofLine(sampleFit(curve), style));
            layers.add(PlotLayer.ofMarkers(selectPoints(curve, false, yAxis), style));
            layers.add(PlotLayer.ofMarkers(
                    selectPoints(curve, true, yAxis),
                    style.withMarker(style.marker().toHollow())));
            String model = ": " + describeFit(curve.fit(), bySize ? "n" : "d");
            int nameWidth = Math.max(MIN_NAME_WIDTH, LEGEND_WIDTH - TextRenderer.measureWidth(model));
            String label = TextRenderer.truncateText(style.label(), nameWidth) + model;
            legend.add((curve.fit() == null ? style.withoutLine() : style).withLabel(label));
        }
        ChartPanel panel = new ChartPanel(List.of(first.graphs() + conditions), xAxis, yAxis, layers);
        Figure figure = new Figure(
                "growth-" + (timed ? "time-" : "gap-") + first.graphs() + conditions.replace(' ', '-'),
                (timed ? "Time" : "Gap") + " against " + (bySize ? "size" : "density") + " on " + first.graphs()
                        + conditions,
                formatCaption(timed, points, fits) + note,
                new PanelGrid(List.of(panel), legend, ChartDrawing.COLUMN_WIDTH, HEIGHT));
        return figure.withLabelKey(
                curves.stream().map(GrowthCurve::configuration).toList(), selection.labels());
    }

    private static String formatCaption(boolean timed, List<GrowthCurve.Point> points, List<GrowthFit> fits) {
        List<GrowthFit.Law> laws = fits.stream().map(GrowthFit::law).toList();
        String censoringNote = timed
                ? " At a hollow point some run failed or reached its limit, so the time is a lower bound and is not fitted."
                : " At a hollow point some run failed, so it is not fitted.";
        return (timed ? "A point is the geometric mean over its graphs." : "A point is the mean over its graphs.")
                + " A line is the power law or the exponential, whichever is closer, with its own 95% interval in the legend. A doubling is counted in the units of the horizontal axis."
                + (laws.contains(GrowthFit.Law.EITHER)
                        ? " Where the legend gives two models, neither fits significantly better."
                        : "")
                + (laws.contains(GrowthFit.Law.NEITHER)
                        ? " A rough fit is one from which the points clearly depart."
                        : "")
                + (points.stream().anyMatch(GrowthCurve.Point::censored) ? censoringNote : "")
                + (timed ? "" : " Only gaps above 0 are fitted." + FigureFactory.GAP_NOTE);
    }

    private static List<DataPoint> selectPoints(GrowthCurve curve, boolean censored, ChartAxis yAxis) {
        return curve.points().stream()
                .filter(point -> point.censored() == censored)
                .map(point -> new DataPoint(point.x(), yAxis.clampValue(point.value())))
                .toList();
    }

    /** Samples the fit of {@code curve} over the range of the points that it was fitted to. */
    private static List<DataPoint> sampleFit(GrowthCurve curve) {
        GrowthFit fit = curve.fit();
        if (fit == null) {
            return List.of();
        }
        DoubleSummaryStatistics range = curve.points().stream()
                .filter(GrowthCurve.Point::fitted)
                .mapToDouble(GrowthCurve.Point::x)
                .summaryStatistics();
        return ConvergenceSampler.createGeometricSequence(range.getMin(), range.getMax(), CURVE_SEGMENTS).stream()
                .map(x -> new DataPoint(x, fit.predictValue(x)))
                .toList();
    }

    private static String describeFit(@Nullable GrowthFit fit, String variable) {
        if (fit == null) {
            return "too few measured points to fit";
        }
        Interval exponent = fit.powerLaw().interval();
        String power = variable + "^" + formatEstimate(fit.powerLaw().exponent(), exponent.low(), exponent.high());
        Double doubling = fit.exponential().doublingSize();
        Interval range = fit.exponential().doublingInterval();
        if (doubling == null || range == null) {
            return exponent.low() <= 0 && exponent.high() >= 0
                    ? "no trend shown, " + power
                    : (fit.law() == GrowthFit.Law.POWER ? "" : "roughly ") + power;
        }
        String exponential = doubling > 0
                ? "doubles every " + formatEstimate(doubling, range.low(), range.high())
                : "halves every " + formatEstimate(-doubling, -range.high(), -range.low());
        boolean isPower = fit.closer() == GrowthFit.Law.POWER;
        String bestModel = isPower ? power : exponential;
        return switch (fit.law()) {
            case POWER, EXPONENTIAL -> bestModel;
            case EITHER -> bestModel + ", or " + (isPower ? exponential : power);
            case NEITHER -> "roughly " + bestModel;
        };
    }

    private static String formatEstimate(double value, double low, double high) {
        return NumberFormatter.formatSignificantDigits(value) + " (" + NumberFormatter.formatSignificantDigits(low)
                + " to " + NumberFormatter.formatSignificantDigits(high) + ")";
    }
}
