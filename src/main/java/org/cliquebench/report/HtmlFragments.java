package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringSubstitutor;
import org.cliquebench.io.Json;
import org.cliquebench.io.ResourceReader;
import org.cliquebench.report.plot.RenderedFigure;

/** Formats the HTML fragments of a page. */
final class HtmlFragments {
    private static final Pattern TAG = Pattern.compile("<[^>]*>");

    private HtmlFragments() {}

    /** Substitutes {@code parts}, which are already escaped, into the resource {@code template}. */
    static String fillTemplate(String template, Map<String, String> parts) {
        return new StringSubstitutor(parts).setDisableSubstitutionInValues(true).replace(readResource(template));
    }

    static String readResource(String name) {
        return ResourceReader.readText(HtmlFragments.class, name);
    }

    static String formatElement(String tag, String text) {
        return "<" + tag + ">" + escapeHtml4(text) + "</" + tag + ">\n";
    }

    /** Inlines the SVG of {@code figure}, so that scripts can access its elements. Prefixes its ids with its name. */
    static String formatFigure(RenderedFigure figure) {
        String title = escapeHtml4(figure.title());
        String svg = new String(figure.getSvg(), UTF_8);
        String prefix = figure.name().replace('.', '_') + "-";
        String inline = TAG.matcher(svg.substring(svg.indexOf("<svg")))
                .replaceAll(tag -> Matcher.quoteReplacement(
                        tag.group().replace(" id=\"", " id=\"" + prefix).replace("=\"url(#", "=\"url(#" + prefix)));
        return "<figure>" + inline + "<figcaption><strong>" + title + ".</strong> "
                + escapeHtml4(figure.caption()) + " <code>" + escapeHtml4(figure.name())
                + ".pdf</code></figcaption></figure>\n";
    }

    /** Embeds {@code value} as JSON, escaped so that no string can close the script element. */
    static String formatJsonScript(String id, Object value) {
        return "<script id=\"" + id + "\" type=\"application/json\">"
                + Json.toJsonLine(value).replace("<", "\\u003c") + "</script>\n";
    }
}
