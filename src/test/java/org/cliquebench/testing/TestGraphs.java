package org.cliquebench.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.Weights;
import org.cliquebench.instance.generator.GraphGenerators;

/** Graphs for tests. */
public final class TestGraphs {
    private static final int PADDED_VERTEX_COUNT = 4200;

    private TestGraphs() {}

    public static Graph createRandomGraph(int vertexCount, double density, long seed) {
        Random random = new Random(seed);
        return GraphBuilder.fromPredicate(vertexCount, (first, second) -> random.nextDouble() < density);
    }

    /** Assigns uniform random weights from {@code low} to {@code high}. */
    public static Graph createRandomGraph(int vertexCount, double density, long seed, int low, int high) {
        Random random = new Random(~seed);
        return createRandomGraph(vertexCount, density, seed)
                .withWeights(Weights.of(vertexCount, vertex -> low + random.nextInt(high - low + 1)));
    }

    /** Builds a graph from consecutive pairs of 1-based {@code endpoints}. */
    public static Graph of(int vertexCount, int... endpoints) {
        GraphBuilder builder = new GraphBuilder(vertexCount);
        for (int i = 0; i < endpoints.length; i += 2) {
            builder.addEdge(endpoints[i] - 1, endpoints[i + 1] - 1);
        }
        return builder.build();
    }

    public static Graph generateGraphByName(String name) {
        return GraphGenerators.generateGraph(name).orElseThrow();
    }

    public static boolean[][] toAdjacencyMatrix(Graph graph) {
        boolean[][] matrix = new boolean[graph.vertexCount()][graph.vertexCount()];
        for (int vertex = 0; vertex < matrix.length; vertex++) {
            for (int neighbour : graph.neighbours(vertex)) {
                matrix[vertex][neighbour] = true;
            }
        }
        return matrix;
    }

    public static long[] toWeightArray(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToLong(graph.weights()::get)
                .toArray();
    }

    /** Formats {@code named} as its vertex count and its edge list, for example "3 [a-b, b-c]". */
    public static String formatEdges(NamedGraph named) {
        return named.graph().vertexCount() + " "
                + IntStream.range(0, named.graph().vertexCount())
                        .boxed()
                        .flatMap(vertex -> Arrays.stream(named.graph().neighbours(vertex))
                                .filter(other -> other > vertex)
                                .mapToObj(other -> named.names().getName(vertex + 1) + "-"
                                        + named.names().getName(other + 1)))
                        .toList();
    }

    /**
     * Pads {@code small} to {@link #PADDED_VERTEX_COUNT} vertices with isolated ones of {@code isolatedWeight}, so that
     * the solvers treat the graph as large and sparse.
     */
    public static Graph padWithIsolatedVertices(Graph small, int isolatedWeight) {
        GraphBuilder builder = new GraphBuilder(PADDED_VERTEX_COUNT);
        for (int vertex = 0; vertex < small.vertexCount(); vertex++) {
            for (int neighbour : small.neighbours(vertex)) {
                builder.addEdge(vertex, neighbour);
            }
        }
        return builder.build()
                .withWeights(Weights.of(
                        PADDED_VERTEX_COUNT,
                        vertex -> vertex < small.vertexCount() ? small.weights().get(vertex) : isolatedWeight));
    }
}
