package org.cliquebench.report.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.analysis.Factor;
import org.cliquebench.analysis.FactorialGrid;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.SweepDesign;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.SweepResults;

/**
 * A parameter to plot, with the parameters that it must not be averaged over: the mean over a parameter that has an
 * effect under only one strategy can make the best strategy appear the worst.
 *
 * @param condition the values of another parameter under which alone {@code factor} has an effect
 * @param dependents the parameters that have an effect only under some values of {@code factor}
 */
record ParameterResponse(
        SweepDesign design,
        Factor factor,
        Optional<ParameterImportance.ParameterCondition> condition,
        List<Factor> dependents) {
    /** Returns a response for each parameter of {@code design}, in the order of {@code importance}. */
    static Stream<ParameterResponse> streamResponses(SweepDesign design, List<ParameterImportance> importance) {
        List<ParameterImportance> terms = importance.stream()
                .filter(term -> term.solver().equals(design.family())
                        && term.parameters().size() == 1)
                .toList();
        return terms.stream().map(term -> {
            String name = term.parameters().getFirst();
            List<Factor> dependents = terms.stream()
                    .filter(other -> other.onlyUnder() != null
                            && other.onlyUnder().parameter().equals(name))
                    .map(other -> findFactor(design, other.parameters().getFirst()))
                    .toList();
            return new ParameterResponse(
                    design, findFactor(design, name), Optional.ofNullable(term.onlyUnder()), dependents);
        });
    }

    /** Plots the means of {@code results} if the parameters form a complete grid, else a point per configuration. */
    Optional<Figure> createFigure(SweepResults results) {
        List<Factor> seriesFactors = Stream.concat(findConditionFactor().stream(), dependents.stream())
                .distinct()
                .toList();
        if (seriesFactors.size() > 1
                || seriesFactors.stream().anyMatch(other -> other.levels().size() > SeriesStyle.MAX_DISTINCT)) {
            return SampledResponsePlot.createFigure(this, results);
        }
        Optional<Factor> seriesFactor = seriesFactors.stream().findFirst();
        int seriesCount = seriesFactor.map(other -> other.levels().size()).orElse(1);
        List<String> names = Stream.concat(Stream.of(factor), seriesFactor.stream())
                .map(Factor::name)
                .toList();
        return FactorialGrid.of(results, design.family(), names)
                .filter(grid -> grid.levels().size() == factor.levels().size() * seriesCount)
                .map(grid -> GridPlots.createResponseFigure(this, grid, seriesFactor))
                .or(() -> SampledResponsePlot.createFigure(this, results));
    }

    Optional<Factor> findConditionFactor() {
        return condition.map(present -> findFactor(design, present.parameter()));
    }

    String getAxisLabel() {
        return design.family() + " " + factor.name();
    }

    Figure toFigure(String caption, ChartSpec chart) {
        String conditionNote = condition
                .map(present -> " The runs show an effect of " + factor.name() + " only under " + present + ".")
                .orElse("");
        String title = "Response of " + design.family() + " to " + factor.name();
        return new Figure("response-" + design.family() + "-" + factor.name(), title, caption + conditionNote, chart);
    }

    /** Returns whether the level at index {@code level} is numeric. Only those are ordered and connected by a line. */
    boolean isNumericLevel(int level) {
        return !factor.isCategorical() && factor.levels().get(level) instanceof Number;
    }

    static List<String> formatLevels(Factor factor) {
        return factor.levels().stream().map(SolverKey::formatValue).toList();
    }

    private static Factor findFactor(SweepDesign design, String name) {
        return design.factors().stream()
                .filter(factor -> factor.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
