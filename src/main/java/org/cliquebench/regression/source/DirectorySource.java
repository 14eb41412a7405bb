package org.cliquebench.regression.source;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.experiment.store.TimingConditions;
import org.cliquebench.regression.gate.GateRow;
import org.cliquebench.regression.gate.MetricComparison;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SampleSource;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.SweepResults;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Compares two results directories, cell by cell. */
public final class DirectorySource implements SampleSource {
    /** The minimum relevant change of a success rate, in percentage points. */
    private static final double SUCCESS_THRESHOLD = 10;

    private final String experimentName;
    private final StoredCosts baselineCosts;
    private final StoredCosts candidateCosts;
    private final RegressionThresholds thresholds;
    private final boolean isSameMachine;
    private final MachineLoad load;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<GateRow> rows = new ArrayList<>();

    public DirectorySource(
            Path baselineDirectory, Path candidateDirectory, RegressionThresholds thresholds, Diagnostics diagnostics) {
        SweepResults baseline = ResultsReader.readResults(List.of(baselineDirectory), false, diagnostics);
        SweepResults candidate = ResultsReader.readResults(List.of(candidateDirectory), false, diagnostics);
        CellMatcher cells = new CellMatcher(baseline, candidate);
        if (cells.pairs.isEmpty()) {
            throw new InputException(baselineDirectory + " and " + candidateDirectory
                    + " have no configuration on the same graph to compare");
        }
        this.experimentName = candidate.name();
        this.baselineCosts = StoredCosts.readCosts(baselineDirectory, diagnostics);
        this.candidateCosts = StoredCosts.readCosts(candidateDirectory, diagnostics);
        this.thresholds = thresholds;
        this.isSameMachine = collectTimingConditions(baseline).equals(collectTimingConditions(candidate));
        this.load = new MachineLoad(cells.pairs);

        notes.add("In " + cells.pairs.stream().filter(CellPair::isIdentical).count() + " of "
                + MessageFormatter.formatCount(cells.pairs.size(), "cell")
                + ", every seed gave an identical run in both directories.");
        notes.addAll(cells.notes);
        if (!isSameMachine) {
            notes.add(
                    "The machines, JDKs or workers differ, so times are not tested, and results under a time limit may differ for that reason.");
        }
        notes.addAll(load.describeDifferences());
        cells.pairs.forEach(this::addCellRow);
        cells.pairs.stream()
                .collect(groupingBy(pair -> pair.candidate().configuration().label(), LinkedHashMap::new, toList()))
                .forEach(this::addConfigurationRow);
        rows.addAll(cells.unmatchedRows);
        compareJmhSettings(
                baselineDirectory.resolve(JmhJsonReader.FILE_NAME),
                candidateDirectory.resolve(JmhJsonReader.FILE_NAME));
    }

    public String getExperimentName() {
        return experimentName;
    }

    @Override
    public List<GateRow> getRows() {
        return rows;
    }

    @Override
    public int getAnalysisCount(boolean isCost) {
        return isCost && isInterleaved()
                ? candidateCosts.getMeasurements().orElseThrow().looks()
                : 1;
    }

    @Override
    public List<String> getNotes() {
        return List.copyOf(notes);
    }

    private void addCellRow(CellPair pair) {
        boolean isIdentical = pair.isIdentical();
        boolean isExact = isIdentical
                || (pair.baseline().isDeterministic() && pair.candidate().isDeterministic());
        Comparison value = pair.compareValues(thresholds);
        Comparison success = pair.compareSuccesses().withCriterion(false, SUCCESS_THRESHOLD);
        List<MetricComparison> measurements = new ArrayList<>(List.of(
                new MetricComparison(MetricComparison.VALUE, false, isExact ? value.withoutSamplingNoise() : value),
                new MetricComparison(
                        MetricComparison.SUCCESS, false, isExact ? success.withoutSamplingNoise() : success)));
        measurements.addAll(compareCosts(pair));
        Set<Verdict> confounded = load.findConfoundedVerdicts(List.of(pair));
        measurements.replaceAll(measurement -> measurement.metric().equals(MetricComparison.ALLOCATION)
                ? measurement
                : measurement.withConfoundedVerdicts(confounded));
        String label = pair.candidate().configuration().label();
        Verdict failureVerdict = null;
        if (pair.hasNewFailures()) {
            notes.add(label + " now fails on " + pair.task().getName() + ": "
                    + pair.candidate().failures().getFirst().error());
            failureVerdict = load.explainsFailures(pair) ? Verdict.INCONCLUSIVE : Verdict.FAILED;
        }
        rows.add(new GateRow(
                new GateRow.CellSubject(
                        pair.task().getName(), label, isIdentical, pair.formatSampleSizes(), pair.objective()),
                measurements,
                failureVerdict));
    }

