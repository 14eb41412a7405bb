package org.cliquebench.solver.engine.branch;

import org.cliquebench.graph.IntList;
import org.cliquebench.solver.SubproblemIncumbent;
import org.cliquebench.solver.engine.reduce.GraphReducer;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.schedule.SubproblemSearch;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.jspecify.annotations.Nullable;

/**
 * Branch and reduce for maximum weight independent set: it excludes a vertex of maximum degree, then includes it, and
 * applies the reduction rules after each decision (Akiba and Iwata, "Branch-and-Reduce Exponential/FPT Algorithms in
 * Practice: A Case Study of Vertex Cover", 2015; for weights Lamm, Schulz, Strash, Williger and Zhang, "Exactly Solving
 * the Maximum Weight Independent Set Problem on Large Real-World Graphs", 2019).
 *
 * <p>A node costs the reductions and one pass over the kernel. Decisions edit one graph and are undone, until the
 * kernel is copied at {@link #COPY_SIZE_FRACTION}, so memory stays linear at any depth.
 */
public final class VertexBranching extends ResumableSearch {
    /** The kernel is copied into a subproblem once its largest component is at most this fraction of the graph. */
    private static final double COPY_SIZE_FRACTION = 0.8;

    private final ConflictGraph conflicts;
    private final DecisionPrefixQueue prefixes;
    private final SubproblemFactory subproblems;
    /** For each decision on the current path: 1 for inclusion, which is the second branch, or 0 for exclusion. */
    private final IntList decisions = new IntList();
    /** The subproblem below the last decision, or null if further decisions follow. */
    private @Nullable SubproblemSearch leaf;

    private @Nullable GraphReducer reducer;

    public VertexBranching(ConflictGraph conflicts, DecisionPrefixQueue prefixes, SubproblemFactory subproblems) {
        super(subproblems.context());
        this.conflicts = conflicts;
        this.prefixes = prefixes;
        this.subproblems = subproblems;
    }

    @Override
    protected boolean runStep() {
        if (reducer == null) {
            return startBranch();
        }
        if (leaf == null) {
            return pushDecision(reducer, false);
        }
        boolean running = leaf.runStepWithLowerBound(context.bestWeight());
        addWork(leaf.collectWork());
        if (!leaf.best.isSolved()) {
            return running;
        }
        long[] better = leaf.best.getSolution();
        if (better != null) {
            context.offer(better, leaf.best.getBestWeight());
        }
        if (backtrackToLastExclusion(reducer)) {
            return pushDecision(reducer, true);
        }
        if (prefixes.completePrefix()) {
            context.offerBound(context.bestWeight());
        }
        return startBranch();
    }

    /**
     * Claims a prefix and applies it to a new {@link GraphReducer}, since undo reorders the adjacency lists and all threads
     * must select the same vertices. Returns false if all prefixes are claimed.
     */
    private boolean startBranch() {
        int prefix = prefixes.claimPrefix();
        if (prefix >= 0) {
            reducer = new GraphReducer(conflicts, subproblems.policy());
            for (int level = prefixes.depth - 1; level >= 0; level--) {
                reducer.pushDecision((prefix >> level & 1) == 1);
            }
            leaf = null;
            addWork(OperationCost.LIST_COPY.estimate(conflicts.size(), conflicts.edgeCount));
        }
        return prefix >= 0;
    }

    private boolean pushDecision(GraphReducer reducer, boolean included) {
        if (SubproblemIncumbent.of(context).isSolved() || !context.nextStep()) {
            return false;
        }
        long before = reducer.getWork();
        reducer.pushDecision(included);
        decisions.add(included ? 1 : 0);
        ProblemKernel kernel = reducer.createKernel();
        SubproblemSearch remaining = subproblems.createKernelSearch(
                kernel, context.bestWeight(), SubproblemIncumbent.of(context).getBound());
        leaf = remaining.best.isSolved() || kernel.getLargestComponentSize() <= COPY_SIZE_FRACTION * conflicts.size()
                ? remaining
                : null;
        addWork(reducer.getWork() - before + remaining.collectWork());
        return true;
    }

    /** Undoes decisions up to and including the last exclusion. Returns false if there is none. */
    private boolean backtrackToLastExclusion(GraphReducer reducer) {
        while (decisions.size() > 0) {
            reducer.undoDecision();
            if (decisions.removeLast() == 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double estimateProgress() {
        double done = leaf == null ? 0 : leaf.estimateProgress();
        for (int level = decisions.size() - 1; level >= 0; level--) {
            done = (decisions.get(level) + done) / 2;
        }
        return prefixes.estimateProgress(done);
    }
}
