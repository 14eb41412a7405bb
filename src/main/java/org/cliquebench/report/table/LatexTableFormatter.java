package org.cliquebench.report.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.cliquebench.util.NumberFormatter;

/**
 * Formats a booktabs table for \input, with aligned decimal points, scaled down to the line width if necessary. A table
 * with column groups is split into parts that each fit a page, and that float unless they are already within a float.
 */
public final class LatexTableFormatter {
    private static final int MAX_ROWS_PER_PAGE = 40;
    /** The approximate page width in characters, at a font size of 6 points. */
    private static final int MAX_PART_WIDTH = 145;

    private static final int MAX_UNWRAPPED_LENGTH = 45;
    /** LaTeX limits the number of pending floats. */
    private static final int MAX_PENDING_FLOATS = 10;

    private static final String SHRINK =
            "\\noindent\\ifdim\\wd0>\\linewidth\\ifdefined\\resizebox\\resizebox{\\linewidth}{!}{\\box0}\\fi\\fi\\box0\\par\n";

    /** Left-aligns a cell. Unlike {@code raggedright}, it does not redefine the row terminator. */
    private static final String RAGGED = "\\rightskip=0pt plus 1fil\\relax ";

    /** Matches the entries that are aligned at the decimal point: a number or a bound, without a unit. */
    private static final Pattern ALIGNED = Pattern.compile("[<>≤≥]?-?[\\d.]+");

    private final Table table;
    private final List<Integer> columns;
    private final int fromRow;
    private final int toRow;
    private final List<ColumnFormat> formats;

    /** The format of the column at {@code index}, with its maximum count of decimals and its maximum mark length. */
    private record ColumnFormat(int index, boolean numeric, boolean wrapped, int decimals, int markLength) {
        String getAlignment() {
            return numeric ? "r" : wrapped ? "p{0.3\\linewidth}" : "l";
        }
    }

    private LatexTableFormatter(Table table, List<Integer> columns, int fromRow, int toRow) {
        this.table = table;
        this.columns = columns;
        this.fromRow = fromRow;
        this.toRow = toRow;
        this.formats = columns.stream().map(this::createColumnFormat).toList();
    }

