package org.cliquebench.experiment.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.stats.FriedmanRankAnalysis;
import org.cliquebench.stats.HolmCorrection;

/**
 * F-Race (Birattari et al., 2002). All candidates are evaluated block by block, where a block is one seed on one
 * instance. When Friedman's test is significant, candidates that rank significantly below the best are eliminated.
 */
final class FriedmanRace<T> {
    static final int MIN_BLOCKS_FOR_TEST = 5;

    private final List<T> survivors;

    /** The eliminated candidates, most recently eliminated first, and then by rank. */
    private final List<T> eliminated = new ArrayList<>();

    /** For each block, the scores of the surviving candidates. Larger is better. */
    private final List<double[]> blocks = new ArrayList<>();

    private final FailureRates<T> failureRates;

    FriedmanRace(List<T> candidates, FailureRates<T> failureRates) {
        this.failureRates = failureRates;
        survivors = new ArrayList<>(candidates);
    }

    List<T> getSurvivors() {
        return List.copyOf(survivors);
    }

    int getBlockCount() {
        return blocks.size();
    }

    void addBlock(double[] scores) {
        blocks.add(scores);
        failureRates.addBlock(survivors, scores);
        if (blocks.size() < MIN_BLOCKS_FOR_TEST || survivors.size() < 2) {
            return;
        }
        FriedmanRankAnalysis test = runFriedmanTest();
        if (test.p() < HolmCorrection.SIGNIFICANCE_LEVEL) {
            double maxRank = Collections.min(test.meanRanks()) + test.computeCriticalDifference();
            eliminated.addAll(
                    0,
                    Arrays.stream(GreedyCliques.sortVerticesDescending(
                                    survivors.size(), i -> -test.meanRanks().get(i)))
                            .filter(i -> test.meanRanks().get(i) > maxRank)
                            .mapToObj(survivors::get)
                            .toList());
            retainCandidates(IntStream.range(0, survivors.size())
                    .filter(i -> test.meanRanks().get(i) <= maxRank)
                    .toArray());
        }
    }

    /** Returns the survivors, best first. Ties are broken by candidate order. */
    List<T> rankSurvivors() {
        if (survivors.size() > 1 && !blocks.isEmpty()) {
            List<Double> ranks = runFriedmanTest().meanRanks();
            retainCandidates(GreedyCliques.sortVerticesDescending(survivors.size(), i -> -ranks.get(i)));
        }
        return getSurvivors();
    }

    List<T> getEliminatedCandidates() {
        return List.copyOf(eliminated);
    }

    /** Returns all candidates, including the eliminated ones, best first. */
    List<T> rankAllCandidates() {
        return Stream.concat(rankSurvivors().stream(), eliminated.stream()).toList();
    }

    private FriedmanRankAnalysis runFriedmanTest() {
        return FriedmanRankAnalysis.of(blocks.stream()
                .map(scores -> failureRates.discountScores(survivors, scores))
                .toList());
    }

    private void retainCandidates(int[] indices) {
        List<T> previous = getSurvivors();
        survivors.clear();
        Arrays.stream(indices).forEach(index -> survivors.add(previous.get(index)));
        blocks.replaceAll(scores ->
                Arrays.stream(indices).mapToDouble(index -> scores[index]).toArray());
    }
}
