package org.cliquebench.solver.support;

import java.util.Arrays;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.util.Deadline;

/**
 * A set of vertices that tracks, for every vertex of the graph, its number of non-neighbours in the set.
 * Adding or removing a member costs one update of the {@link BitSlicedCounter}.
 */
public final class TrackedSet {
    private final BitMatrix matrix;
    private final Weights weights;
    private final long[] allVertices;
    private final long[] members;
    private final BitSlicedCounter counts;
    private final long[] buffer;
    private int size;
    private long weight;

    public TrackedSet(Graph graph) {
        int vertexCount = graph.vertexCount();
        matrix = graph.matrix();
        weights = graph.weights();
        allVertices = Bits.full(vertexCount);
        members = Bits.empty(vertexCount);
        buffer = Bits.empty(vertexCount);
        counts = new BitSlicedCounter(vertexCount);
    }

    /** Returns the internal bit set, which callers must not modify. */
    public long[] getMembers() {
        return members;
    }

    public int size() {
        return size;
    }

    public long getWeight() {
        return weight;
    }

    public boolean contains(int vertex) {
        return Bits.contains(members, vertex);
    }

    public void add(int vertex) {
        Bits.add(members, vertex);
        counts.setMaxCount(++size);
        weight += weights.get(vertex);
        updateCounts(vertex, 1);
    }

    public void remove(int vertex) {
        updateCounts(vertex, -1);
        Bits.remove(members, vertex);
        counts.setMaxCount(--size);
        weight -= weights.get(vertex);
    }

    public void clear() {
        counts.clear();
        Arrays.fill(members, 0);
        size = 0;
        weight = 0;
    }

    public void replaceMembers(long[] set) {
        clear();
        for (int vertex = Bits.next(set, 0); vertex >= 0; vertex = Bits.next(set, vertex + 1)) {
            Deadline.checkExpired();
            add(vertex);
        }
    }

    public int countNonAdjacentMembers(int vertex) {
        return counts.getCount(vertex);
    }

    /** Writes the non-members with at most {@code maxNonNeighbours} non-adjacent members to {@code target}. */
    public void findNonMembersWithin(int maxNonNeighbours, long[] target) {
        Bits.copy(allVertices, target);
        Bits.removeAll(target, members);
        retainVerticesWithinNonNeighbourLimit(maxNonNeighbours, target);
    }

    /** Retains the vertices of {@code set} with at most {@code maxNonNeighbours} non-adjacent members. */
    public void retainVerticesWithinNonNeighbourLimit(int maxNonNeighbours, long[] set) {
        counts.retainVerticesUpToCount(maxNonNeighbours, set);
    }

    /** Retains the vertices of {@code set} with the maximum number of non-adjacent members, and returns that number. */
    public int retainMaxNonNeighbours(long[] set) {
        return counts.retainMaxCountVertices(set);
    }

    /**
     * Writes to {@code target} the vertices that can be added to this k-plex: they have fewer than {@code k}
     * non-adjacent members, and are adjacent to every saturated member.
     */
    public void findPlexCandidates(int k, long[] target) {
        findNonMembersWithin(k - 1, target);
        if (k > 1 && size >= k) {
            Bits.copy(members, buffer);
            if (retainMaxNonNeighbours(buffer) == k - 1) {
                for (int vertex = Bits.next(buffer, 0); vertex >= 0; vertex = Bits.next(buffer, vertex + 1)) {
                    matrix.retainNeighbours(target, vertex);
                }
            }
        }
    }

    /** Returns the first member that is not adjacent to {@code vertex}, or -1. */
    public int findNonAdjacentMember(int vertex) {
        Bits.copy(members, buffer);
        Bits.remove(buffer, vertex);
        matrix.removeNeighbours(buffer, vertex);
        return Bits.next(buffer, 0);
    }

    private void updateCounts(int vertex, int delta) {
        Bits.copy(allVertices, buffer);
        Bits.remove(buffer, vertex);
        matrix.removeNeighbours(buffer, vertex);
        counts.addToCounts(buffer, delta);
    }
}
