package org.cliquebench.graph;

import java.util.Arrays;
import org.cliquebench.util.Deadline;
import org.cliquebench.util.Fingerprint;
import org.jspecify.annotations.Nullable;

/** An immutable, simple, undirected graph with vertex weights. */
public final class Graph {
    private final AdjacencyRepresentation adjacency;
    private final Weights weights;
    private final long edgeCount;
    private @Nullable BitMatrix matrix;
    private volatile @Nullable String edgeFingerprint;

    Graph(AdjacencyRepresentation adjacency, Weights weights) {
        if (weights.size() != adjacency.vertexCount()) {
            throw new IllegalArgumentException(
                    weights.size() + " weights for " + adjacency.vertexCount() + " vertices");
        }
        this.adjacency = adjacency;
        this.weights = weights;
        long degreeSum = 0;
        for (int vertex = 0; vertex < weights.size(); vertex++) {
            degreeSum += adjacency.degree(vertex);
        }
        this.edgeCount = degreeSum / 2;
        this.matrix = adjacency instanceof BitMatrix dense ? dense : null;
    }

    public int vertexCount() {
        return adjacency.vertexCount();
    }

    public long edgeCount() {
        return edgeCount;
    }

    /** Returns the fraction of vertex pairs that are adjacent, or 0 for fewer than two vertices. */
    public double density() {
        return vertexCount() < 2 ? 0 : 2 * (double) edgeCount / vertexCount() / (vertexCount() - 1);
    }

    public int degree(int vertex) {
        return adjacency.degree(vertex);
    }

    public boolean adjacent(int first, int second) {
        return adjacency.adjacent(first, second);
    }

    /** Returns the neighbours of {@code vertex} in a new array, in ascending order. */
    public int[] neighbours(int vertex) {
        // Every long graph traversal calls this method or BitMatrix.copyRow.
        Deadline.checkExpired();

        return adjacency.neighbours(vertex);
    }

    public Weights weights() {
        return weights;
    }

    public boolean isDense() {
        return !(adjacency instanceof AdjacencyArrays);
    }

    /**
     * Returns the adjacency matrix. A sparse graph builds it on first use, and throws if the matrix exceeds
     * {@link BitMatrix#MAX_VERTICES} rows or the heap limit.
     */
    public synchronized BitMatrix matrix() {
        if (matrix == null) {
            matrix = adjacency instanceof ComplementView view
                    ? BitMatrix.of(view.nonEdges(), true)
                    : BitMatrix.of(adjacency, false);
        }
        return matrix;
    }

    public Graph withWeights(Weights others) {
        return new Graph(adjacency, others);
    }

    /** Returns the complement. For a sparse graph it is a view, until {@link #matrix} is called. */
    public Graph complement() {
        if (adjacency instanceof ComplementView view) {
            return new Graph(view.nonEdges(), weights);
        }
        return new Graph(
                adjacency instanceof AdjacencyArrays arrays
                        ? new ComplementView(arrays)
                        : BitMatrix.of(adjacency, true),
                weights);
    }

    /** Returns the subgraph induced by the distinct {@code vertices}. {@code vertices[i]} becomes vertex i. */
    public Graph induced(int[] vertices) {
        if (adjacency instanceof ComplementView) {
            return complement().induced(vertices).complement();
        }
        if (adjacency instanceof BitMatrix dense && vertices.length <= GraphBuilder.DENSE_VERTEX_THRESHOLD) {
            return new Graph(dense.extractSubmatrix(vertices), weights.selectVertices(vertices));
        }
        int[] positions = new int[vertexCount()];
        Arrays.fill(positions, -1);
        GraphBuilder builder = new GraphBuilder(vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            positions[vertices[i]] = i;
            for (int neighbour : neighbours(vertices[i])) {
                if (positions[neighbour] >= 0) {
                    builder.addEdge(i, positions[neighbour]);
                }
            }
        }
        return builder.build().withWeights(weights.selectVertices(vertices));
    }

    /** Returns a hash of the numbered edges, independent of representation, weights and file format. */
    public String edgeFingerprint() {
        String cached = edgeFingerprint;
        if (cached == null) {
            cached = hashEdges();
            edgeFingerprint = cached;
        }
        return cached;
    }

    private String hashEdges() {
        Fingerprint hash = new Fingerprint().add(vertexCount());
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            for (int neighbour : neighbours(vertex)) {
                if (neighbour > vertex) {
                    break;
                }
                hash.add((long) vertex << 32 | neighbour);
            }
        }
        return hash.toHex();
    }
}
