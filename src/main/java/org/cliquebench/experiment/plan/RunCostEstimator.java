package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.util.NumberFormatter;

/** Estimates the running time of planned runs. */
public final class RunCostEstimator {
    /**
     * The estimated time per step, divided by the vertex count. It may be approximate, since only ratios between runs
     * are used.
     */
    private static final double SECONDS_PER_STEP_PER_VERTEX = 1e-8;

    private static final long DEFAULT_STEP_COUNT = 10_000;

    private RunCostEstimator() {}

    /** Returns the maximum duration of run {@code index} in seconds, or infinity if it has no time limit. */
    public static double getMaxSeconds(Plan plan, int index) {
        return plan.getAlgorithm(index)
                .findMaxDuration(plan.limits().toBudget(Optional.empty()))
                .map(limit -> limit.toNanos() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    public static int getThreadCount(Plan plan, int index) {
        return plan.getAlgorithm(index).getKey().countThreads();
    }

    /** Formats {@code coreSeconds} as an upper bound in core-hours. */
    public static String formatCoreHours(double coreSeconds) {
        return Double.isInfinite(coreSeconds)
                ? "No time limit bounds the core-hours"
                : "At most "
                        + NumberFormatter.formatSignificantDigits(
                                coreSeconds / Duration.ofHours(1).toSeconds()) + " core-hours";
    }

    public static double sumMaxCoreSeconds(Plan plan, int[] runs) {
        Map<Integer, Double> costByConfiguration = new HashMap<>();
        return Arrays.stream(runs)
                .mapToDouble(run -> costByConfiguration.computeIfAbsent(
                        plan.getConfigurationIndex(run), key -> getMaxSeconds(plan, run) * getThreadCount(plan, run)))
                .sum();
    }

    static double estimateSeconds(Plan plan, int index) {
        Limits limits = plan.limits();
        boolean runsUntilTimeLimit = limits.maxSteps() == null
                && (limits.restart()
                        || !(plan.getAlgorithm(index) instanceof JavaSolver javaSolver)
                        || javaSolver.configuration().getSolver().endless());
        double maxSeconds = getMaxSeconds(plan, index);
        int vertexCount = plan.tasks().get(plan.getTaskIndex(index)).vertexCount() + 1;
        double secondsForSteps = SECONDS_PER_STEP_PER_VERTEX
                * vertexCount
                * (double) requireNonNullElse(limits.maxSteps(), DEFAULT_STEP_COUNT);
        return runsUntilTimeLimit && Double.isFinite(maxSeconds) ? maxSeconds : Math.min(maxSeconds, secondsForSteps);
    }
}
