package org.cliquebench.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.HolmCorrection;

/**
 * Derives which parameters of one solver have an effect, and on which graphs or under which conditions. Only the
 * contrasts rank configurations.
 */
final class SweepFindings {
    private static final int MAX_TERMS = 4;

    /** The minimum {@link ParameterImportance#share} of a reported term, even a significant one. */
    private static final double MIN_FRACTION = 0.02;

    /**
     * The maximum width of each {@code shareInterval} for two terms to count as similar. With a wider interval, their
     * order is inconclusive.
     */
    private static final double MAX_INTERVAL_WIDTH = 0.4;

    private final SweepDesign design;
    private final List<GraphResults> graphs;
    private final Leaderboard leaderboard;
    private final List<ParameterImportance> terms;

    SweepFindings(
            SweepDesign design,
            List<GraphResults> graphs,
            Leaderboard leaderboard,
            List<ParameterImportance> importance) {
        this.design = design;
        this.graphs = graphs;
        this.leaderboard = leaderboard;
        this.terms = design.filterTerms(importance);
    }

    List<ReportFinding> listFindings(List<ConfigurationRecommendation> recommendations) {
        List<ReportFinding> findings = new ArrayList<>();
        if (design.requiresAnova() && graphs.stream().anyMatch(graph -> countConfigurations(graph) > 1)) {
            findings.addAll(listEffects());
        }
        if (design.requiresAnova()
                || hasSignificantContrast(design.factors().getFirst().name())) {
            recommendations.stream()
                    .filter(best -> best.solver().equals(design.family())
                            && !best.atEdge().isEmpty())
                    .forEach(best -> findings.add(new ReportFinding.OptimumAtBoundary(best)));
        }
        return findings;
    }

    private long countConfigurations(GraphResults graph) {
        return design.configurations().stream()
                .flatMap(configuration -> graph.findGaps(configuration).stream())
                .count();
    }

    private List<ReportFinding> listEffects() {
        List<ParameterImportance> reported = terms.stream()
                .filter(term -> term.share() >= MIN_FRACTION)
                .limit(MAX_TERMS)
                .toList();
        List<String> names = design.factors().stream().map(Factor::name).toList();
        if (reported.isEmpty()) {
            return List.of(
                    terms.stream().anyMatch(term -> term.p() != null)
                            ? new ReportFinding.NoSignificantEffect(design.family(), names)
                            : new ReportFinding.UntestableEffect(design.family(), names));
        }
        List<ReportFinding> findings = reported.stream()
                .filter(term -> term.parameters().size() == 1)
                .flatMap(term -> findRestriction(term).stream())
                .collect(toCollection(ArrayList::new));
        // The first finding is part of the headline, so if isRestricted, the restrictions precede the effect sizes.
        ParameterImportance.DominantGraphEffect source = reported.getFirst().mainGraph();
        boolean isRestricted =
                reported.stream().anyMatch(term -> term.onlyUnder() != null) || (source != null && source.alone());
        findings.add(isRestricted ? findings.size() : 0, rankEffects(reported));
        reported.stream()
                .filter(term -> term.mainGraph() == null && term.onlyUnder() == null)
                .forEach(term -> findGraphDependence(term).ifPresent(findings::add));
        List<String> parametersWithoutEffect = names.stream()
                .filter(name -> !hasEffect(name) && !hasSignificantContrast(name))
                .toList();
        if (!parametersWithoutEffect.isEmpty()) {
            findings.add(new ReportFinding.NoSignificantEffect(design.family(), parametersWithoutEffect));
        }
        return findings;
    }

    private ReportFinding rankEffects(List<ParameterImportance> reported) {
        ParameterImportance first = reported.getFirst();
        boolean isGrid = design.isFullFactorial(design.configurations().size());
        if (!first.significant() || first.mainGraph() != null) {
            return new ReportFinding.VarianceFraction(first, isGrid);
        }
        if (design.factors().size() == 1) {
            return new ReportFinding.SignificantEffect(first);
        }
        if (first.mattersMost() || reported.size() == 1) {
            return new ReportFinding.LeadingEffect(first, isGrid);
        }
        ParameterImportance second = reported.get(1);
        boolean isSimilar = first.share() <= VarianceFractions.MIN_DOMINANCE_RATIO * second.share()
                && Stream.of(first, second)
                        .map(ParameterImportance::shareInterval)
                        .allMatch(range -> range == null || range.high() - range.low() <= MAX_INTERVAL_WIDTH);
        return new ReportFinding.TwoEffects(first, second, isSimilar, isGrid);
    }

    private Optional<ReportFinding> findRestriction(ParameterImportance term) {
        ParameterImportance.ParameterCondition condition = term.onlyUnder();
        if (condition == null) {
            return Optional.ofNullable(term.mainGraph())
                    .filter(ParameterImportance.DominantGraphEffect::alone)
                    .map(source -> new ReportFinding.SingleGraphEffect(term, source.graph(), graphs.size()));
        }
        boolean isConstantElsewhere = design.factors().stream()
                .filter(factor -> term.parameters().contains(factor.name()))
                .filter(factor -> factor.activation().condition().equals(Optional.of(condition)))
                .anyMatch(factor -> factor.activation().absent().stream()
                        .anyMatch(configuration -> configuration.getParameter(factor.name()) != null));
        return Optional.of(new ReportFinding.ConditionalEffect(term, condition, isConstantElsewhere));
    }

    /**
     * Lists a graph only if {@link ParameterImportance.GraphEffect#exception} is true for it, since its best value may
     * otherwise be sampling noise.
     */
    private static Optional<ReportFinding> findGraphDependence(ParameterImportance term) {
        Double p = term.differsBetweenGraphsP();
        Map<String, List<String>> graphsByBestValue = term.byGraph().stream()
                .filter(ParameterImportance.GraphEffect::exception)
                .collect(groupingBy(
                        ParameterImportance.GraphEffect::bestValue,
                        LinkedHashMap::new,
                        mapping(ParameterImportance.GraphEffect::graph, Collectors.toList())));
        return graphsByBestValue.isEmpty() || (p != null && p >= HolmCorrection.SIGNIFICANCE_LEVEL)
                ? Optional.empty()
                : Optional.of(new ReportFinding.GraphDependentEffect(term, graphsByBestValue));
    }

    /** Whether {@code parameter}, or one that depends on it, is in a term that explains variance. */
    private boolean hasEffect(String parameter) {
        return design.factors().stream()
                .filter(factor -> factor.name().equals(parameter) || factor.dependsOn(parameter))
                .anyMatch(factor -> terms.stream()
                        .anyMatch(term -> term.share() > 0 && term.parameters().contains(factor.name())));
    }

    /** Whether a significant contrast compares two configurations that differ in {@code parameter} alone. */
    private boolean hasSignificantContrast(String parameter) {
        return leaderboard
                .filterContrastsWithin(design, leaderboard.listPrimaryContrasts())
                .filter(Contrast::significant)
                .map(contrast ->
                        List.of(leaderboard.getEntry(contrast.second()).configuration(), leaderboard.reference()))
                .anyMatch(pair -> LabeledConfiguration.findVariedParameters(design.getSolver(), pair)
                        .equals(List.of(parameter)));
    }
}
