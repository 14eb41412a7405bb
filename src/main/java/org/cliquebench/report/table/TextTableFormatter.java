package org.cliquebench.report.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.util.NumberFormatter;

/** Formats a table as plain text or Markdown. */
public final class TextTableFormatter {
    static final String NO_VALUE = "-";

    private TextTableFormatter() {}

    public static String formatPlainText(Table table) {
        List<List<String>> lines = formatCells(table, entry -> entry.displayText() + entry.mark());
        for (int column : table.getColumnIndices()) {
            int width =
                    lines.stream().mapToInt(line -> line.get(column).length()).reduce(0, Math::max);
            for (List<String> line : lines) {
                String padding = " ".repeat(width - line.get(column).length());
                line.set(column, table.isNumeric(column) ? padding + line.get(column) : line.get(column) + padding);
            }
        }
        return lines.stream()
                .map(line -> String.join("  ", line).stripTrailing() + "\n")
                .collect(joining());
    }

    public static String formatMarkdown(Table table) {
        List<List<String>> lines = formatCells(table, entry -> {
            String text = escapeMarkdown(entry.displayText());
            return (entry.bold() ? "**" + text + "**" : text)
                    + (entry.mark().isEmpty() ? "" : " " + escapeMarkdown(entry.mark()));
        });
        List<Integer> columns = table.getColumnIndices();
        lines.add(
                1,
                columns.stream()
                        .map(column -> table.isNumeric(column) ? "---:" : "---")
                        .toList());
        Stream<String> rows = lines.stream().map(line -> "| " + String.join(" | ", line) + " |\n");
        Stream<String> notes = table.streamNotes(columns.stream().map(table::getGroup));
        return Stream.concat(rows, notes.map(note -> "\n" + escapeMarkdown(note) + "\n"))
                .collect(joining());
    }

    public static String escapeMarkdown(String text) {
        return NumberFormatter.toSingleLine(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    /** Returns the header row and data rows of {@code table}, as mutable lists. Only group headers are shortened. */
    private static List<List<String>> formatCells(Table table, Function<Table.Entry, String> format) {
        List<List<String>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        for (int column : table.getColumnIndices()) {
            String header = (table.shortenLabel(table.getGroup(column)) + " " + table.getHeader(column)).strip();
            lines.getFirst().add(format.apply(Table.toEntry(header, _ -> "")));
        }
        for (List<Table.Entry> row : table.getRows()) {
            lines.add(new ArrayList<>());
            row.forEach(entry ->
                    lines.getLast().add(entry.displayText().isEmpty() ? NO_VALUE + entry.mark() : format.apply(entry)));
        }
        return lines;
    }
}
