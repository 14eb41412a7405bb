package org.cliquebench.instance;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.io.InputFile;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Resolves a graph as a path, then as a name in the instance directories, then as a generator name. */
public final class InstanceLibrary {
    private final List<Path> directories;
    private final Diagnostics diagnostics;
    private @Nullable Map<String, List<Path>> filesByName;

    public InstanceLibrary(List<Path> directories, Diagnostics diagnostics) {
        this.directories = List.copyOf(directories);
        this.diagnostics = diagnostics;
    }

    /**
     * Searches {@code explicitDirectories}, then CLIQUEBENCH_INSTANCES, then instances/ in the working directory and in
     * the checkout.
     */
    public static InstanceLibrary createDefaultLibrary(List<Path> explicitDirectories, Diagnostics diagnostics) {
        List<Path> directories = new ArrayList<>(explicitDirectories);
        explicitDirectories.forEach(directory -> requireDirectory("--instances", directory));
        for (String directory :
                System.getenv().getOrDefault("CLIQUEBENCH_INSTANCES", "").split(File.pathSeparator, -1)) {
            if (!directory.isEmpty()) {
                directories.add(requireDirectory("CLIQUEBENCH_INSTANCES", Path.of(directory)));
            }
        }
        directories.add(Path.of("instances"));
        directories.add(getHomeDirectory().resolve("instances"));
        return new InstanceLibrary(directories, diagnostics);
    }

    /** Returns the checkout if its launcher started this process, and otherwise the working directory. */
    public static Path getHomeDirectory() {
        return Path.of(System.getProperty("cliquebench.home", ""));
    }

    /** Returns {@link #diagnostics}, which also receives warnings about files that reference the library's graphs. */
    public Diagnostics getDiagnostics() {
        return diagnostics;
    }

    /** Loads {@code graph}: a name, or a path relative to {@code base}. */
    public GraphInstance loadInstance(String graph, Path base) {
        return loadInstance(graph, base, ReadOptions.NONE);
    }

