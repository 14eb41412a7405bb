package org.cliquebench.regression.history;

import java.util.stream.Stream;
import org.cliquebench.io.Json;
import org.cliquebench.regression.source.BenchmarkMetric;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.regression.source.MetricSeries;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A snapshot in the format of a tracking service. */
public enum ExportFormat {
    /** For github-action-benchmark's customSmallerIsBetter. */
    GITHUB_SMALLER("github-smaller"),
    /** For github-action-benchmark's customBiggerIsBetter. */
    GITHUB_BIGGER("github-bigger"),
    /** The Bencher Metric Format, for its json adapter. */
    BENCHER("bencher");

    private static final double NANOS_PER_SECOND = 1e9;

    private final String label;

    ExportFormat(String label) {
        this.label = label;
    }

    public JsonNode exportSnapshot(BenchmarkSnapshot snapshot) {
        if (this == BENCHER) {
            ObjectNode metrics = Json.MAPPER.createObjectNode();
            streamExportedSeries(snapshot).forEach(series -> addMetric(series, metrics));
            return metrics;
        }
        ArrayNode entries = Json.MAPPER.createArrayNode();
        streamExportedSeries(snapshot)
                .filter(series -> series.largerIsBetter() == (this == GITHUB_BIGGER))
                .forEach(series -> addEntry(series, entries.addObject()));
        return entries;
    }

    private static Stream<MetricSeries> streamExportedSeries(BenchmarkSnapshot snapshot) {
        return snapshot.listSeries().stream()
                .filter(series -> series.measure() == BenchmarkMetric.SPEED || isQuality(series));
    }

    private static boolean isQuality(MetricSeries series) {
        return series.measure() == BenchmarkMetric.QUALITY;
    }

    private static void addEntry(MetricSeries series, ObjectNode entry) {
        Estimate estimate = series.estimateMean();
        double factor = getUnitFactor(series);
        entry.put("name", formatName(series))
                .put("unit", isQuality(series) ? series.unit() : series.largerIsBetter() ? "ops/s" : "ns/op")
                .put("value", estimate.mean() * factor)
                .put(
                        "extra",
                        MessageFormatter.formatCount(series.samples().size(), isQuality(series) ? "seed" : "fork"));
        Interval interval = estimate.interval();
        if (interval != null) {
            entry.put(
                    "range",
                    "\u00b1 " + NumberFormatter.formatSignificantDigits((interval.high() - estimate.mean()) * factor));
        }
    }

    private static void addMetric(MetricSeries series, ObjectNode metrics) {
        Estimate estimate = series.estimateMean();
        double factor = getUnitFactor(series);
        ObjectNode metric = metrics.putObject(formatName(series))
                .putObject(isQuality(series) ? "solution-value" : series.largerIsBetter() ? "throughput" : "latency")
                .put("value", estimate.mean() * factor);
        Interval interval = estimate.interval();
        if (interval != null) {
            metric.put("lower_value", interval.low() * factor).put("upper_value", interval.high() * factor);
        }
    }

    /**
     * Returns the factor that converts {@code series} to nanoseconds or operations per second, since neither service
     * converts units.
     */
    private static double getUnitFactor(MetricSeries series) {
        return series.unitSize() * (isQuality(series) || series.largerIsBetter() ? 1 : NANOS_PER_SECOND);
    }

    private static String formatName(MetricSeries series) {
        return series.name() + " (" + series.mode() + ")";
    }

    @Override
    public String toString() {
        return label;
    }
}
