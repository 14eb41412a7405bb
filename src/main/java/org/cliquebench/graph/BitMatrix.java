package org.cliquebench.graph;

import java.util.Arrays;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Deadline;
import org.cliquebench.util.HeapLimit;

/**
 * The dense representation: a row of {@code long} words for each vertex. Rows are never exposed, so no solver can
 * modify one.
 */
public final class BitMatrix implements AdjacencyRepresentation {
    /** The maximum vertex count, at which {@link #rows} occupies 512 MiB. */
    public static final int MAX_VERTICES = 1 << 16;

    private final long[][] rows;
    private final int[] degrees;

    BitMatrix(long[][] rows) {
        this.rows = rows;
        this.degrees = new int[rows.length];
        Arrays.setAll(degrees, vertex -> Bits.count(rows[vertex]));
    }

    /** Throws an {@link InputException} if {@code vertexCount} exceeds {@link #MAX_VERTICES}. */
    public static void requireFit(int vertexCount) {
        if (vertexCount > MAX_VERTICES) {
            throw new InputException("this needs the dense graph layout, which holds at most " + MAX_VERTICES
                    + " vertices, and the graph has " + vertexCount);
        }
    }

    static long computeByteCount(int vertexCount) {
        return (long) vertexCount * vertexCount / Byte.SIZE;
    }

    static long[][] allocateRows(int vertexCount) {
        requireFit(vertexCount);
        HeapLimit.requireHeapBytes(computeByteCount(vertexCount), "the dense graph layout");
        long[][] rows = new long[vertexCount][];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Deadline.checkExpired();
            rows[vertex] = Bits.empty(vertexCount);
        }
        return rows;
    }

    static BitMatrix of(AdjacencyRepresentation adjacency, boolean complemented) {
        long[][] rows = allocateRows(adjacency.vertexCount());
        for (int vertex = 0; vertex < rows.length; vertex++) {
            Deadline.checkExpired();

            long[] row = rows[vertex];
            if (adjacency instanceof BitMatrix dense) {
                Bits.copy(dense.rows[vertex], row);
            } else {
                for (int neighbour : adjacency.neighbours(vertex)) {
                    Bits.add(row, neighbour);
                }
            }
            if (complemented) {
                Arrays.setAll(row, i -> ~row[i]);
                Bits.clearUnusedBits(row, rows.length);
                Bits.remove(row, vertex);
            }
        }
        return new BitMatrix(rows);
    }

    @Override
    public int vertexCount() {
        return rows.length;
    }

    @Override
    public int degree(int vertex) {
        return degrees[vertex];
    }

    @Override
    public boolean adjacent(int first, int second) {
        return Bits.contains(rows[first], second);
    }

    @Override
    public int[] neighbours(int vertex) {
        return Bits.members(rows[vertex]);
    }

    public long[] copyRow(int vertex) {
        Deadline.checkExpired();

        return rows[vertex].clone();
    }

    BitMatrix extractSubmatrix(int[] vertices) {
        long[][] selectedRows = allocateRows(vertices.length);
        new SubmatrixExtractor(rows.length).copySubmatrix(rows, vertices, selectedRows);
        return new BitMatrix(selectedRows);
    }

    public long[][] copyRows() {
        long[][] copies = new long[rows.length][];
        for (int vertex = 0; vertex < rows.length; vertex++) {
            if (vertex % Long.SIZE == 0) {
                Deadline.checkExpired();
            }
            copies[vertex] = Arrays.copyOf(rows[vertex], rows[vertex].length);
        }
        return copies;
    }

    /** Returns the adjacency bits of {@code vertex} for the 64 vertices from {@code 64 * index}. */
    public long word(int vertex, int index) {
        return rows[vertex][index];
    }

    /** Intersects {@code set} with the neighbours of {@code vertex}, which exclude {@code vertex} itself. */
    public void retainNeighbours(long[] set, int vertex) {
        Bits.retainAll(set, rows[vertex]);
    }

    /** Removes the neighbours of {@code vertex} from {@code set}. */
    public void removeNeighbours(long[] set, int vertex) {
        Bits.removeAll(set, rows[vertex]);
    }

    public int countNeighbours(long[] set, int vertex) {
        return Bits.countCommon(set, rows[vertex]);
    }
}
