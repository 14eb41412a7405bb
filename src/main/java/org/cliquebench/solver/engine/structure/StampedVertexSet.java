package org.cliquebench.solver.engine.structure;

/**
 * A vertex set with constant-time {@link #clear}: its members are the vertices whose stamp equals {@code currentStamp}.
 */
public final class StampedVertexSet {
    private int[] stamps = new int[0];
    private int currentStamp;

    /** Removes all members, and ensures capacity for vertex ids below {@code size}. */
    public void clear(int size) {
        if (stamps.length < size || currentStamp == Integer.MAX_VALUE) {
            stamps = new int[size + size / 2];
            currentStamp = 0;
        }
        currentStamp++;
    }

    /** Returns whether {@code vertex} was absent. */
    public boolean add(int vertex) {
        boolean isNew = stamps[vertex] != currentStamp;
        stamps[vertex] = currentStamp;
        return isNew;
    }

    public void addAll(int[] vertices, int count) {
        for (int i = 0; i < count; i++) {
            stamps[vertices[i]] = currentStamp;
        }
    }

    public int countContainedVertices(int[] vertices, int count) {
        int marked = 0;
        for (int i = 0; i < count; i++) {
            marked += contains(vertices[i]) ? 1 : 0;
        }
        return marked;
    }

    public boolean contains(int vertex) {
        return stamps[vertex] == currentStamp;
    }
}
