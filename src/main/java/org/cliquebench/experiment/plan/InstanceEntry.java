package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Inline;

/** An item of an experiment's {@code instances}. */
public sealed interface InstanceEntry {
    SourceLocation location();

    /** Returns the names or paths of the entry's graphs, with relative paths resolved against {@code directory}. */
    List<String> expandGraphs(InstanceLibrary library, Path directory);

    /** One graph, with its name, its best-known value and its {@link ReadOptions}. */
    record GraphEntry(
            LocatedText graph,
            Optional<String> name,
            Optional<BigDecimal> bestKnown,
            Optional<String> format,
            Optional<String> vertexWeights,
            Optional<String> encoding,
            List<String> columns,
            Optional<String> header,
            List<String> missing,
            Optional<String> minEdgeWeight,
            SourceLocation location)
            implements InstanceEntry {
        @Override
        public List<String> expandGraphs(InstanceLibrary library, Path directory) {
            return List.of(graph.text());
        }

        ReadOptions toReadOptions(Path directory) {
            Map<String, Optional<String>> options = Map.of(
                    "format", format,
                    "vertexWeights", vertexWeights,
                    "encoding", encoding,
                    "columns", columns.stream().reduce((left, right) -> left + "," + right),
                    "header", header,
                    "missing", missing.stream().reduce((left, right) -> left + "," + right),
                    "minEdgeWeight", minEdgeWeight);
            return location.runWithErrorLocation(
                    () -> ReadOptions.parse(key -> requireNonNull(options.get(key), key), directory));
        }
    }

    /** A name, path or family, which may contain braces and wildcards. */
    record PatternEntry(@Inline String pattern, SourceLocation location) implements InstanceEntry {
        @Override
        public List<String> expandGraphs(InstanceLibrary library, Path directory) {
            return location.runWithErrorLocation(() -> library.expandPattern(pattern, directory));
        }
    }
}
