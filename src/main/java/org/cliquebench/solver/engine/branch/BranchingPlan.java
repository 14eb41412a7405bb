package org.cliquebench.solver.engine.branch;

import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.engine.policy.BranchingStrategy;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.VertexOrder;

/**
 * A branching strategy, with the graph in that strategy's vertex order.
 *
 * @param work the estimated work of the search, or infinity if it was not estimated
 */
public record BranchingPlan(OrderedGraph graph, BranchingStrategy strategy, SelectionPolicy policy, double work) {
    /** The approximate speedup from vertex reordering, which {@link KnuthEstimator} does not model. */
    private static final double REORDERING_SPEEDUP = 1.5;

    static BranchingPlan createDefaultPlan(Problem problem, OrderedGraph graph, SelectionPolicy policy) {
        return new BranchingPlan(
                graph, policy.getDefaultStrategy(GraphFeatures.of(problem)), policy, Double.POSITIVE_INFINITY);
    }

    boolean usesRussianDollSearch() {
        return strategy.order() == BranchingStrategy.Order.LIGHTEST_FIRST;
    }

    /**
     * Returns the candidate plan with the lowest estimated {@link #work} at incumbent weight {@code best}. This plan
     * must be in smallest-last order.
     */
    BranchingPlan selectBestPlan(Problem problem, long best) {
        GraphFeatures features = GraphFeatures.of(problem);
        BranchingPlan chosen = null;
        for (BranchingStrategy other : policy.listCandidateStrategies(features)) {
            if (chosen == null || SelectionPolicy.shouldEstimateTreeSize(other, features, chosen.work)) {
                BranchingPlan plan = new BranchingPlan(reorderGraph(other.order(), problem.graph()), other, policy, 0)
                        .withEstimatedWork(best);
                chosen = chosen == null || plan.work < chosen.work ? plan : chosen;
            }
        }
        return chosen == null ? this : chosen;
    }

    private OrderedGraph reorderGraph(BranchingStrategy.Order order, Graph original) {
        return switch (order) {
            case SMALLEST_LAST -> graph;
            case LIGHTEST_FIRST ->
                graph.induceSubgraph(VertexOrder.sortByWeight(graph, Bits.members(Bits.full(graph.size())), 1));
            case INDEPENDENT_SETS -> {
                OrderedGraph unordered = OrderedGraph.of(original);
                yield unordered.induceSubgraph(
                        VertexOrder.computeIndependentSetOrder(original, unordered.findPositiveVertices()));
            }
        };
    }

    private BranchingPlan withEstimatedWork(long best) {
        double estimate;
        if (usesRussianDollSearch()) {
            RussianDollSearch dolls = RussianDollSearch.createWithEstimatedBounds(graph, best);
            estimate = KnuthEstimator.estimateWork(graph, dolls, dolls::computeBranches, best);
        } else {
            BitSetSubtree subtree = new BitSetSubtree(this);
            estimate = KnuthEstimator.estimateWork(graph, subtree, subtree::computeBranches, best);
        }
        return new BranchingPlan(graph, strategy, policy, estimate / (strategy.reorders() ? REORDERING_SPEEDUP : 1));
    }
}
