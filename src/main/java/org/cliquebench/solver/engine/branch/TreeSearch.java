package org.cliquebench.solver.engine.branch;

import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.LocalIncumbent;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.jspecify.annotations.Nullable;

/**
 * One thread's depth-first branch and bound for a maximum weight clique or k-plex, on the branches that it claims from
 * a {@link SearchTree}. A step is one node. The stack is a list of {@link Subtree}s, whose classes document the bounds,
 * costs and references.
 */
public final class TreeSearch extends ResumableSearch {
    private final SearchTree tree;
    private final OrderedGraph graph;
    private final Subtree rootSubtree;
    private final @Nullable RussianDollSearch dolls;
    private final long[] candidates;

    /** Each subtree has delegated its deepest node to the next one. */
    private final List<Subtree> stack = new ArrayList<>();

    private boolean tightening = true;
    private int claimed = -1;
    private int finishedClaims;

    /** In the prefix phase of Russian doll search: the current prefix length, and its best clique weight. */
    private int prefix;

    private long prefixBest;
    private boolean onPrefixes;

    public TreeSearch(SearchTree tree, SearchContext context) {
        super(context);
        this.tree = tree;
        this.graph = tree.plan.graph();
        this.dolls = tree.plan.usesRussianDollSearch() ? new RussianDollSearch(graph) : null;
        this.rootSubtree = dolls != null
                ? dolls
                : tree.problem.k() > 1
                        ? new PlexSubtree(graph, tree.problem.k(), tree.plan.policy())
                        : new BitSetSubtree(tree.plan);
        this.onPrefixes = dolls != null;
        this.candidates = Bits.empty(graph.size());
        offerSolution(tree.greedy);
    }

    /** Returns the incumbent and bound after at most {@code maxNodes} nodes. Each node is a step of {@code context}. */
    public static LocalIncumbent searchWithNodeLimit(
            Problem problem, long maxNodes, SelectionPolicy policy, SearchContext context) {
        LocalIncumbent best = new LocalIncumbent(-1, problem.graph().weights().total());
        context.within(
                best,
                localContext ->
                        new TreeSearch(SearchTree.of(problem, 0, false, policy), localContext).runSteps(maxNodes));
        return best;
    }

    @Override
    protected void finishSlice() {
        context.offerBound(Math.max(tree.getOpenBound(), context.bestWeight()));
    }

    /**
     * Returns the maximum of two estimates: one from the ratio of {@link #getWork} to {@code tree.plan.work()}, and
     * {@link #estimateBranchProgress}.
     */
    @Override
    public double estimateProgress() {
        double used = (double) getWork() / Math.max(1, tree.plan.work());
        return Math.max(Math.min(used, 1 / used), estimateBranchProgress());
    }

    private double estimateBranchProgress() {
        if (onPrefixes) {
            // The prefix phase is a minor part of the total work, and its cost grows steeply with prefixBest, hence the
            // exponent 6.
            return StrictMath.pow((double) prefixBest / (double) Math.max(1, context.bestWeight()), 6);
        }
        double done = 0;
        for (int i = stack.size() - 1; i >= 0; i--) {
            done = stack.get(i).estimateProgress(done);
        }
        return (finishedClaims + done)
                / Math.max(
                        1, finishedClaims + (claimed < 0 ? 0 : 1) + tree.countUnclaimedBranches(context.bestWeight()));
    }

    @Override
    protected boolean runStep() {
        if (tightening) {
            long boundWork = tree.tightenBound();
            addWork(boundWork);
            tightening = boundWork > 0;
            if (tightening) {
                return context.nextStep();
            }
        }
        Subtree subtree = findNextSubtree();
        if (subtree == null || !context.nextStep()) {
            return false;
        }
        long best = getLowerBound();
        long before = subtree.work;
        long weight = subtree.exploreNextBranch(best);
        addWork(OperationCost.STEP.estimate(0) + subtree.work - before);
        if (weight > best) {
            recordImprovement(weight);
        }
        return true;
    }

    private long getLowerBound() {
        return onPrefixes ? prefixBest : context.bestWeight();
    }

    /** Returns the subtree that has the next unexplored branch, or null if there is none. */
    private @Nullable Subtree findNextSubtree() {
        while (!stack.isEmpty() || startNextBranch()) {
            Subtree last = stack.getLast();
            long best = getLowerBound();
            long before = last.work;
            boolean hasBranch = last.backtrackToOpenNode(best);
            Subtree smaller = hasBranch ? last.delegateNode(best) : null;
            addWork(last.work - before);
            if (smaller != null) {
                addWork(smaller.work);
                stack.add(smaller);
            } else if (hasBranch) {
                return last;
            } else {
                stack.removeLast();
                if (!stack.isEmpty()) {
                    stack.getLast().work += last.work;
                }
            }
        }
        return null;
    }

    private boolean startNextBranch() {
        if (dolls != null && onPrefixes) {
            if (prefix > 0) {
                dolls.prefixBounds[prefix - 1] = prefixBest;
                Bits.add(candidates, prefix - 1);
            }
            onPrefixes = prefix < graph.size()
                    && (double) prefixBest < RussianDollSearch.MAX_PREFIX_FRACTION * (double) context.bestWeight();
            if (onPrefixes) {
                return startRootBranch(prefix++);
            }
        }
        if (claimed >= 0) {
            tree.closeBranch(claimed);
            finishedClaims++;
        }
        claimed = tree.claimBranch(context.bestWeight(), candidates);
        addWork(graph.size());
        return claimed >= 0 && startRootBranch(tree.getBranchVertex(claimed));
    }

    private boolean startRootBranch(int vertex) {
        long before = rootSubtree.work;
        rootSubtree.startRootBranch(vertex, candidates, getLowerBound());
        addWork(rootSubtree.work - before);
        return stack.add(rootSubtree);
    }

    private void recordImprovement(long weight) {
        prefixBest = weight;
        if (weight > context.bestWeight()) {
            long[] solution = Bits.empty(tree.problem.graph().vertexCount());
            for (Subtree subtree : stack) {
                subtree.addPathVertices(solution);
            }
            recordSolution(solution, weight);
            offerSolution(solution);
        }
    }

    private void offerSolution(long[] solution) {
        Weights weights = tree.problem.graph().weights();
        if (weights.sum(solution) > context.bestWeight()) {
            long[] maximal = SearchTree.extendToMaximalSolution(tree.problem, Bits.members(solution));
            context.offer(maximal, weights.sum(maximal));
        }
    }
}
