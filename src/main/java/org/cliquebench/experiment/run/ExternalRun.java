package org.cliquebench.experiment.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.run.RunResult.Cause;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.problem.Reduction;
import org.cliquebench.process.ChildProcess;
import org.cliquebench.process.ProcessClock;
import org.cliquebench.solver.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One run of an external program. At the time limit or the target it receives SIGTERM, and SIGKILL after a grace
 * period.
 */
final class ExternalRun {
    private static final Pattern IGNORED_SIGNALS = Pattern.compile("SigIgn:\\s*\\p{XDigit}*(\\p{XDigit}{4})");
    private static final int SIGTERM = 15;
    /** The minimum polling interval. The interval keeps the error of a line's timestamp within 1 ms or 1%. */
    private static final double MIN_POLL_SECONDS = 0.001;

    private static final double MAX_POLL_SECONDS = 0.02;

    private static final double CPU_TICK = 1.0 / ProcessClock.TICKS_PER_SECOND;
    private static final double NO_DEADLINE = Double.POSITIVE_INFINITY;

    /** The timeout for output after the program exits, since a child such as tee may still be forwarding it. */
    private static final double OUTPUT_FORWARDING_SECONDS = 0.1;
    /**
     * The timeout for the end of the output. Killing the processes closes the pipe, so it expires only if a process
     * outside the tree holds it open.
     */
    private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(2);

    private final ExternalProgram program;
    private final Budget budget;
    private final ProgramProcess process;
    private final TimestampedOutput transcript;
    private final TargetWatcher targetWatcher;
    private final long start = System.nanoTime();
    /** Null if the budget has no CPU limit, in which case the run's times are wall-clock times. */
    private final @Nullable ProcessClock cpuClock;

    private double observedCpuSeconds;
    /** The last result of {@link #sampleRunSeconds}. */
    private double lastSampleSeconds;

    /**
     * The exit status of the program.
     *
     * @param signalSeconds the time of SIGTERM, if it was sent
     * @param honouredSigterm whether the program exited within the grace period, and did not ignore SIGTERM
     * @param exitCode empty if the program was killed
     */
    record ExitStatus(double seconds, OptionalDouble signalSeconds, boolean honouredSigterm, OptionalInt exitCode) {
        boolean hasFailed() {
            return signalSeconds.isEmpty() && exitCode.orElseThrow() != 0;
        }

        boolean wasKilled() {
            return signalSeconds.isPresent()
                    && (exitCode.isEmpty() || Cause.ofExitCode(exitCode.getAsInt()) == Cause.SIGNALLED);
        }
    }

    private ExternalRun(
            ExternalProgram program,
            Budget budget,
            ProgramProcess process,
            TimestampedOutput transcript,
            TargetWatcher targetWatcher) {
        this.program = program;
        this.budget = budget;
        this.process = process;
        this.transcript = transcript;
        this.targetWatcher = targetWatcher;
        this.cpuClock = budget.cpuLimit() == null ? null : ProcessClock.of(process.getRoot());
    }

