package org.cliquebench.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.HolmCorrection;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.SignedRankTest;
import org.cliquebench.stats.StratifiedTest;
import org.cliquebench.stats.Verdict;

/**
 * Tests {@link #reference} against each competitor, with Holm's correction. If it was selected as the best of k
 * configurations, the correction covers the one-sided tests of all k, so {@link #selectionFactor} is k / 2.
 */
final class ContrastFamily {
    private final PerformanceMetric measure;
    private final LabeledConfiguration reference;
    private final double selectionFactor;
    private final List<Competitor> competitors;

    /**
     * The comparison of one competitor with the reference.
     *
     * @param estimate the reference's mean minus the competitor's
     * @param byGraph {@code estimate} on each graph, rounded so that equal differences tie
     * @param test empty if the runs give no estimate of the sampling noise
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Competitor(
            LabeledConfiguration setting, double estimate, double[] byGraph, Optional<StratifiedTest> test) {
        double getP() {
            return test.map(StratifiedTest::getPValue).orElse(1.0);
        }

        double getMinP() {
            return test.map(StratifiedTest::getMinPValue).orElse(1.0);
        }

        /**
         * Returns the minimum attainable p-value of the signed-rank test, which ignores the zeros of {@code byGraph}.
         */
        double getMinGeneralizationP() {
            return Math.min(1, Math.scalb(2.0, (int) -Arrays.stream(byGraph)
                    .filter(difference -> difference != 0)
                    .count()));
        }
    }

    /** {@code isSelected} is true if {@code reference} was selected post hoc as the best configuration. */
    ContrastFamily(
            PerformanceMetric measure,
            List<GraphResults> graphs,
            LabeledConfiguration reference,
            List<LabeledConfiguration> others,
            boolean isSelected) {
        this.measure = measure;
        this.reference = reference;
        this.selectionFactor = isSelected ? (others.size() + 1) / 2.0 : 1;
        List<double[]> referenceSamples = graphs.stream()
                .map(graph -> measure.computeRunValues(graph, reference))
                .toList();
        this.competitors = others.stream()
                .map(other -> compareCompetitor(graphs, referenceSamples, other))
                .toList();
    }

    /** Whether any test could be significant at {@code levelFraction} times {@link HolmCorrection#SIGNIFICANCE_LEVEL}. */
    boolean canBeSignificant(double levelFraction) {
        return competitors.stream()
                .anyMatch(competitor ->
                        (competitor.test.isEmpty() ? competitor.getMinGeneralizationP() : competitor.getMinP())
                                        * selectionFactor
                                        / levelFraction
                                < HolmCorrection.SIGNIFICANCE_LEVEL);
    }

    /**
     * Returns the contrasts, from the best competitor to the worst, tested at {@code levelFraction} times
     * {@link HolmCorrection#SIGNIFICANCE_LEVEL}.
     */
    List<Contrast> computeContrasts(double levelFraction) {
        HolmCorrection.StepDownResult steps = HolmCorrection.applyStepDown(
                competitors.stream().mapToDouble(Competitor::getP).toArray(),
                competitors.stream().mapToDouble(Competitor::getMinP).toArray(),
                selectionFactor / levelFraction);
        // If every competitor has a test, generalization requires its significance, so levelFraction is not applied
        // again.
        HolmCorrection.StepDownResult generalizationSteps = HolmCorrection.applyStepDown(
                competitors.stream()
                        .mapToDouble(ContrastFamily::computeGeneralizationP)
                        .toArray(),
                competitors.stream()
                        .mapToDouble(Competitor::getMinGeneralizationP)
                        .toArray(),
                selectionFactor
                        / (competitors.stream().allMatch(competitor -> competitor.test.isPresent())
                                ? 1
                                : levelFraction));
        return IntStream.range(0, competitors.size())
                .mapToObj(i -> createContrast(
                        competitors.get(i),
                        steps.adjusted()[i],
                        steps.level(),
                        generalizationSteps.adjusted()[i]))
                .sorted(Comparator.comparingDouble(Contrast::toEffectSize).reversed())
                .toList();
    }

    private Contrast createContrast(Competitor competitor, double p, double level, double generalizationP) {
        boolean isTested = competitor.test.isPresent();
        Optional<Comparison> comparison = competitor.test.map(test -> test.toComparison(level, p));
        boolean significant = comparison
                .map(Comparison::getVerdict)
                .filter(Verdict::isSignificant)
                .isPresent();
        double combinedP = isTested ? Math.max(p, generalizationP) : generalizationP;
        Interval interval = comparison.map(Comparison::interval).orElse(null);
        boolean isRatio = measure != PerformanceMetric.GAP;
        return new Contrast(
                reference.label(),
                competitor.setting.label(),
                isRatio ? null : competitor.estimate(),
                isRatio ? Math.exp(competitor.estimate()) : null,
                isRatio && interval != null
                        ? new Interval(Math.exp(interval.low()), Math.exp(interval.high()))
                        : interval,
                isTested ? p : null,
                significant,
                competitor.byGraph.length < 2
                        ? null
                        : new Contrast.GeneralizationTest(
                                countGraphs(competitor, -1),
                                countGraphs(competitor, 0),
                                countGraphs(competitor, 1),
                                combinedP,
                                combinedP < HolmCorrection.SIGNIFICANCE_LEVEL));
    }

    private Competitor compareCompetitor(
            List<GraphResults> graphs, List<double[]> referenceSamples, LabeledConfiguration other) {
        List<StratifiedTest.Stratum> strata = IntStream.range(0, graphs.size())
                .mapToObj(graph -> new StratifiedTest.Stratum(
                        referenceSamples.get(graph), measure.computeRunValues(graphs.get(graph), other)))
                .toList();
        double[] byGraph = strata.stream()
                .mapToDouble(stratum -> GapSample.subtractRounded(
                        PerformanceMetric.computeMean(stratum.candidate()),
                        PerformanceMetric.computeMean(stratum.baseline())))
                .toArray();
        boolean hasRepetitions =
                strata.stream().allMatch(stratum -> stratum.candidate().length > 1 && stratum.baseline().length > 1);
        boolean isDeterministic = measure.isExact(graphs, reference, other);
        double first = strata.stream()
                .mapToDouble(stratum -> PerformanceMetric.computeMean(stratum.candidate()))
                .average()
                .orElseThrow();
        double second = strata.stream()
                .mapToDouble(stratum -> PerformanceMetric.computeMean(stratum.baseline()))
                .average()
                .orElseThrow();
        return new Competitor(
                other,
                GapSample.subtractRounded(first, second) == 0 ? 0 : first - second,
                byGraph,
                isDeterministic || (!hasRepetitions && strata.size() < 2)
                        ? Optional.empty()
                        : Optional.of(
                                hasRepetitions
                                        ? StratifiedTest.ofFixedStrata(strata)
                                        : StratifiedTest.ofRandomStrata(strata)));
    }

    /**
     * Returns the p-value of Wilcoxon's signed-rank test of {@code competitor.byGraph}, or 1 if its direction differs
     * from that of {@code competitor.estimate}.
     */
    private static double computeGeneralizationP(Competitor competitor) {
        SignedRankTest test = new SignedRankTest(competitor.byGraph);
        return test.hasPositiveRankSum() == competitor.estimate() > 0 ? test.computePValue() : 1;
    }

    private static int countGraphs(Competitor competitor, int sign) {
        return (int) Arrays.stream(competitor.byGraph)
                .filter(difference -> Math.signum(difference) == sign)
                .count();
    }
}
