package org.cliquebench.graph.io.format;

import static org.apache.commons.lang3.ObjectUtils.firstNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.text.StringEscapeUtils;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.jspecify.annotations.Nullable;

/** Reads and writes GraphML. A node's "weight" attribute is its vertex weight. Nested graphs are flattened. */
final class GraphMlDialect implements XmlGraphReader.Dialect {
    /** The data key under which yEd's NodeLabel is stored. */
    private static final String YED_LABEL_KEY = "<label>";

    private final NodeLinkGraphBuilder graph;

    /** Maps a key's id to its attribute name, in lower case. */
    private final Map<String, String> attributes = new HashMap<>();

    /** The default weights by domain: node, edge or all. */
    private final Map<String, @Nullable String> defaultWeights = new HashMap<>();

    private boolean directed;

    GraphMlDialect(NodeLinkGraphBuilder graph) {
        this.graph = graph;
    }

    static void writeGraph(NamedGraph namedGraph, Writer out) throws IOException {
        Graph graph = namedGraph.graph();
        boolean weighted = !graph.weights().isUnit();
        IntFunction<String> id = vertex -> '"'
                + StringEscapeUtils.escapeXml10(
                        namedGraph.names().getName(vertex).toString())
                + '"';
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        if (weighted) {
            out.write("<key id=\"w\" for=\"node\" attr.name=\"weight\" attr.type=\""
                    + (graph.weights().scale() == 0 ? "long" : "double") + "\"/>\n");
        }
        if (graph.vertexCount() > 0 && namedGraph.names().getLabel(1).isPresent()) {
            out.write("<key id=\"l\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n");
        }
        out.write("<graph edgedefault=\"undirected\">\n");
        for (int vertex = 1; vertex <= graph.vertexCount(); vertex++) {
            out.write("<node id=" + id.apply(vertex) + ">"
                    + (weighted ? "<data key=\"w\">" + graph.weights().text(vertex - 1) + "</data>" : "")
                    + namedGraph
                            .names()
                            .getLabel(vertex)
                            .map(label -> "<data key=\"l\">" + StringEscapeUtils.escapeXml10(label) + "</data>")
                            .orElse("")
                    + "</node>\n");
        }
        EdgeWriter.writeEdges(
                graph,
                out,
                (first, second) -> "<edge source=" + id.apply(first) + " target=" + id.apply(second) + "/>");
        out.write("</graph>\n</graphml>\n");
    }

    @Override
    public void readGraph(XmlElement element) throws XMLStreamException {
        directed = element.getAttribute("edgedefault", "").equalsIgnoreCase("directed");
        element.forEachChild(this::readXml);
    }

    @Override
    public void readXml(XmlElement element) throws XMLStreamException {
        switch (element.name) {
            case "key" -> readKey(element);
            case "node" -> readNode(element);
            case "edge" -> readEdge(element);
            case "hyperedge" -> throw element.createException("a simple graph cannot contain a hyperedge");
            default -> element.forEachChild(this::readXml);
        }
    }

    private void readKey(XmlElement key) throws XMLStreamException {
        String id = key.getAttribute("id", "");
        String attribute = key.getAttribute("attr.name", id).toLowerCase(Locale.ROOT);
        attributes.put(id, attribute);
        if (attribute.equals("weight")) {
            key.forEachDescendant(
                    "default",
                    value -> defaultWeights.put(
                            key.getAttribute("for", "all").toLowerCase(Locale.ROOT), value.readText()));
        }
    }

    private void readNode(XmlElement node) throws XMLStreamException {
        Map<String, @Nullable String> data = readData(node);
        graph.addNode(
                node.getAttribute("id"),
                firstNonNull(data.get("label"), data.get("name"), node.getAttribute("label"), data.get(YED_LABEL_KEY)),
                firstNonNull(data.get("weight"), defaultWeights.get("node"), defaultWeights.get("all")),
                node.line);
    }

    private void readEdge(XmlElement edge) throws XMLStreamException {
        String weight = firstNonNull(
                readData(edge).get("weight"),
                edge.getAttribute("weight"),
                defaultWeights.get("edge"),
                defaultWeights.get("all"));
        graph.addEdge(
                edge.getAttribute("source"),
                edge.getAttribute("target"),
                graph.builder.parseWeight(weight, edge.line),
                edge.line);
        graph.builder.directedEdgeCount +=
                Boolean.parseBoolean(edge.getAttribute("directed", String.valueOf(directed))) ? 1 : 0;
    }

    /** Returns the data of {@code element} by attribute name, and reads any nested graph. */
    private Map<String, @Nullable String> readData(XmlElement element) throws XMLStreamException {
        Map<String, @Nullable String> data = new HashMap<>();
        element.forEachChild(child -> {
            if (child.name.equals("data")) {
                String key = child.getAttribute("key", "");
                child.forEachDescendant("nodelabel", label -> data.putIfAbsent(YED_LABEL_KEY, label.readText()));
                data.put(attributes.getOrDefault(key, key), child.readText());
            } else {
                readXml(child);
            }
        });
        return data;
    }
}
