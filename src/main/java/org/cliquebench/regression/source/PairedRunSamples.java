package org.cliquebench.regression.source;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cliquebench.regression.build.SeededRunResult;

/** The runs of two builds, which execute concurrently. */
record PairedRunSamples(RunSamples baseline, RunSamples candidate) {
    void extendSamples(Map<Workload, Integer> seedCounts) {
        extendSamples(seedCounts, seedCounts);
    }

    void extendSamples(Map<Workload, Integer> baselineSeedCounts, Map<Workload, Integer> candidateSeedCounts) {
        CompletableFuture<?> baselineTask = CompletableFuture.runAsync(
                () -> baseline.extendSamples(baselineSeedCounts), task -> new Thread(task).start());
        candidate.extendSamples(candidateSeedCounts);
        baselineTask.join();
    }

    /**
     * Returns the elapsed time for one more seed in both builds, if {@code workload} has a run. Each build uses all
     * cores.
     */
    OptionalDouble estimateSecondsPerSeed(Workload workload) {
        return Stream.of(baseline, candidate)
                .flatMapToDouble(runs ->
                        runs.getResults(workload).stream().mapToDouble(SeededRunResult::seconds).average().stream())
                .map(seconds -> seconds / Runtime.getRuntime().availableProcessors())
                .max();
    }
}
