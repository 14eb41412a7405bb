package org.cliquebench.report.plot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cliquebench.analysis.TargetTimes;
import org.cliquebench.analysis.TargetTimes.Distribution;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.MessageFormatter;

/** Time-to-target distributions and performance profiles. */
final class TimePlots {
    private static final String TARGET_NOTE =
            " The target is the best-known value, or the best found here if no run reached that.";

    private TimePlots() {}

    /** Plots the distribution of the times to 5 targets, over the instances run by all configurations. */
    static Optional<Figure> createTargetsReachedFigure(FigureSelection selection) {
        List<TaskResults> tasks = selection
                .results()
                .findGraphsRunByAll(selection.results().configurations())
                .stream()
                .flatMap(graph -> graph.tasks().stream())
                .toList();
        Map<LabeledConfiguration, Distribution> times = new LinkedHashMap<>();
        selection
                .styles()
                .keySet()
                .forEach(configuration ->
                        times.put(configuration, TargetTimes.computeTimesToTargets(tasks, configuration)));
        String caption = "The percentage of all runs' targets that had been reached by each time, on "
                + MessageFormatter.formatCount(tasks.size(), "instance")
                + ". Each has five targets: the best value, and values within 1%, 2%, 5% and 10% of it. The best value is the best-known one, or the best found here if no run reached that.";
        List<ChartPanel> panels = createTimePanel(selection, List.of(), "(graph, target) pairs reached (%)", times, "")
                .toList();
        return selection.createLineFigure("targets-reached", "Targets reached over time", caption, panels);
    }

    static Optional<Figure> createTimeToTargetFigure(FigureSelection selection) {
        List<ChartPanel> panels = new ArrayList<>();
        for (TaskResults task : selection.tasks()) {
            Map<LabeledConfiguration, Distribution> times = new LinkedHashMap<>();
            selection
                    .getCells(task)
                    .forEach(cell -> times.put(cell.configuration(), TargetTimes.computeTimesToTarget(task, cell)));
            List<String> title = List.of(
                    task.getName() + ", target " + task.getReachedTarget().toPlainString());
            createTimePanel(selection, title, "runs at the target (%)", times, task.getName())
                    .forEach(panels::add);
        }
        String caption = "The percentage of all runs that had reached the target by each time." + TARGET_NOTE
                + selection.describeOmittedTasks();
        return selection.createLineFigure("time-to-target", "Time to target", caption, panels);
    }

    /** Plots Dolan and Moré's performance profile, over the instances run by all configurations. */
    static Optional<Figure> createPerformanceProfile(FigureSelection selection) {
        int configurationCount = selection.results().configurations().size();
        List<TaskResults> tasks = selection.results().listMeasuredTasks().stream()
                .filter(task -> task.getCells().size() == configurationCount)
                .toList();
        if (tasks.size() < 2 || configurationCount < 2) {
            return Optional.empty();
        }
        Map<LabeledConfiguration, Distribution> ratios = TargetTimes.computeRatiosToFastest(tasks);
        ChartAxis xAxis = ChartAxis.ofLogarithmic(
                "expected time to target / the fastest's",
                DoubleStream.concat(DoubleStream.of(1), streamValues(ratios)));
        ChartPanel panel = new ChartPanel(
                List.of(), xAxis, ChartAxis.ofPercentages("instances (%)"), createCurves(selection, ratios, xAxis));
        String caption = "The percentage of the " + tasks.size()
                + " instances on which a configuration is within each factor of the fastest; higher is better. A time counts as at least 0.1 ms, or as a hundredth of the instance's longest if that is less."
                + TARGET_NOTE;
        return selection.createLineFigure("performance-profile", "Performance profile", caption, List.of(panel));
    }

    /** Returns one panel, or none if {@code times} has no values. */
    private static Stream<ChartPanel> createTimePanel(
            FigureSelection selection,
            List<String> title,
            String yLabel,
            Map<LabeledConfiguration, Distribution> times,
            String instance) {
        if (streamValues(times).findAny().isEmpty()) {
            return Stream.empty();
        }
        ChartAxis xAxis = ChartAxis.ofSeconds("time (s)", streamValues(times));
        return Stream.of(new ChartPanel(
                title, xAxis, ChartAxis.ofPercentages(yLabel), createCurves(selection, times, xAxis), instance));
    }

    private static DoubleStream streamValues(Map<LabeledConfiguration, Distribution> distributions) {
        return distributions.values().stream().flatMapToDouble(Distribution::streamValues);
    }

    /** Returns the CDF of each of {@code distributions}. Values are clamped to the range of {@code xAxis}. */
    private static List<PlotLayer> createCurves(
            FigureSelection selection, Map<LabeledConfiguration, Distribution> distributions, ChartAxis xAxis) {
        List<PlotLayer> layers = new ArrayList<>();
        for (LabeledConfiguration configuration : selection.styles().keySet().stream()
                .filter(distributions::containsKey)
                .toList()) {
            Distribution distribution = requireNonNull(distributions.get(configuration));
            double[] values = distribution.streamValues().toArray();
            List<DataPoint> points = new ArrayList<>(List.of(new DataPoint(xAxis.lower(), 0)));
            // Downsamples values to at most 200 points, or 30 for a background line, with no visible difference.
            int stride = values.length / (selection.isHighlighted(configuration) ? 200 : 30) + 1;
            for (int i = (values.length - 1) % stride; i >= 0 && i < values.length; i += stride) {
                points.add(new DataPoint(xAxis.clampValue(values[i]), distribution.toPercentage(i + 1)));
            }
            points.add(new DataPoint(xAxis.upper(), distribution.toPercentage(values.length)));
            layers.addAll(selection.createCurve(configuration, DataPoint.toSteps(points)));
        }
        return layers;
    }
}
