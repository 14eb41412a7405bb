package org.cliquebench.experiment.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * The content of costs.json: JMH's measurements of the first repetition of each cell.
 *
 * @param pairing an id that is equal in two directories whose forks were interleaved
 * @param looks the maximum number of interim analyses of the forks
 */
public record MeasuredCosts(
        int formatVersion,
        @Nullable String pairing,
        int looks,
        RunEnvironment environment,
        Limits budget,
        List<CellCost> cells) {
    public static final String FILE_NAME = "costs.json";

    public MeasuredCosts {
        requireNonNull(environment, "environment");
        requireNonNull(budget, "budget");
        cells = List.copyOf(cells);
    }

    /**
     * The cost of one configuration on one task.
     *
     * @param seconds the mean time per run in each fork
     * @param bytes the allocation per run in each fork; empty if it was not measured
     */
    public record CellCost(
            TaskKey task,
            String graphFingerprint,
            String solver,
            Map<String, Object> parameters,
            String build,
            long seed,
            List<Double> seconds,
            List<Double> bytes) {
        public CellCost {
            Stream.of(task, graphFingerprint, solver, parameters, build).forEach(Objects::requireNonNull);
            seconds = List.copyOf(seconds);
            bytes = List.copyOf(bytes);
            if (seconds.isEmpty() || !seconds.stream().allMatch(time -> time > 0)) {
                throw new IllegalArgumentException("seconds must be non-empty and positive: " + seconds);
            }
        }

        public SolverKey toKey() {
            return new SolverKey(solver, parameters).withAddedParameters();
        }
    }

    public static Optional<MeasuredCosts> readCosts(Path directory) {
        return ExperimentManifest.readJsonFile(directory.resolve(FILE_NAME), MeasuredCosts.class);
    }

    public void writeCosts(Path directory) {
        Json.writeFile(directory.resolve(FILE_NAME), this);
    }
}
