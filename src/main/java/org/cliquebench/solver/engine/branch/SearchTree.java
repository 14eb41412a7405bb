package org.cliquebench.solver.engine.branch;

import java.util.Arrays;
import java.util.BitSet;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.engine.bound.ColouringBound;
import org.cliquebench.solver.engine.bound.RootBranchBound;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.PlexExtender;
import org.cliquebench.solver.engine.structure.SearchPreconditions;
import org.cliquebench.solver.engine.structure.VertexOrder;
import org.cliquebench.solver.support.GreedyCliques;
import org.jspecify.annotations.Nullable;

/**
 * The root of a {@link TreeSearch}, whose branches threads claim in reverse order. Branch i contains the solutions
 * whose last vertex is the i-th. The vertices that the root's colouring prunes come first. Construction takes quadratic
 * time.
 */
public final class SearchTree {
    /** The maximum fraction of the estimated work that is spent on tightening the root bound. */
    private static final double MAX_BOUND_WORK_FRACTION = 0.02;

    public final BranchingPlan plan;
    final Problem problem;
    final long[] greedy;
    private final int[] branches;
    /** Entry i is an upper bound on the solutions in the first i + 1 branches. */
    private final long[] bounds;

    private final BitSet open = new BitSet();
    private final @Nullable RootBranchBound branchBounds;
    private int unclaimed;

    private SearchTree(Problem problem, BranchingPlan plan, long[] greedy, int[] branches, long[] bounds) {
        SearchPreconditions.requireNonNegativeWeights(plan.graph().weights);
        this.problem = problem;
        this.plan = plan;
        this.greedy = greedy;
        this.branches = branches;
        this.bounds = bounds;
        boolean veryLong = Double.isFinite(plan.work()) && plan.work() > SelectionThresholds.VERY_LONG_TREE_WORK;
        this.branchBounds = veryLong && plan.policy().isEnabled(EngineComponent.ROOT_BRANCH_BOUND)
                ? new RootBranchBound(plan.graph(), branches)
                : null;
        this.unclaimed = branches.length;
        open.set(0, unclaimed);
    }

    /** If {@code planned} is true, it selects the branching strategy by estimating tree sizes at {@code bestWeight}. */
    public static SearchTree of(Problem problem, long bestWeight, boolean planned, SelectionPolicy policy) {
        Graph original = problem.graph();
        OrderedGraph unordered = OrderedGraph.of(original);
        // Vertices of weight 0 are omitted, and are added when a solution is offered.
        OrderedGraph ordered = unordered.induceSubgraph(
                VertexOrder.computeSmallestLastOrder(unordered, unordered.findPositiveVertices()));
        long[] greedy = extendToMaximalSolution(problem, ordered.original);
        long best = Math.max(bestWeight, original.weights().sum(greedy));
        BranchingPlan defaultPlan = BranchingPlan.createDefaultPlan(problem, ordered, policy);
        return of(problem, planned ? defaultPlan.selectBestPlan(problem, best) : defaultPlan, greedy, best);
    }

    static SearchTree of(Problem problem, BranchingPlan plan, long[] greedy, long best) {
        OrderedGraph ordered = plan.graph();
        boolean clique = problem.k() == 1;
        long[] cliqueBounds = new ColouringBound(ordered).computePrefixBounds(Bits.full(ordered.size()));
        long[] vertexBounds = clique ? cliqueBounds : computePlexBounds(ordered, problem.k(), cliqueBounds);
        int[] branches = new int[ordered.size()];
        long[] bounds = new long[ordered.size()];
        int count = 0;
        for (boolean pruned : new boolean[] {true, false}) {
            for (int vertex = 0; vertex < ordered.size(); vertex++) {
                if (pruned == (clique && vertexBounds[vertex] <= best)) {
                    branches[count] = vertex;
                    bounds[count] = Math.max(count == 0 ? 0 : bounds[count - 1], vertexBounds[vertex]);
                    count++;
                }
            }
        }
        return new SearchTree(problem, plan, greedy, branches, bounds);
    }

