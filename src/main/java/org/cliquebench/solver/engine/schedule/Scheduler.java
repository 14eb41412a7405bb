package org.cliquebench.solver.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SearchExplanation;
import org.cliquebench.solver.SubproblemIncumbent;
import org.jspecify.annotations.Nullable;

/**
 * A weighted fair scheduler for the searches of one thread. Each step runs a time slice of the search with the lowest
 * ratio of work to weight, and costs O(log s) for s searches, or O(s log s) with {@link Feedback}. It terminates when
 * the subproblem is solved.
 */
public final class Scheduler extends ResumableSearch {
    private static final long MIN_SLICE_WORK = 100_000;
    /** The minimum number of time slices per doubling of the total work, overall and per search. */
    private static final int SLICES_PER_DOUBLING = 256;

    private static final int SLICES_PER_SEARCH = 16;
    /**
     * The number of rounds into which {@code warmUpSteps} is divided, so that a very short run uses a single search.
     */
    private static final int WARM_UP_ROUNDS = 4;
    /**
     * The fraction of {@link ResumableSearch#getKnownCost} that the total work must reach before a non-preemptible
     * search starts.
     */
    private static final double KNOWN_COST_DELAY_FRACTION = 0.25;

    private final List<Entry> entries;
    private final @Nullable Feedback feedback;
    private final Queue<Entry> ready = new PriorityQueue<>();
    private final List<Entry> delayed = new ArrayList<>();
    private int primaryCount;

    /** Adapts the scheduling weights to the searches' results. */
    public interface Feedback {
        /** May set any entry's {@code extraWeight}. {@code work} is the total of all entries. */
        void updateWeights(Entry executed, ResumableSearch search, List<Entry> scheduled, long work);
    }

    /** A search that is built lazily at its first time slice, since many runs end earlier. */
    public static final class Entry implements Comparable<Entry> {
        final SchedulingParameters scheduling;
        int index;
        double extraWeight;
        long work;
        private final @Nullable String name;
        private final Supplier<@Nullable ResumableSearch> builder;
        private @Nullable ResumableSearch search;
        private long notBefore;
        private boolean ended;

        /** {@code name} is null for a group of searches. {@code builder} returns null for an inapplicable search. */
        public Entry(
                @Nullable String name, SchedulingParameters scheduling, Supplier<@Nullable ResumableSearch> builder) {
            this.name = name;
            this.scheduling = scheduling;
            this.builder = builder;
            this.notBefore = scheduling.delay();
        }

        @Override
        public int compareTo(Entry other) {
            int byVirtualTime = Double.compare(getVirtualTime(), other.getVirtualTime());
            return byVirtualTime != 0 ? byVirtualTime : Integer.compare(index, other.index);
        }

        long countRemainingWarmUpSteps() {
            return scheduling.warmUpSteps() - (search == null ? 0 : search.getStepCount());
        }

        private double getVirtualTime() {
            return countRemainingWarmUpSteps() > 0
                    ? -Math.ceil(
                            WARM_UP_ROUNDS * (double) countRemainingWarmUpSteps() / (double) scheduling.warmUpSteps())
                    : (double) (scheduling.initialWork() + work) / (scheduling.weight() + extraWeight);
        }

        /** Runs {@code search} for up to {@code workLimit} work, and returns the work consumed. */
        private long runSlice(long workLimit) {
            if (search == null) {
                search = builder.get();
                ended = search == null;
                notBefore = search == null ? 0 : (long) (KNOWN_COST_DELAY_FRACTION * (double) search.getKnownCost());
                if (search == null || notBefore > 0) {
                    return search == null ? 0 : search.collectWork();
                }
            }
            ended = !search.runSlice(
                    workLimit, countRemainingWarmUpSteps() > 0 ? countRemainingWarmUpSteps() : Long.MAX_VALUE);
            return search.collectWork();
        }
    }

    /** {@code setUpWork} is the work that was spent on selecting {@code entries}. */
    public Scheduler(List<Entry> entries, @Nullable Feedback feedback, long setUpWork, SearchContext context) {
        super(context);
        addWork(setUpWork);
        this.entries = entries;
        this.feedback = feedback;
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            entry.index = index;
            primaryCount += entry.scheduling.auxiliary() ? 0 : 1;
            (entry.notBefore > 0 ? delayed : ready).add(entry);
        }
    }

    @Override
    protected boolean runStep() {
        if (primaryCount == 0 || SubproblemIncumbent.of(context).isSolved()) {
            return false;
        }
        Entry entry = removeNextEntry();
        long workLimit =
                Math.max(MIN_SLICE_WORK, getWork() / Math.max(SLICES_PER_DOUBLING, SLICES_PER_SEARCH * entries.size()));
        long sliceWork = entry.name == null
                ? entry.runSlice(workLimit)
                : SearchExplanation.recordTimeSlice(context, entry.name, () -> entry.runSlice(workLimit));
        entry.work += sliceWork;
        addWork(sliceWork);
        if (entry.search != null) {
            recordSolution(entry.search.getSliceBestFingerprint(), entry.search.getSliceBestWeight());
            applyFeedback(entry, entry.search);
        }
        if (entry.ended) {
            primaryCount -= entry.scheduling.auxiliary() ? 0 : 1;
            entry.search = null;
        } else {
            (entry.notBefore > getWork() ? delayed : ready).add(entry);
        }
        // After the run stops, an exact search that has not started may still offer its initial bound.
        return (!context.stopped() || entry.scheduling.auxiliary())
                && !SubproblemIncumbent.of(context).isSolved();
    }

    /** Returns the maximum progress of {@code entries}. */
    @Override
    public double estimateProgress() {
        double maxProgress = 0;
        for (Entry entry : entries) {
            if (entry.search != null) {
                long cost = entry.search.getKnownCost();
                maxProgress = Math.max(
                        maxProgress,
                        cost > 0 ? Math.min(1, (double) getWork() / (double) cost) : entry.search.estimateProgress());
            }
        }
        return maxProgress;
    }

    private Entry removeNextEntry() {
        for (int i = delayed.size() - 1; i >= 0; i--) {
            if (delayed.get(i).notBefore <= getWork() || ready.isEmpty()) {
                ready.add(delayed.remove(i));
            }
        }
        return ready.remove();
    }

    private void applyFeedback(Entry executed, ResumableSearch search) {
        if (feedback != null) {
            // The ready queue must be rebuilt, because feedback changes its entries' priorities.
            List<Entry> others = new ArrayList<>(ready);
            ready.clear();
            feedback.updateWeights(executed, search, entries, getWork());
            ready.addAll(others);
        }
    }
}
