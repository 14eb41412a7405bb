package org.cliquebench.regression.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cliquebench.regression.build.SeededRunRequest;
import org.cliquebench.regression.build.SeededRunResult;

/** The completed runs of one build. */
final class RunSamples {
    private final Function<List<SeededRunRequest>, List<SeededRunResult>> runBatch;
    private final Map<Workload, List<SeededRunResult>> resultsByWorkload = new LinkedHashMap<>();

    RunSamples(Function<List<SeededRunRequest>, List<SeededRunResult>> runBatch) {
        this.runBatch = runBatch;
    }

    /** Returns the runs of {@code workload} in the order of their seeds. */
    List<SeededRunResult> getResults(Workload workload) {
        return resultsByWorkload.getOrDefault(workload, List.of());
    }

    boolean isCompleted(Workload workload) {
        return !getResults(workload).isEmpty()
                && getResults(workload).stream().allMatch(result -> result.status() == SeededRunResult.Status.DONE);
    }

    /** Extends the runs of each workload to its count in {@code seedCounts}. */
    void extendSamples(Map<Workload, Integer> seedCounts) {
        List<Workload> batchWorkloads = new ArrayList<>();
        List<SeededRunRequest> batch = new ArrayList<>();
        seedCounts.forEach((workload, seedCount) -> IntStream.rangeClosed(
                        getResults(workload).size() + 1, seedCount)
                .forEach(repetition -> {
                    batchWorkloads.add(workload);
                    batch.add(workload.toRequest(repetition));
                }));
        List<SeededRunResult> results = batch.isEmpty() ? List.of() : runBatch.apply(batch);
        for (int i = 0; i < results.size(); i++) {
            resultsByWorkload
                    .computeIfAbsent(batchWorkloads.get(i), workload -> new ArrayList<>())
                    .add(results.get(i));
        }
    }

    /** Returns the trace hashes of {@code solver}'s characterization runs, except those that the build rejects. */
    SolverBehaviour toBehaviour(SolverWorkloads solver) {
        Map<String, String> traceHashes = new LinkedHashMap<>();
        for (Workload characterizationWorkload : solver.listCharacterizationWorkloads()) {
            getResults(characterizationWorkload).stream()
                    .limit(1)
                    .filter(result -> result.status() != SeededRunResult.Status.REFUSED)
                    .forEach(result -> traceHashes.put(
                            characterizationWorkload.formatName(),
                            result.status() == SeededRunResult.Status.FAILED ? "failed" : result.text()));
        }
        return new SolverBehaviour(solver.getSolverName(), traceHashes);
    }

    boolean hasBounds(SolverWorkloads solver) {
        return solver.listCharacterizationWorkloads().stream()
                .flatMap(characterizationWorkload -> getResults(characterizationWorkload).stream())
                .anyMatch(SeededRunResult::bounded);
    }

    /** Returns the workloads of {@code solver} that have more than one run, all completed. */
    List<Workload> findSampledWorkloads(SolverWorkloads solver) {
        return resultsByWorkload.keySet().stream()
                .filter(workload -> workload.solver().equals(solver.getSolverName())
                        && getResults(workload).size() > 1
                        && isCompleted(workload))
                .toList();
    }

    /** Returns the first failure among the workloads of {@code solver} that {@code filter} accepts. */
    Optional<BenchmarkSnapshot.Failure> findFailure(SolverWorkloads solver, Predicate<Workload> filter) {
        return resultsByWorkload.keySet().stream()
                .filter(workload -> workload.solver().equals(solver.getSolverName()) && filter.test(workload))
                .flatMap(workload -> getResults(workload).stream()
                        .filter(result -> result.status() == SeededRunResult.Status.FAILED)
                        .map(result -> new BenchmarkSnapshot.Failure(
                                solver.getSolverName() + " " + workload.formatName(), result.text())))
                .findFirst();
    }
}