    /** Returns the tree of the k-plexes that contain the last vertex, whose weight may be 0. */
    public static SearchTree createPlexTreeWithLastVertex(Problem problem, SelectionPolicy policy) {
        OrderedGraph graph = OrderedGraph.of(problem.graph());
        int[] branches = Bits.members(Bits.full(graph.size()));
        long[] bounds = new long[graph.size()];
        bounds[graph.size() - 1] = problem.graph().weights().total();
        return new SearchTree(
                problem,
                BranchingPlan.createDefaultPlan(problem, graph, policy),
                Bits.empty(graph.size()),
                branches,
                bounds);
    }

    /**
     * Extends {@code start} greedily to a maximal solution. For a clique, the adjacency matrix is much faster than
     * adjacency lists.
     */
    static long[] extendToMaximalSolution(Problem problem, int[] start) {
        return problem.k() == 1
                ? GreedyCliques.buildMaximalClique(problem.graph().matrix(), start)
                : PlexExtender.extendToMaximalPlex(problem, start);
    }

    /**
     * Returns, for each vertex, the minimum of two bounds: the weight of its earlier neighbourhood plus {@code k - 1}
     * vertices, and {@code k} times the prefix maximum of {@code cliqueBounds}.
     */
    private static long[] computePlexBounds(OrderedGraph graph, int k, long[] cliqueBounds) {
        long[] bounds = new long[graph.size()];
        long[] earlier = Bits.empty(graph.size());
        long total = 0;
        long maxWeight = 1;
        long colouring = 0;
        for (int vertex = 0; vertex < bounds.length; vertex++) {
            Bits.add(earlier, vertex);
            total += graph.weights[vertex];
            maxWeight = Math.max(maxWeight, graph.weights[vertex]);
            long neighbourhoodWeight = graph.sumNeighbourhoodWeight(vertex, earlier);
            // Both comparisons use division, since maxWeight * (k - 1) and colouring * k could overflow.
            bounds[vertex] = (total - neighbourhoodWeight) / maxWeight < k - 1
                    ? total
                    : neighbourhoodWeight + maxWeight * (k - 1);
            colouring = Math.max(colouring, cliqueBounds[vertex]);
            bounds[vertex] = colouring <= bounds[vertex] / k ? colouring * k : bounds[vertex];
        }
        return bounds;
    }

    /**
     * Tightens {@link #bounds} by colouring one root branch. Returns the modelled work, or 0 if no further tightening
     * is possible.
     */
    synchronized long tightenBound() {
        if (branchBounds == null
                || !branchBounds.canTightenBound(bounds)
                || (double) branchBounds.getWork() > MAX_BOUND_WORK_FRACTION * plan.work()) {
            return 0;
        }
        long before = branchBounds.getWork();
        long bound = branchBounds.colourNextBranch(bounds);
        Arrays.setAll(bounds, index -> Math.min(bounds[index], bound));
        return branchBounds.getWork() - before + bounds.length;
    }

    /** Returns an upper bound on the solution weight in the {@link #open} branches. */
    public synchronized long getOpenBound() {
        return open.isEmpty() ? 0 : bounds[open.length() - 1];
    }

    /**
     * Writes the next branch's {@code candidates} and returns its index, or -1 if no branch can improve on
     * {@code best}.
     */
    synchronized int claimBranch(long best, long[] candidates) {
        if (unclaimed == 0 || bounds[unclaimed - 1] <= best) {
            return -1;
        }
        int index = --unclaimed;
        Arrays.fill(candidates, 0);
        for (int i = 0; i < index; i++) {
            Bits.add(candidates, branches[i]);
        }
        return index;
    }

    int getBranchVertex(int index) {
        return branches[index];
    }

    synchronized void closeBranch(int index) {
        open.clear(index);
    }

    /** Counts the unclaimed branches that can improve on {@code best}. */
    synchronized int countUnclaimedBranches(long best) {
        int first = unclaimed;
        while (first > 0 && bounds[first - 1] > best) {
            first--;
        }
        return unclaimed - first;
    }
}
