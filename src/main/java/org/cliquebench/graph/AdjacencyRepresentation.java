package org.cliquebench.graph;

/** A representation of the edges of a simple undirected graph. */
sealed interface AdjacencyRepresentation permits BitMatrix, AdjacencyArrays, ComplementView {
    int vertexCount();

    int degree(int vertex);

    boolean adjacent(int first, int second);

    /** Returns the neighbours of {@code vertex} in a new array, in ascending order. */
    int[] neighbours(int vertex);
}
