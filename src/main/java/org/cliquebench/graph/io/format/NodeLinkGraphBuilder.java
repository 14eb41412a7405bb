package org.cliquebench.graph.io.format;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.reading.VertexTable;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph for GML, GraphML and GEXF, whose nodes are declared by id, before or after the edges that reference
 * them.
 */
final class NodeLinkGraphBuilder {
    static final int MAX_DEPTH = 100;

    final ParsedGraphBuilder builder;

    private final VertexTable vertices = new VertexTable();
    private final BitSet declared = new BitSet();

    /** The line of the first reference to each vertex that is not yet declared. */
    private final Map<Integer, Long> undeclaredVertexLines = new LinkedHashMap<>();

    NodeLinkGraphBuilder(ParseContext source) {
        builder = new ParsedGraphBuilder(vertices, source);
    }

    void addNode(@Nullable String id, @Nullable String label, @Nullable String weight, long line) {
        int vertex = resolveId(id, "the node has no id", line);
        if (declared.get(vertex)) {
            throw new InputException(
                    "line " + line + ": a second node has the id " + MessageFormatter.quoteInput(String.valueOf(id)));
        }
        declared.set(vertex);
        undeclaredVertexLines.remove(vertex);
        if (label != null) {
            builder.setLabel(vertex, label);
        }
        // igraph writes NaN for a weight that is not set.
        if (weight != null && !TableRow.isMissing(weight.strip())) {
            builder.weights.putWeight(vertex, vertices.getName(vertex), weight.strip(), line);
        }
    }

    void addEdge(@Nullable String source, @Nullable String target, double weight, long line) {
        builder.addEdge(resolveEndpoint(source, line), resolveEndpoint(target, line), weight);
    }

    NamedGraph build() {
        undeclaredVertexLines.entrySet().stream().findFirst().ifPresent(first -> {
            throw new InputException("line " + first.getValue() + ": no node has the id "
                    + MessageFormatter.quoteInput(
                            vertices.getName(first.getKey()).toString()));
        });
        return builder.build();
    }

    static void checkDepth(int depth, long line) {
        if (depth > MAX_DEPTH) {
            throw new InputException("line " + line + ": it is nested deeper than the limit of " + MAX_DEPTH);
        }
    }

    private int resolveEndpoint(@Nullable String id, long line) {
        int vertex = resolveId(id, "the edge lacks its source or its target", line);
        if (!declared.get(vertex)) {
            undeclaredVertexLines.putIfAbsent(vertex, line);
        }
        return vertex;
    }

    private int resolveId(@Nullable String id, String errorMessage, long line) {
        if (id == null || id.isBlank()) {
            throw new InputException("line " + line + ": " + errorMessage);
        }
        return vertices.getOrAddIndex(id.strip());
    }
}
