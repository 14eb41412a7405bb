package org.cliquebench.regression.build;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.process.ProcessResult;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.openjdk.jmh.runner.BenchmarkList;

/**
 * A build of cliquebench with its plugins.
 *
 * @param code the class path without the plugins
 * @param commit the commit hash, or the jar's file name
 */
public record Build(String code, List<Path> plugins, String commit) {
    /** Returns the running build. */
    public static Build getCurrentBuild() {
        return new Build(
                System.getProperty("java.class.path"),
                SolverRegistry.listPlugins(),
                RunEnvironment.getCurrentEnvironment(1).commit());
    }

    /**
     * Combines a cliquebench {@code jar} with the current plugins, or a plugin {@code jar} with the current
     * cliquebench.
     */
    public static Build ofJar(Path jar) {
        Path absolute = jar.toAbsolutePath();
        if (hasEntry(jar, ToolRunner.MAIN_CLASS.replace('.', '/') + ".class")) {
            return new Build(absolute.toString(), SolverRegistry.listPlugins(), String.valueOf(jar.getFileName()));
        }
        if (!hasEntry(jar, "META-INF/services/" + Solver.class.getName())) {
            throw new InputException("--against: " + jar + " is neither cliquebench nor a plugin");
        }
        if (SolverRegistry.listPlugins().size() != 1) {
            throw new InputException("--against: " + jar + " is a plugin, so give its new version as the one --plugin");
        }
        return new Build(getCurrentBuild().code, List.of(absolute), String.valueOf(jar.getFileName()));
    }

    /** Returns whether {@code code} is the class path of this JVM. */
    public boolean hasCurrentCode() {
        return code.equals(getCurrentBuild().code);
    }

    public String getClassPath() {
        return Stream.concat(Stream.of(code), plugins.stream().map(Path::toString))
                .collect(joining(File.pathSeparator));
    }

    /** Returns whether this build has a class with the name of {@code type}. */
    public boolean hasClass(Class<?> type) {
        String entry = type.getName().replace('.', '/') + ".class";
        return hasCurrentCode() || hasEntry(Path.of(code), entry);
    }

    /**
     * Runs the experiment {@code file} with this build's {@code run} command. Failed runs are stored with their errors,
     * and throw no exception.
     */
    public void runExperiment(Path file, Path outputDirectory, List<String> options) {
        List<String> arguments = new ArrayList<>(List.of(
                "run", file.toAbsolutePath().toString(), "--out=" + outputDirectory.toAbsolutePath(), "--no-plots"));
        arguments.addAll(options);
        plugins.forEach(jar -> arguments.add("--plugin=" + jar));
        ProcessResult process = ToolRunner.runUncheckedCommand(
                ToolRunner.createJvmBuilder(code, ToolRunner.MAIN_CLASS, arguments), Duration.ofDays(365));
        if (process.exitCode().filter(exitCode -> exitCode <= 1).isEmpty()) {
            throw new InputException(commit + " cannot run the experiment: "
                    + process.getOutputTail().strip());
        }
    }

    private static boolean hasEntry(Path jar, String name) {
        try (JarFile content = new JarFile(jar.toFile())) {
            return content.getEntry(name) != null;
        } catch (IOException e) {
            throw InputException.cannot("read", jar, e);
        }
    }

    public BenchmarkList listBenchmarks() {
        if (hasCurrentCode()) {
            return BenchmarkList.defaultList();
        }
        try (FileSystem content = FileSystems.newFileSystem(Path.of(code))) {
            return BenchmarkList.fromString(Files.readString(content.getPath(BenchmarkList.BENCHMARK_LIST)));
        } catch (IOException e) {
            throw InputException.cannot("read", Path.of(code), e);
        }
    }
}
