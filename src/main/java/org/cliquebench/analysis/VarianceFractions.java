package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliquebench.stats.Interval;
import org.jspecify.annotations.Nullable;

/** Each term's fraction of variance, with its confidence interval. The terms' estimates are assumed independent. */
final class VarianceFractions {
    /**
     * One variance fraction dominates another only if their ratio exceeds this value, regardless of their precision.
     */
    static final double MIN_DOMINANCE_RATIO = 1.25;

    private final Map<SweepDesign.Term, List<GraphAnova.TermEstimate>> terms;
    private final Set<SweepDesign.Term> significantTerms;
    private final double total;
    private final double samplingVariance;

    /** The total variance is that of {@code significantTerms}, plus {@code residual} if that is significant. */
    VarianceFractions(
            Map<SweepDesign.Term, List<GraphAnova.TermEstimate>> terms,
            Set<SweepDesign.Term> significantTerms,
            List<GraphAnova.TermEstimate> residual) {
        this.terms = terms;
        this.significantTerms = significantTerms;
        this.total = significantTerms.stream()
                        .map(this::getEstimates)
                        .mapToDouble(VarianceFractions::sumVariances)
                        .sorted()
                        .sum()
                + sumVariances(residual);
        // A significant residual already includes the non-significant terms.
        this.samplingVariance = sumSamplingVariances(residual)
                + terms.keySet().stream()
                        .filter(term -> residual.isEmpty() || significantTerms.contains(term))
                        .map(this::getEstimates)
                        .mapToDouble(VarianceFractions::sumSamplingVariances)
                        .sum();
    }

    double getFraction(SweepDesign.Term term) {
        return total > 0 && significantTerms.contains(term)
                ? Math.round(1e9 * sumVariances(getEstimates(term)) / total) / 1e9
                : 0;
    }

    /**
     * Computes the confidence interval of the fraction of {@code term} by the delta method. A non-significant term is
     * added to {@link #total} for this, and its lower bound is 0.
     */
    @Nullable
    Interval computeInterval(SweepDesign.Term term) {
        List<GraphAnova.TermEstimate> termEstimates = getEstimates(term);
        if (total == 0 || sumSamplingVariances(termEstimates) == 0) {
            return null;
        }
        double totalWithTerm = total + (significantTerms.contains(term) ? 0 : sumVariances(termEstimates));
        double fraction = sumVariances(termEstimates) / totalWithTerm;
        double otherVariance = Math.max(0, samplingVariance - sumSamplingVariances(termEstimates));
        Interval interval = Interval.ofStudent(
                fraction,
                Math.sqrt(Math.pow(1 - fraction, 2) * sumSamplingVariances(termEstimates)
                                + fraction * fraction * otherVariance)
                        / totalWithTerm,
                findMinDegrees(termEstimates));
        return new Interval(
                significantTerms.contains(term) ? Math.max(0, interval.low()) : 0, Math.min(1, interval.high()));
    }

    /**
     * Whether {@code term} significantly exceeds every other term. This is an intersection-union test, so it needs no
     * correction.
     */
    boolean isLargest(SweepDesign.Term term) {
        List<GraphAnova.TermEstimate> termEstimates = getEstimates(term);
        return getFraction(term) > 0
                && terms.keySet().stream()
                        .filter(other -> !other.equals(term))
                        .map(this::getEstimates)
                        .allMatch(other -> sumVariances(termEstimates) > MIN_DOMINANCE_RATIO * sumVariances(other)
                                && Interval.ofStudent(
                                                        sumVariances(termEstimates) - sumVariances(other),
                                                        Math.sqrt(sumSamplingVariances(termEstimates)
                                                                + sumSamplingVariances(other)),
                                                        findMinDegrees(termEstimates))
                                                .low()
                                        > 0);
    }

    private List<GraphAnova.TermEstimate> getEstimates(SweepDesign.Term term) {
        return requireNonNull(terms.get(term));
    }

    /** Returns the summed variance of {@code estimates} plus two standard errors. */
    static double computeUpperBound(List<GraphAnova.TermEstimate> estimates) {
        return sumVariances(estimates) + 2 * Math.sqrt(sumSamplingVariances(estimates));
    }

    static double sumVariances(List<GraphAnova.TermEstimate> estimates) {
        return Math.max(
                0,
                estimates.stream()
                        .mapToDouble(GraphAnova.TermEstimate::variance)
                        .sum());
    }

    private static double sumSamplingVariances(List<GraphAnova.TermEstimate> estimates) {
        return estimates.stream()
                .mapToDouble(GraphAnova.TermEstimate::computeSamplingVariance)
                .sum();
    }

    /** Returns the minimum error degrees of freedom of the {@code estimates} that have a p-value, or 1 if none has. */
    static int findMinDegrees(List<GraphAnova.TermEstimate> estimates) {
        return estimates.stream()
                .filter(estimate -> estimate.p().isPresent())
                .mapToInt(estimate -> estimate.errorVariance().degrees())
                .min()
                .orElse(1);
    }
}
