package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.reading.VertexTable;
import org.cliquebench.graph.io.table.MatrixLayout;
import org.cliquebench.graph.io.table.TableRows;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.MessageFormatter;

/** Reads an adjacency matrix, with optional row and column names. */
final class AdjacencyMatrix {
    /** Maps the symbols of hand-written matrices to 1 or 0. */
    private static final Map<String, String> ENTRY_SYMBOLS =
            Map.of("x", "1", "X", "1", "\u2713", "1", "\u2714", "1", "-", "0", "\u2013", "0");

    private final ParseContext source;
    private final MatrixLayout layout;
    private final MatrixEntryClassifier entries;
    private final List<String> rowNames = new ArrayList<>();
    private final List<BitSet> rows = new ArrayList<>();
    private List<String> columnNames = List.of();

    private AdjacencyMatrix(ParseContext source, MatrixLayout layout) {
        this.source = source;
        this.layout = layout;
        this.entries = new MatrixEntryClassifier(source);
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        TableRows table = TableRows.of(source.sample());
        MatrixLayout layout = MatrixLayout.detectLayout(table, source.options())
                .or(() ->
                        MatrixLayout.findSquareLayouts(table, source.options()).findFirst())
                .orElseThrow(() ->
                        new InputException("not an adjacency matrix: it must have as many rows of numbers as columns"));
        table.sample.subList(0, layout.firstRowIndex()).forEach(source::reportSkippedTitle);
        source.summary().header = layout.hasHeader();
        AdjacencyMatrix matrix = new AdjacencyMatrix(source, layout);
        long firstLine = table.sample.get(layout.firstRowIndex()).line();
        table.forEachRow(source, row -> {
            if (row.line() == firstLine && layout.hasHeader()) {
                matrix.columnNames = layout.listColumnNames(row);
            } else if (row.line() >= firstLine) {
                matrix.addRow(row);
            }
        });
        return matrix.buildGraph();
    }

    /** Adds {@code row}. It may be short, as in a triangular matrix, if its name is in the header. */
    private void addRow(TableRow row) {
        int nameIndex = layout.hasRowNames() ? columnNames.indexOf(row.getName(0)) : -1;
        int diagonal = nameIndex < 0 ? rows.size() : nameIndex;
        int cells = row.getWidth() - layout.getFirstDataColumn();
        if (rows.size() == layout.size() && nameIndex < 0 && layout.hasRowNames() && layout.hasHeader()) {
            throw new InputException("line " + row.line() + ": the matrix has no column for the row "
                    + MessageFormatter.quoteInput(row.getName(0)));
        }
        if (rows.size() == layout.size()
                || cells > layout.size()
                || cells < (nameIndex < 0 ? layout.size() : nameIndex)) {
            throw new InputException("line " + row.line() + ": the matrix must have " + layout.size() + " rows of "
                    + layout.size() + " entries");
        }
        BitSet adjacent = new BitSet();
        for (int column = 0; column < cells; column++) {
            String cell = row.getField(layout.getFirstDataColumn() + column);
            String entry = ENTRY_SYMBOLS.getOrDefault(cell, cell);
            if (FieldParser.parseMatrixEntry(entry).isPresent()) {
                adjacent.set(column, entries.isEdge(entry, column == diagonal, row.line()));
            } else if (column != diagonal) {
                throw new InputException("line " + row.line() + ", column " + formatColumnName(column)
                        + ": a matrix entry must be a number, not " + MessageFormatter.quoteInput(cell));
            }
        }
        rows.add(adjacent);
        rowNames.add(row.getName(0));
    }

    private String formatColumnName(int column) {
        return layout.hasHeader()
                ? MessageFormatter.quoteInput(columnNames.get(column))
                : String.valueOf(layout.getFirstDataColumn() + column + 1);
    }

    private NamedGraph buildGraph() {
        if (rows.size() < layout.size()) {
            String missingRowHint = columnNames.stream()
                    .filter(name -> layout.hasRowNames() && !rowNames.contains(name))
                    .findFirst()
                    .map(name -> ", or the column " + MessageFormatter.quoteInput(name) + " is not a vertex")
                    .orElse("");
            throw new InputException("the matrix has " + rows.size() + " of its " + layout.size()
                    + " rows; the file appears truncated" + missingRowHint);
        }
        entries.validateEntries();
        List<String> names = layout.hasRowNames()
                ? rowNames
                : layout.hasHeader()
                        ? columnNames
                        : IntStream.rangeClosed(1, layout.size())
                                .mapToObj(String::valueOf)
                                .toList();
        VertexTable vertices = new VertexTable();
        names.forEach(name -> vertices.getOrAddIndex(FieldParser.expandScientificNotation(name)));
        if (vertices.size() < layout.size()) {
            throw new InputException("two of the matrix's rows have the same name");
        }
        // R names the columns V1, V2 and so on, or converts their names to valid identifiers.
        boolean byName = Set.copyOf(columnNames).equals(Set.copyOf(names));
        int[] vertexOf = IntStream.range(0, layout.size())
                .map(column -> byName
                        ? vertices.getOrAddIndex(FieldParser.expandScientificNotation(columnNames.get(column)))
                        : column)
                .toArray();
        List<BitSet> ordered = rows.stream()
                .map(row -> row.stream().map(column -> vertexOf[column]).collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        ParsedGraphBuilder builder = new ParsedGraphBuilder(vertices, source);
        builder.listsBothDirections = true;
        for (int vertex = 0; vertex < layout.size(); vertex++) {
            for (int other : ordered.get(vertex).stream().toArray()) {
                boolean mirrored = ordered.get(other).get(vertex);
                if (other > vertex || !mirrored) {
                    builder.addEdge(vertex, other);
                    builder.directedEdgeCount += mirrored ? 0 : 1;
                }
            }
        }
        if (layout.hasHeader()
                && layout.hasRowNames()
                && !byName
                && builder.directedEdgeCount > 0
                && !source.hasExplicitFormat()) {
            throw new InputException(
                    "its rows and columns have different names, as in a two-mode matrix, which is not read; give --format matrix if they are the same vertices");
        }
        return builder.build();
    }
}
