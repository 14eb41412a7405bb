package org.cliquebench.regression;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Measures the fraction of an iteration that the benchmark's thread was runnable but not scheduled, from Linux's
 * schedstat. On other systems, and with several threads, it reports nothing. Before each iteration it waits for the JIT
 * compiler threads to become idle, since CPU contention delays them too.
 */
public final class WaitingProfiler implements InternalProfiler {
    /** The secondary metric: the percentage of an iteration that the benchmark spent waiting for a core. */
    public static final String METRIC_NAME = "waiting.for.a.core";

    private static final Path THREADS = Path.of("/proc/self/task");

    /** JMH names its threads after the benchmark, and Linux truncates a thread name to this length. */
    private static final int MAX_THREAD_NAME_LENGTH = 15;

    private static final Duration COMPILER_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration POLL_INTERVAL = Duration.ofMillis(5);

    private long initialWaitNanos;
    private long start;

    @Override
    public String getDescription() {
        return "The fraction of the time that the benchmark waited for a core";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        awaitCompilers();
        // Before the first iteration the benchmark thread does not exist, so its wait time is 0.
        initialWaitNanos = readWaitNanos(benchmark).orElse(0);
        start = System.nanoTime();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        double elapsed = (double) (System.nanoTime() - start);
        return readWaitNanos(benchmark).stream()
                .filter(waited -> benchmark.getThreads() == 1)
                .mapToObj(waited -> new ScalarResult(
                        METRIC_NAME, 100 * (double) (waited - initialWaitNanos) / elapsed, "%", AggregationPolicy.AVG))
                .toList();
    }

    private static void awaitCompilers() {
        long deadline = System.nanoTime() + COMPILER_TIMEOUT.toNanos();
        while (System.nanoTime() < deadline
                && findThreads("C[12] CompilerThre").stream()
                        .anyMatch(
                                thread -> readThreadFile(thread.resolve("stat")).contains(") R "))) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }

    private static OptionalLong readWaitNanos(BenchmarkParams benchmark) {
        String name = benchmark
                .getBenchmark()
                .substring(
                        0,
                        Math.min(
                                MAX_THREAD_NAME_LENGTH, benchmark.getBenchmark().length()));
        return findThreads(Pattern.quote(name)).stream()
                .map(thread -> readThreadFile(thread.resolve("schedstat")).split(" ", -1))
                .filter(counts -> counts.length > 1)
                .mapToLong(counts -> Long.parseLong(counts[1]))
                .findFirst();
    }

    private static List<Path> findThreads(String name) {
        try (Stream<Path> threads = Files.list(THREADS)) {
            return threads.filter(
                            thread -> readThreadFile(thread.resolve("comm")).matches(name))
                    .toList();
        } catch (IOException _) {
            return List.of();
        }
    }

    /** Returns the content of {@code file}, or an empty string if its thread has terminated. */
    private static String readThreadFile(Path file) {
        try {
            return Files.readString(file, ISO_8859_1).strip();
        } catch (IOException _) {
            return "";
        }
    }
}
