package org.cliquebench.analysis;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cliquebench.results.CpuUtilization;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.PublishedResult;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.solver.StopReason;

/** Derives the {@link ReportFinding.Scope} findings: the runs that a report covers, and the caveats on its conclusions. */
final class ScopeFindings {
    private final SweepResults results;
    private final List<ReportFinding> findings = new ArrayList<>();

    ScopeFindings(SweepResults results) {
        this.results = results;
    }

    /** Whether {@code results} has several built-in solvers and a task with a {@code maxSteps} limit. */
    static boolean comparesStepsOfSolvers(SweepResults results) {
        Set<String> solvers = results.configurations().stream()
                .filter(configuration -> !configuration.key().isExternal())
                .map(LabeledConfiguration::getSolver)
                .collect(toSet());
        return solvers.size() > 1
                && results.tasks().stream().anyMatch(task -> task.getBudget().maxSteps() != null);
    }

    List<ReportFinding> listFindings(List<PublishedResult> published, List<RecordCandidate> records) {
        findings.add(new ReportFinding.Coverage(results));
        addFindingIf(results.missingRuns() > 0, new ReportFinding.MissingRuns(results.missingRuns()));
        List<String> failed = listLabels(cell -> !cell.failures().isEmpty());
        addFindingIf(!failed.isEmpty(), new ReportFinding.FailedRuns(results.countFailures(), failed));
        List<String> unverified = listLabels(cell -> cell.countUnverifiedRuns() > 0);
        addFindingIf(!unverified.isEmpty(), new ReportFinding.UnverifiedValues(unverified));
        results.provenance().forEach(note -> findings.add(new ReportFinding.ProvenanceNote(note)));
        addCpuLimitFindings();
        addUnequalCpuFinding();
        Map<String, Double> meanSeconds = results.streamCells()
                .collect(groupingBy(
                        cell -> cell.configuration().getSolver(),
                        LinkedHashMap::new,
                        averagingDouble(ResultCell::computeMeanSeconds)));
        addFindingIf(comparesStepsOfSolvers(results), new ReportFinding.UnequalStepCosts(meanSeconds));
        List<String> sources =
                published.stream().map(PublishedResult::label).distinct().toList();
        addFindingIf(!sources.isEmpty(), new ReportFinding.PublishedValues(sources));
        records.forEach(record -> findings.add(new ReportFinding.BestKnownExceeded(record)));
        long cellCount =
                results.streamCells().filter(ResultCell::isDeterministic).count();
        boolean isMajority = 2 * cellCount >= results.streamCells().count();
        addFindingIf(
                cellCount > 0,
                new ReportFinding.DeterministicRuns(cellCount, listLabels(ResultCell::isDeterministic), isMajority));
        List<TaskResults> known = results.listMeasuredTasks().stream()
                .filter(task -> task.getBestKnown().isPresent())
                .toList();
        long reachedCount = known.stream()
                .filter(task -> task.computeGapPercent(task.getBestFoundValue()) <= 0)
                .count();
        addFindingIf(
                !known.isEmpty(),
                new ReportFinding.BestKnownReached(
                        reachedCount, known.size(), results.tasks().size()));
        return findings;
    }

    private void addCpuLimitFindings() {
        List<ResultCell> cells = results.tasks().stream()
                .filter(task -> task.getBudget().cpuLimitSeconds() != null)
                .flatMap(task -> task.getCells().values().stream())
                .toList();
        addFindingIf(!cells.isEmpty(), new ReportFinding.CpuClock());
        List<String> labels = cells.stream()
                .flatMap(cell -> cell.runs().stream()
                        .filter(run -> run.stopReason() == StopReason.TIME_LIMIT)
                        .map(_ -> cell.configuration().label()))
                .toList();
        addFindingIf(
                !labels.isEmpty(),
                new ReportFinding.WallClockTimeouts(
                        labels.size(), labels.stream().distinct().toList()));
    }

    private void addUnequalCpuFinding() {
        Map<String, CpuUtilization> utilizations = new LinkedHashMap<>();
        for (TaskResults task : results.tasks()) {
            for (ResultCell cell : task.getCells().values()) {
                CpuUtilization.of(cell, task.getBudget())
                        .filter(utilization ->
                                utilization.timedOut() && task.getBudget().cpuLimitSeconds() == null)
                        .ifPresent(utilization ->
                                utilizations.merge(cell.configuration().label(), utilization, CpuUtilization::plus));
            }
        }
        Comparator<Map.Entry<String, CpuUtilization>> byFraction =
                Comparator.comparingDouble(entry -> entry.getValue().getFraction());
        utilizations.entrySet().stream()
                .max(byFraction)
                .flatMap(max -> utilizations.entrySet().stream()
                        .filter(entry -> entry.getValue().isStarvedRelativeTo(max.getValue()))
                        .min(byFraction)
                        .map(min -> new ReportFinding.UnequalCpu(
                                min.getKey(), min.getValue(), max.getKey(), max.getValue())))
                .ifPresent(findings::add);
    }

    private void addFindingIf(boolean condition, ReportFinding finding) {
        if (condition) {
            findings.add(finding);
        }
    }

    private List<String> listLabels(Predicate<ResultCell> filter) {
        return results.streamCells()
                .filter(filter)
                .map(cell -> cell.configuration().label())
                .distinct()
                .toList();
    }
}