    /**
     * Compares the configuration {@code label} over all its {@code pairs}. Problems on one graph share their seeds, so
     * a seed is one observation.
     */
    private void addConfigurationRow(String label, List<CellPair> pairs) {
        List<Map<Long, Double>> gains =
                pairs.stream().map(CellPair::computeGainsBySeed).toList();
        if (pairs.size() < 2 || gains.stream().anyMatch(Map::isEmpty)) {
            return;
        }
        Map<Long, Double> meanGains = gains.stream()
                .flatMap(gainsBySeed -> gainsBySeed.entrySet().stream())
                .collect(groupingBy(Map.Entry::getKey, TreeMap::new, averagingDouble(Map.Entry::getValue)));
        Comparison gain = Comparison.ofPercentChanges(CellPair.toArray(meanGains.values()))
                .withCriterion(false, thresholds.quality());
        boolean isIdentical = pairs.stream().allMatch(CellPair::isIdentical);
        MetricComparison measurement =
                new MetricComparison(MetricComparison.VALUE, false, isIdentical ? gain.withoutSamplingNoise() : gain);
        rows.add(new GateRow(
                new GateRow.CellSubject(null, label, isIdentical, null, null),
                List.of(measurement.withConfoundedVerdicts(load.findConfoundedVerdicts(pairs))),
                null));
    }

    /**
     * Compares the costs of {@code pair} by its JMH forks if both directories have them, or else by its recorded run
     * times.
     */
    private List<MetricComparison> compareCosts(CellPair pair) {
        MeasuredCosts.CellCost baseline =
                baselineCosts.findEntry(pair.baselineTask(), pair.baseline()).orElse(null);
        MeasuredCosts.CellCost candidate =
                candidateCosts.findEntry(pair.task(), pair.candidate()).orElse(null);
        // JMH times one seed. If its step count has changed, the time difference is sampling noise of that seed.
        if (baseline == null
                || candidate == null
                || !findStepCounts(pair.baseline(), baseline.seed())
                        .equals(findStepCounts(pair.candidate(), candidate.seed()))) {
            notes.add(
                    "The recorded times of runs show only large changes, and none in runs under 20 ms. 'bench --experiment FILE --against OLD' interleaves the timings of both builds.");
            return pair.compareTimes(isSameMachine, load.explainsUtilization(pair)).stream()
                    .map(time -> toCostMeasurement(
                            pair.isTimedPerStep() ? MetricComparison.TIME_PER_STEP : MetricComparison.TIME, time))
                    .toList();
        }
        boolean isPaired = isInterleaved()
                && baseline.seconds().size() == candidate.seconds().size();
        Comparison time = Comparison.ofCosts(
                CellPair.toArray(baseline.seconds()), CellPair.toArray(candidate.seconds()), isPaired);
        List<MetricComparison> costs = new ArrayList<>(
                List.of(toCostMeasurement(MetricComparison.TIME, isSameMachine ? time : time.withoutTest())));
        if (!baseline.bytes().isEmpty() && !candidate.bytes().isEmpty()) {
            costs.add(toCostMeasurement(
                    MetricComparison.ALLOCATION,
                    MetricSeries.compareAllocations(
                            CellPair.toArray(baseline.bytes()), CellPair.toArray(candidate.bytes()), isPaired)));
        }
        return costs;
    }

    private MetricComparison toCostMeasurement(String metric, Comparison comparison) {
        return new MetricComparison(metric, true, comparison.withCriterion(true, thresholds.speed()));
    }

    private static List<Long> findStepCounts(ResultCell cell, long seed) {
        return cell.runs().stream()
                .filter(run -> run.seed() == seed)
                .map(SuccessfulRun::steps)
                .toList();
    }

    private boolean isInterleaved() {
        Optional<String> pairing = baselineCosts.getMeasurements().map(MeasuredCosts::pairing);
        return pairing.isPresent()
                && pairing.equals(candidateCosts.getMeasurements().map(MeasuredCosts::pairing));
    }

    private static Set<TimingConditions> collectTimingConditions(SweepResults results) {
        return results.environments().stream().map(TimingConditions::of).collect(toSet());
    }

    private void compareJmhSettings(Path baselineFile, Path candidateFile) {
        if (Files.exists(baselineFile) && Files.exists(candidateFile)) {
            new SnapshotSource(
                            BenchmarkSnapshot.readFile(baselineFile),
                            BenchmarkSnapshot.readFile(candidateFile),
                            thresholds)
                    .getConditionWarnings()
                    .forEach(warning -> notes.add("For JMH, " + warning + "."));
        }
    }
}
