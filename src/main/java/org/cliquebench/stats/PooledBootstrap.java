package org.cliquebench.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The bootstrap p-value of a difference of means, with both samples drawn from their stratum's pooled values. The
 * saddlepoint approximation replaces random sampling, so it needs no seed and resolves very small p-values.
 */
final class PooledBootstrap {
    /**
     * Below this z-score the saddlepoint approximation is numerically unstable, and the normal approximation is as
     * accurate.
     */
    private static final double MIN_Z_SCORE = 1;

    /**
     * The maximum exponential tilt times the standard deviation. At this limit, only the maximum of each sample has a
     * nonzero weight.
     */
    private static final double MAX_TILT = 1e4;

    private static final int MAX_EVALUATIONS = 200;

    /** {@code count} independent draws from {@code values}. The statistic is the sum of all draws. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Draws(double[] values, int count) {}

    /** The cumulant generating function at a tilt, and its first two derivatives. */
    private record Cumulants(double value, double mean, double variance) {}

    private final List<Draws> draws = new ArrayList<>();

    private PooledBootstrap(List<StratifiedTest.Stratum> strata, double sign) {
        for (StratifiedTest.Stratum stratum : strata) {
            double[] pooled = stratum.poolValues();
            double centre = StatUtils.mean(pooled);
            int candidateCount = stratum.candidate().length;
            int baselineCount = stratum.baseline().length;
            draws.add(new Draws(
                    Arrays.stream(pooled)
                            .map(value -> sign * (value - centre) / candidateCount)
                            .toArray(),
                    candidateCount));
            draws.add(new Draws(
                    Arrays.stream(pooled)
                            .map(value -> sign * (centre - value) / baselineCount)
                            .toArray(),
                    baselineCount));
        }
    }

    /** Returns the two-sided p-value. Each element of {@code strata} must have two distinct values. */
    static double computePValue(List<StratifiedTest.Stratum> strata) {
        double observed = strata.stream()
                .mapToDouble(StratifiedTest.Stratum::computeDifference)
                .sum();
        return observed == 0
                ? 1
                : Math.min(
                        1,
                        2
                                * new PooledBootstrap(strata, Math.signum(observed))
                                        .computeTailProbability(Math.abs(observed)));
    }

    private double computeTailProbability(double observed) {
        double deviation = Math.sqrt(computeCumulants(0).variance);
        if (observed < MIN_Z_SCORE * deviation) {
            return computeNormalTail(observed / deviation);
        }
        double maxTilt = MAX_TILT / deviation;
        Cumulants atMaxTilt = computeCumulants(maxTilt);
        if (atMaxTilt.mean <= observed * (1 + 1e-9)) {
            return Math.exp(atMaxTilt.value - maxTilt * observed);
        }
        double tilt = new BrentSolver(1e-9, 1e-9 / deviation, 0)
                .solve(
                        MAX_EVALUATIONS,
                        trialTilt -> computeCumulants(trialTilt).mean - observed,
                        0,
                        maxTilt,
                        observed / deviation / deviation);
        Cumulants tilted = computeCumulants(tilt);
        double exponent = tilt * observed - tilted.value;
        double root = Math.sqrt(2 * exponent);
        double approximate = computeNormalTail(root + Math.log(tilt * Math.sqrt(tilted.variance) / root) / root);
        // Chernoff's bound holds also near the largest possible sum, where the approximation does not.
        return Math.min(approximate, Math.exp(-exponent));
    }

    private Cumulants computeCumulants(double tilt) {
        double value = 0;
        double mean = 0;
        double variance = 0;
        for (Draws draw : draws) {
            double max = StatUtils.max(draw.values);
            double mass = 0;
            double sum = 0;
            double squares = 0;
            for (double drawnValue : draw.values) {
                double offset = drawnValue - max;
                double weight = Math.exp(tilt * offset);
                mass += weight;
                sum += weight * offset;
                squares += weight * offset * offset;
            }
            value += draw.count * (tilt * max + Math.log(mass / draw.values.length));
            mean += draw.count * (max + sum / mass);
            variance += draw.count * Math.max(0, squares / mass - sum * sum / mass / mass);
        }
        return new Cumulants(value, mean, variance);
    }

    private static double computeNormalTail(double zScore) {
        return Erf.erfc(zScore / Math.sqrt(2)) / 2;
    }
}
