package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cliquebench.io.Json;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.stats.Comparison;
import org.jspecify.annotations.Nullable;

/**
 * The results of one solver on one problem within a budget, in the order of the seeds.
 *
 * @param setting the parameters and the budget; null for the solver's shortest runs at its defaults
 * @param measure null for the solution's value
 * @param course a hash of the traces of the first runs
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record QualitySample(
        String solver,
        String instance,
        ProblemKind problem,
        int k,
        String weights,
        long maxSteps,
        @Nullable String setting,
        @Nullable BenchmarkMetric measure,
        @Nullable String course,
        List<Double> values) {
    public QualitySample {
        Stream.of(solver, instance, problem, weights).forEach(Objects::requireNonNull);
        values = List.copyOf(values);
    }

    public MetricSeries toSeries() {
        BenchmarkMetric kind = requireNonNullElse(measure, BenchmarkMetric.QUALITY);
        boolean isValue = kind == BenchmarkMetric.QUALITY;
        return new MetricSeries(
                Json.toJsonLine(List.of(toWorkloadKey(), kind)),
                formatName(),
                kind,
                kind.toString(),
                kind == BenchmarkMetric.STEPS ? "steps" : "value",
                1,
                kind != BenchmarkMetric.STEPS && isValue != problem.isMinimisation(),
                values,
                Map.of());
    }

    String formatName() {
        return solver + " " + instance + " " + weights + (problem.hasK() ? " k=" + k : "")
                + (setting == null ? "" : ", " + setting);
    }

    /** Returns a key that is equal for all metrics of the same runs. */
    String toWorkloadKey() {
        return Json.toJsonLine(Arrays.asList(solver, instance, problem, k, weights, maxSteps, setting));
    }

    /** Compares this sample with {@code baseline}, a sample of the same workload. */
    Comparison compareWithBaseline(QualitySample baseline, RegressionThresholds thresholds) {
        Comparison comparison = toSeries().compareWithBaseline(baseline.toSeries(), false, thresholds);
        return hasIdenticalRuns(baseline) ? comparison.withoutSamplingNoise() : comparison;
    }

    /** Whether the runs are identical to those of {@code other} on their common seeds. */
    boolean hasIdenticalRuns(QualitySample other) {
        int commonCount = Math.min(values.size(), other.values.size());
        return course != null
                && course.equals(other.course)
                && values.subList(0, commonCount).equals(other.values.subList(0, commonCount));
    }

    /**
     * Whether every snapshot of the same solvers or experiment has this sample. An experiment's samples have no trace
     * hash.
     */
    boolean isAlwaysMeasured() {
        return course == null || (setting == null && measure == null);
    }
}
