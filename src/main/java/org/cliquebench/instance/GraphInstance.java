package org.cliquebench.instance;

import java.util.Optional;
import org.cliquebench.graph.FileLayout;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.graph.io.reading.ReadOptions;

/**
 * A named graph.
 *
 * @param source the path or name that loads it again
 * @param names the vertex names from its file
 * @param readOptions the options that it was read with
 * @param layout how its file was parsed; empty for a generated graph
 */
public record GraphInstance(
        String name,
        String source,
        Graph graph,
        VertexNames names,
        ReadOptions readOptions,
        Optional<FileLayout> layout) {
    public GraphInstance(String name, String source, NamedGraph namedGraph, ReadOptions readOptions) {
        this(name, source, namedGraph.graph(), namedGraph.names(), readOptions, namedGraph.layout());
    }

    public GraphInstance(String name, String source, Graph graph) {
        this(name, source, new NamedGraph(graph), ReadOptions.NONE);
    }

    public GraphInstance withName(String newName) {
        return new GraphInstance(newName, source, graph, names, readOptions, layout);
    }
}
