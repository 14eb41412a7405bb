package org.cliquebench.testing;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.io.InputFile;
import org.cliquebench.process.ProcessResult;
import org.cliquebench.process.ToolRunner;

/** The external files and tools that tests need. A test whose dependency is missing is skipped, with the reason. */
public final class ExternalDependencies {
    private ExternalDependencies() {}

    /** Resolves {@code path} against {@code ../shared}, and skips the test if that file does not exist. */
    public static Path requireSharedFile(String path) {
        Path file = Path.of("..", "shared", path);
        assumeTrue(Files.exists(file), file + " is not here");
        return file;
    }

    /** Returns the rows of the tab-separated file {@code path} in {@code ../shared}, as maps by column name. */
    public static List<Map<String, String>> readSharedTable(String path) {
        return readTable(requireSharedFile(path));
    }

    public static List<Map<String, String>> readTable(Path file) {
        List<String[]> lines = InputFile.readText(file)
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(row -> IntStream.range(0, header.length).boxed().collect(toMap(i -> header[i], i -> row[i])))
                .toList();
    }

    /**
     * Returns a Python interpreter that can import {@code modules}. The system interpreter need not be the first on the
     * PATH.
     */
    public static String requirePython(String modules) {
        Optional<String> found = Stream.of("/usr/bin/python3", "python3")
                .filter(python -> ProcessResult.isExecutableProgram(python, Path.of(""))
                        && ToolRunner.runUncheckedCommand(
                                        Path.of(""), Duration.ofMinutes(1), List.of(python, "-c", "import " + modules))
                                .exitCode()
                                .equals(Optional.of(0)))
                .findFirst();
        assumeTrue(found.isPresent() || System.getenv("CLIQUEBENCH_REQUIRE_TOOLS") != null, "no Python has " + modules);
        return found.orElseThrow(() -> new AssertionError("no Python has " + modules));
    }

    public static Path requireTool(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent() || System.getenv("CLIQUEBENCH_REQUIRE_TOOLS") != null, name + " is not installed");
        return found.orElseThrow(() -> new AssertionError(name + " is not installed"));
    }
}
