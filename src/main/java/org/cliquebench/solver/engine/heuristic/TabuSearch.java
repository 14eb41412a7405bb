package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;

/**
 * Tabu search for a maximum weight clique. It applies the best move that adds, swaps or drops a vertex, and a removed
 * vertex is tabu for a number of moves, its tenure (Wu, Hao and Glover, "Multi-neighborhood tabu search for the maximum
 * weight clique problem", 2012). The {@link TabuSettings} add random moves and restarts. They can also evaluate only a
 * sample of the swaps, or forbid a vertex until one of its neighbours is added, which is configuration checking (both
 * after Wang, Cai and Yin, "Two Efficient Local Search Algorithms for Maximum Weight Clique Problem", 2016).
 *
 * <p>A move costs an update of the {@link CliqueState}, and a constant number of passes over its candidates.
 */
public final class TabuSearch extends ResumableSearch {
    private static final long NO_GAIN = Long.MIN_VALUE;
    /**
     * A key has 45 bits for the move number, so the first restart after {@code MAX_MOVES} moves resets {@code move}.
     */
    private static final long MAX_MOVES = 1L << 44;

    private final TabuSettings settings;
    private final Rng random;
    private final CliqueState clique;
    private final boolean equalWeights;
    /**
     * For each vertex, the first move at which it is not tabu. The earliest breaks ties, which diversifies the search.
     */
    private final long[] tabuExpiry;

    /** Each candidate's gain, and a buffer for the candidates whose gain is unknown or maximal. */
    private final long[] gains;

    private final int[] pending;

    private long move;
    private long lastImprovement;
    private long bestSinceRestart;
    private long chosenGain;

    public TabuSearch(CliqueState empty, TabuSettings settings, SearchContext context) {
        super(context);
        this.settings = settings;
        this.random = context.random();
        this.clique = empty;
        this.equalWeights = empty.graph.weights().allEqual();
        this.tabuExpiry = new long[empty.weights.length];
        this.gains = new long[tabuExpiry.length];
        this.pending = new int[tabuExpiry.length];
        // Random initial tabuExpiry values keep the first moves independent of the vertex numbering.
        Arrays.setAll(tabuExpiry, vertex -> -random.nextInt(Integer.MAX_VALUE));
        restartSearch();
        clique.offerClique(context);
    }

    @Override
    protected boolean runStep() {
        if (!context.nextStep()) {
            return false;
        }
        move++;
        double draw = random.nextDouble();
        if (move - lastImprovement > settings.restartAfter() || clique.size == 0) {
            restartSearch();
        } else if (draw < settings.forceProbability()) {
            forceInsertion(random.nextInt(tabuExpiry.length));
        } else if (draw < settings.forceProbability() + settings.walkProbability()) {
            applyRandomMove();
        } else {
            applyBestMove();
        }
        if (clique.weight > bestSinceRestart) {
            bestSinceRestart = clique.weight;
            lastImprovement = move;
            clique.offerClique(context);
        }
        recordSolution(clique.set, clique.weight);
        addWork(clique.estimateMoveCost());
        return true;
    }

    private void applyBestMove() {
        int vertex = equalWeights
                ? selectVertexByAge()
                : settings.sampledSwaps() > 0 ? selectVertexFromSample() : selectVertexByGain();
        if (vertex >= 0 && chosenGain >= 0) {
            addOrSwapVertex(vertex);
            return;
        }
        int lightest = equalWeights || settings.randomDrops()
                ? clique.members[random.nextInt(clique.size)]
                : clique.findLightestMember();
        if (vertex >= 0 && chosenGain >= -clique.weights[lightest]) {
            addOrSwapVertex(vertex);
        } else {
            dropVertex(lightest);
        }
    }

    /** With equal weights every swap has gain 0, so only the selected candidate's blocker is needed. */
    private int selectVertexByAge() {
        int[] candidates = clique.candidates;
        long bestKey = Long.MAX_VALUE;
        for (int i = 0; i < clique.candidateCount; i++) {
            int vertex = candidates[i];
            long expiry = tabuExpiry[vertex];
            // From the highest bit: the tabu flag, the swap flag, the biased expiry, and the vertex. The minimum key is
            // selected.
            long tabu = (move - expiry) >>> 63;
            bestKey = Math.min(
                    bestKey,
                    tabu << 62
                            | (long) clique.countNonNeighbours(vertex) << 61
                            | (expiry + Integer.MAX_VALUE) << 16
                            | vertex);
        }
        chosenGain = 0;
        return bestKey >>> 62 != 0 ? -1 : (int) (bestKey & CliqueState.VERTEX_MASK);
    }

