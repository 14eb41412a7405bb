package org.cliquebench.solver.hga;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;

/** Marchiori's relax, repair and extend operators, which convert a chromosome to a maximal clique in place. */
final class CliqueHeuristic {
    private final BitMatrix matrix;
    private final Weights weights;
    private final int vertexCount;
    private final double dropProbability;
    private final Rng random;
    private final long[] allVertices;
    /** The vertices adjacent to every retained member. */
    private final long[] common;

    CliqueHeuristic(Graph graph, double dropProbability, Rng random) {
        this.matrix = graph.matrix();
        this.weights = graph.weights();
        this.vertexCount = graph.vertexCount();
        this.dropProbability = dropProbability;
        this.random = random;
        this.allVertices = Bits.full(vertexCount);
        this.common = Bits.empty(vertexCount);
    }

    void relaxChromosome(long[] genes, int count) {
        for (int added = 0; added < count; added++) {
            Bits.add(genes, random.nextInt(vertexCount));
        }
    }

    /** Converts {@code genes} to a maximal clique in place, and returns its weight. */
    long repairAndExtendClique(long[] genes) {
        Bits.copy(allVertices, common);
        repairChromosome(genes, random.nextInt(vertexCount));
        extendClique(genes, random.nextInt(vertexCount));
        return weights.sum(genes);
    }

    /**
     * Visits the members of {@code genes} cyclically from {@code start}, and removes either each member or its
     * non-neighbours.
     */
    private void repairChromosome(long[] genes, int start) {
        int index = start >>> 6;
        long fromStart = -1L << start;
        repairWord(genes, index, fromStart);
        for (int i = index + 1; i < genes.length; i++) {
            repairWord(genes, i, -1L);
        }
        for (int i = 0; i < index; i++) {
            repairWord(genes, i, -1L);
        }
        repairWord(genes, index, ~fromStart);
    }

    /** A retained member removes its non-neighbours from {@link #common}, so they are dropped when visited. */
    private void repairWord(long[] genes, int index, long mask) {
        long kept = 0;
        for (long unvisited = genes[index] & mask & common[index]; unvisited != 0; ) {
            long bit = unvisited & -unvisited;
            unvisited ^= bit;
            if (!random.chance(dropProbability)) {
                int vertex = (index << 6) + Long.numberOfTrailingZeros(bit);
                unvisited &= matrix.word(vertex, index);
                matrix.retainNeighbours(common, vertex);
                kept |= bit;
            }
        }
        genes[index] = (genes[index] & ~mask) | kept;
    }

    /** Adds every candidate to {@code genes}, scanning cyclically from {@code start}. */
    private void extendClique(long[] genes, int start) {
        addCandidatesFrom(genes, start);
        addCandidatesFrom(genes, 0);
    }

    private void addCandidatesFrom(long[] genes, int from) {
        for (int vertex = Bits.next(common, from); vertex >= 0; vertex = Bits.next(common, vertex)) {
            Bits.add(genes, vertex);
            matrix.retainNeighbours(common, vertex);
        }
    }
}
