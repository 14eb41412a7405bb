package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.util.MessageFormatter;

/** The Matrix Market format. In the coordinate form, every listed off-diagonal entry is an edge, even if it is 0. */
final class MatrixMarketFormat {
    /** Matches the banner line, which Network Repository writes with one percent sign instead of two. */
    static final Pattern BANNER = Pattern.compile("(?i)\\s*%+ ?MatrixMarket");

    private MatrixMarketFormat() {}

    static NamedGraph readGraph(ParseContext source) throws IOException {
        int bannerLine = source.sample().findFirstLine(BANNER);
        String banner =
                bannerLine == 0 ? "" : source.sample().lines.get(bannerLine - 1).toLowerCase(Locale.ROOT);

        LineScanner lines =
                source.createScannerAtLine(Math.max(bannerLine, source.sample().findFirstNumericLine()));
        lines.advanceToDataLine();
        boolean array = banner.contains("array");
        if (!array
                && lines.getLineNumber() <= source.sample().lines.size()
                && FileSample.splitFields(source.sample().lines.get((int) lines.getLineNumber() - 1))
                                .size()
                        == 2) {
            throw lines.createException(
                    "expected the numbers of rows, columns and entries; if the file has no such line, give --format edgelist");
        }
        int count = (int) lines.readInteger("number of rows", 0, GraphBuilder.MAX_VERTICES);
        if (lines.readInteger("number of columns", 0, GraphBuilder.MAX_VERTICES) != count) {
            throw lines.createException("the matrix is not square, so it is not an adjacency matrix");
        }
        boolean complex = banner.contains("complex");
        if (complex && source.options().minEdgeWeight() != null) {
            source.diagnostics().warn("the weight of a complex entry is its absolute value");
        }
        if (array) {
            return readArray(lines, count, banner, source);
        }
        long declared = lines.readInteger("number of entries", 0, AsciiDimacsFormat.MAX_DECLARED_EDGES);
        lines.requireLineEnd();
        GraphBuilder.requireMemory(count, declared);
        ParsedGraphBuilder builder = new ParsedGraphBuilder(count, source);
        while (lines.advanceToDataLine()) {
            int row = (int) lines.readInteger("row", 1, count) - 1;
            int column = (int) lines.readInteger("column", 1, count) - 1;
            double value = lines.hasField() && lines.skipField("entry") > 0
                    ? builder.parseWeight(lines)
                    : ParsedGraphBuilder.NO_WEIGHT;
            double imaginary = complex && lines.hasField() ? builder.readWeight(lines) : 0;
            builder.addEdge(row, column, complex ? Math.hypot(value, imaginary) : value);
        }
        if (builder.listedEdgeCount < declared) {
            throw new InputException(declared + " entries were declared and " + builder.listedEdgeCount
                    + " found; the file appears truncated");
        }
        builder.warnOnEdgeCountMismatch(declared);
        builder.directedEdgeCount = banner.contains("general") ? builder.listedEdgeCount : 0;
        return builder.build();
    }

    /** Reads the array form in column-major order. A symmetric matrix stores only its lower triangle. */
    private static NamedGraph readArray(LineScanner lines, int count, String banner, ParseContext source)
            throws IOException {
        MatrixEntryClassifier entries = new MatrixEntryClassifier(source);
        ParsedGraphBuilder builder = new ParsedGraphBuilder(count, source);
        builder.listsBothDirections = true;
        boolean complex = banner.contains("complex");
        for (int column = 0; column < count; column++) {
            for (int row = banner.contains("general") ? 0 : banner.contains("skew") ? column + 1 : column;
                    row < count;
                    row++) {
                lines.advanceToDataLine();
                String entry = complex ? readAbsoluteValue(lines) : lines.readField("entry");
                if (entries.isEdge(entry, row == column, lines.getLineNumber()) && row != column) {
                    builder.addEdge(row, column);
                }
            }
        }
        if (lines.advanceToDataLine()) {
            throw lines.createException("there are more entries than the declared matrix size");
        }
        entries.validateEntries();
        return builder.build();
    }

    /** Reads a complex entry, and returns its absolute value as text. */
    private static String readAbsoluteValue(LineScanner lines) throws IOException {
        double real = readComponent(lines, "real part");
        return Double.toString(Math.hypot(real, lines.hasField() ? readComponent(lines, "imaginary part") : 0));
    }

    private static double readComponent(LineScanner lines, String description) throws IOException {
        String text = lines.readField(description);
        return FieldParser.parseMatrixEntry(text)
                .orElseThrow(() -> lines.createException(
                        "the " + description + " must be a number, not " + MessageFormatter.quoteInput(text)));
    }

    static void writeGraph(Graph graph, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix coordinate pattern symmetric\n" + graph.vertexCount() + " "
                + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        EdgeWriter.writeEdges(graph, out, (first, second) -> second + " " + first);
    }
}
