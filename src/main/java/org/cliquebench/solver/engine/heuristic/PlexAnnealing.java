package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.StampedVertexSet;
import org.cliquebench.solver.support.GreedyCliques;
import org.cliquebench.util.Deadline;

/**
 * Simulated annealing for a co-k-plex of a sparse conflict graph. A move inserts a vertex, evicts members to restore
 * feasibility, adds the vertices that become feasible, and is undone if the loss exceeds a random tolerance. It scans
 * the adjacency lists within distance 3 of that vertex, and each list longer than {@link #SHORT_LIST_LENGTH} a bounded
 * number of times. A member is saturated if it has k - 1 neighbours among the members.
 *
 * <p>Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", 1983.
 */
public final class PlexAnnealing extends ResumableSearch {
    /** Multiples of the mean weight. Unequal weights have small differences, which need a lower final temperature. */
    private static final double MAX_TEMPERATURE = 0.25;

    private static final double MIN_TEMPERATURE_UNWEIGHTED = 0.1;
    private static final double MIN_TEMPERATURE_WEIGHTED = 0.002;

    /**
     * An offer copies {@code set}, so consecutive offers are at least {@code weights.length / VERTICES_PER_MOVE} moves
     * apart.
     */
    private static final int VERTICES_PER_MOVE = 32;

    /** The maximum length at which rescanning an adjacency list is faster than marking it as scanned. */
    private static final int SHORT_LIST_LENGTH = 32;

    private final Rng random;
    private final int k;
    private final long[] weights;
    private final CoolingSchedule cooling;

    /** The adjacency lists, each in descending order of weight divided by closed neighbourhood size. */
    private final int[][] neighbours;

    private final ConflictGraph graph;
    private final int[] memberNeighbours;
    private final long[] set;

    /** The vertices that the current move has flipped. */
    private final int[] flipped;

    /** After its evictions a move only adds vertices, so a rejected vertex or list need not be tested again. */
    private final StampedVertexSet tried = new StampedVertexSet();

    private final StampedVertexSet refilled = new StampedVertexSet();
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();
    private int flipCount;
    private long weight;
    private long move;
    private long lastOffer;

    public PlexAnnealing(Problem problem, SearchContext context) {
        super(context);
        Graph conflicts = problem.graph().complement();
        int count = conflicts.vertexCount();
        this.random = context.random();
        this.k = problem.k();
        this.weights = conflicts.weights().toArray();
        double meanWeight = (double) conflicts.weights().total() / count;
        double minTemperature = conflicts.weights().allEqual() ? MIN_TEMPERATURE_UNWEIGHTED : MIN_TEMPERATURE_WEIGHTED;
        this.memberNeighbours = new int[count];
        this.set = Bits.empty(count);
        this.flipped = new int[2 * count];
        this.cooling = new CoolingSchedule(MAX_TEMPERATURE * meanWeight, minTemperature * meanWeight, count);
        this.neighbours = new int[count][];
        for (int vertex = 0; vertex < count; vertex++) {
            Deadline.checkExpired();
            neighbours[vertex] = new int[conflicts.degree(vertex)];
        }
        int[] order = GreedyCliques.sortVerticesDescending(
                count, vertex -> weights[vertex] / (conflicts.degree(vertex) + 1.0));
        int[] filled = new int[count];
        for (int vertex : order) {
            for (int neighbour : conflicts.neighbours(vertex)) {
                neighbours[neighbour][filled[neighbour]++] = vertex;
            }
        }
        this.graph = new ConflictGraph(neighbours, weights);
        tried.clear(count);
        addFeasibleVertices(order);
        context.offer(set, weight);
    }

    @Override
    protected boolean runStep() {
        if (!context.nextStep()) {
            return false;
        }
        move++;
        cooling.advanceMove();
        int vertex = random.nextInt(weights.length);
        if (!Bits.contains(set, vertex) && HubMoveFilter.allowsMove(graph, set, vertex, random)) {
            tryInsertion(vertex);
        }
        if (weight > context.bestWeight() && move - lastOffer >= weights.length / VERTICES_PER_MOVE) {
            lastOffer = move;
            context.offer(set, weight);
        }
        recordSolution(move, weight);
        addWork(OperationCost.STEP.estimate(0));
        return true;
    }

