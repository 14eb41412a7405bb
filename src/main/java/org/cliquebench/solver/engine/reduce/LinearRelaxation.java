package org.cliquebench.solver.engine.reduce;

import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.util.Deadline;

/**
 * The half-integral linear relaxation. It is persistent: some optimum agrees with all of its integral values. This
 * solution has the fewest fractional values, so it solves a bipartite graph. It costs one maximum flow.
 *
 * <p>Nemhauser and Trotter, "Vertex packings: Structural properties and algorithms", 1975. For the flow, Iwata, Oka and
 * Yoshida, "Linear-Time FPT Algorithms via Network Flow", 2014.
 */
public final class LinearRelaxation {
    private final DoubleCoverFlow flow;
    private final long[] weights;

    public LinearRelaxation(ConflictGraph graph) {
        this.flow = new DoubleCoverFlow(graph);
        this.weights = graph.weights;
    }

    /** Returns an upper bound on the weight of an independent set. */
    public long computeBound() {
        long total = 0;
        long residualSupply = 0;
        for (int vertex = 0; vertex < weights.length; vertex++) {
            total += weights[vertex];
            residualSupply += flow.supplies[vertex];
        }
        return residualSupply + (total - residualSupply) / 2;
    }

    /**
     * Returns the vertices of value 1. With a left copy as "included" and a right copy as "excluded", the residual
     * graph is an implication graph, whose strong components give an assignment as in 2-SAT.
     */
    public long[] findIncludedVertices() {
        int[] components = findStrongComponents();
        long[] included = Bits.empty(weights.length);
        for (int vertex = 0; vertex < weights.length; vertex++) {
            if (components[2 * vertex] < components[2 * vertex + 1]) {
                Bits.add(included, vertex);
            }
        }
        return included;
    }

    /**
     * Follows Tarjan, "Depth-First Search and Linear Graph Algorithms", 1972, without recursion. Components are
     * numbered in reverse topological order.
     */
    private int[] findStrongComponents() {
        int count = 2 * weights.length;
        int[] components = new int[count];
        int[] visits = new int[count];
        int[] lowLinks = new int[count];
        int[] arcsTried = new int[count];
        int[] path = new int[count];
        int[] stack = new int[count];
        int stackSize = 0;
        int clock = 0;
        for (int root = 0; root < count; root++) {
            path[0] = root;
            for (int depth = visits[root] == 0 ? 0 : -1; depth >= 0; ) {
                int node = path[depth];
                if (visits[node] == 0) {
                    Deadline.checkExpired();
                    visits[node] = ++clock;
                    lowLinks[node] = clock;
                    stack[stackSize++] = node;
                }
                int arc = flow.starts[node >> 1] + arcsTried[node];
                if (arc <= flow.starts[(node >> 1) + 1]) {
                    int next = getImpliedNode(node, arc);
                    if (visits[next] == 0) {
                        path[++depth] = next;
                    } else {
                        lowLinks[node] =
                                components[next] == 0 ? Math.min(lowLinks[node], lowLinks[next]) : lowLinks[node];
                        arcsTried[node]++;
                    }
                    continue;
                }
                for (clock++; lowLinks[node] == visits[node] && components[node] == 0; ) {
                    components[stack[--stackSize]] = clock;
                }
                depth--;
            }
        }
        return components;
    }

    /**
     * Returns the node implied along {@code arc}, or {@code node} if none is. The index after the last arc denotes the
     * opposite copy.
     */
    private int getImpliedNode(int node, int arc) {
        int vertex = node >> 1;
        boolean excluded = (node & 1) == 1;
        if (arc == flow.starts[vertex + 1]) {
            return excluded && (flow.supplies[vertex] > 0 || flow.demands[vertex] > 0) ? node - 1 : node;
        }
        return !excluded || flow.inflows[arc] > 0 || flow.inflows[flow.reverseArcs[arc]] > 0
                ? flow.getHeadNode(node, arc)
                : node;
    }
}
