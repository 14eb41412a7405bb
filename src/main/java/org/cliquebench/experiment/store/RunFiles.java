package org.cliquebench.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cliquebench.base.InputException;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.cliquebench.util.Diagnostics;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectReader;

/** Streams the stored runs of a results directory, in constant memory. */
public final class RunFiles {
    static final String DIRECTORY = "runs";

    private static final ObjectReader READER = Json.MAPPER.readerFor(RunRecord.class);

    private RunFiles() {}

    /**
     * Passes each run in {@code directory} to {@code action}. Skips a malformed line with a warning, so its run counts
     * as missing. An unterminated last line causes no warning, since a sweep may still be writing it.
     */
    public static void forEachRun(Path directory, Diagnostics diagnostics, Consumer<RunRecord> action) {
        for (Path file : listFiles(directory.resolve(DIRECTORY))) {
            try (BufferedReader lines =
                    new BufferedReader(new InputStreamReader(InputFile.openUtf8Stream(file), UTF_8))) {
                long lineNumber = 0;
                String next = lines.readLine();
                while (next != null) {
                    String line = next;
                    next = lines.readLine();
                    lineNumber++;
                    Optional<RunRecord> run = parse(line, file);
                    run.ifPresent(action);
                    if (run.isEmpty() && !line.isBlank() && (next != null || line.endsWith("}"))) {
                        diagnostics.warn(file + ": line " + lineNumber + " is not a complete run, and is skipped");
                    }
                }
            } catch (IOException e) {
                throw InputException.cannot("read", file, e);
            }
        }
    }

    static Optional<RunRecord> parse(String line, Path file) {
        try {
            Optional<RunRecord> run = Optional.ofNullable(READER.readValue(line));
            run.ifPresent(record -> ExperimentManifest.requireSupportedFormatVersion(record.formatVersion(), file));
            return run;
        } catch (JacksonException e) {
            ExperimentManifest.requireSupportedFormatVersion(parseFormatVersion(line), file);
            return Optional.empty();
        }
    }

    static List<Path> listFiles(Path runsDirectory) {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(runsDirectory)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(runsDirectory, "*.jsonl")) {
                entries.forEach(files::add);
            } catch (IOException e) {
                throw InputException.cannot("list", runsDirectory, e);
            }
        }
        Collections.sort(files);
        return files;
    }

    private static int parseFormatVersion(String line) {
        try {
            return Json.MAPPER.readTree(line).path("formatVersion").asInt(0);
        } catch (JacksonException torn) {
            return 0;
        }
    }
}
