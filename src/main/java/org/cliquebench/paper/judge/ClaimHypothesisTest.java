package org.cliquebench.paper.judge;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.paper.file.Claim;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.HolmCorrection;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.SignedRankTest;
import org.cliquebench.stats.Summary;
import org.cliquebench.stats.Verdict;

/**
 * Tests a claim on the paired differences, per run or per graph, between the claimed configuration and each competitor.
 */
final class ClaimHypothesisTest {
    /**
     * An adjusted p-value between this value and {@link #MAX_BORDERLINE_P} is borderline: another seed could move it
     * across the significance level.
     */
    private static final double MIN_BORDERLINE_P = 0.0005;

    private static final double MAX_BORDERLINE_P = 0.3;

    /** The verdicts against one competitor, in the order of the phrases in a reason. */
    private static final List<Verdict> ORDER = List.of(Verdict.REGRESSION, Verdict.INCONCLUSIVE, Verdict.IMPROVEMENT);

    private final Map<Verdict, List<String>> competitorsByVerdict = new EnumMap<>(Verdict.class);
    private final Map<Verdict, Boolean> robustByVerdict = new EnumMap<>(Verdict.class);
    private final Claim claim;

    ClaimHypothesisTest(Claim claim, Map<String, double[]> differences) {
        this.claim = claim;
        if (claim.margin().isPresent()) {
            differences.forEach((competitor, difference) -> applyMarginTest(
                    competitor, Summary.of(difference), claim.margin().get().doubleValue()));
        } else {
            applyRankTests(differences);
        }
    }

    JudgedValue computeVerdict(Estimate estimate) {
        Verdict weakest = competitorsByVerdict.keySet().iterator().next();
        ReproductionVerdict reproductionVerdict = switch (weakest) {
            case REGRESSION -> ReproductionVerdict.WORSE;
            case INCONCLUSIVE ->
                claim.unbeaten() && claim.margin().isEmpty()
                        ? ReproductionVerdict.REPRODUCED
                        : ReproductionVerdict.CANNOT_TELL;
            default -> ReproductionVerdict.REPRODUCED;
        };
        String margin = claim.margin()
                .map(size -> size.toPlainString()
                        + (claim.metric() == Claim.ClaimMetric.STEPS ? " step" : " point")
                        + (size.compareTo(BigDecimal.ONE) == 0 ? "" : "s"))
                .orElse("");
        List<String> phrases = claim.margin().isPresent()
                ? List.of(
                        "more than " + margin + " behind ",
                        "the runs cannot tell if it is within " + margin + " of ",
                        "less than " + margin + " behind ")
                : List.of("significantly behind ", "the runs cannot tell it from ", "significantly ahead of ");
        String reason = competitorsByVerdict.entrySet().stream()
                .map(verdict -> phrases.get(ORDER.indexOf(verdict.getKey())) + String.join(", ", verdict.getValue()))
                .collect(joining("; "));
        return new JudgedValue(
                estimate.mean(),
                estimate.interval(),
                reproductionVerdict,
                reason,
                !robustByVerdict.getOrDefault(weakest, false));
    }

    /**
     * Applies the signed-rank test with Holm's correction. The {@code differences} are rounded to 1e-9, so that
     * floating-point error does not break ties.
     */
    private void applyRankTests(Map<String, double[]> differences) {
        List<SignedRankTest> tests = differences.values().stream()
                .map(difference -> new SignedRankTest(Arrays.stream(difference)
                        .map(value -> Math.rint(value * 1e9))
                        .toArray()))
                .toList();
        double[] adjusted = HolmCorrection.adjustPValues(
                tests.stream().mapToDouble(SignedRankTest::computePValue).toArray(), tests.size());
        List<String> competitors = List.copyOf(differences.keySet());
        for (int i = 0; i < competitors.size(); i++) {
            recordComparison(
                    competitors.get(i),
                    adjusted[i] >= HolmCorrection.SIGNIFICANCE_LEVEL
                            ? Verdict.INCONCLUSIVE
                            : tests.get(i).hasPositiveRankSum() ? Verdict.IMPROVEMENT : Verdict.REGRESSION,
                    adjusted[i] < MIN_BORDERLINE_P || adjusted[i] > MAX_BORDERLINE_P);
        }
    }

    /**
     * Applies a non-inferiority test: the entire 95% interval of the mean of {@code difference} must lie on one side of
     * {@code -margin}.
     */
    private void applyMarginTest(String competitor, Summary difference, double margin) {
        Interval interval = difference.computeMeanInterval();
        if (interval == null || difference.count() < PublishedMean.MIN_RUNS) {
            recordComparison(competitor, Verdict.INCONCLUSIVE, true);
            return;
        }
        double nearest = Math.min(Math.abs(interval.low() + margin), Math.abs(interval.high() + margin));
        recordComparison(
                competitor,
                interval.low() > -margin
                        ? Verdict.IMPROVEMENT
                        : interval.high() < -margin ? Verdict.REGRESSION : Verdict.INCONCLUSIVE,
                nearest >= interval.high() - difference.mean());
    }

    /**
     * Records {@code verdict} against {@code competitor}. {@code IMPROVEMENT} is robust only if {@code robust} is true
     * for all its competitors; any other verdict is robust if it is true for one.
     */
    private void recordComparison(String competitor, Verdict verdict, boolean robust) {
        competitorsByVerdict.computeIfAbsent(verdict, key -> new ArrayList<>()).add(competitor);
        robustByVerdict.merge(
                verdict, robust, verdict == Verdict.IMPROVEMENT ? Boolean::logicalAnd : Boolean::logicalOr);
    }
}
