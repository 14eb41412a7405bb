package org.cliquebench.regression.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.io.Json;
import org.cliquebench.regression.WaitingProfiler;
import org.cliquebench.regression.build.Build;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.Profiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.WorkloadParams;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The completed forks of one build. */
final class ForkResults {
    private final JmhRunner runner;
    private final Build build;
    private final List<Class<? extends Profiler>> profilers;
    private final Map<BenchmarkCase, List<RunResult>> forks = new LinkedHashMap<>();
    private final Map<BenchmarkCase, String> errors = new LinkedHashMap<>();

    ForkResults(JmhRunner runner, Build build, List<Class<? extends Profiler>> profilers) {
        this.runner = runner;
        this.profilers = profilers;
        this.build = build;
    }

    /** Runs one fork of {@code benchmark}. If it throws, its earlier forks are discarded and no more are run. */
    void addFork(BenchmarkCase benchmark) {
        if (errors.containsKey(benchmark)) {
            return;
        }
        try {
            Collection<RunResult> results = runner.runFork(benchmark, build, profilers);
            forks.computeIfAbsent(benchmark, key -> new ArrayList<>()).addAll(results);
        } catch (RunnerException e) {
            if (e.getCause() == null) {
                throw new InputException("JMH: " + e.getMessage(), e);
            }
            forks.remove(benchmark);
            errors.put(benchmark, findRootCause(e).toString());
        }
    }

    List<BenchmarkSnapshot.Failure> getFailures() {
        return errors.entrySet().stream()
                .map(error -> new BenchmarkSnapshot.Failure(error.getKey().getName(), error.getValue()))
                .toList();
    }

    /** Returns the speed of {@code benchmark} in each mode, and its allocation if that was measured. */
    List<MetricSeries> getSeries(BenchmarkCase benchmark, boolean interleaved) {
        return JmhJsonReader.readSeries(toJson(mergeForks(benchmark)), interleaved);
    }

    /** Returns the mean percentage of their time that the forks waited for a core. */
    double computeWaitingPercent() {
        return forks.values().stream()
                .flatMap(List::stream)
                .flatMap(fork -> Stream.ofNullable(fork.getSecondaryResults().get(WaitingProfiler.METRIC_NAME)))
                .mapToDouble(result -> result.getScore())
                .average()
                .orElse(0);
    }

    /** Returns JMH's text table. */
    String formatTable() {
        return forks.isEmpty() ? "" : formatResults(ResultFormatType.TEXT);
    }

    ArrayNode toJson() {
        return toJson(mergeForks());
    }

    String formatResults(ResultFormatType type) {
        return type == ResultFormatType.JSON ? toJson().toPrettyString() + "\n" : formatResults(mergeForks(), type);
    }

    private List<RunResult> mergeForks() {
        return forks.keySet().stream()
                .flatMap(benchmark -> mergeForks(benchmark).stream())
                .toList();
    }

    /** Merges the forks of {@code benchmark} into one result for each mode. */
    private List<RunResult> mergeForks(BenchmarkCase benchmark) {
        return forks.getOrDefault(benchmark, List.of()).stream()
                .collect(groupingBy(fork -> fork.getParams().getMode(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(modeForks -> new RunResult(
                        redactParameters(benchmark, modeForks.getFirst().getParams(), modeForks.size()),
                        modeForks.stream()
                                .flatMap(fork -> fork.getBenchmarkResults().stream())
                                .toList()))
                .toList();
    }

    /**
     * Copies {@code original} without secrets or paths of the JDK or the checkout. Every output format uses the copy.
     */
    private static BenchmarkParams redactParameters(BenchmarkCase benchmark, BenchmarkParams original, int roundCount) {
        Map<String, String> values = new TreeMap<>();
        original.getParamsKeys().forEach(name -> values.put(name, original.getParam(name)));
        benchmark
                .forkOverrides()
                .keySet()
                .forEach(name -> values.put(name, benchmark.parameters().get(name)));
        WorkloadParams workload = new WorkloadParams();
        JmhJsonReader.removeDirectories(original.getBenchmark(), values)
                .forEach((name, value) -> workload.put(name, value, 0));
        return new BenchmarkParams(
                original.getBenchmark(),
                original.generatedBenchmark(),
                original.shouldSynchIterations(),
                original.getThreads(),
                original.getThreadGroups(),
                original.getThreadGroupLabels(),
                original.getForks() * roundCount,
                original.getWarmupForks(),
                original.getWarmup(),
                original.getMeasurement(),
                original.getMode(),
                workload,
                original.getTimeUnit(),
                original.getOpsPerInvocation(),
                "java",
                JvmOptions.redactOptions(original.getJvmArgs()),
                original.getJdkVersion(),
                original.getVmName(),
                original.getVmVersion(),
                original.getJmhVersion(),
                original.getTimeout());
    }

    private ArrayNode toJson(List<RunResult> results) {
        ArrayNode json = (ArrayNode) Json.MAPPER.readTree(formatResults(results, ResultFormatType.JSON));
        for (int i = 0; i < results.size(); i++) {
            runner.addSettings((ObjectNode) json.get(i), results.get(i).getParams());
        }
        return json;
    }

    private static String formatResults(List<RunResult> results, ResultFormatType type) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(text, false, UTF_8)) {
            ResultFormatFactory.getInstance(type, out).writeOut(results);
        }
        return text.toString(UTF_8);
    }

    /** JMH reports the exception of a fork as a suppressed exception. */
    private static Throwable findRootCause(Throwable exception) {
        Throwable next = exception.getSuppressed().length > 0 ? exception.getSuppressed()[0] : exception.getCause();
        return next == null || exception instanceof InputException ? exception : findRootCause(next);
    }
}
