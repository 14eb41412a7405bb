package org.cliquebench.paper.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.catalog.ProvenBound;
import org.cliquebench.paper.file.CellSelector;
import org.cliquebench.paper.file.Study;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.SuccessfulRun;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.StopReason;

/** Proven bounds on a study's problems in addition to the catalogue's, either recorded or from an exact search. */
public record ProvenBounds(Map<TaskKey, ProvenBound> bounds) {
    public static final ProvenBounds NONE = new ProvenBounds(Map.of());

    /** The suffix of the plan name and directory name of an exact search. */
    static final String SUFFIX = "-optima";

    static ProvenBounds loadRecordedBounds(Plan plan) {
        Map<TaskKey, ProvenBound> bounds = new HashMap<>();
        for (PlannedTask task : plan.tasks()) {
            if (task.key().problem() == ProblemKind.CLIQUE) {
                ProvenBound.findRecordedBound(task.getName(), task.key().weights(), task.fingerprint())
                        .ifPresent(bound -> bounds.put(task.key(), bound));
            }
        }
        return new ProvenBounds(bounds);
    }

    /**
     * Plans the exact search that {@code study} requests. Its result is independent of the seed, so all seeds share it.
     */
    static Optional<Plan> planExactSearch(Study study, Plan plan, boolean quick) {
        Optional<CellSelector> filter = study.optima().of();
        filter.ifPresent(selector -> selector.checkMatchCount(plan, Integer.MAX_VALUE));
        List<PlannedTask> tasks = plan.tasks().stream()
                .filter(task -> filter.map(selector -> selector.matches(CellSelector.listAttributes(
                                task.key(), plan.configurations().get(0).getKey())))
                        .orElse(true))
                .toList();
        return study.optima()
                .findStepBudget(quick)
                .filter(steps -> !tasks.isEmpty())
                .map(steps -> new Plan(
                        plan.name() + SUFFIX,
                        tasks,
                        List.of(new Plan.PlannedConfiguration(
                                Configuration.of(SolverRegistry.getSolver("exact"), Map.of()))),
                        1,
                        plan.seed(),
                        new Limits(null, steps, false, false, false)));
    }

    public static boolean isExactSearch(Plan plan) {
        return plan.name().endsWith(SUFFIX);
    }

    public static ProvenBounds fromSearchResults(SweepResults search) {
        Map<TaskKey, ProvenBound> bounds = new HashMap<>();
        for (TaskResults task : search.listMeasuredTasks()) {
            SuccessfulRun run = task.findBestCell().runs().get(0);
            boolean optimal = run.stopReason() == StopReason.OPTIMAL;
            Optional.ofNullable(optimal ? run.value() : run.bound())
                    .ifPresent(bound -> bounds.put(task.getKey(), new ProvenBound(bound, optimal, "the exact solver")));
        }
        return new ProvenBounds(bounds);
    }

    Optional<ProvenBound> findBound(PlannedTask task) {
        return Optional.ofNullable(bounds.get(task.key()));
    }

    /**
     * Returns {@code task} with its proven optimum as the known value, which {@code stopAtBestKnown} uses as the
     * target.
     */
    PlannedTask applyOptimum(PlannedTask task) {
        return findBound(task)
                .flatMap(ProvenBound::toOptimum)
                .map(task::withKnownValue)
                .orElse(task);
    }
}
