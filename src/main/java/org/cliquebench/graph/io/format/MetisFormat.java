package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.IntList;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.util.MessageFormatter;

/**
 * The METIS format: the sizes, then a line for each vertex with its neighbours. The third number of the header has a
 * digit each for vertex sizes, vertex weights and edge weights. A blank line is a vertex with no neighbour.
 */
final class MetisFormat {
    private static final Pattern CODE = Pattern.compile("[01]{1,3}");

    private static final int MAX_WEIGHT_COUNT = 1000;

    private final LineScanner lines;
    private final ParseContext source;
    private final int vertexCount;
    private final long declaredEdges;
    private final Layout layout;
    private final IntList neighbours = new IntList();
    private final DoubleStream.Builder edgeWeights = DoubleStream.builder();

    /** For each non-blank line: its index among all lines, and the end offset of its neighbours. */
    private final IntList lineIndices = new IntList();

    private final IntList endOffsets = new IntList();
    private final ParsedGraphBuilder builder;

    /** The fields that each vertex line contains. */
    private record Layout(boolean sizes, int weights, boolean edgeWeights) {
        static Layout of(String code, int constraints) {
            int digits = Integer.parseInt(code);
            return new Layout(digits >= 100, digits / 10 % 10 * Math.max(1, constraints), digits % 10 == 1);
        }

        int countLeadingFields() {
            return (sizes ? 1 : 0) + weights;
        }
    }

    private MetisFormat(ParseContext source) throws IOException {
        this.source = source;
        lines = source.createScannerAtLine(source.sample().findFirstNumericLine());
        lines.advanceToDataLine();
        vertexCount = (int) lines.readInteger("number of vertices", 0, GraphBuilder.MAX_VERTICES);
        declaredEdges = lines.readInteger("number of edges", 0, AsciiDimacsFormat.MAX_DECLARED_EDGES);
        String code = lines.hasField() ? lines.readField("format code") : "0";
        if (!CODE.matcher(code).matches()) {
            throw lines.createException("the METIS format code must be up to three digits 0 or 1, not "
                    + MessageFormatter.quoteInput(code));
        }
        layout = Layout.of(
                code, lines.hasField() ? (int) lines.readInteger("number of vertex weights", 0, MAX_WEIGHT_COUNT) : 1);
        lines.requireLineEnd();
        GraphBuilder.requireMemory(vertexCount, declaredEdges);
        builder = new ParsedGraphBuilder(vertexCount, source);
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        try {
            return new MetisFormat(source).readBody();
        } catch (InputException e) {
            throw source.hasExplicitFormat()
                    ? e
                    : new InputException(
                            "read as METIS: " + e.getMessage()
                                    + ". If each row is a vertex and its neighbours, give --format adjlist",
                            e);
        }
    }

    /** Returns whether {@code rows}, header first, are a METIS file, or its prefix if {@code complete} is false. */
    static boolean matchesRows(List<List<String>> rows, boolean complete) {
        if (!isConsistentPrefix(rows)) {
            return false;
        }
        List<List<Long>> lists = parseNeighbourLists(rows);
        long listed = lists.stream().mapToLong(List::size).sum();
        long vertices = parseCount(rows.get(0).get(0));
        long endpointCount = 2 * parseCount(rows.get(0).get(1));
        return complete
                ? listed == endpointCount && lists.size() >= vertices
                : listed * vertices == endpointCount * lists.size();
    }

    /** Returns whether {@code rows} have a valid METIS header and symmetric, in-range neighbour lists. */
    static boolean isConsistentPrefix(List<List<String>> rows) {
        List<String> header = rows.get(0);
        if (header.size() > 4
                || (header.size() >= 3 && !CODE.matcher(header.get(2)).matches())) {
            return false;
        }
        long vertices = parseCount(header.get(0));
        List<List<Long>> lists = parseNeighbourLists(rows);
        return lists.size() <= vertices
                && IntStream.range(0, lists.size())
                        .allMatch(row -> lists.get(row).stream()
                                .allMatch(other -> other >= 1
                                        && other <= vertices
                                        && (other > lists.size()
                                                || lists.get((int) (other - 1)).contains(row + 1L))));
    }

