package org.cliquebench.solver.engine.bound;

import java.util.Arrays;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.structure.OrderedGraph;

/**
 * Tightens the upper bound of a long-running clique search. It computes a separate {@link ColouringBound} for each root
 * branch, in reverse order, until the root's colouring bounds the earlier branches at least as tightly.
 */
public final class RootBranchBound {
    private final OrderedGraph graph;
    private final int[] branches;
    private final ColouringBound colouring;

    /** The vertices of the branches that are not coloured yet. */
    private final long[] earlier;

    private int remaining;
    private long maxBound;

    public RootBranchBound(OrderedGraph graph, int[] branches) {
        this.graph = graph;
        this.branches = branches;
        this.colouring = new ColouringBound(graph);
        this.earlier = Bits.full(graph.size());
        this.remaining = branches.length;
    }

    public long getWork() {
        return colouring.getWork();
    }

    /** {@code prefixBounds[i]} is an upper bound on the first i + 1 branches. */
    public boolean canTightenBound(long[] prefixBounds) {
        return remaining > 0 && prefixBounds[remaining - 1] > maxBound;
    }

    /**
     * Colours the last uncoloured entry of {@link #branches}, and returns an upper bound on the clique weight in all
     * branches.
     */
    public long colourNextBranch(long[] prefixBounds) {
        int vertex = branches[--remaining];
        Bits.remove(earlier, vertex);
        long[] candidates = earlier.clone();
        Bits.retainAll(candidates, graph.rows[vertex]);
        long subtreeBound =
                Arrays.stream(colouring.computePrefixBounds(candidates)).max().orElse(0);
        maxBound = Math.max(maxBound, Math.min(prefixBounds[remaining], graph.weights[vertex] + subtreeBound));
        return Math.max(maxBound, remaining > 0 ? prefixBounds[remaining - 1] : 0);
    }
}
