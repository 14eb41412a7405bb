package org.cliquebench.solver.engine.reduce;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * {@link SimplicialWeightTransfer} on the bit matrix, for a chordal conflict graph that is too dense for adjacency
 * lists. A simpliciality test scans at most one row per conflict, and usually one row, so other graphs cost O(n²/64)
 * time.
 */
public final class DenseChordalSolver {
    private DenseChordalSolver() {}

    /**
     * If the rule removes every vertex, offers a maximum weight clique of {@code graph} to {@code context}, with its
     * weight as the upper bound.
     */
    public static void solveGraphIfChordal(Graph graph, SearchContext context) {
        BitMatrix matrix = graph.matrix();
        long[] weights = graph.weights().toArray();
        long[] remaining = Bits.full(weights.length);
        long[] untested = remaining.clone();
        Deque<Integer> transferred = new ArrayDeque<>();
        for (int vertex = 0; vertex >= 0; vertex = findNextVertexCyclically(untested, vertex)) {
            Deadline.checkExpired();
            Bits.remove(untested, vertex);
            long[] closed = remaining.clone();
            matrix.removeNeighbours(closed, vertex);
            if (Bits.contains(remaining, vertex) && isIndependent(closed, matrix)) {
                transferred.push(vertex);
                long weight = weights[vertex];
                for (int member : Bits.members(closed)) {
                    weights[member] -= weight;
                    if (weights[member] <= 0) {
                        Bits.remove(remaining, member);
                        long[] row = matrix.copyRow(member);
                        // The conflict neighbours of the removed member may now be simplicial.
                        for (int i = 0; i < row.length; i++) {
                            untested[i] |= remaining[i] & ~row[i];
                        }
                    }
                }
            }
        }
        if (Bits.count(remaining) == 0) {
            int[] lastFirst = transferred.stream().mapToInt(Integer::intValue).toArray();
            long[] clique = GreedyCliques.buildCliqueInOrder(matrix, lastFirst);
            GreedyCliques.offerMaximalClique(graph, clique, context);
            context.offerBound(graph.weights().sum(clique));
        }
    }

    private static int findNextVertexCyclically(long[] set, int from) {
        int next = Bits.next(set, from);
        return next >= 0 ? next : Bits.next(set, 0);
    }

    private static boolean isIndependent(long[] set, BitMatrix matrix) {
        int vertex = Bits.next(set, 0);
        while (vertex >= 0 && matrix.countNeighbours(set, vertex) == 0) {
            Deadline.checkExpired();
            vertex = Bits.next(set, vertex + 1);
        }
        return vertex < 0;
    }
}
