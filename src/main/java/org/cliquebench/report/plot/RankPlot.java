package org.cliquebench.report.plot;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.util.NumberFormatter;

/** Mean ranks over the graphs, with markers for whether each contrast generalizes to other graphs. */
final class RankPlot {
    private static final int MIN_PANEL_WIDTH = 200;

    private RankPlot() {}

    static Figure createFigure(Leaderboard board, FigureSelection selection) {
        Map<String, ContrastMarker> markersByLabel = new HashMap<>();
        markersByLabel.put(board.reference().label(), ContrastMarker.ofReference(board));
        board.listPrimaryContrasts()
                .forEach(contrast ->
                        markersByLabel.putIfAbsent(contrast.second(), ContrastMarker.ofOtherGraphs(contrast)));
        List<Double> ranks = board.computeMeanRanks();
        List<String> names = new ArrayList<>();
        List<ContrastMarker> markers = new ArrayList<>();
        List<PlotLayer> layers = new ArrayList<>();
        for (int index : IntStream.range(0, ranks.size())
                .boxed()
                .sorted(comparingDouble(ranks::get))
                .toList()) {
            LabeledConfiguration configuration = board.entries().get(index).configuration();
            if (selection.rows().contains(configuration)) {
                markers.add(markersByLabel.getOrDefault(configuration.label(), ContrastMarker.UNTESTED));
                layers.add(PlotLayer.ofMarker(
                        ranks.get(index),
                        names.size(),
                        markers.getLast().toStyle(selection.getRowColor(configuration))));
                names.add(selection.labels().shortenLabel(configuration.label()) + " ("
                        + NumberFormatter.formatMean(ranks.get(index)) + ")");
            }
        }
        ChartAxis xAxis = ChartAxis.ofLinear(
                "mean rank over " + board.graphs().size() + " graphs", DoubleStream.of(1, ranks.size()), true);
        List<ChartPanel> panels = List.of(new ChartPanel(List.of(), xAxis, ChartAxis.ofRows(names), layers));
        List<SeriesStyle> legend = ContrastMarker.createLegend(markers.stream()).stream()
                .map(SeriesStyle::withoutLine)
                .toList();
        String caption = "On each graph, the lowest mean gap has rank 1. A marker says whether the difference from the "
                + ContrastMarker.ofReference(board).label + " can be expected on other graphs like these."
                + (board.timeContrasts().isEmpty()
                        ? ""
                        : " Where the leaderboard gives a ratio, that is a difference in " + board.getSpeedName() + ".")
                + selection.describeOmittedConfigurations(selection.rows());
        return new Figure(
                        "critical-difference", "Mean ranks", caption, PanelGrid.ofRows(panels, legend, MIN_PANEL_WIDTH))
                .withLabelKey(selection.rows(), selection.labels());
    }
}
