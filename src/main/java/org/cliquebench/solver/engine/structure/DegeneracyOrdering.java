package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * A core of a sparse graph in degeneracy order, computed in O(n + m) time by repeatedly removing a vertex of minimum
 * degree. No vertex has more later neighbours than its core number. A vertex is identified by its rank in this order.
 *
 * <p>Matula and Beck, "Smallest-last ordering and clustering and graph coloring algorithms", 1983.
 */
public final class DegeneracyOrdering {
    public final int[] vertexAt;
    public final long[] weights;

    /**
     * The sorted neighbours of rank r start at {@code starts[r]}, and its later neighbours at {@code laterStarts[r]}.
     */
    public final int[] starts;

    public final int[] laterStarts;
    public final int[] neighbours;

    /** Orders the {@code minDegree}-core of {@code graph}. */
    public DegeneracyOrdering(Graph graph, long minDegree) {
        int[] kept = IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.degree(vertex) >= minDegree)
                .toArray();
        int[][] lists = induceAdjacencyLists(graph, kept);
        int[] cores = new int[kept.length];
        int[] ranks = new int[kept.length];
        int[] order = computeCoreDecomposition(lists, cores, ranks);
        int dropped = 0;
        while (dropped < order.length && cores[order[dropped]] < minDegree) {
            dropped++;
        }
        int count = order.length - dropped;
        vertexAt = new int[count];
        weights = new long[count];
        starts = new int[count + 1];
        laterStarts = new int[count];
        for (int index = 0; index < dropped; index++) {
            subtractDroppedEdges(lists[order[index]], ranks, dropped);
        }
        for (int rank = 0; rank < count; rank++) {
            vertexAt[rank] = kept[order[dropped + rank]];
            weights[rank] = graph.weights().get(vertexAt[rank]);
            starts[rank + 1] += starts[rank] + lists[order[dropped + rank]].length;
        }
        neighbours = new int[starts[count]];
        int[] ends = Arrays.copyOf(starts, count);
        for (int rank = 0; rank < count; rank++) {
            Deadline.checkExpired();
            laterStarts[rank] = ends[rank];
            appendToNeighbourLists(rank, lists[order[dropped + rank]], ranks, dropped, ends);
        }
    }

    public int size() {
        return vertexAt.length;
    }

    /** Returns an upper bound on the weight of a clique whose first vertex is {@code rank}. */
    public long computeCliqueBound(int rank) {
        long sum = weights[rank];
        for (int i = laterStarts[rank]; i < starts[rank + 1]; i++) {
            sum += Math.max(0, weights[neighbours[i]]);
        }
        return sum;
    }

    /**
     * Returns the ranks by descending {@code weights}, which must be non-negative. Sorts by each 32-bit half, since a
     * double cannot represent every long.
     */
    public int[] sortRanksByWeightDescending() {
        int[] byLow = GreedyCliques.sortVerticesDescending(
                size(), rank -> (double) Integer.toUnsignedLong((int) weights[rank]));
        int[] byHigh = GreedyCliques.sortVerticesDescending(
                size(), index -> (double) (weights[byLow[index]] >>> Integer.SIZE));
        return Arrays.stream(byHigh).map(index -> byLow[index]).toArray();
    }

    public boolean isAdjacent(int first, int second) {
        return Arrays.binarySearch(neighbours, starts[first], starts[first + 1], second) >= 0;
    }

    /**
     * Maps the vertices of {@code kept} to indices by population count, since a bit set fits into the cache and an
     * index table does not.
     */
    private static int[][] induceAdjacencyLists(Graph graph, int[] kept) {
        long[] set = Bits.empty(graph.vertexCount());
        int[] keptBefore = new int[set.length];
        for (int index = kept.length - 1; index >= 0; index--) {
            Bits.add(set, kept[index]);
            keptBefore[kept[index] >>> 6] = index;
        }
        int[][] lists = new int[kept.length][];
        for (int index = 0; index < kept.length; index++) {
            lists[index] = renumberList(graph.neighbours(kept[index]), set, keptBefore);
        }
        return lists;
    }

    private static int[] renumberList(int[] list, long[] set, int[] keptBefore) {
        int count = 0;
        for (int vertex : list) {
            long word = set[vertex >>> 6];
            // The mask selects the bits below the vertex. The next iteration overwrites the entry unless the vertex is
            // kept.
            list[count] = keptBefore[vertex >>> 6] + Long.bitCount(word & ((1L << vertex) - 1));
            count += (int) (word >>> vertex) & 1;
        }
        return count == list.length ? list : Arrays.copyOf(list, count);
    }

    /**
     * Returns the degeneracy order of {@code lists}. Writes each vertex's core number to {@code degrees} and its index
     * in that order to {@code ranks}.
     */
    private static int[] computeCoreDecomposition(int[][] lists, int[] degrees, int[] ranks) {
        int[] firstOfDegree = new int[lists.length + 1];
        for (int vertex = 0; vertex < lists.length; vertex++) {
            degrees[vertex] = lists[vertex].length;
            firstOfDegree[degrees[vertex]]++;
        }
        for (int degree = 1; degree < firstOfDegree.length; degree++) {
            firstOfDegree[degree] += firstOfDegree[degree - 1];
        }
        int[] order = new int[lists.length];
        for (int vertex = 0; vertex < lists.length; vertex++) {
            ranks[vertex] = --firstOfDegree[degrees[vertex]];
            order[ranks[vertex]] = vertex;
        }
        for (int rank = 0; rank < order.length; rank++) {
            Deadline.checkExpired();
            decrementDegrees(lists[order[rank]], degrees[order[rank]], degrees, firstOfDegree, ranks, order);
        }
        return order;
    }

    private static void decrementDegrees(
            int[] list, int core, int[] degrees, int[] firstOfDegree, int[] ranks, int[] order) {
        for (int vertex : list) {
            if (degrees[vertex] > core) {
                int front = firstOfDegree[degrees[vertex]--]++;
                order[ranks[vertex]] = order[front];
                ranks[order[front]] = ranks[vertex];
                order[front] = vertex;
                ranks[vertex] = front;
            }
        }
    }

    /**
     * Decrements the list length in {@code starts} for each retained vertex of {@code list}, the neighbours of a
     * dropped vertex.
     */
    private void subtractDroppedEdges(int[] list, int[] ranks, int dropped) {
        for (int vertex : list) {
            if (ranks[vertex] >= dropped) {
                starts[ranks[vertex] - dropped + 1]--;
            }
        }
    }

    /**
     * Appends {@code rank} to the adjacency list of each retained vertex of {@code list}. Ranks are appended in
     * ascending order, so the lists stay sorted.
     */
    private void appendToNeighbourLists(int rank, int[] list, int[] ranks, int dropped, int[] ends) {
        for (int vertex : list) {
            if (ranks[vertex] >= dropped) {
                neighbours[ends[ranks[vertex] - dropped]++] = rank;
            }
        }
    }
}
