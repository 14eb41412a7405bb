package org.cliquebench.instance.generator;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.util.Fingerprint;

/** Generates random graphs with planted or geometric structure. */
final class StructuredGraphs {
    /** The fraction of the pairs between two groups that one constraint forbids, as in the BHOSLIB graphs. */
    private static final double TIGHTNESS = 0.25;

    private StructuredGraphs() {}

    /** Generates a random graph with edge probability {@code density}, and plants a clique of {@code cliqueSize}. */
    static Graph generatePlantedCliqueGraph(int vertexCount, double density, int cliqueSize, long seed) {
        Rng random = createRng("planted", seed, vertexCount, density, cliqueSize);
        int[] ranks = IntStream.range(0, vertexCount).toArray();
        random.shuffle(ranks);
        return GraphBuilder.fromPredicate(
                vertexCount,
                (first, second) -> random.chance(density) || Math.max(ranks[first], ranks[second]) < cliqueSize);
    }

    /**
     * Generates Model RB of Xu and Li at its phase transition, with {@code groups} independent sets of {@code size}
     * vertices. No constraint forbids the planted solution, so the clique number is {@code groups}.
     */
    static Graph generateModelRb(int groups, int size, long seed) {
        Rng random = createRng("rb", seed, groups, size);
        int[] hidden =
                IntStream.generate(() -> random.nextInt(size)).limit(groups).toArray();
        GraphBuilder conflicts = new GraphBuilder(groups * size);
        for (int vertex = 0; vertex < groups * size; vertex++) {
            for (int other = vertex - vertex % size; other < vertex; other++) {
                conflicts.addEdge(other, vertex);
            }
        }
        long constraints = Math.round(groups * StrictMath.log(size) / -StrictMath.log(1 - TIGHTNESS));
        int[] pairs = IntStream.range(0, size * size).toArray();
        for (long constraint = 0; constraint < constraints; constraint++) {
            int first = random.nextInt(groups);
            int second = (first + 1 + random.nextInt(groups - 1)) % groups;
            random.shuffle(pairs);
            Arrays.stream(pairs)
                    .filter(pair -> pair != hidden[first] * size + hidden[second])
                    .limit(Math.round(TIGHTNESS * size * size))
                    .forEach(pair -> conflicts.addEdge(first * size + pair / size, second * size + pair % size));
        }
        return conflicts.build().complement();
    }

    /** Generates random points in the unit cube, which are adjacent if their distance is at most {@code radius}. */
    static Graph generateGeometricGraph(int vertexCount, int dimensions, double radius, long seed) {
        Rng random = createRng("geometric", seed, vertexCount, dimensions);
        double[][] points = new double[vertexCount][];
        Arrays.setAll(
                points,
                vertex -> DoubleStream.generate(random::nextDouble)
                        .limit(dimensions)
                        .toArray());
        return GraphBuilder.fromPredicate(vertexCount, (first, second) -> {
            double squares = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double difference = points[first][axis] - points[second][axis];
                squares += difference * difference;
            }
            return squares <= radius * radius;
        });
    }

    /**
     * A road network: a square grid whose edges have probability 0.65, and whose diagonals have probability 0.05. Its
     * mean degree, 2.7, is typical of real road networks.
     */
    static Graph generateRoadNetwork(int vertexCount, long seed) {
        GraphBuilder.requireMemory(vertexCount, 2L * vertexCount);
        Rng random = createRng("roads", seed, vertexCount);
        int side = (int) Math.ceil(Math.sqrt(vertexCount));
        GraphBuilder builder = new GraphBuilder(vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int step : new int[] {1, side, side + 1}) {
                boolean inBounds = vertex + step < vertexCount && (step == side || (vertex + 1) % side != 0);
                if (random.chance(step > side ? 0.05 : 0.65) && inBounds) {
                    builder.addEdge(vertex, vertex + step);
                }
            }
        }
        return builder.build();
    }

    /**
     * The planted partition model: the edge probability is {@code within} inside a group, and {@code between} across
     * groups.
     */
    static Graph generateCommunityGraph(int groups, int size, double within, double between, long seed) {
        Rng random = createRng("communities", seed, groups, size, within, between);
        return GraphBuilder.fromPredicate(
                groups * size, (first, second) -> random.chance(first / size == second / size ? within : between));
    }

    /**
     * Generates a randomly numbered triangular lattice on a torus. Every degree is 6. If 3 divides {@code side}, there
     * are exactly three maximum independent sets, each with a third of the vertices.
     */
    static Graph generateLattice(int side, long seed) {
        int vertexCount = side * side;
        GraphBuilder.requireMemory(vertexCount, 3L * vertexCount);
        int[] numbers = IntStream.range(0, vertexCount).toArray();
        createRng("lattice", seed, side).shuffle(numbers);
        GraphBuilder builder = new GraphBuilder(vertexCount);
        for (int cell = 0; cell < vertexCount; cell++) {
            int right = cell - cell % side + (cell + 1) % side;
            for (int other : new int[] {right, (cell + side) % vertexCount, (right + side) % vertexCount}) {
                builder.addEdge(numbers[cell], numbers[other]);
            }
        }
        return builder.build();
    }

    private static Rng createRng(String model, long seed, double... settings) {
        Fingerprint salt = new Fingerprint().add(model).add(seed);
        for (double setting : settings) {
            salt.add(Double.doubleToLongBits(setting));
        }
        return new Rng(salt.toLong());
    }
}
