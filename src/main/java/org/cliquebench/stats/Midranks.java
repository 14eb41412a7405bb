package org.cliquebench.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Midranks, doubled so that they are integers, and helper methods of the rank tests. */
final class Midranks {
    final int[] doubledRanks;
    /** The tie correction: the sum of size^3 - size over the groups of equal values. */
    final double tieTerm;

    Midranks(double[] values) {
        // Adding zero turns -0.0 into 0.0, since the sort distinguishes them.
        double[] sorted =
                Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
        int[] rankAt = new int[sorted.length];
        double ties = 0;
        for (int start = 0; start < sorted.length; ) {
            int end = start + 1;
            while (end < sorted.length && sorted[end] == sorted[start]) {
                end++;
            }
            Arrays.fill(rankAt, start, end, start + 1 + end);
            ties += Math.pow(end - start, 3) - (end - start);
            start = end;
        }
        tieTerm = ties;
        doubledRanks = Arrays.stream(values)
                .mapToInt(value -> rankAt[Arrays.binarySearch(sorted, value + 0.0)])
                .toArray();
    }

    /** Returns the p-value of {@code deviation} by the normal approximation, with the continuity correction. */
    static double computeNormalPValue(double deviation, double variance) {
        return variance <= 0 ? 1 : Math.min(1, Erf.erfc((Math.abs(deviation) - 0.5) / Math.sqrt(2 * variance)));
    }

    /**
     * Returns the fraction of the sign assignments whose rank sum deviates from {@code centre} by at least as much as
     * {@code observed}.
     */
    static double computeTailFraction(double[] countsBySum, double centre, double observed) {
        double tail = 0;
        double totalCount = 0;
        for (int sum = 0; sum < countsBySum.length; sum++) {
            totalCount += countsBySum[sum];
            tail += Math.abs(sum - centre) >= Math.abs(observed - centre) ? countsBySum[sum] : 0;
        }
        return tail / totalCount;
    }
}
