package org.cliquebench.solver.hgamc;

import java.util.function.BooleanSupplier;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.util.Deadline;

/** Converts a chromosome to a maximal clique (section 4.6 of the paper). */
final class LocalOptimiser {
    private final BitMatrix matrix;
    private final Rng random;
    private final CliqueExtractor extractor;
    private final int vertexCount;
    private final long[] allVertices;
    private final long[] candidates;

    LocalOptimiser(Graph graph, HgamcParameters parameters, Rng random, BooleanSupplier isStopped) {
        this.matrix = graph.matrix();
        this.random = random;
        this.extractor = new CliqueExtractor(graph, parameters, random, isStopped);
        this.vertexCount = graph.vertexCount();
        this.allVertices = Bits.full(vertexCount);
        this.candidates = Bits.empty(vertexCount);
    }

    /** Converts {@code genes} to a maximal clique in place, and returns its size. */
    int optimiseChromosome(long[] genes) {
        extractor.extractClique(genes);
        extendClique(genes);
        return Bits.count(genes);
    }

    /** Adds every candidate to {@code clique}, scanning cyclically from a random index (Figure 5). */
    private void extendClique(long[] clique) {
        Bits.copy(allVertices, candidates);
        for (int vertex = Bits.next(clique, 0); vertex >= 0; vertex = Bits.next(clique, vertex + 1)) {
            matrix.retainNeighbours(candidates, vertex);
        }
        for (int from : new int[] {random.nextInt(vertexCount), 0}) {
            for (int vertex = Bits.next(candidates, from); vertex >= 0; vertex = Bits.next(candidates, vertex)) {
                Deadline.checkExpired();
                Bits.add(clique, vertex);
                matrix.retainNeighbours(candidates, vertex);
            }
        }
    }
}
