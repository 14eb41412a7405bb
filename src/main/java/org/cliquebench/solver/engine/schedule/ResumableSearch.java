package org.cliquebench.solver.engine.schedule;

import java.util.Arrays;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SearchExplanation;

/**
 * A search that can be suspended, so that several can be time-sliced on one thread. It offers solutions and bounds to
 * the context's current subproblem. It counts work by the {@link OperationCost} model and reads no clock, so scheduling
 * is deterministic.
 */
public abstract class ResumableSearch {
    protected final SearchContext context;
    private long work;
    private long collectedWork;
    private long steps;
    private long sliceBestWeight;
    private long sliceBestFingerprint;

    protected ResumableSearch(SearchContext context) {
        this.context = context;
    }

    /** Performs one step. Returns false if the step budget is exhausted or the search has terminated. */
    protected abstract boolean runStep();

    /** Called after each time slice, for operations that are too expensive to run after every step. */
    protected void finishSlice() {}

    /** Returns the approximate completed fraction of an exact search, from 0 to 1. */
    public double estimateProgress() {
        return 0;
    }

    /** Returns the total work of a non-preemptible search, or 0 for any other search. */
    protected long getKnownCost() {
        return 0;
    }

    /** Runs up to {@code maxSteps} steps. Returns false if the search terminated. */
    public final boolean runSteps(long maxSteps) {
        return runSlice(Long.MAX_VALUE, maxSteps);
    }

    /** Runs until it has added {@code workLimit} work. Returns false if the search terminated. */
    public final boolean runSlice(long workLimit) {
        return runSlice(workLimit, Long.MAX_VALUE);
    }

    /** Runs a time slice without a scheduler, attributes it to {@code component}, and returns its work. */
    public final long runNamedSlice(String component, long workLimit) {
        return SearchExplanation.recordTimeSlice(context, component, () -> {
            runSlice(workLimit);
            return collectWork();
        });
    }

    final boolean runSlice(long workLimit, long maxSteps) {
        sliceBestWeight = -1;
        long start = work;
        long stepCount = 0;
        boolean running = true;
        for (; running && stepCount < maxSteps && work - start < workLimit; stepCount++) {
            running = runStep();
        }
        steps += stepCount;
        finishSlice();
        return running;
    }

    public final long getWork() {
        return work;
    }

    /** Returns the work since the previous call. Only the parent search may call it. */
    public final long collectWork() {
        long uncollected = work - collectedWork;
        collectedWork = work;
        return uncollected;
    }

    final long getStepCount() {
        return steps;
    }

    /** Returns the weight of the best solution of the last time slice, or -1. */
    protected final long getSliceBestWeight() {
        return sliceBestWeight;
    }

    /** Returns a hash that distinguishes the last time slice's best solution from others of equal weight. */
    final long getSliceBestFingerprint() {
        return sliceBestFingerprint;
    }

    protected final void addWork(long amount) {
        work += amount;
    }

    protected final void recordSolution(long[] solution, long weight) {
        if (weight > sliceBestWeight) {
            recordSolution(Arrays.hashCode(solution), weight);
        }
    }

    protected final void recordSolution(long fingerprint, long weight) {
        if (weight > sliceBestWeight) {
            sliceBestWeight = weight;
            sliceBestFingerprint = fingerprint;
        }
    }
}
