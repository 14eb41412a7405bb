package org.cliquebench.regression.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.regression.build.SeededRunResult;
import org.cliquebench.util.Fingerprint;
import org.jspecify.annotations.Nullable;

/** Converts a build's runs of one solver into the samples of a snapshot. */
record QualitySampleFactory(SolverWorkloads solver, boolean withBounds) {
    /** The number of seeds at the first interim analysis. */
    static final int MIN_SEED_COUNT = 8;

    /** Returns the solution values of {@code runs} and, if {@link #withBounds} is set, their bounds and step counts. */
    List<QualitySample> createSamples(Workload workload, List<SeededRunResult> runs) {
        Fingerprint hash = new Fingerprint();
        runs.stream().limit(MIN_SEED_COUNT).forEach(run -> hash.add(run.text()));
        String traceHash = hash.toHex();
        TaskKey task = workload.task();
        boolean isShort = solver.listShortWorkloads().contains(workload);
        BiFunction<@Nullable BenchmarkMetric, ToDoubleFunction<SeededRunResult>, QualitySample> createSample =
                (measure, read) -> new QualitySample(
                        workload.solver(),
                        task.instance(),
                        task.problem(),
                        task.k(),
                        task.weights(),
                        workload.maxSteps(),
                        isShort ? null : workload.formatConditions(),
                        measure,
                        traceHash,
                        runs.stream().map(read::applyAsDouble).toList());
        List<QualitySample> rows = new ArrayList<>(List.of(createSample.apply(null, SeededRunResult::value)));
        if (withBounds && !workload.restart()) {
            rows.add(createSample.apply(BenchmarkMetric.BOUND, SeededRunResult::bound));
        }
        if (withBounds && solver.isStrict(workload)) {
            rows.add(createSample.apply(BenchmarkMetric.STEPS, run -> (double) Math.max(1, run.steps())));
        }
        return rows;
    }
}
