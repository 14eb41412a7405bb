package org.cliquebench.process;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.io.TemporaryDirectory;

/** Runs an external tool, such as git or sbatch. */
public final class ToolRunner {

    public static final String MAIN_CLASS = "org.cliquebench.cli.Main";

    private ToolRunner() {}

    /** Returns the output of {@code command}. A failure or timeout throws an {@link InputException} with the output. */
    public static String runCheckedCommand(Path directory, Duration timeout, List<String> command) {
        return runCheckedCommand(createProcessBuilder(directory, command), timeout);
    }

    /** Returns the output of {@code builder}'s command, for a caller that sets environment variables. */
    public static String runCheckedCommand(ProcessBuilder builder, Duration timeout) {
        List<String> command = builder.command();
        ProcessResult process = runUncheckedCommand(builder, timeout);
        if (!process.exitCode().equals(Optional.of(0))) {

            throw new InputException(Path.of(command.get(0)).getFileName()
                    + (process.exitCode().isEmpty()
                            ? " did not end within " + timeout.toSeconds() + " s: "
                            : " failed: ")
                    + process.getOutputTail().strip());
        }
        return process.output().strip();
    }

    /** Runs {@code command} without checking its exit code. */
    public static ProcessResult runUncheckedCommand(Path directory, Duration timeout, List<String> command) {
        return runUncheckedCommand(createProcessBuilder(directory, command), timeout);
    }

    public static ProcessBuilder createProcessBuilder(Path directory, List<String> command) {
        return new ProcessBuilder(command).directory(directory.toAbsolutePath().toFile());
    }

    public static ProcessResult runUncheckedCommand(ProcessBuilder builder, Duration timeout) {
        List<String> command = builder.command();
        if (!ProcessResult.isExecutableProgram(
                command.get(0), builder.directory().toPath())) {
            throw new InputException(command.get(0) + " was not found; this needs it on the PATH");
        }
        try (TemporaryDirectory temporaryDirectory = ChildProcess.createTemporaryDirectory()) {
            return ProcessResult.runProcess(builder, temporaryDirectory.resolve("output"), timeout);
        } catch (IOException e) {
            throw InputException.cannot("run", Path.of(command.get(0)), e);
        }
    }

    /** Returns the path of this JDK's {@code java} executable. */
    public static String getJavaExecutable() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Returns this JVM's options, except the start script's class-data archive, which is valid for only one jar. */
    public static List<String> getJvmOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.matches("-XX:SharedArchiveFile=.*|-Dcliquebench\\.terminal=.*"))
                .toList();
    }

    /** Creates a process builder that runs {@code mainClass} with this JVM's options. */
    public static ProcessBuilder createJvmBuilder(String classPath, String mainClass, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(getJavaExecutable()));
        command.addAll(getJvmOptions());
        command.addAll(List.of("-cp", classPath, mainClass));
        command.addAll(arguments);
        ProcessBuilder builder = createProcessBuilder(Path.of(""), command);
        // getJvmOptions() already includes the values of these environment variables.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    /** Creates a process builder for a short Maven build, with the C2 compiler disabled to save CPU time. */
    public static ProcessBuilder createMavenBuilder(Path directory, List<String> command) {
        ProcessBuilder builder = createProcessBuilder(directory, command);
        builder.environment()
                .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (existing, added) -> added + " " + existing);
        return builder;
    }
}
