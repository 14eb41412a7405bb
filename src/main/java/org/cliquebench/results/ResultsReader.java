package org.cliquebench.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunFiles;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.ShardFiles;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Reads and merges results directories. Instances and configurations keep the order of the experiment files. */
public final class ResultsReader {
    private final boolean includeAll;
    private final Diagnostics diagnostics;
    private final Map<TaskKey, TaskBuilder> tasks = new LinkedHashMap<>();
    private final Map<SolverKey, String> solverNames = new LinkedHashMap<>();
    private final Map<SolverKey, SolverKey> completedKeys = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<RunEnvironment> environments = new LinkedHashSet<>();
    /** The stored repetitions, by experiment seed, task and solver. */
    private final Map<List<Object>, CellProgress> planned = new LinkedHashMap<>();

    private final ProvenanceCollector provenance = new ProvenanceCollector();
    private final RunBatcher batches;

    private ResultsReader(List<Path> directories, boolean includeAll, Diagnostics diagnostics) {
        this.batches = new RunBatcher(directories);
        this.includeAll = includeAll;
        this.diagnostics = diagnostics;
    }

    /**
     * Reads the runs that each directory's experiment.json plans.
     *
     * @param includeAll whether to include runs that are no longer in the plan, and those of earlier versions
     */
    public static SweepResults readResults(List<Path> directories, boolean includeAll, Diagnostics diagnostics) {
        ResultsReader reader = new ResultsReader(directories, includeAll, diagnostics);
        for (int index = 0; index < directories.size(); index++) {
            Path directory = directories.get(index);
            if (reader.readDirectory(directory, index) == 0) {
                throw new InputException(directory
                        + (Files.isDirectory(directory) ? " holds no runs (runs/*.jsonl)" : " is not a directory"));
            }
        }
        SweepResults results = reader.buildResults();
        if (results.missingRuns() > 0 && directories.size() == 1) {
            ShardFiles.listMissingShards(directories.get(0))
                    .forEach(shards -> diagnostics.warn("missing: shard " + shards));
        }
        CellProgress.describeMissingRuns(reader.planned.values()).forEach(diagnostics::warn);
        return results;
    }

    /** The progress of each cell in the plan of {@code directory}. */
    public static List<CellProgress> readProgress(Path directory, Diagnostics diagnostics) {
        ResultsReader reader = new ResultsReader(List.of(directory), false, diagnostics);
        reader.readDirectory(directory, 0);
        return List.copyOf(reader.planned.values());
    }

    /** Returns the number of runs stored in {@code directory}. */
    private long readDirectory(Path directory, int index) {
        Optional<ExperimentManifest> manifest =
                Files.isDirectory(directory) ? ExperimentManifest.readManifest(directory) : Optional.empty();
        manifest.ifPresent(this::addManifest);
        Set<TaskKey> plannedTasks = manifest.stream()
                .flatMap(plan -> plan.instances().stream())
                .map(ExperimentManifest.TaskEntry::toKey)
                .collect(toSet());
        Set<SolverKey> plannedSolvers = manifest.stream()
                .flatMap(plan -> plan.configurations().stream())
                .map(ExperimentManifest.SolverEntry::toKey)
                .collect(toSet());
        ProgramVersions versions = ProgramVersions.readVersions(directory);
        BiConsumer<RunRecord, SolverKey> batch = batches.createRunConsumer(new RunBatcher.DirectoryMetadata(
                index, versions, manifest.map(ExperimentManifest::environments).orElse(List.of())));
        AtomicLong storedCount = new AtomicLong();
        AtomicLong excludedCount = new AtomicLong();
        RunFiles.forEachRun(directory, diagnostics, run -> {
            storedCount.incrementAndGet();
            SolverKey solver = completedKeys.computeIfAbsent(run.toSolverKey(), SolverKey::withAddedParameters);
            boolean inPlan = plannedTasks.contains(run.toTaskKey())
                    && plannedSolvers.contains(solver)
                    && run.repetition() <= manifest.orElseThrow().runs();
            boolean earlier = versions.isSuperseded(solver.toProgramName(), run.resolveBuildName());
            if (inPlan && !earlier) {
                CellProgress cell = getProgress(manifest.orElseThrow(), run.toTaskKey(), solver);
                cell.attempted.set(run.repetition());
                if (run.hasSucceeded()) {
                    cell.succeeded.set(run.repetition());
                }
            }
            if (earlier && !includeAll) {
                provenance.recordEarlierVersionRun(run);
            } else if (inPlan || includeAll || manifest.isEmpty()) {
                solverNames.putIfAbsent(solver, solver.solver());
                tasks.computeIfAbsent(run.toTaskKey(), TaskBuilder::new).addRun(run, directory);
                batch.accept(run, solver);
                provenance.recordIncludedRun(run);
            } else {
                excludedCount.incrementAndGet();
            }
        });
        if (manifest.isEmpty() && storedCount.get() > 0) {
            names.add(String.valueOf(directory.toAbsolutePath().normalize().getFileName()));
            diagnostics.warn(directory + " has no experiment.json, so labels and best-known values are missing");
        }
        if (excludedCount.get() > 0) {
            diagnostics.warn(directory + " also holds " + MessageFormatter.formatCount(excludedCount.get(), "run")
                    + " that the experiment no longer asks for; 'cliquebench report --all' includes them");
        }
        return storedCount.get();
    }

