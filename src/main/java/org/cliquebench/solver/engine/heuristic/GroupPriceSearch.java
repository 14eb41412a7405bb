package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.EdgeCliqueCover;
import org.cliquebench.solver.engine.structure.SearchPreconditions;
import org.cliquebench.solver.support.GreedyCliques;

/**
 * Local search with dynamic penalties, called prices, on the groups of an {@link EdgeCliqueCover}, for any vertex
 * weights. It maintains a vertex {@code set} that is heavier than the incumbent, and swaps vertices until no group has
 * two members. A violated group's price rises, which penalises all of its conflicts. A move costs one pass over the
 * vertices, and over the groups of the flipped vertices.
 *
 * <p>It extends to groups the edge weighting of Cai, Su, Luo and Sattar, "NuMVC: An Efficient Local Search Algorithm
 * for Minimum Vertex Cover", 2013.
 */
public final class GroupPriceSearch extends ResumableSearch {
    /** The mean weight in price units. It is 2^40, so that small weight differences still break ties. */
    private static final double MEAN_WEIGHT = 0x1p40;

    /** Added to the entry in {@code costs} of a member or a tabu vertex. */
    private static final long TABU_COST = 1L << 60;

    /**
     * The maximum ratio of {@code totalPrice} to the scaled {@code weight}. In the dual of the relaxation, the ratio is
     * 1.
     */
    private static final double MAX_PRICE_FRACTION = 0.7;

    /** The price increment, as a fraction of the mean price at the maximum total. */
    private static final double PRICE_INCREMENT = 0.004;

    private static final int MEAN_TENURE = 8;

    private final Graph graph;
    private final EdgeCliqueCover groups;
    private final Rng random;
    private final long[] weights;
    private final long[] set;
    private final long[] prices;
    private final int[] loads;

    /** For each vertex, the sum over its groups of the price times the number of other members, minus its weight. */
    private final long[] costs;

    private final long[] lastMoved;

    /** The violated groups, and each group's index among them. */
    private final int[] violated;

    private final int[] indices;

    /** The recently removed vertices. An empty slot is -1. */
    private final int[] tabuList = new int[MEAN_TENURE];

    private final double scale;
    private int violatedCount;
    private long totalPrice;
    private long weight;
    private long move;

    public GroupPriceSearch(Graph graph, EdgeCliqueCover groups, SearchContext context) {
        super(context);
        this.graph = graph;
        this.groups = groups;
        this.random = context.random();
        this.weights = graph.weights().toArray();
        // The scaled weights then sum to at most 2^56, and the prices to less, so the costs stay below TABU_COST.
        SearchPreconditions.requireCondition(weights.length <= BitMatrix.MAX_VERTICES, "at most 2^16 vertices");
        SearchPreconditions.requireNonNegativeWeights(weights);
        this.set = Bits.empty(weights.length);
        this.prices = new long[groups.members.length];
        this.loads = new int[prices.length];
        this.violated = new int[prices.length];
        this.indices = new int[prices.length];
        this.costs = new long[weights.length];
        this.lastMoved = new long[weights.length];
        this.scale = MEAN_WEIGHT
                * weights.length
                / (double) Math.max(1, graph.weights().total());
        Arrays.setAll(costs, vertex -> -(long) (scale * (double) weights[vertex]));
        Arrays.setAll(lastMoved, vertex -> -random.nextInt(Integer.MAX_VALUE));
        Arrays.fill(tabuList, -1);
    }

    @Override
    protected boolean runStep() {
        if (!context.nextStep()) {
            return false;
        }
        move++;
        int added = -1;
        while (weight <= Math.max(0, context.bestWeight())) {
            int minCostVertex = selectVertexToAdd();
            if (minCostVertex < 0) {
                break;
            }
            added = minCostVertex;
            flipVertex(added, 1);
        }
        int removed = -1;
        if (violatedCount > 0) {
            raisePrices();
            removed = selectVertexToRemove(violated[random.nextInt(violatedCount)], added);
            flipVertex(removed, -1);
        }
        markVertexTabu(removed);
        if (violatedCount == 0) {
            recordSolution(set, weight);
            if (weight > context.bestWeight()) {
                GreedyCliques.offerMaximalClique(graph, set, context);
            }
        }
        addWork(OperationCost.PRICE_SCAN.estimate(0));
        return true;
    }

