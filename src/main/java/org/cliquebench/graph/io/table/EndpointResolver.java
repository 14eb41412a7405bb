package org.cliquebench.graph.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.reading.VertexTable;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Resolves the endpoints of each row of an edge table, and reports how the table was interpreted. */
public final class EndpointResolver {
    private static final int MISSING = -1;

    public final VertexTable vertices = new VertexTable();
    private final TableLayout layout;
    private final ParseContext source;
    private final @Nullable List<String> missingValues;
    private final RepeatedHeaderDetector repeatedHeaders;

    /** The first row for each pair of names that a repeated header has in the vertex columns. */
    private final Map<List<String>, TableRow> headerRows = new LinkedHashMap<>();

    private long skippedRowCount;
    private long firstSkippedLine;
    private long incompleteRowCount;
    private @Nullable String missingValueChoice;
    private int firstSource = MISSING;
    private int firstTarget;

    public EndpointResolver(TableLayout layout, ParseContext source) {
        this.layout = layout;
        this.source = source;
        this.missingValues = source.options().missing();
        this.repeatedHeaders = new RepeatedHeaderDetector(layout.titles(), layout.header());
    }

    /** Returns whether {@link #layout} has a header or a title, which {@link #skipRepeatedHeader} can match. */
    public boolean hasHeaderOrTitle() {
        return !repeatedHeaders.isEmpty();
    }

    /** Returns whether {@code row} repeats the header or a title. If so, {@link #resolveRepeatedHeaders} handles it. */
    public boolean skipRepeatedHeader(TableRow row) {
        if (repeatedHeaders.isHeader(row)) {
            repeatedHeaders.requireSameColumns(row, layout.columns());
            headerRows.putIfAbsent(
                    List.of(
                            row.getField(layout.columns().source()),
                            row.getField(layout.columns().target())),
                    row);
        } else if (!repeatedHeaders.isTitle(row)) {
            return false;
        }
        if (skippedRowCount++ == 0) {
            firstSkippedLine = row.line();
        }
        return true;
    }

    /**
     * Adds to {@code builder} each of {@link #headerRows} whose two names are vertices in other rows, and reports the
     * skipped rows. Must be called after the last row.
     */
    public void resolveRepeatedHeaders(ParsedGraphBuilder builder) {
        headerRows.forEach((names, row) -> {
            if (names.stream().allMatch(vertices::containsName)) {
                builder.addEdge(
                        vertices.getOrAddIndex(names.get(0)),
                        vertices.getOrAddIndex(names.get(1)),
                        ParsedGraphBuilder.NO_WEIGHT);
                skippedRowCount--;
                source.diagnostics()
                        .warn("line " + row.line() + " looks like a header, but is taken as an edge, since "
                                + MessageFormatter.quoteInput(names.get(0)) + " and "
                                + MessageFormatter.quoteInput(names.get(1))
                                + " are vertices in other rows; if it is a header, remove it");
            }
        });
        if (skippedRowCount > 0) {
            String rows = MessageFormatter.formatCount(skippedRowCount, "repeated header row");
            source.summary().recordSkippedRows(rows);
            source.diagnostics().warn("skipped " + rows + ", the first on line " + firstSkippedLine);
        }
    }

    /** Returns the index of the vertex that {@code field} names, or {@link #MISSING}. */
    public int resolveVertex(String field, long line) {
        String text = field.equals(TableRow.NOT_AVAILABLE) ? "NA" : field;
        if (field.isEmpty() || (missingValues == null ? isMissing(field, text, line) : missingValues.contains(text))) {
            return MISSING;
        }
        String name = layout.hasNumericIds() ? FieldParser.expandScientificNotation(text) : text;
        if (layout.hasNumericIds()
                && !source.hasExplicitFormat()
                && !name.matches("[-+]?\\d+(\\.0+)?")
                && !TableRow.isMissing(field)) {
            throw new InputException("line " + line + ": the vertices are numbers, but this is "
                    + MessageFormatter.quoteInput(name) + "; if that is a name, give --format");
        }
        if (name.length() > LineScanner.MAX_FIELD_BYTES) {
            throw new InputException(
                    "line " + line + ": a vertex's name must have 1 to " + LineScanner.MAX_FIELD_BYTES + " characters");
        }
        return vertices.getOrAddIndex(name);
    }

    /**
     * Returns whether neither {@code first} nor {@code second} is {@link #MISSING}, and otherwise increments
     * {@link #incompleteRowCount}.
     */
    public boolean checkEndpoints(int first, int second) {
        boolean both = first != MISSING && second != MISSING;
        incompleteRowCount += both ? 0 : 1;
        if (firstSource == MISSING && both && first != second) {
            firstSource = first;
            firstTarget = second;
        }
        return both;
    }

    public void reportInterpretation() {
        if (layout.hasHeader() && vertices.size() == 0) {
            source.diagnostics().warn("the table has a header but no rows, so the graph is empty");
        }
        List<String> choices = new ArrayList<>(layout.choices());
        if (missingValueChoice != null) {
            choices.add(missingValueChoice);
        }
        if (!choices.isEmpty()) {
            source.reportChoices(
                    firstSource == MISSING
                            ? List.of()
                            : List.of(vertices.getName(firstSource), vertices.getName(firstTarget)),
                    choices);
        }
        if (incompleteRowCount > 0) {
            String rows = MessageFormatter.formatCount(incompleteRowCount, "row") + " with only one vertex";
            source.summary().recordSkippedRows(rows);
            source.diagnostics().warn(rows + " gave no edge");
        }
    }

    /**
     * Returns whether {@code field} is a missing value. In a numeric table that includes NULL, NaN and None; in a table
     * of strings, only R's NA and a spreadsheet's #N/A.
     */
    private boolean isMissing(String field, String text, long line) {
        if (field.length() > TableRow.NOT_AVAILABLE.length() || !TableRow.isMissing(field)) {
            return false;
        }
        boolean missing = layout.hasNumericIds()
                || field.equals("#N/A")
                || (field.equals(TableRow.NOT_AVAILABLE) && !layout.naIsAName());
        // A quoted NA is unambiguously a name.
        if (missingValueChoice == null && (missing || !field.equals("NA"))) {
            missingValueChoice = text + " on line " + line + " is taken as "
                    + (missing
                            ? "a missing value (--missing '' makes it a name)"
                            : "a name (--missing '" + text + "' makes it a missing value)");
        }
        return missing;
    }
}
