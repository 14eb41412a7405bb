package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.Summary;
import org.jspecify.annotations.Nullable;

/** The statistics of one configuration on one instance, over its verified runs. An undefined statistic is null. */
public record CellStatistics(
        @JsonUnwrapped TaskKey task,
        String label,
        String solver,
        Map<String, Object> parameters,
        int runs,
        int failedRuns,
        int unverifiedRuns,
        @Nullable BigDecimal best,
        @Nullable BigDecimal worst,
        @Nullable Double mean,
        @Nullable Double median,
        @Nullable Double q1,
        @Nullable Double q3,
        @Nullable Double stdDev,
        @Nullable Interval meanInterval,
        @Nullable BigDecimal bestKnown,
        @Nullable Boolean bestKnownProven,
        @Nullable Double meanGapPercent,
        @Nullable Double bestGapPercent,
        @Nullable Integer successes,
        @Nullable Double successRate,
        @Nullable Interval successInterval,
        @Nullable Double expectedSecondsToTarget,
        @Nullable Summary secondsToBest,
        @Nullable Summary stepsToBest,
        @Nullable Summary seconds,
        @Nullable Summary steps,
        @Nullable Summary cpuSeconds,
        String variant,
        List<String> builds) {

    public static CellStatistics of(TaskResults task, ResultCell cell) {
        Optional<ResultCell> measured = task.findMeasuredCell(cell.configuration());
        Optional<BigDecimal> best =
                cell.runs().stream().map(SuccessfulRun::value).max(task.getProblem()::compareValues);
        Optional<Summary> values =
                measured.map(runs -> runs.summarizeRuns(run -> run.value().doubleValue()));
        // Offsets from the best value keep the standard deviation of 64-bit weights exact in a double.
        Optional<Summary> offsets = best.map(
                base -> cell.summarizeRuns(run -> run.value().subtract(base).doubleValue()));
        Optional<BigDecimal> knownValue = task.getBestKnown().map(KnownValue::value);
        boolean hasGap = knownValue.filter(value -> value.signum() != 0).isPresent();
        Optional<Integer> successes =
                knownValue.map(target -> cell.listSecondsToTarget(target, task.getProblem()).length);
        boolean hasCpuTimes = cell.runs().stream().allMatch(run -> run.cpuSeconds() != null);
        OptionalDouble expectedSeconds = knownValue
                .map(target -> cell.computeExpectedSecondsToTarget(target, task.getProblem()))
                .orElse(OptionalDouble.empty());
        return new CellStatistics(
                task.getKey(),
                cell.configuration().label(),
                cell.configuration().getSolver(),
                cell.configuration().key().parameters(),
                cell.runs().size(),
                cell.failures().size(),
                cell.countUnverifiedRuns(),
                best.orElse(null),
                cell.runs().stream()
                        .map(SuccessfulRun::value)
                        .min(task.getProblem()::compareValues)
                        .orElse(null),
                measured.map(runs -> runs.computeMean().doubleValue()).orElse(null),
                values.map(Summary::median).orElse(null),
                values.map(Summary::q1).orElse(null),
                values.map(Summary::q3).orElse(null),
                offsets.map(Summary::stdDev).orElse(null),
                values.map(Summary::computeMeanInterval).orElse(null),
                knownValue.orElse(null),
                task.getBestKnown().map(KnownValue::proven).orElse(null),
                measured.filter(runs -> hasGap)
                        .map(runs -> task.computeGapPercent(runs.computeMean()))
                        .orElse(null),
                best.filter(value -> hasGap).map(task::computeGapPercent).orElse(null),
                successes.orElse(null),
                successes.map(count -> (double) count / cell.getAttemptCount()).orElse(null),
                successes
                        .map(count -> Interval.ofWilson(count, cell.getAttemptCount()))
                        .orElse(null),
                expectedSeconds.isPresent() ? expectedSeconds.getAsDouble() : null,
                summarizeRuns(cell, SuccessfulRun::getSecondsToBest),
                summarizeRuns(cell, run -> (double) run.getStepsToBest()),
                summarizeRuns(cell, SuccessfulRun::seconds),
                summarizeRuns(cell, run -> (double) run.steps()),
                hasCpuTimes ? summarizeRuns(cell, run -> requireNonNull(run.cpuSeconds())) : null,
                cell.configuration().variant(),
                cell.builds());
    }

    private static @Nullable Summary summarizeRuns(ResultCell cell, ToDoubleFunction<SuccessfulRun> measure) {
        return cell.runs().isEmpty() ? null : cell.summarizeRuns(measure);
    }
}
