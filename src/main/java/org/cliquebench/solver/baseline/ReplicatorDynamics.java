package org.cliquebench.solver.baseline;

import java.util.Arrays;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * One run of {@link Replicator}. It minimises the quadratic form x'Cx, where x is {@link #frequencies} and the cost
 * matrix C has 1 / (2 * vertex weight) on its diagonal, 0 for an edge, and the sum of the two diagonal entries for a
 * non-edge. The local minima are the maximal cliques.
 */
final class ReplicatorDynamics {
    /** A vertex whose frequency falls below this threshold is removed, which saves most of the computation. */
    private static final double EXTINCTION_THRESHOLD = 1e-10;

    private final Graph graph;
    private final BitMatrix matrix;
    private final ReplicatorParameters parameters;
    private final SearchContext context;
    private final double[] diagonal;
    private final double[] frequencies;
    private final double[] payoffs;
    private final long[] support;
    private final int[] vertexBuffer;
    private final double payoffOffset;

    ReplicatorDynamics(Graph graph, ReplicatorParameters parameters, SearchContext context) {
        int vertexCount = graph.vertexCount();
        this.graph = graph;
        this.matrix = graph.matrix();
        this.parameters = parameters;
        this.context = context;
        this.diagonal = new double[vertexCount];
        this.frequencies = new double[vertexCount];
        this.payoffs = new double[vertexCount];
        this.support = Bits.empty(vertexCount);
        this.vertexBuffer = new int[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            if (graph.weights().get(vertex) > 0) {
                Bits.add(support, vertex);
                diagonal[vertex] = 0.5 / (double) graph.weights().get(vertex);
                frequencies[vertex] =
                        (1 + parameters.perturbation() * (context.random().nextDouble() - 0.5)) / vertexCount;
            }
        }
        this.payoffOffset = 2 * Arrays.stream(diagonal).max().orElseThrow();
    }

    void runSearch() {
        boolean converged = false;
        for (int iteration = 0; iteration < parameters.iterations() && !converged && context.nextStep(); iteration++) {
            converged = updateFrequencies();
        }
        long[] clique = GreedyCliques.buildCliqueInOrder(
                matrix, GreedyCliques.sortVerticesDescending(frequencies.length, vertex -> frequencies[vertex]));
        context.offer(clique, graph.weights().sum(clique));
    }

    /**
     * Multiplies each of {@link #frequencies} by its payoff divided by the mean payoff. Returns whether
     * {@link #support} was a clique.
     */
    private boolean updateFrequencies() {
        int count = Bits.list(support, vertexBuffer);
        boolean clique = true;
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += frequencies[vertexBuffer[i]];
        }
        double meanPayoff = 0;
        for (int i = 0; i < count; i++) {
            int vertex = vertexBuffer[i];
            clique &= matrix.countNeighbours(support, vertex) == count - 1;
            payoffs[vertex] = payoffOffset - computeCost(vertex) / total;
            meanPayoff += frequencies[vertex] * payoffs[vertex];
        }
        for (int i = 0; i < count; i++) {
            int vertex = vertexBuffer[i];
            frequencies[vertex] *= payoffs[vertex] / meanPayoff;
            if (frequencies[vertex] < EXTINCTION_THRESHOLD) {
                Bits.remove(support, vertex);
            }
        }
        return clique;
    }

    /**
     * Computes entry {@code vertex} of the cost matrix times {@link #frequencies}. The loop includes {@code vertex},
     * and counts its diagonal entry twice.
     */
    private double computeCost(int vertex) {
        Deadline.checkExpired();

        double cost = -diagonal[vertex] * frequencies[vertex];
        for (int i = 0; i < support.length; i++) {
            for (long word = support[i] & ~matrix.word(vertex, i); word != 0; word &= word - 1) {
                int other = (i << 6) + Long.numberOfTrailingZeros(word);
                cost += (diagonal[vertex] + diagonal[other]) * frequencies[other];
            }
        }
        return cost;
    }
}
