package org.cliquebench.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.GenerationStatistics;
import org.cliquebench.stats.Summary;

/** The runs of one configuration on one instance, in the order of their repetitions. */
public record ResultCell(
        LabeledConfiguration configuration,
        List<SuccessfulRun> runs,
        List<FailedRun> failures,
        List<GenerationStatistics> meanGenerations,
        List<String> builds) {
    public int getAttemptCount() {
        return runs.size() + failures.size();
    }

    public int countUnverifiedRuns() {
        return (int) runs.stream().filter(SuccessfulRun::unverified).count();
    }

    /**
     * Whether {@code runs} has several elements with equal trace hashes, and no run failed. Such runs count as one
     * observation.
     */
    public boolean isDeterministic() {
        return failures.isEmpty()
                && runs.size() > 1
                && runs.stream().allMatch(run -> run.traceHash() == runs.get(0).traceHash());
    }

    /** Returns the mean duration in seconds of {@code runs} and {@code failures}. */
    public double computeMeanSeconds() {
        return (runs.stream().mapToDouble(SuccessfulRun::seconds).sum()
                        + failures.stream().mapToDouble(FailedRun::seconds).sum())
                / getAttemptCount();
    }

    /**
     * Returns the mean value of {@code runs}, which must not be empty. It has 34 digits, so that equal means compare
     * equal.
     */
    public BigDecimal computeMean() {
        return runs.stream()
                .map(SuccessfulRun::value)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(runs.size()), MathContext.DECIMAL128);
    }

    public Summary summarizeRuns(ToDoubleFunction<SuccessfulRun> measure) {
        return Summary.of(runs.stream().mapToDouble(measure).toArray());
    }

    /** Returns the seconds to {@code target} of each run that reached it, in ascending order. */
    public double[] listSecondsToTarget(BigDecimal target, ProblemKind problem) {
        return runs.stream()
                .flatMapToDouble(run -> run.trace().findSecondsToTarget(target, problem).stream())
                .sorted()
                .toArray();
    }

    /**
     * The total time divided by the success count. A run that missed {@code target} or failed contributes its full
     * time.
     */
    public OptionalDouble computeExpectedSecondsToTarget(BigDecimal target, ProblemKind problem) {
        int successes = listSecondsToTarget(target, problem).length;
        double totalSeconds = runs.stream()
                        .mapToDouble(run ->
                                run.trace().findSecondsToTarget(target, problem).orElse(run.seconds()))
                        .sum()
                + failures.stream().mapToDouble(FailedRun::seconds).sum();
        return successes == 0 ? OptionalDouble.empty() : OptionalDouble.of(totalSeconds / successes);
    }
}
