package org.cliquebench.regression.source;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SequentialSampler;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Verdict;

/**
 * Runs a changed solver in both builds on the same seeds. It doubles the seeds of a workload until its comparisons are
 * conclusive, the solver has a regression, or the time budget is exhausted.
 */
final class SeedSampler {
    private final PairedRunSamples builds;
    private final QualitySampleFactory rows;
    private final RegressionThresholds thresholds;
    private final List<List<Workload>> groups;
    private final SequentialSampler<Workload> sampler;

    /**
     * Each group's fraction of the time budget is proportional to its 1-based index in {@code groups}.
     *
     * @param testCount the maximum number of tests over all changed solvers
     */
    SeedSampler(
            PairedRunSamples builds,
            QualitySampleFactory rows,
            List<List<Workload>> groups,
            RegressionThresholds thresholds,
            long testCount) {
        this.builds = builds;
        this.rows = rows;
        this.groups = groups;
        this.thresholds = thresholds;
        this.sampler = new SequentialSampler<>(
                groups.stream().flatMap(List::stream).toList(),
                SequentialSampler.Schedule.ofDoublingSizes(
                        QualitySampleFactory.MIN_SEED_COUNT, SequentialSampler.MAX_ANALYSIS_COUNT, testCount),
                (workload, seedCount) -> {
                    builds.extendSamples(Map.of(workload, seedCount));
                    return compareRuns(workload);
                });
    }

    void extendSamplesWithinBudget(Duration timeBudget) {
        long deadline = System.nanoTime() + timeBudget.toNanos();
        sampler.sampleUntilResolved(unresolved -> {
            if (sampler.hasRegression()) {
                return Optional.empty();
            }
            double remainingSeconds = (deadline - System.nanoTime()) / 1e9;
            // A suspected regression may use twice timeBudget, since stopping just before significance wastes its runs.
            return unresolved.stream()
                    .filter(workload -> isRegressionSuspected(workload)
                            && estimateNextStageSeconds(workload) < remainingSeconds + timeBudget.toSeconds())
                    .min(Comparator.comparingDouble(this::estimateNextStageSeconds))
                    .or(() -> selectWorkloadByElapsedTime(workload ->
                            unresolved.contains(workload) && estimateNextStageSeconds(workload) < remainingSeconds));
        });
    }

    /**
     * Selects the group with the lowest ratio of elapsed time to weight, and its workload with the lowest elapsed time.
     */
    private Optional<Workload> selectWorkloadByElapsedTime(Predicate<Workload> filter) {
        return IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> groups.get(index).stream()
                                .mapToDouble(this::estimateElapsedSeconds)
                                .sum()
                        / (index + 1)))
                .flatMap(index -> groups.get(index).stream()
                        .filter(filter)
                        .min(Comparator.comparingDouble(this::estimateElapsedSeconds))
                        .stream())
                .findFirst();
    }

    private List<Comparison> compareRuns(Workload workload) {
        if (!builds.baseline().isCompleted(workload) || !builds.candidate().isCompleted(workload)) {
            return List.of();
        }
        List<QualitySample> baseline =
                rows.createSamples(workload, builds.baseline().getResults(workload));
        List<QualitySample> candidate =
                rows.createSamples(workload, builds.candidate().getResults(workload));
        return IntStream.range(0, candidate.size())
                .mapToObj(index -> candidate.get(index).compareWithBaseline(baseline.get(index), thresholds))
                .toList();
    }

    /**
     * Whether {@code workload} regresses before the multiple-testing correction. An ablation case has a large effect by
     * design, so its single characterization run is sufficient evidence.
     */
    private boolean isRegressionSuspected(Workload workload) {
        return (sampler.getSampleSize(workload) == 0
                        && rows.solver().listAblationWorkloads().contains(workload))
                ? compareRuns(workload).stream().anyMatch(Comparison::isLossAboveThreshold)
                : sampler.getComparisons(workload).stream()
                        .anyMatch(comparison -> comparison.getVerdict() == Verdict.REGRESSION);
    }

    private double estimateElapsedSeconds(Workload workload) {
        return sampler.getSampleSize(workload) * estimateSecondsPerSeed(workload);
    }

    private double estimateNextStageSeconds(Workload workload) {
        return (sampler.getNextSampleSize(workload) - sampler.getSampleSize(workload))
                * estimateSecondsPerSeed(workload);
    }

    /**
     * Returns the elapsed time per seed of {@code workload} in both builds. A workload with no run is estimated by the
     * mean of its group.
     */
    private double estimateSecondsPerSeed(Workload workload) {
        return builds.estimateSecondsPerSeed(workload)
                .orElseGet(() -> groups.stream()
                        .filter(group -> group.contains(workload))
                        .flatMap(List::stream)
                        .flatMapToDouble(other -> builds.estimateSecondsPerSeed(other).stream())
                        .average()
                        .orElse(0));
    }
}
