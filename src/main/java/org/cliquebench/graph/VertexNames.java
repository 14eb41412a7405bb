package org.cliquebench.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The vertex names of a graph file. All methods take 1-based vertex numbers. */
public final class VertexNames {
    public static final VertexNames NUMBERED = new VertexNames(null, null, null);

    /** The numeric vertex names, in ascending order; null for string names or the default numbering. */
    private final long @Nullable [] numbers;

    private final @Nullable List<String> strings;
    private final @Nullable List<String> labels;

    private VertexNames(long @Nullable [] numbers, @Nullable List<String> strings, @Nullable List<String> labels) {
        this.numbers = numbers;
        this.strings = strings;
        this.labels = labels;
    }

    /** {@code numbers} must be in ascending order. */
    public static VertexNames ofNumbers(long[] numbers) {
        boolean isDefault = numbers.length == 0 || (numbers[0] == 1 && numbers[numbers.length - 1] == numbers.length);
        return isDefault ? NUMBERED : new VertexNames(numbers, null, null);
    }

    public static VertexNames ofStrings(List<String> strings) {
        return new VertexNames(null, List.copyOf(strings), null);
    }

    /** Returns a copy with {@code displayLabels}, which some formats store in addition to vertex ids. */
    public VertexNames withLabels(List<String> displayLabels) {
        return new VertexNames(numbers, strings, List.copyOf(displayLabels));
    }

    public boolean isDefaultNumbering() {
        return numbers == null && strings == null;
    }

    public boolean hasStringNames() {
        return strings != null;
    }

    /** Returns the name of {@code vertex}: a {@link Number} or a {@link String}. */
    public Object getName(int vertex) {
        if (strings != null) {
            return strings.get(vertex - 1);
        }
        return numbers != null ? (Object) numbers[vertex - 1] : (Object) vertex;
    }

    public List<Object> getName(List<Integer> vertices) {
        return vertices.stream().map(this::getName).toList();
    }

    public Optional<String> getLabel(int vertex) {
        return Optional.ofNullable(labels).map(all -> all.get(vertex - 1));
    }

    /** Maps the string form of each name to its vertex number. */
    public Map<String, Integer> buildIndex(int vertexCount) {
        Map<String, Integer> index = new HashMap<>();
        for (int vertex = 1; vertex <= vertexCount; vertex++) {
            index.put(getName(vertex).toString(), vertex);
        }
        return index;
    }
}
