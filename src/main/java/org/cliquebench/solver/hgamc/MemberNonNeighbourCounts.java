package org.cliquebench.solver.hgamc;

import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.support.BitSlicedCounter;
import org.cliquebench.util.Deadline;

/**
 * Counts the non-adjacent members of each member of a vertex set under removals. Unlike {@code TrackedSet}, it stores
 * no counts for non-members.
 */
final class MemberNonNeighbourCounts {
    private final BitMatrix matrix;
    private final BitSlicedCounter counts;
    private final long[] nonNeighbours;

    MemberNonNeighbourCounts(Graph graph) {
        matrix = graph.matrix();
        counts = new BitSlicedCounter(graph.vertexCount());
        nonNeighbours = Bits.empty(graph.vertexCount());
    }

    void initialiseCounts(long[] members) {
        counts.clear();
        int otherMemberCount = Bits.count(members) - 1;
        int bitsSeen = 0;
        for (int vertex = Bits.next(members, 0); vertex >= 0; vertex = Bits.next(members, vertex + 1)) {
            Deadline.checkExpired();
            int nonNeighbourCount = otherMemberCount - matrix.countNeighbours(members, vertex);
            bitsSeen |= nonNeighbourCount;
            counts.setCount(vertex, nonNeighbourCount);
        }
        counts.setMaxCount(bitsSeen);
    }

    /** Removes {@code vertex} from {@code members}, and updates the counts. */
    void removeMember(long[] members, int vertex) {
        Bits.remove(members, vertex);
        Bits.copy(members, nonNeighbours);
        matrix.removeNeighbours(nonNeighbours, vertex);
        counts.resetCount(vertex);
        counts.addToCounts(nonNeighbours, -1);
    }

    boolean isClique() {
        return counts.trimSlices();
    }

    /** Retains the members in {@code set} with the maximum number of non-neighbours. */
    void retainMaxNonNeighbours(long[] set) {
        counts.retainMaxCountVertices(set);
    }
}