    static void writeGraph(Graph graph, Writer out) throws IOException {
        boolean weighted = !graph.weights().isUnit();
        out.write(graph.vertexCount() + " " + graph.edgeCount() + (weighted ? " 10\n" : "\n"));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            StringJoiner line = new StringJoiner(" ", "", "\n");
            if (weighted) {
                line.add(graph.weights().text(vertex));
            }
            Arrays.stream(graph.neighbours(vertex)).forEach(neighbour -> line.add(String.valueOf(neighbour + 1)));
            out.write(line.toString());
        }
    }

    private static List<List<Long>> parseNeighbourLists(List<List<String>> rows) {
        Layout layout = Layout.of(
                rows.get(0).size() >= 3 ? rows.get(0).get(2) : "0",
                rows.get(0).size() == 4
                        ? (int) Math.min(
                                MAX_WEIGHT_COUNT, parseCount(rows.get(0).get(3)))
                        : 1);
        long vertices = parseCount(rows.get(0).get(0));
        List<List<String>> body = rows.subList(1, rows.size());
        List<List<String>> nonBlankRows =
                body.stream().filter(row -> !row.isEmpty()).toList();
        int length = body.size();
        while (length > Math.max(0, vertices) && body.get(length - 1).isEmpty()) {
            length--;
        }
        return (nonBlankRows.size() == vertices ? nonBlankRows : body.subList(0, length))
                .stream()
                        .map(row -> IntStream.iterate(
                                        layout.countLeadingFields(),
                                        i -> i < row.size(),
                                        i -> i + (layout.edgeWeights() ? 2 : 1))
                                .mapToObj(i -> parseCount(row.get(i)))
                                .toList())
                        .toList();
    }

    private static long parseCount(String text) {
        return FieldParser.parseInteger(text).orElse(-1);
    }

    private NamedGraph readBody() throws IOException {
        for (int lineIndex = 0; lines.advanceLine(); lineIndex += lineIndex < Integer.MAX_VALUE ? 1 : 0) {
            if (lines.isAtComment()) {
                lineIndex--;
            } else if (lines.hasField()) {
                readVertex(lineIndex);
            }
        }
        // If there are vertexCount non-blank lines, a blank line does not denote a vertex.
        boolean ignoresBlankLines = lineIndices.size() == vertexCount;
        if (neighbours.size() < 2 * declaredEdges && neighbours.size() != declaredEdges) {
            throw new InputException(declaredEdges + " edges were declared and " + neighbours.size() / 2
                    + " found; the file appears truncated");
        }
        if (!ignoresBlankLines && layout.countLeadingFields() > 0) {
            throw new InputException(vertexCount + " vertices were declared and " + lineIndices.size()
                    + " found; the file appears truncated");
        }
        if (!ignoresBlankLines && lineIndices.size() > 0 && lineIndices.get(lineIndices.size() - 1) >= vertexCount) {
            throw new InputException("it has more lines than its " + vertexCount
                    + " vertices; a blank line counts as a vertex with no neighbour");
        }
        addEdges(ignoresBlankLines);
        builder.warnOnEdgeCountMismatch(declaredEdges);

        if (layout.weights() > 1) {
            source.diagnostics().warn("each vertex has " + layout.weights() + " weights, of which the first is taken");
        }
        return builder.build();
    }

    private void readVertex(int lineIndex) throws IOException {
        if (lineIndices.size() == vertexCount) {
            throw lines.createException("there are more lines than the " + vertexCount + " vertices");
        }
        for (int i = 0; i < layout.countLeadingFields(); i++) {
            lines.skipNumber("vertex weight");
            if (layout.weights() > 0 && i == layout.countLeadingFields() - layout.weights()) {
                builder.weights.putWeight(
                        lineIndices.size(), lineIndices.size() + 1, lines.getLastField(), lines.getLineNumber());
            }
        }
        while (lines.hasField()) {
            neighbours.add((int) lines.readInteger("neighbour", 1, vertexCount) - 1);
            if (layout.edgeWeights()) {
                lines.skipNumber("edge weight");
                edgeWeights.add(builder.parseWeight(lines));
            }
        }
        lineIndices.add(lineIndex);
        endOffsets.add(neighbours.size());
    }

    /**
     * Each edge is listed twice. A hash of each edge is added in one direction and subtracted in the other, so a
     * nonzero sum reveals a missing or shifted line.
     */
    private void addEdges(boolean ignoresBlankLines) {
        double[] weights = edgeWeights.build().toArray();
        long checksum = 0;
        int next = 0;
        for (int row = 0; row < lineIndices.size(); row++) {
            int vertex = ignoresBlankLines ? row : lineIndices.get(row);
            for (; next < endOffsets.get(row); next++) {
                int other = neighbours.get(next);
                long edge = (long) Math.min(vertex, other) << Integer.SIZE | Math.max(vertex, other);
                checksum += Integer.signum(other - vertex) * new Rng(edge).nextLong();
                if (vertex <= other) {
                    builder.addEdge(vertex, other, layout.edgeWeights() ? weights[next] : ParsedGraphBuilder.NO_WEIGHT);
                }
            }
        }
        if (checksum != 0) {
            throw new InputException(
                    "some vertex lists a neighbour that does not list it; a line may be missing, or a blank line added");
        }
    }
}
