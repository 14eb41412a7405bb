package org.cliquebench.regression.source;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.io.Json;
import org.cliquebench.regression.WaitingProfiler;
import org.cliquebench.util.MessageFormatter;
import tools.jackson.databind.JsonNode;

/** Reads JMH's JSON, from any project. The iterations of one fork are not independent, so a fork gives one sample. */
public final class JmhJsonReader {
    /** The name of the file in a results directory. */
    public static final String FILE_NAME = "jmh.json";

    private static final double MAX_WAITING_PERCENT = 95;
    private static final String ALLOCATION_METRIC = "gc.alloc.rate.norm";
    private static final String THROUGHPUT = "thrpt";
    private static final List<String> MODES = List.of(THROUGHPUT, "avgt", "sample", "ss");
    private static final Map<String, Double> SECONDS_PER_UNIT = Map.of(
            "ns", 1e-9, "us", 1e-6, "\u00b5s", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86_400.0);
    private static final String BUILT_IN_PACKAGE = "org.cliquebench.";

    /** The directory of an absolute path that is an entire value, or a string in a JSON value. */
    private static final Pattern DIRECTORY =
            Pattern.compile("^([A-Za-z]:)?[/\\\\].*[/\\\\]|(?<=\")([A-Za-z]:)?[/\\\\][^\"]*[/\\\\]");

    private JmhJsonReader() {}

