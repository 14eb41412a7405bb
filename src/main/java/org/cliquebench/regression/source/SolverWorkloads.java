package org.cliquebench.regression.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;

/**
 * The workloads on which one solver is compared. Their graphs are generated, and their results are machine-independent.
 */
final class SolverWorkloads {
    /** The graph families, in descending order of sensitivity, since a slow solver's time budget may not cover all. */
    private static final List<TaskKey> FAMILIES = List.of(
            createCliqueTask("gnp-400-0.9-1", "mod200"),
            createCliqueTask("hamming10-4", "unit"),
            createCliqueTask("keller5", "mod200"),
            createCliqueTask("gnp-1000-0.9-1", "unit"),
            createCliqueTask("gnp-400-0.9-1", "unit"),
            createCliqueTask("keller5", "unit"),
            createCliqueTask("gnp-1000-0.5-1", "mod200"),
            createCliqueTask("hamming10-4", "mod200"),
            createCliqueTask("irregular-500-0.8-1", "unit"),
            createCliqueTask("MANN_a27", "mod200"));

    private static final int SENSITIVE_FAMILY_COUNT = 3;
    private static final List<String> SHORT_GRAPHS = List.of("gnp-400-0.9-1", "keller5");
    private static final List<TaskKey> PLEXES = SHORT_GRAPHS.stream()
            .flatMap(graph ->
                    Stream.of("mod200", "unit").map(weights -> new TaskKey(graph, ProblemKind.K_PLEX, 2, weights)))
            .toList();

    /**
     * Tasks that are solved to optimality in milliseconds. An invalid bound may be rare, so each seed has a different
     * graph.
     */
    private static final List<TaskKey> PROVABLE = List.of(
            createCliqueTask("gnp-100-0.9-*", "unit"),
            createCliqueTask("gnp-100-0.9-*", "mod200"),
            createCliqueTask("gnp-200-0.5-*", "mod200"),
            new TaskKey("gnp-40-0.6-*", ProblemKind.K_PLEX, 2, "mod200"));

    /** Tasks that exercise the searches for large sparse graphs. */
    private static final List<TaskKey> LARGE = List.of(
            createCliqueTask("powerlaw-20000-100000-0-1", "mod200"),
            new TaskKey("powerlaw-6000-30000-0-1", ProblemKind.INDEPENDENT_SET, 1, "mod200"));

    private static final Set<String> ENGINES = Set.of("auto", "exact");

    /**
     * {@code startMoves=0} disables the initial tabu search, so branch and bound must find the optimum itself, which
     * exposes its defects.
     */
    private static final Map<String, Map<String, String>> PROOF_PARAMETERS = Map.of("exact", Map.of("startMoves", "0"));

    private static final long MAX_PROOF_STEPS = 60_000;

    private static final StepLimits DEFAULT_STEP_LIMITS = new StepLimits(1500, 15_000, 120_000, false);
    private static final Map<String, StepLimits> STEP_LIMITS = Map.of(
            "gem", new StepLimits(500, 20_000, 3_000_000, true),
            "wt-hss", new StepLimits(500, 8000, 200_000, true),
            "hga", new StepLimits(500, 3000, 200_000, false),
            "hgamc", new StepLimits(150, 1500, 200_000, true),
            "grasp", new StepLimits(3, 50, 20_000, true),
            "els", new StepLimits(20, 500, 200_000, false),
            "replicator", new StepLimits(50, 300, 50_000, true),
            "exact", new StepLimits(1500, 8000, 30_000, true));

    private final Solver<?> solver;
    private final StepLimits stepLimits;

    /**
     * The step limits that stop a search in its initial phase ({@code early}), at about half of its steps
     * ({@code midway}), and after it would terminate by itself ({@code max}).
     *
     * @param slow whether runs to {@code max} take too long to include in every snapshot
     */
    private record StepLimits(long early, long midway, long max, boolean slow) {}

    SolverWorkloads(Solver<?> solver) {
        this.solver = solver;
        this.stepLimits = STEP_LIMITS.getOrDefault(
                solver.name(),
                SolverRegistry.isBuiltIn(solver)
                        ? DEFAULT_STEP_LIMITS
                        : new StepLimits(DEFAULT_STEP_LIMITS.early, DEFAULT_STEP_LIMITS.midway, 1_000_000, true));
    }

    String getSolverName() {
        return solver.name();
    }

