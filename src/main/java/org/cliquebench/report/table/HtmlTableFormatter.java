package org.cliquebench.report.table;

import static java.util.stream.Collectors.joining;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.util.NumberFormatter;

/** Formats a table as HTML, in several parts if it is wider than the page. Widths are in pixels, and follow page.css. */
public final class HtmlTableFormatter {
    /** The page width minus the widths of a scroll bar and a trailing mark. */
    private static final int MAX_WIDTH = 1180;

    private static final int PADDING = 16;
    private static final int MARK_WIDTH = 28;
    /** The width above which text wraps, and to which its column can therefore shrink. */
    private static final int WRAP_WIDTH = 176;

    private final Table table;
    /** The width of each column's widest entry. */
    private final int[] entryWidths;

    private HtmlTableFormatter(Table table) {
        this.table = table;
        this.entryWidths =
                table.getColumnIndices().stream().mapToInt(this::measureEntries).toArray();
    }

    public static String formatTable(Table table) {
        HtmlTableFormatter html = new HtmlTableFormatter(table);
        Stream<String> notes =
                table.streamNotes(Stream.empty()).map(note -> "<p class=\"note\">" + escapeHtml4(note) + "</p>\n");
        return Stream.concat(html.splitColumnsEvenly().stream().map(html::formatPart), notes)
                .collect(joining());
    }

    /** Splits the columns into the minimum number of parts within {@link #MAX_WIDTH}, with balanced widths. */
    private List<List<Integer>> splitColumnsEvenly() {
        ColumnSplitter splitter = new ColumnSplitter(table, this::measureColumns, MAX_WIDTH);
        int partCount = splitter.splitColumns(MAX_WIDTH).size();
        int width = MAX_WIDTH;
        while (partCount > 1
                && width > 0
                && splitter.splitColumns(width - PADDING).size() == partCount) {
            width -= PADDING;
        }
        return splitter.splitColumns(width);
    }

    private int measureEntries(int column) {
        return table.streamEntries(column)
                .mapToInt(entry -> measureText(getDisplayText(entry, column))
                        + (entry.mark().isEmpty() ? 0 : Math.max(MARK_WIDTH, measureText(entry.mark()))))
                .reduce(0, Math::max);
    }

    /** Returns the minimum width of {@code columns} in a browser. A header wraps between its words. */
    private int measureColumns(List<Integer> columns) {
        int width = 0;
        for (int column : columns) {
            IntStream wordWidths =
                    Stream.of(table.getHeader(column).split(" ")).mapToInt(HtmlTableFormatter::measureText);
            width += PADDING + wordWidths.reduce(Math.min(WRAP_WIDTH, entryWidths[column]), Math::max);
        }
        return width;
    }

    /** Estimates the width of {@code text} in bold DejaVu Sans, the widest common font, as the browser's is unknown. */
    private static int measureText(String text) {
        return text.chars()
                .map(c -> " .,:;-()il".indexOf(c) >= 0
                        ? 5
                        : "%=+<>mw".indexOf(c) >= 0 || Character.isUpperCase(c) || c > 0xff ? 13 : 9)
                .sum();
    }

    private String formatPart(List<Integer> columns) {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><thead>");
        if (table.hasGroups()) {
            html.append(table.groupColumns(columns).stream()
                    .map(this::formatGroupHeader)
                    .collect(joining("", "<tr>", "</tr>")));
        }
        html.append(columns.stream().map(this::formatHeader).collect(joining("", "<tr>", "</tr></thead><tbody>\n")));
        for (List<Table.Entry> row : table.getRows()) {
            html.append("<tr>");
            columns.forEach(column -> html.append(formatCell(row.get(column), column)));
            html.append("</tr>\n");
        }
        return html + "</tbody></table></div>\n";
    }

    private String formatHeader(int column) {
        return "<th" + formatAttributes(column) + "><button>" + escapeHtml4(table.getHeader(column)) + "</button></th>";
    }

    private String formatGroupHeader(List<Integer> group) {
        String name = table.getGroup(group.getFirst());
        return "<th class=\"group\" colspan=\"" + group.size() + "\"" + formatAttribute("data-group", name)
                + formatAttribute("title", name) + ">" + escapeHtml4(table.shortenLabel(name)) + "</th>";
    }

    /**
     * Formats {@code entry}, with its exact number in {@code data-v} for sorting, and its full label in {@code title}
     * for filtering.
     */
    private String formatCell(Table.Entry entry, int column) {
        String displayed = getDisplayText(entry, column);
        String text = displayed.isEmpty() ? TextTableFormatter.NO_VALUE : escapeHtml4(displayed);
        String mark = entry.mark();
        return "<td" + formatAttributes(column) + formatAttribute("data-v", entry.number() ? entry.exactText() : "")
                + formatAttribute("title", displayed.equals(entry.displayText()) ? "" : entry.displayText()) + ">"
                + (entry.bold() ? "<strong>" + text + "</strong>" : text)
                + (mark.isEmpty()
                        ? ""
                        : "<sup" + formatAttribute("data-mark", mark) + ">" + escapeHtml4(mark) + "</sup>")
                + "</td>";
    }

    private String getDisplayText(Table.Entry entry, int column) {
        return table.isNumeric(column) ? entry.displayText() : table.shortenLabel(entry.displayText());
    }

    private String formatAttributes(int column) {
        String classes = (table.isNumeric(column) ? "n" : "") + (entryWidths[column] > WRAP_WIDTH ? " long" : "");
        return formatAttribute("class", classes.strip()) + formatAttribute("data-group", table.getGroup(column));
    }

    private static String formatAttribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + escapeHtml4(NumberFormatter.toSingleLine(value)) + "\"";
    }
}
