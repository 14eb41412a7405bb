package org.cliquebench.archive;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.TimingConditions;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.StopReason;
import org.jspecify.annotations.Nullable;

/** The invariants of a stored run that can be checked without its graph and without a replay. */
final class RunInvariants {
    private final ExperimentManifest manifest;
    private final ProgramVersions versions;
    private final Optional<ExperimentAudit> experiment;
    private final Set<TimingConditions> timings;
    private final Map<String, String> firstBuilds = new HashMap<>();
    private final List<String> violations = new ArrayList<>();

    RunInvariants(ExperimentManifest manifest, ProgramVersions versions, Optional<ExperimentAudit> experiment) {
        this.manifest = manifest;
        this.versions = versions;
        this.experiment = experiment;
        this.timings =
                manifest.environments().stream().map(TimingConditions::of).collect(toSet());
    }

    /** Returns the first invariant that {@code run} violates. {@code task} is the plan's entry for it. */
    Optional<String> findViolation(RunRecord run, ExperimentManifest.TaskEntry task) {
        violations.clear();
        checkPlan(run, task);
        checkProvenance(run);
        if (!run.status().equals(RunRecord.OK)) {
            boolean empty = run.value() == null && run.trace().isEmpty();
            checkInvariant(run.status().equals(RunRecord.FAILED) && empty, "its status is not ok, but it has a result");
        } else if (run.trace().stream().anyMatch(point -> point == null || point.value() == null)) {
            violations.add("its trace has a point without a value");
        } else {
            checkTrace(run);
            checkAnswer(run);
            checkInvariant(
                    isStopReasonPossible(run),
                    "its stopReason " + run.stopReason() + " contradicts its budget, steps or seconds");
        }
        return violations.stream().findFirst();
    }

    private void checkPlan(RunRecord run, ExperimentManifest.TaskEntry task) {
        Limits budget = manifest.budget();
        boolean external = run.toSolverKey().isExternal();
        boolean mayBeCapped = budget.selectClockLimitSeconds() == null && budget.maxSteps() == null && !external;
        BigDecimal target =
                budget.toBudget(Optional.ofNullable(task.bestKnown())).target();
        long seed = Plan.deriveSeed(manifest.seed(), run.instance(), run.repetition());
        String id = run.computeId(new SolverKey(run.solver(), run.parameters()));
        checkInvariant(run.seed() == seed, "its seed is not the one that the experiment gives it");
        checkInvariant(
                run.defaultTimeLimit()
                        ? mayBeCapped && run.budget().equals(budget.withDefaultTimeLimit())
                        : run.budget().equals(budget),
                "its budget is not the experiment's");
        checkInvariant(isEqual(run.target(), target), "its target is not the experiment's");
        checkInvariant(
                run.graphFingerprint().equals(task.graphFingerprint()) && run.complement() == task.complement(),
                "it was made on another graph");
        checkInvariant(run.id().equals(id), "its id is not that of its task, configuration and seed");
        checkInvariant(
                !external
                        || SolverRegistry.findSolver(run.solver())
                                .filter(SolverRegistry::isBuiltIn)
                                .isEmpty(),
                "it has a command, but the name of a built-in solver");
    }

    private void checkProvenance(RunRecord run) {
        String program = run.toSolverKey().toProgramName();
        boolean knownBuild = versions.versions().isEmpty()
                ? firstBuilds
                        .computeIfAbsent(program, _ -> run.resolveBuildName())
                        .equals(run.resolveBuildName())
                : versions.findVersion(program, run.resolveBuildName()).isPresent()
                        || (run.build() == null
                                && versions.listVersions(program).isEmpty());
        checkInvariant(knownBuild, "its build is not in " + ProgramVersions.FILE_NAME);
        checkInvariant(
                run.timing() == null ? run.build() == null : timings.contains(run.timing()),
                "its timing is not that of an environment in " + ExperimentManifest.FILE_NAME);
    }

    private void checkTrace(RunRecord run) {
        List<IncumbentUpdate> trace = run.trace();
        IncumbentUpdate last = trace.getLast();
        boolean parallel = run.toSolverKey().countThreads() > 1;
        for (int index = 1; index < trace.size(); index++) {
            IncumbentUpdate previous = trace.get(index - 1);
            IncumbentUpdate point = trace.get(index);
            // With rounded weights, only the last value is exact.
            boolean improves =
                    index == trace.size() - 1 || run.problem().compareValues(point.value(), previous.value()) >= 0;
            checkInvariant(improves && (parallel || point.step() >= previous.step()), "its trace is not monotonic");
        }
        checkInvariant(isEqual(last.value(), run.value()), "its trace does not end at its value");
        checkInvariant(
                Objects.equals(last.step(), run.stepsToBest()) && Objects.equals(last.seconds(), run.secondsToBest()),
                "its trace does not end at its stepsToBest and secondsToBest");
        checkInvariant(
                trace.getFirst().step() >= 0 && last.step() <= requireNonNull(run.steps()),
                "its trace lies outside its steps");
    }

    private void checkAnswer(RunRecord run) {
        SolverKey solver = run.toSolverKey();
        boolean external = solver.isExternal();
        long steps = requireNonNull(run.steps());
        long maxSteps = requireNonNullElse(run.budget().maxSteps(), Long.MAX_VALUE);
        boolean mayLackVertices = external
                && run.vertices().isEmpty()
                && experiment.filter(audit -> audit.requiresVertices(solver)).isEmpty();
        checkInvariant(run.error() == null, "its status is ok, but it has an error");
        checkInvariant(!run.unverified() || mayLackVertices, "it is unverified, but must have vertices");
        checkInvariant(external ? steps == 0 : steps <= maxSteps, "its steps exceed its budget");
        checkInvariant(
                external || run.build() == null || !run.hasLateAnswer(), "its secondsToBest exceed its time limit");
        BigDecimal bound = run.bound();
        if (bound != null) {
            int order = run.problem().compareValues(bound, requireNonNull(run.value()));
            checkInvariant(
                    external ? (order == 0 && run.stopReason() == StopReason.OPTIMAL) : order >= 0,
                    "its bound contradicts its value");
        }
    }

    private static boolean isStopReasonPossible(RunRecord run) {
        Limits budget = run.computeEffectiveBudget();
        SolverKey solver = run.toSolverKey();
        BigDecimal limit = budget.selectClockLimitSeconds();
        Long maxSteps = budget.maxSteps();
        // A program reports its own times, and the wall clock may end a run before its CPU limit.
        boolean reachedLimit = limit != null && (solver.isExternal() || run.seconds() >= limit.doubleValue());
        return switch (requireNonNull(run.stopReason())) {
            case COMPLETED -> true;
            case OPTIMAL -> run.bound() != null;
            case TARGET -> run.target() != null;
            case MAX_STEPS ->
                !solver.isExternal() && maxSteps != null && (maxSteps.equals(run.steps()) || solver.countThreads() > 1);
            case TIME_LIMIT -> reachedLimit || budget.cpuLimitSeconds() != null;
            case CPU_LIMIT -> reachedLimit && budget.cpuLimitSeconds() != null;
            case INTERRUPTED, OUT_OF_MEMORY -> false;
        };
    }

    private static boolean isEqual(@Nullable BigDecimal first, @Nullable BigDecimal second) {
        return first == null ? second == null : second != null && first.compareTo(second) == 0;
    }

    private void checkInvariant(boolean condition, String violation) {
        if (!condition) {
            violations.add(violation);
        }
    }
}
