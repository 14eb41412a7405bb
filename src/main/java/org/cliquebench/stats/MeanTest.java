package org.cliquebench.stats;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** Student's two-sided t-test of a mean, or of a linear combination of means. Each sample needs two values. */
record MeanTest(double estimate, double standardError, double degreesOfFreedom) {
    /** The variance of the mean of one sample of {@code count} values. */
    record MeanVariance(double variance, int count) {
        static MeanVariance of(double[] sample) {
            return new MeanVariance(StatUtils.variance(sample) / sample.length, sample.length);
        }
    }

    /**
     * Tests {@code estimate}, a signed sum of independent {@code means} divided by {@code divisor}, with
     * Welch-Satterthwaite degrees of freedom.
     */
    static MeanTest ofIndependentMeans(double estimate, List<MeanVariance> means, int divisor) {
        double variance = 0;
        double denominator = 0;
        for (MeanVariance mean : means) {
            variance += mean.variance;
            denominator += mean.variance * mean.variance / (mean.count - 1);
        }
        return new MeanTest(
                estimate, Math.sqrt(variance) / divisor, variance == 0 ? 1 : variance * variance / denominator);
    }

    /**
     * Tests the mean of {@code candidate} minus that of {@code baseline}, with Welch's test unless {@code isPaired}.
     */
    static MeanTest of(double[] baseline, double[] candidate, boolean isPaired) {
        if (isPaired) {
            double[] differences = MathArrays.ebeSubtract(candidate, baseline);
            return ofIndependentMeans(StatUtils.mean(differences), List.of(MeanVariance.of(differences)), 1);
        }
        return ofIndependentMeans(
                StatUtils.mean(candidate) - StatUtils.mean(baseline),
                List.of(MeanVariance.of(baseline), MeanVariance.of(candidate)),
                1);
    }

    /** Returns 0 or 1 if {@code standardError} is 0, since the t statistic is then undefined. */
    double computePValue() {
        if (standardError == 0) {
            return estimate == 0 ? 1 : 0;
        }
        return 2 * new TDistribution(null, degreesOfFreedom).cumulativeProbability(-Math.abs(estimate) / standardError);
    }

    /** Returns the interval that excludes 0 exactly if the p-value is below {@code level}. */
    Interval computeInterval(double level) {
        double halfWidth = standardError
                * -new TDistribution(null, degreesOfFreedom, 1e-13).inverseCumulativeProbability(level / 2);
        return new Interval(estimate - halfWidth, estimate + halfWidth);
    }
}
