package org.cliquebench.archive;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.util.Diagnostics;

/** Finds the graphs that experiment.json names. Its errors and warnings quote no file content. */
final class GraphResolver {
    static final String VERTEX_WEIGHTS_KEY = "vertexWeights";

    private final Function<String, Optional<Path>> pathResolver;
    private final InstanceLibrary library;

    /**
     * A graph source that was resolved to files or to a generator.
     *
     * @param files keyed by their source in experiment.json; empty for a generated graph
     * @param task empty if the file is unreadable or has another fingerprint
     */
    record ResolvedGraph(Map<String, Path> files, Optional<PlannedTask> task) {}

    private GraphResolver(Function<String, Optional<Path>> pathResolver, InstanceLibrary library) {
        this.pathResolver = pathResolver;
        this.library = library;
    }

    /**
     * Resolves paths against the working directory recorded in {@code results}, or else against the current directory.
     */
    static GraphResolver ofResultsDirectory(Path results, InstanceLibrary library) {
        Path workingDirectory = ExperimentSource.readSource(results)
                .map(source -> source.resolveWorkingDirectory(results))
                .orElse(Path.of(""));
        return new GraphResolver(
                name -> Stream.of(workingDirectory.resolve(name), Path.of(name))
                        .filter(Files::exists)
                        .findFirst()
                        .or(() -> Optional.of(workingDirectory.resolve(name))),
                library);
    }

    /** Resolves paths only within {@code root}, the directory of an unpacked archive. */
    static GraphResolver ofArchive(Path root, ArchiveIndex contents, InstanceLibrary library) {
        contents.graphs().values().forEach(copy -> ZipFiles.resolveContainedPath(root, copy));
        return new GraphResolver(
                name -> Optional.ofNullable(contents.graphs().get(name))
                        .or(() -> contents.sha256().keySet().stream()
                                .filter(packed -> !packed.startsWith(ArchiveIndex.RESULTS + "/")
                                        && packed.endsWith("/" + FilenameUtils.getName(name)))
                                .min(Comparator.comparing(packed -> !packed.equals(name))))
                        .map(copy -> ZipFiles.resolveContainedPath(root, copy)),
                library);
    }

    /** The absolute path that {@code source} resolves to, which may not exist. */
    Optional<Path> resolveSource(String source) {
        return pathResolver.apply(source).map(path -> path.toAbsolutePath().normalize());
    }

    Optional<ResolvedGraph> findGraph(ExperimentManifest.TaskEntry entry) {
        Map<String, String> settings = new HashMap<>(requireNonNullElse(entry.reading(), Map.of()));
        Map<String, Path> files = new HashMap<>();
        findFile(entry.source()).ifPresent(file -> files.put(entry.source(), file));
        if (files.isEmpty() && !GraphGenerators.canGenerate(entry.source())) {
            return Optional.empty();
        }
        String weights = settings.get(VERTEX_WEIGHTS_KEY);
        if (weights != null) {
            Optional<Path> file = findFile(weights);
            if (file.isEmpty()) {
                return Optional.empty();
            }
            files.put(weights, file.get());
            settings.put(VERTEX_WEIGHTS_KEY, file.get().toString());
        }
        return Optional.of(
                new ResolvedGraph(files, loadTask(entry, Optional.ofNullable(files.get(entry.source())), settings)));
    }

    private Optional<Path> findFile(String name) {
        String fileName = FilenameUtils.getName(name);
        return pathResolver
                .apply(name)
                .filter(Files::isRegularFile)
                .or(() -> library.findFile(name))
                .or(() -> fileName.isEmpty()
                        ? Optional.empty()
                        : library.findFile(GraphFiles.getBaseName(Path.of(fileName))));
    }

    private static Optional<PlannedTask> loadTask(
            ExperimentManifest.TaskEntry entry, Optional<Path> file, Map<String, String> settings) {
        try {
            WeightScheme weights = WeightScheme.parse(entry.weights());
            ReadOptions options = ReadOptions.parse(name -> Optional.ofNullable(settings.get(name)), Path.of(""))
                    .withUsesWeights(weights.equals(WeightScheme.FILE));
            NamedGraph graph = file.map(path -> GraphFiles.readGraph(path.toAbsolutePath(), options, Diagnostics.NONE))
                    .orElseGet(() -> GraphFiles.withWeightFile(
                            new NamedGraph(GraphGenerators.generateGraph(entry.source())
                                    .orElseThrow()),
                            false,
                            options,
                            Diagnostics.NONE));
            return Optional.of(PlannedTask.of(ProblemTask.of(
                            new GraphInstance(entry.instance(), entry.source(), graph, options),
                            new ProblemFormulation(entry.problem(), entry.k(), weights, entry.complement()))))
                    .filter(task -> task.fingerprint().equals(entry.graphFingerprint()));
        } catch (InputException _) {
            return Optional.empty();
        }
    }
}
