package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.reading.VertexTable;
import org.cliquebench.graph.io.table.ColumnNames;
import org.cliquebench.graph.io.table.EdgeColumns;
import org.cliquebench.graph.io.table.EndpointResolver;
import org.cliquebench.graph.io.table.TableLayout;
import org.cliquebench.graph.io.table.TableRows;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.MessageFormatter;

/** An edge list with whitespace-separated endpoints, as SNAP, KONECT, igraph and NetworkX write it. */
final class EdgeList {

    private final ParseContext source;
    private final EdgeListHeader header;
    private final TableLayout layout;
    private final EndpointResolver endpoints;
    private final LineScanner lines;
    private final VertexTable vertices;
    private final ParsedGraphBuilder builder;

    /** Whether all rows have the same width, above 2. Otherwise a third field may be part of a name. */
    private final boolean uniformRows;

    private long minId = Long.MAX_VALUE;
    private long maxId = -1;

    private EdgeList(ParseContext source) throws IOException {
        this.source = source;
        Optional<EdgeListHeader> declared = EdgeListHeader.of(source.sample());
        this.header = declared.orElse(EdgeListHeader.NONE);
        GraphBuilder.requireMemory(
                (int) Math.max(0, Math.min(header.vertices(), GraphBuilder.MAX_VERTICES)), header.edges());
        source.sample().ensureMinRows();
        TableRows table = new TableRows(source.sample(), Optional.empty());
        this.layout = TableLayout.of(table, declared.isPresent(), source);
        this.endpoints = new EndpointResolver(layout, source);
        List<TableRow> data = table.sample.stream()
                .filter(row -> row.line() >= layout.firstLine())
                .toList();
        this.uniformRows = data.stream()
                .allMatch(row ->
                        row.getWidth() > 2 && row.getWidth() == data.get(0).getWidth());
        this.vertices = endpoints.vertices;
        this.lines = table.createScanner(source, (int) layout.firstLine());
        this.builder = new ParsedGraphBuilder(vertices, source);
        source.summary().commentCount = table.comments.stream()
                .filter(row -> row.line() < layout.firstLine())
                .count();
        List<TableRow> edgeLikeComments = table.findEdgeLikeComments().stream()
                .filter(row -> !layout.hasNumericIds() && !ColumnNames.hasEndpointNames(row))
                .toList();
        if (!edgeLikeComments.isEmpty()) {
            source.diagnostics()
                    .warn(
                            "line " + edgeLikeComments.get(0).line()
                                    + " and others like it are skipped as comments; if they are edges, put their first names in double quotes");
        }
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        return new EdgeList(source).readBody();
    }

    static void writeGraph(NamedGraph namedGraph, Writer out) throws IOException {
        Graph graph = namedGraph.graph();
        long nonIsolatedCount = IntStream.range(0, graph.vertexCount())
                .filter(vertex -> graph.degree(vertex) > 0)
                .count();
        out.write("# Nodes: " + nonIsolatedCount + " Edges: " + graph.edgeCount() + "\n");
        EdgeWriter.writeEdges(
                graph,
                out,
                (first, second) -> formatName(namedGraph.names().getName(first)) + "\t"
                        + formatName(namedGraph.names().getName(second)));
    }

    private static String formatName(Object name) {
        String text = name.toString();
        if (name instanceof Number || (text.matches("\\w[\\w.-]*") && !text.equals("NA"))) {
            return text;
        }
        if (text.matches("(?s).*[\"\r\n].*")) {
            throw new InputException(
                    "an edge list cannot hold the name " + MessageFormatter.quoteInput(text) + "; CSV can");
        }
        return '"' + text + '"';
    }

    private NamedGraph readBody() throws IOException {
        Optional<List<Long>> sizes = findPossibleSizes();
        if (sizes.isPresent()) {
            lines.advanceToDataLine();
        }
        while (lines.advanceToDataLine()) {
            if (!skipRepeatedHeader()) {
                readEdge();
            }
        }
        endpoints.resolveRepeatedHeaders(builder);
        sizes.ifPresent(this::resolveFirstLine);
        if (header.edges() >= 0) {
            builder.requireEdgeCount(header.edges());
        } else if (builder.listedEdgeCount == 0 && !layout.hasHeader()) {
            throw new InputException("not a graph: it lists no edges");
        }
        if (header.vertices() > vertices.size() && !header.bipartite()) {
            source.diagnostics()
                    .warn(header.vertices() + " vertices were declared, but only the " + vertices.size()
                            + " that have an edge are known");
        }
        builder.directedEdgeCount = header.directed() ? builder.listedEdgeCount : 0;
        source.summary().commentCount += lines.getCommentCount();
        endpoints.reportInterpretation();
        return builder.build();
    }

    private boolean skipRepeatedHeader() throws IOException {
        return endpoints.hasHeaderOrTitle()
                && !Character.isDigit(lines.peekLowerCaseByte())
                && endpoints.skipRepeatedHeader(
                        new TableRow(lines.getLineNumber(), FileSample.splitFields(lines.peekLine())));
    }

