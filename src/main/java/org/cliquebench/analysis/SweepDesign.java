package org.cliquebench.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;

/**
 * The configurations of one solver in a grid, a random sample or a tuning.
 *
 * @param family the solver, with its variant if the report has several
 */
public record SweepDesign(String family, List<LabeledConfiguration> configurations, List<Factor> factors) {
    private static final int MAX_DEGREE = 5;
    private static final int MAX_INTERACTION_DEGREE = 3;
    private static final int MAX_INTERACTION_COLUMNS = 100;

    /** One parameter, or the interaction of two. */
    record Term(List<Integer> factors) {}

    /** Returns a design for each solver in {@code results} that has a swept parameter. */
    public static List<SweepDesign> of(SweepResults results) {
        return results.configurations().stream()
                .collect(groupingBy(LabeledConfiguration::getFamily, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(SweepDesign::of)
                .filter(design -> !design.factors.isEmpty())
                .toList();
    }

    /** Limits the polynomials to half of the degrees of freedom, so that the residual estimates the error variance. */
    private static SweepDesign of(List<LabeledConfiguration> configurations) {
        List<String> names =
                LabeledConfiguration.findVariedParameters(
                                configurations.getFirst().getSolver(), configurations)
                        .stream()
                        .filter(name -> !name.equals(SolverKey.PROTOCOL))
                        .toList();
        int degree = Math.max(1, Math.min(MAX_DEGREE, configurations.size() / 2 / Math.max(1, names.size())));
        return new SweepDesign(
                configurations.get(0).getFamily(),
                configurations,
                names.stream()
                        .map(name -> Factor.of(name, configurations, degree))
                        .filter(factor -> factor.levels().size() > 1)
                        .toList());
    }

    public String getSolver() {
        return configurations.get(0).getSolver();
    }

    /**
     * False for a single saturated factor, or for several {@code factors} with no more {@code configurations} than
     * factors. The contrasts then suffice.
     */
    public boolean requiresAnova() {
        return factors.size() > 1
                ? configurations.size() > factors.size()
                : !factors.get(0).isSaturated();
    }

    /** Whether {@code factors} is a single saturated factor, whose effect the contrasts test. */
    boolean hasSingleSaturatedFactor() {
        return factors.size() == 1 && !requiresAnova();
    }

    /** The entries of {@code importance} that belong to this design. */
    List<ParameterImportance> filterTerms(List<ParameterImportance> importance) {
        return importance.stream().filter(term -> term.solver().equals(family)).toList();
    }

    /** The sub-design in which {@code factor} is fixed at {@code level}. */
    SweepDesign restrictToLevel(Factor factor, int level) {
        return of(configurations.stream()
                .filter(configuration -> factor.getLevelIndex(configuration) == level)
                .toList());
    }

    /** Whether {@code count} configurations form the full factorial design. */
    boolean isFullFactorial(int count) {
        double combinationCount =
                factors.stream().mapToDouble(factor -> factor.levels().size()).reduce(1, (a, b) -> a * b);
        return combinationCount == count
                && factors.stream()
                        .allMatch(factor -> factor.isSaturated()
                                && factor.activation().absent().isEmpty());
    }

    /** The main effects, followed by the pairwise interactions. */
    List<Term> listTerms() {
        List<Term> terms = new ArrayList<>();
        IntStream.range(0, factors.size()).forEach(factor -> terms.add(new Term(List.of(factor))));
        for (int first = 0; first < factors.size(); first++) {
            for (int second = first + 1; second < factors.size(); second++) {
                terms.add(new Term(List.of(first, second)));
            }
        }
        return terms;
    }

    /** The design matrix columns of {@code term}. Each of {@code rows} has a level index for each factor. */
    List<double[]> buildColumns(Term term, List<int[]> rows) {
        List<double[]> first = buildColumns(term.factors().get(0), term, rows);
        if (term.factors().size() == 1) {
            return first;
        }
        List<double[]> second = buildColumns(term.factors().get(1), term, rows);
        return first.stream()
                .flatMap(column -> second.stream().map(other -> MathArrays.ebeMultiply(column, other)))
                .limit(MAX_INTERACTION_COLUMNS)
                .toList();
    }

    private List<double[]> buildColumns(int index, Term term, List<int[]> rows) {
        Factor factor = factors.get(index);
        int residualDegrees = configurations.size()
                - 1
                - factors.stream().mapToInt(other -> other.functions().size()).sum();
        int maxColumnCount = term.factors().size() == 1 || factor.isSaturated()
                ? Integer.MAX_VALUE
                : Math.max(1, Math.min(MAX_INTERACTION_DEGREE, (int) Math.sqrt(Math.max(0, residualDegrees) / 3.0)));
        return factor.functions().stream()
                .limit(maxColumnCount)
                .map(function -> rows.stream()
                        .mapToDouble(row -> row[index] == Factor.ABSENT ? 0 : function[row[index]])
                        .toArray())
                .toList();
    }
}
