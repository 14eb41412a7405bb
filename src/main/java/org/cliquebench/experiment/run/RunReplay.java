package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.StoredRuns;
import org.cliquebench.experiment.store.TimingConditions;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.StopReason;

/**
 * Repeats a stored run with the current build, and compares the two. The replay has a step budget, so it can repeat a run
 * that reached its time limit, or a prefix of a long run.
 */
final class RunReplay {
    /** The minimum CPU time for {@link #computeSlowdown}. Shorter times are too noisy to compare. */
    private static final double MIN_TIMED_SECONDS = 0.1;

    /**
     * The minimum duration for a reliable trace. In a shorter run the timer may be late by half the run, and the trace
     * omits the improvements in that interval.
     */
    private static final double MIN_RELIABLE_SECONDS = 0.2;

    private final PlannedTask task;
    private final RunRecord run;
    private final Algorithm algorithm;
    private final long storedSteps;
    private final long replaySteps;
    private final boolean storedTimedOut;

    /** Creates the replay of {@code stored}, which for a Java solver is truncated to about {@code maxSeconds}. */
    RunReplay(StoredRuns.MatchedRun stored, Algorithm algorithm, double maxSeconds) {
        this.task = stored.task();
        this.run = stored.run();
        this.algorithm = algorithm;
        this.storedSteps = requireNonNull(run.steps());
        this.storedTimedOut = requireNonNull(run.stopReason()).isClockBased();
        long stepsInLimit = (long) ((double) storedSteps * Math.min(1, maxSeconds / run.seconds()));
        this.replaySteps = run.seconds() <= maxSeconds
                ? storedSteps
                : Math.min(
                        storedSteps,
                        Math.max(stepsInLimit, run.trace().getFirst().step() + 1));
    }

    /**
     * Returns whether {@code run} is external, or is single-threaded with a trace prefix that the same build would
     * reproduce.
     */
    boolean isComparable() {
        return algorithm instanceof ExternalProgram
                || (run.toSolverKey().countThreads() == 1
                        && (isComplete() || run.trace().getFirst().step() < countComparableSteps()));
    }

    /**
     * Returns whether {@code run} is external and used over half of its time limit, so that timing alone may change its
     * result.
     */
    boolean isTimingDependent() {
        BigDecimal limit = run.budget().selectClockLimitSeconds();
        return algorithm instanceof ExternalProgram && limit != null && 2 * run.seconds() > limit.doubleValue();
    }

    double estimateSeconds() {
        return replaySteps == storedSteps ? run.seconds() : run.seconds() * (double) replaySteps / (double) storedSteps;
    }

    RunSpec createSpec() {
        Budget budget = run.computeRequestedBudget().toBudget(task.known());
        if (algorithm instanceof JavaSolver) {
            // For a complete replay, the limits only ensure that a changed solver terminates.
            long completeSteps = run.stopReason() == StopReason.MAX_STEPS
                    ? requireNonNullElse(budget.maxSteps(), storedSteps)
                    : storedSteps + 1;
            budget = new Budget(
                    Duration.ofSeconds(30 + (long) (20 * estimateSeconds())),
                    Math.max(1, isComplete() ? completeSteps : replaySteps),
                    budget.target(),
                    budget.restart());
        }
        return new RunSpec(
                algorithm, task.loadTask(), budget, run.seed(), run.budget().renumber());
    }

    /** Describes how {@code result} differs from the stored run. */
    Optional<String> findDifference(RunSpec spec, RunResult result) {
        return result.findOutcome()
                .map(outcome -> findDifference(spec, outcome))
                .orElse(Optional.of("it now fails"))
                .map(difference -> "for repetition " + run.repetition() + " on " + run.instance() + ", " + difference);
    }

    private Optional<String> findDifference(RunSpec spec, SolverResult outcome) {
        if (algorithm instanceof JavaSolver && !isComplete()) {
            return Optional.of("its trace differs")
                    .filter(_ -> !TraceHash.hasSamePrefix(run, outcome, countComparableSteps()));
        }
        return algorithm instanceof JavaSolver && outcome.stopReason().isClockBased()
                ? Optional.of("it now times out")
                : TraceHash.findDifference(run, spec, outcome);
    }

    /** Returns the ratio of the replay's CPU time to the stored one, if the run had a time limit and equal steps. */
    OptionalDouble computeSlowdown(RunResult result) {
        Double storedSeconds = run.cpuSeconds();
        Double replaySeconds = result.cpuSeconds();
        TimingConditions timing = run.timing();
        boolean comparable = run.budget().selectClockLimitSeconds() != null
                && replaySteps == storedSteps
                && !isTimingDependent()
                && timing != null
                && timing.equals(TimingConditions.of(RunEnvironment.getCurrentEnvironment(timing.workers())));
        return comparable
                        && storedSeconds != null
                        && replaySeconds != null
                        && Math.max(storedSeconds, replaySeconds) >= MIN_TIMED_SECONDS
                ? OptionalDouble.of(replaySeconds / storedSeconds)
                : OptionalDouble.empty();
    }

    private boolean isComplete() {
        return replaySteps == storedSteps && !storedTimedOut;
    }

    /** For a partial replay, returns the step before which the stored trace is complete. */
    private long countComparableSteps() {
        long reliableSteps = run.seconds() < MIN_RELIABLE_SECONDS ? 0 : storedSteps / 2;
        return storedTimedOut
                ? Math.min(replaySteps, Math.max(requireNonNull(run.stepsToBest()), reliableSteps))
                : replaySteps;
    }
}
