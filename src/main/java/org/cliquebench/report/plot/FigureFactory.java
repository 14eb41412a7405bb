package org.cliquebench.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.SweepDesign;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.report.plot.ChartSpec.HeatMap;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;

/** Creates the figures of a report for the swept variables. The figure count is independent of the instance count. */
public final class FigureFactory {
    static final String GAP_LABEL = "mean gap (%)";
    static final String GAP_NOTE =
            " The gap is to the best-known value, or to the best found here where none is known. A run with no answer counts as 100%.";

    private static final int MAX_OVERVIEW_ROWS = 40;
    private static final int MAX_OVERVIEW_COLUMNS = 10;
    private static final int MAX_RESPONSES_PER_SOLVER = 8;

    private FigureFactory() {}

    /** Returns the figures of {@code results}. The first illustrates the headline finding. */
    public static List<Figure> createFigures(SweepResults results, SweepStatistics statistics) {
        if (results.listMeasuredTasks().isEmpty()) {
            return List.of();
        }
        FigureSelection selection = FigureSelection.of(results, statistics.highlights());
        Optional<Leaderboard> overall = statistics.leaderboards().overall();
        List<Figure> figures = new ArrayList<>();
        overall.flatMap(board -> ContrastPlot.createFigure(board, selection)).ifPresent(figures::add);
        CostPlot.createFigure(statistics.costs(), selection).ifPresent(figures::add);
        figures.addAll(GrowthPlot.createFigures(statistics.growth(), selection));
        int overviewIndex = figures.size();
        if (results.listMeasuredTasks().size() > 1) {
            figures.add(createOverviewFigure(selection));
        }
        figures.add(BoxPlot.createFigure(selection));
        boolean singleSolver = results.configurations().stream()
                        .map(LabeledConfiguration::getFamily)
                        .distinct()
                        .count()
                == 1;
        figures.addAll(singleSolver ? overviewIndex : figures.size(), createParameterFigures(results, statistics));
        overall.flatMap(board -> ScatterPlot.createFigure(board, selection)).ifPresent(figures::add);
        ProgressPlots.createConvergenceFigure(selection).ifPresent(figures::add);
        ProgressPlots.createGenerationsFigure(selection).ifPresent(figures::add);
        TimePlots.createTargetsReachedFigure(selection).ifPresent(figures::add);
        TimePlots.createTimeToTargetFigure(selection).ifPresent(figures::add);
        TimePlots.createPerformanceProfile(selection).ifPresent(figures::add);
        overall.filter(board -> board.graphs().size() > 1 && board.entries().size() > 1)
                .ifPresent(board -> figures.add(RankPlot.createFigure(board, selection)));
        return figures;
    }

    /** Returns the response plots in order of importance, then the importance plot and the heat maps. */
    private static List<Figure> createParameterFigures(SweepResults results, SweepStatistics statistics) {
        List<Figure> figures = new ArrayList<>();
        List<SweepDesign> designs = SweepDesign.of(results);
        for (SweepDesign design : designs) {
            ParameterResponse.streamResponses(design, statistics.parameterImportance())
                    .limit(MAX_RESPONSES_PER_SOLVER)
                    .forEach(response -> response.createFigure(results).ifPresent(figures::add));
        }
        ImportancePlot.createFigure(designs, statistics.parameterImportance()).ifPresent(figures::add);
        figures.addAll(GridPlots.createHeatMaps(results, statistics.parameterEffects()));
        return figures;
    }

    private static Figure createOverviewFigure(FigureSelection selection) {
        List<TaskResults> allTasks = selection.results().listMeasuredTasks();
        List<TaskResults> tasks = FigureSelection.selectTasks(allTasks, MAX_OVERVIEW_ROWS);
        List<LabeledConfiguration> configurations = selection.rows();
        ChartAxis instanceAxis = ChartAxis.ofRows(
                        tasks.stream().map(TaskResults::getName).toList())
                .withLabel("instance");
        ChartAxis configurationAxis =
                ChartAxis.ofRows(selection.getShortLabels(configurations)).withLabel("configuration");
        boolean transposed = tasks.size() > MAX_OVERVIEW_COLUMNS;
        Stream<Optional<GapSample>> gaps = transposed
                ? tasks.stream()
                        .flatMap(task -> configurations.stream().map(configuration -> task.getGaps(configuration)))
                : configurations.stream()
                        .flatMap(configuration -> tasks.stream().map(task -> task.getGaps(configuration)));
        List<OptionalDouble> means = gaps.map(
                        cell -> cell.stream().mapToDouble(GapSample::mean).findFirst())
                .toList();
        ChartSpec chart = transposed
                ? new HeatMap(instanceAxis, configurationAxis, GAP_LABEL, means)
                : new HeatMap(configurationAxis, instanceAxis, GAP_LABEL, means);
        String caption = "Each configuration on each instance; lighter is better." + GAP_NOTE
                + selection.describeOmittedConfigurations(configurations)
                + FigureSelection.describeOmittedTasks(tasks, allTasks);
        return new Figure("overview", "Overview", caption, chart).withLabelKey(configurations, selection.labels());
    }
}
