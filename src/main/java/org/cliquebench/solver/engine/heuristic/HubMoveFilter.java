package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.ConflictGraph;

/**
 * Subsamples the moves that evict a hub. Each scans the hub's adjacency list, and there is one such move per neighbour.
 */
final class HubMoveFilter {
    /** The expected number of attempted evictions per hub in one sweep over the vertices. */
    private static final int ATTEMPTS_PER_SWEEP = 16;

    private HubMoveFilter() {}

    /** Returns whether to attempt the insertion of {@code vertex} into {@code set}. */
    static boolean allowsMove(ConflictGraph conflicts, long[] set, int vertex, Rng random) {
        if (conflicts.maxDegree <= SelectionThresholds.HUB_DEGREE) {
            return true;
        }
        int maxDegree = 0;
        for (int neighbour : conflicts.neighbours[vertex]) {
            maxDegree = Bits.contains(set, neighbour)
                    ? Math.max(maxDegree, conflicts.neighbours[neighbour].length)
                    : maxDegree;
        }
        return maxDegree <= SelectionThresholds.HUB_DEGREE || random.nextInt(maxDegree) < ATTEMPTS_PER_SWEEP;
    }
}
