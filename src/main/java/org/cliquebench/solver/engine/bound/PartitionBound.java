package org.cliquebench.solver.engine.bound;

import java.util.Arrays;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.SearchPreconditions;

/**
 * A partial k-plex, with an upper bound on the weight that its candidates can add. A member that is not adjacent to m
 * others has a slack of k - 1 - m, and at most that many of its non-neighbours can be added. The candidates are
 * partitioned by the members that constrain them most tightly (the capped candidates), and the remaining ones are
 * {@link #free} (Jiang, Zhu, Xie, Yao and Fu, "A New Upper Bound Based on Vertex Partitioning for the Maximum K-plex
 * Problem", 2021). An improving k-plex needs a minimum count from both sets, which excludes candidates with too few
 * neighbours in either, so bounding and reduction alternate (Gao, Yu, Liu and Long, "Maximum k-Plex Search: An
 * Alternated Reduction-and-Bound Method", 2024).
 *
 * <p>A round costs one row scan for each candidate, and for each pair of members. The vertices must be numbered in
 * descending order of weight, so that the first members of a set are its heaviest.
 */
public final class PartitionBound {
    private final OrderedGraph graph;
    private final long[][] rows;
    private final int[] members;
    private final int[] slacks;
    private final int[] unusedMembers;
    private final long[] free;
    private final long[] cappedSet;
    private final long[] allVertices;
    private final PooledSlackBound pool;
    private final boolean partitions;
    private final boolean pools;
    private int size;
    private long weight;
    private long work;

    /** Upper bounds on the count and the weight of the candidates outside {@link #free} that can be added. */
    private int cappedCount;

    private long cappedWeight;
    private int branchVertex;

    public PartitionBound(OrderedGraph graph, int k, SelectionPolicy policy) {
        SearchPreconditions.requireSortedWeights(graph.weights, -1);
        this.partitions = policy.isEnabled(EngineComponent.PARTITION);
        this.pools = policy.usesPooledSlack(k);
        this.graph = graph;
        this.rows = graph.rows;
        members = new int[graph.size()];
        slacks = new int[graph.size()];
        unusedMembers = new int[graph.size()];
        Arrays.fill(slacks, Math.min(k - 1, graph.size()));
        free = Bits.empty(graph.size());
        cappedSet = free.clone();
        allVertices = Bits.full(graph.size());
        pool = new PooledSlackBound(rows, members, slacks);
    }

    public long collectWork() {
        long collected = work;
        work = 0;
        return collected;
    }

    /** Adds {@code vertex}, removes the infeasible vertices from {@code candidates}, and returns the new weight. */
    public long addMember(int vertex, long[] candidates) {
        long[] row = rows[vertex];
        for (int i = 0; i < row.length; i++) {
            long infeasible = 0;
            for (long word = allVertices[i] & ~row[i]; word != 0; word &= word - 1) {
                // If the decremented slack is negative, >> 31 yields all ones, which sets the vertex's bit in
                // infeasible.
                infeasible |= word & -word & --slacks[(i << 6) + Long.numberOfTrailingZeros(word)] >> 31;
            }
            candidates[i] &= ~infeasible;
        }
        members[size++] = vertex;
        for (int i = 0; i < size; i++) {
            if (slacks[members[i]] == 0) {
                Bits.retainAll(candidates, rows[members[i]]);
            }
        }
        work += OperationCost.PLEX_NODE.estimate(graph.size() + size);
        weight += graph.weights[vertex];
        return weight;
    }

    public void removeLastMember() {
        int vertex = members[--size];
        long[] row = rows[vertex];
        for (int i = 0; i < row.length; i++) {
            for (long word = allVertices[i] & ~row[i]; word != 0; word &= word - 1) {
                slacks[(i << 6) + Long.numberOfTrailingZeros(word)]++;
            }
        }
        weight -= graph.weights[vertex];
    }

    /**
     * Removes from {@code candidates} the vertices that are in no k-plex heavier than {@code best}. Returns a branching
     * vertex, or -1 to prune.
     */
    public int reduceCandidates(long[] candidates, long best) {
        for (int count = Bits.count(candidates); ; ) {
            int required = countRequiredCandidates(candidates, best - weight);
            if (required > count
                    || !partitionCandidates(candidates, count, required)
                    || (!graph.equalWeights && cappedWeight + sumLargestWeights(free, count) <= best - weight)) {
                return -1;
            }
            int removed = reduceCandidatesByDegree(candidates, count, required);
            if (removed == 0 && pools) {
                work += OperationCost.SET_SCAN.estimate(2L * (size + count), (long) (size + count) * free.length);
                removed = pool.reduceCandidates(size, candidates, count, required);
            }
            count -= removed;
            if (removed == 0) {
                return branchVertex;
            }
        }
    }

