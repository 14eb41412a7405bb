package org.cliquebench.report.plot;

import static java.util.Comparator.comparingDouble;
import static org.cliquebench.report.plot.ParameterResponse.formatLevels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.Factor;
import org.cliquebench.analysis.FactorialGrid;
import org.cliquebench.analysis.ParameterEffect;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.report.plot.ChartSpec.HeatMap;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Estimate;
import org.cliquebench.util.MessageFormatter;

/** The figures of a grid sweep: the response to one parameter, and heat maps of two. */
final class GridPlots {
    private static final int MAX_HEAT_MAPS_PER_SOLVER = 3;
    private static final int MAX_HEAT_MAP_LEVELS = 32;
    private static final int MAX_CATEGORICAL_LEVELS = 16;
    private static final int AXIS_WIDTH = 55;
    /** The fraction of a level's width over which its series are offset, so that equal means do not overlap. */
    private static final double SERIES_SPREAD = 0.5;

    private GridPlots() {}

    /**
     * Plots {@code response}, with a series for each level of {@code seriesFactor}. The parameters of {@code grid} must
     * be that of {@code response}, then {@code seriesFactor}.
     */
    static Figure createResponseFigure(ParameterResponse response, FactorialGrid grid, Optional<Factor> seriesFactor) {
        List<String> seriesLabels = seriesFactor
                .map(other -> formatLevels(other).stream()
                        .map(level -> other.name() + "=" + level)
                        .toList())
                .orElse(List.of(grid.solver()));
        List<SeriesStyle> styles = SeriesStyle.assignStyles(grid.solver(), seriesLabels);
        List<TaskResults> tasks = FigureSelection.selectTasks(grid.tasks(), FigureSelection.MAX_PANELS - 1);
        List<ChartPanel> panels = new ArrayList<>();
        if (grid.tasks().size() > 1) {
            String title = "all " + grid.tasks().size() + " (lower is better)";
            panels.add(createPanel(response, styles, title, FigureFactory.GAP_LABEL, grid.estimateGaps(), ""));
        }
        for (TaskResults task : tasks) {
            panels.add(createPanel(
                    response,
                    styles,
                    task.getName(),
                    task.getObjectiveName(),
                    grid.estimateValues(task),
                    task.getName()));
        }
        Factor factor = response.factor();
        int minWidth = hasNumericAxis(factor) ? 0 : AXIS_WIDTH + ChartAxis.measureCategoryWidth(formatLevels(factor));
        List<SeriesStyle> legend = styles.stream()
                .filter(_ -> seriesFactor.isPresent())
                .map(style -> factor.isCategorical() ? style.withoutLine() : style)
                .toList();
        return response.toFigure(
                "Means with 95% intervals" + describeAveraging(grid) + "."
                        + FigureSelection.describeOmittedTasks(tasks, grid.tasks()),
                new PanelGrid(panels, legend, Math.max(PanelGrid.PANEL_WIDTH, minWidth), PanelGrid.PANEL_HEIGHT));
    }

    /**
     * Returns, for each solver, heat maps of the parameter pairs that form a grid and have the largest {@code effects}.
     */
    static List<Figure> createHeatMaps(SweepResults results, List<ParameterEffect> effects) {
        List<Figure> figures = new ArrayList<>();
        for (String solver :
                effects.stream().map(ParameterEffect::solver).distinct().toList()) {
            List<String> parameters = effects.stream()
                    .filter(effect -> effect.solver().equals(solver))
                    .sorted(comparingDouble(ParameterEffect::spreadPercent).reversed())
                    .map(ParameterEffect::parameter)
                    .toList();
            parameters.stream()
                    .flatMap(second -> parameters.stream()
                            .limit(parameters.indexOf(second))
                            .map(first -> Stream.of(first, second).sorted().toList()))
                    .flatMap(pair -> FactorialGrid.of(results, solver, pair).stream())
                    .filter(grid -> IntStream.of(0, 1)
                            .allMatch(i -> createAxis(grid, i).names().size() <= MAX_HEAT_MAP_LEVELS))
                    .limit(MAX_HEAT_MAPS_PER_SOLVER)
                    .forEach(grid -> figures.add(createHeatMap(grid)));
        }
        return figures;
    }