    private void addManifest(ExperimentManifest manifest) {
        names.add(manifest.name());
        environments.addAll(manifest.environments());
        manifest.instances()
                .forEach(entry ->
                        tasks.computeIfAbsent(entry.toKey(), TaskBuilder::new).addManifestEntry(entry));
        for (ExperimentManifest.SolverEntry entry : manifest.configurations()) {
            SolverKey solver = entry.toKey();
            solverNames.putIfAbsent(solver, requireNonNullElse(entry.label(), entry.solver()));
            for (ExperimentManifest.TaskEntry task : manifest.instances()) {
                CellProgress cell = getProgress(manifest, task.toKey(), solver);
                cell.plannedCount = Math.max(cell.plannedCount, manifest.runs());
            }
        }
    }

    private CellProgress getProgress(ExperimentManifest manifest, TaskKey task, SolverKey solver) {
        return planned.computeIfAbsent(
                List.of(manifest.seed(), task, solver),
                key -> new CellProgress(
                        () -> formatTaskName(
                                        task,
                                        task.problem() != ProblemKind.CLIQUE,
                                        !task.weights().equals("file")) + ", " + solver.formatNonDefaults()));
    }

    private static String formatTaskName(TaskKey task, boolean includeProblem, boolean includeWeights) {
        return task.instance()
                + (includeProblem ? " " + task.problem() : "")
                + (task.problem().hasK() ? " k=" + task.k() : "")
                + (includeWeights ? " " + task.weights() : "");
    }

    private SweepResults buildResults() {
        List<TaskBuilder> present =
                tasks.values().stream().filter(TaskBuilder::hasRuns).toList();
        if (present.isEmpty()) {
            throw new InputException("none of the planned runs is stored yet");
        }
        Map<RunBatch, String> merged = batches.mergeBatches();
        Map<LabeledConfiguration, RunBatch> configurations = labelBatches(merged);
        boolean severalProblems =
                present.stream().map(task -> task.getKey().problem()).distinct().count() > 1;
        boolean severalWeights =
                present.stream().map(task -> task.getKey().weights()).distinct().count() > 1;
        List<TaskResults> built = present.stream()
                .map(task -> task.build(
                        formatTaskName(task.getKey(), severalProblems, severalWeights),
                        buildCells(task.getKey(), configurations)))
                .toList();
        long missing = planned.values().stream()
                .mapToLong(CellProgress::getRemainingCount)
                .sum();
        return new SweepResults(
                String.join(" + ", names),
                built,
                List.copyOf(configurations.keySet()),
                List.copyOf(environments),
                missing,
                provenance.listCappedSolvers(),
                provenance.listNotes(merged, batches.getTimings()));
    }

    /** Maps each configuration to its batch, in experiment order, with its variants adjacent. */
    private Map<LabeledConfiguration, RunBatch> labelBatches(Map<RunBatch, String> merged) {
        Map<SolverKey, List<RunBatch>> bySolver = new HashMap<>();
        for (RunBatch batch : merged.keySet()) {
            for (SolverKey solver :
                    batch.cells.keySet().stream().map(RunBatch.CellKey::solver).collect(toSet())) {
                bySolver.computeIfAbsent(solver, _ -> new ArrayList<>()).add(batch);
            }
        }
        solverNames.keySet().retainAll(bySolver.keySet());
        Map<LabeledConfiguration, RunBatch> configurations = new LinkedHashMap<>();
        LabeledConfiguration.assignLabels(solverNames)
                .forEach(configuration -> requireNonNull(bySolver.get(configuration.key()))
                        .forEach(batch -> configurations.put(
                                configuration.withVariant(requireNonNull(merged.get(batch))), batch)));
        return configurations;
    }

    private static Map<LabeledConfiguration, ResultCell> buildCells(
            TaskKey task, Map<LabeledConfiguration, RunBatch> configurations) {
        Map<LabeledConfiguration, ResultCell> cells = new LinkedHashMap<>();
        configurations.forEach((configuration, batch) -> Optional.ofNullable(
                        batch.cells.get(new RunBatch.CellKey(task, configuration.key())))
                .ifPresent(cell -> cells.put(configuration, cell.build(configuration))));
        return cells;
    }
}
