package org.cliquebench.solver.engine.bound;

import java.util.Arrays;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.SortedAdjacencyCache;
import org.cliquebench.solver.engine.structure.StampedVertexSet;
import org.cliquebench.solver.engine.structure.VertexOrder;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * The weighted clique cover bound, on adjacency lists. A solution has at most one vertex of each clique of the conflict
 * graph, or {@link #k} in a co-k-plex. A clique subtracts the same amount from each member's residual weight, so a
 * heavy vertex is split among several cliques. A co-k-plex also omits a vertex of any star with k leaves, so stars
 * cover the remaining weight. Each clique reduces some residual weight to 0, and is built from the shorter adjacency
 * list of its first two members, so high-degree vertices add no cost.
 *
 * <p>For split weights, "A new upper bound for the maximum weight clique problem", 2018, doi
 * 10.1016/j.ejor.2018.03.020.
 */
public final class CliqueCover {
    /**
     * Building a clique takes quadratic time, so it is reused until it loses 1 / {@code REGROWTH_DIVISOR} of its
     * vertices.
     */
    private static final int REGROWTH_DIVISOR = 8;

    private final ConflictGraph graph;
    private final int k;
    private final long[] residual;
    private final int[] candidates;
    private final StampedVertexSet neighbourMarks = new StampedVertexSet();
    private final SortedAdjacencyCache sorted = new SortedAdjacencyCache();
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();

    /** The vertices of the current clique or star. */
    private final IntList group = new IntList();

    private long bound;

    private CliqueCover(ConflictGraph graph, int k) {
        this.graph = graph;
        this.k = k;
        this.residual = graph.weights.clone();
        this.candidates = new int[graph.size()];
    }

    /**
     * Returns an upper bound on the weight of a co-{@code k}-plex of {@code graph}. Low-degree vertices are covered
     * first, since they lie in few cliques.
     */
    public static long computeBound(ConflictGraph graph, int k) {
        CliqueCover cover = new CliqueCover(graph, k);
        int[] order = GreedyCliques.sortVerticesDescending(graph.size(), vertex -> -graph.neighbours[vertex].length);
        for (int first : order) {
            cover.coverWithCliques(first);
        }
        for (int i = 0; i < order.length && k > 1; i++) {
            cover.coverWithStars(order[i]);
        }
        for (long weight : cover.residual) {
            cover.bound += Math.max(0, weight);
        }
        return cover.bound;
    }

    private void coverWithCliques(int first) {
        for (int second : sortNeighboursByDegree(first)) {
            while (residual[first] > 0 && residual[second] > 0) {
                buildClique(first, second);
                if (group.size() <= k) {
                    return;
                }
                int regrowthSize = Math.max(k, group.size() - group.size() / REGROWTH_DIVISOR);
                do {
                    subtractGroupWeight();
                } while (group.size() > regrowthSize);
            }
        }
    }

    private void buildClique(int first, int second) {
        boolean shorter = graph.neighbours[first].length <= graph.neighbours[second].length;
        group.truncate(0);
        group.add(first);
        group.add(second);
        int count = retainNeighbours(shorter ? second : first, listCandidates(shorter ? first : second));
        while (count > 0) {
            int member = candidates[findMinDegreeIndex(count)];
            group.add(member);
            count = retainNeighbours(member, count);
        }
    }

    private void coverWithStars(int centre) {
        group.truncate(0);
        group.add(centre);
        for (int leaf : sortNeighboursByDegree(centre)) {
            group.add(leaf);
            if (group.size() > k && residual[centre] > 0) {
                subtractGroupWeight();
            }
        }
    }

    /**
     * Returns the neighbours of {@code vertex} with positive {@link #residual} weight, in ascending order of degree.
     */
    private int[] sortNeighboursByDegree(int vertex) {
        int count = residual[vertex] > 0 ? listCandidates(vertex) : 0;
        return VertexOrder.sortByKey(Arrays.copyOf(candidates, count), other -> graph.neighbours[other].length);
    }

    /**
     * Writes the neighbours of {@code vertex} with positive {@link #residual} weight to {@link #candidates}, and
     * returns their count.
     */
    private int listCandidates(int vertex) {
        workCounter.addWork(graph.neighbours[vertex].length);
        int count = 0;
        for (int neighbour : graph.neighbours[vertex]) {
            candidates[count] = neighbour;
            count += residual[neighbour] > 0 ? 1 : 0;
        }
        return count;
    }

    /**
     * Subtracts the minimum {@link #residual} weight in {@link #group} from each member, and removes the members that
     * reach 0.
     */
    private void subtractGroupWeight() {
        workCounter.addWork(group.size());
        long amount = Long.MAX_VALUE;
        for (int i = 0; i < group.size(); i++) {
            amount = Math.min(amount, residual[group.get(i)]);
        }
        int kept = 0;
        for (int i = 0; i < group.size(); i++) {
            int member = group.get(i);
            residual[member] -= amount;
            group.set(kept, member);
            kept += residual[member] > 0 ? 1 : 0;
        }
        group.truncate(kept);
        bound += k * amount;
    }

    /**
     * Returns the index of the vertex of minimum degree among the first {@code count} entries of {@link #candidates}.
     */
    private int findMinDegreeIndex(int count) {
        int minIndex = 0;
        for (int i = 1; i < count; i++) {
            minIndex = graph.neighbours[candidates[i]].length < graph.neighbours[candidates[minIndex]].length
                    ? i
                    : minIndex;
        }
        return minIndex;
    }

    /**
     * Filters the first {@code count} entries of {@link #candidates}, which must include {@code member}, to the
     * neighbours of {@code member}. Returns the new count.
     */
    private int retainNeighbours(int member, int count) {
        if (count == 1) {
            return 0;
        }
        int[] list = graph.neighbours[member];
        boolean usesLookup = list.length / SortedAdjacencyCache.READS_PER_LOOKUP > count;
        workCounter.addWork(usesLookup ? count : list.length);
        neighbourMarks.clear(graph.size());
        neighbourMarks.addAll(list, usesLookup ? 0 : list.length);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int vertex = candidates[i];
            candidates[kept] = vertex;
            kept += (usesLookup ? sorted.contains(member, list, list.length, vertex) : neighbourMarks.contains(vertex))
                    ? 1
                    : 0;
        }
        return kept;
    }
}
