package org.cliquebench.graph.io.format;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.LineScanner;
import org.jspecify.annotations.Nullable;

/** An element of an XML stream, whose content can be read once. Names are in lower case, without their prefix. */
final class XmlElement {
    final String name;
    final long line;

    private final XMLStreamReader xml;
    private final long lineOffset;
    private final int depth;
    private final Map<String, String> attributes = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private boolean ended;

    /** A callback for each {@link XmlElement}. Content that it leaves unread is skipped. */
    interface Visitor {
        void visitElement(XmlElement element) throws XMLStreamException;
    }

    /** {@code xml} must be positioned at the element's start tag. */
    XmlElement(XMLStreamReader xml, long lineOffset, int depth) {
        this.xml = xml;
        this.lineOffset = lineOffset;
        this.depth = depth;
        line = lineOffset + xml.getLocation().getLineNumber();
        NodeLinkGraphBuilder.checkDepth(depth, line);
        String qualifiedName = xml.getLocalName();
        name = qualifiedName.substring(qualifiedName.indexOf(':') + 1).toLowerCase(Locale.ROOT);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
        }
    }

    /** Returns the attribute {@code key}, or null if it is absent or empty. */
    @Nullable
    String getAttribute(String key) {
        String value = getAttribute(key, "");
        return value.isEmpty() ? null : value;
    }

    String getAttribute(String key, String fallback) {
        return attributes.getOrDefault(key, fallback);
    }

    void forEachChild(Visitor visitor) throws XMLStreamException {
        while (!ended) {
            int event = xml.next();
            ended = event == XMLStreamConstants.END_ELEMENT;
            if (event == XMLStreamConstants.START_ELEMENT) {
                XmlElement child = new XmlElement(xml, lineOffset, depth + 1);
                visitor.visitElement(child);
                child.skipContent();
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw createException("entities such as &" + xml.getLocalName() + "; are not resolved");
            } else if (xml.isCharacters() && text.length() <= LineScanner.MAX_FIELD_BYTES) {
                text.append(text.isEmpty() ? xml.getText().stripLeading() : xml.getText());
            }
        }
    }

    /** Visits the descendants named {@code elementName}, at any depth. */
    void forEachDescendant(String elementName, Visitor visitor) throws XMLStreamException {
        forEachChild(child -> {
            if (child.name.equals(elementName)) {
                visitor.visitElement(child);
            } else {
                child.forEachDescendant(elementName, visitor);
            }
        });
    }

    /** Returns the element's text, excluding that of its children, or null if it is empty. */
    @Nullable
    String readText() throws XMLStreamException {
        skipContent();
        String stripped = text.toString().strip();
        return stripped.isEmpty() ? null : stripped;
    }

    InputException createException(String message) {
        return new InputException("line " + line + ": " + message);
    }

    private void skipContent() throws XMLStreamException {
        forEachChild(child -> {});
    }
}
