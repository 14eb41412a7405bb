package org.cliquebench.graph;

import java.util.Optional;

/**
 * A graph with the vertex names from its file. Solvers receive only the graph.
 *
 * @param layout empty unless the graph was read from a file
 */
public record NamedGraph(Graph graph, VertexNames names, Optional<FileLayout> layout) {
    public NamedGraph(Graph graph, VertexNames names) {
        this(graph, names, Optional.empty());
    }

    public NamedGraph(Graph graph) {
        this(graph, VertexNames.NUMBERED);
    }
}
