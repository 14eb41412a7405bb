package org.cliquebench.report.plot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.cliquebench.report.plot.ParameterResponse.formatLevels;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.cliquebench.analysis.Factor;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.RelativeGaps;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.report.plot.PointMarker.Symbol;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.MessageFormatter;

/** The response to a parameter that was sampled or tuned, with a point for each configuration. */
record SampledResponsePlot(ParameterResponse response, Factor factor, RelativeGaps gaps, boolean numericAxis) {
    /** The axis is logarithmic if the ratio of the maximum to the minimum parameter value exceeds this. */
    private static final double MAX_LINEAR_RATIO = 30;

    static Optional<Figure> createFigure(ParameterResponse response, SweepResults results) {
        List<GraphResults> graphs = results.groupTasksByGraph();
        Factor factor = response.factor();
        RelativeGaps gaps = RelativeGaps.of(response.design(), factor, graphs);
        boolean numericAxis =
                gaps.getConfigurations().stream().map(factor::getLevelIndex).allMatch(response::isNumericLevel);
        return gaps.getConfigurations().size() < 2
                ? Optional.empty()
                : Optional.of(new SampledResponsePlot(response, factor, gaps, numericAxis).toFigure(graphs.size()));
    }

    private Figure toFigure(int graphCount) {
        Map<String, List<LabeledConfiguration>> groups =
                gaps.getConfigurations().stream().collect(groupingBy(this::getSeriesLabel, TreeMap::new, toList()));
        List<SeriesStyle> styles =
                SeriesStyle.assignStyles(response.design().getSolver(), List.copyOf(groups.keySet()));
        List<PlotLayer> layers = new ArrayList<>();
        List<PlotLayer> trends = new ArrayList<>();
        for (SeriesStyle style : styles) {
            List<LabeledConfiguration> configurations = requireNonNull(groups.get(style.label()));
            Color color = ColorPalette.blendColors(style.color(), Color.WHITE, 0.45);
            for (LabeledConfiguration configuration : configurations) {
                SeriesStyle pointStyle =
                        SeriesStyle.ofTagged(configuration.label(), color).withMarker(style.marker());
                layers.add(PlotLayer.ofMarker(getX(configuration), gaps.getGap(configuration), pointStyle));
            }
            trends.addAll(createTrendLayers(
                    configurations, styles.size() > 1 ? style : SeriesStyle.of("", TextRenderer.TEXT_COLOR, 0)));
        }
        layers.addAll(trends);
        ChartAxis yAxis = ChartAxis.ofLinear(
                FigureFactory.GAP_LABEL, gaps.getConfigurations().stream().mapToDouble(gaps::getGap));
        ChartPanel panel = new ChartPanel(List.of(), createXAxis(), yAxis, layers);
        return response.toFigure(
                "A point for each configuration, over " + MessageFormatter.formatCount(graphCount, "graph")
                        + "; lower is better. "
                        + (factor.isCategorical() ? "A bar marks" : "A line joins")
                        + (response.dependents().isEmpty() ? " the mean of " : " the best of ")
                        + (factor.getBinCount() == factor.levels().size() ? "each value" : "each quarter of the values")
                        + ". The scatter is due to the other parameters and to sampling noise."
                        + FigureFactory.GAP_NOTE,
                new PanelGrid(List.of(panel), styles.size() > 1 ? styles : List.of()));
    }

    /**
     * Returns the series label of {@code configuration}: its level of the condition's parameter, or whether the
     * condition holds if there are more than {@link SeriesStyle#MAX_DISTINCT} levels.
     */
    private String getSeriesLabel(LabeledConfiguration configuration) {
        ParameterImportance.ParameterCondition condition = response.condition().orElse(null);
        if (condition == null) {
            return "";
        }
        Factor parent = response.findConditionFactor().orElseThrow();
        if (!parent.isActiveIn(configuration)) {
            return "no " + parent.name();
        }
        Object value = parent.levels().get(parent.getLevelIndex(configuration));
        if (parent.levels().size() <= SeriesStyle.MAX_DISTINCT) {
            return parent.name() + "=" + SolverKey.formatValue(value);
        }
        return condition.values().contains(value) ? condition.toString() : "any other " + parent.name();
    }

    private List<PlotLayer> createTrendLayers(List<LabeledConfiguration> configurations, SeriesStyle style) {
        List<DataPoint> connected = new ArrayList<>();
        List<DataPoint> isolated = new ArrayList<>();
        for (RelativeGaps.Bin bin : gaps.summarizeBins(configurations, this::getX)) {
            DataPoint point =
                    new DataPoint(bin.medianPosition(), response.dependents().isEmpty() ? bin.meanGap() : bin.minGap());
            (response.isNumericLevel(bin.level()) ? connected : isolated).add(point);
        }
        return List.of(
                PlotLayer.ofLine(connected, style),
                PlotLayer.ofMarkers(isolated, style.withMarker(new PointMarker(Symbol.HORIZONTAL_BAR, 12))));
    }

    private ChartAxis createXAxis() {
        if (!numericAxis) {
            return ChartAxis.ofCategories(response.getAxisLabel(), formatLevels(factor), PanelGrid.PANEL_WIDTH);
        }
        DoubleSummaryStatistics range =
                gaps.getConfigurations().stream().mapToDouble(this::getX).summaryStatistics();
        DoubleStream bounds = DoubleStream.of(range.getMin(), range.getMax());
        return range.getMin() > 0 && range.getMax() > MAX_LINEAR_RATIO * range.getMin()
                ? ChartAxis.ofLogarithmic(response.getAxisLabel(), bounds)
                : ChartAxis.ofLinear(response.getAxisLabel(), bounds);
    }

    private double getX(LabeledConfiguration configuration) {
        int level = factor.getLevelIndex(configuration);
        return numericAxis ? ((Number) factor.levels().get(level)).doubleValue() : level;
    }
}
