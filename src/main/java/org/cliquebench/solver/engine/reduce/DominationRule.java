package org.cliquebench.solver.engine.reduce;

import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.StampedVertexSet;

/**
 * Weighted domination: removes a neighbour u of v if v weighs at least as much as u plus the neighbours of v that are
 * not adjacent to u. With equal weights, that means that the closed neighbourhood of u contains that of v. It scans the
 * adjacency list of each neighbour whose degree is at most {@link SelectionThresholds#HUB_DEGREE}.
 */
final class DominationRule implements ReductionRule {
    private final StampedVertexSet neighbourMarks = new StampedVertexSet();
    private final StampedVertexSet candidates = new StampedVertexSet();

    @Override
    public boolean applyRule(EditableGraph graph, int vertex) {
        int degree = graph.getDegree(vertex);
        int[] neighbours = graph.getNeighbours(vertex);
        long weight = graph.getWeight(vertex);
        neighbourMarks.clear(graph.getIdCount());
        long totalWeight = 0;
        int witness = -1;
        for (int i = 0; i < degree; i++) {
            neighbourMarks.add(neighbours[i]);
            totalWeight += graph.getWeight(neighbours[i]);
            if (graph.getWeight(neighbours[i]) >= weight
                    && graph.getDegree(neighbours[i])
                            < (witness < 0 ? SelectionThresholds.HUB_DEGREE : graph.getDegree(witness))) {
                witness = neighbours[i];
            }
        }
        // witness is a neighbour at least as heavy as vertex, so only its closed neighbourhood contains removable
        // vertices.
        if (witness >= 0) {
            candidates.clear(graph.getIdCount());
            candidates.add(witness);
            candidates.addAll(graph.getNeighbours(witness), graph.getDegree(witness));
        }
        for (int i = 0; i < degree; i++) {
            int neighbour = neighbours[i];
            if (graph.getWeight(neighbour) <= weight
                    && (witness < 0 || candidates.contains(neighbour))
                    && totalWeight - sumCommonNeighbourWeight(graph, vertex, neighbour) <= weight) {
                graph.removeVertex(neighbour);
                return true;
            }
        }
        return false;
    }

    private long sumCommonNeighbourWeight(EditableGraph graph, int vertex, int neighbour) {
        boolean hub = graph.getDegree(neighbour) > SelectionThresholds.HUB_DEGREE;
        int owner = hub ? vertex : neighbour;
        int[] list = graph.getNeighbours(owner);
        long sum = 0;
        for (int i = 0; i < graph.getDegree(owner); i++) {
            boolean common = hub
                    ? graph.getDegree(list[i]) <= SelectionThresholds.MAX_RULE_DEGREE
                            && graph.isAdjacent(list[i], neighbour)
                    : neighbourMarks.contains(list[i]);
            sum += common ? graph.getWeight(list[i]) : 0;
        }
        return sum;
    }
}
