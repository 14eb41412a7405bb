package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.GraphResults;
import org.cliquebench.stats.FriedmanRankAnalysis;
import org.cliquebench.stats.HolmCorrection;
import org.cliquebench.stats.PValues;
import org.cliquebench.stats.SignedRankTest;
import org.jspecify.annotations.Nullable;

/**
 * Decomposes the variance of a solver's mean gap by parameter and pair, after Hutter, Hoos and Leyton-Brown (2014).
 * Each graph is decomposed separately and the components are summed, so opposite effects on two graphs do not cancel.
 */
final class FunctionalAnova {
    /**
     * The significance level for a residual effect: one outside {@link #model}, outside the dominant graph, or under
     * another value of a parent parameter.
     */
    private static final double RESIDUAL_ALPHA = 0.01;

    /**
     * An effect is negligible below this fraction of the reference effect's variance, which is about a third of its
     * magnitude.
     */
    private static final double NEGLIGIBLE_FRACTION = 0.1;

    private final SweepDesign design;
    private final List<GraphResults> results;
    private final List<GraphAnova> graphs;
    private final Set<SweepDesign.Term> model;
    private final Map<SweepDesign.Term, List<GraphAnova.TermEstimate>> estimates = new LinkedHashMap<>();

    /** Starts with all main effects, and adds significant interactions by forward selection on the p-value. */
    private FunctionalAnova(SweepDesign design, List<GraphResults> graphResults) {
        this.design = design;
        this.results = graphResults;
        this.graphs = graphResults.stream()
                .map(graph -> new GraphAnova(design, graph))
                .filter(graph -> graph.getConfigurationCount() > 1)
                .toList();
        List<SweepDesign.Term> terms = design.listTerms();
        this.model = new HashSet<>(terms.subList(0, design.factors().size()));
        Optional<SweepDesign.Term> nextTerm;
        do {
            terms.forEach(term -> estimates.put(
                    term,
                    graphs.stream()
                            .map(graph -> graph.estimateTerm(term, model))
                            .toList()));
            nextTerm = terms.stream()
                    .filter(term -> !model.contains(term)
                            && computeP(term).orElse(1) * terms.size() < HolmCorrection.SIGNIFICANCE_LEVEL)
                    .min(Comparator.comparingDouble(term -> computeP(term).orElseThrow()));
            nextTerm.ifPresent(model::add);
        } while (nextTerm.isPresent());
    }

    /**
     * Returns the terms of each of {@code designs}, in descending order of variance fraction. All their tests form one
     * family.
     */
    static List<ParameterImportance> of(
            List<SweepDesign> designs,
            List<GraphResults> graphs,
            TestFamilies testFamilies,
            Leaderboards leaderboards) {
        List<FunctionalAnova> analyses = designs.stream()
                .map(design -> new FunctionalAnova(design, graphs))
                .toList();
        double[] values = analyses.stream()
                .flatMapToDouble(analysis ->
                        analysis.estimates.keySet().stream().flatMapToDouble(term -> analysis.computeP(term).stream()))
                .toArray();
        PrimitiveIterator.OfDouble adjusted = Arrays.stream(HolmCorrection.adjustPValues(values, values.length))
                .map(testFamilies::adjustP)
                .iterator();
        List<ParameterImportance> allTerms = new ArrayList<>();
        for (FunctionalAnova analysis : analyses) {
            Map<SweepDesign.Term, Double> reportP = new HashMap<>();
            analysis.estimates
                    .keySet()
                    .forEach(term ->
                            analysis.computeP(term).ifPresent(tested -> reportP.put(term, adjusted.nextDouble())));
            findContrastP(analysis.design, leaderboards)
                    .ifPresent(p -> analysis.estimates.keySet().forEach(term -> reportP.put(term, p)));
            allTerms.addAll(analysis.computeImportance(reportP));
        }
        return allTerms;
    }

