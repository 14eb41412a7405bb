package org.cliquebench.solver.engine.schedule;

import java.util.List;

/**
 * The scheduler feedback of {@code auto}. A search gains weight for each distinct elite solution that was the best of
 * one of its time slices. An exact search also gains weight with its estimated progress. Without credits, the weights
 * return to their initial values.
 */
public final class EliteSolutionPool implements Scheduler.Feedback {
    private static final int CAPACITY = 16;

    /** The credit for an entry that is more recent than the limit of {@link #AGE_RATIO}. */
    public static final int FULL_CREDIT = 4;

    /** An entry's credit drops to 1 once {@code currentTime / AGE_RATIO} exceeds its insertion {@code time}. */
    private static final int AGE_RATIO = 4;

    /**
     * An exact search's credit is {@code PROGRESS_CREDIT} divided by the ratio of its estimated work to the run's work.
     */
    private static final double PROGRESS_CREDIT = 2000;

    private static final int MAX_PROGRESS_CREDIT = 600;

    private final Entry[] entries = new Entry[CAPACITY + 1];
    private int count;
    private double[] progressCredits = new double[0];

    private record Entry(long weight, long fingerprint, int search, long time, boolean duplicate) {}

    @Override
    public void updateWeights(
            Scheduler.Entry executed, ResumableSearch search, List<Scheduler.Entry> scheduled, long work) {
        if (search.getSliceBestWeight() > 0) {
            insertSolution(search.getSliceBestWeight(), search.getSliceBestFingerprint(), executed.index, work);
        }
        progressCredits = progressCredits.length == 0 ? new double[scheduled.size()] : progressCredits;
        progressCredits[executed.index] = Math.min(
                MAX_PROGRESS_CREDIT,
                PROGRESS_CREDIT * search.estimateProgress() * (double) work / (double) Math.max(1, executed.work));
        int[] credits = computeCredits(scheduled.size(), work);
        for (Scheduler.Entry entry : scheduled) {
            entry.extraWeight = credits[entry.index] + progressCredits[entry.index];
        }
    }

    /**
     * Inserts into {@code entries} by descending {@code weight}. Ties keep the earlier entry, so further solutions on a
     * known plateau get no credit.
     */
    void insertSolution(long weight, long fingerprint, int search, long time) {
        int index = 0;
        for (; index < count && entries[index].weight >= weight; index++) {
            Entry entry = entries[index];
            if (entry.weight == weight && entry.fingerprint == fingerprint) {
                entries[index] = new Entry(weight, fingerprint, entry.search, entry.time, true);
                return;
            }
        }
        System.arraycopy(entries, index, entries, index + 1, count - index);
        entries[index] = new Entry(weight, fingerprint, search, time, false);
        count = Math.min(CAPACITY, count + 1);
    }

    /** Returns each search's credit. A duplicate solution gets none, since it indicates that the search is cycling. */
    int[] computeCredits(int searchCount, long currentTime) {
        int[] credits = new int[searchCount];
        for (int index = 0; index < count; index++) {
            Entry entry = entries[index];
            credits[entry.search] += entry.duplicate ? 0 : entry.time >= currentTime / AGE_RATIO ? FULL_CREDIT : 1;
        }
        return credits;
    }
}