    /**
     * Returns a series for each result's score, and one for its allocation if that was measured. If {@code interleaved}
     * is set, the scores exclude the time spent waiting for a core.
     */
    public static List<MetricSeries> readSeries(JsonNode results, boolean interleaved) {
        Map<String, MetricSeries> seriesByKey = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            try {
                MetricSeries series = readScoreSeries(results.path(i), interleaved);
                if (seriesByKey.put(series.key(), series) != null) {
                    throw new InputException(
                            series.name() + " has two results for the same mode, threads and parameters");
                }
                readAllocationSeries(series, results.path(i)).ifPresent(bytes -> seriesByKey.put(bytes.key(), bytes));
            } catch (InputException e) {
                throw e.at("result " + (i + 1));
            }
        }
        return List.copyOf(seriesByKey.values());
    }

    /** Formats {@code benchmark} with its {@code parameters}, omitting the package name of a built-in benchmark. */
    public static String formatName(String benchmark, Map<String, String> parameters) {
        return benchmark.replaceFirst("^org\\.cliquebench\\.([a-z]+\\.)*", "")
                + removeDirectories(benchmark, parameters).entrySet().stream()
                        .map(entry -> " " + entry)
                        .collect(joining());
    }

    /**
     * Reduces the absolute paths of a built-in benchmark's input files to file names, which are equal in every
     * checkout.
     */
    public static Map<String, String> removeDirectories(String benchmark, Map<String, String> parameters) {
        Map<String, String> portable = new TreeMap<>(parameters);
        if (benchmark.startsWith(BUILT_IN_PACKAGE)) {
            for (String name : List.of("instance", "reading")) {
                portable.computeIfPresent(
                        name, (_, value) -> DIRECTORY.matcher(value).replaceAll(""));
            }
        }
        return portable;
    }

    private static Map<String, String> readParameters(JsonNode result) {
        JsonNode values = result.path("params");
        if (!values.isMissingNode()
                && !(values.isObject() && values.valueStream().allMatch(JsonNode::isValueNode))) {
            throw new InputException("'params' must map each name to a single value");
        }
        return values.propertyStream()
                .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().asString("")));
    }

    private static MetricSeries readScoreSeries(JsonNode result, boolean interleaved) {
        String benchmark = readText(result, "benchmark");
        String mode = MessageFormatter.parseChoice("mode", readText(result, "mode"), MODES);
        JsonNode metric = result.path("primaryMetric");
        String unit = readText(metric, "scoreUnit");
        Map<String, String> parameters = removeDirectories(benchmark, readParameters(result));
        int threads = JmhSettings.getCount(result, "threads");
        double operations = JmhSettings.getOperationsPerInvocation(result);
        return new MetricSeries(
                Json.toJsonLine(List.of(benchmark, mode, threads, parameters)),
                formatName(benchmark, parameters) + (threads == 1 ? "" : " on " + threads + " threads"),
                BenchmarkMetric.SPEED,
                mode,
                unit,
                getUnitSize(unit, mode) * (mode.equals(THROUGHPUT) ? 1 / operations : operations),
                mode.equals(THROUGHPUT),
                interleaved ? subtractWaitingTime(readValidSamples(metric), result, mode) : readValidSamples(metric),
                JmhSettings.readConditions(result));
    }

    private static Optional<MetricSeries> readAllocationSeries(MetricSeries speed, JsonNode result) {
        List<Double> bytes = readValidSamples(getSecondaryMetric(result, ALLOCATION_METRIC));
        return !bytes.isEmpty()
                ? Optional.of(new MetricSeries(
                        speed.key() + ALLOCATION_METRIC,
                        speed.name(),
                        BenchmarkMetric.ALLOCATION,
                        BenchmarkMetric.ALLOCATION.toString(),
                        "B/op",
                        JmhSettings.getOperationsPerInvocation(result),
                        false,
                        bytes,
                        speed.conditions()))
                : Optional.empty();
    }

    /**
     * Returns each fork's mean without the time spent waiting for a core. A median would be more robust, but would mask
     * an intermittent cost.
     */
    private static List<Double> subtractWaitingTime(List<Double> scores, JsonNode result, String mode) {
        JsonNode forks = result.path("primaryMetric").path("rawData");
        JsonNode waiting =
                getSecondaryMetric(result, WaitingProfiler.METRIC_NAME).path("rawData");
        if (scores.size() != forks.size()) {
            return scores;
        }
        int power = mode.equals(THROUGHPUT) ? -1 : 1;
        return IntStream.range(0, forks.size())
                .mapToObj(fork -> Math.pow(
                        IntStream.range(0, forks.get(fork).size())
                                .mapToDouble(i -> Math.pow(
                                                readNumber(forks.get(fork).get(i)), power)
                                        * getRunningFraction(waiting.path(fork).path(i)))
                                .average()
                                .orElseThrow(),
                        power))
                .toList();
    }

    private static double getRunningFraction(JsonNode waitingPercent) {
        double percent = readNumber(waitingPercent);
        return Double.isNaN(percent) ? 1 : 1 - Math.min(MAX_WAITING_PERCENT, percent) / 100;
    }

    /** Returns the secondary metric {@code name}, which JMH before 1.37 prefixed with a middle dot. */
    private static JsonNode getSecondaryMetric(JsonNode result, String name) {
        JsonNode metrics = result.path("secondaryMetrics");
        return metrics.has(name) ? metrics.path(name) : metrics.path("\u00b7" + name);
    }

    private static double getUnitSize(String unit, String mode) {
        boolean throughput = mode.equals(THROUGHPUT);
        Matcher parts =
                Pattern.compile(throughput ? "ops/(.+)" : "([^/]+)(?:/op)?").matcher(unit);
        Double seconds = parts.matches() ? SECONDS_PER_UNIT.get(parts.group(1)) : null;
        if (seconds == null) {
            throw new InputException(MessageFormatter.quoteInput(unit) + " is not a unit of the mode " + mode);
        }
        return throughput ? 1 / seconds : seconds;
    }

    private static List<Double> readValidSamples(JsonNode metric) {
        List<Double> samples = readForkMeans(metric);
        return samples.stream().allMatch(value -> value >= 0 && Double.isFinite(value)) ? samples : List.of();
    }

    private static List<Double> readForkMeans(JsonNode metric) {
        List<Double> samples = new ArrayList<>();
        metric.path("rawData").forEach(fork -> samples.add(computeMean(fork)));
        if (samples.isEmpty()) {
            metric.path("rawDataHistogram").forEach(fork -> samples.add(computeHistogramMean(fork)));
        }
        if (samples.isEmpty()) {
            samples.add(readNumber(metric.path("score")));
        }
        return samples;
    }

    private static double computeMean(JsonNode iterations) {
        return iterations
                .valueStream()
                .mapToDouble(JmhJsonReader::readNumber)
                .average()
                .orElse(Double.NaN);
    }

    /** Each element of {@code iterations} is a list of bins, and each bin is a time and its frequency. */
    private static double computeHistogramMean(JsonNode iterations) {
        double total = 0;
        double count = 0;
        for (JsonNode iteration : iterations) {
            for (JsonNode bin : iteration) {
                total += readNumber(bin.path(0)) * readNumber(bin.path(1));
                count += readNumber(bin.path(1));
            }
        }
        return total / count;
    }

    /** Returns NaN if {@code node} is a string, which is how JMH writes a non-finite number. */
    private static double readNumber(JsonNode node) {
        return node.doubleValue(Double.NaN);
    }

    private static String readText(JsonNode node, String field) {
        if (!node.path(field).isString()) {
            throw new InputException("'" + field + "' is missing; this is not JMH's JSON");
        }
        return node.path(field).asString();
    }
}
