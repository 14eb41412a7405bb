package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.table.EdgeColumns;
import org.cliquebench.graph.io.table.EndpointResolver;
import org.cliquebench.graph.io.table.TableLayout;
import org.cliquebench.graph.io.table.TableRows;
import org.cliquebench.graph.io.text.DelimitedReader;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;
import org.jspecify.annotations.Nullable;

/** CSV or TSV with a row for each edge. A row with one empty endpoint declares an isolated vertex. */
final class EdgeTable {
    /** A spreadsheet evaluates a field with one of these prefixes as a formula, unless an apostrophe escapes it. */
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r].*", Pattern.DOTALL);

    private final TableLayout layout;
    private final EndpointResolver endpoints;
    private final ParsedGraphBuilder builder;
    private @Nullable TableRow lastRow;
    private int minWidth = Integer.MAX_VALUE;

    private EdgeTable(TableLayout layout, ParseContext source) {
        this.layout = layout;
        this.endpoints = new EndpointResolver(layout, source);
        this.builder = new ParsedGraphBuilder(endpoints.vertices, source);
    }

    static NamedGraph readGraph(ParseContext source, char defaultDelimiter) throws IOException {
        source.sample().ensureMinRows();
        TableRows rows = new TableRows(
                source.sample(),
                DelimitedReader.detectDelimiter(source.sample()).or(() -> Optional.of(defaultDelimiter)));
        EdgeTable table = new EdgeTable(TableLayout.of(rows, false, source), source);
        rows.forEachRow(source, table::addRow);
        return table.buildGraph();
    }

    static void writeGraph(NamedGraph namedGraph, Writer out, char delimiter) throws IOException {
        Graph graph = namedGraph.graph();
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
        out.write(format.format("source", "target") + "\n");
        EdgeWriter.writeEdges(
                graph,
                out,
                (first, second) ->
                        formatName(namedGraph, first, format) + delimiter + formatName(namedGraph, second, format));
        for (int vertex = 1; vertex <= graph.vertexCount(); vertex++) {
            if (graph.degree(vertex - 1) == 0) {
                out.write(formatName(namedGraph, vertex, format) + delimiter + "\n");
            }
        }
    }

    /** Removes from {@code field} the apostrophe that escapes a formula. */
    static String unescapeFormula(String field) {
        return field.startsWith("'") && FORMULA.matcher(field).matches() ? field.substring(1) : field;
    }

    private static String formatName(NamedGraph namedGraph, int vertex, CSVFormat format) {
        String name = namedGraph.names().getName(vertex).toString();
        return name.equals("NA")
                ? "\"NA\""
                : format.format(FORMULA.matcher(name).matches() ? "'" + name : name);
    }

    private void addRow(TableRow row) {
        if (row.line() < layout.firstLine() || endpoints.skipRepeatedHeader(row)) {
            return;
        }
        if (lastRow != null) {
            minWidth = Math.min(minWidth, lastRow.fields().size());
        }
        lastRow = row;
        EdgeColumns columns = layout.columns();
        if (row.getWidth() <= columns.getLastEndpointColumn()) {
            throw new InputException("line " + row.line() + ": the second vertex is missing");
        }
        int first = resolveVertex(row.getField(columns.source()), row);
        int second = resolveVertex(row.getField(columns.target()), row);
        if (endpoints.checkEndpoints(first, second)) {
            builder.addEdge(
                    first,
                    second,
                    columns.weight() < 0
                            ? ParsedGraphBuilder.NO_WEIGHT
                            : builder.parseWeight(row.getField(columns.weight()), row.line()));
        }
    }

    private int resolveVertex(String field, TableRow row) {
        boolean isInteger = field.length() < 18 && !field.isEmpty() && (field.charAt(0) != '0' || field.length() == 1);
        for (int i = 0; isInteger && i < field.length(); i++) {
            isInteger = field.charAt(i) >= '0' && field.charAt(i) <= '9';
        }
        return isInteger
                ? endpoints.vertices.getOrAddIndex(Long.parseLong(field))
                : endpoints.resolveVertex(unescapeFormula(field), row.line());
    }

    private NamedGraph buildGraph() {
        if (lastRow == null && !layout.hasHeader()) {
            throw new InputException("not a graph: it lists no edges");
        }
        if (lastRow != null && FieldParser.isTotal(lastRow.getField(0))) {
            throw new InputException("line " + lastRow.line() + ": a row of totals is not an edge; remove it");
        }
        if (lastRow != null && lastRow.fields().size() < Math.min(minWidth, layout.width())) {
            throw new InputException(
                    "line " + lastRow.line() + " has fewer fields than the others; the file appears truncated");
        }
        endpoints.resolveRepeatedHeaders(builder);
        endpoints.reportInterpretation();
        return builder.build();
    }
}
