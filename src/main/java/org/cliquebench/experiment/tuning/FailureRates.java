package org.cliquebench.experiment.tuning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.stats.Interval;

/**
 * The failure rate of each candidate, over all the races of a tuning. Ranks alone would favour a candidate that wins
 * two blocks in three and crashes in the third, so its failure rate discounts its score in every block.
 */
final class FailureRates<T> {
    /** The score of a run that failed. */
    static final double FAILED = Double.NEGATIVE_INFINITY;

    private final Map<T, Integer> runCounts = new HashMap<>();
    private final Map<T, Integer> failureCounts = new HashMap<>();

    /**
     * Counts the runs and failures in {@code scores}, one for each of {@code candidates}. A block in which every run
     * failed is ignored, since it separates no candidates.
     */
    void addBlock(List<T> candidates, double[] scores) {
        if (Arrays.stream(scores).anyMatch(score -> score != FAILED)) {
            for (int index = 0; index < scores.length; index++) {
                runCounts.merge(candidates.get(index), 1, Integer::sum);
                failureCounts.merge(candidates.get(index), scores[index] == FAILED ? 1 : 0, Integer::sum);
            }
        }
    }

    /**
     * Multiplies each of {@code scores} by its candidate's success rate. The scores of a candidate that has failed must
     * be at least 0.
     */
    double[] discountScores(List<T> candidates, double[] scores) {
        return IntStream.range(0, scores.length)
                .mapToDouble(index ->
                        scores[index] == FAILED ? FAILED : scores[index] * estimateSuccessRate(candidates.get(index)))
                .toArray();
    }

    /**
     * Returns 1 until the first failure of {@code candidate}, and then the lower bound of Wilson's interval, since a
     * race has few runs.
     */
    private double estimateSuccessRate(T candidate) {
        int failureCount = failureCounts.getOrDefault(candidate, 0);
        int runCount = runCounts.getOrDefault(candidate, 0);
        return failureCount == 0
                ? 1
                : Interval.ofWilson(runCount - failureCount, runCount).low();
    }
}
