package org.cliquebench.report.plot;

import static java.util.stream.Collectors.toMap;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.analysis.ConfigurationSelector;
import org.cliquebench.analysis.ConvergenceSampler;
import org.cliquebench.analysis.Factor;
import org.cliquebench.analysis.SweepDesign;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/**
 * The data of the page's interactive chart: each configuration's mean best-so-far gap on each instance.
 *
 * @param positions in steps or seconds, evenly spaced on a logarithmic axis
 * @param gaps by instance, configuration and position; empty where the configuration was not run
 */
public record ProgressChartData(
        String axis,
        List<Double> positions,
        List<String> instances,
        List<Series> configurations,
        List<List<List<Float>>> gaps) {
    private static final int POSITION_COUNT = 24;

    /** The series of one configuration. {@code colour} is null unless the configuration is highlighted. */
    public record Series(
            String label,
            String solver,
            Map<String, String> parameters,
            @Nullable String colour) {}

    public static ProgressChartData of(SweepResults results, ConfigurationSelector highlights) {
        List<TaskResults> tasks = results.listMeasuredTasks();
        boolean bySteps =
                ConvergenceSampler.isStepBased(results.tasks().getFirst().getBudget(), results.configurations());
        List<ResultCell> cells = tasks.stream()
                .flatMap(task -> task.listMeasuredCells().stream())
                .toList();
        ConvergenceSampler convergence =
                new ConvergenceSampler(bySteps, ProgressPlots.computeMinPosition(cells, bySteps));
        List<Double> positions = convergence.selectPositions(cells, POSITION_COUNT);
        FigureSelection selection = FigureSelection.of(results, highlights);
        Map<String, List<Factor>> factors =
                SweepDesign.of(results).stream().collect(toMap(SweepDesign::family, SweepDesign::factors));
        return new ProgressChartData(
                bySteps ? "steps" : "time (s)",
                positions,
                tasks.stream()
                        .map(task -> NumberFormatter.toSingleLine(task.getName()))
                        .toList(),
                results.configurations().stream()
                        .map(configuration -> createSeries(
                                configuration, factors.getOrDefault(configuration.getFamily(), List.of()), selection))
                        .toList(),
                tasks.stream()
                        .map(task -> results.configurations().stream()
                                .map(configuration -> convergence.computeMeanGaps(task, configuration, positions))
                                .toList())
                        .toList());
    }

    private static Series createSeries(
            LabeledConfiguration configuration, List<Factor> factors, FigureSelection selection) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Factor factor : factors) {
            parameters.put(
                    factor.name(),
                    SolverKey.formatValue(configuration.key().parameters().getOrDefault(factor.name(), "none")));
        }
        String color = selection.isHighlighted(configuration)
                ? "#"
                        + HexFormat.of()
                                .toHexDigits(
                                        selection
                                                .getStyle(configuration)
                                                .color()
                                                .getRGB(),
                                        6)
                : null;
        return new Series(
                NumberFormatter.toSingleLine(configuration.label()), configuration.getFamily(), parameters, color);
    }
}
