package org.cliquebench.graph.io.reading;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Options for reading a graph file. A null component is detected from the file.
 *
 * @param vertexWeights a separate file with a weight for each vertex
 * @param columns the names or numbers of a table's two vertex columns, and optionally of its edge weight column
 * @param missing the values that denote a missing vertex in a table
 * @param minEdgeWeight edges with a lower weight are dropped
 * @param usesWeights if false, the file's vertex weights are neither parsed nor validated
 */
public record ReadOptions(
        @Nullable GraphFormat format,
        @Nullable Path vertexWeights,
        @Nullable Charset encoding,
        @Nullable List<String> columns,
        @Nullable Boolean header,
        @Nullable List<String> missing,
        @Nullable BigDecimal minEdgeWeight,
        boolean usesWeights) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null, null, true);

    /** The setting names that {@link #parse} looks up. */
    public static final List<String> NAMES =
            List.of("format", "vertexWeights", "encoding", "columns", "header", "missing", "minEdgeWeight");

    public static ReadOptions parse(Function<String, Optional<String>> setting, Path base) {
        String format = setting.apply("format").orElse(null);
        String vertexWeights = setting.apply("vertexWeights").orElse(null);
        String encoding = setting.apply("encoding").orElse(null);
        String columns = setting.apply("columns").orElse(null);
        String header = setting.apply("header").orElse(null);
        String missing = setting.apply("missing").orElse(null);
        String minEdgeWeight = setting.apply("minEdgeWeight").orElse(null);
        return new ReadOptions(
                format == null ? null : GraphFormat.parse(format),
                vertexWeights == null ? null : base.resolve(vertexWeights),
                encoding == null ? null : parseCharset(encoding),
                columns == null ? null : parseColumns(columns),
                header == null ? null : Numbers.parseBoolean("header", header),
                missing == null ? null : splitList(missing),
                minEdgeWeight == null ? null : Numbers.parseDecimal("the minimum edge weight", minEdgeWeight),
                true);
    }

    /** Converts the setting {@code name} to its flag, such as --min-edge-weight. */
    public static String toFlagName(String name) {
        return "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    public ReadOptions withUsesWeights(boolean used) {
        return new ReadOptions(format, vertexWeights, encoding, columns, header, missing, minEdgeWeight, used);
    }

    /** Returns the options for the vertex weight file, to which only the encoding applies. */
    public ReadOptions toWeightFileOptions() {
        return new ReadOptions(null, null, encoding, null, null, null, null, true);
    }

    /** Returns the non-null options in the form that {@link #parse} accepts. */
    public Map<String, String> toSettings() {
        Map<String, String> settings = new TreeMap<>();
        Optional.ofNullable(format).ifPresent(value -> settings.put("format", value.toString()));
        Optional.ofNullable(vertexWeights).ifPresent(value -> settings.put("vertexWeights", value.toString()));
        Optional.ofNullable(encoding).ifPresent(value -> settings.put("encoding", value.name()));
        Optional.ofNullable(columns).ifPresent(value -> settings.put("columns", String.join(",", value)));
        Optional.ofNullable(header).ifPresent(value -> settings.put("header", value ? "yes" : "no"));
        Optional.ofNullable(missing).ifPresent(value -> settings.put("missing", String.join(",", value)));
        Optional.ofNullable(minEdgeWeight).ifPresent(value -> settings.put("minEdgeWeight", value.toPlainString()));
        return settings;
    }

    private static List<String> splitList(String text) {
        return Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    private static List<String> parseColumns(String text) {
        List<String> names = splitList(text);
        if (names.size() < 2
                || names.size() > 3
                || names.contains("")
                || Set.copyOf(names).size() < names.size()) {
            throw new InputException(
                    "the columns must be two different column names or numbers, such as from,to or 2,3, and optionally a third for the weight; not "
                            + MessageFormatter.quoteInput(text));
        }
        return names;
    }

    private static Charset parseCharset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "unknown encoding " + MessageFormatter.quoteInput(name)
                            + "; try one such as windows-1250 or Shift_JIS",
                    e);
        }
    }
}
