package org.cliquebench.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The result of a child process that ran to completion or to its timeout.
 *
 * @param exitCode empty if the process was killed at the timeout
 * @param output its standard output and error, truncated to the last 16 MiB
 */
public record ProcessResult(Optional<Integer> exitCode, String output) {
    private static final int MAX_OUTPUT_BYTES = 16 << 20;
    private static final int OUTPUT_TAIL_LENGTH = 2000;

    public static ProcessResult runProcess(ProcessBuilder command, Path log, Duration timeout) throws IOException {
        Optional<Integer> exitCode;
        try (ChildProcess child =
                ChildProcess.startProcess(command.redirectErrorStream(true).redirectOutput(log.toFile()))) {
            Process process = child.getProcess();
            process.getOutputStream().close();
            exitCode = process.waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS)
                    ? Optional.of(process.exitValue())
                    : Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - MAX_OUTPUT_BYTES));
            return new ProcessResult(exitCode, new String(in.readNBytes(MAX_OUTPUT_BYTES), UTF_8));
        }
    }

    /** Returns the last {@link #OUTPUT_TAIL_LENGTH} characters of {@code output}, for an error message. */
    public String getOutputTail() {
        return truncateToTail(output);
    }

    public static String truncateToTail(String output) {
        return output.substring(Math.max(0, output.length() - OUTPUT_TAIL_LENGTH));
    }

    public static boolean isExecutableProgram(String program, Path directory) {
        return findExecutable(program, directory).isPresent();
    }

    /** Resolves {@code program} to an executable file, using PATH and the working directory {@code directory}. */
    public static Optional<Path> findExecutable(String program, Path directory) {
        return findExecutable(
                program,
                directory,
                System.getenv().getOrDefault("PATH", ""),
                File.separatorChar == '\\' ? System.getenv().getOrDefault("PATHEXT", ".COM;.EXE;.BAT;.CMD") : "");
    }

    /**
     * Resolves {@code program} against {@code path} or {@code directory}. Tries {@code extensions} first, since on
     * Windows Maven also has a Unix script without an extension.
     */
    static Optional<Path> findExecutable(String program, Path directory, String path, String extensions) {
        Stream<Path> searchDirectories = program.contains("/") || program.contains(File.separator)
                ? Stream.of(directory)
                : Stream.of(path.split(File.pathSeparator, -1)).map(entry -> Path.of(entry.replace("\"", "")));
        return searchDirectories
                .flatMap(searchDirectory -> Stream.of((extensions + ";").split(";", -1))
                        .distinct()
                        .map(extension -> searchDirectory.resolve(program + extension.toLowerCase(Locale.ROOT))))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
