package org.cliquebench.solver.gem;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.util.Deadline;

/** Converts a vertex set to a maximal clique, using the paper's repair and its maximum clique heuristic. */
final class CliqueRepairOperator {
    private final BitMatrix matrix;
    private final Weights weights;
    private final RepairParameters parameters;
    private final Rng random;
    private final BooleanSupplier isStopped;
    private final double[] weightedDegrees;
    private final long[] allVertices;
    /**
     * The vertices adjacent to every retained member. After repair, these are the extension candidates (Cad in the
     * paper).
     */
    private final long[] common;

    private final int[] vertexBuffer;

    /**
     * The probability of deleting all non-neighbours of a vertex (Pdelall in the paper), the repair bias towards those
     * non-neighbours (Cf), and the probability of a greedy extension step (Pad).
     */
    interface RepairParameters {
        double deleteAllProbability();

        double repairFactor();

        double greedyProbability();
    }

    CliqueRepairOperator(Graph graph, RepairParameters parameters, Rng random, BooleanSupplier isStopped) {
        this.matrix = graph.matrix();
        this.weights = graph.weights();
        this.parameters = parameters;
        this.random = random;
        this.isStopped = isStopped;
        this.weightedDegrees = new double[graph.vertexCount()];
        Arrays.setAll(weightedDegrees, vertex -> (double) matrix.degree(vertex) * (double) weights.get(vertex));
        this.allVertices = Bits.full(graph.vertexCount());
        this.common = Bits.empty(graph.vertexCount());
        this.vertexBuffer = new int[graph.vertexCount()];
    }

    /** Converts {@code subgraph} to a maximal clique in place, and returns its weight. */
    long repairAndExtendClique(long[] subgraph) {
        return repairSubgraph(subgraph) + extendClique(subgraph);
    }

    /**
     * Reduces {@code subgraph} to a clique, and returns its weight (Algorithm 3.5). A vertex that is kept when visited
     * is adjacent to all remaining vertices and is never removed, so deleting its non-neighbours is equivalent to
     * removing them from {@link #common}.
     */
    private long repairSubgraph(long[] subgraph) {
        Bits.copy(allVertices, common);
        long weight = 0;
        for (int unvisited = Bits.list(subgraph, vertexBuffer); unvisited > 0; ) {
            int index = random.nextInt(unvisited);
            int vertex = vertexBuffer[index];
            vertexBuffer[index] = vertexBuffer[--unvisited];
            if (Bits.contains(common, vertex)
                    && (random.chance(parameters.deleteAllProbability())
                            || !isWeakerThanNonNeighbours(vertex, subgraph))) {
                matrix.retainNeighbours(common, vertex);
                weight += weights.get(vertex);
            } else {
                Bits.remove(subgraph, vertex);
            }
        }
        return weight;
    }

    /**
     * Whether degree times weight of {@code vertex} is at most {@code repairFactor} times the mean of that product over
     * its non-neighbours in {@code subgraph}. Returns false if it has none.
     */
    private boolean isWeakerThanNonNeighbours(int vertex, long[] subgraph) {
        Deadline.checkExpired();

        Bits.remove(subgraph, vertex);
        double total = 0;
        int nonNeighbourCount = 0;
        for (int i = 0; i < subgraph.length; i++) {
            for (long word = subgraph[i] & common[i] & ~matrix.word(vertex, i); word != 0; word &= word - 1) {
                total += weightedDegrees[(i << 6) + Long.numberOfTrailingZeros(word)];
                nonNeighbourCount++;
            }
        }
        Bits.add(subgraph, vertex);
        return nonNeighbourCount > 0
                && weightedDegrees[vertex] <= parameters.repairFactor() * total / nonNeighbourCount;
    }

    /**
     * Extends {@code clique} to a maximal clique, and returns the added weight (Algorithm 3.6). If {@link #isStopped}
     * is true, it skips greedy selection, which can take seconds on a large graph.
     */
    private long extendClique(long[] clique) {
        long weight = 0;
        for (int count = Bits.list(common, vertexBuffer); count > 0; count = Bits.list(common, vertexBuffer)) {
            Deadline.checkExpired();

            int vertex = random.chance(parameters.greedyProbability()) && !isStopped.getAsBoolean()
                    ? selectBestCandidate(count)
                    : vertexBuffer[random.nextInt(count)];
            Bits.add(clique, vertex);
            matrix.retainNeighbours(common, vertex);
            weight += weights.get(vertex);
        }
        return weight;
    }

    /** Returns the first of the {@code count} candidates that maximises weight times degree within {@link #common}. */
    private int selectBestCandidate(int count) {
        int best = vertexBuffer[0];
        double bestScore = 0;
        for (int i = 0; i < count; i++) {
            double score = (double) weights.get(vertexBuffer[i]) * matrix.countNeighbours(common, vertexBuffer[i]);
            if (score > bestScore) {
                best = vertexBuffer[i];
                bestScore = score;
            }
        }
        return best;
    }
}