    /**
     * Runs {@code program} under {@code spec}, and passes the expanded command and the parsed output to
     * {@code outputObserver}.
     */
    static RunResult runProgram(
            ExternalProgram program, RunSpec spec, BiConsumer<List<String>, ProgramOutputParser> outputObserver) {
        Reduction reduction = spec.createReduction();
        try (TemporaryDirectory inputDirectory = ChildProcess.createTemporaryDirectory();
                TemporaryDirectory outputDirectory = ChildProcess.createTemporaryDirectory()) {
            Budget budget = spec.budget();
            List<String> command = program.prepareCommand(reduction, budget, spec.seed(), inputDirectory.path());
            TimestampedOutput transcript = new TimestampedOutput(Files.createFile(outputDirectory.resolve("output")));
            ExternalRun run;
            ExitStatus exitStatus;
            try (TargetWatcher targetWatcher = new TargetWatcher(transcript);
                    ProgramProcess process = ProgramProcess.startProgram(program.getWorkingDirectory(), command)) {
                run = new ExternalRun(program, budget, process, transcript, targetWatcher);
                transcript.startCopyThread(process.getOutput());
                if (budget.target() != null) {
                    targetWatcher.startWatcherThread(
                            text -> new ProgramOutputParser(program, reduction, budget, text).reachesTarget());
                }
                exitStatus = run.superviseProcess();
            }
            transcript.waitForEndOfOutput(DRAIN_TIMEOUT.toNanos());
            transcript.recordTimestamp(() -> run.lastSampleSeconds);
            ProgramOutputParser answers =
                    new ProgramOutputParser(program, reduction, budget, transcript.readText(exitStatus.wasKilled()));
            outputObserver.accept(command, answers);
            return run.createResult(answers, exitStatus);
        } catch (IOException e) {
            // This occurs if a signal to the Slurm job reaches the child before it has its own process group.
            return new RunResult.Failure(Cause.SIGNALLED, "it could not be run: " + e.getMessage(), 0, null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private ExitStatus superviseProcess() throws IOException, InterruptedException {
        double limit = toSeconds(budget.resolveWallLimit());
        double signalDelay = toSeconds(program.getSignalDelay());
        double deadline = limit + signalDelay;
        double cpuDeadline = toSeconds(budget.cpuLimit()) + signalDelay;
        BooleanSupplier exitedOrAtTarget =
                () -> process.hasExited() || (targetWatcher.isTargetReached() && !budget.isLate(lastSampleSeconds));
        boolean beforeLimit = pollUntil(exitedOrAtTarget, limit - MIN_POLL_SECONDS, cpuDeadline);
        double signalTime = beforeLimit ? getElapsedSeconds() + toSeconds(program.getSignalDelayAtTarget()) : deadline;
        if (pollUntil(process::hasExited, Math.min(signalTime, deadline), cpuDeadline)) {
            ExitStatus exitStatus = new ExitStatus(
                    lastSampleSeconds, OptionalDouble.empty(), true, OptionalInt.of(process.getExitCode()));
            waitForForwardedOutput(deadline, cpuDeadline);
            return exitStatus;
        }
        return terminateProcess();
    }

    private void waitForForwardedOutput(double deadline, double cpuDeadline) throws InterruptedException {
        double end = Math.min(deadline, getElapsedSeconds() + OUTPUT_FORWARDING_SECONDS);
        while (getElapsedSeconds() < end
                && observedCpuSeconds < cpuDeadline
                && !transcript.waitForEndOfOutput((long) (1e9 * MIN_POLL_SECONDS))) {
            transcript.recordTimestamp(this::sampleRunSeconds);
        }
    }

    private ExitStatus terminateProcess() throws IOException, InterruptedException {
        List<ProcessHandle> descendants =
                process.getRoot().descendants().filter(ExternalRun::isRunning).toList();
        boolean handlesSigterm = descendants.stream().noneMatch(ExternalRun::ignoresSigterm);
        recordCpuTime(descendants);
        transcript.recordTimestamp(this::sampleRunSeconds);
        double signalSeconds = lastSampleSeconds;
        process.sendSigterm(descendants);
        if (cpuClock != null) {
            // Output after SIGTERM must have a timestamp above signalSeconds, even within one CPU_TICK.
            observedCpuSeconds += CPU_TICK / 2;
        }
        // A wrapper script exits immediately, and its child prints the answer.
        boolean ended = pollUntil(
                () -> process.hasExited() && descendants.stream().noneMatch(ExternalRun::isRunning),
                getElapsedSeconds() + toSeconds(program.getKillDelay()),
                NO_DEADLINE);
        recordCpuTime(descendants);
        return new ExitStatus(
                sampleRunSeconds(),
                OptionalDouble.of(signalSeconds),
                handlesSigterm && ended,
                ended ? OptionalInt.of(process.getExitCode()) : OptionalInt.empty());
    }

    /**
     * Timestamps the output until {@code condition} holds or {@code deadline} or {@code cpuDeadline} expires. Returns
     * the last value of {@code condition}.
     */
    private boolean pollUntil(BooleanSupplier condition, double deadline, double cpuDeadline)
            throws InterruptedException {
        while (true) {
            boolean satisfied = condition.getAsBoolean();
            transcript.recordTimestamp(this::sampleRunSeconds);
            double elapsedSeconds = getElapsedSeconds();
            if (satisfied || elapsedSeconds >= deadline || observedCpuSeconds >= cpuDeadline) {
                return satisfied;
            }
            double interval =
                    cpuClock == null ? Math.clamp(elapsedSeconds / 100, MIN_POLL_SECONDS, MAX_POLL_SECONDS) : CPU_TICK;
            long pollNanos = (long) (1e9 * Math.min(deadline - elapsedSeconds, interval));
            if (process.hasExited()) {
                LockSupport.parkNanos(pollNanos);
            } else {
                process.waitForExit(pollNanos);
            }
        }
    }

    /** Returns false if {@code descendant} has exited, even if it is not yet reaped, since a zombie has no command. */
    private static boolean isRunning(ProcessHandle descendant) {
        return descendant.info().command().isPresent();
    }

    private RunResult createResult(ProgramOutputParser answers, ExitStatus exitStatus) {
        Cause cause = exitStatus.signalSeconds().isPresent()
                ? Cause.ERROR
                : process.wasSignalled()
                        ? Cause.SIGNALLED
                        : Cause.ofExitCode(exitStatus.exitCode().orElseThrow());
        Double cpuSeconds = ChildProcess.HAS_SHELL ? Math.max(process.getReapedCpuSeconds(), observedCpuSeconds) : null;
        try {
            return new RunResult.Success(answers.parseOutcome(exitStatus), cpuSeconds, 0, cause == Cause.SIGNALLED);
        } catch (InputException e) {
            return new RunResult.Failure(
                    cause, e.getMessage() + answers.formatOutputTail(), exitStatus.seconds(), cpuSeconds);
        }
    }

    /**
     * Raises {@code observedCpuSeconds} to the CPU time of {@code descendants}. The shell's {@code times} covers only
     * reaped processes, and a signal can orphan the solver's process.
     */
    private void recordCpuTime(List<ProcessHandle> descendants) {
        observedCpuSeconds = Math.max(
                observedCpuSeconds,
                descendants.stream()
                        .flatMap(descendant -> descendant.info().totalCpuDuration().stream())
                        .mapToDouble(ExternalRun::toSeconds)
                        .sum());
    }

    /**
     * Returns the CPU time under a CPU limit, which is at least half of {@link #CPU_TICK}, or else the wall-clock time.
     */
    private double sampleRunSeconds() {
        if (cpuClock != null) {
            observedCpuSeconds = Math.max(
                    Math.max(observedCpuSeconds, CPU_TICK / 2),
                    Math.max(cpuClock.sampleSeconds(), process.getReapedCpuSeconds()));
        }
        lastSampleSeconds = cpuClock == null ? getElapsedSeconds() : observedCpuSeconds;
        return lastSampleSeconds;
    }

    private double getElapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private static boolean ignoresSigterm(ProcessHandle process) {
        try {
            Matcher mask = IGNORED_SIGNALS.matcher(
                    Files.readString(Path.of("/proc/" + process.pid() + "/status"), ISO_8859_1));
            return mask.find() && (Integer.parseInt(mask.group(1), 16) >> (SIGTERM - 1) & 1) == 1;
        } catch (IOException endedOrNotLinux) {
            return false;
        }
    }

    private static double toSeconds(@Nullable Duration duration) {
        return duration == null ? NO_DEADLINE : duration.toNanos() / 1e9;
    }
}
