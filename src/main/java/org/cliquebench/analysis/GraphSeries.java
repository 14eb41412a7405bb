package org.cliquebench.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.results.TaskMetadata;
import org.cliquebench.results.TaskResults;

/**
 * Generated graphs whose names differ only in their seeds and in one number, which sets their size or their density.
 *
 * @param name such as gnp-N-0.5
 * @param levels the graphs at each value, in ascending order
 */
record GraphSeries(String name, boolean variesDensity, List<Level> levels) {
    /** For each generator, the numeric fields of its names that can be swept, in order. The seed is always last. */
    private static final Map<String, List<String>> FIELDS = Map.of(
            "gnp", List.of("N", "P"),
            "irregular", List.of("N", "P"),
            "planted", List.of("N", "P"),
            "powerlaw", List.of("N", "M"),
            "geometric", List.of("N", "", "RADIUS"),
            "rb", List.of("GROUPS", "SIZE"),
            "roads", List.of("N"));

    private static final List<String> DENSITY_FIELDS = List.of("P", "M", "RADIUS");

    /**
     * The minimum ratio of the largest vertex count to the smallest. Counts with a lower ratio, such as 101 to 106, are
     * treated as replicates.
     */
    private static final double MIN_SIZE_RATIO = 1.2;

    /** The {@code tasks} whose graphs differ only in seed. {@code x} is their mean vertex count or density. */
    record Level(double x, List<TaskResults> tasks) {}

    private record Key(String name, int field, boolean variesDensity, List<Object> conditions) {}

    static List<GraphSeries> of(List<TaskResults> tasks) {
        Map<Key, List<TaskResults>> members = new LinkedHashMap<>();
        for (TaskResults task : tasks) {
            listKeys(task.getMetadata())
                    .forEach(key -> members.computeIfAbsent(key, newKey -> new ArrayList<>())
                            .add(task));
        }
        return members.entrySet().stream()
                .map(entry -> new GraphSeries(
                        entry.getKey().name,
                        entry.getKey().variesDensity,
                        groupLevels(entry.getKey(), entry.getValue())))
                .filter(GraphSeries::isSweep)
                .toList();
    }

    private boolean isSweep() {
        return levels.stream().map(Level::x).distinct().count() >= GrowthFit.MIN_SIZE_COUNT
                && (variesDensity || levels.get(levels.size() - 1).x >= MIN_SIZE_RATIO * levels.get(0).x);
    }

    private static List<Key> listKeys(TaskMetadata metadata) {
        if (!GraphGenerators.canGenerate(metadata.source())) {
            return List.of();
        }
        List<String> parts = splitSourceName(metadata);
        List<String> fields = FIELDS.getOrDefault(parts.get(0), List.of());
        List<Key> keys = new ArrayList<>();
        for (int field = 1; field <= fields.size(); field++) {
            String placeholder = fields.get(field - 1);
            if (!placeholder.isEmpty()) {
                List<String> name = new ArrayList<>(parts.subList(0, parts.size() - 1));
                name.set(field, placeholder);
                keys.add(new Key(
                        String.join("-", name),
                        field,
                        DENSITY_FIELDS.contains(placeholder),
                        List.of(
                                metadata.key().problem(),
                                metadata.key().k(),
                                metadata.key().weights(),
                                metadata.complement(),
                                metadata.budget())));
            }
        }
        return keys;
    }

    private static List<Level> groupLevels(Key key, List<TaskResults> tasks) {
        return tasks.stream()
                .collect(groupingBy(
                        task -> splitSourceName(task.getMetadata()).get(key.field),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(levelTasks -> new Level(
                        levelTasks.stream()
                                .map(TaskResults::getMetadata)
                                .mapToDouble(metadata ->
                                        key.variesDensity ? metadata.computeDensity() : metadata.vertexCount())
                                .average()
                                .orElseThrow(),
                        levelTasks))
                .filter(level -> level.x > 0)
                .sorted(Comparator.comparingDouble(Level::x))
                .toList();
    }

    private static List<String> splitSourceName(TaskMetadata metadata) {
        return List.of(metadata.source().split("-", -1));
    }
}
