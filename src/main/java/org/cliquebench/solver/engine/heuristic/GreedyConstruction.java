package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToLongFunction;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.PlexExtender;
import org.cliquebench.solver.engine.structure.VertexOrder;
import org.cliquebench.util.Deadline;

/**
 * Greedy initial cliques or k-plexes of a sparse graph, each in O(n + m) time. A heavier one prunes more vertices.
 *
 * <p>Rossi, Gleich and Gebremedhin, "Parallel Maximum Clique Algorithms with Applications to Network Analysis", 2015.
 */
public final class GreedyConstruction {
    private static final int HUB_COUNT = 256;

    private GreedyConstruction() {}

    /**
     * Offers a greedy solution that starts from the {@link #HUB_COUNT} highest-degree vertices, in their smallest-last
     * order.
     */
    public static void offerSolutionFromHubs(Problem problem, SearchContext context) {
        Graph graph = problem.graph();
        int[] hubs = selectTopVertices(HUB_COUNT, graph.vertexCount(), graph::degree);
        OrderedGraph hubGraph = OrderedGraph.of(graph.induced(hubs).withWeights(Weights.unit(hubs.length)));
        int[] order = VertexOrder.computeSmallestLastOrder(hubGraph, Bits.full(hubs.length));
        offerSolutionFromOrder(Arrays.stream(order).map(index -> hubs[index]).toArray(), problem, context);
    }

    /**
     * Adds each feasible vertex of {@code order}, extends the result to a maximal solution, and offers it to
     * {@code context}.
     */
    public static void offerSolutionFromOrder(int[] order, Problem problem, SearchContext context) {
        long[] solution = PlexExtender.extendToMaximalPlex(problem, order);
        context.offer(solution, problem.graph().weights().sum(solution));
    }

    /** Returns at most {@code count} vertices in descending order of {@code key}. Ties go to the lower id. */
    public static int[] selectTopVertices(long count, int vertexCount, IntToLongFunction key) {
        Comparator<Integer> byKey =
                Comparator.<Integer>comparingLong(key::applyAsLong).thenComparing(Comparator.reverseOrder());
        Queue<Integer> kept = new PriorityQueue<>(byKey);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (kept.size() < count || key.applyAsLong(vertex) > key.applyAsLong(kept.element())) {
                Deadline.checkExpired();
                kept.add(vertex);
            }
            if (kept.size() > count) {
                kept.remove();
            }
        }
        return kept.stream()
                .sorted(byKey.reversed())
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
