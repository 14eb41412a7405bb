package org.cliquebench.results;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The gap of each run of a cell, in percent. A failed run has {@code OptimizationObjective.getFailureGap}, which exceeds every
 * other gap.
 *
 * @param bySeed the gaps by seed; a single entry if {@code deterministic}
 * @param deterministic whether all of two or more seeds produced an identical run
 */
public record GapSample(SortedMap<Long, Double> bySeed, double mean, boolean deterministic) {
    public double[] toArray() {
        return bySeed.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the gap for {@code seed}, which is the mean if the cell is deterministic. */
    public double getGap(long seed) {
        return deterministic ? mean : requireNonNull(bySeed.get(seed));
    }

    /**
     * Returns the seeds common to the non-deterministic {@code cells}, or the single seed 0 if all are deterministic.
     */
    public static List<Long> findCommonSeeds(List<GapSample> cells) {
        List<GapSample> randomizedCells =
                cells.stream().filter(cell -> !cell.deterministic).toList();
        return randomizedCells.isEmpty()
                ? List.of(0L)
                : randomizedCells.get(0).bySeed.keySet().stream()
                        .filter(seed -> randomizedCells.stream().allMatch(cell -> cell.bySeed.containsKey(seed)))
                        .toList();
    }

    /** Returns {@code first - second}, rounded so that differences which are equal up to rounding errors tie. */
    public static double subtractRounded(double first, double second) {
        double difference = first - second;
        return Math.abs(difference) <= 1e-12 * Math.max(Math.abs(first), Math.abs(second)) ? 0 : (float) difference;
    }

    /** Averages {@code cells}, which are for different problems on one graph, element-wise in seed order. */
    static GapSample averageBySeed(List<GapSample> cells) {
        if (cells.size() == 1) {
            return cells.get(0);
        }
        GapSample smallestSample = cells.stream()
                .min(Comparator.comparing(GapSample::deterministic).thenComparingInt(cell -> cell.bySeed.size()))
                .orElseThrow();
        List<double[]> values = cells.stream().map(GapSample::toArray).toList();
        SortedMap<Long, Double> bySeed = new TreeMap<>();
        for (long seed : smallestSample.bySeed.keySet()) {
            int index = bySeed.size();
            bySeed.put(
                    seed,
                    values.stream()
                                    .mapToDouble(gaps -> gaps[Math.min(index, gaps.length - 1)])
                                    .sum()
                            / cells.size());
        }
        return new GapSample(
                bySeed, cells.stream().mapToDouble(GapSample::mean).sum() / cells.size(), smallestSample.deterministic);
    }
}
