package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.OptimizationObjective;

/** The runs of one configuration on one instance, in the baseline's results directory and in the candidate's. */
record CellPair(
        TaskResults baselineTask,
        ResultCell baseline,
        TaskResults task,
        ResultCell candidate,
        OptimizationObjective objective) {
    /**
     * The maximum speed ratio of two JVM processes on the same code. It cannot be estimated from the runs of one JVM.
     */
    private static final double MAX_JVM_SPEED_RATIO = 1.5;

    /** The minimum mean run time for a test of times. A shorter run is dominated by JIT compilation. */
    private static final double MIN_TIMED_SECONDS = 0.02;

    private static final double CLOCK_RESOLUTION_SECONDS = 1e-9;

    /** A factory method of {@link Comparison}. */
    private interface ComparisonFactory {
        Comparison compareSamples(double[] baseline, double[] candidate, boolean isPaired);
    }

    /** Returns the best-known value, or else the best value found in {@code baselineTask} or {@code task}. */
    static BigDecimal findReferenceValue(TaskResults baselineTask, TaskResults task) {
        return task.getBestKnown()
                .or(baselineTask::getBestKnown)
                .map(KnownValue::value)
                .or(() -> Stream.of(baselineTask, task)
                        .filter(TaskResults::hasAnswer)
                        .map(TaskResults::getBestFoundValue)
                        .max(task.getProblem()::compareValues))
                .orElse(BigDecimal.ZERO);
    }

    String formatSampleSizes() {
        return baseline.getAttemptCount() + "/" + candidate.getAttemptCount();
    }

    /** Whether every common seed has the same trace hash and step count in {@link #baseline} and {@link #candidate}. */
    boolean isIdentical() {
        if (!baseline.failures().isEmpty() || !candidate.failures().isEmpty()) {
            return false;
        }
        Map<Long, SuccessfulRun> baselineRuns = indexRunsBySeed(baseline);
        Map<Long, SuccessfulRun> candidateRuns = indexRunsBySeed(candidate);
        Set<Long> seeds = findCommonSeeds(baselineRuns, candidateRuns);
        return !seeds.isEmpty()
                && seeds.stream().allMatch(seed -> {
                    SuccessfulRun baselineRun = requireNonNull(baselineRuns.get(seed));
                    SuccessfulRun candidateRun = requireNonNull(candidateRuns.get(seed));
                    return baselineRun.traceHash() == candidateRun.traceHash()
                            && baselineRun.steps() == candidateRun.steps();
                });
    }

    /**
     * Whether {@link #candidate} has failures and {@link #baseline} none, or only {@code candidate} fails on every
     * seed. Other failures count only through {@link OptimizationObjective#getFailureValue}.
     */
    boolean hasNewFailures() {
        return !candidate.failures().isEmpty()
                && (baseline.failures().isEmpty()
                        || (candidate.runs().isEmpty() && !baseline.runs().isEmpty()));
    }

    Comparison compareValues(RegressionThresholds thresholds) {
        return compareOutcomes(this::getValuesBySeed, Comparison::ofValues)
                .withCriterion(objective.minimises(), thresholds.quality());
    }

    /** Compares the percentages of runs that reach {@link #findReferenceValue}. */
    Comparison compareSuccesses() {
        BigDecimal reference = findReferenceValue(baselineTask, task);
        return compareOutcomes(
                cell -> collectValuesBySeed(
                        cell, run -> task.getProblem().compareValues(run.value(), reference) >= 0 ? 100 : 0, 0),
                Comparison::ofSuccesses);
    }

    /** Returns the candidate's gain on each common seed, in percent of the baseline's mean. */
    Map<Long, Double> computeGainsBySeed() {
        Map<Long, Double> baselineValues = getValuesBySeed(baseline);
        Map<Long, Double> candidateValues = getValuesBySeed(candidate);
        double base = Comparison.getPercentBase(
                StatUtils.mean(toArray(baselineValues.values())), StatUtils.mean(toArray(candidateValues.values())));
        candidateValues.keySet().retainAll(baselineValues.keySet());
        candidateValues.replaceAll((seed, value) ->
                (objective.minimises() ? -100 : 100) / base * (value - requireNonNull(baselineValues.get(seed))));
        return candidateValues;
    }

    /** Whether time per step is compared, since all runs that a time limit stopped have the same duration. */
    boolean isTimedPerStep() {
        return streamRuns().anyMatch(run -> run.stopReason().isClockBased())
                && streamRuns().allMatch(run -> run.steps() > 0);
    }

    /**
     * Compares the recorded times of the runs, in seconds.
     *
     * @param isSameMachine if false, no change can be attributed to the code
     * @param isLoadExplained if true, CPU time is compared; otherwise elapsed time, which includes the solver's own
     *     blocking
     */
    Optional<Comparison> compareTimes(boolean isSameMachine, boolean isLoadExplained) {
        if (baseline.runs().isEmpty() || candidate.runs().isEmpty()) {
            return Optional.empty();
        }
        boolean isPerStep = isTimedPerStep();
        // The CPU time of a run stopped by a time limit reflects machine load, unless divided by its step count.
        boolean usesCpuTime = isLoadExplained
                && (isPerStep || streamRuns().noneMatch(run -> run.stopReason().isClockBased()))
                && streamRuns().allMatch(run -> run.cpuSeconds() != null && run.cpuSeconds() > 0);
        ToDoubleFunction<SuccessfulRun> getSeconds = run ->
                Math.max(CLOCK_RESOLUTION_SECONDS, usesCpuTime ? requireNonNull(run.cpuSeconds()) : run.seconds())
                        / (double) (isPerStep ? run.steps() : 1);
        Comparison comparison = compareSamplesBySeed(
                cell -> collectValuesBySeed(cell, getSeconds), (_, _) -> true, Comparison::ofCosts);
        return Optional.of(
                isSameMachine
                                && Math.max(baseline.computeMeanSeconds(), candidate.computeMeanSeconds())
                                        >= MIN_TIMED_SECONDS
                        ? comparison.withSystematicError(MAX_JVM_SPEED_RATIO)
                        : comparison.withoutTest());
    }

    static Map<Long, SuccessfulRun> indexRunsBySeed(ResultCell cell) {
        return cell.runs().stream().collect(toMap(SuccessfulRun::seed, run -> run, (first, _) -> first, TreeMap::new));
    }

    static double[] toArray(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /**
     * Pairs the samples of {@code measure} only if they are correlated, which equal seeds do not guarantee. Otherwise
     * applies the unpaired test, as a report does.
     */
    private Comparison compareOutcomes(Function<ResultCell, Map<Long, Double>> measure, ComparisonFactory factory) {
        return compareSamplesBySeed(measure, Comparison::isCorrelated, factory);
    }

    private Comparison compareSamplesBySeed(
            Function<ResultCell, Map<Long, Double>> measure,
            BiPredicate<double[], double[]> shouldPair,
            ComparisonFactory factory) {
        Map<Long, Double> baselineValues = measure.apply(baseline);
        Map<Long, Double> candidateValues = measure.apply(candidate);
        Set<Long> seeds = findCommonSeeds(baselineValues, candidateValues);
        double[] pairedBaseline = selectValues(baselineValues, seeds);
        double[] pairedCandidate = selectValues(candidateValues, seeds);
        return !seeds.isEmpty() && shouldPair.test(pairedBaseline, pairedCandidate)
                ? factory.compareSamples(pairedBaseline, pairedCandidate, true)
                : factory.compareSamples(toArray(baselineValues.values()), toArray(candidateValues.values()), false);
    }

    private static double[] selectValues(Map<Long, Double> values, Set<Long> seeds) {
        return seeds.stream()
                .mapToDouble(seed -> requireNonNull(values.get(seed)))
                .toArray();
    }

    /**
     * Returns the seeds in both {@code first} and {@code second}, or none if they are at most half of the smaller map.
     */
    private static Set<Long> findCommonSeeds(Map<Long, ?> first, Map<Long, ?> second) {
        Set<Long> seeds = new TreeSet<>(first.keySet());
        seeds.retainAll(second.keySet());
        return 2 * seeds.size() > Math.min(first.size(), second.size()) ? seeds : Set.of();
    }

    private Map<Long, Double> getValuesBySeed(ResultCell cell) {
        return collectValuesBySeed(cell, run -> run.value().doubleValue(), objective.getFailureValue());
    }

    private static Map<Long, Double> collectValuesBySeed(
            ResultCell cell, ToDoubleFunction<SuccessfulRun> measure, double failureValue) {
        Map<Long, Double> values = collectValuesBySeed(cell, measure);
        cell.failures().forEach(failure -> values.put(failure.seed(), failureValue));
        return values;
    }

    private static Map<Long, Double> collectValuesBySeed(ResultCell cell, ToDoubleFunction<SuccessfulRun> measure) {
        return cell.runs().stream()
                .collect(toMap(SuccessfulRun::seed, measure::applyAsDouble, (first, _) -> first, TreeMap::new));
    }

    private Stream<SuccessfulRun> streamRuns() {
        return Stream.concat(baseline.runs().stream(), candidate.runs().stream());
    }
}
