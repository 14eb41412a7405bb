package org.cliquebench.solver.engine.branch;

import org.cliquebench.graph.Bits;
import org.cliquebench.graph.SubmatrixExtractor;
import org.cliquebench.solver.engine.bound.ColouringBound;
import org.cliquebench.solver.engine.bound.MaxSatBound;
import org.cliquebench.solver.engine.bound.TwoWordBound;
import org.cliquebench.solver.engine.policy.BranchingStrategy;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.VertexOrder;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a clique search, on bit sets of any length (San Segundo, Rodríguez-Losada and Jiménez, "An exact
 * bit-parallel algorithm for the maximum clique problem", 2011). A node costs one {@link ColouringBound} or
 * {@link MaxSatBound}, and branches only on the candidates that this leaves uncovered. If its remaining work exceeds
 * {@link #MIN_COPY_RATIO} times the cost of copying, it delegates the remaining branches to a copy of the candidates'
 * subgraph, which has shorter rows and may be reordered.
 */
final class BitSetSubtree extends Subtree {
    /** The minimum ratios of the remaining work to the cost of copying, and to the cost of reordering. */
    private static final int MIN_COPY_RATIO = 2;

    private static final int MIN_REORDER_RATIO = 6;

    private final OrderedGraph graph;
    private final BranchingStrategy strategy;
    private final TwoWordSubtree twoWordSubtree;
    private final ColouringBound bound;
    private final @Nullable Node[] nodes;

    /** A node of the current path. */
    private static final class Node {
        final long[] candidates;
        final long[] branches;
        long workBefore;
        int remainingBranches;
        int exploredBranches;

        Node(int size) {
            candidates = Bits.empty(size);
            branches = Bits.empty(size);
        }
    }

    BitSetSubtree(BranchingPlan plan) {
        this(
                plan.graph(),
                plan.strategy(),
                new TwoWordSubtree(plan.graph(), plan.strategy().maxSat()));
    }

    private BitSetSubtree(OrderedGraph graph, BranchingStrategy strategy, TwoWordSubtree twoWordSubtree) {
        super(graph.original);
        this.graph = graph;
        this.strategy = strategy;
        this.twoWordSubtree = twoWordSubtree;
        this.bound = strategy.maxSat() ? new MaxSatBound(graph) : new ColouringBound(graph);
        this.nodes = new Node[graph.size() + 1];
    }

    @Override
    void startRootBranch(int vertex, long[] candidates, long best) {
        Node root = getNode(0);
        Bits.copy(candidates, root.candidates);
        Bits.add(root.branches, vertex);
        pushNode(root, 0);
    }

    @Override
    boolean backtrackToOpenNode(long best) {
        while (depth >= 0 && getNode(depth).remainingBranches == 0) {
            depth--;
        }
        return depth >= 0;
    }

    @Override
    long exploreNextBranch(long best) {
        Node parent = getNode(depth);
        int vertex = Bits.last(parent.branches);
        Bits.remove(parent.branches, vertex);
        Bits.remove(parent.candidates, vertex);
        parent.remainingBranches--;
        parent.exploredBranches++;
        path[depth] = vertex;
        pathLength = depth + 1;
        Node child = getNode(depth + 1);
        long[] row = graph.rows[vertex];
        for (int i = 0; i < row.length; i++) {
            child.candidates[i] = parent.candidates[i] & row[i];
        }
        long weight = weightAt[depth] + graph.weights[vertex];
        expandNode(child, weight, Math.max(best, weight));
        return weight;
    }

    @Override
    @Nullable
    Subtree delegateNode(long best) {
        Node node = getNode(depth);
        if (depth == 0 || node.remainingBranches < 2 || !strategy.colours()) {
            return null;
        }
        // Estimates the work of the remaining branches, which are smaller than the explored ones.
        long remainingWork = (work - node.workBefore) * node.remainingBranches / (node.exploredBranches + 2);
        int count = Bits.count(node.candidates);
        int words = node.candidates.length;
        boolean reorder = strategy.reorders() && remainingWork > (long) MIN_REORDER_RATIO * count * count;
        boolean shrinks = count <= TwoWordBound.SIZE || count <= words * Long.SIZE / 2;
        if (!reorder && !(shrinks && remainingWork > MIN_COPY_RATIO * SubmatrixExtractor.estimateNanos(count, words))) {
            return null;
        }
        node.remainingBranches = 0;
        pathLength = depth;
        int[] vertices =
                reorder ? VertexOrder.computeSmallestLastOrder(graph, node.candidates) : Bits.members(node.candidates);
        work += SubmatrixExtractor.estimateNanos(count, words) + (reorder ? (long) count * count : 0);
        if (count <= TwoWordBound.SIZE) {
            twoWordSubtree.startSubgraph(graph, vertices, weightAt[depth], best);
            return twoWordSubtree;
        }
        BitSetSubtree smaller = new BitSetSubtree(graph.induceSubgraph(vertices), strategy, twoWordSubtree);
        Bits.copy(Bits.full(count), smaller.getNode(0).candidates);
        smaller.expandNode(smaller.getNode(0), weightAt[depth], best);
        return smaller;
    }

    /** Assumes that all branches of a node have equal size. */
    @Override
    double estimateProgress(double childProgress) {
        double done = childProgress;
        for (int level = depth; level >= 0; level--) {
            Node node = getNode(level);
            int branchCount = Math.max(1, node.exploredBranches + Bits.count(node.branches));
            boolean delegated = node.exploredBranches + node.remainingBranches < branchCount;
            done = delegated
                    ? (node.exploredBranches + done * (branchCount - node.exploredBranches)) / branchCount
                    : Math.max(0, node.exploredBranches - 1 + done) / branchCount;
        }
        return done;
    }

    /** Returns a new set that intersects every clique of {@code candidates} that is heavier than {@code gap}. */
    long[] computeBranches(long[] candidates, long gap) {
        long[] branches = new long[candidates.length];
        findBranches(candidates, gap, branches);
        return branches;
    }

    private boolean findBranches(long[] candidates, long gap, long[] branches) {
        long before = bound.getWork();
        boolean any = bound.findBranches(candidates, strategy.colours() ? gap : 0, branches);
        work += bound.getWork() - before;
        return any;
    }

    private void expandNode(Node node, long weight, long best) {
        node.workBefore = work;
        if (findBranches(node.candidates, best - weight, node.branches)) {
            pushNode(node, weight);
        }
    }

    private void pushNode(Node node, long weight) {
        node.remainingBranches = Bits.count(node.branches);
        node.exploredBranches = 0;
        weightAt[++depth] = weight;
    }

    private Node getNode(int level) {
        Node node = nodes[level];
        if (node == null) {
            node = new Node(graph.size());
            nodes[level] = node;
        }
        return node;
    }
}
