package org.cliquebench.graph.io.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.text.FileSample;

/** Reads and writes the Graph Modelling Language. A node's "weight" attribute is its vertex weight. */
final class GmlFormat {
    private static final Pattern START = Pattern.compile("(?im)(?:^|[\"\\d]\\s)\\s*+(graph)[\\s;]*+\\[");

    private final GmlTokenizer tokens;
    private final NodeLinkGraphBuilder graph;
    private boolean directed;

    private GmlFormat(ParseContext source) throws IOException {
        int start = findGraphOffset(source.sample());
        if (start < 0) {
            throw new InputException("not GML: it has no 'graph ['");
        }
        source.in().skipNBytes(start);
        tokens = new GmlTokenizer(
                source.in(),
                (source.sample().text.substring(0, start) + "x").lines().count());
        graph = new NodeLinkGraphBuilder(source);
    }

    /** Returns the offset of the key "graph" in {@code sample}, or -1. */
    static int findGraphOffset(FileSample sample) {
        if (sample.text.indexOf('[') < 0) {
            return -1;
        }
        Matcher start = START.matcher(sample.text);
        return start.find() ? start.start(1) : -1;
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        GmlFormat file = new GmlFormat(source);
        file.tokens.readKey();
        file.tokens.readValue();
        for (String key = file.tokens.readKey(); key != null; key = file.tokens.readKey()) {
            file.readEntry(key);
        }
        if (!file.tokens.isAtEnd()) {
            source.diagnostics().warn("what follows the first graph is not read");
        }
        file.graph.builder.directedEdgeCount = file.directed ? file.graph.builder.listedEdgeCount : 0;
        return file.graph.build();
    }

    static void writeGraph(NamedGraph namedGraph, Writer out) throws IOException {
        Graph graph = namedGraph.graph();
        VertexNames names = namedGraph.names();
        IntFunction<Object> id = vertex -> names.hasStringNames() ? vertex : names.getName(vertex);
        out.write("graph [\n");
        for (int vertex = 1; vertex <= graph.vertexCount(); vertex++) {
            String label = names.getLabel(vertex)
                    .orElse(names.getName(vertex).toString())
                    .codePoints()
                    .mapToObj(codePoint -> codePoint < ' ' || codePoint > '~' || codePoint == '"' || codePoint == '&'
                            ? "&#" + codePoint + ";"
                            : Character.toString(codePoint))
                    .collect(joining());
            out.write("  node [ id " + id.apply(vertex) + " label \"" + label + "\""
                    + (graph.weights().isUnit()
                            ? ""
                            : " weight " + graph.weights().text(vertex - 1)) + " ]\n");
        }
        EdgeWriter.writeEdges(
                graph,
                out,
                (first, second) -> "  edge [ source " + id.apply(first) + " target " + id.apply(second) + " ]");
        out.write("]\n");
    }

    private void readEntry(String key) throws IOException {
        long line = tokens.getLineNumber();
        String value = tokens.readValue();
        if (value != null) {
            directed |= key.equals("directed") && value.equals("1");
            return;
        }
        Map<String, String> entries = readList(2);
        if (key.equals("node")) {
            graph.addNode(
                    entries.get("id"), entries.getOrDefault("label", entries.get("name")), entries.get("weight"), line);
        } else if (key.equals("edge")) {
            graph.addEdge(
                    entries.get("source"),
                    entries.get("target"),
                    graph.builder.parseWeight(entries.getOrDefault("weight", entries.get("value")), line),
                    line);
        }
    }

    /** Reads the rest of an open list, and returns its scalar values by key. */
    private Map<String, String> readList(int depth) throws IOException {
        NodeLinkGraphBuilder.checkDepth(depth, tokens.getLineNumber());
        Map<String, String> entries = new HashMap<>();
        for (String key = tokens.readKey(); key != null; key = tokens.readKey()) {
            String value = tokens.readValue();
            if (value == null) {
                readList(depth + 1);
            } else {
                entries.put(key, value);
            }
        }
        return entries;
    }
}
