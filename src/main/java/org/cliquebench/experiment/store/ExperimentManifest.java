package org.cliquebench.experiment.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.cliquebench.problem.ProblemKind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The content of experiment.json: the resolved plan, and every environment that has added runs to the directory. */
public record ExperimentManifest(
        int formatVersion,
        String name,
        int runs,
        long seed,
        Limits budget,
        List<TaskEntry> instances,
        List<SolverEntry> configurations,
        List<RunEnvironment> environments) {
    public static final int FORMAT_VERSION = 1;
    public static final String FILE_NAME = "experiment.json";

    public ExperimentManifest {
        requireNonNull(name, "name");
        requireNonNull(budget, "budget");
        instances = List.copyOf(instances);
        configurations = List.copyOf(configurations);
        environments = List.copyOf(environments);
    }

    /**
     * The stored form of a task.
     *
     * @param source the path or name that loads the graph
     * @param graphFingerprint the hash of the problem's edges and weights
     * @param reading the options format, vertexWeights and encoding, if they were specified
     * @param edgeFingerprint the hash of the edges as they were read; null in older files
     */
    public record TaskEntry(
            String instance,
            ProblemKind problem,
            int k,
            String weights,
            boolean complement,
            String source,
            int vertices,
            long edges,
            String graphFingerprint,
            @Nullable KnownValue bestKnown,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            Map<String, String> reading,

            @Nullable String edgeFingerprint) {

        static TaskEntry of(PlannedTask task) {
            TaskKey key = task.key();
            return new TaskEntry(
                    key.instance(),
                    key.problem(),
                    key.k(),
                    key.weights(),
                    task.formulation().complement(),
                    task.source(),
                    task.vertexCount(),
                    task.edgeCount(),
                    task.fingerprint(),
                    task.known().orElse(null),
                    task.readOptions().toSettings(),
                    task.edgeFingerprint());
        }

        public TaskKey toKey() {
            return new TaskKey(instance, problem, k, weights);
        }
    }

    /** The stored form of a configuration. {@code defaultTimeLimitSeconds} is set if the default time limit applies. */
    public record SolverEntry(
            @Nullable String label,
            String solver,
            Map<String, Object> parameters,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            BigDecimal defaultTimeLimitSeconds) {
        public SolverKey toKey() {
            return new SolverKey(solver, parameters).withAddedParameters();
        }
    }

    public static ExperimentManifest of(Plan plan) {
        return new ExperimentManifest(
                FORMAT_VERSION,
                plan.name(),
                plan.runs(),
                plan.seed(),
                plan.limits(),
                plan.tasks().stream().map(TaskEntry::of).toList(),
                plan.configurations().stream()
                        .map(configuration -> new SolverEntry(
                                configuration.label(),
                                configuration.getKey().solver(),
                                configuration.getKey().parameters(),
                                configuration
                                                .algorithm()
                                                .usesDefaultTimeLimit(
                                                        plan.limits().toBudget(Optional.empty()))
                                        ? plan.limits().withDefaultTimeLimit().timeLimitSeconds()
                                        : null))
                        .toList(),
                List.of());
    }

    /**
     * Replaces the manifest, and applies {@code change} to the stored environments. A lock serializes the shards'
     * updates.
     */
    public void writeManifest(Path directory, UnaryOperator<List<RunEnvironment>> change) {
        try (DirectoryLock lock = DirectoryLock.acquireLockBlocking(directory, ".manifest.lock")) {
            List<RunEnvironment> updatedEnvironments = change.apply(readManifest(lock.directory())
                    .map(ExperimentManifest::environments)
                    .orElse(List.of()));
            Json.writeFile(
                    directory.resolve(FILE_NAME),
                    new ExperimentManifest(
                            formatVersion, name, runs, seed, budget, instances, configurations, updatedEnvironments));
        }
    }

    /** Reads {@link #FILE_NAME} in {@code directory}, or returns empty if it does not exist. */
    public static Optional<ExperimentManifest> readManifest(Path directory) {
        return readJsonFile(directory.resolve(FILE_NAME), ExperimentManifest.class);
    }

    /**
     * Deserializes {@code file} as {@code type}. Treats an empty file as absent, since a power failure can leave one.
     */
    static <T> Optional<T> readJsonFile(Path file, Class<T> type) {
        String text = Files.exists(file) ? InputFile.readText(file) : "";
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            JsonNode json = Json.MAPPER.readTree(text);
            requireSupportedFormatVersion(json.path("formatVersion").asInt(0), file);
            return Optional.of(requireNonNull(Json.MAPPER.treeToValue(json, type)));
        } catch (JacksonException e) {
            throw new InputException(
                    file + " is damaged, or was not written by cliquebench; remove it, and 'run' will regenerate it",
                    e);
        }
    }

    /** Lists the results directories at or under {@code root}. Those of a reproduction are at depth 2. */
    public static List<Path> findDirectories(Path root) {
        try (Stream<Path> files =
                Files.find(root, 3, (file, _) -> file.endsWith(FILE_NAME), FileVisitOption.FOLLOW_LINKS)) {
            List<Path> directories =
                    files.map(file -> file.resolveSibling("")).sorted().toList();
            if (directories.isEmpty()) {
                throw new InputException(root + " holds no " + FILE_NAME);
            }
            return directories;
        } catch (IOException e) {
            throw InputException.cannot("list", root, e);
        } catch (UncheckedIOException e) {
            throw InputException.cannot("list", root, requireNonNull(e.getCause()));
        }
    }

    static void requireSupportedFormatVersion(int formatVersion, Path file) {
        if (formatVersion > FORMAT_VERSION) {
            throw new InputException(
                    file + " has format version " + formatVersion + ", which needs a later cliquebench");
        }
    }
}
