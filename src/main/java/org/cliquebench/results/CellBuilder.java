package org.cliquebench.results;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.solver.GenerationStatistics;

/** Collects a cell's runs. An exact duplicate counts once, and a successful retry replaces its failure. */
final class CellBuilder {
    private static final int VALUES_PER_GENERATION = 3;
    private static final Comparator<Repetition> ORDER =
            Comparator.comparingInt(Repetition::number).thenComparingLong(Repetition::seed);

    private final Map<Repetition, RunWithGenerations> runs = new TreeMap<>(ORDER);
    private final Map<Repetition, FailedRun> failures = new TreeMap<>(ORDER);
    private final Set<String> builds = new TreeSet<>();

    /** Returns false, without adding {@code stored}, if {@link #runs} has its repetition with a different result. */
    boolean addRun(RunRecord stored) {
        Repetition repetition = new Repetition(stored.repetition(), stored.seed());
        RunWithGenerations duplicate = runs.get(repetition);
        if (duplicate != null) {
            return !stored.hasSucceeded() || duplicate.hasSameResult(new RunWithGenerations(stored));
        }
        builds.add(stored.resolveBuildName());
        stored.findFailure().ifPresentOrElse(error -> failures.put(repetition, FailedRun.of(stored, error)), () -> {
            failures.remove(repetition);
            runs.put(repetition, new RunWithGenerations(stored));
        });
        return true;
    }

    boolean conflictsWith(CellBuilder other) {
        return other.failures.keySet().stream().anyMatch(runs::containsKey)
                || other.runs.entrySet().stream().anyMatch(run -> {
                    RunWithGenerations duplicate = runs.get(run.getKey());
                    return duplicate == null
                            ? failures.containsKey(run.getKey())
                            : !duplicate.hasSameResult(run.getValue());
                });
    }

    boolean hasCommonRun(CellBuilder other) {
        return other.runs.keySet().stream().anyMatch(runs::containsKey);
    }

    void mergeCell(CellBuilder other) {
        other.runs.forEach(runs::putIfAbsent);
        other.failures.forEach(failures::putIfAbsent);
        builds.addAll(other.builds);
    }

    Set<String> getBuilds() {
        return builds;
    }

    ResultCell build(LabeledConfiguration configuration) {
        return new ResultCell(
                configuration,
                runs.values().stream().map(retained -> retained.run).toList(),
                List.copyOf(failures.values()),
                computeMeanGenerations(),
                List.copyOf(builds));
    }

    /**
     * Averages only the generations that every run reached; otherwise the curve would be discontinuous where runs end.
     */
    private List<GenerationStatistics> computeMeanGenerations() {
        int length = runs.values().stream()
                .mapToInt(retained -> retained.generations.length)
                .min()
                .orElse(0);
        IntToDoubleFunction mean = index -> runs.values().stream()
                        .mapToDouble(retained -> retained.generations[index])
                        .sum()
                / runs.size();
        return IntStream.iterate(0, index -> index < length, index -> index + VALUES_PER_GENERATION)
                .mapToObj(index -> new GenerationStatistics(
                        mean.applyAsDouble(index), mean.applyAsDouble(index + 1), mean.applyAsDouble(index + 2)))
                .toList();
    }

    private static final class RunWithGenerations {
        final SuccessfulRun run;

        /** The minimum, mean and maximum of each generation, interleaved. */
        final double[] generations;

        RunWithGenerations(RunRecord stored) {
            run = SuccessfulRun.of(stored);

            generations = requireNonNullElse(stored.generations(), List.<GenerationStatistics>of()).stream()
                    .flatMapToDouble(
                            generation -> DoubleStream.of(generation.min(), generation.mean(), generation.max()))
                    .toArray();
        }

        /** Whether {@link #run} and {@code other.run} have equal trace hashes, step counts and bounds. */
        boolean hasSameResult(RunWithGenerations other) {
            return run.traceHash() == other.run.traceHash()
                    && run.steps() == other.run.steps()
                    && SolverKey.formatValue(run.bound()).equals(SolverKey.formatValue(other.run.bound()));
        }
    }

    private record Repetition(int number, long seed) {}
}
