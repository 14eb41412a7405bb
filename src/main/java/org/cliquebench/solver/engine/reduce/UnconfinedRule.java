package org.cliquebench.solver.engine.reduce;

import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.StampedVertexSet;

/**
 * Removes an unconfined vertex. It assumes that every optimum contains the vertex, and derives further forced vertices.
 * The assumption is refuted if some vertex can replace its forced neighbours without loss. For each of at most
 * {@link #MAX_FORCED} forced vertices, it scans the lists of all their neighbours.
 */
final class UnconfinedRule implements ReductionRule {
    private static final int MAX_FORCED = 12;
    private static final int NO_VERTEX = -1;
    private static final int CONTRADICTION = -2;

    private final StampedVertexSet forced = new StampedVertexSet();
    private final StampedVertexSet excluded = new StampedVertexSet();
    private final IntList boundary = new IntList();

    @Override
    public boolean applyRule(EditableGraph graph, int vertex) {
        forced.clear(graph.getIdCount());
        excluded.clear(graph.getIdCount());
        boundary.truncate(0);
        int next = vertex;
        for (int count = 0;
                next >= 0 && count < MAX_FORCED && graph.getDegree(next) <= SelectionThresholds.MAX_RULE_DEGREE;
                count++) {
            forceVertex(graph, next);
            next = NO_VERTEX;
            for (int i = 0; i < boundary.size() && next != CONTRADICTION; i++) {
                int consequence = findImpliedVertex(graph, boundary.get(i));
                next = consequence == CONTRADICTION || next == NO_VERTEX ? consequence : next;
            }
        }
        if (next == CONTRADICTION) {
            graph.removeVertex(vertex);
        }
        return next == CONTRADICTION;
    }

    private void forceVertex(EditableGraph graph, int vertex) {
        forced.add(vertex);
        int[] neighbours = graph.getNeighbours(vertex);
        for (int i = 0; i < graph.getDegree(vertex); i++) {
            if (excluded.add(neighbours[i]) && graph.getDegree(neighbours[i]) <= SelectionThresholds.MAX_RULE_DEGREE) {
                boundary.add(neighbours[i]);
            }
        }
    }

    /**
     * Returns {@link #CONTRADICTION} if {@code boundaryVertex} can replace its forced neighbours without loss of
     * weight. Otherwise returns the only vertex that can prevent that exchange, or {@link #NO_VERTEX}.
     */
    private int findImpliedVertex(EditableGraph graph, int boundaryVertex) {
        long slack = graph.getWeight(boundaryVertex);
        long freeWeight = 0;
        int free = 0;
        int lastFree = NO_VERTEX;
        int[] neighbours = graph.getNeighbours(boundaryVertex);
        for (int i = 0; i < graph.getDegree(boundaryVertex) && slack >= 0 && (free < 2 || freeWeight <= slack); i++) {
            if (forced.contains(neighbours[i])) {
                slack -= graph.getWeight(neighbours[i]);
            } else if (!excluded.contains(neighbours[i])) {
                freeWeight += graph.getWeight(neighbours[i]);
                free++;
                lastFree = neighbours[i];
            }
        }
        return freeWeight <= slack ? CONTRADICTION : slack >= 0 && free == 1 ? lastFree : NO_VERTEX;
    }
}
