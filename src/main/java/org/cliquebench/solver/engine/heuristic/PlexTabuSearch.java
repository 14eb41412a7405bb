package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.support.TrackedSet;
import org.cliquebench.util.Deadline;

/**
 * Tabu search for a maximum weight k-plex, with the add, swap and drop moves of {@link TabuSearch}. A member is
 * saturated if it has k - 1 non-neighbours among the others. For every vertex, the search counts its non-neighbours
 * among the members and among the saturated members, so a move costs a constant number of row scans per counter bit.
 * With unequal weights, it costs one more scan per candidate.
 */
final class PlexTabuSearch extends ResumableSearch {
    private final BitMatrix matrix;
    private final Weights weights;
    private final boolean equalWeights;
    private final int k;
    private final TabuSettings settings;
    private final Rng random;
    private final TrackedSet plex;
    private final TrackedSet saturated;
    private final long[] tabuExpiry;
    private final long[] candidates;
    private final long[] addable;
    private final long[] buffer;
    private final int[] list;
    private long move;
    private long lastImprovement;
    private long bestSinceRestart;

    PlexTabuSearch(Problem problem, TabuSettings settings, SearchContext context) {
        super(context);
        Graph graph = problem.graph();
        this.matrix = graph.matrix();
        this.weights = graph.weights();
        this.equalWeights = weights.allEqual();
        this.k = problem.k();
        this.settings = settings;
        this.random = context.random();
        this.plex = new TrackedSet(graph);
        this.saturated = new TrackedSet(graph);
        this.tabuExpiry = new long[graph.vertexCount()];
        Arrays.setAll(tabuExpiry, vertex -> -random.nextInt(Integer.MAX_VALUE));
        this.candidates = Bits.empty(tabuExpiry.length);
        this.addable = Bits.empty(tabuExpiry.length);
        this.buffer = Bits.empty(tabuExpiry.length);
        this.list = new int[tabuExpiry.length];
        extendAndOfferSolution();
    }

    @Override
    protected boolean runStep() {
        if (!context.nextStep()) {
            return false;
        }
        move++;
        if (move - lastImprovement > settings.restartAfter()) {
            plex.clear();
            saturated.clear();
            bestSinceRestart = 0;
            lastImprovement = move;
        }
        if (plex.size() == 0 || random.chance(settings.forceProbability())) {
            insertVertex(random.nextInt(tabuExpiry.length), 0);
        } else {
            applyBestMove();
        }
        if (plex.getWeight() > context.bestWeight()) {
            extendAndOfferSolution();
        }
        if (plex.getWeight() > bestSinceRestart) {
            bestSinceRestart = plex.getWeight();
            lastImprovement = move;
        }
        recordSolution(plex.getMembers(), plex.getWeight());
        addWork(OperationCost.PLEX_MOVE.estimate(candidates.length));
        return true;
    }

    /** A swap candidate has at most k non-neighbours among the members, of which at most one is saturated. */
    private void applyBestMove() {
        plex.findNonMembersWithin(k, candidates);
        saturated.retainVerticesWithinNonNeighbourLimit(1, candidates);
        Bits.copy(candidates, addable);
        plex.retainVerticesWithinNonNeighbourLimit(k - 1, addable);
        saturated.retainVerticesWithinNonNeighbourLimit(0, addable);
        int count = Bits.list(candidates, list);
        addWork(count * (equalWeights ? 1 : OperationCost.PLEX_SWAP_GAIN.estimate(candidates.length)));
        int best = -1;
        long bestGain = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            int vertex = list[i];
            if (tabuExpiry[vertex] <= move) {
                long gain = Bits.contains(addable, vertex)
                        ? weights.get(vertex)
                        : equalWeights ? 0 : weights.get(vertex) - weights.get(findBlocker(vertex));
                if (gain > bestGain || (gain == bestGain && tabuExpiry[vertex] < tabuExpiry[best])) {
                    best = vertex;
                    bestGain = gain;
                }
            }
        }
        if (count > 0 && random.chance(settings.walkProbability())) {
            insertVertex(list[random.nextInt(count)], count);
            return;
        }
        int lightest = bestGain >= 0 ? -1 : findLightestVertex(plex.getMembers());
        if (lightest >= 0 && bestGain < -weights.get(lightest)) {
            evictVertex(lightest, 0);
        } else {
            insertVertex(best, count);
        }
    }

    /** Evicts members until {@code vertex} is feasible, and then adds it. */
    private void insertVertex(int vertex, int candidateCount) {
        if (!plex.contains(vertex)) {
            while (saturated.countNonAdjacentMembers(vertex) > 0 || plex.countNonAdjacentMembers(vertex) >= k) {
                evictVertex(findBlocker(vertex), random.nextInt(candidateCount + 1));
            }
            plex.add(vertex);
            updateSaturation(vertex);
        }
    }

    /**
     * Returns the lightest saturated non-neighbour of {@code vertex}, or else its lightest non-neighbour in
     * {@code plex}.
     */
    private int findBlocker(int vertex) {
        Bits.copy(saturated.countNonAdjacentMembers(vertex) > 0 ? saturated.getMembers() : plex.getMembers(), buffer);
        matrix.removeNeighbours(buffer, vertex);
        return findLightestVertex(buffer);
    }

    private int findLightestVertex(long[] set) {
        int lightest = Bits.pick(set, random);
        for (int vertex = equalWeights ? -1 : Bits.next(set, 0); vertex >= 0; vertex = Bits.next(set, vertex + 1)) {
            lightest = weights.get(vertex) < weights.get(lightest) ? vertex : lightest;
        }
        return lightest;
    }

    private void evictVertex(int vertex, int extraTenure) {
        tabuExpiry[vertex] = move + 1 + settings.tenure() + extraTenure;
        if (saturated.contains(vertex)) {
            saturated.remove(vertex);
        }
        plex.remove(vertex);
        updateSaturation(vertex);
    }

    /** Only {@code moved} and its non-neighbours can change their saturation. */
    private void updateSaturation(int moved) {
        Bits.copy(plex.getMembers(), buffer);
        matrix.removeNeighbours(buffer, moved);
        for (int member = Bits.next(buffer, 0); member >= 0; member = Bits.next(buffer, member + 1)) {
            boolean full = plex.countNonAdjacentMembers(member) == k - 1;
            if (full && !saturated.contains(member)) {
                saturated.add(member);
            } else if (!full && saturated.contains(member)) {
                saturated.remove(member);
            }
        }
    }

    private void extendAndOfferSolution() {
        for (int vertex = pickAddableVertex(); vertex >= 0; vertex = pickAddableVertex()) {
            insertVertex(vertex, 0);
        }
        context.offer(plex.getMembers(), plex.getWeight());
    }

    private int pickAddableVertex() {
        Deadline.checkExpired();
        plex.findNonMembersWithin(k - 1, addable);
        saturated.retainVerticesWithinNonNeighbourLimit(0, addable);
        return Bits.pick(addable, random);
    }
}
