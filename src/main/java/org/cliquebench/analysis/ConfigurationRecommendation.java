package org.cliquebench.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.SolverRegistry;

/**
 * The recommended configuration of a swept solver, for similar graphs.
 *
 * @param label the configuration that is first in the leaderboard, or has the lowest mean gap if the leaderboard omits
 *     some
 * @param supported whether some parameter's effect, or a contrast of two of the configurations, is significant
 * @param atEdge the significant parameters whose best value is the lowest or highest tested, though their range extends
 *     further
 */
public record ConfigurationRecommendation(
        String solver,
        String label,
        Map<String, Object> parameters,
        double meanGapPercent,
        int graphs,
        boolean supported,
        List<BoundaryValue> atEdge) {
    /** The fraction of sampled values, at either end of the range, that counts as its boundary. */
    private static final double BOUNDARY_FRACTION = 0.1;

    /** A best value at the boundary of the tested range; {@code side} is "lowest" or "highest". */
    public record BoundaryValue(String parameter, Object value, String side) {}

    static Optional<ConfigurationRecommendation> of(
            SweepDesign design, SweepResults results, List<ParameterImportance> importance, Leaderboard leaderboard) {
        List<ParameterImportance> terms = design.filterTerms(importance);
        List<LabeledConfiguration> ranked = leaderboard.entries().stream()
                .map(Leaderboard.Entry::configuration)
                .filter(design.configurations()::contains)
                .toList();
        boolean isRanked = ranked.size() == design.configurations().size()
                || ranked.contains(leaderboard.getBestEntry().configuration());
        List<GraphResults> graphs =
                isRanked ? leaderboard.graphs() : results.findGraphsRunByAll(design.configurations());
        if (graphs.isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<LabeledConfiguration> meanGap = configuration -> graphs.stream()
                .mapToDouble(
                        graph -> graph.findGaps(configuration).orElseThrow().mean())
                .average()
                .orElseThrow();
        LabeledConfiguration best = isRanked
                ? ranked.getFirst()
                : Collections.min(design.configurations(), Comparator.comparingDouble(meanGap));
        boolean supported = terms.stream().anyMatch(ParameterImportance::significant)
                || leaderboard
                        .filterContrastsWithin(design, leaderboard.listPrimaryContrasts())
                        .anyMatch(Contrast::significant);
        return Optional.of(new ConfigurationRecommendation(
                design.family(),
                best.label(),
                best.key().parameters(),
                meanGap.applyAsDouble(best),
                graphs.size(),
                supported,
                design.factors().stream()
                        .filter(factor -> terms.stream()
                                .anyMatch(term ->
                                        term.significant() && term.parameters().contains(factor.name())))
                        .filter(factor -> factor.isActiveIn(best))
                        .flatMap(factor -> findBoundaryValue(factor, best).stream())
                        .toList()));
    }

    private static Optional<BoundaryValue> findBoundaryValue(Factor factor, LabeledConfiguration best) {
        int level = factor.getLevelIndex(best);
        int last = factor.levels().size() - 1;
        int margin = factor.isSaturated() ? 0 : (int) (BOUNDARY_FRACTION * last);
        boolean low = level <= margin;
        if (!(factor.levels().get(low ? 0 : last) instanceof Number end) || (!low && level < last - margin)) {
            return Optional.empty();
        }
        boolean canExtendRange = SolverRegistry.findSolver(best.getSolver()).stream()
                .flatMap(solver -> ParameterSpec.of(solver).stream())
                .filter(spec -> spec.name().equals(factor.name()))
                .allMatch(spec -> end.doubleValue()
                        != (low ? spec.declaration().min() : spec.declaration().max()));
        return canExtendRange
                ? Optional.of(new BoundaryValue(factor.name(), factor.levels().get(level), low ? "lowest" : "highest"))
                : Optional.empty();
    }
}