    /**
     * Returns the non-tabu candidate of maximum gain, or -1. Avoids data-dependent branches, which are unpredictable.
     */
    private int selectVertexByGain() {
        int[] candidates = clique.candidates;
        long[] weights = clique.weights;
        long bestGain = NO_GAIN;
        int unknown = 0;
        for (int i = 0; i < clique.candidateCount; i++) {
            int vertex = candidates[i];
            // x >> 63 is all ones if x is negative: here if the vertex is tabu, or its loss is not known.
            long tabu = (move - tabuExpiry[vertex]) >> 63;
            long loss = clique.getCachedLoss(vertex);
            long skipped = tabu | (loss >> 63);
            long gain = ((weights[vertex] - loss) & ~skipped) | (NO_GAIN & skipped);
            gains[i] = gain;
            bestGain = Math.max(bestGain, gain);
            // The entry of pending is kept only if loss is negative and the vertex is not tabu.
            pending[unknown] = i;
            unknown += (int) ((loss & ~tabu) >>> 63);
        }
        for (int next = 0; next < unknown; next++) {
            int vertex = candidates[pending[next]];
            long gain = weights[vertex] - weights[clique.searchBlocker(vertex)];
            gains[pending[next]] = gain;
            bestGain = Math.max(bestGain, gain);
        }
        chosenGain = bestGain;
        addWork(OperationCost.SWAP_GAINS.estimate(clique.candidateCount, unknown));
        return bestGain == NO_GAIN ? -1 : findOldestVertexWithGain(bestGain);
    }

    /** Evaluates every add move and up to {@code settings.sampledSwaps()} random swap moves. */
    private int selectVertexFromSample() {
        int best = -1;
        int swaps = 0;
        chosenGain = NO_GAIN;
        for (int i = 0; i < clique.candidateCount; i++) {
            int vertex = clique.candidates[i];
            if (clique.countNonNeighbours(vertex) == 0) {
                best = chooseBetterVertex(best, vertex, clique.weights[vertex]);
            } else {
                pending[swaps++] = vertex;
            }
        }
        for (int i = Math.min(swaps, settings.sampledSwaps()); i > 0; i--) {
            int vertex = pending[random.nextInt(swaps)];
            best = chooseBetterVertex(best, vertex, clique.weights[vertex] - clique.weights[clique.getBlocker(vertex)]);
        }
        return best;
    }

    private int chooseBetterVertex(int best, int vertex, long gain) {
        if (tabuExpiry[vertex] > move
                || gain < chosenGain
                || (gain == chosenGain && tabuExpiry[vertex] >= tabuExpiry[best])) {
            return best;
        }
        chosenGain = gain;
        return vertex;
    }

    private int findOldestVertexWithGain(long gain) {
        int ties = 0;
        for (int i = 0; i < clique.candidateCount; i++) {
            long difference = gains[i] ^ gain;
            pending[ties] = clique.candidates[i];
            // x | -x has its sign bit set unless x is 0.
            ties += 1 - (int) ((difference | -difference) >>> 63);
        }
        int best = pending[0];
        for (int i = 1; i < ties; i++) {
            best = tabuExpiry[pending[i]] < tabuExpiry[best] ? pending[i] : best;
        }
        return best;
    }

    private void applyRandomMove() {
        if (clique.candidateCount > 0 && random.nextInt(3) > 0) {
            addOrSwapVertex(clique.candidates[random.nextInt(clique.candidateCount)]);
        } else {
            dropVertex(clique.members[random.nextInt(clique.size)]);
        }
    }

    private void forceInsertion(int vertex) {
        if (!clique.contains(vertex)) {
            for (int blocker = clique.getBlocker(vertex); blocker >= 0; blocker = clique.getBlocker(vertex)) {
                dropVertex(blocker);
            }
            clique.add(vertex);
        }
    }

    private void addOrSwapVertex(int vertex) {
        if (clique.countNonNeighbours(vertex) == 0) {
            if (settings.configurationChecking()) {
                clique.allowNeighboursOf(vertex);
            }
            clique.add(vertex);
        } else {
            int removed = clique.getBlocker(vertex);
            markVertexTabu(removed, random.nextInt(clique.candidateCount + 1));
            clique.swapVertices(vertex, removed);
        }
    }

    private void dropVertex(int vertex) {
        markVertexTabu(vertex, 0);
        clique.remove(vertex);
    }

    private void markVertexTabu(int vertex, int extraTenure) {
        if (settings.configurationChecking()) {
            clique.forbidVertex(vertex);
            tabuExpiry[vertex] = move;
        } else {
            tabuExpiry[vertex] = move + 1 + settings.tenure() + extraTenure;
        }
    }

    private void restartSearch() {
        if (move > MAX_MOVES) {
            move = 0;
            Arrays.fill(tabuExpiry, 0);
        }
        clique.restartFromVertex(random.nextInt(tabuExpiry.length));
        bestSinceRestart = 0;
        lastImprovement = move;
    }
}