    public static String formatTable(Table table) {
        int rowCount = table.getRows().size();
        if (!table.hasGroups()) {
            LatexTableFormatter latex = new LatexTableFormatter(table, table.getColumnIndices(), 0, rowCount);
            return rowCount > MAX_ROWS_PER_PAGE
                    ? "% Needs \\usepackage{booktabs,longtable}\n" + latex.formatLongTable()
                    : "% Needs \\usepackage{booktabs}, and graphicx to shrink to the line\n" + latex.formatTabular();
        }
        StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}\n");
        ColumnSplitter splitter = new ColumnSplitter(table, part -> measureColumns(table, part), Integer.MAX_VALUE);
        int pageCount = Math.max(1, Math.ceilDiv(rowCount, MAX_ROWS_PER_PAGE));
        int floatCount = 0;
        for (List<Integer> part : splitter.splitColumns(MAX_PART_WIDTH)) {
            for (int page = 0; page < pageCount; page++) {
                LatexTableFormatter latex = new LatexTableFormatter(
                        table, part, page * rowCount / pageCount, (page + 1) * rowCount / pageCount);
                text.append("\\ifcsname @captype\\endcsname\\def\\cliquebenchend{\\medskip}")
                        .append("\\else\\def\\cliquebenchend{\\end{table*}")
                        .append(++floatCount % MAX_PENDING_FLOATS == 0 ? "\\clearpage" : "")
                        .append("}\\begin{table*}[tp]\\fi\n")
                        .append(table.getCaption().isEmpty() ? "" : latex.formatCaption(floatCount == 1))
                        .append(latex.formatTabular())
                        .append("\\cliquebenchend\n");
            }
        }
        return text.toString();
    }

    /** Returns the width of {@code columns} in characters. A group is at least as wide as each line of its header. */
    private static int measureColumns(Table table, List<Integer> columns) {
        return table.groupColumns(columns).stream()
                .mapToInt(group -> wrapGroupHeader(table, group).stream()
                        .mapToInt(line -> line.length() + 1)
                        .reduce(measureEntries(table, group), Math::max))
                .sum();
    }

    /** Wraps the header of {@code group} at spaces, so that a long label does not widen its columns. */
    private static List<String> wrapGroupHeader(Table table, List<Integer> group) {
        String header = NumberFormatter.toSingleLine(table.shortenLabel(table.getGroup(group.getFirst())));
        return WordUtils.wrap(header, measureEntries(table, group), "\n", false)
                .lines()
                .toList();
    }

    private static int measureEntries(Table table, List<Integer> columns) {
        ToIntFunction<Table.Entry> length =
                entry -> table.shortenLabel(entry.displayText()).length();
        return columns.stream()
                .mapToInt(column ->
                        1 + table.streamEntries(column).mapToInt(length).reduce(4, Math::max))
                .sum();
    }

    private ColumnFormat createColumnFormat(int column) {
        boolean numeric = table.isNumeric(column);
        int maxLength = computeColumnMaximum(
                column, entry -> table.shortenLabel(entry.displayText()).length());
        int decimals = numeric ? computeColumnMaximum(column, LatexTableFormatter::countDecimals) : 0;
        int markLength = computeColumnMaximum(column, entry -> entry.mark().length());
        return new ColumnFormat(column, numeric, !numeric && maxLength > MAX_UNWRAPPED_LENGTH, decimals, markLength);
    }

    /** Formats the caption. Unless {@code firstPart} is true, it reuses the table number of the first part. */
    private String formatCaption(boolean firstPart) {
        String label = table.getLabel().isEmpty() ? "" : "\\label{" + table.getLabel() + "}";
        return firstPart
                ? "\\caption{" + LatexEscaper.escapeText(table.getCaption()) + "}" + label + "\\smallskip\n"
                : "{\\centering\\tablename~\\thetable{} (continued)\\par}\\smallskip\n";
    }

    private String formatTabular() {
        return "\\begingroup\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n\\setbox0=\\hbox{"
                + formatBody("tabular", "") + "}\n" + SHRINK + formatNotes() + "\\endgroup\n";
    }

    private String formatLongTable() {
        return "\\begingroup\\scriptsize\\setlength{\\tabcolsep}{2pt}\n" + formatBody("longtable", "\\endhead\n") + "\n"
                + formatNotes() + "\\endgroup\n";
    }

    private String formatBody(String environment, String headerTerminator) {
        String alignments = formats.stream().map(ColumnFormat::getAlignment).collect(joining());
        StringBuilder text = new StringBuilder("\\begin{" + environment + "}{" + alignments + "}\n\\toprule\n")
                .append(table.hasGroups() ? formatGroupHeaders() : "")
                .append(formatRow(columns.stream().map(table::getHeader).map(LatexEscaper::escapeText)))
                .append("\\midrule\n")
                .append(headerTerminator);
        for (int row = fromRow; row < toRow; row++) {
            List<Table.Entry> entries = table.getRows().get(row);
            String separator = switch (table.getSeparatorAbove(row)) {
                case NONE -> "";
                case SPACE -> "\\addlinespace\n";
                case LINE -> "\\midrule\n";
            };
            text.append(row > fromRow ? separator : "");
            text.append(formatRow(formats.stream().map(format -> formatEntry(entries.get(format.index), format))));
        }
        return text + "\\bottomrule\n\\end{" + environment + "}";
    }

    private String formatGroupHeaders() {
        List<String> cells = new ArrayList<>();
        StringBuilder rules = new StringBuilder();
        for (List<Integer> group : table.groupColumns(columns)) {
            List<String> lines = wrapGroupHeader(table, group);
            String header = lines.stream().map(LatexEscaper::escapeText).collect(joining("\\\\"));
            cells.add("\\multicolumn{" + group.size() + "}{c}{"
                    + (lines.size() > 1 ? "\\begin{tabular}[b]{@{}c@{}}" + header + "\\end{tabular}" : header) + "}");
            int start = columns.indexOf(group.getFirst());
            rules.append(lines.isEmpty() ? "" : "\\cmidrule(lr){" + (start + 1) + "-" + (start + group.size()) + "}");
        }
        return formatRow(cells.stream()) + rules + "\n";
    }

    private String formatNotes() {
        Stream<String> entries = columns.stream().flatMap(this::streamEntries).map(Table.Entry::displayText);
        Stream<String> texts = Stream.concat(columns.stream().map(table::getGroup), entries);
        String notes = table.streamNotes(texts).map(LatexEscaper::escapeText).collect(joining(" "));
        return notes.isEmpty() ? "" : "\\smallskip\\raggedright " + notes + "\\par\n";
    }

    private Stream<Table.Entry> streamEntries(int column) {
        return table.getRows().subList(fromRow, toRow).stream().map(row -> row.get(column));
    }

    private int computeColumnMaximum(int column, ToIntFunction<Table.Entry> measure) {
        return streamEntries(column).mapToInt(measure).reduce(0, Math::max);
    }

    private static String formatRow(Stream<String> cells) {
        return cells.collect(joining(" & ", "", " \\\\\n"));
    }

    /** Formats {@code entry}, padded with phantom digits to align the decimal points. Its mark has zero width. */
    private String formatEntry(Table.Entry entry, ColumnFormat format) {
        String escaped =
                entry.displayText().isEmpty() ? "--" : LatexEscaper.escapeText(table.shortenLabel(entry.displayText()));
        String text = entry.number() ? escaped.replace("-", "$-$") : escaped;
        // A phantom in regular weight sets the width, since bold digits are wider.
        String bold =
                entry.number() ? "\\phantom{" + text + "}\\llap{\\textbf{" + text + "}}" : "\\textbf{" + text + "}";
        int decimals = countDecimals(entry);
        String padding = ALIGNED.matcher(entry.displayText()).matches() && decimals < format.decimals
                ? "\\phantom{" + (decimals == 0 ? "." : "") + "0".repeat(format.decimals - decimals) + "}"
                : "";
        return (format.wrapped ? RAGGED : "")
                + (entry.bold() ? bold : text)
                + (entry.mark().isEmpty()
                        ? ""
                        : "\\rlap{\\textsuperscript{" + LatexEscaper.escapeText(entry.mark()) + "}}")
                + padding
                // Without the hphantom padding, a minus mark would look like the sign of the next number.
                + (format.markLength > 0 ? "\\hphantom{\\textsuperscript{" + "0".repeat(format.markLength) + "}}" : "");
    }

    private static int countDecimals(Table.Entry entry) {
        return ALIGNED.matcher(entry.displayText()).matches()
                ? StringUtils.substringAfter(entry.displayText(), '.').length()
                : 0;
    }
}
