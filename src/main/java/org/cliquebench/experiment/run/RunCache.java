package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.RunFiles;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.experiment.store.StoredRuns;
import org.cliquebench.util.Diagnostics;

/** Executes runs on demand, for a tuner that selects configurations adaptively. Stored runs are reused. */
public final class RunCache implements AutoCloseable {
    private final Plan basePlan;
    private final BuildFingerprints builds;
    private final RunService service;
    private final RunStore store;
    private final Sweep.Listener listener;
    private final Map<List<Object>, Optional<RunSummary>> summaries = new ConcurrentHashMap<>();
    private boolean warmedUp;

    /**
     * A run's value and cost. {@code secondsToBest} and {@code stepsToBest} default to the run's total seconds and
     * steps.
     */
    public record RunSummary(BigDecimal value, boolean atTarget, double secondsToBest, double stepsToBest) {
        static RunSummary of(RunRecord run) {
            BigDecimal value = requireNonNull(run.value());
            BigDecimal target = run.target();
            return new RunSummary(
                    value,
                    target != null
                            && (run.problem().isMinimisation() ? target.compareTo(value) : value.compareTo(target))
                                    >= 0,
                    requireNonNullElse(run.secondsToBest(), run.seconds()),
                    requireNonNullElse(run.stepsToBest(), requireNonNull(run.steps()))
                            .doubleValue());
        }
    }

    /** {@code basePlan} supplies the instances, the budget and the seed. */
    public RunCache(Plan basePlan, RunStore store, Sweep.Options options, Sweep.Listener listener) {
        this.basePlan = basePlan;
        this.builds = new BuildFingerprints(basePlan);
        this.service = new RunService(basePlan, options);
        this.store = store;
        this.listener = listener;
        store.repairLastLine(listener);
        BuildValidator validator = new BuildValidator(basePlan, builds, store.getDirectory(), listener);
        try {
            validator.validateBuilds(service, options, listener);
        } catch (InputException changeException) {
            service.close();
            throw changeException;
        }
        RunFiles.forEachRun(store.getDirectory(), Diagnostics.NONE, run -> {
            if (validator.areRunsValid(StoredRuns.ProgramBuild.of(run), run.hasSucceeded(), options.retryFailed())) {
                cacheRun(run);
            }
        });
    }

    /**
     * Returns the outcome of each of {@code configurations} for {@code task} and {@code repetition}, or empty for a
     * failed run.
     */
    public List<Optional<RunSummary>> getOrComputeSummaries(
            List<Plan.PlannedConfiguration> configurations, int task, int repetition) {
        Plan plan = new Plan(
                basePlan.name(), basePlan.tasks(), configurations, repetition, basePlan.seed(), basePlan.limits());
        TaskKey taskKey = basePlan.tasks().get(task).key();
        IntFunction<List<Object>> key = configurationIndex ->
                List.of(taskKey, configurations.get(configurationIndex).getKey(), repetition);
        int[] missing = IntStream.range(0, configurations.size())
                .filter(configurationIndex -> !summaries.containsKey(key.apply(configurationIndex)))
                .map(configurationIndex -> plan.getRunIndex(task, configurationIndex, repetition))
                .toArray();
        if (missing.length > 0 && !warmedUp) {
            warmedUp = true;
            Sweep.warnIfOversubscribed(plan, service.getWorkerCount(), listener);
            service.warmUpSolvers(plan, missing);
        }
        service.executePlannedRuns(plan, builds, missing, run -> {
            store.appendRun(run);
            cacheRun(run);
            listener.onRunFinished(run);
        });
        return IntStream.range(0, configurations.size())
                .mapToObj(configurationIndex -> requireNonNull(summaries.get(key.apply(configurationIndex))))
                .toList();
    }

    @Override
    public void close() {
        service.close();
    }

    private void cacheRun(RunRecord run) {
        summaries.merge(
                List.of(run.toTaskKey(), run.toSolverKey().withAddedParameters(), run.repetition()),
                Optional.of(run).filter(RunRecord::hasSucceeded).map(RunSummary::of),
                (earlier, later) -> earlier.or(() -> later));
    }
}
