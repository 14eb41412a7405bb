package org.cliquebench.experiment.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cliquebench.io.ResourceReader;

/** The build and the machine that produced a set of runs. */
public record RunEnvironment(
        String version, String commit, String java, String os, String cpu, int cores, int workers) {
    private static final String UNKNOWN = "unknown";
    private static final Map<Integer, RunEnvironment> CACHE_BY_WORKER_COUNT = new ConcurrentHashMap<>();

    public static RunEnvironment getCurrentEnvironment(int workers) {
        return CACHE_BY_WORKER_COUNT.computeIfAbsent(workers, RunEnvironment::detectEnvironment);
    }

    private static RunEnvironment detectEnvironment(int workers) {
        return new RunEnvironment(
                getToolVersion(),
                readToolCommit(),
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                        + System.getProperty("os.arch"),
                readCpuModel(),
                Runtime.getRuntime().availableProcessors(),
                workers);
    }

    /** Returns a copy with {@code otherCommit} as its commit. */
    public RunEnvironment withCommit(String otherCommit) {
        return new RunEnvironment(version, otherCommit, java, os, cpu, cores, workers);
    }

    public static String getToolVersion() {
        return requireNonNullElse(RunEnvironment.class.getPackage().getImplementationVersion(), UNKNOWN);
    }

    /**
     * Lists the differences from {@code other} in {@code commit}, {@code java} and {@code cpu}, which may affect times
     * or results.
     */
    public List<String> listDifferences(RunEnvironment other) {
        return Stream.of(
                        List.of("commit", other.commit, commit),
                        List.of("Java", other.java, java),
                        List.of("CPU", other.cpu, cpu))
                .filter(row -> !row.get(1).equals(row.get(2)))
                .map(row -> row.get(0) + " " + row.get(1) + " against " + row.get(2))
                .toList();
    }

    private static String readToolCommit() {
        return ResourceReader.readOptionalText(RunEnvironment.class, "commit.txt")
                .map(String::strip)
                .filter(commit -> !commit.isEmpty())
                .orElse(UNKNOWN);
    }

    private static String readCpuModel() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), ISO_8859_1)) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(UNKNOWN);
        } catch (IOException notLinux) {
            return System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", UNKNOWN);
        }
    }
}
