package org.cliquebench.experiment.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.base.Rng;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/**
 * Part {@code index} (one-based) of {@code count} parts of a plan. The partition depends on the plan only, not on
 * stored runs.
 */
public record Shard(int index, int count) {
    private static final int MAX_COUNT = 1_000_000;

    public static Shard parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2) {
            throw new InputException("--shard must be I/N, such as 1/3, not " + MessageFormatter.quoteInput(text));
        }
        int count = (int) Numbers.parseInteger("the N of --shard I/N", parts[1], 1, MAX_COUNT);
        return new Shard((int) Numbers.parseInteger("the I of --shard I/N", parts[0], 1, count), count);
    }

    public static BitSet createAllShardIndexes(int count) {
        BitSet indices = new BitSet();
        indices.set(1, count + 1);
        return indices;
    }

    /**
     * Returns the shard index, from 1 to {@code count}, of each run of {@code plan}. Runs are assigned in descending
     * order of cost, each to the least loaded shard. Runs of equal cost are assigned round-robin, so that every shard
     * gets an equal fraction of each configuration, whose true cost is unknown.
     */
    public static int[] assignRuns(Plan plan, int count) {
        Rng random = new Rng(
                new Fingerprint().add(plan.getRunCount()).add(plan.seed()).toLong());
        int[] shardOrder = IntStream.rangeClosed(1, count).toArray();
        random.shuffle(shardOrder);
        double[] loads = new double[count];
        PriorityQueue<Integer> slotsByLoad = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(slot -> loads[slot]).thenComparing(slot -> slot));
        IntStream.range(0, count).forEach(slotsByLoad::add);
        int[] cells = IntStream.range(0, plan.getRunCount() / plan.runs()).toArray();
        random.shuffle(cells);
        double[] costs = Arrays.stream(cells)
                .mapToDouble(cell -> RunCostEstimator.estimateSeconds(plan, cell * plan.runs()))
                .toArray();
        int[] shardByRun = new int[plan.getRunCount()];
        for (int cellIndex : GreedyCliques.sortVerticesDescending(cells.length, i -> costs[i])) {
            for (int repetition = 0; repetition < plan.runs(); repetition++) {
                int slot = slotsByLoad.remove();
                shardByRun[cells[cellIndex] * plan.runs() + repetition] = shardOrder[slot];
                loads[slot] += costs[cellIndex];
                slotsByLoad.add(slot);
            }
        }
        return shardByRun;
    }

    public int[] filterRuns(Plan plan, int[] runs) {
        int[] shardByRun = assignRuns(plan, count);
        return Arrays.stream(runs).filter(run -> shardByRun[run] == index).toArray();
    }
}
