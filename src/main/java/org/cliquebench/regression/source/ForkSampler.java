package org.cliquebench.regression.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.regression.WaitingProfiler;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SequentialSampler;
import org.cliquebench.stats.Comparison;
import org.cliquebench.util.Diagnostics;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.Profiler;

/**
 * Times the current build with JMH, alone or against a baseline. Forks run in rounds over all benchmarks, so that each
 * is measured at several times. Against a baseline they run in pairs, so that a drift in machine speed cancels.
 */
final class ForkSampler {
    private static final int DEFAULT_FORK_COUNT = 5;
    private static final List<Integer> QUICK_PAIR_COUNTS = List.of(3, 4, 6, 8, 12, 18, 27, 40);
    private static final List<Integer> FULL_PAIR_COUNTS = List.of(5, 6, 8, 10, 14, 20, 28, 40);

    /**
     * The minimum number of fork pairs at which a significant change ends the sampling. A shared core may alternate
     * between two speeds, so fewer pairs can all differ in one direction by chance.
     */
    private static final int MIN_PAIRS_FOR_CHANGE = 6;

    /** After this time, {@code --quick} adds forks only to benchmarks for which {@link #isSuspectedChange} is true. */
    private static final Duration QUICK_TIMEOUT = Duration.ofSeconds(250);

    /** The machine is busy if the forks wait for a core for more than this percentage of their time. */
    private static final double BUSY_WAITING_PERCENT = 5;

    private final JmhRunner runner;
    private final List<BenchmarkCase> cases;
    private final List<Class<? extends Profiler>> profilers = new ArrayList<>();
    private final Diagnostics diagnostics;
    private final Map<BenchmarkCase, Integer> pairCounts = new HashMap<>();
    private final long startNanos = System.nanoTime();

    ForkSampler(JmhRunner runner, List<BenchmarkCase> cases, boolean measuresAllocation, Diagnostics diagnostics) {
        this.runner = runner;
        this.cases = cases;
        this.diagnostics = diagnostics;
        Set<String> names = new HashSet<>();
        for (BenchmarkCase benchmark : cases) {
            if (!names.add(benchmark.getName())) {
                throw new InputException(
                        "two graph files have the same name in " + benchmark.getName() + "; rename one of them");
            }
        }
        if (measuresAllocation) {
            profilers.add(GCProfiler.class);
        }
    }

    ForkResults measureCurrentBuild() {
        ForkResults timings = new ForkResults(runner, Build.getCurrentBuild(), profilers);
        int roundCount = Math.max(1, runner.getForkCount().orElse(DEFAULT_FORK_COUNT));
        for (int round = 1; round <= roundCount; round++) {
            for (BenchmarkCase benchmark : cases) {
                diagnostics.reportProgress("fork " + round + " of " + roundCount + ": " + benchmark.getName());
                timings.addFork(benchmark);
            }
        }
        return timings;
    }

    BuildPair<ForkResults> measureBothBuilds(Build baseline, RegressionThresholds thresholds) {
        if (runner.getForkCount().equals(Optional.of(0))) {
            throw new InputException("--against needs forks, and -f is 0");
        }
        if (baseline.hasClass(WaitingProfiler.class)) {
            profilers.add(WaitingProfiler.class);
        }
        BuildPair<ForkResults> timings = new BuildPair<>(baseline, Build.getCurrentBuild())
                .map(build -> new ForkResults(runner, build, profilers));
        List<Integer> sizes =
                runner.getForkCount().map(List::of).orElse(runner.quick ? QUICK_PAIR_COUNTS : FULL_PAIR_COUNTS);
        IntStream.rangeClosed(1, sizes.getFirst())
                .forEach(size -> cases.forEach(benchmark -> addForkPairs(timings, benchmark, size)));
        long seriesCount = cases.stream()
                .mapToLong(benchmark ->
                        compareForks(timings, benchmark, thresholds).size())
                .sum();
        SequentialSampler<BenchmarkCase> sampler = new SequentialSampler<>(
                cases,
                new SequentialSampler.Schedule(
                        sizes, MIN_PAIRS_FOR_CHANGE, SequentialSampler.MAX_ANALYSIS_COUNT * seriesCount),
                (benchmark, size) -> {
                    addForkPairs(timings, benchmark, size);
                    return compareForks(timings, benchmark, thresholds);
                });
        sampler.sampleUntilResolved(unresolved -> selectNextBenchmark(
                unresolved, sampler, timings.candidate().computeWaitingPercent() > BUSY_WAITING_PERCENT));
        return timings;
    }

    /**
     * Selects the benchmark in {@code unresolved} with the fewest fork pairs, breaking ties by the largest possible
     * loss.
     */
    private Optional<BenchmarkCase> selectNextBenchmark(
            List<BenchmarkCase> unresolved, SequentialSampler<BenchmarkCase> sampler, boolean isBusy) {
        boolean isTimedOut = runner.quick && System.nanoTime() - startNanos >= QUICK_TIMEOUT.toNanos();
        return unresolved.stream()
                .filter(benchmark -> !isTimedOut
                        || sampler.getSampleSize(benchmark) == 0
                        || sampler.getComparisons(benchmark).stream()
                                .anyMatch(comparison -> isSuspectedChange(comparison, isBusy)))
                .min(Comparator.<BenchmarkCase>comparingInt(sampler::getSampleSize)
                        .thenComparingDouble(benchmark -> -sampler.getComparisons(benchmark).stream()
                                .mapToDouble(Comparison::getMaxLoss)
                                .max()
                                .orElse(0)));
    }

    /**
     * Whether {@code comparison} suggests a change above its threshold. If {@code isBusy}, noise can mask a loss, so a
     * possible loss above twice the threshold is sufficient.
     */
    private static boolean isSuspectedChange(Comparison comparison, boolean isBusy) {
        return comparison.isLossAboveThreshold()
                || comparison.getMaxLoss() < -comparison.threshold()
                || (isBusy && comparison.getMaxLoss() > 2 * comparison.threshold());
    }

    /** Extends the forks of {@code benchmark} to {@code pairCount} pairs, alternating the build that runs first. */
    private void addForkPairs(BuildPair<ForkResults> timings, BenchmarkCase benchmark, int pairCount) {
        List<ForkResults> builds = List.of(timings.baseline(), timings.candidate());
        for (int pair = pairCounts.getOrDefault(benchmark, 0) + 1; pair <= pairCount; pair++) {
            diagnostics.reportProgress("pair " + pair + ": " + benchmark.getName());
            (pair % 2 == 0 ? builds.reversed() : builds).forEach(build -> build.addFork(benchmark));
            pairCounts.put(benchmark, pair);
        }
    }

    private static List<Comparison> compareForks(
            BuildPair<ForkResults> timings, BenchmarkCase benchmark, RegressionThresholds thresholds) {
        BuildPair<List<MetricSeries>> series = timings.map(build -> build.getSeries(benchmark, true).stream()
                .filter(scores -> !scores.samples().isEmpty())
                .toList());
        return series.candidate().stream()
                .flatMap(candidate -> series.baseline().stream()
                        .filter(baseline -> baseline.key().equals(candidate.key()))
                        .map(baseline -> candidate.compareWithBaseline(baseline, true, thresholds)))
                .toList();
    }
}
