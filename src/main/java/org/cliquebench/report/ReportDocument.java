package org.cliquebench.report;

import static java.util.stream.Collectors.joining;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;
import static org.cliquebench.report.table.TextTableFormatter.escapeMarkdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cliquebench.io.ResourceReader;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.report.table.HtmlTableFormatter;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TextTableFormatter;

/**
 * A sequence of blocks, formatted as self-contained HTML or as Markdown. Every string argument is escaped. Markdown
 * omits the figures, and the links other than section titles.
 */
public final class ReportDocument {
    private final List<Block> blocks = new ArrayList<>();
    private final List<Link> sections = new ArrayList<>();

    /** A hyperlink whose {@code target} is a path relative to the page's directory. */
    public record Link(String target, String text) {
        private String toHtml() {
            return "<a href=\"" + escapeHtml4(target) + "\">" + escapeHtml4(text) + "</a>";
        }
    }

    /** A statement with its verdict and evidence. A style sheet can select on {@code verdict}. */
    public record VerdictItem(String verdict, String statement, String evidence) {
        private String toHtml() {
            return "<li data-verdict=\"" + escapeHtml4(verdict) + "\">" + HtmlFragments.formatElement("b", verdict)
                    + HtmlFragments.formatElement("span", statement) + HtmlFragments.formatElement("p", evidence)
                    + "</li>\n";
        }

        private String toMarkdown() {
            return "- **" + escapeMarkdown(verdict) + ":** " + escapeMarkdown(statement) + "\\\n  "
                    + escapeMarkdown(evidence) + "\n";
        }
    }

    private record Block(Supplier<String> html, Supplier<String> markdown) {}

    public ReportDocument addTitle(String text) {
        return addBlock(() -> HtmlFragments.formatElement("h1", text), () -> "# " + escapeMarkdown(text) + "\n");
    }

    /** Starts a section, which the table of contents lists as {@code name}. */
    public ReportDocument addSection(String id, String name, String title) {
        sections.add(new Link("#" + id, name));
        return addBlock(
                () -> "<h2 id=\"" + escapeHtml4(id) + "\">" + escapeHtml4(title) + "</h2>\n",
                () -> "## " + escapeMarkdown(title) + "\n");
    }

    public ReportDocument addSection(String id, String title) {
        return addSection(id, title, title);
    }

    /** Starts a section whose title is {@code link}. In Markdown, its target is {@code markdownTarget}. */
    public ReportDocument addSection(Link link, String markdownTarget) {
        return addBlock(
                () -> "<h2>" + link.toHtml() + "</h2>\n",
                () -> "## [" + escapeMarkdown(link.text) + "](<" + markdownTarget.replaceAll("[\\\\<>]", "\\\\$0")
                        + ">)\n");
    }

    public ReportDocument addVerdictItems(List<VerdictItem> items) {
        return addList("<ul class=\"findings\">", items, VerdictItem::toHtml, VerdictItem::toMarkdown);
    }

    /** Adds links to all sections, including those added later, followed by {@code others}. */
    public ReportDocument addTableOfContents(Link... others) {
        return addRawHtml(
                () -> "<nav>" + formatLinks(sections, " ") + " " + formatLinks(List.of(others), " ") + "</nav>\n");
    }

    public ReportDocument addParagraph(String text) {
        return addBlock(() -> HtmlFragments.formatElement("p", text), () -> escapeMarkdown(text) + "\n");
    }

    /** Adds a sentence of {@code start} followed by {@code links}. */
    public ReportDocument addLinkSentence(String start, List<Link> links) {
        return addRawHtml(() -> "<p>" + escapeHtml4(start) + " " + formatLinks(links, ", ") + ".</p>\n");
    }

    /** Adds {@code text} as an emphasized paragraph. */
    public ReportDocument addEmphasizedParagraph(String text) {
        return addBlock(
                () -> "<p class=\"answer\"><strong>" + escapeHtml4(text) + "</strong></p>\n",
                () -> "**" + escapeMarkdown(text) + "**\n");
    }

    /** Adds {@code sentences} as an emphasized list. */
    public ReportDocument addEmphasizedList(List<String> sentences) {
        return addList("<ul id=\"answer\" class=\"answer\">", sentences);
    }

    public ReportDocument addList(List<String> items) {
        return addList("<ul>", items);
    }

    /** Adds {@code table}, unless it has no rows. */
    public ReportDocument addTable(Table table) {
        return table.getRows().isEmpty()
                ? this
                : addBlock(() -> HtmlTableFormatter.formatTable(table), () -> TextTableFormatter.formatMarkdown(table));
    }

    /** Adds {@code table}, collapsed unless {@code open} is true. A browser defers the layout of a collapsed table. */
    public ReportDocument addCollapsibleTable(String id, String title, Table table, boolean open) {
        return addBlock(
                () -> "<details id=\"" + escapeHtml4(id) + "\"" + (open ? " open>" : ">")
                        + HtmlFragments.formatElement("summary", title) + HtmlTableFormatter.formatTable(table)
                        + "</details>\n",
                () -> "### " + escapeMarkdown(title) + "\n\n" + TextTableFormatter.formatMarkdown(table));
    }

    /** Adds {@code figures}, side by side if the window is wide enough. */
    public ReportDocument addFigures(List<RenderedFigure> figures) {
        return addRawHtml(() -> figures.stream()
                .map(HtmlFragments::formatFigure)
                .collect(joining("", "<div class=\"figures\">", "</div>\n")));
    }

    /** Adds the style sheet {@code resource}, resolved relative to the class {@code owner}. */
    public ReportDocument addStyleSheet(Class<?> owner, String resource) {
        return addRawHtml(() -> "<style>\n" + ResourceReader.readText(owner, resource) + "</style>\n");
    }

    /** Adds {@code html} without escaping it. {@link #toMarkdown} omits it. */
    ReportDocument addRawHtml(Supplier<String> html) {
        return addBlock(html, () -> "");
    }

    /** Returns the complete HTML page, with {@code name} as its title element. */
    public String toHtmlPage(String name) {
        return HtmlFragments.fillTemplate(
                "page.html",
                Map.of(
                        "name", escapeHtml4(name),
                        "style", HtmlFragments.readResource("page.css"),
                        "script", HtmlFragments.readResource("tables.js"),
                        "body", toHtmlBody()));
    }

    String toHtmlBody() {
        return blocks.stream().map(block -> block.html.get()).collect(joining());
    }

    public String toMarkdown() {
        return blocks.stream()
                .map(block -> block.markdown.get())
                .filter(text -> !text.isEmpty())
                .collect(joining("\n"));
    }

    private ReportDocument addList(String start, List<String> items) {
        return addList(
                start,
                items,
                item -> HtmlFragments.formatElement("li", item),
                item -> "- " + escapeMarkdown(item) + "\n");
    }

    private <T> ReportDocument addList(
            String start, List<T> items, Function<T, String> html, Function<T, String> markdown) {
        return items.isEmpty()
                ? this
                : addBlock(
                        () -> items.stream().map(html).collect(joining("", start, "</ul>\n")),
                        () -> items.stream().map(markdown).collect(joining()));
    }

    private ReportDocument addBlock(Supplier<String> html, Supplier<String> markdown) {
        blocks.add(new Block(html, markdown));
        return this;
    }

    private static String formatLinks(List<Link> links, String separator) {
        return links.stream().map(Link::toHtml).collect(joining(separator));
    }
}
