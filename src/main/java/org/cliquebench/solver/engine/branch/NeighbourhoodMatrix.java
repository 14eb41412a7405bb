package org.cliquebench.solver.engine.branch;

import java.util.Arrays;
import org.cliquebench.solver.engine.structure.DegeneracyOrdering;
import org.cliquebench.util.Deadline;

/**
 * The adjacency matrix for the maximal cliques with a given first vertex. Its later neighbours are the candidates, and
 * its earlier neighbours witness non-maximality. The later neighbours have the lowest ids, and are the only columns. It
 * is built in O(degree × degeneracy) time.
 */
final class NeighbourhoodMatrix {
    int laterCount;
    int size;
    int words;

    /** The adjacency matrix in row-major order, with {@link #words} words per row. */
    long[] rows = new long[0];

    int[] ranks = new int[0];

    private final DegeneracyOrdering ordering;
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();

    /** Indexed by rank: a later neighbour's local id plus 1, or 0. */
    private final int[] indices;

    NeighbourhoodMatrix(DegeneracyOrdering ordering) {
        this.ordering = ordering;
        this.indices = new int[ordering.size()];
    }

    /**
     * Returns false if an earlier neighbour is adjacent to all later ones, so that no maximal clique starts at
     * {@code first}.
     */
    boolean loadNeighbourhood(int first) {
        int middle = ordering.laterStarts[first];
        laterCount = ordering.starts[first + 1] - middle;
        words = (laterCount + 63) >>> 6;
        int degree = ordering.starts[first + 1] - ordering.starts[first];
        if (ranks.length < degree) {
            ranks = new int[degree];
        }
        if (rows.length < (long) degree * words) {
            rows = new long[Math.multiplyExact(degree, words)];
        }
        // Reverse degeneracy order gives the tightest colouring bound.
        for (int i = 0; i < laterCount; i++) {
            ranks[i] = ordering.neighbours[middle + laterCount - 1 - i];
            indices[ranks[i]] = i + 1;
        }
        boolean undominated = addEarlierNeighbours(first);
        if (undominated) {
            connectLaterNeighbours();
        }
        for (int i = 0; i < laterCount; i++) {
            indices[ranks[i]] = 0;
        }
        return undominated;
    }

    boolean isAdjacent(int vertex, int later) {
        return (rows[vertex * words + (later >>> 6)] >>> later & 1) != 0;
    }

    long getWeight(int vertex) {
        return ordering.weights[ranks[vertex]];
    }

    private boolean addEarlierNeighbours(int first) {
        size = laterCount;
        for (int i = ordering.starts[first]; i < ordering.laterStarts[first]; i++) {
            ranks[size] = ordering.neighbours[i];
            int commonCount = fillRow(size);
            if (commonCount == laterCount) {
                return false;
            }
            size += commonCount > 0 ? 1 : 0;
        }
        return true;
    }

    /** Each edge is read from its earlier endpoint, and then mirrored into the other endpoint's row. */
    private void connectLaterNeighbours() {
        for (int vertex = 0; vertex < laterCount; vertex++) {
            fillRow(vertex);
            for (int i = 0; i <= vertex >>> 6; i++) {
                for (long word = rows[vertex * words + i]; word != 0; word &= word - 1) {
                    rows[((i << 6) + Long.numberOfTrailingZeros(word)) * words + (vertex >>> 6)] |= 1L << vertex;
                }
            }
        }
    }

    /** Writes the later neighbours of {@code vertex} to its row, and returns their count. */
    private int fillRow(int vertex) {
        workCounter.addWork(words + ordering.starts[ranks[vertex] + 1] - ordering.laterStarts[ranks[vertex]]);
        int row = vertex * words;
        Arrays.fill(rows, row, row + words, 0);
        int count = 0;
        for (int i = ordering.laterStarts[ranks[vertex]]; i < ordering.starts[ranks[vertex] + 1]; i++) {
            int index = indices[ordering.neighbours[i]] - 1;
            if (index >= 0) {
                rows[row + (index >>> 6)] |= 1L << index;
                count++;
            }
        }
        return count;
    }
}
