package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.process.CpuTime;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SearchHandle;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.HeapLimit;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** A run on a thread of this JVM, which a supervisor thread monitors. */
final class ThreadRun {
    static final Duration TICK = Duration.ofMillis(50);

    private static final double MIN_STOP_TIMEOUT_SECONDS = 1;
    /**
     * The stop timeout without a time limit. It exceeds {@link #MIN_STOP_TIMEOUT_SECONDS}, since it is the only
     * clock-dependent part of such a run.
     */
    private static final double UNTIMED_STOP_TIMEOUT_SECONDS = 5;

    private static final double STEP_TIMEOUT_SECONDS = 60;
    /** The slowest built-in initialization is quadratic in the vertex count, at about five times this rate. */
    private static final double VERTEX_PAIRS_PER_SECOND = 1e7;

    private static volatile boolean jvmExclusive;

    private final RunSpec spec;
    private final Thread thread = Thread.currentThread();
    private volatile @Nullable SearchHandle search;
    private long startNanos;
    private long startCpuNanos;

    /**
     * The time since the stop request, counted in {@link #TICK}s so that a JVM pause is not attributed to the solver.
     */
    private long ticksSinceStop;

    private long ticksSinceStep;
    private long observedSteps;

    ThreadRun(RunSpec spec) {
        this.spec = spec;
    }

    /**
     * Declares that this JVM executes one run at a time, so that all its threads and children are charged to that run.
     */
    static void markJvmExclusive() {
        jvmExclusive = true;
    }

    /**
     * Runs {@code configuration} on this thread, and converts any exception of the solver to a
     * {@link RunResult.Failure}.
     */
    RunResult runSolver(Configuration<?> configuration) {
        startClocks();
        String error;
        try {
            SolverResult outcome = SolverRunner.runSolver(
                    spec.createReduction(), configuration, spec.budget(), spec.seed(), started -> {
                        startClocks();
                        if (jvmExclusive
                                && SolverRegistry.findPluginJar(configuration.getSolver())
                                        .isPresent()) {
                            started.includeJvmCpuTime();
                        }
                        search = started;
                    });
            double cpuSeconds = spec.budget().cpuLimit() == null
                    ? computeCpuSeconds(CpuTime.getCurrentThreadNanos())
                    : outcome.seconds();
            return new RunResult.Success(
                    outcome, cpuSeconds, requireNonNull(search).drawRandomLong(), false);
        } catch (InputException e) {
            error = String.valueOf(e.getMessage());
        } catch (OutOfMemoryError e) {
            error = "out of memory. " + HeapLimit.formatHeapAdvice();
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            error = e + formatTopFrame(e.getStackTrace());
        }
        return new RunResult.Failure(
                RunResult.Cause.ERROR, error, getRunSeconds(), computeCpuSeconds(CpuTime.getCurrentThreadNanos()));
    }

    /** Must be called once per {@link #TICK}. Returns a description if the solver has overrun its budget. */
    Optional<String> detectOverrun() {
        SearchHandle running = search;
        if (running == null) {
            return Optional.empty();
        }
        ticksSinceStop += running.isStopped() ? 1 : 0;
        ticksSinceStep = running.getStepCount() == observedSteps ? ticksSinceStep + 1 : 0;
        observedSteps = running.getStepCount();
        double vertexCount = Math.min(
                BitMatrix.MAX_VERTICES, spec.task().getProblem().graph().vertexCount());
        double initializationSeconds = vertexCount * vertexCount / VERTEX_PAIRS_PER_SECOND;
        double stopTimeoutSeconds = spec.getWallLimit()
                .map(limit -> MIN_STOP_TIMEOUT_SECONDS + limit.toNanos() / 1e10)
                .orElse(UNTIMED_STOP_TIMEOUT_SECONDS + initializationSeconds);
        // A run that reached its target early may still use the rest of its time.
        if (toSeconds(ticksSinceStop) > stopTimeoutSeconds
                && spec.getWallLimit()
                        .filter(limit -> getElapsedSeconds() < stopTimeoutSeconds + limit.toNanos() / 1e9)
                        .isEmpty()) {
            return Optional.of("it continued for " + NumberFormatter.formatSignificantDigits(toSeconds(ticksSinceStop))
                    + " s after it was told to stop");
        }
        boolean onlySteps = spec.getWallLimit().isEmpty() && spec.budget().maxSteps() != null;
        return onlySteps && toSeconds(ticksSinceStep) > STEP_TIMEOUT_SECONDS + initializationSeconds
                ? Optional.of(
                        "it asked for no step in " + NumberFormatter.formatSignificantDigits(toSeconds(ticksSinceStep))
                                + " s (a timeLimit allows longer steps)")
                : Optional.empty();
    }

    /** Interrupts the solver's threads, and returns a failure with the description {@code overrun}. */
    RunResult abortRun(String overrun) {
        SearchHandle running = requireNonNull(search);
        List<Thread> threads = Stream.concat(Stream.of(thread), running.getHelperThreads().stream())
                .toList();
        RunResult failure = new RunResult.Failure(
                RunResult.Cause.OVERRAN,
                spec.getSolverName() + " ignored its budget: " + overrun
                        + formatTopFrame(threads.get(threads.size() - 1).getStackTrace()),
                getRunSeconds(),
                computeCpuSeconds(
                        threads.stream().mapToLong(CpuTime::getThreadCpuNanos).sum()));
        running.interruptSearch();
        threads.forEach(ThreadRun::interruptThread);
        return failure;
    }

    /** Interrupts {@code solverThread} and ignores any resulting exception, since the run has already failed. */
    private static void interruptThread(Thread solverThread) {
        solverThread.setUncaughtExceptionHandler((_, _) -> {});
        solverThread.interrupt();
    }

    private void startClocks() {
        startNanos = System.nanoTime();
        startCpuNanos = CpuTime.getCurrentThreadNanos();
    }

    private double getElapsedSeconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** Returns the CPU time under a CPU limit, or else the wall-clock time. */
    private double getRunSeconds() {
        SearchHandle running = search;
        return running == null ? getElapsedSeconds() : running.getElapsedSeconds();
    }

    private double computeCpuSeconds(long threadNanos) {
        SearchHandle running = search;
        if (running != null && spec.budget().cpuLimit() != null) {
            return running.getElapsedSeconds();
        }
        return Math.max(0, threadNanos - startCpuNanos + (running == null ? 0 : running.getHelperCpuNanos())) / 1e9;
    }

    private static double toSeconds(long ticks) {
        return (double) ticks * (double) TICK.toMillis() / 1e3;
    }

    private static String formatTopFrame(StackTraceElement[] frames) {
        return frames.length == 0 ? "" : " at " + frames[0];
    }
}
