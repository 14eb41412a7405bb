package org.cliquebench.solver.engine.reduce;

import java.util.Arrays;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.util.Deadline;

/**
 * A maximum flow through the bipartite double cover of a graph. Each vertex has a left copy that supplies its weight
 * and a right copy that demands the same amount, and arcs of infinite capacity join a left copy to its neighbours'
 * right copies. A phase takes O(n + m) time besides the lengths of its augmenting paths.
 *
 * <p>Dinitz, "Dinitz' Algorithm: The Original Version and Even's Version", 2006.
 */
final class DoubleCoverFlow {
    /** The arcs of vertex v have the indices from {@code starts[v]} to {@code starts[v + 1] - 1}. */
    final int[] starts;

    final int[] heads;

    /** For the arc from u to v, the flow from the left copy of v to the right copy of u. */
    final long[] inflows;

    final int[] reverseArcs;
    final long[] supplies;
    final long[] demands;

    /** Node 2v is the left copy of v, and 2v + 1 its right copy. */
    private final int[] levels;

    private final int[] nextArcs;
    private final int[] nodes;
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();

    DoubleCoverFlow(ConflictGraph graph) {
        int count = graph.size();
        starts = new int[count + 1];
        for (int vertex = 0; vertex < count; vertex++) {
            starts[vertex + 1] = starts[vertex] + graph.neighbours[vertex].length;
        }
        heads = new int[starts[count]];
        reverseArcs = new int[heads.length];
        inflows = new long[heads.length];
        listArcs(graph);
        supplies = graph.weights.clone();
        demands = graph.weights.clone();
        levels = new int[2 * count];
        nextArcs = new int[2 * count];
        nodes = new int[2 * count];
        while (computeLevels()) {
            for (int vertex = 0; vertex < count; vertex++) {
                pushBlockingFlow(vertex);
            }
        }
    }

    private void listArcs(ConflictGraph graph) {
        int[] filled = starts.clone();
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            workCounter.addWork(graph.neighbours[vertex].length);
            for (int neighbour : graph.neighbours[vertex]) {
                if (neighbour < vertex) {
                    int forward = filled[vertex]++;
                    int backward = filled[neighbour]++;
                    heads[forward] = neighbour;
                    heads[backward] = vertex;
                    reverseArcs[forward] = backward;
                    reverseArcs[backward] = forward;
                }
            }
        }
    }

    /**
     * Computes {@link #levels} by breadth-first search, and returns whether it reaches an unmet demand. It continues
     * past the nearest one, so that one phase augments along paths of every length.
     */
    private boolean computeLevels() {
        Deadline.checkExpired();
        Arrays.fill(levels, -1);
        int count = 0;
        for (int vertex = 0; vertex < supplies.length; vertex++) {
            if (supplies[vertex] > 0) {
                levels[2 * vertex] = 0;
                nodes[count++] = 2 * vertex;
            }
        }
        boolean reachesDemand = false;
        for (int next = 0; next < count; next++) {
            int node = nodes[next];
            nextArcs[node] = starts[node >> 1];
            reachesDemand |= hasDemand(node);
            workCounter.addWork(starts[(node >> 1) + 1] - nextArcs[node]);
            for (int arc = starts[node >> 1]; arc < starts[(node >> 1) + 1]; arc++) {
                int other = getHeadNode(node, arc);
                if (levels[other] < 0 && hasResidualCapacity(node, arc)) {
                    levels[other] = levels[node] + 1;
                    nodes[count++] = other;
                }
            }
        }
        return reachesDemand;
    }

    /** Searches depth first in the level graph, with the current path in {@link #nodes}. */
    private void pushBlockingFlow(int vertex) {
        int depth = 0;
        nodes[0] = 2 * vertex;
        while (depth >= 0 && supplies[vertex] > 0) {
            int node = nodes[depth];
            int arc = nextArcs[node];
            workCounter.addWork(1);
            if (hasDemand(node)) {
                augmentPath(depth);
                depth = 0;
            } else if (arc == starts[(node >> 1) + 1]) {
                levels[node] = -1;
                depth--;
            } else if (levels[getHeadNode(node, arc)] == depth + 1 && hasResidualCapacity(node, arc)) {
                nodes[++depth] = getHeadNode(node, arc);
            } else {
                nextArcs[node]++;
            }
        }
    }

    private void augmentPath(int depth) {
        long amount = Math.min(supplies[nodes[0] >> 1], demands[nodes[depth] >> 1]);
        for (int i = 1; i < depth; i += 2) {
            amount = Math.min(amount, inflows[nextArcs[nodes[i]]]);
        }
        for (int i = 0; i < depth; i++) {
            int arc = nextArcs[nodes[i]];
            inflows[i % 2 == 0 ? reverseArcs[arc] : arc] += i % 2 == 0 ? amount : -amount;
        }
        supplies[nodes[0] >> 1] -= amount;
        demands[nodes[depth] >> 1] -= amount;
    }

    /** Returns the copy of {@code heads[arc]} on the side opposite to {@code node}. A node's lowest bit is its side. */
    int getHeadNode(int node, int arc) {
        return 2 * heads[arc] + (~node & 1);
    }

    private boolean hasDemand(int node) {
        return (node & 1) == 1 && demands[node >> 1] > 0;
    }

    private boolean hasResidualCapacity(int node, int arc) {
        return (node & 1) == 0 || inflows[arc] > 0;
    }
}
