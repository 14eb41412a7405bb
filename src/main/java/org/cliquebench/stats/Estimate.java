package org.cliquebench.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@code mean} with its confidence {@code interval}, which is null if a sample has only one value. */
public record Estimate(double mean, @Nullable Interval interval) {
    public static Estimate of(Summary sample) {
        return new Estimate(sample.mean(), sample.computeMeanInterval());
    }

    /** Estimates the mean of a non-negative {@code sample}, and clamps the interval's lower bound to 0. */
    public static Estimate ofPositive(double... sample) {
        Summary summary = Summary.of(sample);
        Interval interval = summary.computeMeanInterval();
        return new Estimate(
                summary.mean(), interval == null ? null : new Interval(Math.max(0, interval.low()), interval.high()));
    }

    /**
     * Returns the unweighted mean of the means of the independent {@code strata}, with the Welch-Satterthwaite
     * interval.
     */
    public static Estimate ofStrata(List<Summary> strata) {
        return ofStrata(strata, test -> test.computeInterval(HolmCorrection.SIGNIFICANCE_LEVEL));
    }

    /**
     * Like {@link #ofStrata(List)}, with the degrees of freedom rounded down, as in the committed reproduction
     * verdicts. The interval is slightly wider.
     */
    public static Estimate ofStrataWithIntegerDegrees(List<Summary> strata) {
        return ofStrata(
                strata,
                test -> Interval.ofStudent(
                        test.estimate(), test.standardError(), (int) (test.degreesOfFreedom() + 1e-9)));
    }

    private static Estimate ofStrata(List<Summary> strata, Function<MeanTest, Interval> toInterval) {
        double mean = strata.stream().mapToDouble(Summary::mean).average().orElseThrow();
        List<MeanTest.MeanVariance> variances = new ArrayList<>();
        for (Summary stratum : strata) {
            Double deviation = stratum.stdDev();
            if (deviation == null) {
                return new Estimate(mean, null);
            }
            variances.add(new MeanTest.MeanVariance(deviation * deviation / stratum.count(), stratum.count()));
        }
        return new Estimate(mean, toInterval.apply(MeanTest.ofIndependentMeans(mean, variances, strata.size())));
    }
}
