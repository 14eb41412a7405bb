package org.cliquebench.experiment.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunStore;

/** Executes each run of a plan in two builds of its programs, consecutively, so that both have the same machine load. */
public final class AlternatingSweep {
    /** A build's plan, and the directory for its runs. */
    public record BuildPlan(Plan plan, Path directory) {}

    private AlternatingSweep() {}

    /**
     * Executes the missing runs of {@code baseline} and {@code candidate} in pairs. Their plans may differ only in the
     * directories of their programs.
     *
     * @param storedCount the number of repetitions that both directories already contain
     */
    public static void runPairs(
            BuildPlan baseline, BuildPlan candidate, int storedCount, Sweep.Options options, Sweep.Listener listener) {
        Plan plan = candidate.plan;
        int[] missing = IntStream.range(0, plan.getRunCount())
                .filter(index -> plan.getRepetition(index) > storedCount)
                .toArray();
        int[] ordered = RunOrder.shuffleRuns(plan, missing);
        // A random half of the pairs begin with the baseline, since the position in a pair may affect the time.
        int[] firstSides = IntStream.range(0, ordered.length).toArray();
        new Rng(plan.seed() + plan.runs()).shuffle(firstSides);
        try (listener;
                RunStore baselineStore = RunStore.openStore(baseline.directory);
                RunStore candidateStore = RunStore.openStore(candidate.directory);
                RunService service = new RunService(plan, options)) {
            int workerCount = service.getWorkerCount();
            List<RunStore> stores = List.of(baselineStore, candidateStore);
            List<RunRecorder> recorders = new ArrayList<>();
            for (BuildPlan side : List.of(baseline, candidate)) {
                recorders.add(new RunRecorder(side.plan, new BuildFingerprints(side.plan), workerCount));
                ExperimentManifest.of(side.plan)
                        .writeManifest(side.directory, _ -> List.of(RunEnvironment.getCurrentEnvironment(workerCount)));
            }
            if (storedCount == 0) {
                Sweep.warnIfOversubscribed(plan, workerCount, listener);
            }
            listener.onPlanned(2 * plan.getRunCount(), 2 * missing.length);
            listener.onStarted();
            service.runJobs(2 * ordered.length, jobIndex -> {
                int side = (jobIndex + firstSides[jobIndex / 2]) % 2;
                int index = ordered[jobIndex / 2];
                return Optional.of(recorders.get(side).createJob(index, run -> {
                    stores.get(side).appendRun(run);
                    listener.onRunFinished(run);
                }));
            });
        }
    }
}
