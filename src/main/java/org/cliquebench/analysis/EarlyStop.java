package org.cliquebench.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.cliquebench.solver.StopReason;

/**
 * Records that {@code stopped} terminated by itself after using less budget than {@code leading}, which has the better
 * mean. The unequal budget may explain the difference.
 *
 * @param leadingLength the mean length of a run of {@code leading}, in steps if {@code countsSteps}, otherwise in
 *     seconds
 * @param stoppedLength the mean length of the runs of {@code stopped} that did not reach the best value found
 */
public record EarlyStop(
        LabeledConfiguration leading,
        LabeledConfiguration stopped,
        double leadingLength,
        double stoppedLength,
        boolean countsSteps) {
    /**
     * Run lengths within this fraction of the budget limit count as equal, since a program that polls the limit exits
     * just before it.
     */
    private static final double TOLERANCE = 0.1;

    /** An upper bound, in seconds, on the variation of process start-up times. */
    private static final double JITTER_SECONDS = 0.01;

    static Optional<EarlyStop> detectEarlyStop(
            List<TaskResults> tasks, LabeledConfiguration leading, LabeledConfiguration trailing) {
        List<TaskResults> affected = tasks.stream()
                .filter(task -> !task.getBudget().restart()
                        && streamUnfinishedRuns(task, trailing)
                                .anyMatch(run -> run.stopReason() == StopReason.COMPLETED))
                .toList();
        if (affected.isEmpty()) {
            return Optional.empty();
        }
        Limits limits = affected.getFirst().getBudget();
        // Compares steps if there is no time limit or a run of leading stopped at MAX_STEPS; otherwise seconds.
        boolean bySteps = limits.selectClockLimitSeconds() == null
                || affected.stream()
                        .flatMap(task -> task.getCell(leading).runs().stream())
                        .anyMatch(run -> run.stopReason() == StopReason.MAX_STEPS);
        Number limit = bySteps ? limits.maxSteps() : limits.selectClockLimitSeconds();
        if (limit == null) {
            return Optional.empty();
        }
        ToDoubleFunction<SuccessfulRun> runLength =
                run -> Math.min(limit.doubleValue(), bySteps ? (double) run.steps() : run.seconds());
        double leadingLength = computeMean(
                affected,
                task -> task.getCell(leading).runs().stream()
                        .mapToDouble(runLength)
                        .average()
                        .orElse(0));
        double stoppedLength = computeMean(
                affected,
                task -> streamUnfinishedRuns(task, trailing)
                        .mapToDouble(runLength)
                        .average()
                        .orElseThrow());
        // If stoppedLength is below TOLERANCE * limit, a leadingLength of over twice stoppedLength counts as unequal.
        double tolerance = Math.min(TOLERANCE * limit.doubleValue(), Math.max(stoppedLength, JITTER_SECONDS));
        return leadingLength - stoppedLength > tolerance
                ? Optional.of(new EarlyStop(leading, trailing, leadingLength, stoppedLength, bySteps))
                : Optional.empty();
    }

    /**
     * Streams the runs of {@code configuration} that are worse than {@link TaskResults#getReachedTarget}, which a
     * longer search might have improved.
     */
    private static Stream<SuccessfulRun> streamUnfinishedRuns(TaskResults task, LabeledConfiguration configuration) {
        return task.getCell(configuration).runs().stream()
                .filter(run -> run.stopReason() != StopReason.OPTIMAL && run.stopReason() != StopReason.TARGET)
                .filter(run -> task.getProblem().compareValues(run.value(), task.getReachedTarget()) < 0);
    }

    private static double computeMean(List<TaskResults> tasks, ToDoubleFunction<TaskResults> value) {
        return tasks.stream().mapToDouble(value).average().orElseThrow();
    }
}
