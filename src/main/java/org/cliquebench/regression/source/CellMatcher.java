package org.cliquebench.regression.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.regression.gate.GateRow;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.OptimizationObjective;
import org.cliquebench.stats.Verdict;

/** Pairs the cells of two results directories. */
final class CellMatcher {
    /**
     * The keys that identify a configuration, in order of preference. The label matches it across a changed default.
     */
    private static final List<Function<LabeledConfiguration, Object>> IDENTITIES = List.of(
            setting -> List.of(setting.key(), setting.variant()),
            LabeledConfiguration::key,
            LabeledConfiguration::label);

    final List<CellPair> pairs = new ArrayList<>();
    final List<GateRow> unmatchedRows = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();

    CellMatcher(SweepResults baseline, SweepResults candidate) {
        Map<TaskKey, TaskResults> unmatched = new LinkedHashMap<>();
        baseline.tasks().forEach(task -> unmatched.put(task.getKey(), task));
        for (TaskResults task : candidate.tasks()) {
            TaskResults baselineTask = unmatched.get(task.getKey());
            if (baselineTask != null && baselineTask.getMetadata().hasSameProblemAs(task.getMetadata())) {
                unmatched.remove(task.getKey());
                matchCells(baselineTask, task);
                continue;
            }
            if (baselineTask != null) {
                notes.add("The graph " + task.getName()
                        + " differs between the directories, so its runs are not compared.");
            }
            addUnmatchedRows(task, task.getCells().values(), Verdict.NEW);
        }
        unmatched
                .values()
                .forEach(task -> addUnmatchedRows(task, task.getCells().values(), Verdict.VANISHED));
    }

    private void matchCells(TaskResults baselineTask, TaskResults task) {
        if (!baselineTask.getBudget().equals(task.getBudget())) {
            notes.add("The budgets differ, which may explain any change: " + baselineTask.getBudget() + " against "
                    + task.getBudget() + ".");
        }
        OptimizationObjective objective = createObjective(baselineTask, task);
        List<ResultCell> baselineCells = new ArrayList<>(baselineTask.getCells().values());
        List<ResultCell> candidateCells = new ArrayList<>(task.getCells().values());
        for (Function<LabeledConfiguration, Object> identity : IDENTITIES) {
            candidateCells.removeIf(cell -> {
                Optional<ResultCell> match = baselineCells.stream()
                        .filter(other ->
                                identity.apply(other.configuration()).equals(identity.apply(cell.configuration())))
                        .findFirst();
                match.ifPresent(baselineCell -> {
                    baselineCells.remove(baselineCell);
                    pairs.add(new CellPair(baselineTask, baselineCell, task, cell, objective));
                    if (!baselineCell
                            .configuration()
                            .key()
                            .equals(cell.configuration().key())) {
                        notes.add(cell.configuration().label() + " has other parameters: "
                                + baselineCell.configuration().key().formatNonDefaults() + " against "
                                + cell.configuration().key().formatNonDefaults() + ".");
                    }
                });
                return match.isPresent();
            });
        }
        addUnmatchedRows(task, candidateCells, Verdict.NEW);
        addUnmatchedRows(baselineTask, baselineCells, Verdict.VANISHED);
    }

    /**
     * Returns the objective over the runs of {@code baselineTask} and {@code task}, as in a report of both directories.
     */
    private static OptimizationObjective createObjective(TaskResults baselineTask, TaskResults task) {
        double worstValue = Stream.of(baselineTask, task)
                .flatMap(side -> side.getCells().values().stream())
                .flatMap(cell -> cell.runs().stream())
                .map(SuccessfulRun::value)
                .min(task.getProblem()::compareValues)
                .orElseGet(() -> CellPair.findReferenceValue(baselineTask, task))
                .doubleValue();
        return OptimizationObjective.ofWorstValue(
                task.getProblem().isMinimisation(),
                CellPair.findReferenceValue(baselineTask, task).doubleValue(),
                worstValue);
    }

    private void addUnmatchedRows(TaskResults task, Collection<ResultCell> cells, Verdict verdict) {
        for (ResultCell cell : cells) {
            GateRow.Subject subject =
                    new GateRow.CellSubject(task.getName(), cell.configuration().label(), false, null, null);
            unmatchedRows.add(new GateRow(subject, List.of(), verdict));
        }
    }
}
