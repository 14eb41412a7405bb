package org.cliquebench.archive;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.io.Json;
import tools.jackson.databind.JsonNode;

/**
 * Reconstructs an experiment file from experiment.json. Omits external solvers, since experiment.json does not store
 * their output patterns.
 */
final class ExperimentReconstructor {
    static final String HEADER = "# Rebuilt from results/experiment.json.";

    private ExperimentReconstructor() {}

    /** {@code paths} maps a path in experiment.json to its path in the new file. */
    static String reconstructText(ExperimentManifest manifest, UnaryOperator<String> paths) {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("name", manifest.name());
        root.put("instances", listInstances(manifest, paths));
        root.put("problem", listDistinct(manifest, entry -> entry.problem().toString()));
        List<Integer> kValues = manifest.instances().stream()
                .filter(entry -> entry.problem().hasK())
                .map(ExperimentManifest.TaskEntry::k)
                .distinct()
                .toList();
        if (!kValues.isEmpty()) {
            root.put("k", kValues);
        }
        root.put("weights", listDistinct(manifest, ExperimentManifest.TaskEntry::weights));
        root.put("complement", manifest.instances().stream().anyMatch(ExperimentManifest.TaskEntry::complement));
        root.put("renumber", manifest.budget().renumber());
        root.put("runs", manifest.runs());
        root.put("seed", manifest.seed());
        root.put("budget", toBudgetSection(manifest));
        root.put(
                "solvers",
                manifest.configurations().stream()
                        .filter(entry -> !entry.toKey().isExternal())
                        .map(ExperimentReconstructor::toSolverEntry)
                        .toList());
        root.remove("solvers", List.of());
        return formatYaml(HEADER, root);
    }

    static List<Object> listInstances(ExperimentManifest manifest, UnaryOperator<String> paths) {
        return listDistinct(manifest, entry -> toInstanceEntry(entry, paths));
    }

    /** Writes {@code root} as YAML, after the comment {@code header}. */
    static String formatYaml(String header, Map<String, Object> root) {
        StringBuilder text = new StringBuilder(header).append('\n');
        root.forEach((key, value) -> {
            text.append(key).append(':');
            if (value instanceof List<?> items && items.stream().anyMatch(Map.class::isInstance)) {
                items.forEach(item -> text.append("\n  - ").append(Json.toJsonLine(item)));
            } else {
                text.append(' ').append(Json.toJsonLine(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    private static List<Object> listDistinct(
            ExperimentManifest manifest, Function<ExperimentManifest.TaskEntry, Object> property) {
        return manifest.instances().stream().map(property).distinct().toList();
    }

    private static Map<String, Object> toInstanceEntry(
            ExperimentManifest.TaskEntry entry, UnaryOperator<String> paths) {
        Map<String, Object> instance = new LinkedHashMap<>();
        instance.put("graph", paths.apply(entry.source()));
        instance.put("name", entry.instance());
        requireNonNullElse(entry.reading(), Map.<String, String>of())
                .forEach((name, value) ->
                        instance.put(name, name.equals(GraphResolver.VERTEX_WEIGHTS_KEY) ? paths.apply(value) : value));
        KnownValue known = entry.bestKnown();
        if (known != null && ExperimentFile.BEST_KNOWN_SOURCE.equals(known.source())) {
            instance.put("bestKnown", known.value());
        }
        return instance;
    }

    private static Map<String, Object> toSolverEntry(ExperimentManifest.SolverEntry entry) {
        Map<String, Object> solver = new LinkedHashMap<>();
        solver.put("solver", entry.solver());
        if (entry.label() != null) {
            solver.put("label", entry.label());
        }
        solver.put("parameters", entry.toKey().parameters());
        return solver;
    }

    /**
     * Converts {@code manifest.budget()} to experiment file syntax: {@code timeLimitSeconds: 2} becomes
     * {@code timeLimit: 2s}.
     */
    private static Map<String, Object> toBudgetSection(ExperimentManifest manifest) {
        Map<String, Object> budget = new LinkedHashMap<>();
        JsonNode stored = Json.MAPPER.valueToTree(manifest.budget());
        stored.forEachEntry((name, value) -> {
            if (!value.isNull() && !name.equals("renumber")) {
                budget.put(
                        name.replaceFirst("Seconds$", ""),
                        name.endsWith("Seconds") ? value.decimalValue().toPlainString() + "s" : value);
            }
        });
        return budget;
    }
}
