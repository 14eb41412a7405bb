package org.cliquebench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.testing.CommandResult;

/** Runs the packaged jar in a subprocess. */
final class PackagedJar {
    static final Path JAVA = Path.of(ToolRunner.getJavaExecutable());

    private PackagedJar() {}

    static ProcessBuilder buildCommand(Path java, List<String> javaOptions, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        // These runs are too short to benefit from the optimising compiler.
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-jar", Path.of("target/cliquebench.jar").toAbsolutePath().toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    static CommandResult runJar(Path directory, Object... arguments) throws IOException, InterruptedException {
        return CommandResult.of(buildCommand(JAVA, List.of(), arguments).directory(directory.toFile()));
    }
}
