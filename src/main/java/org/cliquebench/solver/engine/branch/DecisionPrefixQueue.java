package org.cliquebench.solver.engine.branch;

import java.util.concurrent.atomic.AtomicInteger;

/** Distributes a {@link VertexBranching} among threads: each claims one assignment of the first decisions at a time. */
public final class DecisionPrefixQueue {
    /** Each thread gets about 2^{@code EXTRA_DEPTH} prefixes, to balance the load of branches that differ in size. */
    private static final int EXTRA_DEPTH = 3;

    final int depth;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger completed = new AtomicInteger();

    public DecisionPrefixQueue(int threads) {
        depth = threads == 1 ? 0 : EXTRA_DEPTH + Integer.SIZE - Integer.numberOfLeadingZeros(threads - 1);
    }

    /** Returns a prefix with one bit per decision, where 1 includes the vertex, or -1 if all are claimed. */
    int claimPrefix() {
        int next = claimed.getAndIncrement();
        return next < 1 << depth ? next : -1;
    }

    /** Increments {@link #completed}, and returns whether all 2^{@link #depth} prefixes are complete. */
    boolean completePrefix() {
        return completed.incrementAndGet() == 1 << depth;
    }

    /** Returns the completed fraction, given {@code branchProgress} within the current prefix. */
    double estimateProgress(double branchProgress) {
        return (completed.get() + branchProgress) / (1 << depth);
    }
}
