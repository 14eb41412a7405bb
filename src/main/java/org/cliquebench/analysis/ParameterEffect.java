package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.results.SweepResults;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.HolmCorrection;
import org.cliquebench.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The marginal effect of one swept parameter, averaged over the other parameters.
 *
 * @param contexts the number of combinations of the other parameters that are averaged
 * @param spreadPercent the maximum mean gap of a level minus the minimum
 * @param p the p-value of the parameter's {@link ParameterImportance}
 * @param adjustedP {@code p} corrected for all tests of the report
 */
public record ParameterEffect(
        @JsonIgnore FactorialGrid grid,
        String solver,
        String parameter,
        int contexts,
        List<Level> levels,
        double spreadPercent,
        double p,
        double adjustedP,
        boolean significant,
        List<InstanceEffect> byInstance) {

    /** One {@code value} of the parameter, and its mean gap over all instances. */
    public record Level(
            Object value, double meanGapPercent, @Nullable Interval interval) {}

    /** The mean objective value on {@code task} at each parameter level, in level order. */
    public record InstanceEffect(@JsonUnwrapped TaskKey task, List<Estimate> levels) {}

    /** One effect for each parameter whose values form a {@link FactorialGrid}. */
    static List<ParameterEffect> of(
            SweepResults results, List<SweepDesign> designs, List<ParameterImportance> importance) {
        Map<List<Object>, ParameterImportance> tests =
                importance.stream().collect(toMap(term -> List.of(term.solver(), term.parameters()), term -> term));
        return designs.stream()
                .flatMap(design -> design.factors().stream()
                        .flatMap(factor -> FactorialGrid.of(results, design.family(), List.of(factor.name())).stream()))
                .map(grid -> {
                    ParameterImportance test = requireNonNull(tests.get(List.of(grid.solver(), grid.parameters())));
                    return of(grid, requireNonNullElse(test.p(), 1.0), requireNonNullElse(test.reportP(), 1.0));
                })
                .toList();
    }

    private static ParameterEffect of(FactorialGrid grid, double p, double adjustedP) {
        List<Estimate> gaps = grid.estimateGaps();
        DoubleSummaryStatistics range =
                gaps.stream().mapToDouble(Estimate::mean).summaryStatistics();
        return new ParameterEffect(
                grid,
                grid.solver(),
                grid.parameters().get(0),
                grid.getContextCount(),
                IntStream.range(0, gaps.size())
                        .mapToObj(i -> new Level(
                                grid.levels().get(i).get(0),
                                gaps.get(i).mean(),
                                gaps.get(i).interval()))
                        .toList(),
                range.getMax() - range.getMin(),
                p,
                adjustedP,
                adjustedP < HolmCorrection.SIGNIFICANCE_LEVEL,
                grid.tasks().stream()
                        .map(task -> new InstanceEffect(task.getKey(), grid.estimateValues(task)))
                        .toList());
    }
}
