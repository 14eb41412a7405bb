package org.cliquebench.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The comparison of a candidate sample with a baseline sample.
 *
 * @param estimate the change from the baseline to the candidate, in percent unless the factory method states another
 *     unit
 * @param interval the confidence interval of {@code estimate}; null if there was no test
 * @param p the p-value for a change of 0
 * @param minimises whether a negative {@code estimate} is an improvement
 * @param threshold the magnitude of {@code estimate} up to which a change is negligible
 */
public record Comparison(
        double baselineMean,
        double candidateMean,
        double estimate,
        @Nullable Interval interval,
        double p,
        boolean minimises,
        double threshold) {
    /** The approximate contribution of one vertex to a benchmark's clique, in percent. */
    private static final double TYPICAL_LOSS_PERCENT = 3;

    /** The one-sided significance level of {@link #isCorrelated}. */
    private static final double CORRELATION_LEVEL = 0.01;

    /** Creates a comparison that minimises, with a threshold of 0. */
    public Comparison(
            double baselineMean, double candidateMean, double estimate, @Nullable Interval interval, double p) {
        this(baselineMean, candidateMean, estimate, interval, p, true, 0);
    }

    /**
     * Compares the times or other costs in {@code baseline} and {@code candidate}. Their noise is multiplicative, so
     * the means are geometric. If a cost is 0, the means are arithmetic, and an increase from a mean of 0 is infinite.
     */
    public static Comparison ofCosts(double[] baseline, double[] candidate, boolean isPaired) {
        if (StatUtils.min(baseline) == 0 || StatUtils.min(candidate) == 0) {
            double base = StatUtils.mean(baseline);
            return ofTTest(baseline, candidate, isPaired)
                    .mapEstimate(change -> change == 0 ? 0 : Math.max(-100, 100 * change / base));
        }
        return ofTTest(toLogarithms(baseline), toLogarithms(candidate), isPaired)
                .mapEstimate(change -> 100 * Math.expm1(change))
                .withMeans(StatUtils.geometricMean(baseline), StatUtils.geometricMean(candidate));
    }

    /** Compares the solution values in {@code baseline} and {@code candidate}. */
    public static Comparison ofValues(double[] baseline, double[] candidate, boolean isPaired) {
        double base = getPercentBase(StatUtils.mean(baseline), StatUtils.mean(candidate));
        return ofDiscreteValues(baseline, candidate, isPaired, base, TYPICAL_LOSS_PERCENT);
    }

    /** Tests the paired {@code changes} of solution values, which are already in percent. */
    public static Comparison ofPercentChanges(double[] changes) {
        return ofDiscreteValues(new double[changes.length], changes, true, 100, TYPICAL_LOSS_PERCENT);
    }

    /**
     * Compares {@code baseline} and {@code candidate}, whose values are 100 for a successful run and 0 otherwise. The
     * estimate is in percentage points.
     */
    public static Comparison ofSuccesses(double[] baseline, double[] candidate, boolean isPaired) {
        return ofDiscreteValues(baseline, candidate, isPaired, 100, 100);
    }

    /**
     * Returns whether {@code baseline} and {@code candidate} differ by a constant or are significantly correlated, so
     * that pairing adds power.
     */
    public static boolean isCorrelated(double[] baseline, double[] candidate) {
        double[] differences = MathArrays.ebeSubtract(candidate, baseline);
        if (StatUtils.min(differences) == StatUtils.max(differences)) {
            return true;
        }
        int degreesOfFreedom = differences.length - 2;
        if (degreesOfFreedom < 1) {
            return false;
        }
        double minT = -new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(CORRELATION_LEVEL);
        return new PearsonsCorrelation().correlation(baseline, candidate)
                > minT / Math.sqrt(degreesOfFreedom + minT * minT);
    }

    /**
     * A regression or improvement requires {@code p} below {@link HolmCorrection#SIGNIFICANCE_LEVEL} and an {@code estimate} beyond
     * {@code threshold}. {@code NO_CHANGE} requires {@code interval} within {@code threshold}.
     */
    public Verdict getVerdict() {
        if (Math.abs(estimate) > threshold && p < HolmCorrection.SIGNIFICANCE_LEVEL) {
            return getLoss() > 0 ? Verdict.REGRESSION : Verdict.IMPROVEMENT;
        }
        return isIntervalWithin(threshold) ? Verdict.NO_CHANGE : Verdict.INCONCLUSIVE;
    }

    /**
     * Applies Bonferroni's correction for {@code testCount} tests. Holm's correction confirms every significant result.
     */
    public Verdict getVerdict(long testCount) {
        return withPValue(p * (double) testCount).getVerdict();
    }

    /** Returns {@code estimate} with the sign that makes a regression positive. */
    public double getLoss() {
        return minimises ? estimate : -estimate;
    }

    /** Returns the maximum loss within {@code interval}. */
    public double getMaxLoss() {
        return interval == null ? Double.POSITIVE_INFINITY : minimises ? interval.high() : -interval.low();
    }

    public boolean isLossAboveThreshold() {
        return getLoss() > threshold;
    }

    public boolean isIntervalWithin(double magnitude) {
        return interval != null && interval.low() >= -magnitude && interval.high() <= magnitude;
    }

    public Comparison withCriterion(boolean isMinimised, double minChange) {
        return new Comparison(baselineMean, candidateMean, estimate, interval, p, isMinimised, minChange);
    }

    public Comparison withMeans(double baseline, double candidate) {
        return new Comparison(baseline, candidate, estimate, interval, p, minimises, threshold);
    }

    public Comparison withPValue(double adjustedP) {
        return withTest(interval, adjustedP);
    }

    /** Returns a copy whose {@code interval} has width 0, for deterministic runs, whose difference is exact. */
    public Comparison withoutSamplingNoise() {
        return withTest(new Interval(estimate, estimate), estimate == 0 ? 1 : 0);
    }

    /**
     * Returns a copy with no {@code interval} and {@code p} = 1, for a difference that cannot be attributed to the
     * candidate.
     */
    public Comparison withoutTest() {
        return withTest(null, 1);
    }

    /**
     * Widens {@code interval} for costs that the environment may have multiplied or divided by up to {@code factor}.
     */
    public Comparison withSystematicError(double factor) {
        if (interval == null) {
            return this;
        }
        Interval wider = new Interval((100 + interval.low()) / factor - 100, (100 + interval.high()) * factor - 100);
        return withTest(wider, wider.low() > 0 || wider.high() < 0 ? p : 1);
    }

    /** Returns the magnitude of {@code baselineMean}, or of {@code candidateMean} if that is 0, or 1 if both are 0. */
    public static double getPercentBase(double baselineMean, double candidateMean) {
        return Math.abs(baselineMean != 0 ? baselineMean : candidateMean != 0 ? candidateMean : 1);
    }

    /**
     * Corrects for ties, which are frequent in discrete values. If {@code runCount} runs are all equal, a fraction
     * {@code 3 / runCount} of all runs may still differ by {@code typicalLoss}. Two equally likely values give
     * {@code runCount} equal paired differences with probability {@code 2 / 4^runCount}.
     */
    private static Comparison ofDiscreteValues(
            double[] baseline, double[] candidate, boolean isPaired, double base, double typicalLoss) {
        int runCount = Math.min(baseline.length, candidate.length);
        Comparison absolute;
        if (isPaired || runCount < 2) {
            absolute = ofTTest(baseline, candidate, isPaired);
            absolute = absolute.withPValue(Math.max(absolute.p, 2 * Math.pow(4, -runCount)));
        } else {
            StratifiedTest test =
                    StratifiedTest.ofFixedStrata(List.of(new StratifiedTest.Stratum(candidate, baseline)));
            absolute = test.toComparison(HolmCorrection.SIGNIFICANCE_LEVEL, test.getPValue());
        }
        Comparison relative = absolute.mapEstimate(change -> 100 * change / base);
        if (relative.interval == null || relative.interval.high() - relative.estimate >= 1e-9) {
            return relative;
        }
        double halfWidth = typicalLoss * Math.min(1, 3.0 / runCount);
        return relative.withTest(
                new Interval(relative.estimate - halfWidth, relative.estimate + halfWidth), relative.p);
    }

    /** Returns a comparison whose {@code estimate} is in the unit of {@code baseline} and {@code candidate}. */
    private static Comparison ofTTest(double[] baseline, double[] candidate, boolean isPaired) {
        double baselineMean = StatUtils.mean(baseline);
        double candidateMean = StatUtils.mean(candidate);
        Comparison untested = new Comparison(baselineMean, candidateMean, candidateMean - baselineMean, null, 1);
        if (baseline.length < 2 || candidate.length < 2) {
            return untested;
        }
        MeanTest test = MeanTest.of(baseline, candidate, isPaired);
        return untested.withTest(test.computeInterval(HolmCorrection.SIGNIFICANCE_LEVEL), test.computePValue());
    }

    private Comparison withTest(@Nullable Interval newInterval, double newP) {
        return new Comparison(baselineMean, candidateMean, estimate, newInterval, newP, minimises, threshold);
    }

    /** Applies {@code function}, which must be monotonically increasing, to {@code estimate} and {@code interval}. */
    private Comparison mapEstimate(DoubleUnaryOperator function) {
        Interval mapped = interval == null
                ? null
                : new Interval(function.applyAsDouble(interval.low()), function.applyAsDouble(interval.high()));
        return new Comparison(
                baselineMean, candidateMean, function.applyAsDouble(estimate), mapped, p, minimises, threshold);
    }

    private static double[] toLogarithms(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }
}