    /**
     * Returns the minimum number of {@code candidates} whose total weight can exceed {@code gap}. It may exceed their
     * count.
     */
    private int countRequiredCandidates(long[] candidates, long gap) {
        if (graph.equalWeights) {
            return (int) Math.min(graph.size(), gap / graph.weights[0]) + 1;
        }
        int count = 1;
        long remainingGap = gap;
        for (int vertex = Bits.next(candidates, 0);
                vertex >= 0 && graph.weights[vertex] <= remainingGap;
                vertex = Bits.next(candidates, vertex + 1)) {
            remainingGap -= graph.weights[vertex];
            count++;
        }
        return count;
    }

    /**
     * Greedily selects the members with the highest ratio of {@link #free} non-neighbours to slack. Returns whether the
     * resulting bound allows {@code required} more vertices.
     */
    private boolean partitionCandidates(long[] candidates, int count, int required) {
        Bits.copy(candidates, free);
        System.arraycopy(members, 0, unusedMembers, 0, size);
        cappedCount = 0;
        cappedWeight = 0;
        int freeCount = count;
        for (int unusedCount = partitions ? size : 0; unusedCount > 0 && cappedCount + freeCount >= required; ) {
            int chosen = -1;
            int chosenNonNeighbours = 0;
            int kept = 0;
            work += OperationCost.SET_SCAN.estimate(unusedCount, (long) unusedCount * free.length);
            for (int i = 0; i < unusedCount; i++) {
                int member = unusedMembers[i];
                int nonNeighbours = freeCount - Bits.countCommon(free, rows[member]);
                if (nonNeighbours > slacks[member]) {
                    unusedMembers[kept++] = member;
                    if (chosen < 0 || nonNeighbours * slacks[chosen] > chosenNonNeighbours * slacks[member]) {
                        chosen = member;
                        chosenNonNeighbours = nonNeighbours;
                    }
                }
            }
            unusedCount = kept;
            if (chosen >= 0) {
                capNonNeighbours(chosen);
                freeCount -= chosenNonNeighbours;
            }
        }
        return cappedCount + freeCount >= required;
    }

    private void capNonNeighbours(int member) {
        cappedCount += slacks[member];
        if (!graph.equalWeights) {
            Bits.copy(free, cappedSet);
            Bits.removeAll(cappedSet, rows[member]);
            cappedWeight += sumLargestWeights(cappedSet, slacks[member]);
        }
        Bits.retainAll(free, rows[member]);
    }

    private long sumLargestWeights(long[] set, int count) {
        long sum = 0;
        for (int vertex = Bits.next(set, 0), summedCount = 0;
                vertex >= 0 && summedCount < count;
                vertex = Bits.next(set, vertex + 1), summedCount++) {
            sum += graph.weights[vertex];
        }
        return sum;
    }

    /**
     * Removes the {@code candidates} whose degree bound is below {@code required}, and returns their count. Sets
     * {@link #branchVertex} to the remaining candidate of lowest bound.
     */
    private int reduceCandidatesByDegree(long[] candidates, int count, int required) {
        int removed = 0;
        long minKey = Long.MAX_VALUE;
        work += OperationCost.SET_SCAN.estimate(2L * count, 2L * count * free.length);
        for (int i = 0; i < candidates.length; i++) {
            for (long word = candidates[i]; word != 0; word &= word - 1) {
                int vertex = (i << 6) + Long.numberOfTrailingZeros(word);
                long[] row = rows[vertex];
                int degree = 0;
                int freeDegree = 0;
                for (int j = 0; j < row.length; j++) {
                    degree += Long.bitCount(row[j] & candidates[j]);
                    freeDegree += Long.bitCount(row[j] & free[j]);
                }
                int upperBound = Math.min(degree - freeDegree, cappedCount) + freeDegree + slacks[vertex];
                if (upperBound < required) {
                    candidates[i] &= ~(word & -word);
                    free[i] &= ~(word & -word);
                    removed++;
                } else {
                    // The primary sort key is upperBound, plus 2.5 for a vertex that is not in free. Ties are broken by
                    // degree.
                    long key = (long) (2 * upperBound + (Bits.contains(free, vertex) ? 0 : 5)) << Integer.SIZE | degree;
                    if (key < minKey) {
                        minKey = key;
                        branchVertex = vertex;
                    }
                }
            }
        }
        return removed;
    }
}
