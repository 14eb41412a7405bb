package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;

/**
 * The DIMACS text format: a p line with the sizes, e lines for edges, and n or v lines for vertex weights. In the
 * shortest path dialect an edge line starts with "a", and in PACE's it has no type letter.
 */
final class AsciiDimacsFormat {
    static final Pattern HEADER = Pattern.compile("(?i)[\\s;]*p[\\s;]+([a-z]{2,}[\\s;]+)?\\d+[\\s;]+\\d+[\\s;]*$");
    static final long MAX_DECLARED_EDGES = 1_000_000_000_000L;

    private static final int MAX_TITLE_LINES = 10;

    final int vertexCount;
    final long declaredEdges;
    final ParsedGraphBuilder builder;

    private final LineScanner lines;

    /** Whether a d line has been read, after which v lines contain coordinates. */
    private boolean geometric;

    /** Whether the p line names the format. */
    private final boolean hasFormatName;

    /** Parses all of {@code lines}, which may be the preamble of a binary file. */
    AsciiDimacsFormat(LineScanner lines, ParseContext source) throws IOException {
        this.lines = lines;
        skipToHeader();
        hasFormatName = lines.hasField() && !Character.isDigit(lines.peekLowerCaseByte());
        String format = hasFormatName ? lines.readField("format name") : "edge";
        if (!format.matches("(?i)edges?|col|clq|clique|wclq|band|mis|graph|sp|tw|td|tww|cep|ds|vc")) {
            throw lines.createException(
                    "expected 'p edge VERTICES EDGES', but the format is " + MessageFormatter.quoteInput(format));
        }
        vertexCount = (int) lines.readInteger("number of vertices", 0, GraphBuilder.MAX_VERTICES);
        declaredEdges = lines.readInteger("number of edges", 0, MAX_DECLARED_EDGES);
        GraphBuilder.requireMemory(vertexCount, declaredEdges);
        builder = new ParsedGraphBuilder(vertexCount, source);
        readBody();
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        AsciiDimacsFormat file = new AsciiDimacsFormat(source.createScannerAtLine(1), source);
        file.builder.requireEdgeCount(file.declaredEdges);
        return file.builder.build();
    }

    static void writeGraph(Graph graph, List<String> comments, Writer out) throws IOException {
        writePreamble(graph, comments, out);
        EdgeWriter.writeEdges(graph, out, (first, second) -> "e " + first + " " + second);
    }

    static void writePace(Graph graph, Writer out) throws IOException {
        out.write("p td " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        EdgeWriter.writeEdges(graph, out, (first, second) -> first + " " + second);
    }

    static void writePreamble(Graph graph, List<String> comments, Writer out) throws IOException {
        for (String comment : comments) {
            out.write("c " + NumberFormatter.toSingleLine(comment) + "\n");
        }
        out.write("p edge " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        if (!graph.weights().isUnit()) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                out.write("n " + (vertex + 1) + " " + graph.weights().text(vertex) + "\n");
            }
        }
    }

    private void skipToHeader() throws IOException {
        int titles = 0;
        for (int type = readLineType(); type != 'p'; type = readLineType()) {
            if (type < 0) {
                throw new InputException("not a DIMACS graph: it has no 'p edge VERTICES EDGES' line");
            }
            if (type == 'e' || type == 'n' || type == 'v' || ++titles > MAX_TITLE_LINES) {
                throw lines.createException("not a DIMACS graph: expected 'p edge VERTICES EDGES', but found "
                        + MessageFormatter.quoteInput(lines.getLastField()));
            }
        }
    }

    private void readBody() throws IOException {
        for (int type = readLineType(); type >= 0; type = readLineType()) {
            geometric |= type == 'd';
            if (type == 'd' || type == 'x' || (type == 'v' && geometric)) {
                continue;
            }
            switch (type) {
                case 'e', 'a' -> readEdge(readVertex(), type == 'a');
                case '0' -> readEdge((int) lines.parseLastInteger("vertex", 1, vertexCount) - 1, false);
                case 'n', 'v' -> {
                    int vertex = readVertex();
                    builder.weights.putWeight(vertex, vertex + 1, lines.readField("weight"), lines.getLineNumber());
                }
                case 'p' -> readEdgeAfterP();
                default ->
                    throw lines.createException("expected a c, e, n or v line, but found "
                            + MessageFormatter.quoteInput(lines.getLastField()));
            }
            lines.requireLineEnd();
        }
    }

    /** Reads an edge from a p line. The public copies of some DIMACS graphs start each edge line with p. */
    private void readEdgeAfterP() throws IOException {
        if (!hasFormatName || !lines.hasField() || !Character.isDigit(lines.peekLowerCaseByte())) {
            throw lines.createException("a second p line; a file holds one graph");
        }
        readEdge(readVertex(), false);
    }

    private void readEdge(int first, boolean directed) throws IOException {
        int second = readVertex();
        boolean weighted = lines.hasField();
        if (weighted) {
            lines.skipNumber("edge weight");
        }
        builder.addEdge(first, second, weighted ? builder.parseWeight(lines) : ParsedGraphBuilder.NO_WEIGHT);
        builder.directedEdgeCount += directed ? 1 : 0;
    }

    private int readVertex() throws IOException {
        return (int) lines.readInteger("vertex", 1, vertexCount) - 1;
    }

    /**
     * Returns the type letter of the next non-comment line: '0' for a number, 0 for a longer token, and -1 at the end.
     */
    private int readLineType() throws IOException {
        while (lines.advanceToDataLine()) {
            int type = lines.peekLowerCaseByte();
            if (type != 'c') {
                int length = lines.skipField("line's type");
                return Character.isDigit(type) ? '0' : length == 1 ? type : 0;
            }
        }
        return -1;
    }
}
