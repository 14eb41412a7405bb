package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.base.Rng;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.support.VertexPenalties;

/**
 * Dynamic local search with vertex penalties (Pullan and Hoos, "Dynamic Local Search for the Maximum Clique Problem",
 * 2006; here the penalty delay adapts). A round starts from one vertex, repeatedly adds or swaps in the candidate of
 * minimum penalty, and finally penalises its clique. This finds cliques of low-degree vertices. A move costs an update
 * of the {@link CliqueState}, and a pass over its candidates.
 */
public final class PenaltySearch extends ResumableSearch {
    private static final double PENALISED_FRACTION = 0.75;
    private static final int MAX_SWAPS = 1000;
    /**
     * A key has 29 bits for a penalty, which rises by at most 1 per round. Penalties are reset every {@code MAX_ROUNDS}
     * rounds.
     */
    private static final int MAX_ROUNDS = (1 << 29) - 1;

    private final Rng random;
    private final CliqueState clique;
    private VertexPenalties penalties;
    private long rounds;
    private int swaps;

    public PenaltySearch(CliqueState empty, SearchContext context) {
        super(context);
        this.random = context.random();
        this.clique = empty;
        this.penalties = new VertexPenalties(empty.weights.length, PENALISED_FRACTION);
        clique.restartFromVertex(random.nextInt(clique.weights.length));
        clique.offerClique(context);
    }

    @Override
    protected boolean runStep() {
        if (!context.nextStep()) {
            return false;
        }
        int vertex = selectMinPenaltyVertex();
        if (vertex >= 0 && clique.countNonNeighbours(vertex) == 0) {
            clique.add(vertex);
        } else if (vertex >= 0 && swaps++ < MAX_SWAPS) {
            int removed = clique.getBlocker(vertex);
            clique.forbidVertex(removed);
            clique.swapVertices(vertex, removed);
        } else {
            endRound();
        }
        clique.offerClique(context);
        recordSolution(clique.set, clique.weight);
        addWork(clique.estimateMoveCost());
        return true;
    }

    /**
     * Returns the candidate of minimum penalty, or -1. Add moves precede swap moves. Ties are broken by a hash that
     * changes with each move.
     */
    private int selectMinPenaltyVertex() {
        int salt = (int) random.nextLong() | 1;
        long bestKey = Long.MAX_VALUE;
        for (int i = 0; i < clique.candidateCount; i++) {
            int vertex = clique.candidates[i];
            // From the highest bit: the swap flag, the penalty, 16 bits of the hash, and the vertex. The minimum key is
            // selected.
            bestKey = Math.min(
                    bestKey,
                    (long) clique.countNonNeighbours(vertex) << 61
                            | (long) penalties.getPenalty(vertex) << 32
                            | ((vertex + 1L) * salt & 0xffff0000L)
                            | vertex);
        }
        return bestKey == Long.MAX_VALUE ? -1 : (int) (bestKey & CliqueState.VERTEX_MASK);
    }

    private void endRound() {
        penalties.endRound(clique.members, clique.size);
        penalties =
                ++rounds % MAX_ROUNDS == 0 ? new VertexPenalties(clique.weights.length, PENALISED_FRACTION) : penalties;
        swaps = 0;
        clique.restartFromVertex(random.nextInt(clique.weights.length));
    }
}
