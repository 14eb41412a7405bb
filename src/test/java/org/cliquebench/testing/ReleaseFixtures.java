package org.cliquebench.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.cliquebench.io.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** The fixtures that earlier releases wrote. They are never regenerated, since they represent users' stored data. */
public final class ReleaseFixtures {
    /** Fields with human-readable text, which may be reworded. */
    private static final Set<String> TEXT_FIELDS =
            Set.of("findings", "summary", "notes", "reason", "sentences", "error");

    private static final String OLD_GEM = "{solver: gem, parameters: {replaceAbandoned: true, borrowedVertices: 8}}";
    private static final String OLD_HGA = "{solver: hga, parameters: {mutateByReplacement: false}}";
    private static final String OLD_HGAMC =
            "{solver: hgamc, parameters: {degreeClasses: true, tieReplacesParent: false}}";

    private ReleaseFixtures() {}

    public static Path getDirectory(String commit) {
        return Path.of("src/test/resources/released", commit);
    }

    /** Copies the fixtures of {@code commit} into {@code target}, and returns {@code target}. */
    public static Path copyRelease(String commit, Path target) throws IOException {
        FileUtils.copyDirectory(getDirectory(commit).toFile(), target.toFile());
        return target;
    }

    /**
     * Copies the fixtures of {@code commit} into {@code target}, and applies the changelog's upgrade step for changed
     * defaults to its experiments.
     */
    public static Path copyAndUpgradeRelease(String commit, Path target) throws IOException {
        for (File file : FileUtils.listFiles(copyRelease(commit, target).toFile(), new String[] {"yaml"}, false)) {
            upgradeExperiment(file.toPath());
        }
        return target;
    }

    public static void upgradeExperiment(Path file) throws IOException {
        String upgraded = Files.readString(file)
                .replaceAll("solver: hga, (label: small, )?parameters: \\{", "$0mutateByReplacement: false, ")
                .replace("[gem, hga, hgamc]", "[" + OLD_GEM + ", " + OLD_HGA + ", " + OLD_HGAMC + "]")
                .replaceFirst("(?<=- |\\[)gem\\b", OLD_GEM);
        Files.writeString(file, upgraded);
    }

    /** Parses {@code file} as JSON, or a {@code .jsonl} file as an array of runs sorted by id. */
    public static JsonNode readJson(Path file) throws IOException {
        if (!file.toString().endsWith(".jsonl")) {
            return Json.MAPPER.readTree(file.toFile());
        }
        ArrayNode runs = Json.MAPPER.createArrayNode();
        for (String line : Files.readAllLines(file)) {
            runs.add(Json.MAPPER.readTree(line));
        }
        return Json.MAPPER
                .createArrayNode()
                .addAll(runs.valueStream()
                        .sorted(Comparator.comparing(run -> run.get("id").asString()))
                        .toList());
    }

    /**
     * Asserts that {@code actual} has every field of {@code expected}, with the same type. It may have additional
     * fields.
     */
    public static void assertKeepsFields(JsonNode actual, JsonNode expected) {
        assertThat(listFieldPaths(actual, "")).containsAll(listFieldPaths(expected, ""));
    }

    /**
     * Asserts that every field of {@code expected}, except {@link #TEXT_FIELDS}, has the same value in {@code actual}.
     */
    public static void assertKeepsValues(JsonNode actual, JsonNode expected) {
        assertKeepsValues(actual, expected, name -> false);
    }

    public static void assertKeepsValues(JsonNode actual, JsonNode expected, Predicate<String> mayDiffer) {
        assertKeepsFields(actual, expected);
        assertEqualNodes(actual, expected, "", mayDiffer.or(TEXT_FIELDS::contains));
    }

    private static void assertEqualNodes(JsonNode actual, JsonNode expected, String path, Predicate<String> mayDiffer) {
        if (expected.isObject()) {
            expected.forEachEntry((name, value) -> {
                if (!mayDiffer.test(name)) {
                    assertEqualNodes(actual.path(name), value, path + "/" + name, mayDiffer);
                }
            });
        } else if (expected.isArray()) {
            assertThat(actual.size()).as("the length of " + path).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertEqualNodes(actual.path(i), expected.get(i), path + "/" + i, mayDiffer));
        } else if (expected.isFloatingPointNumber() && actual.isNumber()) {
            // The tolerance allows for rounding errors from a different summation order.
            assertThat(actual.asDouble()).as(path).isCloseTo(expected.asDouble(), withinPercentage(1e-7));
        } else {
            assertThat(actual.toString()).as(path).isEqualTo(expected.toString());
        }
    }

    /**
     * Returns the path of each field of {@code node}, with its type unless it is null. The entries of an array share a
     * path.
     */
    private static Set<String> listFieldPaths(JsonNode node, String path) {
        Set<String> paths = new TreeSet<>(Set.of(path));
        if (!node.isNull()) {
            paths.add(path + ": " + node.getNodeType());
        }
        if (node.isArray()) {
            node.forEach(entry -> paths.addAll(listFieldPaths(entry, path + "[]")));
        } else {
            node.forEachEntry((name, value) -> paths.addAll(listFieldPaths(value, path + "/" + name)));
        }
        return paths;
    }
}
