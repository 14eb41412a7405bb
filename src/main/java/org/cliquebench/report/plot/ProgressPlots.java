package org.cliquebench.report.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.analysis.ConvergenceSampler;
import org.cliquebench.report.plot.ChartSpec.PanelGrid;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.results.TaskResults;
import org.cliquebench.solver.GenerationStatistics;

/** The progress of runs: the best value over time, and a population's fitness by generation. */
final class ProgressPlots {
    private static final int MAX_GENERATION_PANELS = 8;
    private static final int MAX_GENERATION_POINTS = 500;
    private static final List<String> FITNESS_LABELS = List.of("maximum", "mean", "minimum");
    private static final List<ToDoubleFunction<GenerationStatistics>> FITNESS_MEASURES =
            List.of(GenerationStatistics::max, GenerationStatistics::mean, GenerationStatistics::min);

    private ProgressPlots() {}

    static Optional<Figure> createConvergenceFigure(FigureSelection selection) {
        List<ChartPanel> panels = new ArrayList<>();
        for (TaskResults task : selection.tasks()) {
            List<ResultCell> cells = selection.getCells(task).stream()
                    .filter(cell -> !cell.runs().isEmpty())
                    .toList();
            if (!cells.isEmpty()) {
                panels.add(createConvergencePanel(task, cells, selection));
            }
        }
        String caption =
                "The median of the best value so far, in a band between the quartiles. A run that has ended keeps its last value, and one with no answer yet ranks last.";
        return selection.createLineFigure(
                "convergence", "Convergence", caption + selection.describeOmittedTasks(), panels);
    }

    static Optional<Figure> createGenerationsFigure(FigureSelection selection) {
        List<ChartPanel> panels = new ArrayList<>();
        List<LabeledConfiguration> configurations = new ArrayList<>();
        int recordedCount = 0;
        for (TaskResults task : selection.results().tasks()) {
            for (ResultCell cell : task.listMeasuredCells()) {
                if (!cell.meanGenerations().isEmpty() && ++recordedCount <= MAX_GENERATION_PANELS) {
                    panels.add(createGenerationsPanel(task, cell, selection.labels()));
                    configurations.add(cell.configuration());
                }
            }
        }
        if (panels.isEmpty()) {
            return Optional.empty();
        }
        String caption =
                "The population's maximum, mean and minimum, each averaged over the runs, up to the last generation that all of them finished."
                        + (recordedCount > panels.size()
                                ? " Of " + recordedCount + " recorded cells, the first " + panels.size() + " are shown."
                                : "");
        ChartSpec chart = new PanelGrid(
                panels,
                createFitnessStyles(TextRenderer.TEXT_COLOR),
                ChartDrawing.COLUMN_WIDTH,
                PanelGrid.PANEL_HEIGHT);
        Figure figure = new Figure("generations", "Fitness by generation", caption, chart);
        return Optional.of(figure.withLabelKey(configurations, selection.labels()));
    }

    /**
     * Returns the lower axis bound: 1 if {@code bySteps}, else the minimum non-negligible time in {@code cells}, less
     * the axis padding.
     */
    static double computeMinPosition(List<ResultCell> cells, boolean bySteps) {
        DoubleStream seconds = cells.stream()
                .flatMap(cell -> cell.runs().stream())
                .flatMapToDouble(run -> DoubleStream.concat(
                        IntStream.range(0, run.trace().getSize()).mapToDouble(run.trace()::getSeconds),
                        DoubleStream.of(run.seconds())));
        return bySteps ? 1 : ChartAxis.ofSeconds("", seconds).lower();
    }

