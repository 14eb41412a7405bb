package org.cliquebench.solver.engine.reduce;

import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.SortedAdjacencyCache;
import org.cliquebench.solver.engine.structure.StampedVertexSet;

/**
 * A vertex is simplicial if its neighbours form a clique. A maximal solution then contains exactly one vertex of its
 * closed neighbourhood, so its weight is added to the offset and subtracted from each neighbour. This rule solves
 * chordal graphs. A simplicial vertex of degree d costs O(d²) reads or lookups, and {@link #hasNeighbourOfLowerDegree}
 * rejects most others early, so the rule is tried at any degree.
 */
final class SimplicialWeightTransfer implements ReductionRule {
    private final StampedVertexSet neighbourMarks = new StampedVertexSet();

    @Override
    public boolean applyRule(EditableGraph graph, int vertex) {
        if (hasNeighbourOfLowerDegree(graph, vertex) || !isSimplicial(graph, vertex)) {
            return false;
        }
        long weight = graph.getWeight(vertex);
        int[] neighbours = graph.copyNeighbours(vertex);
        graph.offset += weight;
        graph.reconstruction.pushConditionalInclusion(vertex, neighbours, neighbours.length);
        graph.removeVertex(vertex);
        for (int neighbour : neighbours) {
            if (graph.getWeight(neighbour) <= weight) {
                graph.removeVertex(neighbour);
            } else {
                graph.setWeight(neighbour, graph.getWeight(neighbour) - weight);
            }
        }
        return true;
    }

    private static boolean hasNeighbourOfLowerDegree(EditableGraph graph, int vertex) {
        int degree = graph.getDegree(vertex);
        // The start index varies, since a hub is tested repeatedly and its list may begin with many other hubs.
        int index = (int) (graph.getWork() % Math.max(1, degree));
        int readCount = 0;
        for (; readCount < degree && graph.getDegree(graph.getNeighbour(vertex, index)) >= degree; readCount++) {
            index = index + 1 < degree ? index + 1 : 0;
        }
        graph.addWork(OperationCost.LIST_READ.estimate(readCount));
        return readCount < degree;
    }

    private boolean isSimplicial(EditableGraph graph, int vertex) {
        int degree = graph.getDegree(vertex);
        int[] neighbours = graph.getNeighbours(vertex);
        neighbourMarks.clear(graph.getIdCount());
        neighbourMarks.addAll(neighbours, degree);
        for (int i = 1; i < degree; i++) {
            if (graph.getDegree(neighbours[i]) <= SortedAdjacencyCache.READS_PER_LOOKUP * i) {
                if (neighbourMarks.countContainedVertices(
                                graph.getNeighbours(neighbours[i]), graph.getDegree(neighbours[i]))
                        < degree - 1) {
                    return false;
                }
                continue;
            }
            for (int j = 0; j < i; j++) {
                if (!graph.isAdjacent(neighbours[i], neighbours[j])) {
                    return false;
                }
            }
        }
        return true;
    }
}
