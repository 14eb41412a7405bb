package org.cliquebench.graph;

import java.util.Objects;
import org.cliquebench.util.HeapLimit;
import org.jspecify.annotations.Nullable;

/** Builds one graph. It drops loops and duplicate edges, and selects the representation that needs less memory. */
public final class GraphBuilder {
    public static final int MAX_VERTICES = 100_000_000;

    static final int DENSE_VERTEX_THRESHOLD = 4096;

    /** The peak bytes per vertex of the sparse representation, during construction and search. */
    private static final int BYTES_PER_VERTEX = 40;

    private static final int BYTES_PER_EDGE = 24;

    private final int vertexCount;
    private long @Nullable [][] rows;
    private IntList endpoints = new IntList();

    public GraphBuilder(int vertexCount) {
        requireMemory(vertexCount, 0);
        this.vertexCount = vertexCount;
        this.rows = vertexCount <= DENSE_VERTEX_THRESHOLD ? BitMatrix.allocateRows(vertexCount) : null;
    }

    /** Tests whether the vertices {@code smaller} and {@code larger} are adjacent. */
    @FunctionalInterface
    public interface AdjacencyPredicate {
        boolean isAdjacent(int smaller, int larger);
    }

    /** Calls {@code predicate} once for each vertex pair, in the order (0,1), (0,2), (1,2), (0,3) and so on. */
    public static Graph fromPredicate(int vertexCount, AdjacencyPredicate predicate) {
        GraphBuilder builder = new GraphBuilder(vertexCount);
        for (int larger = 0; larger < vertexCount; larger++) {
            for (int smaller = 0; smaller < larger; smaller++) {
                if (predicate.isAdjacent(smaller, larger)) {
                    builder.addEdge(smaller, larger);
                }
            }
        }
        return builder.build();
    }

    /** Takes ownership of {@code endpoints}: consecutive pairs, which may repeat but are not loops. */
    public static Graph fromEndpoints(int vertexCount, IntList endpoints) {
        requireMemory(vertexCount, endpoints.size() / 2);
        GraphBuilder builder = new GraphBuilder(vertexCount);
        builder.endpoints = endpoints;
        builder.selectRepresentation();
        return builder.build();
    }

    /**
     * Throws an {@link InputException} if {@code vertexCount} vertices and {@code edgeCount} edges exceed the heap
     * limit.
     */
    public static void requireMemory(int vertexCount, long edgeCount) {
        long sparse = (long) vertexCount * BYTES_PER_VERTEX + edgeCount * BYTES_PER_EDGE;
        long bytes = vertexCount <= BitMatrix.MAX_VERTICES
                ? Math.min(sparse, BitMatrix.computeByteCount(vertexCount))
                : sparse;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            HeapLimit.requireHeapBytes(
                    bytes,
                    "a graph of " + vertexCount + " vertices" + (edgeCount > 0 ? " and " + edgeCount + " edges" : ""));
        }
    }

    public void addEdge(int first, int second) {
        Objects.checkIndex(first, vertexCount);
        Objects.checkIndex(second, vertexCount);
        if (first == second) {
            return;
        }

        if (rows != null) {
            Bits.add(rows[first], second);
            Bits.add(rows[second], first);
        } else {
            endpoints.add(first);
            endpoints.add(second);
            selectRepresentation();
        }
    }

    public Graph build() {
        AdjacencyRepresentation adjacency =
                rows != null ? new BitMatrix(rows) : new AdjacencyArrays(vertexCount, endpoints);
        return new Graph(adjacency, Weights.unit(vertexCount));
    }

    private void selectRepresentation() {
        if (vertexCount <= DENSE_VERTEX_THRESHOLD
                || (vertexCount <= BitMatrix.MAX_VERTICES
                        && BitMatrix.computeByteCount(vertexCount) <= (long) endpoints.size() * Integer.BYTES)) {
            rows = BitMatrix.allocateRows(vertexCount);
            for (int i = 0; i < endpoints.size(); i++) {
                Bits.add(rows[endpoints.get(i)], endpoints.get(i ^ 1));
            }
            endpoints = new IntList();
        }
    }
}
