package org.cliquebench.graph.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Reads the first graph of a file in GraphML or GEXF. No DTD is read, and no entity is resolved. */
final class XmlGraphReader {
    private static final Pattern START = Pattern.compile("(?i)<(\\?xml|!|(\\w+:)?(graphml|gexf))");
    private static final Pattern ENCODING = Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"']([a-z][\\w-]*)");

    private final NodeLinkGraphBuilder graph;
    private final Diagnostics diagnostics;
    private int graphCount;

    /** Interprets the elements of one XML graph format. */
    interface Dialect {
        /** Reads the top-level graph element. */
        void readGraph(XmlElement element) throws XMLStreamException;

        /** Reads any element other than the top-level graph. */
        void readXml(XmlElement element) throws XMLStreamException;
    }

    private XmlGraphReader(ParseContext source) {
        graph = new NodeLinkGraphBuilder(source);
        diagnostics = source.diagnostics();
    }

    static NamedGraph readXml(ParseContext source) throws IOException {
        Matcher start = START.matcher(source.sample().text);
        int offset = start.find() ? start.start() : 0;
        long lineOffset =
                (source.sample().text.substring(0, offset) + "x").lines().count() - 1;
        source.in().skipNBytes(offset);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Recent JDKs count each &amp; against entity size limits that a large file would exceed. 0 disables a limit.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxElementDepth", "0");
        try {
            Reader text = new InputStreamReader(source.in(), UTF_8.newDecoder());
            return new XmlGraphReader(source).readDocument(factory.createXMLStreamReader(text), lineOffset);
        } catch (XMLStreamException e) {

            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            String line = e.getLocation() == null
                    ? ""
                    : "line " + (lineOffset + e.getLocation().getLineNumber()) + ": ";
            throw new InputException(
                    line + "the XML is damaged or truncated: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e);
        } catch (MissingResourceException e) {
            // The JDK lacks the text of one of its own messages about a DTD.
            throw new InputException("the XML's DOCTYPE is damaged", e);
        }
    }

    /**
     * Returns the encoding that {@code text} declares, or null. Unicode and ASCII are ignored, since an editor leaves
     * the declaration unchanged when it saves in a code page.
     */
    static @Nullable Charset findDeclaredEncoding(String text) {
        Matcher declaration = ENCODING.matcher(text);
        String name = declaration.find() ? declaration.group(1) : "UTF-8";
        return !name.matches("(?i)(utf|ucs).*|.*ascii") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }

    private NamedGraph readDocument(XMLStreamReader xml, long lineOffset) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                readRoot(new XmlElement(xml, lineOffset, 1));
            }
        }
        if (graphCount == 0) {
            throw new InputException("not a graph: the XML has no graph element");
        }
        if (graphCount > 1) {
            diagnostics.warn("it holds " + graphCount + " graphs, of which the first is read");
        }
        return graph.build();
    }

    private void readRoot(XmlElement root) throws XMLStreamException {
        Dialect dialect = root.name.equals("gexf") ? new GexfDialect(graph, diagnostics) : new GraphMlDialect(graph);
        XmlElement.Visitor topLevelVisitor = element -> {
            if (!element.name.equals("graph")) {
                dialect.readXml(element);
            } else if (graphCount++ == 0) {
                dialect.readGraph(element);
            }
        };
        if (root.name.equals("graph")) {
            topLevelVisitor.visitElement(root);
        } else {
            root.forEachChild(topLevelVisitor);
        }
    }
}
