package org.cliquebench.graph;

/** The complement of the sparse graph {@code nonEdges}, as a view that copies no edges. */
record ComplementView(AdjacencyArrays nonEdges) implements AdjacencyRepresentation {
    @Override
    public int vertexCount() {
        return nonEdges.vertexCount();
    }

    @Override
    public int degree(int vertex) {
        return vertexCount() - 1 - nonEdges.degree(vertex);
    }

    @Override
    public boolean adjacent(int first, int second) {
        return first != second && !nonEdges.adjacent(first, second);
    }

    @Override
    public int[] neighbours(int vertex) {
        long[] row = Bits.full(vertexCount());
        Bits.remove(row, vertex);
        for (int other : nonEdges.neighbours(vertex)) {
            Bits.remove(row, other);
        }
        return Bits.members(row);
    }
}