    /**
     * If {@link SweepDesign#hasSingleSaturatedFactor}, returns the minimum p-value of the contrasts within
     * {@code design}, which replaces that of the F test.
     */
    private static OptionalDouble findContrastP(SweepDesign design, Leaderboards leaderboards) {
        return leaderboards.overall().stream()
                .filter(_ -> design.hasSingleSaturatedFactor())
                .flatMap(board -> board.filterContrastsWithin(design, board.contrasts()))
                .flatMap(contrast -> Stream.ofNullable(contrast.p()))
                .mapToDouble(Double::doubleValue)
                .min();
    }

    /**
     * Combines the per-graph p-values of {@code term}. If no graph has an error variance, uses a rank test with the
     * graphs as blocks.
     */
    private OptionalDouble computeP(SweepDesign.Term term) {
        OptionalDouble combined = combinePValues(getEstimates(term));
        List<double[]> blocks = getEstimates(term).stream()
                .filter(estimate -> !estimate.byBin().isEmpty())
                .map(estimate -> estimate.byBin().stream()
                        .mapToDouble(gap ->
                                GapSample.subtractRounded(gap, estimate.byBin().get(0)))
                        .toArray())
                .toList();
        if (combined.isPresent() || blocks.size() < TestFamilies.MIN_GRAPH_COUNT) {
            return combined;
        }
        return OptionalDouble.of(
                blocks.get(0).length == 2
                        ? new SignedRankTest(blocks.stream()
                                        .mapToDouble(block -> block[1])
                                        .toArray())
                                .computePValue()
                        : FriedmanRankAnalysis.of(blocks).p());
    }

    private List<ParameterImportance> computeImportance(Map<SweepDesign.Term, Double> reportP) {
        boolean isGrid = design.isFullFactorial(design.configurations().size());
        // Differences in a deterministic grid are exact for these graphs, so they need no significance test.
        boolean isExact = isGrid && graphs.stream().allMatch(graph -> graph.deterministic);
        Set<SweepDesign.Term> significantTerms = estimates.keySet().stream()
                .filter(term -> isExact || reportP.getOrDefault(term, 1.0) < HolmCorrection.SIGNIFICANCE_LEVEL)
                .collect(toSet());
        List<GraphAnova.TermEstimate> residual = graphs.stream()
                .map(graph -> graph.estimateResidual(significantTerms))
                .toList();
        boolean isResidualSignificant =
                isExact || (isGrid && combinePValues(residual).orElse(1) < RESIDUAL_ALPHA);
        VarianceFractions fractions =
                new VarianceFractions(estimates, significantTerms, isResidualSignificant ? residual : List.of());
        return estimates.keySet().stream()
                .map(term -> computeImportance(term, fractions, reportP))
                .sorted(Comparator.comparingDouble(ParameterImportance::share).reversed())
                .toList();
    }

    private ParameterImportance computeImportance(
            SweepDesign.Term term, VarianceFractions fractions, Map<SweepDesign.Term, Double> reportPs) {
        double fraction = fractions.getFraction(term);
        Double reportP = reportPs.get(term);
        List<GraphAnova.TermEstimate> termEstimates = getEstimates(term);
        Factor factor = design.factors().get(term.factors().get(0));
        boolean significant = reportP != null && reportP < HolmCorrection.SIGNIFICANCE_LEVEL;
        double[] adjusted = HolmCorrection.adjustPValues(
                termEstimates.stream()
                        .mapToDouble(estimate -> estimate.p().orElse(1))
                        .toArray(),
                termEstimates.size());
        List<List<Double>> profiles = termEstimates.stream()
                .map(GraphAnova.TermEstimate::byBin)
                .filter(profile -> !profile.isEmpty())
                .toList();
        int overallBestBin = profiles.isEmpty()
                ? 0
                : findBestBin(
                        factor,
                        bin -> profiles.stream()
                                .mapToDouble(profile -> profile.get(bin))
                                .sum());
        // Omits bestValue if a dependent parameter has an effect: averaging over its values can invert the ranking.
        boolean hasBest = IntStream.range(0, design.factors().size())
                .noneMatch(other -> design.factors().get(other).dependsOn(factor.name())
                        && fractions.getFraction(new SweepDesign.Term(List.of(other))) > 0);
        return new ParameterImportance(
                design.family(),
                term.factors().stream()
                        .map(index -> design.factors().get(index).name())
                        .toList(),
                fraction,
                fractions.computeInterval(term),
                computeP(term).isEmpty() || design.hasSingleSaturatedFactor()
                        ? reportP
                        : Double.valueOf(computeP(term).orElseThrow()),
                reportP,
                significant,
                significant ? computeHeterogeneityP(termEstimates) : null,
                hasBest && fraction > 0 && !profiles.isEmpty() ? factor.formatBin(overallBestBin) : null,
                IntStream.range(0, termEstimates.size())
                        .filter(graph -> hasBest
                                && termEstimates.get(graph).byBin().stream().anyMatch(gap -> gap != 0))
                        .mapToObj(graph -> new ParameterImportance.GraphEffect(
                                graphs.get(graph).name,
                                termEstimates.get(graph).p().isPresent() ? adjusted[graph] : null,
                                factor.formatBin(findBestBin(
                                        factor, termEstimates.get(graph).byBin()::get)),
                                fraction > 0
                                        && hasDifferentBestBin(termEstimates.get(graph), overallBestBin, significant)))
                        .toList(),
                fractions.isLargest(term),
                fraction > 0 ? findDominantGraph(termEstimates) : null,
                significant && term.factors().size() == 1
                        ? findCondition(term.factors().get(0), reportPs)
                        : null);
    }

