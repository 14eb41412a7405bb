package org.cliquebench.solver.engine.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * A greedy partition of the conflict graph into cliques, called groups. A solution has at most one vertex of each
 * group. For a graph that encodes a constraint satisfaction problem, the groups are the variables. A group costs one
 * row scan per conflict of its seed vertex.
 */
public final class CliquePartition {
    /**
     * One wrong greedy choice affects several groups, so {@link #of} retries until two bounds are equal, up to
     * {@code MAX_ATTEMPTS} times.
     */
    private static final int MAX_ATTEMPTS = 6;

    /** Each group has at most 63 vertices, in descending order of weight. */
    public final List<int[]> groups = new ArrayList<>();

    private long bound;

    /** Stops early once {@code bound} exceeds {@code maxBound}. */
    private CliquePartition(BitMatrix conflicts, Weights weights, int first, long maxBound) {
        long[] remaining = Bits.full(conflicts.vertexCount());
        for (int vertex = first; vertex >= 0 && bound <= maxBound; ) {
            Deadline.checkExpired();
            int[] clique = buildGreedyClique(conflicts, vertex, remaining);
            int[] byWeight = GreedyCliques.sortVerticesDescending(clique.length, i -> (double) weights.get(clique[i]));
            int[] group = new int[Math.min(Long.SIZE - 1, clique.length)];
            long maxWeight = 0;
            for (int i = 0; i < group.length; i++) {
                group[i] = clique[byWeight[i]];
                maxWeight = Math.max(maxWeight, weights.get(group[i]));
                Bits.remove(remaining, group[i]);
            }
            groups.add(group);
            bound += maxWeight;
            vertex = Math.max(Bits.next(remaining, vertex), Bits.next(remaining, 0));
        }
    }

    /** Returns empty if the bound would exceed {@code maxBound}. */
    public static Optional<CliquePartition> of(Graph graph, long maxBound) {
        BitMatrix conflicts = graph.complement().matrix();
        CliquePartition best = new CliquePartition(conflicts, graph.weights(), 0, maxBound);
        for (int i = 1; i < MAX_ATTEMPTS && best.bound <= maxBound; i++) {
            CliquePartition next =
                    new CliquePartition(conflicts, graph.weights(), i * graph.vertexCount() / MAX_ATTEMPTS, best.bound);
            if (next.bound == best.bound) {
                break;
            }
            best = next.bound < best.bound ? next : best;
        }
        return best.bound <= maxBound ? Optional.of(best) : Optional.empty();
    }

    /** Returns the sum of the groups' maximum weights, which is an upper bound on any solution. */
    public long getBound() {
        return bound;
    }

    /**
     * Builds a clique from the neighbours of {@code vertex} in {@code remaining}, in descending order of common
     * neighbours with it.
     */
    private static int[] buildGreedyClique(BitMatrix conflicts, int vertex, long[] remaining) {
        long[] closedNeighbours = conflicts.copyRow(vertex);
        Bits.add(closedNeighbours, vertex);
        long[] candidates = closedNeighbours.clone();
        Bits.retainAll(candidates, remaining);
        int[] order = VertexOrder.sortByKey(
                Bits.members(candidates), other -> -conflicts.countNeighbours(closedNeighbours, other));
        return Bits.members(GreedyCliques.buildCliqueInOrder(conflicts, order));
    }
}