    private void tryInsertion(int vertex) {
        long before = weight;
        flipCount = 0;
        tried.clear(weights.length);
        refilled.clear(weights.length);
        evictNeighbours(vertex);
        int evicted = flipCount;
        flipAndRecordVertex(vertex);
        for (int i = 0; i < evicted; i++) {
            refillNeighbourhood(flipped[i], vertex);
        }
        if (evicted > 0) {
            addFeasibleVertices(neighbours[vertex]);
        }
        if (weight < before && before - weight > cooling.sampleTolerance(random.nextLong(), Double.POSITIVE_INFINITY)) {
            while (flipCount > 0) {
                flipVertex(flipped[--flipCount]);
            }
        }
    }

    /** Evicts the saturated neighbours of {@code vertex}, and then further neighbours until it is feasible. */
    private void evictNeighbours(int vertex) {
        int[] others = neighbours[vertex];
        for (int i = 0; i < others.length; i++) {
            if (isSaturated(others[i])) {
                flipAndRecordVertex(others[i]);
            }
        }
        int start = others.length == 0 ? 0 : random.nextInt(others.length);
        for (int i = start; memberNeighbours[vertex] >= k; i = (i == 0 ? others.length : i) - 1) {
            if (Bits.contains(set, others[i])) {
                flipAndRecordVertex(others[i]);
            }
        }
    }

    /**
     * Adds the vertices that removing {@code evicted} made feasible. The caller tests the neighbours of
     * {@code inserted}.
     */
    private void refillNeighbourhood(int evicted, int inserted) {
        addFeasibleVertices(neighbours[evicted]);
        for (int neighbour : neighbours[evicted]) {
            if (neighbour != inserted && Bits.contains(set, neighbour) && shouldScanList(refilled, neighbour)) {
                addFeasibleVertices(neighbours[neighbour]);
            }
        }
        addFeasibleVertices(evicted);
    }

    private void addFeasibleVertices(int... vertices) {
        workCounter.addWork(vertices.length);
        for (int vertex : vertices) {
            if (memberNeighbours[vertex] < k
                    && !Bits.contains(set, vertex)
                    && shouldScanList(tried, vertex)
                    && !hasSaturatedNeighbour(vertex)) {
                flipAndRecordVertex(vertex);
            }
        }
    }

    /**
     * If the adjacency list of {@code vertex} exceeds {@link #SHORT_LIST_LENGTH}, returns true only once per
     * {@code done} set, and adds the scan's cost to the work.
     */
    private boolean shouldScanList(StampedVertexSet done, int vertex) {
        int length = neighbours[vertex].length;
        if (length <= SHORT_LIST_LENGTH) {
            return true;
        }
        boolean first = done.add(vertex);
        addWork(first ? OperationCost.LIST_READ.estimate(length) : 0);
        return first;
    }

    private boolean hasSaturatedNeighbour(int vertex) {
        workCounter.addWork(neighbours[vertex].length);
        for (int neighbour : neighbours[vertex]) {
            if (isSaturated(neighbour)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSaturated(int vertex) {
        return memberNeighbours[vertex] == k - 1 && Bits.contains(set, vertex);
    }

    private void flipAndRecordVertex(int vertex) {
        flipped[flipCount++] = vertex;
        flipVertex(vertex);
    }

    private void flipVertex(int vertex) {
        int sign = Bits.contains(set, vertex) ? -1 : 1;
        set[vertex >>> 6] ^= 1L << vertex;
        weight += sign * weights[vertex];
        addWork(OperationCost.FLIP.estimate(neighbours[vertex].length));
        for (int neighbour : neighbours[vertex]) {
            memberNeighbours[neighbour] += sign;
        }
    }
}
