package org.cliquebench.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.SweepDesign;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.stats.Interval;

/** The fraction of variance that each parameter and pair of parameters explains, with its interval. */
final class ImportancePlot {
    private static final int MAX_BARS = 12;
    private static final int MIN_PANEL_WIDTH = 170;

    private ImportancePlot() {}

    static Optional<Figure> createFigure(List<SweepDesign> designs, List<ParameterImportance> allTerms) {
        List<String> solvers = designs.stream()
                .filter(SweepDesign::requiresAnova)
                .map(SweepDesign::family)
                .toList();
        List<ParameterImportance> terms = allTerms.stream()
                .filter(term -> solvers.contains(term.solver()))
                .filter(term -> term.share() >= 0.005 || term.parameters().size() == 1)
                .limit(MAX_BARS)
                .toList();
        if (terms.size() < 2 || terms.stream().allMatch(term -> term.share() == 0)) {
            return Optional.empty();
        }
        boolean singleSolver =
                terms.stream().map(ParameterImportance::solver).distinct().count() == 1;
        List<String> names = new ArrayList<>();
        List<PlotLayer> layers = new ArrayList<>();
        for (ParameterImportance term : terms) {
            int row = names.size();
            names.add((singleSolver ? "" : term.solver() + ": ") + String.join(" × ", term.parameters()));
            Color color = ColorPalette.getSolverColor(term.solver());
            layers.add(PlotLayer.ofBar(0, 100 * term.share(), row, SeriesStyle.ofSolidLine(color, 1)));
            Interval interval = term.shareInterval();
            if (interval != null) {
                SeriesStyle style = SeriesStyle.ofSolidLine(TextRenderer.TEXT_COLOR, 1);
                layers.addAll(PlotLayer.ofWhiskers(100 * interval.low(), 100 * interval.high(), row, style));
            }
        }
        List<String> title = singleSolver ? List.of(terms.getFirst().solver()) : List.of();
        ChartPanel panel = new ChartPanel(
                title, ChartAxis.ofPercentages("fraction of variance (%)"), ChartAxis.ofRows(names), layers);
        String caption =
                "The fraction of variance between a solver's configurations that each parameter and pair explains, on these graphs"
                        + (terms.stream().anyMatch(term -> term.shareInterval() != null)
                                ? ", with its 95% interval"
                                : "")
                        + ". It is 0 where the effect is not significant.";
        ChartSpec chart = PanelGrid.ofRows(List.of(panel), List.of(), MIN_PANEL_WIDTH);
        return Optional.of(new Figure("importance", "Parameter importance", caption, chart));
    }
}
