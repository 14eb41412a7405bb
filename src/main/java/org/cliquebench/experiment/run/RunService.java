package org.cliquebench.experiment.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.store.RunRecord;

/** Executes runs on worker threads, for sweeps, tuning, paired runs, replays and warm-up. */
final class RunService implements AutoCloseable {
    private final int workerCount;
    private final Duration warmUpTime;
    private final WorkerProcessPool processPool;

    /** A run, and the consumer of its result. {@code onResult} is called once, on any thread. */
    record Job(RunSpec spec, Consumer<RunResult> onResult) {}

    RunService(Plan plan, Sweep.Options options) {
        this.workerCount = options.getWorkerCount(plan);
        this.warmUpTime = options.warmUp();
        this.processPool = new WorkerProcessPool(plan, warmUpTime);
    }

    /** Creates a service with no warm-up, which runs every Java solver in this JVM. */
    RunService(int workerCount) {
        this.workerCount = workerCount;
        this.warmUpTime = Duration.ZERO;
        this.processPool = new WorkerProcessPool();
    }

    int getWorkerCount() {
        return workerCount;
    }

    RunResult executeRun(RunSpec spec) {
        CompletableFuture<RunResult> result = new CompletableFuture<>();
        runJobs(1, _ -> Optional.of(new Job(spec, result::complete)));
        return result.join();
    }

    /**
     * Executes the jobs with indexes from 0 to {@code jobCount - 1}, and skips the empty ones. Throws the first exception
     * without waiting for the active runs.
     */
    void runJobs(int jobCount, IntFunction<Optional<Job>> jobs) {
        new JobBatch(processPool, jobCount, jobs).executeJobs(workerCount);
    }

    /** Executes the runs of {@code plan} at {@code runIndexes}, and passes each verified record to {@code onRecord}. */
    void executePlannedRuns(Plan plan, BuildFingerprints builds, int[] runIndexes, Consumer<RunRecord> onRecord) {
        RunRecorder recorder = new RunRecorder(plan, builds, workerCount);
        runJobs(runIndexes.length, i -> Optional.of(recorder.createJob(runIndexes[i], onRecord)));
    }

    /**
     * Runs each in-process solver for about {@code warmUpTime}, on the first of its runs in {@code runIndexes}, so that
     * the timed runs exclude JIT compilation. {@link WorkerProcessPool} warms up the worker processes.
     */
    void warmUpSolvers(Plan plan, int[] runIndexes) {
        if (warmUpTime.isZero()) {
            return;
        }
        Map<String, List<Integer>> samples = new LinkedHashMap<>();
        for (int index : runIndexes) {
            if (plan.getAlgorithm(index) instanceof JavaSolver java && !processPool.isIsolated(java)) {
                List<Integer> sample =
                        samples.computeIfAbsent(java.configuration().getSolver().name(), _ -> new ArrayList<>());
                if (sample.size() < WorkerProcessPool.WARM_UP_RUN_COUNT) {
                    sample.add(index);
                }
            }
        }
        for (List<Integer> sample : samples.values()) {
            processPool.warmUpSolver(
                    i -> RunRecorder.createSpec(plan, sample.get(i % sample.size())), this::executeRun);
        }
    }

    @Override
    public void close() {
        processPool.close();
    }
}
