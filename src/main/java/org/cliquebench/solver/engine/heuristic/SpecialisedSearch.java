package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.support.GreedyCliques;

/**
 * A search that assumes a graph structure. It terminates if {@code localBestWeight} is below
 * {@link SelectionThresholds#MIN_COMPETITIVE_RATIO} times the incumbent's weight.
 */
abstract class SpecialisedSearch extends ResumableSearch {
    /** The weight of the best solution that this search has found. */
    long localBestWeight;

    SpecialisedSearch(SearchContext context) {
        super(context);
    }

    /** Returns false if the search has terminated. */
    abstract boolean applyMove();

    @Override
    protected final boolean runStep() {
        return (getWork() < SelectionThresholds.GRACE_PERIOD_WORK || isCompetitive())
                && context.nextStep()
                && applyMove();
    }

    final boolean isCompetitive() {
        return (double) localBestWeight >= SelectionThresholds.MIN_COMPETITIVE_RATIO * (double) context.bestWeight();
    }

    /** Updates {@code localBestWeight}, and offers {@code clique} if it improves on the incumbent. */
    final void recordClique(Graph graph, long[] clique) {
        long weight = graph.weights().sum(clique);
        localBestWeight = Math.max(localBestWeight, weight);
        recordSolution(clique, weight);
        if (weight > context.bestWeight()) {
            GreedyCliques.offerMaximalClique(graph, clique, context);
        }
    }
}
