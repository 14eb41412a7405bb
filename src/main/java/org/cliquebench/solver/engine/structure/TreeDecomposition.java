package org.cliquebench.solver.engine.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A tree decomposition by the minimum fill-in heuristic, on a bit matrix, in O(n²) time for a fixed width. Eliminating
 * a vertex makes its neighbours, its bag, a clique. On a lattice, the heuristic creates several wide fronts that merge
 * at the end. An order that is expensive or fails late is therefore retried as a sweep with a single front.
 *
 * <p>For such heuristics, see Bodlaender and Koster, "Treewidth Computations I. Upper Bounds", 2008.
 */
public final class TreeDecomposition {
    /** Limits on table entries: in total, at one bit each, and live at the same time, at one long each. */
    private static final long MAX_TOTAL_ENTRIES = 1 << 28;

    private static final long MAX_LIVE_ENTRIES = 1 << 23;

    /** For each attempt, the maximum degree of a vertex that may be eliminated with fill-in outside {@code front}. */
    private static final int[] MAX_DEGREES_OFF_FRONT = {Integer.MAX_VALUE, 6, 3};

    private static final int MAX_REMAINING_FOR_RETRY = 200;

    private final ConflictGraph conflicts;
    private final int maxDegreeOffFront;
    private final long[][] adjacency;
    private final int[] fills;
    private final List<DecompositionBag> bags = new ArrayList<>();

    /** The bags whose tables no later bag has consumed. */
    private final List<DecompositionBag> liveBags = new ArrayList<>();

    private @Nullable DecompositionBag front;

    private TreeDecomposition(ConflictGraph conflicts, int maxDegreeOffFront) {
        this.conflicts = conflicts;
        this.maxDegreeOffFront = maxDegreeOffFront;
        adjacency = new long[conflicts.size()][];
        fills = new int[conflicts.size()];
        for (int vertex = 0; vertex < adjacency.length; vertex++) {
            adjacency[vertex] = Bits.empty(adjacency.length);
            for (int neighbour : conflicts.neighbours[vertex]) {
                Bits.add(adjacency[vertex], neighbour);
            }
        }
        for (int vertex = 0; vertex < adjacency.length; vertex++) {
            fills[vertex] = computeFillIn(vertex);
        }
    }

    /**
     * Returns the bags in elimination order, or empty if their tables exceed {@link #MAX_TOTAL_ENTRIES} or
     * {@link #MAX_LIVE_ENTRIES}.
     */
    public static Optional<List<DecompositionBag>> computeBags(ConflictGraph conflicts) {
        List<DecompositionBag> best = List.of();
        long minEntries = MAX_TOTAL_ENTRIES;
        for (int maxDegree : MAX_DEGREES_OFF_FRONT) {
            List<DecompositionBag> bags =
                    new TreeDecomposition(conflicts, maxDegree).eliminateVerticesWithinTableLimits(minEntries);
            if (bags.size() == conflicts.size()) {
                best = bags;
                minEntries = bags.stream().mapToLong(bag -> bag.entryCount).sum();
            }
            boolean intractable =
                    maxDegree == Integer.MAX_VALUE && conflicts.size() - bags.size() > MAX_REMAINING_FOR_RETRY;
            if (intractable
                    || minEntries
                            < OperationCost.DECOMPOSITION.estimate(
                                            conflicts.size(), (long) conflicts.size() * conflicts.size())
                                    / 4) {
                break;
            }
        }
        return best.isEmpty() ? Optional.empty() : Optional.of(best);
    }

    private List<DecompositionBag> eliminateVerticesWithinTableLimits(long maxTotalEntries) {
        long totalEntries = 0;
        long liveEntries = 0;
        int[] allVertices = IntStream.range(0, adjacency.length).toArray();
        while (bags.size() < adjacency.length) {
            Deadline.checkExpired();
            int vertex = findMinFillVertex(allVertices);
            boolean sweeps = fills[vertex] > 0 && Bits.count(adjacency[vertex]) > maxDegreeOffFront;
            vertex = sweeps && front != null ? findMinFillVertex(front.members) : vertex;
            if (Bits.count(adjacency[vertex]) > DecompositionBag.MAX_MEMBERS) {
                break;
            }
            DecompositionBag bag =
                    new DecompositionBag(conflicts, vertex, Bits.members(adjacency[vertex]), removeChildBags(vertex));
            totalEntries += bag.entryCount;
            liveEntries += bag.entryCount;
            if (totalEntries > maxTotalEntries || liveEntries > MAX_LIVE_ENTRIES) {
                break;
            }
            for (DecompositionBag child : bag.children) {
                liveEntries -= child.entryCount;
            }
            if (sweeps || bag.children.contains(front)) {
                front = bag.members.length > 0 ? bag : null;
            }
            liveBags.add(bag);
            bags.add(bag);
            eliminateVertex(vertex, bag.members);
        }
        return bags;
    }

    /**
     * Removes and returns the {@code liveBags} that are subsets of the bag of {@code vertex}, which include all that
     * contain {@code vertex}.
     */
    private List<DecompositionBag> removeChildBags(int vertex) {
        List<DecompositionBag> children = new ArrayList<>();
        liveBags.removeIf(earlier -> earlier.isSubsetOf(adjacency[vertex], vertex) && children.add(earlier));
        return children;
    }

    private int findMinFillVertex(int[] vertices) {
        int minVertex = vertices[0];
        for (int vertex : vertices) {
            minVertex = fills[vertex] < fills[minVertex] ? vertex : minVertex;
        }
        return minVertex;
    }

    /** The fill-in changes for {@code members} and, if edges are added, for every vertex adjacent to two members. */
    private void eliminateVertex(int vertex, int[] members) {
        long[] vertexRow = adjacency[vertex];
        long[] once = vertexRow.clone();
        long[] twice = vertexRow.clone();
        for (int member : members) {
            long[] row = adjacency[member];
            for (int i = 0; i < row.length; i++) {
                row[i] |= vertexRow[i];
                // A bit is set in twice if it is set in both row and once.
                twice[i] |= fills[vertex] > 0 ? once[i] & row[i] : 0;
                once[i] |= row[i];
            }
            Bits.remove(row, member);
            Bits.remove(row, vertex);
        }
        for (int other : Bits.members(twice)) {
            fills[other] = computeFillIn(other);
        }
        fills[vertex] = Integer.MAX_VALUE;
    }

    /**
     * Returns twice the fill-in of {@code vertex}, or a greater value if its degree exceeds {@link DecompositionBag#MAX_MEMBERS}.
     */
    private int computeFillIn(int vertex) {
        long[] vertexRow = adjacency[vertex];
        int count = Bits.count(vertexRow);
        if (count > DecompositionBag.MAX_MEMBERS) {
            return count * count;
        }
        int fill = count * (count - 1);
        for (int other = Bits.next(vertexRow, 0); other >= 0; other = Bits.next(vertexRow, other + 1)) {
            fill -= Bits.countCommon(vertexRow, adjacency[other]);
        }
        return fill;
    }
}
