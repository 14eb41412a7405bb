package org.cliquebench.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * Friedman's test of two or more treatments over blocks, with the correction for ties.
 *
 * @param meanRanks for each treatment; the largest value of a block has rank 1
 */
public record FriedmanRankAnalysis(int blocks, double statistic, double p, List<Double> meanRanks) {
    /** Each array of {@code blocks} must have one value per treatment. */
    public static FriedmanRankAnalysis of(List<double[]> blocks) {
        int blockCount = blocks.size();
        int treatmentCount = blocks.get(0).length;
        double[] rankSums = new double[treatmentCount];
        double ties = 0;
        for (double[] block : blocks) {
            Midranks ranks = new Midranks(block);
            ties += ranks.tieTerm;
            Arrays.setAll(rankSums, i -> rankSums[i] + treatmentCount + 1 - ranks.doubledRanks[i] / 2.0);
        }
        double sumOfSquares = Arrays.stream(rankSums)
                .map(sum -> Math.pow(sum - blockCount * (treatmentCount + 1.0) / 2, 2))
                .sum();
        double statistic = sumOfSquares == 0
                ? 0
                : 12
                        * sumOfSquares
                        / (blockCount * (treatmentCount + 1.0) * treatmentCount - ties / (treatmentCount - 1));
        return new FriedmanRankAnalysis(
                blockCount,
                statistic,
                Gamma.regularizedGammaQ((treatmentCount - 1) / 2.0, statistic / 2),
                Arrays.stream(rankSums).mapToObj(sum -> sum / blockCount).toList());
    }

    /**
     * Returns Conover's critical difference of two mean ranks, for use after a significant test. It is not corrected
     * for multiple pairs.
     */
    public double computeCriticalDifference() {
        int treatmentCount = meanRanks.size();
        double sumOfSquares = meanRanks.stream()
                .mapToDouble(rank -> Math.pow(blocks * (rank - (treatmentCount + 1.0) / 2), 2))
                .sum();
        double rankSpread = (treatmentCount - 1) * sumOfSquares / statistic;
        int degreesOfFreedom = (blocks - 1) * (treatmentCount - 1);
        double variance = 2 * Math.max(0, blocks * rankSpread - sumOfSquares) / degreesOfFreedom;
        return Interval.ofStudent(0, Math.sqrt(variance), degreesOfFreedom).high() / blocks;
    }
}
