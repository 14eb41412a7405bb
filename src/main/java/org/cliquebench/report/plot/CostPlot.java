package org.cliquebench.report.plot;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.CostEstimate;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.MessageFormatter;

/** Each configuration's mean gap against the time that JMH measured, with the Pareto front. */
final class CostPlot {
    private static final double MILLIS_PER_SECOND = 1e3;
    private static final Color DOMINATED_COLOR = new Color(0xa8a8a8);

    private CostPlot() {}

    static Optional<Figure> createFigure(List<CostEstimate> allCosts, FigureSelection selection) {
        List<CostEstimate> costs =
                allCosts.stream().filter(cost -> cost.task() == null).toList();
        if (costs.size() < 2) {
            return Optional.empty();
        }
        List<CostEstimate> front = costs.stream()
                .filter(cost -> cost.front() == CostEstimate.ParetoStatus.YES)
                .toList();
        Map<String, LabeledConfiguration> configurationsByLabel = new HashMap<>();
        selection
                .results()
                .configurations()
                .forEach(configuration -> configurationsByLabel.putIfAbsent(configuration.label(), configuration));
        // The labeled configurations are evenly spaced along the front, and include both of its ends.
        int labeledCount = Math.min(SeriesStyle.MAX_DISTINCT, front.size());
        List<LabeledConfiguration> labeled = IntStream.range(0, labeledCount)
                .mapToObj(i -> front.get(i * (front.size() - 1) / Math.max(1, labeledCount - 1)))
                .map(cost -> requireNonNull(configurationsByLabel.get(cost.label())))
                .toList();
        Map<LabeledConfiguration, SeriesStyle> styles = SeriesStyle.assignStyles(labeled, selection.labels());
        ChartAxis xAxis = ChartAxis.ofLogarithmic("time of a run (ms)", DataPoint.streamXValues(toPoints(costs)));
        List<PlotLayer> layers = new ArrayList<>();
        layers.add(PlotLayer.ofLine(DataPoint.toSteps(toPoints(front)), SeriesStyle.ofBackground("Pareto front")));
        for (CostEstimate cost :
                costs.stream().sorted(comparing(CostEstimate::front).reversed()).toList()) {
            Color color = cost.front() == CostEstimate.ParetoStatus.YES ? Color.BLACK : DOMINATED_COLOR;
            SeriesStyle style = styles.getOrDefault(
                    configurationsByLabel.get(cost.label()), SeriesStyle.ofTagged(cost.label(), color));
            Interval interval = cost.seconds().interval();
            if (interval != null) {
                List<DataPoint> bounds = Stream.of(interval.low(), interval.high())
                        .map(seconds ->
                                new DataPoint(xAxis.clampValue(MILLIS_PER_SECOND * seconds), cost.meanGapPercent()))
                        .toList();
                layers.add(PlotLayer.ofLine(bounds, SeriesStyle.of("", style.color(), 0)));
            }
            layers.add(PlotLayer.ofMarkers(toPoints(List.of(cost)), style));
        }
        List<SeriesStyle> legend = new ArrayList<>(styles.values());
        if (front.size() > labeledCount) {
            legend.add(SeriesStyle.ofTagged("other Pareto-optimal", Color.BLACK));
        }
        if (front.size() < costs.size()) {
            legend.add(SeriesStyle.ofTagged("dominated", DOMINATED_COLOR));
        }
        ChartAxis yAxis =
                ChartAxis.ofLinear(FigureFactory.GAP_LABEL, costs.stream().mapToDouble(CostEstimate::meanGapPercent));
        String caption =
                "Means over " + MessageFormatter.formatCount(costs.getFirst().instances(), "instance")
                        + ", with the 95% intervals of JMH's times. The line is the Pareto front of gap and time."
                        + FigureFactory.GAP_NOTE;
        ChartSpec chart = new PanelGrid(List.of(new ChartPanel(List.of(), xAxis, yAxis, layers)), legend);
        return Optional.of(
                new Figure("cost", "Quality against cost", caption, chart).withLabelKey(labeled, selection.labels()));
    }

    private static List<DataPoint> toPoints(List<CostEstimate> costs) {
        return costs.stream()
                .map(cost -> new DataPoint(MILLIS_PER_SECOND * cost.seconds().mean(), cost.meanGapPercent()))
                .toList();
    }
}
