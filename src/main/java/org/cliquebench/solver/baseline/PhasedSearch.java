package org.cliquebench.solver.baseline;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.TrackedSet;
import org.cliquebench.solver.support.VertexPenalties;
import org.cliquebench.util.Deadline;

/** One run of {@link Pls}. */
final class PhasedSearch {
    private final BitMatrix matrix;
    private final PlsParameters parameters;
    private final SearchContext context;
    private final Rng random;
    private final TrackedSet clique;
    private final VertexPenalties penalties;
    private final long[] swappedOut;
    private final long[] candidates;
    private final int[] vertexBuffer;
    private int selectionCount;

    private enum Phase {
        RANDOM,
        PENALTY,
        DEGREE
    }

    PhasedSearch(Graph graph, PlsParameters parameters, SearchContext context) {
        this.matrix = graph.matrix();
        this.parameters = parameters;
        this.context = context;
        this.random = context.random();
        this.clique = new TrackedSet(graph);
        this.penalties = new VertexPenalties(graph.vertexCount(), parameters.penalisedShare());
        this.swappedOut = Bits.empty(graph.vertexCount());
        this.candidates = Bits.empty(graph.vertexCount());
        this.vertexBuffer = new int[graph.vertexCount()];
    }

    void runSearch() {
        int cycle = parameters.randomRounds() + parameters.penaltyRounds() + parameters.degreeRounds();
        for (int round = 0; requestSelection(); round = (round + 1) % cycle) {
            Phase phase = round < parameters.randomRounds()
                    ? Phase.RANDOM
                    : round < cycle - parameters.degreeRounds() ? Phase.PENALTY : Phase.DEGREE;
            perturbClique(phase);
            improveClique(phase);
            penalties.endRound(vertexBuffer, Bits.list(clique.getMembers(), vertexBuffer));
        }
    }

    /**
     * Inserts a random vertex into {@link #clique} and removes its non-neighbours. If {@code phase} is {@code PENALTY},
     * it clears the clique first.
     */
    private void perturbClique(Phase phase) {
        int vertex = random.nextInt(matrix.vertexCount());
        if (phase == Phase.PENALTY) {
            clique.clear();
        }
        if (!clique.contains(vertex)) {
            for (int nonNeighbour = clique.findNonAdjacentMember(vertex);
                    nonNeighbour >= 0;
                    nonNeighbour = clique.findNonAdjacentMember(vertex)) {
                clique.remove(nonNeighbour);
            }
            clique.add(vertex);
        }
    }

    /**
     * Adds vertices until {@link #clique} is maximal, then swaps in a vertex that was not swapped out in this round.
     */
    private void improveClique(Phase phase) {
        Arrays.fill(swappedOut, 0);
        while (true) {
            for (int vertex = selectVertex(0, phase); vertex >= 0; vertex = selectVertex(0, phase)) {
                Deadline.checkExpired();

                // The clique is made maximal even if the budget is exhausted meanwhile.
                requestSelection();
                clique.add(vertex);
            }
            context.offer(clique.getMembers(), clique.getWeight());
            int vertex = selectVertex(1, phase);
            if (vertex < 0 || !requestSelection()) {
                return;
            }
            int leaving = clique.findNonAdjacentMember(vertex);
            clique.remove(leaving);
            clique.add(vertex);
            Bits.add(swappedOut, leaving);
        }
    }

    private int selectVertex(int maxNonNeighbours, Phase phase) {
        clique.findNonMembersWithin(maxNonNeighbours, candidates);
        if (maxNonNeighbours > 0) {
            Bits.removeAll(candidates, swappedOut);
        }
        int count = Bits.list(candidates, vertexBuffer);
        int tieCount = 0;
        int best = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            int score = phase == Phase.RANDOM
                    ? 0
                    : phase == Phase.PENALTY ? -penalties.getPenalty(vertexBuffer[i]) : matrix.degree(vertexBuffer[i]);
            if (score >= best) {
                tieCount = score > best ? 0 : tieCount;
                best = score;
                vertexBuffer[tieCount++] = vertexBuffer[i];
            }
        }
        return tieCount == 0 ? -1 : vertexBuffer[random.nextInt(tieCount)];
    }

    private boolean requestSelection() {
        return selectionCount++ < parameters.selections() && context.nextStep();
    }
}