    private static Figure createHeatMap(FactorialGrid grid) {
        List<OptionalDouble> gaps = grid.estimateGaps().stream()
                .map(gap -> OptionalDouble.of(gap.mean()))
                .toList();
        return new Figure(
                "heatmap-" + grid.solver() + "-" + String.join("-", grid.parameters()),
                grid.solver() + ": " + String.join(" against ", grid.parameters()),
                "The mean gap on " + MessageFormatter.formatCount(grid.tasks().size(), "instance")
                        + describeAveraging(grid) + "; lighter is better." + FigureFactory.GAP_NOTE,
                new HeatMap(createAxis(grid, 0), createAxis(grid, 1), FigureFactory.GAP_LABEL, gaps));
    }

    private static ChartAxis createAxis(FactorialGrid grid, int parameterIndex) {
        Stream<String> names = grid.levels().stream().map(level -> SolverKey.formatValue(level.get(parameterIndex)));
        return ChartAxis.ofRows(names.distinct().toList())
                .withLabel(grid.parameters().get(parameterIndex));
    }

    /** Returns a panel of {@code estimates}, which must be ordered by level, then by series. */
    private static ChartPanel createPanel(
            ParameterResponse response,
            List<SeriesStyle> styles,
            String title,
            String yLabel,
            List<Estimate> estimates,
            String instance) {
        Factor factor = response.factor();
        boolean numericAxis = hasNumericAxis(factor);
        List<PlotLayer> layers = new ArrayList<>();
        for (int series = 0; series < styles.size(); series++) {
            double offset = SERIES_SPREAD * ((series + 0.5) / styles.size() - 0.5);
            List<DataPoint> points = new ArrayList<>();
            List<DataPoint> connected = new ArrayList<>();
            for (int level = 0; level < factor.levels().size(); level++) {
                double x = numericAxis ? ((Number) factor.levels().get(level)).doubleValue() : level + offset;
                points.add(DataPoint.of(x, estimates.get(level * styles.size() + series)));
                if (response.isNumericLevel(level)) {
                    connected.add(points.getLast());
                }
            }
            layers.add(PlotLayer.ofLine(connected, styles.get(series)));
            layers.add(PlotLayer.ofErrorBars(points, styles.get(series)));
        }
        ChartAxis xAxis = numericAxis
                ? ChartAxis.ofLinear(
                        response.getAxisLabel(),
                        DataPoint.streamXValues(layers.getLast().points()))
                : ChartAxis.ofCategories(
                        response.getAxisLabel(), formatLevels(factor), ChartDrawing.PAGE_WIDTH - AXIS_WIDTH);
        ChartAxis yAxis = ChartAxis.ofLinear(
                yLabel, layers.stream().map(PlotLayer::points).flatMapToDouble(DataPoint::streamYBounds));
        return new ChartPanel(List.of(title), xAxis, yAxis, layers, instance);
    }

    /**
     * Returns whether {@code factor} has more than {@link #MAX_CATEGORICAL_LEVELS} levels, all numeric. Fewer are
     * spaced evenly, since levels such as 0, 0.01, 0.1 fit neither a linear nor a logarithmic scale.
     */
    private static boolean hasNumericAxis(Factor factor) {
        return factor.levels().size() > MAX_CATEGORICAL_LEVELS
                && factor.levels().stream().allMatch(Number.class::isInstance);
    }

    private static String describeAveraging(FactorialGrid grid) {
        return grid.getContextCount() == 1
                ? ""
                : ", averaged over " + grid.getContextCount() + " settings of the other parameters";
    }
}
