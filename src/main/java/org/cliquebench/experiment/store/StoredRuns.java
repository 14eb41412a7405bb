package org.cliquebench.experiment.store;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.util.Diagnostics;

/** Matches stored runs to a plan. Throws an {@link InputException} if their budget, seed or graph differs. */
public final class StoredRuns {
    private final Plan plan;
    private final Path directory;
    private final Map<TaskKey, Integer> tasks = new HashMap<>();
    private final Map<SolverKey, Integer> configurationIndexes = new HashMap<>();
    private final Map<ProgramBuild, CompletedRuns> completedRuns = new LinkedHashMap<>();

    /** A program name, and the fingerprint {@code build} of its code. */
    public record ProgramBuild(String program, String build) {
        public static ProgramBuild of(RunRecord run) {
            return new ProgramBuild(run.toSolverKey().toProgramName(), run.resolveBuildName());
        }
    }

    /**
     * A stored run on a task of the plan. {@code configuration} is empty if the plan no longer has its configuration.
     */
    public record MatchedRun(
            RunRecord run, ProgramBuild source, PlannedTask task, Optional<Plan.PlannedConfiguration> configuration) {}

    private record CompletedRuns(BitSet succeeded, BitSet failed) {}

    public StoredRuns(Plan plan, Path directory, Diagnostics diagnostics, Consumer<MatchedRun> matches) {
        this.plan = plan;
        this.directory = directory;
        for (int task = 0; task < plan.tasks().size(); task++) {
            tasks.put(plan.tasks().get(task).key(), task);
        }
        for (int configurationIndex = 0;
                configurationIndex < plan.configurations().size();
                configurationIndex++) {
            configurationIndexes.put(
                    plan.configurations().get(configurationIndex).getKey(), configurationIndex);
        }
        RunFiles.forEachRun(directory, diagnostics, run -> matchRun(run).ifPresent(matches));
    }

    /**
     * Returns the plan indexes of the missing runs.
     *
     * @param isValid whether a build's successful (true) or failed (false) runs are valid
     */
    public int[] findMissingRuns(BiPredicate<ProgramBuild, Boolean> isValid) {
        BitSet missing = new BitSet();
        missing.set(0, plan.getRunCount());
        completedRuns.forEach((source, runs) -> {
            if (isValid.test(source, true)) {
                missing.andNot(runs.succeeded);
            }
            if (isValid.test(source, false)) {
                missing.andNot(runs.failed);
            }
        });
        return missing.stream().toArray();
    }

    private Optional<MatchedRun> matchRun(RunRecord run) {
        if (!run.computeRequestedBudget().equals(plan.limits())) {
            throw createConflictException(
                    "another budget (" + run.computeRequestedBudget() + "; now " + plan.limits() + ")");
        }
        if (run.seed() != plan.deriveSeed(run.instance(), run.repetition())) {
            throw createConflictException("another seed");
        }
        Integer task = tasks.get(run.toTaskKey());
        if (task == null) {
            return Optional.empty();
        }
        PlannedTask planned = plan.tasks().get(task);
        if (!run.graphFingerprint().equals(planned.fingerprint())) {
            throw createConflictException(
                    "another graph called " + run.instance() + " (its edges or weights have changed)");
        }
        if (!SolverKey.formatValue(run.target())
                .equals(SolverKey.formatValue(
                        plan.limits().toBudget(planned.known()).target()))) {
            throw createConflictException("another best-known value to stop at on " + run.instance()
                    + (run.target() == null ? "" : " (the instance's bestKnown: " + run.target() + " restores it)"));
        }
        SolverKey solver = run.toSolverKey();
        ProgramBuild source = new ProgramBuild(solver.toProgramName(), run.resolveBuildName());
        int configurationIndex = configurationIndexes.getOrDefault(solver, -1);
        if (configurationIndex >= 0 && run.repetition() <= plan.runs()) {
            CompletedRuns runs =
                    completedRuns.computeIfAbsent(source, key -> new CompletedRuns(new BitSet(), new BitSet()));
            (run.hasSucceeded() ? runs.succeeded : runs.failed)
                    .set(plan.getRunIndex(task, configurationIndex, run.repetition()));
        }
        return Optional.of(new MatchedRun(
                run,
                source,
                planned,
                configurationIndex < 0
                        ? Optional.empty()
                        : Optional.of(plan.configurations().get(configurationIndex))));
    }

    private InputException createConflictException(String difference) {
        return new InputException(
                directory + " holds runs made with " + difference
                        + ", which cannot be mixed with new ones. Change the experiment's name, give another --out, or remove that directory");
    }
}
