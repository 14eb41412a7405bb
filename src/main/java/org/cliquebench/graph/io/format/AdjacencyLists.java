package org.cliquebench.graph.io.format;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.reading.VertexTable;
import org.cliquebench.graph.io.table.TableRows;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;

/** The formats in which a vertex is followed by its neighbours. */
final class AdjacencyLists {
    private static final Pattern NETWORKX = Pattern.compile("# GMT \\w{3} \\w{3}");

    private AdjacencyLists() {}

    /**
     * Detects an adjacency list: each vertex starts one row. In a whitespace-separated file each neighbour must also
     * start a row, since it could otherwise be part of a name.
     */
    static boolean isAdjacencyList(TableRows table, List<TableRow> data, FileSample text, boolean hasAdjlistExtension) {
        List<TableRow> rows =
                data.stream().map(TableRow::trimTrailingEmptyFields).toList();
        if (rows.isEmpty()
                || !TableRow.hasDistinctValues(rows, 0)
                || rows.stream().anyMatch(row -> row.fields().contains(TableRow.ATTRIBUTES))) {
            return false;
        }
        Map<String, TableRow> byVertex = rows.stream().collect(toMap(row -> row.getField(0), row -> row));
        IntSummaryStatistics widths = rows.stream().mapToInt(TableRow::getWidth).summaryStatistics();
        boolean closed = rows.stream().allMatch(row -> byVertex.keySet().containsAll(row.fields()));
        if (hasAdjlistExtension || text.findFirstLine(NETWORKX) > 0) {
            return closed || !table.isComplete() || (hasAdjlistExtension && text.findFirstLine(NETWORKX) == 0);
        }
        if (widths.getMax() < 3
                && !(closed && widths.getMin() == 1 && widths.getMax() == 2 && table.delimiter.isEmpty())) {
            return false;
        }
        if (closed && table.isComplete()) {
            return widths.getMin() == 1
                    || (widths.getMax() > 3 && widths.getMin() < widths.getMax())
                    || rows.stream()
                            .allMatch(row -> row.fields().stream()
                                    .skip(1)
                                    .allMatch(other -> !other.equals(row.getField(0))
                                            && requireNonNull(byVertex.get(other))
                                                    .fields()
                                                    .contains(row.getField(0))));
        }
        Set<String> firstTwo = Stream.of(0, 1)
                .flatMap(column -> TableRow.collectValues(rows, column).stream())
                .collect(toSet());
        boolean moreNames = rows.stream()
                .anyMatch(row -> row.getWidth() > 2 && !row.isNumeric(2) && firstTwo.contains(row.getField(2)));
        long lengths = rows.stream().map(TableRow::getWidth).distinct().count();
        return (table.delimiter.isPresent() && moreNames && lengths > 1) || (!table.isComplete() && lengths > 3);
    }

    /** Reads one row for each vertex, as NetworkX and Gephi write it. */
    static NamedGraph readRows(ParseContext source) throws IOException {
        return readNeighbourRows(source, TableRows.of(source.sample()), 1);
    }

    /** Returns whether {@code rows} are Cytoscape's SIF, whose second column contains repeated interaction types. */
    static boolean isSif(TableRows table, List<TableRow> rows) {
        Set<String> interactionTypes = TableRow.collectValues(rows, 1);
        Set<String> targets =
                rows.stream().flatMap(row -> row.fields().stream().skip(2)).collect(toSet());
        // An edge table has rows of equal width, and its ids may coincide with its scores.
        boolean wideTable = rows.stream()
                .allMatch(row ->
                        row.getWidth() > 3 && row.getWidth() == rows.get(0).getWidth());
        return table.delimiter.orElse('\t') == '\t'
                && !wideTable
                && !interactionTypes.isEmpty()
                && (interactionTypes.size() <= 2 || !TableRow.isNumericColumn(rows, 0))
                && rows.stream().noneMatch(row -> row.getWidth() == 2 || row.isNumeric(1))
                && 2 * interactionTypes.size() <= rows.size()
                && rows.stream()
                        .skip(1)
                        .anyMatch(row -> row.getField(1).equals(rows.get(0).getField(1))
                                || rows.get(0).getWidth() == 1)
                && Collections.disjoint(interactionTypes, targets)
                && Collections.disjoint(interactionTypes, TableRow.collectValues(rows, 0))
                && !Collections.disjoint(targets, TableRow.collectValues(rows, 0));
    }

    /** Reads SIF. If the file contains a tab, tabs delimit the fields, and names may contain spaces. */
    static NamedGraph readSif(ParseContext source) throws IOException {
        return readNeighbourRows(
                source,
                new TableRows(
                        source.sample(),
                        Optional.of('\t').filter(tab -> source.sample().text.indexOf(tab) >= 0)),
                2);
    }

