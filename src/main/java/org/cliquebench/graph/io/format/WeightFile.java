package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.reading.VertexTable;
import org.cliquebench.graph.io.reading.WeightColumn;
import org.cliquebench.graph.io.table.TableRows;
import org.cliquebench.graph.io.text.DelimitedReader;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** A separate file of vertex weights: rows of a vertex and its weight, or one weight per line in vertex order. */
public final class WeightFile {
    private static final Pattern WEIGHT = Pattern.compile("(vertex|node)?weights?");
    private static final Pattern NAME = Pattern.compile("(vertex|node)?(id|name)?(?<=.)");

    private final NamedGraph graph;
    private final ParseContext source;
    private final WeightColumn weights;
    private final VertexTable vertices = new VertexTable();

    private WeightFile(NamedGraph graph, ParseContext source) {
        this.graph = graph;
        this.source = source;
        this.weights = new WeightColumn(source);
        for (int vertex = 1; vertex <= graph.graph().vertexCount(); vertex++) {
            vertices.getOrAddIndex(graph.names().getName(vertex).toString());
        }
    }

    /**
     * Returns {@code graph} with the weights of {@code source}. If {@code allowsNewVertices}, an unknown vertex is
     * added as an isolated vertex.
     */
    public static NamedGraph applyWeights(NamedGraph graph, boolean allowsNewVertices, ParseContext source)
            throws IOException {
        WeightFile file = new WeightFile(graph, source);
        List<TableRow> rows = file.readRows();
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).countNonEmptyFields() > 1
                        && rows.get(i).findColumn(WEIGHT) >= 0
                        && !isData(rows.get(i)))
                .map(header -> header + 1)
                .findFirst()
                .orElseGet(
                        () -> (int) rows.stream().takeWhile(file::precedesData).count());
        rows.subList(0, Math.max(0, first - 1)).forEach(source::reportSkippedTitle);
        if (first == rows.size()) {
            throw new InputException("it holds no weights");
        }
        TableRow header = first == 0 ? TableRow.NONE : rows.get(first - 1);
        // Concatenated files repeat the header. Its weight field is not numeric, so it cannot be data.
        List<TableRow> data = rows.stream()
                .skip(first)
                .filter(row -> isData(row) || !row.fields().equals(header.fields()))
                .toList();
        file.addWeights(header, data, allowsNewVertices);
        return file.buildGraph();
    }

    /**
     * Returns whether {@code row} is a title or a header. A row that names a vertex is always data. pandas writes 0 as
     * the header of an unnamed Series.
     */
    private boolean precedesData(TableRow row) {
        boolean series = row.getWidth() == 2
                && row.getField(1).equals("0")
                && (row.getField(0).isEmpty()
                        || NAME.matcher(row.getNormalizedName(0)).matches());
        return !row.isNumeric(0)
                && !vertices.containsName(EdgeTable.unescapeFormula(row.getName(0)))
                && (series || !isData(row));
    }

    private static boolean isData(TableRow row) {
        return IntStream.range(1, row.fields().size())
                .anyMatch(column -> row.getField(column).matches("[-+]?[.,]?\\d[\\d.,]*([eE][-+]?\\d+)?"));
    }

    private List<TableRow> readRows() throws IOException {
        List<TableRow> rows = new ArrayList<>();
        Optional<Character> delimiter = DelimitedReader.detectDelimiter(source.sample())
                .filter(separator -> separator != ','
                        || source.sample().listDataLines().stream()
                                .noneMatch(line -> line.matches("\\s*[^\\s,]+\\s+-?\\d+,\\d+\\s*")));
        weights.periodMayBeThousandsSeparator = delimiter.equals(Optional.of(';'));
        new TableRows(source.sample(), delimiter).forEachRow(source, rows::add);
        return rows;
    }

    private void addWeights(TableRow header, List<TableRow> rows, boolean allowsNewVertices) {
        int count = graph.graph().vertexCount();
        if (rows.stream().allMatch(row -> row.countNonEmptyFields() == 1 && row.isNumeric(0))) {
            if (graph.names().hasStringNames() || rows.size() != count) {
                throw new InputException(
                        "a list with only weights needs numbered vertices and a weight for each, but there are " + count
                                + " vertices and " + rows.size() + " weights; put its vertex before each");
            }
            IntStream.range(0, count)
                    .forEach(i -> weights.putWeight(
                            i, i + 1, rows.get(i).getField(0), rows.get(i).line()));
            return;
        }
        // R writes no header field for row names, and pandas writes an empty one.
        int shift = header.countNonEmptyFields() > 0
                        && rows.stream().allMatch(row -> row.getWidth() == header.getWidth() + 1)
                        && header.getWidth() > 1
                ? 1
                : 0;
        int index = shift > 0 || (header.getWidth() == 3 && header.getField(0).isEmpty()) ? 1 : 0;
        int nameColumn = header.findColumn(NAME) < 0 ? index : shift + header.findColumn(NAME);
        int weightColumn = header.findColumn(WEIGHT) < 0 ? index + 1 : shift + header.findColumn(WEIGHT);
        for (TableRow row : rows) {
            String name = FieldParser.expandScientificNotation(EdgeTable.unescapeFormula(row.getName(nameColumn)));
            if (row.countNonEmptyFields() > (header.findColumn(WEIGHT) < 0 ? index + 2 : shift + header.getWidth())
                    || name.isEmpty()
                    || nameColumn == weightColumn) {
                throw new InputException("line " + row.line()
                        + ": expected a vertex and its weight; with more columns, call them id and weight");
            }
            int vertex = vertices.getOrAddIndex(name);
            if (vertex >= count
                    && (!allowsNewVertices
                            || FieldParser.isTotal(name)
                            || (!graph.names().hasStringNames()
                                    && FieldParser.parseInteger(name).isEmpty()))) {
                throw new InputException(
                        "line " + row.line() + ": the graph has no vertex " + MessageFormatter.quoteInput(name));
            }
            weights.putWeight(vertex, name, row.getName(weightColumn), row.line());
        }
    }

    private NamedGraph buildGraph() {
        Diagnostics diagnostics = source.diagnostics();
        int count = graph.graph().vertexCount();
        if (weights.countWeights() < vertices.size()) {
            diagnostics.warn("it has no weight for " + (vertices.size() - weights.countWeights())
                    + " of the vertices, so they have weight 1");
        }
        if (vertices.size() == count) {
            return new NamedGraph(graph.graph().withWeights(weights.build(count, vertex -> vertex)), graph.names());
        }
        diagnostics.warn((vertices.size() - count) + " of its vertices, such as "
                + MessageFormatter.quoteInput(vertices.getName(count).toString())
                + ", are in no edge, and are added as isolated vertices");
        ParsedGraphBuilder builder = new ParsedGraphBuilder(vertices, weights, source);
        for (int vertex = 0; vertex < count; vertex++) {
            for (int neighbour : graph.graph().neighbours(vertex)) {
                if (neighbour > vertex) {
                    builder.addEdge(vertex, neighbour);
                }
            }
        }
        return builder.build();
    }
}
