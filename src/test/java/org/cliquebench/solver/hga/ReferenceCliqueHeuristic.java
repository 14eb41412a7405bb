package org.cliquebench.solver.hga;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.testing.TestGraphs;

/** A reference implementation of repair and extend, on an adjacency matrix and lists. It draws the same random numbers as the optimised implementation. */
final class ReferenceCliqueHeuristic {
    private final boolean[][] adjacent;
    private final long[] weight;
    private final double dropProbability;
    private final Rng random;
    private final boolean[] genes;
    private final int[] clique;
    private int size;

    ReferenceCliqueHeuristic(Graph graph, double dropProbability, Rng random) {
        this.adjacent = TestGraphs.toAdjacencyMatrix(graph);
        this.weight = TestGraphs.toWeightArray(graph);
        this.dropProbability = dropProbability;
        this.random = random;
        this.genes = new boolean[graph.vertexCount()];
        this.clique = new int[graph.vertexCount()];
    }

    /** Repairs and extends {@code subgraph}, which must be in ascending order, and returns the clique's weight. */
    long repairAndExtendClique(int[] subgraph) {
        repairChromosome(subgraph, random.nextInt(genes.length));
        int start = random.nextInt(genes.length);
        extendClique(start, genes.length);
        extendClique(0, start);
        long total = 0;
        for (int i = 0; i < size; i++) {
            total += weight[clique[i]];
            genes[clique[i]] = false;
        }
        return total;
    }

    int[] listMembers() {
        return Arrays.stream(clique, 0, size).sorted().toArray();
    }

    private void repairChromosome(int[] subgraph, int start) {
        int first = 0;
        for (int vertex : subgraph) {
            genes[vertex] = true;
            first += vertex < start ? 1 : 0;
        }
        size = 0;
        for (int i = first; i < subgraph.length; i++) {
            visitVertex(subgraph[i], subgraph);
        }
        for (int i = 0; i < first; i++) {
            visitVertex(subgraph[i], subgraph);
        }
    }

    private void visitVertex(int vertex, int[] subgraph) {
        if (!genes[vertex]) {
            return;
        }
        if (random.chance(dropProbability)) {
            genes[vertex] = false;
            return;
        }
        for (int other : subgraph) {
            if (!adjacent[vertex][other] && other != vertex) {
                genes[other] = false;
            }
        }
        clique[size++] = vertex;
    }

    private void extendClique(int from, int to) {
        for (int vertex = from; vertex < to; vertex++) {
            int matched = 0;
            while (matched < size && adjacent[vertex][clique[matched]]) {
                matched++;
            }
            if (matched == size) {
                clique[size++] = vertex;
            }
        }
    }
}
