package org.cliquebench.solver.engine.branch;

import org.cliquebench.graph.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A segment of {@link TreeSearch}'s stack: the nodes of the current path that use one vertex numbering and one bound.
 * {@link TreeSearch} calls its methods, and owns the loop, the context and the incumbent.
 */
abstract class Subtree {
    /** The modelled work, including that of the subtrees to which it delegated. */
    long work;
    /** The depth of the deepest node, or -1. */
    int depth = -1;
    /** The number of entries of {@code path} that belong to the current solution. */
    int pathLength;

    /** For each depth: the included vertex, and the solution's weight before its inclusion. */
    final int[] path;

    final long[] weightAt;
    /** For each vertex, its id in the problem's graph. */
    final int[] original;

    Subtree(int[] original) {
        this.original = original;
        path = new int[original.length];
        weightAt = new long[original.length + 1];
    }

    /** Starts the root branch of the solutions that consist of {@code vertex} and a subset of {@code others}. */
    void startRootBranch(int vertex, long[] others, long best) {
        throw new UnsupportedOperationException("this subtree starts only by delegation, not at a root branch");
    }

    /** Backtracks to the deepest node with an unexplored branch. Returns false if there is none. */
    abstract boolean backtrackToOpenNode(long best);

    /** Explores the deepest node's next branch, and returns the weight of the resulting solution. */
    abstract long exploreNextBranch(long best);

    /** Moves the deepest node's remaining branches to a faster subtree and returns it, or returns null. */
    @Nullable
    Subtree delegateNode(long best) {
        return null;
    }

    /** Returns the approximate completed fraction, given {@code childProgress} of the subtree to which it delegated. */
    double estimateProgress(double childProgress) {
        return childProgress;
    }

    final void addPathVertices(long[] solution) {
        for (int level = 0; level < pathLength; level++) {
            Bits.add(solution, original[path[level]]);
        }
    }
}