    /** Returns the characterization workloads, longest first. One run of each detects a change of behaviour. */
    List<Workload> listCharacterizationWorkloads() {
        List<Workload> workloads = new ArrayList<>();
        FAMILIES.stream()
                .limit(stepLimits.slow ? 1 : SENSITIVE_FAMILY_COUNT)
                .map(this::createCompleteWorkload)
                .forEach(workloads::add);
        workloads.add(createCompleteWorkload(createCliqueTask("gnp-100-0.5-1", "unit")));
        streamFamilies().map(this::createMediumWorkload).forEach(workloads::add);
        for (Map<String, String> variant : ParameterVariants.of(solver)) {
            Stream.of(createCliqueTask("gnp-300-0.9-1", "unit"), createCliqueTask("gnp-300-0.9-1", "mod200"))
                    .forEach(task -> workloads.add(new Workload(
                            getSolverName(),
                            variant,
                            task,
                            Math.min(stepLimits.max / 3, 2 * DEFAULT_STEP_LIMITS.midway),
                            false)));
        }
        workloads.addAll(listProofWorkloads());
        workloads.addAll(listAblationWorkloads());
        LARGE.stream()
                .filter(task -> ENGINES.contains(getSolverName()))
                .map(this::createCompleteWorkload)
                .forEach(workloads::add);
        return workloads;
    }

    static boolean isLarge(Workload workload) {
        return LARGE.contains(workload.task());
    }

    /** Returns the workloads that every snapshot has. */
    List<Workload> listShortWorkloads() {
        return streamFamilies()
                .filter(task -> SHORT_GRAPHS.contains(task.instance()))
                .map(this::createShortWorkload)
                .toList();
    }

    /** Returns the additional workloads of a snapshot with no baseline, whose samples cannot be extended later. */
    List<Workload> listLongWorkloads() {
        return FAMILIES.stream()
                .limit(SENSITIVE_FAMILY_COUNT)
                .map(task -> stepLimits.slow ? createMediumWorkload(task) : createCompleteWorkload(task))
                .toList();
    }

    /** Returns the workloads that check the bounds that {@link #solver} reports. */
    List<Workload> listProofWorkloads() {
        return PROVABLE.stream()
                .filter(this::supportsTask)
                .map(task -> new Workload(
                        getSolverName(),
                        PROOF_PARAMETERS.getOrDefault(getSolverName(), Map.of()),
                        task,
                        Math.min(stepLimits.max, MAX_PROOF_STEPS),
                        false))
                .toList();
    }

    /** Returns the workloads of the engine's ablation cases. */
    List<Workload> listAblationWorkloads() {
        return AblationCases.ALL.stream()
                .filter(ablation -> ENGINES.contains(getSolverName()))
                .map(ablation -> ablation.toWorkload(getSolverName()))
                .toList();
    }

    /**
     * Whether {@code workload} is a proof or an ablation case. Its step count is then compared too, and any exception
     * is a failure.
     */
    boolean isStrict(Workload workload) {
        return listProofWorkloads().contains(workload)
                || listAblationWorkloads().contains(workload);
    }

    /** Returns every graph family at each step limit, in ascending order of the limit. */
    List<List<Workload>> groupWorkloadsByStepLimit() {
        return List.of(
                streamFamilies().map(this::createShortWorkload).toList(),
                streamFamilies().map(this::createMediumWorkload).toList(),
                streamFamilies().map(this::createCompleteWorkload).toList());
    }

    private Stream<TaskKey> streamFamilies() {
        return Stream.concat(FAMILIES.stream(), PLEXES.stream()).filter(this::supportsTask);
    }

    private boolean supportsTask(TaskKey task) {
        return task.k() == 1 || solver.takesPlexes();
    }

    private Workload createShortWorkload(TaskKey task) {
        return new Workload(getSolverName(), Map.of(), task, stepLimits.early, true);
    }

    private Workload createMediumWorkload(TaskKey task) {
        return new Workload(getSolverName(), Map.of(), task, stepLimits.midway, true);
    }

    private Workload createCompleteWorkload(TaskKey task) {
        return new Workload(
                getSolverName(),
                Map.of(),
                task,
                solver.endless() ? Math.min(stepLimits.max, DEFAULT_STEP_LIMITS.max) : stepLimits.max,
                false);
    }

    private static TaskKey createCliqueTask(String graph, String weights) {
        return new TaskKey(graph, ProblemKind.CLIQUE, 1, weights);
    }
}
