package org.cliquebench.solver.els;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Weights;
import org.cliquebench.util.Deadline;

/**
 * Maintains each vertex's degree, support (its degree plus its neighbours' degrees) and ratio (degree times support,
 * divided by weight) in a subgraph of the complement, under vertex removals.
 */
final class SupportRatios {
    private final BitMatrix conflicts;
    private final Weights weights;
    private final long[] remaining;
    private final int[] degree;
    private final long[] support;
    private final long[] neighbours;
    private final int[] vertexBuffer;
    private final boolean byDegree;
    private int tieCount;

    /** If {@code byDegree} is true, a vertex's degree replaces its support in the ratio. */
    SupportRatios(BitMatrix conflicts, Weights weights, long[] vertices, boolean byDegree) {
        this.byDegree = byDegree;
        this.conflicts = conflicts;
        this.weights = weights;
        this.remaining = vertices.clone();
        this.degree = new int[conflicts.vertexCount()];
        this.support = new long[degree.length];
        this.neighbours = vertices.clone();
        this.vertexBuffer = new int[degree.length];
        int[] members = Bits.members(remaining);
        for (int vertex : members) {
            degree[vertex] = conflicts.countNeighbours(remaining, vertex);
        }
        if (byDegree) {
            return;
        }
        for (int vertex : members) {
            support[vertex] = degree[vertex];
            for (int i = listNeighbours(vertex) - 1; i >= 0; i--) {
                support[vertex] += degree[vertexBuffer[i]];
            }
        }
    }

    long getSupport(int vertex) {
        return byDegree ? degree[vertex] : support[vertex];
    }

    /** Whether the last selection was a tie. */
    boolean isTied() {
        return tieCount > 1;
    }

    /** Returns a non-isolated vertex with the maximum ratio, or -1 if no edge remains. */
    int selectMaxRatioVertex(Rng random) {
        int vertex = selectExtremeRatioVertex(1, random);
        return vertex >= 0 && degree[vertex] > 0 ? vertex : -1;
    }

    /** Returns a vertex with the minimum ratio, or -1 if {@link #remaining} is empty. */
    int selectMinRatioVertex(Rng random) {
        return selectExtremeRatioVertex(-1, random);
    }

    void removeVertex(int vertex) {
        Bits.remove(remaining, vertex);
        for (int i = listNeighbours(vertex) - 1; i >= 0; i--) {
            degree[vertexBuffer[i]]--;
            support[vertexBuffer[i]] -= 1 + degree[vertex];
        }
        if (byDegree) {
            return;
        }
        // Each neighbour's degree fell by 1, which reduces the support of all its own neighbours.
        for (int i = Bits.list(remaining, vertexBuffer) - 1; i >= 0; i--) {
            support[vertexBuffer[i]] -= conflicts.countNeighbours(neighbours, vertexBuffer[i]);
        }
    }

    private int listNeighbours(int vertex) {
        Deadline.checkExpired();

        Bits.copy(remaining, neighbours);
        conflicts.retainNeighbours(neighbours, vertex);
        return Bits.list(neighbours, vertexBuffer);
    }

    /** Returns a random vertex among those that maximise {@code sign} times the ratio, or -1 if none remains. */
    private int selectExtremeRatioVertex(int sign, Rng random) {
        int count = Bits.list(remaining, vertexBuffer);
        tieCount = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            int vertex = vertexBuffer[i];
            double score = degree[vertex] == 0
                    ? 0
                    : sign * (double) (degree[vertex] * getSupport(vertex)) / (double) weights.get(vertex);
            if (score >= best) {
                tieCount = score > best ? 0 : tieCount;
                best = score;
                vertexBuffer[tieCount++] = vertex;
            }
        }
        return tieCount == 0 ? -1 : vertexBuffer[random.nextInt(tieCount)];
    }
}