    private ParameterImportance.@Nullable DominantGraphEffect findDominantGraph(
            List<GraphAnova.TermEstimate> termEstimates) {
        return DominantGraph.findDominantGraph(termEstimates.stream()
                        .mapToDouble(GraphAnova.TermEstimate::variance)
                        .toArray())
                .map(graph -> {
                    List<GraphAnova.TermEstimate> others = new ArrayList<>(termEstimates);
                    GraphAnova.TermEstimate main = others.remove(graph.index());
                    return new ParameterImportance.DominantGraphEffect(
                            graphs.get(graph.index()).name, graph.fraction(), isEffectAbsent(others, List.of(main)));
                })
                .orElse(null);
    }

    /**
     * Returns the parent parameter's values under which the factor at {@code factorIndex} has an effect, or null if the
     * effect is unconditional. Tests it at each level of every factor that it interacts with.
     */
    private ParameterImportance.@Nullable ParameterCondition findCondition(
            int factorIndex, Map<SweepDesign.Term, Double> reportPs) {
        Factor factor = design.factors().get(factorIndex);
        for (int other = 0; other < design.factors().size(); other++) {
            Factor parent = design.factors().get(other);
            SweepDesign.Term pair =
                    new SweepDesign.Term(List.of(Math.min(factorIndex, other), Math.max(factorIndex, other)));
            // A numeric parameter can be conditional on a categorical one, but not the reverse.
            if (!parent.isSaturated()
                    || (factor.isCategorical() && !parent.isCategorical())
                    || reportPs.getOrDefault(pair, 1.0) >= HolmCorrection.SIGNIFICANCE_LEVEL) {
                continue;
            }
            List<List<GraphAnova.TermEstimate>> effects = IntStream.range(
                            0, parent.levels().size())
                    .mapToObj(level -> estimateEffect(factor.name(), design.restrictToLevel(parent, level)))
                    .toList();
            List<GraphAnova.TermEstimate> maxEffect =
                    Collections.max(effects, Comparator.comparingDouble(VarianceFractions::sumVariances));
            List<Integer> activeLevels = IntStream.range(0, effects.size())
                    .filter(level -> !isEffectAbsent(effects.get(level), maxEffect))
                    .boxed()
                    .toList();
            if (activeLevels.size() < effects.size()
                    && activeLevels.stream()
                            .allMatch(
                                    level -> combinePValues(effects.get(level)).orElse(1) < RESIDUAL_ALPHA)) {
                return new ParameterImportance.ParameterCondition(
                        parent.name(),
                        activeLevels.stream().map(parent.levels()::get).toList());
            }
        }
        return factor.activation()
                .condition()
                .filter(condition -> design.factors().stream()
                        .anyMatch(
                                parent -> parent.isSaturated() && parent.name().equals(condition.parameter())))
                .orElse(null);
    }

