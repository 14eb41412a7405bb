package org.cliquebench.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.io.FileTree;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import tools.jackson.core.JacksonException;

/** Lists and reads the files of an archive or a results directory. */
final class ArchiveFiles {
    static final String STATISTICS = "statistics.json";
    static final String PAGE = "report.html";

    private ArchiveFiles() {}

    /**
     * Lists all non-directory files under {@code root}, keyed by relative path. Symbolic links are listed, not
     * followed.
     */
    static Map<String, Path> listFiles(Path root) {
        Map<String, Path> files = new TreeMap<>();
        FileTree.listPaths(root).stream()
                .filter(path -> path.equals(root)
                        ? !Files.isDirectory(path)
                        : !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                .forEach(path -> files.put(toRelativeName(root, path), path));
        return files;
    }

    /** As {@link #listFiles}, without hidden files and Python's bytecode caches. */
    static Map<String, Path> listVisibleFiles(Path root) {
        Map<String, Path> files = listFiles(root);
        files.keySet().removeIf(name -> name.matches("(?s)(.*/)?(\\.|__pycache__).*"));
        return files;
    }

    /** The path of {@code file} relative to {@code root}, with forward slashes. */
    static String toRelativeName(Path root, Path file) {
        return FilenameUtils.separatorsToUnix(root.relativize(file).toString());
    }

    /** Returns the real path, or the absolute one if {@code path} does not exist. */
    static Path resolveLinks(Path path) {
        try {
            return Files.exists(path)
                    ? path.toRealPath()
                    : path.toAbsolutePath().normalize();
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    static ExperimentManifest readManifest(Path results) {
        if (!Files.isDirectory(results)) {
            throw new InputException(results + " is not a directory");
        }
        return ExperimentManifest.readManifest(results)
                .orElseThrow(() -> new InputException(results + " has no " + ExperimentManifest.FILE_NAME
                        + ". Name a directory that 'run' wrote, or the held-out directory of a tuning"));
    }

    /** Parses {@code file} as {@code type}. The error message quotes no file content, which may be private. */
    static <T> T readJson(Path file, Class<T> type) {
        String message = file.getFileName() + " is damaged, or was not written by cliquebench";
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(InputFile.readText(file), type))
                    .orElseThrow(() -> new InputException(message));
        } catch (JacksonException e) {
            throw new InputException(message, e);
        }
    }
}
