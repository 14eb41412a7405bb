package org.cliquebench.instance.download;

import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.io.OutputFile;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Downloads catalogue graphs into a directory. A file is stored only after it is verified. */
public final class InstanceFetcher implements AutoCloseable {
    private final Path directory;
    private final Optional<String> mirror;
    private final Optional<InstanceLibrary> mirrorLibrary;
    private final HttpDownloader downloader;
    private final TemporaryDirectory temporaryDirectory;

    /** Downloads are cached by URL, since one archive may contain several graphs. */
    private final Map<URI, Optional<Path>> downloaded = new HashMap<>();

    /** A local file, with the URL or path of its source. */
    private record FetchedFile(String location, Path file) {}

    /**
     * {@code mirror} is a URL or a directory; if it is empty, each graph comes from its origin. {@code environment} may
     * name a proxy.
     */
    public InstanceFetcher(
            Path directory,
            Optional<String> mirror,
            Duration timeout,
            Map<String, String> environment,
            Diagnostics diagnostics) {
        this.directory = directory;
        this.mirror = mirror.filter(location -> location.contains("://"))
                .map(location -> removeCredentials(location, diagnostics))
                .map(location ->
                        HttpDownloader.parse(location.replaceFirst("/+$", "")).toString());
        this.mirrorLibrary = mirror.filter(location -> !location.contains("://"))
                .map(location -> new InstanceLibrary(
                        List.of(InstanceLibrary.requireDirectory("--mirror", Path.of(location))), Diagnostics.NONE));
        this.downloader = new HttpDownloader(timeout, url -> ProxyServer.selectProxy(environment, url), diagnostics);
        this.temporaryDirectory = TemporaryDirectory.create();
    }

    /** Returns the entries that match {@code selector}: a name, a wildcard pattern, a family or "all". */
    public static List<CatalogueEntry> selectEntries(String selector) {
        List<CatalogueEntry> selected = InstanceCatalogue.listEntries().stream()
                .filter(entry -> selector.equals("all")
                        || entry.family().equals(selector)
                        || FilenameUtils.wildcardMatch(entry.name(), selector))
                .toList();
        if (selected.isEmpty()) {
            throw MessageFormatter.createUnknownNameException(
                    "instance or family",
                    selector,
                    InstanceCatalogue.listEntries().stream()
                            .flatMap(entry -> Stream.of(entry.family(), entry.name()))
                            .distinct()
                            .toList());
        }
        return selected;
    }

    /** Fetches {@code entry}, and returns a status message. Throws an {@link InputException} on failure. */
    public String fetchInstance(CatalogueEntry entry) {
        if (entry.origin() == CatalogueEntry.Origin.GENERATED) {
            return "generated when needed";
        }
        Path target = directory.resolve(entry.family()).resolve(entry.getFileName());
        if (Files.exists(target) && isValidFile(entry, target)) {
            return "already at " + target;
        }
        FetchedFile fetched = mirrorLibrary.isPresent()
                ? mirrorLibrary
                        .get()
                        .findFile(entry.name())
                        .map(file -> new FetchedFile(file.toString(), file))
                        .orElseThrow(() -> new InputException("the mirror does not have it"))
                : downloadEntry(entry);
        if (entry.origin() != CatalogueEntry.Origin.FILE) {
            GraphFiles.writeGraph(deriveGraph(entry, fetched), target);
        } else if (isValidFile(entry, fetched.file)) {
            OutputFile.writeFile(target, out -> Files.copy(fetched.file, out));
        } else {
            throw new InputException(
                    "its checksum is not the catalogue's, so it is not kept (from " + fetched.location + ")");
        }
        return "saved as " + target;
    }

    @Override
    public void close() {
        temporaryDirectory.close();
    }

    /**
     * Removes the credentials from {@code url}. They are not used, and an HTTP proxy or an error message would expose
     * them.
     */
    private static String removeCredentials(String url, Diagnostics diagnostics) {
        String stripped = url.replaceFirst("://[^/]*@", "://");
        if (!stripped.equals(url)) {
            diagnostics.warn("the login in the mirror's address is not used");
        }
        return stripped;
    }

    private FetchedFile downloadEntry(CatalogueEntry entry) {
        List<URI> urls = mirror.map(base -> Stream.concat(
                                Stream.of(entry.family() + "/" + entry.getFileName(), entry.getFileName()),
                                entry.getOriginPath().stream())
                        .map(path -> base + "/" + path))
                .orElseGet(() -> entry.getOriginUrl().stream())
                .map(HttpDownloader::parse)
                .toList();
        for (URI url : urls) {
            Path file = temporaryDirectory.resolve(String.valueOf(downloaded.size()));
            Optional<Path> fetched = downloaded.computeIfAbsent(
                    url, key -> Optional.of(file).filter(target -> downloader.downloadToFile(key, target)));
            if (fetched.isPresent()) {
                return new FetchedFile(url.toString(), fetched.get());
            }
        }
        throw new InputException(
                "not found (HTTP 404) at " + urls.stream().map(URI::toString).collect(joining(" or ")));
    }

    /**
     * Reads the graph of {@code entry} from {@code fetched}, and verifies its fingerprints. A mirror has the graph
     * itself, and the origin may have its complement.
     */
    private static Graph deriveGraph(CatalogueEntry entry, FetchedFile fetched) {
        Predicate<String> entryFilter = name -> FilenameUtils.getName(name).startsWith(entry.name() + ".");
        Graph read;
        try {
            read = GraphFiles.readGraph(fetched.file, entryFilter, ReadOptions.NONE, Diagnostics.NONE)
                    .graph();
        } catch (InputException e) {
            throw new InputException(
                    String.valueOf(e.getMessage()).replace(fetched.file.toString(), fetched.location), e);
        }
        Graph graph = read.edgeCount() == entry.edges() || entry.origin() == CatalogueEntry.Origin.GRAPH
                ? read
                : read.complement();
        if (!isGraphOf(entry, graph)) {
            throw new InputException("its edges do not have the catalogue's checksum, so it is not kept (from "
                    + fetched.location + ")");
        }
        return graph;
    }

    private static boolean isGraphOf(CatalogueEntry entry, Graph graph) {
        return entry.hasEdgesOf(graph)
                && (graph.weights().isUnit() ? "-" : graph.weights().fingerprint()).equals(entry.weightFingerprint());
    }

    private static boolean isValidFile(CatalogueEntry entry, Path file) {
        try {
            return entry.origin() == CatalogueEntry.Origin.FILE
                    ? entry.isChecksumOf(file)
                    : isGraphOf(entry, GraphFiles.readGraph(file, Diagnostics.NONE));
        } catch (InputException damaged) {
            return false;
        }
    }
}
