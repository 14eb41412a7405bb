package org.cliquebench.solver.gem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.testing.TestGraphs;

/**
 * A reference implementation of repair and extension (Algorithms 3.5 and 3.6), on an adjacency matrix and lists. It
 * draws the same random numbers as the optimised implementation.
 */
final class ReferenceCliqueRepairOperator {
    private final boolean[][] adjacent;
    private final long[] weight;
    private final int[] degree;
    private final GemParameters parameters;
    private final Rng random;
    private final boolean[] inClique;
    private final int[] clique;
    private final int[] unvisited;
    private final int[] nonNeighbours;
    private final int[] candidates;
    private int size;

    ReferenceCliqueRepairOperator(Graph graph, GemParameters parameters, Rng random) {
        int vertices = graph.vertexCount();
        this.adjacent = TestGraphs.toAdjacencyMatrix(graph);
        this.weight = TestGraphs.toWeightArray(graph);
        this.degree = IntStream.range(0, vertices).map(graph::degree).toArray();
        this.parameters = parameters;
        this.random = random;
        this.inClique = new boolean[vertices];
        this.clique = new int[vertices];
        this.unvisited = new int[vertices];
        this.nonNeighbours = new int[vertices];
        this.candidates = new int[vertices];
    }

    /** Repairs and extends {@code subgraph}, which must be in ascending order, and returns the clique's weight. */
    long repairAndExtendClique(int[] subgraph) {
        repairSubgraph(subgraph);
        extendClique();
        long total = 0;
        for (int i = 0; i < size; i++) {
            total += weight[clique[i]];
            inClique[clique[i]] = false;
        }
        return total;
    }

    int[] listMembers() {
        return Arrays.stream(clique, 0, size).sorted().toArray();
    }

    private void repairSubgraph(int[] subgraph) {
        System.arraycopy(subgraph, 0, unvisited, 0, subgraph.length);
        for (int vertex : subgraph) {
            inClique[vertex] = true;
        }
        size = 0;
        for (int remainingCount = subgraph.length; remainingCount > 0; ) {
            int index = random.nextInt(remainingCount);
            int vertex = unvisited[index];
            unvisited[index] = unvisited[--remainingCount];
            if (inClique[vertex]) {
                visitVertex(vertex, subgraph);
            }
        }
    }

    private void visitVertex(int vertex, int[] subgraph) {
        int count = 0;
        double total = 0;
        for (int other : subgraph) {
            if (!adjacent[vertex][other] && other != vertex && inClique[other]) {
                nonNeighbours[count++] = other;
                total += (double) degree[other] * weight[other];
            }
        }
        if (!random.chance(parameters.deleteAllProbability())
                && count > 0
                && (double) degree[vertex] * weight[vertex] <= parameters.repairFactor() * total / count) {
            inClique[vertex] = false;
            return;
        }
        for (int i = 0; i < count; i++) {
            inClique[nonNeighbours[i]] = false;
        }
        clique[size++] = vertex;
    }

    private void extendClique() {
        int count = 0;
        for (int vertex = 0; vertex < adjacent.length; vertex++) {
            if (isCandidate(vertex)) {
                candidates[count++] = vertex;
            }
        }
        while (count > 0) {
            int chosen = random.chance(parameters.greedyProbability())
                    ? selectBestCandidate(count)
                    : candidates[random.nextInt(count)];
            clique[size++] = chosen;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (adjacent[chosen][candidates[i]]) {
                    candidates[kept++] = candidates[i];
                }
            }
            count = kept;
        }
    }

    private boolean isCandidate(int vertex) {
        for (int i = 0; i < size; i++) {
            if (!adjacent[vertex][clique[i]]) {
                return false;
            }
        }
        return true;
    }

    private int selectBestCandidate(int count) {
        int best = -1;
        double bestScore = -1;
        for (int i = 0; i < count; i++) {
            int localDegree = 0;
            for (int j = 0; j < count; j++) {
                localDegree += adjacent[candidates[i]][candidates[j]] ? 1 : 0;
            }
            double score = (double) weight[candidates[i]] * localDegree;
            if (score > bestScore) {
                best = candidates[i];
                bestScore = score;
            }
        }
        return best;
    }
}
