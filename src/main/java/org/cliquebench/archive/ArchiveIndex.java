package org.cliquebench.archive;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.cliquebench.base.InputException;

/**
 * The content of archive.json. Its paths are relative to the archive's root.
 *
 * @param graphs maps each graph source or weights file in experiment.json to the path of its copy
 * @param sha256 maps the path of every file except archive.json to its SHA-256 checksum
 */
record ArchiveIndex(int formatVersion, String experiment, Map<String, String> graphs, Map<String, String> sha256) {
    static final int FORMAT_VERSION = 1;
    static final String FILE_NAME = "archive.json";
    static final String RESULTS = "results";

    ArchiveIndex {
        requireNonNull(experiment, "experiment");
        graphs = new TreeMap<>(Map.copyOf(graphs));
        sha256 = new TreeMap<>(Map.copyOf(sha256));
    }

    static ArchiveIndex readIndex(Path root) {
        ArchiveIndex index = ArchiveFiles.readJson(root.resolve(FILE_NAME), ArchiveIndex.class);
        if (index.formatVersion > FORMAT_VERSION) {
            throw new InputException(
                    "the archive has format version " + index.formatVersion + ", which needs a later cliquebench");
        }
        return index;
    }
}
