package org.cliquebench.testing;

import java.math.BigDecimal;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;

/** Computes the optimum by enumerating every vertex subset and checking the problem's definition. */
public final class BruteForceOracle {
    private BruteForceOracle() {}

    public static BigDecimal computeOptimum(Problem problem) {
        Graph graph = problem.graph();
        LongSummaryStatistics values = IntStream.range(0, 1 << graph.vertexCount())
                .filter(subset -> isFeasible(problem, subset))
                .mapToLong(subset -> IntStream.range(0, graph.vertexCount())
                        .filter(vertex -> containsVertex(subset, vertex))
                        .mapToLong(graph.weights()::get)
                        .sum())
                .summaryStatistics();
        return graph.weights().toDecimal(problem.kind().isMinimisation() ? values.getMin() : values.getMax());
    }

    public static boolean isFeasible(Problem problem, int subset) {
        Graph graph = problem.graph();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int neighbourCount = 0;
            int nonNeighbourCount = 0;
            for (int other = 0; other < graph.vertexCount(); other++) {
                if (other != vertex && containsVertex(subset, other)) {
                    neighbourCount += graph.adjacent(vertex, other) ? 1 : 0;
                    nonNeighbourCount += graph.adjacent(vertex, other) ? 0 : 1;
                }
            }
            boolean satisfied = switch (problem.kind()) {
                case CLIQUE, K_PLEX -> !containsVertex(subset, vertex) || nonNeighbourCount < problem.k();
                case INDEPENDENT_SET, CO_K_PLEX -> !containsVertex(subset, vertex) || neighbourCount < problem.k();
                case VERTEX_COVER -> containsVertex(subset, vertex) || neighbourCount == graph.degree(vertex);
            };
            if (!satisfied) {
                return false;
            }
        }
        return true;
    }

    private static boolean containsVertex(int subset, int vertex) {
        return (subset >> vertex & 1) != 0;
    }
}
