package org.cliquebench.regression.source;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.regression.gate.GateRow;
import org.cliquebench.regression.gate.MetricComparison;
import org.cliquebench.regression.gate.SampleSource;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.solver.StopReason;
import org.cliquebench.stats.Comparison;

/** Compares the alternating runs of two builds of an experiment's external programs. */
final class ProgramSource implements SampleSource {
    static final int ANALYSIS_COUNT = 4;

    private final ProgramSampler.Settings settings;
    private final List<GateRow> rows = new ArrayList<>();
    private final List<String> warnings;

    /** The runs of both builds on one seed. */
    private record RunPair(SuccessfulRun baseline, SuccessfulRun candidate) {
        boolean isOptimal() {
            return baseline.stopReason() == StopReason.OPTIMAL && candidate.stopReason() == StopReason.OPTIMAL;
        }
    }

    ProgramSource(List<CellPair> pairs, List<String> initialWarnings, ProgramSampler.Settings settings) {
        this.settings = settings;
        this.warnings = new ArrayList<>(initialWarnings);
        if (pairs.stream().allMatch(pair -> pair.baseline().runs().isEmpty())) {
            throw new InputException("the old build failed every run, so there is nothing to compare with: "
                    + pairs.getFirst().baseline().failures().getFirst().error());
        }
        for (CellPair pair : pairs) {
            String name =
                    pair.candidate().configuration().label() + " " + pair.task().getName();
            addFailureWarning(name + ": the old build", pair.baseline());
            addFailureWarning(name + ": the new build", pair.candidate());
            if (pair.hasNewFailures()) {
                rows.add(GateRow.ofFailure(name));
                continue;
            }
            if (settings.quality() && !pair.candidate().runs().isEmpty()) {
                MetricComparison value = new MetricComparison(
                        BenchmarkMetric.QUALITY.toString(), false, pair.compareValues(settings.thresholds()));
                rows.add(GateRow.ofSeries(name, name, "value", pair.formatSampleSizes(), value));
            }
            if (settings.speed()) {
                compareTimes(name, pair);
            }
        }
    }

    @Override
    public List<GateRow> getRows() {
        return rows;
    }

    @Override
    public int getAnalysisCount(boolean isCost) {
        return ANALYSIS_COUNT;
    }

    @Override
    public List<String> getWarnings() {
        return warnings;
    }

    private void addFailureWarning(String build, ResultCell cell) {
        if (!cell.failures().isEmpty()) {
            warnings.add(build + " failed " + cell.failures().size() + " of " + cell.getAttemptCount()
                    + " runs, first in repetition " + cell.failures().getFirst().repetition() + ": "
                    + cell.failures().getFirst().error());
        }
    }

    /**
     * Compares the times of {@code pair}. A budget limit often determines the duration of a run, so each run is timed
     * to the best value that both runs of its seed reached.
     */
    private void compareTimes(String name, CellPair pair) {
        Map<Long, SuccessfulRun> baselineRuns = CellPair.indexRunsBySeed(pair.baseline());
        List<RunPair> runs = pair.candidate().runs().stream()
                .flatMap(run -> Stream.ofNullable(baselineRuns.get(run.seed())).map(match -> new RunPair(match, run)))
                .toList();
        ProblemKind problem = pair.task().getProblem();
        Optional<BigDecimal> target = pair.task()
                .getBestKnown()
                .filter(_ -> pair.task().getBudget().stopAtBestKnown())
                .map(KnownValue::value);
        Function<RunPair, BigDecimal> findCommonValue =
                both -> Stream.concat(target.stream(), Stream.of(both.baseline.value(), both.candidate.value()))
                        .min(problem::compareValues)
                        .orElseThrow();
        boolean isTargetReached = target.isPresent()
                && runs.stream().allMatch(both -> findCommonValue.apply(both).compareTo(target.get()) == 0);
        addTimeRow(
                name,
                isTargetReached ? "time to target" : "time to equal value",
                runs,
                (both, run) -> run.trace()
                        .findSecondsToTarget(findCommonValue.apply(both), problem)
                        .orElseThrow());
        addTimeRow(
                name, "time to proof", runs.stream().filter(RunPair::isOptimal).toList(), (_, run) -> run.seconds());
    }

    private void addTimeRow(
            String name, String metric, List<RunPair> runs, ToDoubleBiFunction<RunPair, SuccessfulRun> getSeconds) {
        if (!runs.isEmpty()) {
            Comparison time = Comparison.ofCosts(
                            runs.stream()
                                    .mapToDouble(both -> getSeconds.applyAsDouble(both, both.baseline))
                                    .toArray(),
                            runs.stream()
                                    .mapToDouble(both -> getSeconds.applyAsDouble(both, both.candidate))
                                    .toArray(),
                            true)
                    .withCriterion(true, settings.thresholds().speed());
            rows.add(GateRow.ofSeries(
                    name, name, "s", runs.size() + "/" + runs.size(), new MetricComparison(metric, true, time)));
        }
    }
}
