package org.cliquebench.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Wilcoxon's signed-rank test of paired differences. Zeros are dropped. */
public final class SignedRankTest {
    private static final int MAX_EXACT_SIZE = 50;

    private final int size;
    private final Midranks ranks;
    private final double doubledPositiveSum;

    public SignedRankTest(double... differences) {
        double[] nonZero =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        size = nonZero.length;
        ranks = new Midranks(Arrays.stream(nonZero).map(Math::abs).toArray());
        doubledPositiveSum = IntStream.range(0, size)
                .filter(i -> nonZero[i] > 0)
                .mapToDouble(i -> ranks.doubledRanks[i])
                .sum();
    }

    public double computePValue() {
        return size <= MAX_EXACT_SIZE ? computeExactPValue() : computeAsymptoticPValue();
    }

    /** Returns whether the rank sum of the positive differences exceeds that of the negative ones. */
    public boolean hasPositiveRankSum() {
        return doubledPositiveSum > computeDoubledMean();
    }

    double computeAsymptoticPValue() {
        double variance = size * (size + 1.0) * (2.0 * size + 1) / 24 - ranks.tieTerm / 48;
        return Midranks.computeNormalPValue((doubledPositiveSum - computeDoubledMean()) / 2, variance);
    }

    /** Enumerates all sign assignments to the observed ranks. */
    double computeExactPValue() {
        double[] countsBySum = new double[size * (size + 1) + 1];
        countsBySum[0] = 1;
        for (int rank : ranks.doubledRanks) {
            for (int sum = countsBySum.length - 1; sum >= rank; sum--) {
                countsBySum[sum] += countsBySum[sum - rank];
            }
        }
        return Midranks.computeTailFraction(countsBySum, computeDoubledMean(), doubledPositiveSum);
    }

    private double computeDoubledMean() {
        return size * (size + 1.0) / 2;
    }
}
