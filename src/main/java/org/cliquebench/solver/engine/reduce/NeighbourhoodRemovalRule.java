package org.cliquebench.solver.engine.reduce;

/**
 * Includes a vertex that weighs at least as much as its neighbourhood, and removes one of weight 0, in O(degree) time.
 */
final class NeighbourhoodRemovalRule implements ReductionRule {
    @Override
    public boolean applyRule(EditableGraph graph, int vertex) {
        if (graph.getWeight(vertex) == 0) {
            graph.removeVertex(vertex);
            return true;
        }
        if (graph.getWeight(vertex) < graph.sumNeighbourWeights(vertex)) {
            return false;
        }
        graph.includeVertex(vertex);
        return true;
    }
}
