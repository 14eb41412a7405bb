package org.cliquebench.solver.engine.branch;

import java.util.Arrays;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.SubmatrixExtractor;
import org.cliquebench.solver.engine.bound.PartitionBound;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.VertexOrder;

/**
 * The nodes of a k-plex search. A root branch copies its candidates, except those that
 * {@link #filterCandidatesByCommonNeighbours} removes. A node includes or excludes one vertex, and then reduces the candidates by
 * {@link PartitionBound}.
 */
final class PlexSubtree extends Subtree {
    private final OrderedGraph rootGraph;
    private final int k;
    private final SelectionPolicy policy;
    private final long maxWeight;
    private PartitionBound bound;

    /** For each depth: the candidates, and the next branching vertex, or -1 until they are reduced. */
    private long[][] candidates = new long[0][];

    private int[] next = new int[0];

    PlexSubtree(OrderedGraph rootGraph, int k, SelectionPolicy policy) {
        super(new int[rootGraph.size()]);
        this.rootGraph = rootGraph;
        this.k = k;
        this.policy = policy;
        this.maxWeight = Math.max(1, Arrays.stream(rootGraph.weights).max().orElse(0));
        this.bound = new PartitionBound(rootGraph.induceSubgraph(new int[0]), k, policy);
    }

    @Override
    void startRootBranch(int vertex, long[] others, long best) {
        // Adjacent members of a k-plex heavier than best have at least minCommon common neighbours in it. Non-adjacent
        // members have at least minCommon + 2.
        long minCommon = Math.max(0, best) / maxWeight + 1 - 2L * k;
        long[] kept = others.clone();
        filterCandidatesByCommonNeighbours(minCommon, vertex, kept);
        Bits.add(kept, vertex);
        int[] vertices = rootGraph.equalWeights
                ? Bits.members(kept)
                : VertexOrder.sortByWeight(rootGraph, Bits.members(kept), -1);
        OrderedGraph graph = rootGraph.induceSubgraph(vertices);
        System.arraycopy(graph.original, 0, original, 0, vertices.length);
        work += SubmatrixExtractor.estimateNanos(vertices.length, kept.length)
                + OperationCost.PLEX_SET_UP.estimate(vertices.length);
        candidates = new long[vertices.length + 1][];
        candidates[0] = Bits.full(vertices.length);
        next = new int[vertices.length + 1];
        while (vertices[next[0]] != vertex) {
            next[0]++;
        }
        bound = new PartitionBound(graph, k, policy);
        depth = 0;
    }

    @Override
    boolean backtrackToOpenNode(long best) {
        while (depth > 0 && next[depth] < 0) {
            next[depth] = bound.reduceCandidates(candidates[depth], best);
            if (next[depth] < 0) {
                bound.removeLastMember();
                depth--;
            }
        }
        work += bound.collectWork();
        return depth >= 0 && next[depth] >= 0;
    }

    @Override
    long exploreNextBranch(long best) {
        int vertex = next[depth];
        next[depth] = -1;
        Bits.remove(candidates[depth], vertex);
        if (candidates[depth + 1] == null) {
            candidates[depth + 1] = new long[candidates[0].length];
        }
        Bits.copy(candidates[depth], candidates[depth + 1]);
        path[depth] = vertex;
        pathLength = ++depth;
        next[depth] = -1;
        return bound.addMember(vertex, candidates[depth]);
    }

    private void filterCandidatesByCommonNeighbours(long minCommon, int vertex, long[] set) {
        long[] neighbours = set.clone();
        Bits.retainAll(neighbours, rootGraph.rows[vertex]);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int other = Bits.next(neighbours, 0); other >= 0; other = Bits.next(neighbours, other + 1)) {
                work += neighbours.length;
                if (Bits.countCommon(neighbours, rootGraph.rows[other]) - 1 < minCommon) {
                    Bits.remove(neighbours, other);
                    Bits.remove(set, other);
                    changed = true;
                }
            }
        }
        for (int other = Bits.next(set, 0); other >= 0; other = Bits.next(set, other + 1)) {
            work += neighbours.length;
            if (!Bits.contains(neighbours, other)
                    && Bits.countCommon(neighbours, rootGraph.rows[other]) < minCommon + 2) {
                Bits.remove(set, other);
            }
        }
    }
}
