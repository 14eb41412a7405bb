package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.regression.gate.GateRow;
import org.cliquebench.regression.gate.MetricComparison;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SampleSource;
import org.cliquebench.regression.gate.SequentialSampler;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Compares the JMH forks and seeded runs of two snapshots, which {@code bench} has just measured or has stored. */
public final class SnapshotSource implements SampleSource {
    private final BenchmarkSnapshot baseline;
    private final BenchmarkSnapshot candidate;
    private final RegressionThresholds thresholds;
    private final boolean isInterleaved;
    private final List<GateRow> rows = new ArrayList<>();
    private final List<String> behaviourChanges = new ArrayList<>();
    private final Set<String> unchangedSolvers = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> conditionWarnings = new LinkedHashSet<>();

    public SnapshotSource(BenchmarkSnapshot baseline, BenchmarkSnapshot candidate, RegressionThresholds thresholds) {
        this.baseline = baseline;
        this.candidate = candidate;
        this.thresholds = thresholds;
        this.isInterleaved = baseline.pairing() != null && baseline.pairing().equals(candidate.pairing());
        if (checkPartInBothSnapshots("timings", baseline.jmh(), candidate.jmh())) {
            compareTimings(candidate.readTimings(isInterleaved));
            compareMachines();
        }
        if (checkPartInBothSnapshots("solution quality", baseline.quality(), candidate.quality())) {
            compareBehaviour();
            compareQuality(requireNonNull(baseline.quality()), requireNonNull(candidate.quality()));
        }
        candidate.failures().forEach(failure -> addFailure(failure.name(), failure.error()));
        baseline.failures()
                .forEach(failure ->
                        warnings.add("in the old file, " + failure.name() + " had failed: " + failure.error()));
    }

    @Override
    public List<GateRow> getRows() {
        return rows;
    }

    @Override
    public int getAnalysisCount(boolean isCost) {
        // Only a snapshot with characterization runs can have had its seeds extended.
        int qualityCount = requireNonNullElse(candidate.behaviour(), List.of()).isEmpty()
                ? 1
                : SequentialSampler.MAX_ANALYSIS_COUNT;
        return !isInterleaved ? 1 : isCost ? requireNonNullElse(candidate.looks(), 1) : qualityCount;
    }

    /** Returns a sentence for each solver whose behaviour changed, and one for the other solvers. */
    @Override
    public List<String> getNotes() {
        List<String> notes = new ArrayList<>(behaviourChanges);
        if (!unchangedSolvers.isEmpty()) {
            notes.add("The same behaviour in every characterization run: " + String.join(", ", unchangedSolvers) + ".");
        }
        return notes;
    }

    @Override
    public List<String> getWarnings() {
        return Stream.concat(warnings.stream(), conditionWarnings.stream()).toList();
    }

    /** Returns the warnings that name a difference in the machine or the JMH settings. */
    public List<String> getConditionWarnings() {
        return List.copyOf(conditionWarnings);
    }

    private boolean checkPartInBothSnapshots(
            String part, @Nullable Object baselinePart, @Nullable Object candidatePart) {
        if ((baselinePart == null) != (candidatePart == null)) {
            warnings.add("only the " + (baselinePart == null ? "new" : "old") + " file has " + part
                    + ", so that is not compared");
        }
        return baselinePart != null && candidatePart != null;
    }

    private void compareTimings(List<MetricSeries> candidateSeries) {
        Map<String, MetricSeries> unmatched = new LinkedHashMap<>();
        for (MetricSeries series : baseline.readTimings(isInterleaved)) {
            if (series.samples().isEmpty()) {
                warnings.add("in the old file, " + series.name() + " has no score, so it is not compared");
            } else {
                unmatched.put(series.key(), series);
            }
        }
        for (MetricSeries series : candidateSeries) {
            MetricSeries match = unmatched.remove(series.key());
            if (series.samples().isEmpty()) {
                addFailure(series.name(), "its score is negative or not a number");
            } else if (match != null) {
                addComparison(match, series, series.compareWithBaseline(match, isInterleaved, thresholds));
                checkForks(match, series);
            } else if (series.measure() == BenchmarkMetric.SPEED) {
                addUnmatchedRow(series, Verdict.NEW);
            }
        }
        for (MetricSeries series : unmatched.values()) {
            if (series.measure() == BenchmarkMetric.SPEED) {
                addUnmatchedRow(series, Verdict.VANISHED);
            } else if (candidateSeries.stream().anyMatch(other -> other.name().equals(series.name()))) {
                warnings.add("only the old file has allocation, so that is not compared; -prof gc measures it");
            }
        }
    }

    private void checkForks(MetricSeries baselineSeries, MetricSeries series) {
        series.conditions().forEach((name, condition) -> {
            MetricSeries.Condition baselineCondition =
                    baselineSeries.conditions().get(name);
            if (baselineCondition != null && !baselineCondition.value().equals(condition.value())) {
                addConditionWarning(name, baselineCondition.text(), condition.text());
            }
        });
        if (baselineSeries.hasZeroScore() || series.hasZeroScore()) {
            warnings.add(series.name() + ": a fork scored 0, so the benchmark may have measured nothing");
        }
        if (Math.min(baselineSeries.samples().size(), series.samples().size()) < 2) {
            warnings.add("one fork gives no estimate of the sampling noise; use -f 3 or more");
        }
    }

