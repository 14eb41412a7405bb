package org.cliquebench.solver.engine.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.util.Deadline;

/**
 * A greedy independent set constructed from one start vertex by repeatedly adding the frontier vertex of minimum
 * residual degree, in O(n + m) time. On a lattice, annealing leaves regions with different periodic patterns, whose
 * boundaries cooling does not remove. This heuristic produces a single pattern.
 */
final class MinDegreeGreedyHeuristic {
    private final ConflictGraph conflicts;
    private final long[] decided;
    private final int[] residualDegrees;

    /**
     * A bucket queue of the frontier, by residual degree at insertion. Degrees are capped at
     * {@link SelectionThresholds#HUB_DEGREE}.
     */
    private final List<IntList> frontier = new ArrayList<>();

    private int minDegree;

    private MinDegreeGreedyHeuristic(ConflictGraph conflicts) {
        this.conflicts = conflicts;
        decided = Bits.empty(conflicts.size());
        residualDegrees = new int[conflicts.size()];
        for (int vertex = 0; vertex < residualDegrees.length; vertex++) {
            residualDegrees[vertex] = conflicts.neighbours[vertex].length;
        }
    }

    /** Returns a maximal independent set of the component of {@code first}. */
    static long[] buildSetFromVertex(int first, ConflictGraph conflicts) {
        MinDegreeGreedyHeuristic heuristic = new MinDegreeGreedyHeuristic(conflicts);
        long[] set = Bits.empty(conflicts.size());
        for (int vertex = first; vertex >= 0; vertex = heuristic.pollFrontier()) {
            Bits.add(set, vertex);
            heuristic.includeVertex(vertex);
        }
        return set;
    }

    private void includeVertex(int vertex) {
        Deadline.checkExpired();
        Bits.add(decided, vertex);
        for (int neighbour : conflicts.neighbours[vertex]) {
            if (!Bits.contains(decided, neighbour)) {
                Bits.add(decided, neighbour);
                for (int other : conflicts.neighbours[neighbour]) {
                    enqueueVertex(other, Math.min(SelectionThresholds.HUB_DEGREE, --residualDegrees[other]));
                }
            }
        }
    }

    private void enqueueVertex(int vertex, int degree) {
        while (frontier.size() <= degree) {
            frontier.add(new IntList());
        }
        frontier.get(degree).add(vertex);
        minDegree = Math.min(minDegree, degree);
    }

    private int pollFrontier() {
        while (minDegree < frontier.size()) {
            if (frontier.get(minDegree).size() == 0) {
                minDegree++;
            } else {
                int vertex = frontier.get(minDegree).removeLast();
                if (!Bits.contains(decided, vertex)) {
                    return vertex;
                }
            }
        }
        return -1;
    }
}
