package org.cliquebench.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.cliquebench.experiment.store.RunFiles;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import tools.jackson.databind.JsonNode;

/** Runs the command line in this process. */
public final class InProcessCli {
    private InProcessCli() {}

    public static CommandResult runCommand(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.runCommand(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new CommandResult(code, out.toString(), err.toString());
    }

    /** Writes {@code experiment} to a sibling file of {@code results}, and runs it with no warm-up and no plots. */
    public static CommandResult runSweep(Path results, String experiment, Object... options) throws IOException {
        Path file = Files.writeString(results.resolveSibling(results.getFileName() + ".yaml"), experiment);
        return runCommand(Stream.concat(
                        Stream.of("run", file, "--out", results, "--warm-up", "0s", "--no-plots"), Stream.of(options))
                .toArray());
    }

    public static JsonNode readStatistics(Path results) throws IOException {
        return Json.MAPPER.readTree(results.resolve("statistics.json").toFile());
    }

    /** Returns the runs in {@code results}, sorted and without timing fields, so that equal sweeps give equal lists. */
    public static List<String> readRunsWithoutTimes(Path results) throws IOException {
        List<String> lines = new ArrayList<>();
        for (File file : requireNonNull(
                results.resolve("runs").toFile().listFiles((directory, name) -> name.endsWith(".jsonl")))) {
            lines.addAll(Files.readAllLines(file.toPath()));
        }
        return lines.stream()
                .map(line -> line.replaceAll("\"(seconds\\w*|cpuSeconds)\":[-+.\\dE]+|\"timing\":\\{.*?}", ""))
                .sorted()
                .toList();
    }

    /** Runs the regression-test experiment {@code name}. */
    public static CommandResult runCheckExperiment(String name, Path results) throws IOException {
        return runSweep(results, Files.readString(getCheckFile(name)));
    }

    public static Path getCheckFile(String name) {
        return Path.of("src/test/resources/checks/sweeps", name + ".yaml").toAbsolutePath();
    }

    public static List<RunRecord> readRuns(Path results) {
        List<RunRecord> runs = new ArrayList<>();
        RunFiles.forEachRun(results, Assertions::fail, runs::add);
        return runs;
    }
}
