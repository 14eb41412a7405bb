package org.cliquebench.experiment.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.cliquebench.util.Diagnostics;

/**
 * The content of source.json: the experiment file at its last run. Both paths are relative to the results directory, so
 * that a project can be moved.
 *
 * @param workingFolder the base directory of the graph paths in experiment.json
 */
public record ExperimentSource(int formatVersion, String file, String workingFolder, String text) {
    public static final String FILE_NAME = "source.json";

    public ExperimentSource {
        requireNonNull(file, "file");
        requireNonNull(workingFolder, "workingFolder");
        requireNonNull(text, "text");
    }

    /** Reads {@code file} immediately. Returns empty for a pipe, which cannot be read twice. */
    public static Optional<ExperimentSource> of(Path file, Path resultsDirectory) {
        return Files.isRegularFile(file)
                ? Optional.of(new ExperimentSource(
                        ExperimentManifest.FORMAT_VERSION,
                        relativizePath(file, resultsDirectory),
                        relativizePath(Path.of(""), resultsDirectory),
                        InputFile.readText(file, null, Diagnostics.NONE)))
                : Optional.empty();
    }

    public static Optional<ExperimentSource> readSource(Path resultsDirectory) {
        return ExperimentManifest.readJsonFile(resultsDirectory.resolve(FILE_NAME), ExperimentSource.class);
    }

    public void writeSource(Path resultsDirectory) {
        Json.writeFile(resultsDirectory.resolve(FILE_NAME), this);
    }

    public Path resolveFile(Path resultsDirectory) {
        return resultsDirectory.toAbsolutePath().resolve(file).normalize();
    }

    public Path resolveWorkingDirectory(Path resultsDirectory) {
        return resultsDirectory.toAbsolutePath().resolve(workingFolder).normalize();
    }

    private static String relativizePath(Path path, Path resultsDirectory) {
        Path from = resultsDirectory.toAbsolutePath().normalize();
        Path to = path.toAbsolutePath().normalize();
        return (requireNonNull(from.getRoot()).equals(to.getRoot()) ? from.relativize(to) : to).toString();
    }
}
