package org.cliquebench.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import org.cliquebench.solver.Configuration;
import org.cliquebench.util.Fingerprint;
import org.jspecify.annotations.Nullable;

/** A validated experiment: {@code runs} repetitions of each configuration on each task. */
public record Plan(
        String name,
        List<PlannedTask> tasks,
        List<PlannedConfiguration> configurations,
        int runs,
        long seed,
        Limits limits) {
    public static final int MAX_RUNS = 10_000_000;

    /** Seeds have under 15 digits, so that spreadsheets and JavaScript represent them exactly. */
    private static final int SEED_BITS = 46;

    /** A configuration with its optional user-defined label. */
    public record PlannedConfiguration(@Nullable String label, Algorithm algorithm) {
        public PlannedConfiguration(Configuration<?> configuration) {
            this(null, new JavaSolver(configuration));
        }

        public SolverKey getKey() {
            return algorithm.getKey();
        }
    }

    public int getRunCount() {
        return tasks.size() * configurations.size() * runs;
    }

    /** Returns each algorithm's warnings, and one for each task that has no value for {@code stopAtBestKnown}. */
    public List<String> listWarnings() {
        List<String> warnings = new ArrayList<>();
        for (PlannedTask task : tasks) {
            configurations.forEach(configuration -> warnings.addAll(
                    configuration.algorithm().listWarnings(task.weighted(), limits.toBudget(task.known()))));
            if (limits.stopAtBestKnown() && task.known().isEmpty()) {
                warnings.add("stopAtBestKnown has no value to stop at for "
                        + task.getName() + " with weights "
                        + task.formulation().weights());
            }
        }
        return warnings.stream().distinct().toList();
    }

    /**
     * Returns the seed of {@code repetition} on {@code instance}. It is the same for every configuration, and
     * independent of the rest of the plan.
     */
    public long deriveSeed(String instance, int repetition) {
        return deriveSeed(seed, instance, repetition);
    }

    /** Derives a run's seed from the experiment's {@code seed}, {@code instance} and {@code repetition}. */
    public static long deriveSeed(long seed, String instance, int repetition) {
        return new Fingerprint().add(seed).add(instance).add(repetition).toLong() >>> (Long.SIZE - SEED_BITS);
    }

    /** Returns the zero-based index of a run. {@code repetition} is one-based. */
    public int getRunIndex(int taskIndex, int configurationIndex, int repetition) {
        return (taskIndex * configurations.size() + configurationIndex) * runs + repetition - 1;
    }

    public int getTaskIndex(int index) {
        return index / runs / configurations.size();
    }

    public int getConfigurationIndex(int index) {
        return index / runs % configurations.size();
    }

    public Algorithm getAlgorithm(int index) {
        return configurations.get(getConfigurationIndex(index)).algorithm();
    }

    public int getRepetition(int index) {
        return index % runs + 1;
    }
}
