package org.cliquebench.report.plot;

import java.awt.Graphics2D;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.cliquebench.util.NumberFormatter;
import org.w3c.dom.Element;

/** Writes SVG elements with {@code data-series} and {@code data-graph} attributes, for the page's pointer events. */
final class TaggedSvgGraphics extends SVGGraphics2D {
    private String instance = "";

    TaggedSvgGraphics(SVGGeneratorContext context) {
        super(context, false);
        DOMGroupManager tagger = new DOMGroupManager(getGraphicContext(), getDOMTreeManager()) {
            @Override
            public void addElement(Element element, short method) {
                if (getPaint() instanceof TaggedColor color) {
                    element.setAttribute("data-series", NumberFormatter.toSingleLine(color.label));
                }
                if (!instance.isEmpty()) {
                    element.setAttribute("data-graph", NumberFormatter.toSingleLine(instance));
                }
                super.addElement(element, method);
            }
        };
        getDOMTreeManager().addGroupManager(tagger);
        setDOMGroupManager(tagger);
    }

    /** If {@code graphics} writes SVG, tags its subsequent elements with {@code instance}, unless that is empty. */
    static void setInstance(Graphics2D graphics, String instance) {
        if (graphics instanceof TaggedSvgGraphics svg) {
            svg.instance = instance;
        }
    }
}
