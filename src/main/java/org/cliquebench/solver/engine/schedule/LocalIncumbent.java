package org.cliquebench.solver.engine.schedule;

import org.cliquebench.solver.SubproblemIncumbent;
import org.jspecify.annotations.Nullable;

/** The best solution and upper bound of a subproblem. It accepts only solutions heavier than {@code lowerBound}. */
public final class LocalIncumbent implements SubproblemIncumbent {
    private long @Nullable [] solution;
    private volatile long weight;
    private volatile long bound;

    public LocalIncumbent(long lowerBound, long bound) {
        this.weight = lowerBound;
        this.bound = bound;
    }

    @Override
    public long getBestWeight() {
        return weight;
    }

    @Override
    public synchronized void offerSolution(long[] offered, long offeredWeight) {
        if (offeredWeight > weight) {
            solution = offered.clone();
            weight = offeredWeight;
        }
    }

    @Override
    public synchronized void offerBound(long provenBound) {
        bound = Math.min(bound, provenBound);
    }

    /** Returns the maximum of {@code bound} and {@code weight}, since a search bounds only the improving solutions. */
    @Override
    public long getBound() {
        return Math.max(bound, weight);
    }

    /** Returns null until a solution exceeds the lower bound. Callers must not modify the array. */
    public synchronized long @Nullable [] getSolution() {
        return solution;
    }

    synchronized void raiseLowerBound(long lowerBound) {
        if (lowerBound > weight) {
            weight = lowerBound;
            solution = null;
        }
    }
}
