package org.cliquebench.solver.engine.reduce;

import org.cliquebench.base.Rng;
import org.cliquebench.solver.engine.structure.StampedVertexSet;
import org.cliquebench.solver.support.GreedyCliques;

/**
 * Twins have the same neighbours, apart from each other. Non-adjacent twins are merged into one vertex with the sum of
 * their weights. Of adjacent twins, the lighter is removed. Sorting by a neighbourhood hash groups all twins in time
 * linear in the vertices and edges.
 */
final class TwinReduction {
    private TwinReduction() {}

    /** Compares closed neighbourhoods if {@code adjacent} is true, and open neighbourhoods otherwise. */
    static void mergeAllTwins(EditableGraph graph, boolean adjacent) {
        int[] vertices = graph.listVertices();
        // All hashes are computed before a merge changes any list.
        int[] hashes = new int[graph.getIdCount()];
        for (int vertex : vertices) {
            hashes[vertex] = adjacent ? hashVertex(vertex) : 0;
            for (int neighbour : graph.copyNeighbours(vertex)) {
                hashes[vertex] += hashVertex(neighbour);
            }
        }
        StampedVertexSet closed = new StampedVertexSet();
        int kept = -1;
        for (int index : GreedyCliques.sortVerticesDescending(vertices.length, element -> hashes[vertices[element]])) {
            int vertex = vertices[index];
            boolean twins = kept >= 0 && hashes[kept] == hashes[vertex] && areTwins(graph, kept, vertex, closed);
            kept = twins ? mergeTwins(graph, kept, vertex, closed.contains(vertex)) : vertex;
        }
    }

    private static int hashVertex(int vertex) {
        return (int) new Rng(vertex).nextLong();
    }

    /** Writes the closed neighbourhood of {@code first} to {@code closed}. */
    private static boolean areTwins(EditableGraph graph, int first, int second, StampedVertexSet closed) {
        int degree = graph.getDegree(first);
        closed.clear(graph.getIdCount());
        closed.add(first);
        closed.addAll(graph.getNeighbours(first), degree);
        return graph.getDegree(second) == degree
                && closed.countContainedVertices(graph.getNeighbours(second), degree) == degree;
    }

    /** Merges {@code vertex} and {@code twin}, and returns the one that remains in {@code graph}. */
    private static int mergeTwins(EditableGraph graph, int vertex, int twin, boolean adjacent) {
        if (adjacent) {
            graph.removeVertex(graph.getWeight(twin) <= graph.getWeight(vertex) ? twin : vertex);
        } else {
            graph.reconstruction.pushImplication(vertex, twin);
            graph.removeVertex(twin);
            graph.setWeight(vertex, graph.getWeight(vertex) + graph.getWeight(twin));
        }
        return graph.containsVertex(vertex) ? vertex : twin;
    }
}
