package org.cliquebench.solver.support;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.util.Deadline;

/** Greedy clique construction. */
public final class GreedyCliques {
    private static final int RADIX = 1 << Byte.SIZE;

    private GreedyCliques() {}

    /**
     * Adds each vertex of {@code order} that is adjacent to all previously added vertices. The clique is maximal if
     * {@code order} contains every vertex.
     */
    public static long[] buildCliqueInOrder(BitMatrix matrix, int... order) {
        return buildClique(matrix, order, false);
    }

    /** Adds the vertices of {@code order} greedily, and then extends the clique to a maximal one in index order. */
    public static long[] buildMaximalClique(BitMatrix matrix, int[] order) {
        return buildClique(matrix, order, true);
    }

    /** Extends {@code clique} to a maximal clique, and offers that to {@code context}. */
    public static void offerMaximalClique(Graph graph, long[] clique, SearchContext context) {
        long[] maximal = buildMaximalClique(graph.matrix(), Bits.members(clique));
        context.offer(maximal, graph.weights().sum(maximal));
    }

    private static long[] buildClique(BitMatrix matrix, int[] order, boolean maximal) {
        long[] clique = Bits.empty(matrix.vertexCount());
        long[] candidates = Bits.full(matrix.vertexCount());
        for (int i = 0; i < order.length || (maximal && Bits.next(candidates, 0) >= 0); i++) {
            int vertex = i < order.length ? order[i] : Bits.next(candidates, 0);
            if (Bits.contains(candidates, vertex)) {
                Bits.add(clique, vertex);
                matrix.retainNeighbours(candidates, vertex);
            }
        }
        return clique;
    }

    /** Sorts all vertices by descending {@code key}, and by ascending index on a tie. */
    public static int[] sortVerticesDescending(int vertexCount, IntToDoubleFunction key) {
        long[] keys = new long[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            // Flipping all bits of a negative double, and the sign bit of any other, makes keys sort as unsigned longs.
            long bits = Double.doubleToLongBits(-key.applyAsDouble(vertex));
            keys[vertex] = bits ^ (bits >> 63 | Long.MIN_VALUE);
        }
        // A radix sort, since millions of boxed vertices take seconds, and the JDK's sort cannot be interrupted.
        int[] order = IntStream.range(0, vertexCount).toArray();
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            Deadline.checkExpired();
            order = sortByDigit(order, keys, shift);
        }
        return order;
    }

    private static int[] sortByDigit(int[] order, long[] keys, int shift) {
        int[] starts = new int[RADIX + 1];
        for (long key : keys) {
            starts[((int) (key >>> shift) & (RADIX - 1)) + 1]++;
        }
        for (int digit = 1; digit <= RADIX; digit++) {
            if (starts[digit] == keys.length) {
                return order;
            }
        }
        for (int digit = 1; digit <= RADIX; digit++) {
            starts[digit] += starts[digit - 1];
        }
        int[] sorted = new int[order.length];
        for (int vertex : order) {
            sorted[starts[(int) (keys[vertex] >>> shift) & (RADIX - 1)]++] = vertex;
        }
        return sorted;
    }
}
