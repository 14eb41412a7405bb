package org.cliquebench.archive;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.instance.GraphInstance;

/** Assigns each graph file of a plan its path in an archive. */
final class PackedGraphs {
    static final String DIRECTORY = "graphs";

    private final boolean includeFiles;
    private final Function<Path, Optional<String>> archivePathResolver;
    /** Maps each source in the original experiment.json to its path in the archive. */
    private final Map<String, String> archivePaths = new HashMap<>();

    private final Map<String, String> redactedSources = new HashMap<>();
    private final Map<String, Path> filesBySource = new TreeMap<>();
    private final Map<TaskKey, Function<Object, Object>> vertexIndexes = new HashMap<>();

    PackedGraphs(boolean includeFiles, Function<Path, Optional<String>> archivePathResolver) {
        this.includeFiles = includeFiles;
        this.archivePathResolver = archivePathResolver;
    }

    void addGraph(ExperimentManifest.TaskEntry entry, GraphResolver sources, Consumer<String> omissions) {
        Optional<GraphResolver.ResolvedGraph> found = sources.findGraph(entry);
        if (found.isPresent() && found.get().task().isEmpty()) {
            throw new InputException(entry.source() + " has changed since the runs on " + entry.instance()
                    + " were made; restore it, or run the experiment into another directory");
        }
        Map<String, Path> files = found.map(GraphResolver.ResolvedGraph::files).orElse(Map.of());
        assignPath(entry.source(), entry.source().equals(entry.instance()), files, sources);
        Optional.ofNullable(requireNonNullElse(entry.reading(), Map.<String, String>of())
                        .get(GraphResolver.VERTEX_WEIGHTS_KEY))
                .ifPresent(weights -> assignPath(weights, false, files, sources));
        if (found.isEmpty() || (!includeFiles && !files.isEmpty())) {
            omissions.accept("The graph " + entry.instance() + (found.isPresent() ? " is left out" : " was not found")
                    + ", so an audit needs its directory as --instances DIR");
        }
        if (!includeFiles) {
            vertexIndexes.put(
                    entry.toKey(),
                    found.flatMap(GraphResolver.ResolvedGraph::task)
                            .map(task -> indexByName(task.loadTask().instance()))
                            .orElse(vertex -> requireIndex(vertex, entry)));
        }
    }

    /** Returns {@code source} as the archive stores it: an instance name, or a path from the archive's root. */
    String redactSource(String source) {
        return redactedSources.getOrDefault(source, source);
    }

    /**
     * Returns {@code source} as a path relative to the packed experiment file's directory, or as a name that
     * {@code --instances} resolves.
     */
    String getPathFromExperiment(String source) {
        String redacted = redactSource(source);
        return redacted.equals(archivePaths.get(source)) ? "../" + redacted : redacted;
    }

    /** The value of {@code graphs} in archive.json. */
    Map<String, String> getCopies() {
        Map<String, String> copies = new TreeMap<>();
        getPackedSources().forEach(source -> copies.put(redactSource(source), archivePaths.get(source)));
        return copies;
    }

    /** Returns the graph files, keyed by their paths in the archive. */
    Map<String, Path> getPackedFiles() {
        Map<String, Path> files = new TreeMap<>();
        getPackedSources().forEach(source -> files.put(archivePaths.get(source), filesBySource.get(source)));
        return files;
    }

    boolean isOmitted(Path file) {
        return !includeFiles
                && filesBySource.values().stream()
                        .map(ArchiveFiles::resolveLinks)
                        .anyMatch(ArchiveFiles.resolveLinks(file)::equals);
    }

    /**
     * Returns the vertices of {@code run}. If {@link #includeFiles} is false, returns their indexes, or empty if the
     * run's instance is not in the plan.
     */
    Optional<List<Object>> redactVertices(RunRecord run) {
        return includeFiles
                ? Optional.of(run.vertices())
                : Optional.ofNullable(vertexIndexes.get(run.toTaskKey()))
                        .map(index -> run.hasSucceeded()
                                ? run.vertices().stream().map(index).toList()
                                : List.of());
    }

    private Collection<String> getPackedSources() {
        return includeFiles ? filesBySource.keySet() : List.of();
    }

    private void assignPath(String source, boolean isInstanceName, Map<String, Path> files, GraphResolver sources) {
        Optional<Path> found = Optional.ofNullable(files.get(source))
                .map(file -> file.toAbsolutePath().normalize());
        String fileName = FilenameUtils.getName(source);
        boolean byPath = !fileName.equals(source)
                || (!isInstanceName
                        && found.filter(file -> file.endsWith(fileName)).isPresent());
        if (archivePaths.containsKey(source) || (found.isEmpty() && !byPath)) {
            found.ifPresent(file -> filesBySource.put(source, file));
            return;
        }
        // Preserves the experiment-relative path even if the file has moved, so that the experiment's paths stay valid.
        String path = Optional.of(source)
                .filter(_ -> byPath)
                .flatMap(name -> sources.resolveSource(name)
                        .flatMap(archivePathResolver)
                        .or(() -> found.flatMap(archivePathResolver)))
                .orElse(DIRECTORY + "/" + (archivePaths.size() + 1) + "/"
                        + (byPath ? fileName : found.orElseThrow().getFileName()));
        archivePaths.put(source, path);
        redactedSources.put(source, byPath ? path : source);
        found.ifPresent(file -> filesBySource.put(source, file));
    }

    private static Function<Object, Object> indexByName(GraphInstance instance) {
        if (instance.names().isDefaultNumbering()) {
            return vertex -> vertex;
        }
        Map<String, Integer> indexes =
                instance.names().buildIndex(instance.graph().vertexCount());
        return vertex -> indexes.getOrDefault(String.valueOf(vertex), 0);
    }

    private static Object requireIndex(Object vertex, ExperimentManifest.TaskEntry entry) {
        if (vertex instanceof Integer index && index >= 1 && index <= entry.vertices()) {
            return index;
        }
        throw new InputException("--no-graphs needs the graph " + entry.instance()
                + " to replace its vertex names with indexes; name its directory with --instances DIR");
    }
}