    /** Returns the non-member of minimum cost, the oldest on a tie, or -1 if all are tabu. */
    private int selectVertexToAdd() {
        long[] localCosts = costs;
        int best = -1;
        long minCost = TABU_COST / 2;
        for (int vertex = 0; vertex < localCosts.length; vertex++) {
            if (localCosts[vertex] <= minCost
                    && (localCosts[vertex] < minCost || lastMoved[vertex] < lastMoved[best])) {
                best = vertex;
                minCost = localCosts[vertex];
            }
        }
        addWork(OperationCost.PRICE_SCAN.estimate(localCosts.length));
        return best;
    }

    private int selectVertexToRemove(int group, int exemptVertex) {
        int maxCostVertex = -1;
        for (int vertex : groups.members[group]) {
            if (Bits.contains(set, vertex)
                    && vertex != exemptVertex
                    && (maxCostVertex < 0
                            || costs[vertex] > costs[maxCostVertex]
                            || (costs[vertex] == costs[maxCostVertex]
                                    && lastMoved[vertex] < lastMoved[maxCostVertex]))) {
                maxCostVertex = vertex;
            }
        }
        return maxCostVertex;
    }

    /** Stores {@code vertex} in a random slot of {@code tabuList}. It stays tabu until that slot is overwritten. */
    private void markVertexTabu(int vertex) {
        int index = random.nextInt(tabuList.length);
        if (tabuList[index] >= 0) {
            costs[tabuList[index]] -= TABU_COST;
        }
        tabuList[index] = vertex;
    }

    /** Adds {@code vertex} if {@code sign} is 1, and removes it if {@code sign} is -1. */
    private void flipVertex(int vertex, int sign) {
        for (int group : groups.groupsByVertex[vertex]) {
            long change = sign * prices[group];
            for (int other : groups.members[group]) {
                costs[other] += change;
            }
            costs[vertex] -= change;
            changeLoad(group, sign);
            addWork(OperationCost.PRICE_UPDATE.estimate(groups.members[group].length));
        }
        set[vertex >>> 6] ^= 1L << vertex;
        costs[vertex] += sign > 0 ? TABU_COST : 0;
        lastMoved[vertex] = move;
        weight += sign * weights[vertex];
    }

    private void changeLoad(int group, int sign) {
        loads[group] += sign;
        if (sign > 0 && loads[group] == 2) {
            indices[group] = violatedCount;
            violated[violatedCount++] = group;
        } else if (sign < 0 && loads[group] == 1) {
            int last = violated[--violatedCount];
            violated[indices[group]] = last;
            indices[last] = indices[group];
        }
    }

    /**
     * Raises the prices of the {@code violated} groups. Halves all {@code prices} when {@code totalPrice} exceeds
     * {@code maxTotalPrice}, so that old violations decay.
     */
    private void raisePrices() {
        double maxTotalPrice = MAX_PRICE_FRACTION * scale * (double) weight;
        long increment = 1 + (long) (PRICE_INCREMENT * maxTotalPrice / prices.length);
        for (int i = 0; i < violatedCount; i++) {
            changePrice(violated[i], increment);
        }
        if (totalPrice > maxTotalPrice) {
            for (int group = 0; group < prices.length; group++) {
                changePrice(group, -prices[group] / 2);
            }
        }
    }

    private void changePrice(int group, long change) {
        prices[group] += change;
        totalPrice += change;
        for (int vertex : groups.members[group]) {
            // The load minus the vertex's membership bit is the number of other members.
            costs[vertex] += change * (loads[group] - (set[vertex >>> 6] >>> vertex & 1));
        }
        addWork(OperationCost.PRICE_UPDATE.estimate(0, groups.members[group].length));
    }
}
