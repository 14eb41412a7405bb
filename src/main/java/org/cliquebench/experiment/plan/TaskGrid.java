package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.problem.Reduction;

/** Expands instance entries into tasks, one for each graph and formulation, and validates each task against the solvers. */
public final class TaskGrid {
    private final ExperimentFile experiment;
    private final List<Plan.PlannedConfiguration> configurations;
    private final Path directory;
    private final InstanceLibrary library;
    private final List<ProblemFormulation> formulations;
    private final Limits limits;

    public TaskGrid(
            ExperimentFile experiment,
            List<Plan.PlannedConfiguration> configurations,
            Path directory,
            InstanceLibrary library) {
        this.experiment = experiment;
        this.configurations = configurations;
        this.directory = directory;
        this.library = library;
        this.formulations = experiment.listFormulations();
        this.limits = experiment.toLimits();
    }

    /**
     * Returns the tasks of {@code entries}. If {@code skipMissing} is set, omits catalogue graphs whose files have not
     * been downloaded.
     */
    public List<PlannedTask> expandInstances(List<InstanceEntry> entries, boolean skipMissing) {
        if (entries.isEmpty()) {
            throw experiment.location().createMissingKeyError("instances");
        }
        if (!skipMissing) {
            List<String> graphs = entries.stream()
                    .flatMap(entry -> entry.expandGraphs(library, directory).stream())
                    .toList();
            entries.getFirst().location().runWithErrorLocation(() -> library.requireAvailableGraphs(graphs, directory));
        }
        boolean usesWeights = experiment.weights().contains(WeightScheme.FILE);
        Map<TaskKey, PlannedTask> tasks = new LinkedHashMap<>();
        for (InstanceEntry entry : entries) {
            if (entry instanceof InstanceEntry.GraphEntry graphEntry) {
                addGraphEntry(
                        tasks, graphEntry, graphEntry.toReadOptions(directory).withUsesWeights(usesWeights));
                continue;
            }
            ReadOptions options = ReadOptions.NONE.withUsesWeights(usesWeights);
            for (String graph : entry.expandGraphs(library, directory)) {
                if (!skipMissing || !library.isUnavailable(graph)) {
                    SourceLocation location = entry.location();
                    addTasks(
                            tasks,
                            location,
                            () -> location.runWithErrorLocation(() -> library.loadInstance(graph, directory, options)),
                            Optional.empty());
                }
            }
        }
        return List.copyOf(tasks.values());
    }

    private void addGraphEntry(Map<TaskKey, PlannedTask> tasks, InstanceEntry.GraphEntry entry, ReadOptions options) {
        if (entry.bestKnown().isPresent() && formulations.size() > 1) {
            throw entry.location().createError("bestKnown is the value of one problem, but the file sweeps several");
        }
        Supplier<GraphInstance> reader = () -> {
            GraphInstance instance = entry.graph().parseText(graph -> library.loadInstance(graph, directory, options));
            return entry.name().map(instance::withName).orElse(instance);
        };
        addTasks(
                tasks,
                entry.location(),
                reader,
                entry.bestKnown().map(value -> new KnownValue(value, false, ExperimentFile.BEST_KNOWN_SOURCE)));
    }

    private void addTasks(
            Map<TaskKey, PlannedTask> tasks,
            SourceLocation location,
            Supplier<GraphInstance> reader,
            Optional<KnownValue> known) {
        TaskLoader.evictTasksToFit(0);
        GraphInstance instance = reader.get();
        for (ProblemFormulation formulation : formulations) {
            ProblemTask loaded = location.runWithErrorLocation(() -> ProblemTask.of(instance, formulation));
            loaded.describeLoopWarning().ifPresent(library.getDiagnostics()::warn);
            PlannedTask task = isStream(instance.source())
                    ? PlannedTask.of(loaded)
                    : PlannedTask.createReloadableTask(loaded, reader);
            PlannedTask duplicate = tasks.putIfAbsent(task.key(), task);
            if (duplicate != null
                    && !(duplicate.source().equals(task.source())
                            && duplicate.readOptions().equals(task.readOptions()))) {
                throw location.createError(duplicate.source() + " and " + task.source() + " are both called "
                        + task.getName() + "; rename one with {graph: PATH, name: NAME}");
            }
            known.ifPresent(value -> tasks.put(task.key(), task.withKnownValue(value)));
            checkSolvers(requireNonNull(tasks.get(task.key())));
        }
    }

    /** Checks that each configuration supports {@code task}. Called while its graph is still in memory. */
    private void checkSolvers(PlannedTask task) {
        Reduction reduction = task.loadTask().reduction();
        try {
            configurations.forEach(configuration ->
                    configuration.algorithm().checkSupported(reduction, limits.toBudget(task.known())));
        } catch (InputException e) {
            throw experiment.location().resolve("solvers").createError(task.getName() + ": " + e.getMessage());
        }
    }

    /** Returns whether {@code source} is standard input or a pipe, which can be read only once. */
    private static boolean isStream(String source) {
        File file = new File(source);
        return source.equals(InputFile.STANDARD_INPUT.toString())
                || (file.exists() && !file.isFile() && !file.isDirectory());
    }
}
