package org.cliquebench.solver.engine.reduce;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The cyclic blow-up algorithm: in an irreducible graph, an increasing struction may enable reductions that remove more
 * than it adds. A trial applies several nearby structions, and is undone unless the graph shrinks. Each round allows
 * larger structions and longer trials, and ends when its reduction rate falls below the rate that {@link #WORK_BUDGET}
 * implies, which keeps the time linear in the input. See {@link Struction} for the reference.
 */
final class CyclicBlowUp {
    /** The maximum net number of vertices that one struction adds, and the maximum number of structions per trial. */
    private record Round(int maxGrowth, int maxStructions) {}

    private static final List<Round> ROUNDS = List.of(
            new Round(1, 2),
            new Round(4, 4),
            new Round(12, 8),
            new Round(30, 24),
            new Round(80, 64),
            new Round(160, 128));

    /**
     * A round continues while its reduction rate would remove the entire graph within {@code WORK_BUDGET} nanoseconds,
     * plus {@link #WORK_BUDGET_PER_VERTEX} per input vertex.
     */
    private static final double WORK_BUDGET = 1.5e9;

    private static final double WORK_BUDGET_PER_VERTEX = 10_000;

    /** The work of a round before its reduction rate is checked. */
    private static final long GRACE_PERIOD_WORK = 15_000_000;

    /** A trial is aborted when the graph size has grown by more than {@code MAX_GROWTH_FACTOR * (maxGrowth + 4)}. */
    private static final int MAX_GROWTH_FACTOR = 32;

    /**
     * The number of rule tiers that a trial applies. It excludes {@link UnconfinedRule}, which is too slow for trials.
     */
    private static final int TRIAL_TIER_COUNT = 3;

    private final EditableGraph graph;
    private final GraphReducer reducer;
    private final BooleanSupplier nextStep;
    private final Struction struction = new Struction();

    CyclicBlowUp(EditableGraph graph, GraphReducer reducer, BooleanSupplier nextStep) {
        this.graph = graph;
        this.reducer = reducer;
        this.nextStep = nextStep;
    }

    void runRounds(int inputSize) {
        int idleRounds = 0;
        for (Round round : ROUNDS) {
            long before = computeGraphSize();
            runRound(round, (WORK_BUDGET + WORK_BUDGET_PER_VERTEX * inputSize) / (double) before);
            idleRounds = computeGraphSize() < before ? 0 : idleRounds + 1;
            if (idleRounds == 2) {
                return;
            }
        }
    }

    /** Runs a trial at every vertex, including those that successful trials add. */
    private void runRound(Round round, double workPerSizeUnit) {
        long sizeBefore = computeGraphSize();
        long end = graph.getWork() + GRACE_PERIOD_WORK;
        for (int vertex = 0; vertex < graph.getIdCount(); vertex++) {
            if (graph.containsVertex(vertex)
                    && struction.computeGrowth(graph, vertex, round.maxGrowth) <= round.maxGrowth) {
                if ((double) (graph.getWork() - end) > workPerSizeUnit * (double) (sizeBefore - computeGraphSize())
                        || !nextStep.getAsBoolean()) {
                    return;
                }
                runTrial(vertex, round);
            }
        }
    }

    private void runTrial(int start, Round round) {
        long before = computeGraphSize();
        long maxSize = before + MAX_GROWTH_FACTOR * (round.maxGrowth + 4L);
        int firstNew = graph.getIdCount();
        graph.beginTrial();
        int vertex = start;
        for (int structionCount = 1; vertex >= 0; structionCount++) {
            struction.applyStruction(graph, vertex);
            reducer.reduceToFixpoint(TRIAL_TIER_COUNT);
            vertex =
                    computeGraphSize() < before || computeGraphSize() > maxSize || structionCount == round.maxStructions
                            ? -1
                            : findMinGrowthVertex(firstNew, round.maxGrowth);
        }
        if (computeGraphSize() < before) {
            graph.commitTrial();
        } else {
            graph.undoTrial();
        }
    }

    /**
     * Returns the vertex of minimum growth with an id of at least {@code firstNew}, and prepares {@link #struction} for
     * it. Returns -1 if every growth exceeds {@code maxGrowth}.
     */
    private int findMinGrowthVertex(int firstNew, int maxGrowth) {
        int best = -1;
        int minGrowth = maxGrowth + 1;
        for (int vertex = firstNew; vertex < graph.getIdCount(); vertex++) {
            int growth =
                    graph.containsVertex(vertex) ? struction.computeGrowth(graph, vertex, minGrowth - 1) : minGrowth;
            if (growth < minGrowth) {
                minGrowth = growth;
                best = vertex;
            }
        }
        if (best >= 0) {
            struction.computeGrowth(graph, best, maxGrowth);
        }
        return best;
    }

    private long computeGraphSize() {
        return Struction.computeGraphSize(graph.getVertexCount(), graph.getEdgeCount());
    }
}
