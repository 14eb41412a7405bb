package org.cliquebench.graph;

import java.util.Arrays;
import org.cliquebench.util.Deadline;

/** The sparse representation: compressed sparse rows, with each neighbour list sorted. */
final class AdjacencyArrays implements AdjacencyRepresentation {
    private final int[] starts;
    private final int[] targets;

    /**
     * Builds the rows from {@code endpoints}, and overwrites it. Its consecutive pairs may repeat but are not loops.
     */
    AdjacencyArrays(int vertexCount, IntList endpoints) {
        int endpointCount = endpoints.size();
        starts = new int[vertexCount + 1];
        for (int i = 0; i < endpointCount; i++) {
            starts[endpoints.get(i)]++;
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        targets = new int[endpointCount];
        for (int i = 0; i < endpointCount; i++) {
            targets[--starts[endpoints.get(i)]] = endpoints.get(i ^ 1);
        }
        int[] writeOffsets = Arrays.copyOf(starts, vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            appendToNeighbourLists(vertex, endpoints, writeOffsets);
        }
        int uniqueCount = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int from = starts[vertex];
            starts[vertex] = uniqueCount;
            uniqueCount = copyDistinctNeighbours(endpoints, from, writeOffsets[vertex], uniqueCount);
        }
        starts[vertexCount] = uniqueCount;
    }

    /** Appends {@code vertex} to the lists of its neighbours. Calls in ascending vertex order produce sorted lists. */
    private void appendToNeighbourLists(int vertex, IntList lists, int[] writeOffsets) {
        Deadline.checkExpired();
        for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
            lists.set(writeOffsets[targets[i]]++, vertex);
        }
    }

    private int copyDistinctNeighbours(IntList lists, int from, int to, int start) {
        int end = start;
        for (int i = from; i < to; i++) {
            if (i == from || lists.get(i) != targets[end - 1]) {
                targets[end++] = lists.get(i);
            }
        }
        return end;
    }

    @Override
    public int vertexCount() {
        return starts.length - 1;
    }

    @Override
    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    @Override
    public boolean adjacent(int first, int second) {
        return Arrays.binarySearch(targets, starts[first], starts[first + 1], second) >= 0;
    }

    @Override
    public int[] neighbours(int vertex) {
        return Arrays.copyOfRange(targets, starts[vertex], starts[vertex + 1]);
    }
}