    private void readEdge() throws IOException {
        EdgeColumns columns = layout.columns();
        int first = 0;
        int second = 0;
        double weight = ParsedGraphBuilder.NO_WEIGHT;
        for (int column = 0; column <= columns.getLastEndpointColumn(); column++) {
            lines.skipField(column == 0 ? "first vertex" : "second vertex");
            first = column == columns.source() ? resolveVertex("L") : first;
            second = column == columns.target() ? resolveVertex("R") : second;
            weight = column == columns.weight() ? builder.parseWeight(lines) : weight;
        }
        if (lines.hasField() && !lines.isAtComment()) {
            weight = columns.weight() >= 0 && columns.weight() <= columns.getLastEndpointColumn()
                    ? weight
                    : readWeight();
        }
        if (endpoints.checkEndpoints(first, second)) {
            builder.addEdge(first, second, weight);
        }
    }

    /** Reads the weight from the fields after the endpoints. The sampled rows may have had no weight. */
    private double readWeight() throws IOException {
        if (lines.peekLowerCaseByte() == '{') {
            return builder.readWeightAttribute(lines);
        }
        EdgeColumns columns = layout.columns();
        if (columns.weight() < 0
                && (layout.hasHeader()
                        || layout.hasNumericIds()
                        || uniformRows
                        || source.options().columns() != null)) {
            return ParsedGraphBuilder.NO_WEIGHT;
        }
        for (int column = columns.getLastEndpointColumn() + 1;
                column < columns.weight() && lines.hasField();
                column++) {
            lines.skipField("field");
        }
        if (!lines.hasField()) {
            return ParsedGraphBuilder.NO_WEIGHT;
        }
        lines.skipField("edge weight");
        if (!layout.hasNumericIds()
                && !layout.hasHeader()
                && !uniformRows
                && !FileSample.NUMBER.matcher(lines.getLastField()).matches()
                && !TableRow.isMissing(lines.getLastField())) {
            throw lines.createException(
                    "expected two vertices and optionally a weight; put a name with spaces in double quotes, or give --columns 1,2, --format adjlist or --format sif");
        }
        return builder.parseWeight(lines);
    }

    private int resolveVertex(String idPrefix) throws IOException {
        if (header.bipartite()) {
            return vertices.getOrAddIndex(idPrefix + lines.parseLastInteger("vertex", 0, Long.MAX_VALUE));
        }
        long id = layout.hasNumericIds() ? lines.parseLastDigits() : -1;
        if (id < 0) {
            return endpoints.resolveVertex(lines.getLastCell(), lines.getLineNumber());
        }
        minId = Math.min(minId, id);
        maxId = Math.max(maxId, id);
        return vertices.getOrAddIndex(id);
    }

    /**
     * Returns the numbers on the first line if they may be the vertex and edge counts. That is decided at the end of
     * the file.
     */
    private Optional<List<Long>> findPossibleSizes() {
        if (source.hasExplicitFormat()
                || source.options().header() != null
                || layout.columns().getLastEndpointColumn() > 1
                || !header.equals(EdgeListHeader.NONE)
                || !layout.hasNumericIds()
                || layout.hasHeader()) {
            return Optional.empty();
        }
        List<Long> numbers = FileSample.splitFields(source.sample().lines.get((int) layout.firstLine() - 1)).stream()
                .map(field -> FieldParser.parseInteger(field).orElse(-1))
                .toList();
        boolean possible =
                numbers.size() == 2 || (numbers.size() == 3 && numbers.get(0).equals(numbers.get(1)));
        return Optional.of(numbers).filter(all -> possible && !all.contains(-1L));
    }

    private void resolveFirstLine(List<Long> numbers) {
        long count = numbers.get(0);
        long edges = numbers.get(numbers.size() - 1);
        boolean inRange = builder.listedEdgeCount > 0 && maxId <= count && count <= GraphBuilder.MAX_VERTICES;
        boolean noEdge = numbers.size() == 3 || edges > count;
        String location = "line " + layout.firstLine() + " ";
        if (inRange && edges == builder.listedEdgeCount && noEdge) {
            source.diagnostics()
                    .warn(
                            location
                                    + "is taken as the numbers of vertices and edges; if it is an edge, give --format edgelist");
            source.summary().recordSkippedRows("the sizes on line " + layout.firstLine());
            long start = Math.min(1, minId);
            LongStream.range(start, start + count).forEach(vertices::getOrAddIndex);
        } else if (inRange
                && (edges == builder.listedEdgeCount
                        || (noEdge && edges > builder.listedEdgeCount && count > 2 && builder.listedEdgeCount > 2))) {
            throw new InputException(location + "may be an edge, or the numbers of vertices and edges"
                    + (edges > builder.listedEdgeCount ? " of a file that was truncated" : "")
                    + "; give --format edgelist if it is an edge, and otherwise write 'p edge' before it");
        } else {
            builder.addEdge(
                    vertices.getOrAddIndex(count),
                    vertices.getOrAddIndex(numbers.get(1)),
                    numbers.size() > 2 ? (double) edges : ParsedGraphBuilder.NO_WEIGHT);
        }
    }
}