    private void compareBehaviour() {
        for (SolverBehaviour behaviour : requireNonNullElse(candidate.behaviour(), List.<SolverBehaviour>of())) {
            baseline.findBehaviour(behaviour.solver()).ifPresent(match -> {
                int sharedCount = behaviour.findCommonRuns(match).size();
                List<String> differing = behaviour.findChangedRuns(match);
                if (!differing.isEmpty()) {
                    addBehaviourChange(
                            behaviour.solver(),
                            differing.size() + " of "
                                    + MessageFormatter.formatCount(sharedCount, "characterization run") + ", such as "
                                    + differing.getFirst());
                } else if (sharedCount > 0) {
                    unchangedSolvers.add(behaviour.solver());
                }
            });
        }
    }

    private void compareQuality(List<QualitySample> baselineSamples, List<QualitySample> candidateSamples) {
        Map<String, QualitySample> unmatched = new LinkedHashMap<>();
        baselineSamples.forEach(sample -> unmatched.put(sample.toSeries().key(), sample));
        List<QualitySample> added = new ArrayList<>();
        for (QualitySample sample : candidateSamples) {
            QualitySample match = unmatched.remove(sample.toSeries().key());
            if (match == null) {
                added.add(sample);
            } else if (!match.values().isEmpty() && !sample.values().isEmpty()) {
                addComparison(match.toSeries(), sample.toSeries(), sample.compareWithBaseline(match, thresholds));
                boolean isChanged =
                        sample.course() != null && match.course() != null && !sample.hasIdenticalRuns(match);
                if (isChanged && unchangedSolvers.remove(sample.solver())) {
                    addBehaviourChange(sample.solver(), sample.formatName());
                }
            }
        }
        // One build may have skipped the runs of a solver whose behaviour is unchanged.
        added.stream()
                .filter(QualitySample::isAlwaysMeasured)
                .forEach(sample -> addUnmatchedRow(
                        sample.toSeries(),
                        unchangedSolvers.contains(sample.solver()) ? Verdict.NO_CHANGE : Verdict.NEW));
        unmatched.values().stream()
                .filter(sample -> sample.isAlwaysMeasured() && !unchangedSolvers.contains(sample.solver()))
                .forEach(sample -> addUnmatchedRow(sample.toSeries(), Verdict.VANISHED));
        candidateSamples.stream()
                .filter(sample -> sample.measure() == BenchmarkMetric.BOUND)
                .forEach(bounds -> baselineSamples.stream()
                        .filter(solutions -> solutions.measure() == null
                                && solutions.toWorkloadKey().equals(bounds.toWorkloadKey()))
                        .forEach(solutions -> checkBounds(bounds, solutions)));
    }

    /**
     * Adds a failure if a value in the baseline's {@code solutions} violates the bound of the same repetition in
     * {@code bounds}.
     */
    private void checkBounds(QualitySample bounds, QualitySample solutions) {
        for (int i = 0; i < Math.min(solutions.values().size(), bounds.values().size()); i++) {
            double bound = bounds.values().get(i);
            double value = solutions.values().get(i);
            if (bounds.problem().isMinimisation() ? value < bound : value > bound) {
                addFailure(
                        bounds.formatName(),
                        "repetition " + (i + 1) + " claims the bound " + Numbers.formatPlainDecimal(bound)
                                + ", but the old build found " + Numbers.formatPlainDecimal(value));
                return;
            }
        }
    }

    private void compareMachines() {
        RunEnvironment baselineMachine = baseline.environment();
        RunEnvironment machine = candidate.environment();
        if (baselineMachine != null && machine != null) {
            compareCondition("CPU", baselineMachine.cpu(), machine.cpu());
            compareCondition("cores", baselineMachine.cores(), machine.cores());
            compareCondition("system", baselineMachine.os(), machine.os());
            compareCondition("profile", baseline.profile(), candidate.profile());
        }
    }

    private void compareCondition(String name, @Nullable Object baselineValue, @Nullable Object candidateValue) {
        if (baselineValue != null && candidateValue != null && !baselineValue.equals(candidateValue)) {
            addConditionWarning(name, baselineValue, candidateValue);
        }
    }

    private void addConditionWarning(String name, Object baselineValue, Object candidateValue) {
        conditionWarnings.add("the machines or settings differ, which may explain a change in speed: " + name + " "
                + baselineValue + " against " + candidateValue);
    }

    private void addBehaviourChange(String solver, String location) {
        behaviourChanges.add("CHANGED: " + solver + " behaves differently in " + location + ".");
    }

    private void addComparison(MetricSeries baselineSeries, MetricSeries series, Comparison comparison) {
        rows.add(GateRow.ofSeries(
                series.key(),
                series.name(),
                series.unit(),
                baselineSeries.samples().size() + "/" + series.samples().size(),
                new MetricComparison(series.mode(), series.measure().isTimed(), comparison)));
    }

    private void addUnmatchedRow(MetricSeries series, Verdict verdict) {
        Double mean = series.samples().isEmpty() ? null : series.estimateMean().mean();
        boolean isInBaseline = verdict == Verdict.VANISHED;
        GateRow.Subject subject = new GateRow.SeriesSubject(
                series.key(),
                series.name(),
                series.measure().isTimed(),
                series.mode(),
                series.unit(),
                isInBaseline ? mean : null,
                isInBaseline ? null : mean,
                null);
        rows.add(new GateRow(subject, List.of(), verdict));
    }

    private void addFailure(String name, String error) {
        rows.removeIf(row -> row.subject() instanceof GateRow.SeriesSubject series
                && series.name().equals(name));
        rows.add(GateRow.ofFailure(name));
        warnings.add(name + ": " + error);
    }
}