    /** Loads {@code graph} with {@code options}; "-" denotes standard input. */
    public GraphInstance loadInstance(String graph, Path base, ReadOptions options) {
        if (graph.equals(InputFile.STANDARD_INPUT.toString())) {
            return readInstance("stdin", graph, InputFile.STANDARD_INPUT, options);
        }
        Path path = base.resolve(graph);
        if (Files.exists(path) && !Files.isDirectory(path)) {
            return readInstance(GraphFiles.getBaseName(path), path.normalize().toString(), path, options);
        }
        List<Path> files = getFilesByName().getOrDefault(graph, List.of());
        if (!files.isEmpty()) {
            return readEquivalentFiles(graph, files, options);
        }
        Graph generated = GraphGenerators.generateGraph(graph).orElseThrow(() -> createNotFoundException(graph, path));
        options.toSettings().keySet().stream()
                .filter(Set.of("columns", "header", "missing", "minEdgeWeight")::contains)
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(
                            ReadOptions.toFlagName(option) + " is for a file, and " + graph + " is generated");
                });
        NamedGraph weighted = GraphFiles.withWeightFile(new NamedGraph(generated), false, options, diagnostics);
        return new GraphInstance(graph, graph, weighted, options);
    }

    /** Returns whether {@code name} is a catalogue graph that has neither a file nor a generator. */
    public boolean isUnavailable(String name) {
        return InstanceCatalogue.findEntry(name).isPresent()
                && findFile(name).isEmpty()
                && !GraphGenerators.canGenerate(name);
    }

    /**
     * Expands *, ?, {a,b} and {1..9} in {@code pattern}. A family name expands to its graphs, and any other name to
     * itself.
     */
    public List<String> expandPattern(String pattern, Path base) {
        return BraceExpansion.expandPattern(pattern).stream()
                .flatMap(expanded -> expandWildcards(expanded, base).stream())
                .toList();
    }

    private List<String> expandWildcards(String pattern, Path base) {
        if (!pattern.contains("*") && !pattern.contains("?")) {
            List<String> family = InstanceCatalogue.listEntries().stream()
                    .filter(entry -> entry.family().equals(pattern))
                    .map(CatalogueEntry::name)
                    .toList();
            return family.isEmpty()
                            || Files.isRegularFile(base.resolve(pattern))
                            || findFile(pattern).isPresent()
                    ? List.of(pattern)
                    : family;
        }
        List<String> matches = pattern.contains("/") ? List.of() : filterByPattern(listNames(), pattern);
        if (matches.isEmpty()) {
            String directory = pattern.substring(0, pattern.lastIndexOf('/') + 1);
            List<String> paths = listFiles(base.resolve(directory), 1).stream()
                    .map(file -> directory + file.getFileName())
                    .toList();
            matches = filterByPattern(paths, pattern);
        }
        if (matches.isEmpty()) {
            throw pattern.contains("/")
                    ? new InputException("no file matches " + base.resolve(pattern))
                    : MessageFormatter.createUnknownNameException("instance pattern", pattern, listNames());
        }
        return matches;
    }

    /** Throws one error that lists all unavailable catalogue graphs in {@code graphs}, if there are several. */
    public List<String> requireAvailableGraphs(List<String> graphs, Path base) {
        List<String> missing = graphs.stream()
                .distinct()
                .filter(graph -> isUnavailable(graph) && !Files.isRegularFile(base.resolve(graph)))
                .toList();
        if (missing.size() > 1) {
            throw new InputException(missing.size()
                    + " graphs cannot be generated, and their files were not found. Name their directory with --instances DIR, or run 'cliquebench instances fetch "
                    + String.join(" ", missing) + "'");
        }
        return graphs;
    }

    public Optional<Path> findFile(String name) {
        return getFilesByName().getOrDefault(name, List.of()).stream().findFirst();
    }

    /** Returns the catalogue's names, followed by those of the other graph files in {@link #directories}. */
    public List<String> listNames() {
        return Stream.concat(
                        InstanceCatalogue.listEntries().stream().map(CatalogueEntry::name),
                        getFilesByName().keySet().stream())
                .distinct()
                .toList();
    }

    public static List<String> filterByPattern(List<String> names, String pattern) {
        return names.stream()
                .filter(name -> FilenameUtils.wildcardMatch(name, pattern))
                .toList();
    }

    private GraphInstance readEquivalentFiles(String name, List<Path> files, ReadOptions options) {
        GraphInstance first = readInstance(name, name, files.get(0), options);
        for (Path other : files.subList(1, files.size())) {
            Graph graph = GraphFiles.readGraph(other, options, diagnostics).graph();
            if (!graph.edgeFingerprint().equals(first.graph().edgeFingerprint())
                    || !graph.weights()
                            .fingerprint()
                            .equals(first.graph().weights().fingerprint())) {
                throw new InputException(
                        name + " could be " + files.get(0) + " or " + other + ", which differ; give the path");
            }
        }
        return first;
    }

    private GraphInstance readInstance(String name, String source, Path file, ReadOptions options) {
        NamedGraph named = GraphFiles.readGraph(file, options, diagnostics);
        Graph graph = named.graph();
        if (InstanceCatalogue.findEntry(name).isPresent()
                && InstanceCatalogue.identifyGraph(graph).isEmpty()) {
            diagnostics.warn(file + ": its edges or their numbering differ from the catalogue's " + name
                    + ", whose best-known values therefore do not apply");
        }
        return new GraphInstance(name, source, named, options);
    }

    private InputException createNotFoundException(String graph, Path path) {
        Optional<CatalogueEntry> entry = InstanceCatalogue.findEntry(graph);
        if (entry.isPresent()) {
            return new InputException(graph + " cannot be generated, and its file was not found. "
                    + entry.get().formatFetchHint() + ", or name its directory with --instances DIR");
        }
        if (graph.contains("/") || GraphFiles.hasGraphExtension(path)) {
            return new InputException(
                    "cannot read " + path + ": " + (Files.isDirectory(path) ? "it is a directory" : "no such file"));
        }
        return MessageFormatter.createUnknownNameException(
                "instance",
                graph,
                Stream.concat(
                                listNames().stream(),
                                Stream.of(
                                        "gnp-N-P-SEED",
                                        "irregular-N-P-SEED",
                                        "planted-N-P-CLIQUE-SEED",
                                        "rb-GROUPS-SIZE-SEED",
                                        "geometric-N-DIMENSIONS-RADIUS-SEED",
                                        "powerlaw-N-M-CLIQUE-SEED",
                                        "communities-GROUPS-SIZE-WITHIN-BETWEEN-SEED",
                                        "roads-N-SEED",
                                        "lattice-SIDE-SEED"))
                        .toList());
    }

    private Map<String, List<Path>> getFilesByName() {
        if (filesByName == null) {
            filesByName = new TreeMap<>();
            Map<String, List<Path>> tables = new TreeMap<>();
            for (Path directory : directories) {
                Map<Boolean, Map<String, List<Path>>> filesByIsCsv = listFiles(directory, Integer.MAX_VALUE).stream()
                        // These directories also contain data tables, such as the catalogue.
                        .filter(file -> GraphFiles.hasGraphExtension(file)
                                && !file.toString().endsWith(".tsv"))
                        .collect(partitioningBy(
                                file -> GraphFormat.of(file).equals(Optional.of(GraphFormat.CSV)),
                                groupingBy(GraphFiles::getBaseName)));
                requireNonNull(filesByIsCsv.get(false)).forEach(filesByName::putIfAbsent);
                requireNonNull(filesByIsCsv.get(true)).forEach(tables::putIfAbsent);
            }
            // A CSV file with the name of another graph probably holds its prices, weights or results.
            tables.keySet().removeIf(GraphGenerators::canGenerate);
            tables.forEach(filesByName::putIfAbsent);
        }
        return filesByName;
    }

    private static List<Path> listFiles(Path directory, int depth) {
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && !String.valueOf(file.getFileName()).startsWith(".")) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                // Missing or unreadable directories and symbolic link cycles are skipped.
                @Override
                public FileVisitResult visitFileFailed(Path file, IOException cause) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw InputException.cannot("list", directory, e);
        }
        Collections.sort(files);
        return files;
    }

    public static Path requireDirectory(String setting, Path directory) {
        if (!Files.isDirectory(directory)) {
            throw new InputException(setting + ": " + directory + " is not a directory");
        }
        return directory;
    }
}
