package org.cliquebench.experiment.run;

import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.run.RunService.Job;

/**
 * The jobs of one call of {@link RunService#runJobs}. The calling thread supervises the worker threads. If a solver
 * ignores its budget, its run fails and its thread is replaced.
 */
final class JobBatch {
    /**
     * A signal to a Slurm job can reach a child process before this JVM. A child's result is therefore delayed by this
     * time, and discarded if this JVM has begun to shut down by then.
     */
    private static final long RESULT_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final Thread UNREGISTERED_HOOK = new Thread(() -> {});

    private final WorkerProcessPool processPool;
    private final int jobCount;
    private final IntFunction<Optional<Job>> jobs;
    private final AtomicLong nextIndex = new AtomicLong();
    private final Map<ThreadRun, Job> activeRuns = new ConcurrentHashMap<>();
    private final Queue<DelayedResult> delayedResults = new ConcurrentLinkedQueue<>();

    /** One element for each worker thread that has ended, with its uncaught exception. */
    private final BlockingQueue<Optional<Throwable>> workerExits = new LinkedBlockingQueue<>();

    private record DelayedResult(long dueNanos, Job job, RunResult result) {}

    JobBatch(WorkerProcessPool processPool, int jobCount, IntFunction<Optional<Job>> jobs) {
        this.processPool = processPool;
        this.jobCount = jobCount;
        this.jobs = jobs;
    }

    void executeJobs(int maxWorkerCount) {
        int workerCount = Math.min(maxWorkerCount, jobCount);
        IntStream.range(0, workerCount).forEach(_ -> startWorker());
        try {
            while (workerCount > 0 || !delayedResults.isEmpty()) {
                Optional<Throwable> exit = workerExits.poll(ThreadRun.TICK.toMillis(), TimeUnit.MILLISECONDS);
                if (exit == null) {
                    activeRuns.keySet().forEach(this::checkOverrun);
                } else {
                    workerCount--;
                    exit.ifPresent(JobBatch::rethrowException);
                }
                deliverDueResults();
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the sweep was interrupted");
        } finally {
            nextIndex.set(jobCount);
        }
    }

    private void startWorker() {
        Thread.ofPlatform()
                .daemon()
                .name("worker")
                .uncaughtExceptionHandler((_, exception) -> workerExits.add(Optional.of(exception)))
                .start(this::runJobs);
    }

    private void runJobs() {
        for (long index = nextIndex.getAndIncrement(); index < jobCount; index = nextIndex.getAndIncrement()) {
            if (!jobs.apply((int) index).map(this::runJob).orElse(true)) {
                return;
            }
        }
        workerExits.add(Optional.empty());
    }

    /** Executes {@code job}, and returns false if this thread was replaced during the run. */
    private boolean runJob(Job job) {
        RunSpec spec = job.spec();
        if (spec.algorithm() instanceof JavaSolver java && !processPool.isIsolated(java)) {
            ThreadRun run = new ThreadRun(spec);
            activeRuns.put(run, job);
            RunResult result = run.runSolver(java.configuration());
            if (activeRuns.remove(run) == null) {
                return false;
            }
            job.onResult().accept(result);
            return true;
        }
        RunResult result = runInChildProcess(spec);
        // A second signal is attributed to the solver, which may have run out of memory.
        if (result.wasSignalled() && !isShuttingDown()) {
            result = runInChildProcess(spec);
        }
        if (spec.algorithm() instanceof JavaSolver && result instanceof RunResult.Success) {
            job.onResult().accept(result);
        } else {
            delayedResults.add(new DelayedResult(System.nanoTime() + RESULT_DELAY_NANOS, job, result));
        }
        return true;
    }

    private RunResult runInChildProcess(RunSpec spec) {
        return switch (spec.algorithm()) {
            case ExternalProgram program -> ExternalRun.runProgram(program, spec, (_, _) -> {});
            case JavaSolver _ -> processPool.executeRun(spec);
        };
    }

    private void checkOverrun(ThreadRun run) {
        run.detectOverrun().ifPresent(overrun -> {
            Job job = activeRuns.remove(run);
            if (job != null) {
                processPool.isolateSolver(job.spec().getSolverName());
                job.onResult().accept(run.abortRun(overrun));
                startWorker();
            }
        });
    }

    private void deliverDueResults() {
        for (DelayedResult first = delayedResults.peek();
                first != null && System.nanoTime() - first.dueNanos() >= 0;
                first = delayedResults.peek()) {
            blockIfShuttingDown();
            delayedResults.remove().job().onResult().accept(first.result());
        }
    }

    private static void rethrowException(Throwable exception) {
        blockIfShuttingDown();
        if (exception instanceof Error error) {
            throw error;
        }
        throw exception instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(exception);
    }

    /**
     * Blocks forever during JVM shutdown. The shutdown hook kills the child processes, so their results must not be
     * stored.
     */
    private static void blockIfShuttingDown() {
        while (isShuttingDown()) {
            LockSupport.park();
        }
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(UNREGISTERED_HOOK);
            return false;
        } catch (IllegalStateException _) {
            return true;
        }
    }
}
