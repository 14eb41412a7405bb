package org.cliquebench.regression.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.build.SeededRunExecutor;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SequentialSampler;
import org.cliquebench.solver.Solver;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Measures the solvers' behaviour and solution quality, in one build or in two. */
public final class QualitySampler {

    private static final int SHORT_RUN_SEED_COUNT = 30;
    private static final int LONG_RUN_SEED_COUNT = 12;
    private static final int MAX_EXTRA_WORKLOAD_COUNT = 6;

    private final List<SolverWorkloads> solvers;
    private final Diagnostics diagnostics;

    /** The part of a snapshot that describes solution quality. */
    public record QualityResults(
            List<QualitySample> rows, List<SolverBehaviour> behaviour, List<BenchmarkSnapshot.Failure> failures) {}

    /** The time budget for each changed solver ({@code perSolver}), and for all changed solvers ({@code total}). */
    public record TimeBudget(Duration perSolver, Duration total) {
        public static final TimeBudget QUICK = new TimeBudget(Duration.ofSeconds(30), Duration.ofMinutes(1));
        public static final TimeBudget FULL = new TimeBudget(Duration.ofMinutes(2), Duration.ofMinutes(10));
    }

    public QualitySampler(List<Solver<?>> solvers, Diagnostics diagnostics) {
        this.solvers = solvers.stream().map(SolverWorkloads::new).toList();
        this.diagnostics = diagnostics;
    }

    /** Executes only the characterization runs, which detect any change of behaviour since a snapshot. */
    public List<SolverBehaviour> measureBehaviour(Build build) {
        try (SeededRunExecutor process = SeededRunExecutor.forBuild(build)) {
            RunSamples runs = new RunSamples(process::runRequests);
            solvers.forEach(solver -> runs.extendSamples(createSeedCounts(solver.listCharacterizationWorkloads(), 1)));
            return solvers.stream().map(runs::toBehaviour).toList();
        }
    }

    public QualityResults measureBuild(Build build) {
        diagnostics.reportProgress("solution quality of " + MessageFormatter.formatCount(solvers.size(), "solver"));
        try (SeededRunExecutor process = SeededRunExecutor.forBuild(build)) {
            RunSamples runs = new RunSamples(process::runRequests);
            for (SolverWorkloads solver : solvers) {
                Map<Workload, Integer> seedCounts = createStandardSeedCounts(solver);
                seedCounts.putAll(createSeedCounts(solver.listLongWorkloads(), LONG_RUN_SEED_COUNT));
                runs.extendSamples(seedCounts);
                runs.extendSamples(createSeedCounts(
                        runs.hasBounds(solver) ? solver.listProofWorkloads() : List.of(), LONG_RUN_SEED_COUNT));
            }
            return collectResults(
                    runs, runs::hasBounds, workload -> workload.parameters().isEmpty());
        }
    }

    /**
     * Executes the characterization runs in both builds, and spends {@code timeBudget} on the solvers whose traces
     * differ.
     */
    public BuildPair<QualityResults> measureBuilds(
            Build baseline, Build candidate, RegressionThresholds thresholds, TimeBudget timeBudget) {
        diagnostics.reportProgress("characterization runs of " + MessageFormatter.formatCount(solvers.size(), "solver")
                + " in both builds");
        try (SeededRunExecutor baselineRunner = SeededRunExecutor.forBuild(baseline);
                SeededRunExecutor candidateRunner = SeededRunExecutor.forBuild(candidate)) {
            return sampleBuilds(
                    new PairedRunSamples(
                            new RunSamples(baselineRunner::runRequests), new RunSamples(candidateRunner::runRequests)),
                    thresholds,
                    timeBudget);
        }
    }

