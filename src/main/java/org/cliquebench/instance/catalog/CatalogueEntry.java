package org.cliquebench.instance.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.util.Fingerprint;

/**
 * The metadata of one public benchmark graph: a row of catalogue.tsv.
 *
 * @param checksum the file's SHA-256, or "git:" and its hash in the repository
 */
public record CatalogueEntry(
        String name,
        String family,
        int vertices,
        long edges,
        String edgeFingerprint,
        String weightFingerprint,
        Origin origin,
        String repository,
        String commit,
        String path,
        String checksum) {
    private static final String NONE = "-";
    private static final String GIT = "git:";

    /** The content of the file at {@code path} in the repository. */
    public enum Origin {
        FILE,
        COMPLEMENT,
        /** The graph, optionally in an archive. It is verified by its fingerprints. */
        GRAPH,
        GENERATED
    }

    public static CatalogueEntry parse(List<String> row) {
        return new CatalogueEntry(
                row.get(0),
                row.get(1),
                Integer.parseInt(row.get(2)),
                Long.parseLong(row.get(3)),
                row.get(4),
                row.get(5),
                Origin.valueOf(row.get(6).toUpperCase(Locale.ROOT)),
                row.get(7),
                row.get(8),
                row.get(9),
                row.get(10));
    }

    public boolean hasEdgesOf(Graph graph) {
        return edgeFingerprint.equals(graph.edgeFingerprint());
    }

    public boolean isChecksumOf(Path file) {
        return checksum.equals(
                checksum.startsWith(GIT)
                        ? GIT + Fingerprint.computeGitBlobHash(file)
                        : Fingerprint.computeSha256(file));
    }

    /** Returns the local file name. An unconverted file keeps the extensions of its origin. */
    public String getFileName() {
        String published = FilenameUtils.getName(path);
        return name
                + (origin == Origin.FILE
                        ? published.substring(
                                GraphFiles.getBaseName(Path.of(published)).length())
                        : origin == Origin.GRAPH ? ".clq.gz" : ".clq.b");
    }

    public Optional<String> getOriginPath() {
        return Optional.of(repository + "/" + commit + "/" + path).filter(any -> !commit.equals(NONE));
    }

    public Optional<String> getOriginUrl() {
        return getOriginPath().map(rest -> "https://raw.githubusercontent.com/" + rest);
    }

    public String formatFetchHint() {
        return "Run 'cliquebench instances fetch " + name + "'";
    }
}
