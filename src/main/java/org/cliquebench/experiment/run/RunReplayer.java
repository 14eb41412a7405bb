package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.StopReason;

/** Replays the stored runs of one task for an audit. A run's build and times never justify a different value. */
public final class RunReplayer implements AutoCloseable {
    /** Represents no timeout, since a run without any limit would get the default time limit. */
    private static final Duration NO_TIMEOUT = Duration.ofDays(365);

    private static final int MAX_SLOWDOWN = 20;

    private final PlannedTask task;
    private final Plan plan;
    private final RunService service;

    /** The classification of a replay. */
    public enum AuditStatus {
        SAME,
        /** The replay matched the stored run until the timeout. */
        TIMED_OUT,
        DIFFERENT,
        /** Another build proved the same optimum with a different trace. */
        SAME_OPTIMUM,
        /** The replays of a plugin or an external program differ from each other, or the time limit ended one. */
        UNREPEATABLE
    }

    /** The result of one replay. {@code difference} is empty if the replay matched the stored run. */
    public record ReplayResult(AuditStatus finding, String difference) {}

    public RunReplayer(PlannedTask task, List<Algorithm> algorithms, Limits limits) {
        this.task = task;
        List<Plan.PlannedConfiguration> configurations = algorithms.stream()
                .map(algorithm -> new Plan.PlannedConfiguration(null, algorithm))
                .toList();
        this.plan = new Plan("replay", List.of(task), configurations, 1, 0, limits);
        this.service = new RunService(plan, Sweep.Options.SEQUENTIAL);
    }

    /**
     * Replays {@code run} with {@code algorithm}. {@code timeout} applies to a Java solver's successful run, which is
     * replayed with a step budget.
     */
    public ReplayResult replayRun(RunRecord run, Algorithm algorithm, Optional<Duration> timeout) {
        boolean external = algorithm instanceof ExternalProgram;
        Budget budget = run.computeRequestedBudget().toBudget(task.known());
        if (!external && run.hasSucceeded()) {
            long steps = requireNonNull(run.steps());
            Long maxSteps = requireNonNull(run.stopReason()).isClockBased()
                    ? Long.valueOf(Math.max(1, steps))
                    : budget.maxSteps();
            budget = new Budget(
                    timeout.orElseGet(() -> getDefaultTimeout(run)), maxSteps, budget.target(), budget.restart());
        }
        RunSpec spec = new RunSpec(
                algorithm, task.loadTask(), budget, run.seed(), run.budget().renumber());
        Optional<SolverResult> outcome =
                executeVerifiedRun(spec).filter(replay -> run.hasSucceeded() || !spec.isLate(replay));
        Optional<String> difference = findDifference(run, spec, outcome);
        boolean timedOut =
                outcome.filter(replay -> replay.stopReason().isClockBased()).isPresent();
        if (difference.isEmpty()) {
            return new ReplayResult(
                    timedOut && !external && run.hasSucceeded() ? AuditStatus.TIMED_OUT : AuditStatus.SAME, "");
        }
        boolean builtIn = !external
                && SolverRegistry.findSolver(run.solver())
                        .flatMap(SolverRegistry::findPluginJar)
                        .isEmpty();
        if (!builtIn
                && ((external && timedOut && run.hasSucceeded())
                        || !outcome.map(SolverResult::solution)
                                .equals(executeVerifiedRun(spec).map(SolverResult::solution)))) {
            return new ReplayResult(AuditStatus.UNREPEATABLE, difference.get());
        }
        if (new BuildFingerprints(plan).getFingerprint(algorithm.getKey()).equals(run.build())) {
            return new ReplayResult(AuditStatus.DIFFERENT, difference.get());
        }
        return outcome.filter(replay -> provesSameOptimum(run, replay)).isPresent()
                ? new ReplayResult(AuditStatus.SAME_OPTIMUM, difference.get())
                : new ReplayResult(
                        AuditStatus.DIFFERENT,
                        difference.get() + ". It names another build; if that is true, audit with that build");
    }

    @Override
    public void close() {
        service.close();
    }

    /**
     * Returns {@link #MAX_SLOWDOWN} times the time limit of {@code run}, plus 10 s. The stored step count of a
     * timed-out run has no other upper bound.
     */
    private static Duration getDefaultTimeout(RunRecord run) {
        return Optional.ofNullable(
                        run.computeEffectiveBudget().toBudget(Optional.empty()).resolveClockLimit())
                .map(limit -> limit.multipliedBy(MAX_SLOWDOWN).plusSeconds(10))
                .orElse(NO_TIMEOUT);
    }

    private static Optional<String> findDifference(RunRecord run, RunSpec spec, Optional<SolverResult> outcome) {
        if (!run.hasSucceeded()) {
            return outcome.map(replay -> "it is stored as failed, and now gives "
                    + replay.solution().value().toPlainString()
                    + " ('run --retry-failed' replaces a transient failure)");
        }
        return outcome.isEmpty() ? Optional.of("it now fails") : TraceHash.findDifference(run, spec, outcome.get());
    }

    private static boolean provesSameOptimum(RunRecord run, SolverResult replay) {
        return run.stopReason() == StopReason.OPTIMAL
                && replay.stopReason() == StopReason.OPTIMAL
                && TraceHash.hasSameJson(run.value(), replay.solution().value())
                && TraceHash.hasSameJson(run.bound(), replay.bound().orElse(null));
    }

    /** Executes {@code spec}, and returns empty if the solver fails or its solution is rejected. */
    private Optional<SolverResult> executeVerifiedRun(RunSpec spec) {
        return service.executeRun(spec)
                .findOutcome()
                .filter(outcome -> spec.findViolation(outcome, task.known()).isEmpty());
    }
}
