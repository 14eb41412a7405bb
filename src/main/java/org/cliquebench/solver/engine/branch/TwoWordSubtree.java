package org.cliquebench.solver.engine.branch;

import org.cliquebench.solver.engine.bound.TwoWordBound;
import org.cliquebench.solver.engine.structure.OrderedGraph;

/**
 * {@link BitSetSubtree}, specialised for a copy of a subgraph of at most 128 candidates. Each set is a low and a high
 * word, as in {@link TwoWordBound}.
 */
final class TwoWordSubtree extends Subtree {
    private static final int SIZE = TwoWordBound.SIZE;

    private final TwoWordBound bound;
    /** For each depth: the candidates, and the unexplored branches. */
    private final long[] candidatesLow = new long[SIZE + 1];

    private final long[] candidatesHigh = new long[SIZE + 1];
    private final long[] branchesLow = new long[SIZE + 1];
    private final long[] branchesHigh = new long[SIZE + 1];

    TwoWordSubtree(OrderedGraph rootGraph, boolean maxSat) {
        super(new int[SIZE]);
        this.bound = new TwoWordBound(rootGraph, maxSat);
    }

    /** Starts a search of the subgraph induced by {@code vertices}, from a partial clique of weight {@code weight}. */
    void startSubgraph(OrderedGraph graph, int[] vertices, long weight, long best) {
        int count = vertices.length;
        bound.loadSubgraph(graph, vertices);
        for (int i = 0; i < count; i++) {
            original[i] = graph.original[vertices[i]];
        }
        // Sets the lowest count bits. Shift distances are modulo 64, so a shift by -count equals a shift by 128 -
        // count.
        expandNode(count >= Long.SIZE ? -1L : (1L << count) - 1, count > Long.SIZE ? -1L >>> -count : 0, weight, best);
    }

    @Override
    boolean backtrackToOpenNode(long best) {
        while (depth >= 0 && (branchesLow[depth] | branchesHigh[depth]) == 0) {
            depth--;
        }
        return depth >= 0;
    }

    @Override
    long exploreNextBranch(long best) {
        long high = branchesHigh[depth];
        int vertex;
        if (high != 0) {
            vertex = SIZE - 1 - Long.numberOfLeadingZeros(high);
            branchesHigh[depth] ^= 1L << vertex;
            candidatesHigh[depth] ^= 1L << vertex;
        } else {
            vertex = Long.SIZE - 1 - Long.numberOfLeadingZeros(branchesLow[depth]);
            branchesLow[depth] ^= 1L << vertex;
            candidatesLow[depth] ^= 1L << vertex;
        }
        path[depth] = vertex;
        pathLength = depth + 1;
        long weight = weightAt[depth] + bound.weights[vertex];
        expandNode(
                candidatesLow[depth] & bound.rowsLow[vertex],
                candidatesHigh[depth] & bound.rowsHigh[vertex],
                weight,
                Math.max(best, weight));
        return weight;
    }

    private void expandNode(long low, long high, long weight, long best) {
        if (bound.findBranches(low, high, best - weight)) {
            depth++;
            candidatesLow[depth] = low;
            candidatesHigh[depth] = high;
            branchesLow[depth] = bound.branchesLow;
            branchesHigh[depth] = bound.branchesHigh;
            weightAt[depth] = weight;
        }
        work = bound.work;
    }
}