    private static NamedGraph readNeighbourRows(ParseContext source, TableRows table, int firstNeighbour)
            throws IOException {
        VertexTable vertices = new VertexTable();
        ParsedGraphBuilder builder = new ParsedGraphBuilder(vertices, source);
        builder.listsBothDirections = true;
        table.forEachRow(source, fullRow -> {
            TableRow row = fullRow.trimTrailingEmptyFields();
            if (row.getField(0).isEmpty() || (row.getWidth() > 1 && row.getWidth() <= firstNeighbour)) {
                throw new InputException("line " + row.line() + ": expected a vertex, "
                        + (firstNeighbour > 1 ? "a kind of interaction, " : "") + "and its neighbours");
            }
            int vertex = vertices.getOrAddIndex(row.getName(0));
            IntStream.range(firstNeighbour, row.getWidth())
                    .filter(column -> !row.getField(column).isEmpty())
                    .forEach(column -> builder.addEdge(vertex, vertices.getOrAddIndex(row.getName(column))));
        });
        return builder.build();
    }

    /**
     * Detects NetworkX's multiline format: a vertex and its degree, then a line for each neighbour with its attributes.
     */
    static boolean isMultiline(TableRows table) {
        long remaining = 0;
        for (TableRow row : table.sample) {
            boolean neighbour = row.getWidth() == 2 && row.getField(1).equals(TableRow.ATTRIBUTES);
            long degree = row.getWidth() == 2
                    ? FieldParser.parseInteger(row.getField(1)).orElse(-1)
                    : -1;
            if (remaining > 0 ? !neighbour : degree < 0) {
                return false;
            }
            remaining = remaining > 0 ? remaining - 1 : degree;
        }
        return table.sample.stream().anyMatch(row -> row.getField(1).equals(TableRow.ATTRIBUTES));
    }

    static NamedGraph readMultilineFormat(ParseContext source) throws IOException {
        VertexTable vertices = new VertexTable();
        ParsedGraphBuilder builder = new ParsedGraphBuilder(vertices, source);
        builder.listsBothDirections = true;
        LineScanner lines = source.createScannerAtLine(1);
        while (lines.advanceToDataLine()) {
            int vertex = vertices.getOrAddIndex(lines.readName("vertex"));
            for (long remaining = lines.readInteger("degree", 0, GraphBuilder.MAX_VERTICES);
                    remaining > 0;
                    remaining--) {
                lines.advanceToDataLine();
                int neighbour = vertices.getOrAddIndex(lines.readName("neighbour"));
                builder.addEdge(
                        vertex,
                        neighbour,
                        lines.hasField() ? builder.readWeightAttribute(lines) : ParsedGraphBuilder.NO_WEIGHT);
            }
        }
        return builder.build();
    }

    /**
     * Detects LGL, which igraph writes: a line with # and a vertex, then a line for each neighbour with an optional
     * weight.
     */
    static boolean isLgl(TableRows table) {
        Set<String> neighbours = TableRow.collectValues(table.sample, 0);
        List<TableRow> vertexLines = table.comments;
        return !vertexLines.isEmpty()
                && !neighbours.isEmpty()
                && vertexLines.get(0).line() < table.sample.get(0).line()
                && vertexLines.stream()
                        .allMatch(head -> head.getWidth() == 1
                                && table.sample.stream()
                                        .noneMatch(row -> row.line() == head.line() + 1
                                                && row.getField(0).equals(head.getField(0))))
                && (table.sample.stream().allMatch(row -> row.getWidth() == 1)
                        || (table.sample.stream().allMatch(row -> row.getWidth() == 2 && row.isNumeric(1))
                                && vertexLines.stream()
                                        .anyMatch(row ->
                                                row.line() > table.sample.get(0).line()
                                                        && neighbours.contains(row.getField(0)))));
    }

    static NamedGraph readLgl(ParseContext source) throws IOException {
        VertexTable vertices = new VertexTable();
        ParsedGraphBuilder builder = new ParsedGraphBuilder(vertices, source);
        int vertex = -1;
        for (LineScanner lines = source.createScannerAtLine(1); lines.advanceLine(); ) {
            if (lines.hasField() && lines.peekLowerCaseByte() == '#') {
                lines.readByte();
                vertex = vertices.getOrAddIndex(lines.readName("vertex"));
            } else if (lines.hasField() && vertex < 0) {
                throw lines.createException("not LGL: expected # and a vertex");
            } else if (lines.hasField()) {
                int neighbour = vertices.getOrAddIndex(lines.readName("neighbour"));
                builder.addEdge(vertex, neighbour, builder.readWeight(lines));
            }
            lines.requireLineEnd();
        }
        return builder.build();
    }
}