    /** Empty if {@code parameter} does not vary in {@code subDesign}. */
    private List<GraphAnova.TermEstimate> estimateEffect(String parameter, SweepDesign subDesign) {
        int factor = subDesign.factors().stream().map(Factor::name).toList().indexOf(parameter);
        return factor < 0
                ? List.of()
                : new FunctionalAnova(subDesign, results).getEstimates(new SweepDesign.Term(List.of(factor)));
    }

    /**
     * Whether the effect {@code candidate} is non-significant, and its upper bound is below
     * {@link #NEGLIGIBLE_FRACTION} of the variance of {@code reference}.
     */
    private static boolean isEffectAbsent(
            List<GraphAnova.TermEstimate> candidate, List<GraphAnova.TermEstimate> reference) {
        OptionalDouble p = combinePValues(candidate);
        return (p.isPresent() ? p.getAsDouble() >= RESIDUAL_ALPHA : VarianceFractions.sumVariances(candidate) == 0)
                && !candidate.isEmpty()
                && VarianceFractions.computeUpperBound(candidate)
                        < NEGLIGIBLE_FRACTION * VarianceFractions.sumVariances(reference);
    }

    /**
     * Returns the p-value of Cochran's Q test for heterogeneity of {@code allEstimates}, as an F statistic with the
     * minimum error degrees of freedom of any graph.
     */
    private @Nullable Double computeHeterogeneityP(List<GraphAnova.TermEstimate> allEstimates) {
        List<GraphAnova.TermEstimate> termEstimates = allEstimates.stream()
                .filter(estimate -> estimate.p().isPresent())
                .toList();
        if (termEstimates.size() < 2 || !graphs.stream().allMatch(graphs.get(0)::hasSameDesignAs)) {
            return null;
        }
        int dimensions = termEstimates.get(0).coordinates().size();
        double[] weights = termEstimates.stream()
                .mapToDouble(estimate -> 1 / estimate.errorVariance().variance())
                .toArray();
        double statistic = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            int index = axis;
            double[] values = termEstimates.stream()
                    .mapToDouble(estimate -> estimate.coordinates().get(index))
                    .toArray();
            statistic += StatUtils.sum(weights) * new Variance(false).evaluate(values, weights);
        }
        int degrees = dimensions * (termEstimates.size() - 1);
        return PValues.ofFStatistic(statistic / degrees, degrees, VarianceFractions.findMinDegrees(termEstimates));
    }

    private List<GraphAnova.TermEstimate> getEstimates(SweepDesign.Term term) {
        return requireNonNull(estimates.get(term));
    }

    /**
     * Whether another bin is better than {@code overallBestBin} on this graph, corrected for selecting the graph and
     * the bin.
     */
    private boolean hasDifferentBestBin(GraphAnova.TermEstimate estimate, int overallBestBin, boolean tested) {
        List<Double> gaps = estimate.byBin();
        double lead = GapSample.subtractRounded(gaps.get(overallBestBin), Collections.min(gaps));
        if (!tested || lead == 0 || estimate.p().isEmpty()) {
            return !tested && lead > 0;
        }
        double ratio = lead * lead / (2 * gaps.size() * estimate.errorVariance().variance());
        return PValues.ofFStatistic(ratio, 1, estimate.errorVariance().degrees()) * (gaps.size() - 1) * graphs.size()
                < HolmCorrection.SIGNIFICANCE_LEVEL;
    }

    private static int findBestBin(Factor factor, IntToDoubleFunction gap) {
        return IntStream.range(0, factor.getBinCount())
                .boxed()
                .min(Comparator.comparingDouble(gap::applyAsDouble))
                .orElseThrow();
    }

    private static OptionalDouble combinePValues(List<GraphAnova.TermEstimate> estimates) {
        double[] values = estimates.stream()
                .flatMapToDouble(estimate -> estimate.p().stream())
                .toArray();
        return values.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(PValues.computeFisherCombinedPValue(values));
    }
}
