package org.cliquebench.testing;

import java.util.Random;
import java.util.function.IntToLongFunction;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;

/** Easy graphs of any size, on which naive algorithms take quadratic time. */
public enum GraphFamily {
    STAR,
    TWO_HUBS,
    THREE_HUBS,
    /** Triangles that share one edge. */
    BOOK,
    WHEEL,
    /** Triangles that share one vertex. */
    WINDMILL,
    /** Paths of several lengths between two hubs. */
    THETA,
    /** A path of hubs, each of which lies on 500 5-cycles. */
    FLOWERS,
    CATERPILLAR,
    TREE,
    FOREST,
    CYCLE,
    LADDER,
    /** A chain of 4-cliques that share a vertex. */
    BLOCKS,
    /** A 5-clique, with the other vertices distributed evenly as its leaves. */
    PENDANTS;

    /** The vertex weight schemes. */
    public enum WeightDistribution {
        UNIT,
        RANDOM,
        /** Each weight is half the degree and at least 1, so a hub has half the total weight of its leaves. */
        HEAVY_HUBS,
        ASCENDING;

        public Graph of(Graph graph, Random random) {
            IntToLongFunction weight = switch (this) {
                case UNIT -> vertex -> 1;
                case RANDOM -> vertex -> 1 + random.nextInt(200);
                case HEAVY_HUBS -> vertex -> Math.max(1, graph.degree(vertex) / 2);
                case ASCENDING -> vertex -> 1 + vertex;
            };
            return graph.withWeights(Weights.of(graph.vertexCount(), weight));
        }
    }

    public Graph of(int vertices, Random random) {
        GraphBuilder builder = new GraphBuilder(vertices);
        for (int vertex = 1; vertex < vertices; vertex++) {
            for (int other : listNeighbours(vertex, vertices, random)) {
                builder.addEdge(vertex, Math.floorMod(other, vertices));
            }
        }
        return builder.build();
    }

    private int[] listNeighbours(int vertex, int vertices, Random random) {
        int hub = vertex - vertex % 2001;
        int petal = (vertex - hub) % 4;
        return switch (this) {
            case STAR -> toArray(0);
            case TWO_HUBS -> vertex < 2 ? toArray() : toArray(0, 1);
            case THREE_HUBS -> vertex < 3 ? toArray() : toArray(0, 1, 2);
            case BOOK -> toArray(0, 1);
            case WHEEL -> toArray(0, vertex > 1 ? vertex - 1 : -1);
            case WINDMILL -> vertex % 2 == 0 ? toArray(0, vertex - 1) : toArray(0);
            case THETA ->
                vertex < 2
                        ? toArray()
                        : vertex % 5 == 2 || vertex % 5 == 4
                                ? toArray(0)
                                : vertex % 5 == 0 ? toArray(vertex - 1) : toArray(vertex - 1, 1);
            case FLOWERS ->
                vertex == hub
                        ? toArray(hub - 2001)
                        : petal == 1 ? toArray(hub) : petal == 0 ? toArray(vertex - 1, hub) : toArray(vertex - 1);
            case CATERPILLAR -> toArray(vertex % 500 == 0 ? vertex - 500 : vertex - vertex % 500);
            case TREE -> toArray(random.nextInt(vertex));
            case FOREST -> vertex % 150 == 0 ? toArray() : toArray(vertex - 1 - random.nextInt(vertex % 150));
            case CYCLE -> vertex == 1 ? toArray(0) : toArray(vertex - 1, vertex + 1);
            case LADDER -> vertex % 2 == 0 ? toArray(vertex - 2) : toArray(vertex - 1, Math.max(1, vertex - 2));
            case BLOCKS -> toArray(vertex - 1, (vertex - 1) / 3 * 3, Math.max(vertex - 2, (vertex - 1) / 3 * 3));
            case PENDANTS -> vertex < 5 ? toArray(0, 1, 2, 3) : toArray(vertex % 5);
        };
    }

    private static int[] toArray(int... vertices) {
        return vertices;
    }
}