    private static ChartPanel createConvergencePanel(
            TaskResults task, List<ResultCell> cells, FigureSelection selection) {
        boolean bySteps =
                ConvergenceSampler.isStepBased(task.getBudget(), task.getCells().keySet());
        double failureValue = ConvergenceSampler.computeFailureValue(
                task,
                cells,
                run -> DoubleStream.of(
                        run.trace().getValue(0).doubleValue(), run.value().doubleValue()));
        ConvergenceSampler convergence = new ConvergenceSampler(bySteps, computeMinPosition(cells, bySteps));
        List<List<DataPoint>> curves = new ArrayList<>();
        List<PlotLayer> layers = new ArrayList<>();
        for (ResultCell cell : cells) {
            curves.add(DataPoint.toSteps(convergence.computeQuartileCurve(cell, failureValue).stream()
                    .map(sample -> new DataPoint(sample.position(), sample.median(), sample.q1(), sample.q3()))
                    .toList()));
            if (selection.isHighlighted(cell.configuration())) {
                layers.add(new PlotLayer(
                        PlotLayer.Geometry.BAND, curves.getLast(), selection.getStyle(cell.configuration())));
            }
            layers.addAll(selection.createCurve(cell.configuration(), curves.getLast()));
        }
        DoubleSummaryStatistics range =
                curves.stream().flatMapToDouble(DataPoint::streamXValues).summaryStatistics();
        // yAxis ignores values before warmUpEnd (20% of xAxis), which are poor and would compress the later ones.
        double warmUpEnd = range.getMin() * Math.pow(range.getMax() / range.getMin(), 0.2);
        DoubleStream.Builder values =
                DoubleStream.builder().add(task.getBestFoundValue().doubleValue());
        for (List<DataPoint> curve : curves) {
            double minX = Math.min(warmUpEnd, curve.getLast().x());
            curve.stream().filter(point -> point.x() >= minX).forEach(point -> values.add(point.y()));
        }
        ChartAxis xAxis = ChartAxis.ofLogarithmic(
                bySteps ? "steps" : "time (s)", DoubleStream.of(range.getMin(), range.getMax()));
        ChartAxis yAxis = ChartAxis.ofLinear(
                task.getObjectiveName(), values.build(), !task.getMetadata().weighted());
        return new ChartPanel(List.of(task.getName()), xAxis, yAxis, layers, task.getName());
    }

    private static ChartPanel createGenerationsPanel(TaskResults task, ResultCell cell, ShortLabels labels) {
        List<GenerationStatistics> generations = cell.meanGenerations();
        int stride = generations.size() / MAX_GENERATION_POINTS + 1;
        List<SeriesStyle> styles = createFitnessStyles(
                ColorPalette.getSolverColor(cell.configuration().getSolver()));
        List<PlotLayer> layers = new ArrayList<>();
        for (ToDoubleFunction<GenerationStatistics> measure : FITNESS_MEASURES) {
            List<DataPoint> points = IntStream.iterate(0, i -> i < generations.size(), i -> i + stride)
                    .mapToObj(i -> new DataPoint(i, measure.applyAsDouble(generations.get(i))))
                    .toList();
            layers.add(PlotLayer.ofLine(points, styles.get(layers.size())));
        }
        // All the panels of an instance share one vertical range, so that they are comparable.
        DoubleStream fitness = task.listMeasuredCells().stream()
                .flatMap(other -> other.meanGenerations().stream())
                .flatMapToDouble(generation -> DoubleStream.of(generation.min(), generation.max()));
        return new ChartPanel(
                List.of(task.getName(), labels.shortenLabel(cell.configuration().label())),
                ChartAxis.ofLinear("generation", DoubleStream.of(0, generations.size() - 1), true),
                ChartAxis.ofLinear(task.getMetadata().weighted() ? "fitness (weight)" : "fitness (vertices)", fitness),
                layers);
    }

    private static List<SeriesStyle> createFitnessStyles(Color color) {
        return IntStream.range(0, FITNESS_LABELS.size())
                .mapToObj(i -> SeriesStyle.of(FITNESS_LABELS.get(i), color, i).withMarker(PointMarker.NONE))
                .toList();
    }
}
