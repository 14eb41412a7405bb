package org.cliquebench.results;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.DelimitedReader;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.util.Diagnostics;

/** Reads a file of published results, and checks its values against the proven optima of the report's instances. */
final class PublishedReader {
    private static final Pattern HEADER = Pattern.compile(
            "(?i)(^|[,;\\t])[\\s\"]*(instance|graph)[\\s\"]*([,;\\t])|[,;\\t][\\s\"]*(instance|graph)[\\s\"]*$");

    private final String file;
    private final Diagnostics diagnostics;
    private final Set<String> warnings = new HashSet<>();
    private String location = "";

    PublishedReader(String file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
    }

    List<PublishedResult> readTable(String text, SweepResults results) {
        Map<String, TaskResults> tasks =
                results.tasks().stream().collect(toMap(TaskResults::getName, task -> task, (first, _) -> first));
        List<PublishedResult> rows = parseRows(text.lines().toList(), tasks);
        if (rows.isEmpty()) {
            diagnostics.warn(file + " has a header, but no results");
        }
        List<String> unknown = rows.stream()
                .map(PublishedResult::instance)
                .filter(name -> !tasks.containsKey(name))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            diagnostics.warn(file + ": ignored, since this report has no instance of that name: "
                    + String.join(", ", unknown) + " (its names are such as '"
                    + results.tasks().getFirst().getName() + "')");
        }
        return rows.stream().filter(row -> tasks.containsKey(row.instance())).toList();
    }

    /** Parses {@code lines}, skipping those before the first match of {@link #HEADER}, such as a caption. */
    private List<PublishedResult> parseRows(List<String> lines, Map<String, TaskResults> tasks) {
        List<String> table =
                lines.stream().dropWhile(HEADER.asPredicate().negate()).toList();
        if (table.isEmpty()) {
            throw new InputException(file + " needs a header such as: instance,label,best,mean,success,seconds");
        }
        char delimiter = DelimitedReader.detectDelimiter(table.getFirst());
        Map<List<String>, PublishedResult> parsed = new LinkedHashMap<>();
        location = file;
        try {
            // Pads the skipped lines with newlines, so that Row.line() is the line number in the file.
            List<TableRow> rows = new DelimitedReader(delimiter)
                    .readRows("\n".repeat(lines.size() - table.size()) + String.join("\n", table));
            PublishedColumns columns = new PublishedColumns(
                    updateLocationAndGetFields(rows.getFirst()), delimiter != ',', this::reportWarningOnce);
            for (TableRow row : rows.subList(1, rows.size())) {
                PublishedResult result = parseRow(columns, updateLocationAndGetFields(row));
                if (parsed.put(List.of(result.instance(), result.label()), result) != null) {
                    throw new InputException(result.label() + " on " + result.instance() + " is given twice");
                }
                TaskResults task = tasks.get(result.instance());
                if (task != null) {
                    task.getBestKnown()
                            .filter(KnownValue::proven)
                            .ifPresent(optimum -> checkOptimum(result, task, optimum));
                }
            }
        } catch (InputException e) {
            throw e.at(location);
        }
        return List.copyOf(parsed.values());
    }

    /** Sets {@code location} to the line of {@code row}, and returns its fields. */
    private List<String> updateLocationAndGetFields(TableRow row) {
        location = file + ": line " + row.line();
        return row.fields();
    }

    private PublishedResult parseRow(PublishedColumns columns, List<String> fields) {
        columns.checkFieldCount(fields);
        return new PublishedResult(
                columns.findText(PublishedColumns.INSTANCE, fields)
                        .orElseThrow(() -> new InputException("the instance is missing")),
                columns.findText(PublishedColumns.LABEL, fields).orElse(FilenameUtils.getBaseName(file)),
                columns.parseValues(fields, this::reportWarningOnce));
    }

    private void checkOptimum(PublishedResult row, TaskResults task, KnownValue optimum) {
        String impossible = row.printed().entrySet().stream()
                .filter(cell ->
                        cell.getKey().isValue() && cell.getValue().isBetterThan(optimum.value(), task.getProblem()))
                .map(cell -> cell.getKey() + " " + cell.getValue())
                .collect(joining(" and "));
        if (!impossible.isEmpty()) {
            reportWarningOnce(row.label() + " gives " + impossible + " on " + row.instance() + ", "
                    + (task.getProblem().isMinimisation() ? "below" : "above") + " the proven optimum of "
                    + optimum.value().toPlainString()
                    + "; check the value, and that the graph and weights are the same");
        }
    }

    /** Reports only the first occurrence of {@code warning}, which may apply to every row of a column. */
    private void reportWarningOnce(String warning) {
        if (warnings.add(warning)) {
            diagnostics.warn(location + ": " + warning);
        }
    }
}