    BuildPair<QualityResults> sampleBuilds(
            PairedRunSamples builds, RegressionThresholds thresholds, TimeBudget timeBudget) {
        Predicate<SolverWorkloads> givesBounds = solver ->
                builds.baseline().hasBounds(solver) || builds.candidate().hasBounds(solver);
        Map<QualitySampleFactory, List<List<Workload>>> changed = new LinkedHashMap<>();
        for (SolverWorkloads solver : solvers) {
            builds.extendSamples(
                    createSeedCounts(solver.listCharacterizationWorkloads(), 1), createStandardSeedCounts(solver));
            List<String> changedRunNames = builds.candidate()
                    .toBehaviour(solver)
                    .findChangedRuns(builds.baseline().toBehaviour(solver));
            if (!changedRunNames.isEmpty()) {
                QualitySampleFactory rows = new QualitySampleFactory(solver, givesBounds.test(solver));
                changed.put(rows, createWorkloadGroups(rows, changedRunNames));
            }
        }
        long testCount = SequentialSampler.MAX_ANALYSIS_COUNT
                * changed.entrySet().stream()
                        .mapToLong(entry -> entry.getValue().stream()
                                .flatMap(List::stream)
                                .mapToLong(workload -> entry.getKey()
                                        .createSamples(workload, List.of())
                                        .size())
                                .sum())
                        .sum();
        changed.forEach((rows, groups) -> {
            SolverWorkloads solver = rows.solver();
            Duration solverBudget =
                    Collections.min(List.of(timeBudget.perSolver, timeBudget.total.dividedBy(changed.size())));
            diagnostics.reportProgress(solver.getSolverName() + " behaves differently, and gets about "
                    + solverBudget.toSeconds() + " s of further seeds");
            builds.extendSamples(createSeedCounts(solver.listShortWorkloads(), SHORT_RUN_SEED_COUNT));
            // An invalid bound is the most severe defect, so these runs are not limited by timeBudget.
            builds.extendSamples(createSeedCounts(
                    givesBounds.test(solver) ? solver.listProofWorkloads() : List.of(), LONG_RUN_SEED_COUNT));
            new SeedSampler(builds, rows, groups, thresholds, testCount).extendSamplesWithinBudget(solverBudget);
        });
        // An exception under generated parameters is a failure only if the baseline accepted them.
        return new BuildPair<>(
                collectResults(
                        builds.baseline(),
                        givesBounds,
                        workload -> workload.parameters().isEmpty()),
                collectResults(
                        builds.candidate(),
                        givesBounds,
                        workload -> workload.parameters().isEmpty()
                                || builds.baseline().isCompleted(workload)));
    }

    /**
     * Returns the proof workloads, the ablation cases whose traces differ, and the graph families at each budget. If
     * none of these is in {@code changedRunNames}, the last group has the workloads that are.
     */
    private static List<List<Workload>> createWorkloadGroups(QualitySampleFactory rows, List<String> changedRunNames) {
        List<List<Workload>> groups = new ArrayList<>(rows.solver().groupWorkloadsByStepLimit());
        groups.addFirst(rows.solver().listAblationWorkloads().stream()
                .filter(ablation -> changedRunNames.contains(ablation.formatName()))
                .toList());
        groups.removeIf(List::isEmpty);
        if (rows.withBounds()) {
            groups.addFirst(rows.solver().listProofWorkloads());
        }
        List<Workload> changedWorkloads = rows.solver().listCharacterizationWorkloads().stream()
                .filter(workload -> changedRunNames.contains(workload.formatName()))
                .toList();
        List<Workload> ungrouped = changedWorkloads.stream()
                .filter(workload -> groups.stream().noneMatch(group -> group.contains(workload)))
                .toList();
        groups.add(ungrouped.stream()
                .filter(workload -> ungrouped.size() == changedWorkloads.size() || SolverWorkloads.isLarge(workload))
                .limit(MAX_EXTRA_WORKLOAD_COUNT)
                .toList());
        return groups;
    }

    private QualityResults collectResults(
            RunSamples runs, Predicate<SolverWorkloads> givesBounds, Predicate<Workload> mustNotFail) {
        List<QualitySample> rows = new ArrayList<>();
        for (SolverWorkloads solver : solvers) {
            QualitySampleFactory sampleFactory = new QualitySampleFactory(solver, givesBounds.test(solver));
            runs.findSampledWorkloads(solver)
                    .forEach(workload -> rows.addAll(sampleFactory.createSamples(workload, runs.getResults(workload))));
        }
        return new QualityResults(
                rows,
                solvers.stream().map(runs::toBehaviour).toList(),
                solvers.stream()
                        .flatMap(solver -> runs.findFailure(solver, mustNotFail.or(solver::isStrict)).stream())
                        .toList());
    }

    private static Map<Workload, Integer> createStandardSeedCounts(SolverWorkloads solver) {
        Map<Workload, Integer> seedCounts = createSeedCounts(solver.listCharacterizationWorkloads(), 1);
        seedCounts.putAll(createSeedCounts(solver.listShortWorkloads(), SHORT_RUN_SEED_COUNT));
        return seedCounts;
    }

    private static Map<Workload, Integer> createSeedCounts(List<Workload> workloads, int count) {
        Map<Workload, Integer> seedCounts = new LinkedHashMap<>();
        workloads.forEach(workload -> seedCounts.put(workload, count));
        return seedCounts;
    }
}
