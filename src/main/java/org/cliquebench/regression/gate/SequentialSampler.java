package org.cliquebench.regression.gate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Verdict;

/**
 * Extends the samples of each subject in stages, with an interim analysis after each, until its comparisons are
 * conclusive.
 *
 * @param <T> a benchmark, a workload or an experiment
 */
public final class SequentialSampler<T> {
    /** The number of interim analyses that the p-values of two interleaved snapshots are corrected for. */
    public static final int MAX_ANALYSIS_COUNT = 8;

    private final List<T> subjects;
    private final Schedule schedule;
    private final BiFunction<T, Integer, List<Comparison>> extendSamples;
    private final Map<T, Analysis> analyses = new HashMap<>();

    /**
     * The stopping rule.
     *
     * @param sampleSizes the ascending sizes at which a subject is analyzed
     * @param minSizeForChange below this sample size, a significant change does not end the sampling
     * @param testCount the maximum number of tests, for Bonferroni's correction
     */
    public record Schedule(List<Integer> sampleSizes, int minSizeForChange, long testCount) {
        public static Schedule ofDoublingSizes(int firstSize, int analysisCount, long testCount) {
            return new Schedule(
                    Stream.iterate(firstSize, size -> 2 * size)
                            .limit(analysisCount)
                            .toList(),
                    0,
                    testCount);
        }
    }

    private record Analysis(int sampleSize, List<Comparison> comparisons) {}

    /** {@code extendSamples} extends both builds' samples of a subject to the given sample size, and compares them. */
    public SequentialSampler(
            List<T> subjects, Schedule schedule, BiFunction<T, Integer, List<Comparison>> extendSamples) {
        this.subjects = subjects;
        this.schedule = schedule;
        this.extendSamples = extendSamples;
        subjects.forEach(subject -> analyses.put(subject, new Analysis(0, List.of())));
    }

    /** Samples until every subject is resolved, or {@code selectNext} selects none of the unresolved subjects. */
    public void sampleUntilResolved(Function<List<T>, Optional<T>> selectNext) {
        while (true) {
            Optional<T> next = selectNext.apply(
                    subjects.stream().filter(this::isUnresolved).toList());
            if (next.isEmpty()) {
                return;
            }
            int sampleSize = getNextSampleSize(next.get());
            analyses.put(next.get(), new Analysis(sampleSize, extendSamples.apply(next.get(), sampleSize)));
        }
    }

    /** Returns the sample size at the latest analysis of {@code subject}, or 0 before the first. */
    public int getSampleSize(T subject) {
        return requireNonNull(analyses.get(subject)).sampleSize;
    }

    public int getNextSampleSize(T subject) {
        return schedule.sampleSizes.get(schedule.sampleSizes.indexOf(getSampleSize(subject)) + 1);
    }

    /** Returns the result of the latest analysis of {@code subject}. */
    public List<Comparison> getComparisons(T subject) {
        return requireNonNull(analyses.get(subject)).comparisons;
    }

    public boolean hasRegression() {
        return subjects.stream().flatMap(this::streamVerdicts).anyMatch(Verdict.REGRESSION::equals);
    }

    private boolean isUnresolved(T subject) {
        int size = getSampleSize(subject);
        return size == 0
                || (size < schedule.sampleSizes.getLast()
                        && streamVerdicts(subject)
                                .anyMatch(verdict -> verdict == Verdict.INCONCLUSIVE
                                        || (verdict.isSignificant() && size < schedule.minSizeForChange)));
    }

    private Stream<Verdict> streamVerdicts(T subject) {
        return getComparisons(subject).stream().map(comparison -> comparison.getVerdict(schedule.testCount));
    }
}
