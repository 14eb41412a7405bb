package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/**
 * The speed and the solution quality of one build. A plain JMH file reads as a snapshot with only {@code jmh}.
 *
 * @param pairing equal in two snapshots whose forks were interleaved
 * @param looks the maximum number of interim analyses of the forks; null if their number was fixed
 * @param jmh JMH's JSON, or null if nothing was timed
 * @param quality the quality samples, or null if quality was not measured
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record BenchmarkSnapshot(
        int formatVersion,
        @Nullable String time,
        @Nullable String profile,
        @Nullable RunEnvironment environment,
        @Nullable String pairing,
        @Nullable Integer looks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ArrayNode jmh,
        @Nullable List<QualitySample> quality,
        @Nullable List<SolverBehaviour> behaviour,
        List<Failure> failures) {
    public static final int FORMAT_VERSION = 1;

    public BenchmarkSnapshot {
        quality = quality == null ? null : List.copyOf(quality);
        behaviour = behaviour == null ? null : List.copyOf(behaviour);
        failures = List.copyOf(failures);
        if (looks != null && looks < 1) {
            throw new IllegalArgumentException("looks must be positive, not " + looks);
        }
        if (environment != null) {
            requireNonNull(environment.commit(), "environment.commit");
        }
    }

    /** A benchmark or a solver that threw. */
    public record Failure(String name, String error) {
        public Failure {
            requireNonNull(name);
            requireNonNull(error);
        }
    }

    public static BenchmarkSnapshot readFile(Path file) {
        String text = InputFile.readText(file);
        try {
            BenchmarkSnapshot snapshot = of(Json.MAPPER.readTree(text));
            snapshot.readTimings(false);
            return snapshot;
        } catch (JacksonException e) {
            String line = e.getLocation() == null || e.getLocation().getLineNr() < 1
                    ? ""
                    : ": line " + e.getLocation().getLineNr();
            String field = e.getPath().stream()
                    .flatMap(reference -> Stream.ofNullable(reference.getPropertyName()))
                    .collect(joining("."));
            throw new InputException(
                    file + line + ": this is not a complete snapshot, nor JMH's JSON"
                            + (field.isEmpty() ? "" : "; '" + field + "' is invalid"),
                    e);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private static BenchmarkSnapshot of(JsonNode json) {
        if (json instanceof ArrayNode results) {
            return new BenchmarkSnapshot(FORMAT_VERSION, null, null, null, null, null, results, null, null, List.of());
        }
        if (json.path("formatVersion").asInt(0) > FORMAT_VERSION) {
            throw new InputException("its format needs a later cliquebench");
        }
        if (!json.has("jmh") && !json.has("quality")) {
            throw new InputException("this is neither a snapshot nor JMH's JSON");
        }
        return Json.MAPPER.treeToValue(json, BenchmarkSnapshot.class);
    }

    List<MetricSeries> readTimings(boolean interleaved) {
        return jmh == null ? List.of() : JmhJsonReader.readSeries(jmh, interleaved);
    }

    /** Returns the series with nonzero scores, except those that are measured only for a changed solver. */
    public List<MetricSeries> listSeries() {
        Stream<MetricSeries> qualities = Stream.ofNullable(quality)
                .flatMap(List::stream)
                .filter(row -> row.isAlwaysMeasured() || pairing == null)
                .map(QualitySample::toSeries);
        return Stream.concat(readTimings(false).stream(), qualities)
                .filter(series -> !series.samples().isEmpty() && !series.hasZeroScore())
                .toList();
    }

    Optional<SolverBehaviour> findBehaviour(String solver) {
        return Stream.ofNullable(behaviour)
                .flatMap(List::stream)
                .filter(solverBehaviour -> solverBehaviour.solver().equals(solver))
                .findFirst();
    }

    /** Returns the abbreviated commit hash, with a plus sign if the working tree was modified. */
    public String formatLabel() {
        return environment == null
                ? "unknown"
                : environment
                        .commit()
                        .replaceFirst("^(\\p{XDigit}{7})\\p{XDigit}*", "$1")
                        .replace("-dirty", "+");
    }
}
