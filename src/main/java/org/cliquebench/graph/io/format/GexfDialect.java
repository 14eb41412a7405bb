package org.cliquebench.graph.io.format;

import static org.apache.commons.lang3.ObjectUtils.firstNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Reads GEXF 1.0 to 1.3. A node's attribute titled "weight" is its vertex weight. Nested nodes are flattened. */
final class GexfDialect implements XmlGraphReader.Dialect {
    private final NodeLinkGraphBuilder graph;
    private final Diagnostics diagnostics;
    private final Attributes nodeAttributes = new Attributes();
    private final Attributes edgeAttributes = new Attributes();
    private String edgeType = "undirected";
    private boolean dynamic;
    private long nodeCount;

    /** The attribute declarations for nodes or for edges. */
    private static final class Attributes {
        private final Map<String, String> titlesById = new HashMap<>();
        private final Map<String, @Nullable String> defaults = new HashMap<>();

        void declareAttribute(XmlElement attribute) throws XMLStreamException {
            String title = attribute.getAttribute("title", "").toLowerCase(Locale.ROOT);
            titlesById.put(attribute.getAttribute("id", ""), title);
            attribute.forEachDescendant("default", value -> defaults.put(title, value.readText()));
        }

        /** Version 1.0 uses the XML attribute "id" where later versions use "for". */
        void read(XmlElement attvalue, Map<String, @Nullable String> values) {
            String id = attvalue.getAttribute("for", attvalue.getAttribute("id", ""));
            values.put(titlesById.getOrDefault(id, id), attvalue.getAttribute("value"));
        }
    }

    GexfDialect(NodeLinkGraphBuilder graph, Diagnostics diagnostics) {
        this.graph = graph;
        this.diagnostics = diagnostics;
    }

    @Override
    public void readGraph(XmlElement element) throws XMLStreamException {
        edgeType = element.getAttribute("defaultedgetype", edgeType);
        dynamic = element.getAttribute("mode", element.getAttribute("type", "")).equalsIgnoreCase("dynamic");
        if (dynamic) {
            diagnostics.warn(
                    "the graph changes over time; the edges of all times are read, and the last weight that is listed");
        }
        element.forEachChild(this::readXml);
    }

    @Override
    public void readXml(XmlElement element) throws XMLStreamException {
        switch (element.name) {
            case "attributes" ->
                element.forEachDescendant(
                        "attribute",
                        (element.getAttribute("class", "").equalsIgnoreCase("edge") ? edgeAttributes : nodeAttributes)
                                ::declareAttribute);
            case "nodes", "edges" -> readCountedList(element);
            case "node" -> readNode(element);
            case "edge" -> readEdge(element);
            default -> element.forEachChild(this::readXml);
        }
    }

    /**
     * Validates the "count" attribute of {@code list}. It counts direct children, but a count that includes nested
     * nodes is accepted too.
     */
    private void readCountedList(XmlElement list) throws XMLStreamException {
        boolean holdsNodes = list.name.equals("nodes");
        long before = holdsNodes ? nodeCount : graph.builder.listedEdgeCount;
        long[] children = {0};
        list.forEachChild(child -> {
            children[0]++;
            readXml(child);
        });
        long found = (holdsNodes ? nodeCount : graph.builder.listedEdgeCount) - before;
        String count = list.getAttribute("count", "").strip();
        long declared = count.matches("\\d{1,18}") ? Long.parseLong(count) : found;
        if (declared != found && declared != children[0]) {
            String counts = "the count of the " + list.name + " is given as " + declared + ", but is " + found;
            if (declared > found) {
                throw list.createException(counts + "; the file appears truncated");
            }
            diagnostics.warn("line " + list.line + ": " + counts);
        }
    }

    private void readNode(XmlElement node) throws XMLStreamException {
        Map<String, @Nullable String> values = readAttributeValues(node, nodeAttributes);
        graph.addNode(
                node.getAttribute("id"),
                firstNonNull(node.getAttribute("label"), values.get("label")),
                firstNonNull(values.get("weight"), nodeAttributes.defaults.get("weight")),
                node.line);
        nodeCount++;
    }

    private void readEdge(XmlElement edge) throws XMLStreamException {
        String dynamicWeight = readAttributeValues(edge, edgeAttributes).get("weight");
        String weight = firstNonNull(
                dynamic ? dynamicWeight : null,
                edge.getAttribute("weight"),
                dynamicWeight,
                edgeAttributes.defaults.get("weight"));
        graph.addEdge(
                edge.getAttribute("source"),
                edge.getAttribute("target"),
                weight == null
                        ? graph.builder.useDefaultWeight()
                        : graph.builder.parseWeight(weight.strip(), edge.line),
                edge.line);
        graph.builder.directedEdgeCount += edge.getAttribute("type", edgeType).equalsIgnoreCase("directed") ? 1 : 0;
    }

    /** Returns the attribute values of {@code element} by title, and reads any nested nodes and edges. */
    private Map<String, @Nullable String> readAttributeValues(XmlElement element, Attributes declared)
            throws XMLStreamException {
        Map<String, @Nullable String> values = new HashMap<>();
        element.forEachChild(child -> {
            switch (child.name) {
                case "attvalues" -> child.forEachDescendant("attvalue", value -> declared.read(value, values));
                case "attvalue" -> declared.read(child, values);
                default -> readXml(child);
            }
        });
        return values;
    }
}
