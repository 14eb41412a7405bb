package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.reduce.LinearRelaxation;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;

/**
 * Simulated annealing for an independent set of a sparse conflict graph. A move inserts a vertex, evicts its
 * neighbours, inserts every vertex of positive gain, and is undone if the loss exceeds a random tolerance. It costs the
 * degrees of the flipped vertices. The set is periodically recombined with the elite solution by optimal crossover:
 * their symmetric difference is bipartite, so a maximum flow solves it. Each cooling cycle starts from the elite
 * solution.
 *
 * <p>Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", 1983. For the crossover, Balas and Niehaus,
 * "Optimized Crossover-Based Genetic Algorithms for the Maximum Cardinality and Maximum Weight Clique Problems", 1998.
 */
public final class IndependentSetAnnealing extends ResumableSearch {
    /**
     * Multiples of a mean vertex weight. For skewed weights, the maximum temperature uses the contraharmonic mean, and
     * the minimum the geometric mean.
     */
    private static final double MAX_TEMPERATURE = 0.45;

    private static final double MIN_TEMPERATURE = 0.03;

    /** Multiples of the weights' greatest common divisor, which narrows the useful temperature range. */
    private static final double GCD_TEMPERATURE_OFFSET = 0.25;

    private static final double MIN_TEMPERATURE_PER_GCD = 0.1;

    /** The ratio of the work of moves to the work of crossovers. */
    private static final int MOVE_TO_CROSSOVER_RATIO = 20;

    private final ConflictGraph conflicts;
    private final IndependentSet set;
    private final Rng random;
    private final CoolingSchedule cooling;
    private final boolean usesCrossover;
    /**
     * Requires a mean weight of at most twice the weights' GCD, since a lattice otherwise lacks the periodic optima
     * that {@link MinDegreeGreedyHeuristic} finds.
     */
    private final boolean usesGreedyHeuristic;

    /**
     * Each vertex's maximum temperature, which keeps light vertices from evicting heavy ones. It falls with the degree.
     */
    private final double[] temperatureCaps;

    private final long[] elite;
    private int cursor;
    private long nextOffer;
    private long nextCrossover;

    public IndependentSetAnnealing(ConflictGraph conflicts, SelectionPolicy policy, SearchContext context) {
        super(context);
        this.conflicts = conflicts;
        this.usesCrossover = policy.isEnabled(EngineComponent.CROSSOVER);
        this.set = new IndependentSet(conflicts);
        this.random = context.random();
        double total = (double) Math.max(1, conflicts.totalWeight);
        double squares = 0;
        double logarithms = 0;
        long weightGcd = 0;
        for (long weight : conflicts.weights) {
            squares += (double) weight * (double) weight;
            logarithms += StrictMath.log((double) Math.max(1, weight));
            weightGcd = computeGcd(weightGcd, weight);
        }
        double minTemperature = Math.max(
                MIN_TEMPERATURE * StrictMath.exp(logarithms / conflicts.size()),
                MIN_TEMPERATURE_PER_GCD * (double) weightGcd);
        double maxTemperature = Math.max(
                minTemperature, MAX_TEMPERATURE * squares / total - GCD_TEMPERATURE_OFFSET * (double) weightGcd);
        double minCap = (MAX_TEMPERATURE - GCD_TEMPERATURE_OFFSET) * (double) weightGcd;
        this.temperatureCaps = new double[conflicts.size()];
        for (int vertex = 0; vertex < temperatureCaps.length; vertex++) {
            double degreeFactor = Math.sqrt(conflicts.neighbours[vertex].length + 1.0);
            temperatureCaps[vertex] = Math.max(minCap, (double) conflicts.weights[vertex] / degreeFactor);
        }
        this.cooling = new CoolingSchedule(maxTemperature, minTemperature, conflicts.size());
        this.usesGreedyHeuristic =
                policy.isEnabled(EngineComponent.GREEDY_GROWTH) && total / conflicts.size() <= 2 * (double) weightGcd;
        set.replaceMembers(conflicts.buildGreedySet(1));
        elite = set.members.clone();
        offerSolution(set.members);
    }

    @Override
    protected boolean runStep() {
        if (!context.nextStep()) {
            return false;
        }
        boolean cycleEnded = cooling.advanceMove();
        if (usesCrossover && (cycleEnded || getWork() >= nextCrossover)) {
            applyEliteCrossover(set.members);
            if (cycleEnded) {
                if (usesGreedyHeuristic) {
                    addWork(OperationCost.LIST_COPY.estimate(0, conflicts.edgeCount));
                    applyEliteCrossover(
                            MinDegreeGreedyHeuristic.buildSetFromVertex(random.nextInt(conflicts.size()), conflicts));
                }
                set.replaceMembers(elite);
            }
        }
        // Two random bits pick the stride. Visiting the vertices nearly in order keeps the adjacency lists in the
        // cache.
        long draw = random.nextLong();
        cursor += 1 + (int) (draw & 3);
        cursor = cursor < conflicts.size() ? cursor : cursor % conflicts.size();
        if (!Bits.contains(set.members, cursor)
                && conflicts.weights[cursor] > 0
                && HubMoveFilter.allowsMove(conflicts, set.members, cursor, random)) {
            tryInsertion(cooling.sampleTolerance(draw >>> 2, temperatureCaps[cursor]));
        }
        addWork(OperationCost.STEP.estimate(0) + set.work);
        set.work = 0;
        return true;
    }

    private static long computeGcd(long first, long second) {
        return second == 0 ? Math.abs(first) : computeGcd(second, first % second);
    }

    private void tryInsertion(long tolerance) {
        set.tryInsertion(cursor, tolerance);
        recordSolution(set.fingerprint, set.weight);
        if (getWork() >= nextOffer && set.weight > context.bestWeight()) {
            offerSolution(set.members);
        }
    }

    /** An offer scans the entire graph, so offers are rate-limited by {@code nextOffer}. */
    private void offerSolution(long[] solution) {
        conflicts.offerMaximalSet(solution.clone(), context);
        nextOffer = getWork() + OperationCost.COMPONENTS.estimate(conflicts.size());
    }

    private void applyEliteCrossover(long[] other) {
        long[] differing = elite.clone();
        for (int i = 0; i < differing.length; i++) {
            differing[i] ^= other[i];
        }
        int[] vertices = Bits.members(differing);
        Bits.removeAll(elite, differing);
        ConflictGraph.mapSolution(
                new LinearRelaxation(conflicts.induceSubgraph(vertices)).findIncludedVertices(), vertices, elite);
        long cost = OperationCost.CROSSOVER.estimate(conflicts.size(), vertices.length);
        addWork(cost);
        nextCrossover = getWork() + MOVE_TO_CROSSOVER_RATIO * cost;
        long weight = conflicts.sumWeights(elite);
        if (weight > context.bestWeight()) {
            recordSolution(elite, weight);
            offerSolution(elite);
        }
    }
}
