package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import org.cliquebench.graph.IntList;
import org.cliquebench.util.Deadline;

/**
 * A tree decomposition by the minimum degree heuristic, on adjacency lists, in O(n + m) time for a fixed width.
 * Eliminating a vertex makes its neighbours, its bag, a clique. Duplicate and eliminated entries are removed lazily, so
 * a hub's adjacency list is not scanned once per neighbour.
 *
 * <p>For such heuristics, see Bodlaender and Koster, "Treewidth Computations I. Upper Bounds", 2008.
 */
public final class MinimumDegreeOrder {
    public final IntList order = new IntList();

    /** For each eliminated vertex, its bag. Original neighbours precede those joined by fill edges. */
    public final int[][] bags;

    /** For each vertex, its index in {@code order}, or {@code Integer.MAX_VALUE} before its elimination. */
    public final int[] ranks;

    private final int[] lengths;

    /**
     * For each vertex, a lower bound on its degree. It is valid because eliminating a neighbour lowers a degree by at
     * most 1.
     */
    private final int[] degreeLowerBounds;

    private final IntList worklist = new IntList();
    private final StampedVertexSet seen = new StampedVertexSet();

    /** Stops early if the sum of {@code base}^size over all bags is projected to exceed {@code maxCost}. */
    public MinimumDegreeOrder(ConflictGraph graph, double base, double maxCost) {
        bags = graph.neighbours.clone();
        lengths = Arrays.stream(bags).mapToInt(list -> list.length).toArray();
        degreeLowerBounds = lengths.clone();
        ranks = new int[bags.length];
        Arrays.fill(ranks, Integer.MAX_VALUE);
        double remainingCost = maxCost;
        for (int width = 1;
                !isComplete() && StrictMath.pow(base, width) * (bags.length - order.size()) <= remainingCost;
                width++) {
            int previousCount = order.size();
            for (int vertex = 0; vertex < bags.length; vertex++) {
                eliminateVerticesFrom(vertex, width);
            }
            remainingCost -= StrictMath.pow(base, width) * (order.size() - previousCount);
        }
    }

    public boolean isComplete() {
        return order.size() == bags.length;
    }

    private void eliminateVerticesFrom(int start, int width) {
        worklist.add(start);
        while (worklist.size() > 0) {
            int vertex = worklist.removeLast();
            if (ranks[vertex] == Integer.MAX_VALUE
                    && degreeLowerBounds[vertex] <= width
                    && compactList(vertex) <= width) {
                ranks[vertex] = order.size();
                order.add(vertex);
                for (int member : bags[vertex]) {
                    addFillEdges(member, bags[vertex]);
                    worklist.add(member);
                }
            }
        }
    }

    /**
     * Appends the other vertices of {@code bag} to the adjacency list of {@code member}. The input graph's arrays have
     * no spare capacity, so they are copied before the first write.
     */
    private void addFillEdges(int member, int[] bag) {
        degreeLowerBounds[member]--;
        for (int other : bag) {
            if (other != member) {
                if (lengths[member] == bags[member].length) {
                    bags[member] = Arrays.copyOf(bags[member], 2 * lengths[member] + 1);
                }
                bags[member][lengths[member]++] = other;
            }
        }
    }

    /** Removes duplicate and eliminated entries from the list of {@code vertex}, and returns its degree. */
    private int compactList(int vertex) {
        Deadline.checkExpired();
        seen.clear(bags.length);
        int[] list = Arrays.copyOf(bags[vertex], lengths[vertex]);
        int degree = 0;
        for (int other : list) {
            if (ranks[other] == Integer.MAX_VALUE && seen.add(other)) {
                list[degree++] = other;
            }
        }
        bags[vertex] = Arrays.copyOf(list, degree);
        lengths[vertex] = degree;
        degreeLowerBounds[vertex] = degree;
        return degree;
    }
}
