package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Lazily sorted copies of long adjacency lists, for adjacency queries in logarithmic time. */
public final class SortedAdjacencyCache {
    /** The number of list entries whose scan takes about as long as one binary search. */
    public static final int READS_PER_LOOKUP = 16;

    private final Map<Integer, int[]> copies = new HashMap<>();

    /** Returns whether the list of {@code owner} contained {@code vertex} when it was cached. */
    public boolean contains(int owner, int[] list, int length, int vertex) {
        int[] copy = copies.get(owner);
        if (copy == null) {
            copy = Arrays.copyOf(list, length);
            Arrays.sort(copy);
            copies.put(owner, copy);
        }
        return Arrays.binarySearch(copy, vertex) >= 0;
    }

    public void invalidateList(int owner) {
        copies.remove(owner);
    }

    public void clear() {
        copies.clear();
    }
}
