package org.cliquebench.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.TimingConditions;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/** Collects the caveats on the versions, builds and timing conditions of the runs. */
final class ProvenanceCollector {
    private final Map<String, Long> earlierRuns = new TreeMap<>();
    private final Set<String> capped = new TreeSet<>();
    private final Map<String, Double> maxDelayBySolver = new TreeMap<>();

    void recordEarlierVersionRun(RunRecord run) {
        earlierRuns.merge(run.solver(), 1L, Long::sum);
    }

    void recordIncludedRun(RunRecord run) {
        if (!run.computeEffectiveBudget().equals(run.computeRequestedBudget())) {
            capped.add(run.solver());
        }
        if (run.hasSucceeded() && run.hasLateAnswer()) {
            double delaySeconds = requireNonNull(run.secondsToBest())
                    - requireNonNull(run.budget().selectClockLimitSeconds()).doubleValue();
            maxDelayBySolver.merge(run.solver(), delaySeconds, Math::max);
        }
    }

    /** Returns the names of the solvers whose runs were limited by the default time limit. */
    List<String> listCappedSolvers() {
        return List.copyOf(capped);
    }

    List<String> listNotes(Map<RunBatch, String> batches, Set<TimingConditions> timings) {
        List<String> sentences = new ArrayList<>();
        earlierRuns.forEach((solver, runs) -> sentences.add(
                "This leaves out " + MessageFormatter.formatCount(runs, "run") + " of earlier versions of " + solver
                        + "; 'cliquebench report --all' shows the versions side by side."));
        maxDelayBySolver.forEach((solver, delaySeconds) -> sentences.add(solver
                + " printed answers only as it was stopped, up to "
                + NumberFormatter.formatSignificantDigits(delaySeconds)
                + " s after the time limit. They count, at their true times."));
        batches.keySet().stream()
                .collect(groupingBy(RunBatch::getSolverName, TreeMap::new, Collectors.toList()))
                .forEach((solver, solverBatches) -> addBuildNotes(solver, solverBatches, sentences));
        long timingCount = batches.keySet().stream()
                .filter(batch -> batch.batchKey.timeLimited())
                .map(batch -> Optional.ofNullable(batch.batchKey.timing()))
                .distinct()
                .count();
        if (timingCount > 1) {
            sentences.add(
                    "Time-limited runs were made on different machines or with different numbers of workers. They have"
                            + " separate rows, and a test between two such rows is confounded by those conditions.");
        } else if (timings.size() > 1) {
            sentences.add("The runs were made under different conditions ("
                    + timings.stream()
                            .map(timing -> timing.describeDifferences(timings))
                            .collect(joining("; "))
                    + "). That changes no value, but their times are not comparable.");
        }
        return sentences;
    }

    private static void addBuildNotes(String solver, List<RunBatch> batches, List<String> sentences) {
        if (batches.stream().map(batch -> batch.batchKey.program()).distinct().count() < batches.size()) {
            sentences.add("The runs of " + solver
                    + " differ in their code, their conditions or their results on the same seeds,"
                    + " so they have separate rows, marked in brackets.");
        }
        if (batches.stream().anyMatch(batch -> batch.assumed)) {
            sentences.add("The runs of " + solver
                    + " come from builds that are assumed to behave alike; no replay has shown it.");
        } else if (batches.stream().anyMatch(RunBatch::hasSeveralBuilds)) {
            sentences.add("The runs of " + solver
                    + " come from several builds that replay alike, though their speeds may differ.");
        }
    }
}
