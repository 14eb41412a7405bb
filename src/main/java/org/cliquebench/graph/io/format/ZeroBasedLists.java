package org.cliquebench.graph.io.format;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;

/**
 * The two formats that start with the vertex count and number the vertices from 0. LAD continues with each vertex's
 * degree and neighbours. quick-cliques continues with twice the edge count, and then each edge in both directions.
 */
final class ZeroBasedLists {
    private final LineScanner lines;
    private final int vertexCount;
    private final ParsedGraphBuilder builder;

    private ZeroBasedLists(ParseContext source) throws IOException {
        List<TableRow> rows = splitRows(source.sample());
        List<TableRow> titles =
                rows.stream().takeWhile(row -> !row.isNumeric(0)).toList();
        lines = new LineScanner(replaceCommas(source.in()));
        if (!titles.isEmpty() && titles.size() < rows.size()) {
            titles.forEach(source::reportSkippedTitle);
            lines.skipLines((int) rows.get(titles.size()).line() - 1);
        }
        lines.advanceToDataLine();
        vertexCount = (int) lines.readInteger("number of vertices", 0, GraphBuilder.MAX_VERTICES);
        GraphBuilder.requireMemory(vertexCount, 0);
        builder = new ParsedGraphBuilder(vertexCount, source);
        builder.listsBothDirections = true;
    }

    /**
     * Returns the format whose row structure {@code sample} has. The declared counts are validated only during reading,
     * so that a truncated file is reported.
     */
    static Optional<GraphFormat> detectFormat(FileSample sample, boolean hasLadExtension) {
        List<TableRow> rows =
                splitRows(sample).stream().dropWhile(row -> !row.isNumeric(0)).toList();
        if (rows.isEmpty() || rows.getFirst().getWidth() != 1) {
            return Optional.empty();
        }
        if (hasLadExtension) {
            return Optional.of(GraphFormat.LAD);
        }
        long vertexCount = parseField(rows.getFirst(), 0);
        List<TableRow> body = rows.subList(1, rows.size());
        if (vertexCount < 0 || body.isEmpty()) {
            return Optional.empty();
        }
        // The last row of a truncated file may be incomplete.
        List<TableRow> completeRows = body.size() > 2 ? body.subList(0, body.size() - 1) : body;
        if (body.size() > 1
                && completeRows.stream()
                        .allMatch(
                                row -> parseField(row, 0) == row.getWidth() - 1 && hasVertices(row, 1, vertexCount))) {
            return Optional.of(GraphFormat.LAD);
        }
        return Optional.of(GraphFormat.QUICK_CLIQUES)
                .filter(_ -> body.getFirst().getWidth() == 1
                        && parseField(body.getFirst(), 0) >= 0
                        && (body.size() > 1 || parseField(body.getFirst(), 0) == 0)
                        && completeRows.stream()
                                .skip(1)
                                .allMatch(row -> row.getWidth() == 2 && hasVertices(row, 0, vertexCount)));
    }

    static NamedGraph read(GraphFormat format, ParseContext source) throws IOException {
        try {
            ZeroBasedLists reader = new ZeroBasedLists(source);
            if (format == GraphFormat.LAD) {
                reader.readNeighbourLists();
            } else {
                reader.readPairs();
            }
            source.summary().commentCount += reader.lines.getCommentCount();
            return new NamedGraph(
                    reader.builder.build().graph(),
                    VertexNames.ofNumbers(
                            LongStream.range(0, reader.vertexCount).toArray()));
        } catch (InputException e) {
            throw source.hasExplicitFormat() ? e : e.at("read as " + format);
        }
    }

    private void readNeighbourLists() throws IOException {
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            requireField(vertex);
            for (long remaining = lines.readInteger("degree", 0, Integer.MAX_VALUE); remaining > 0; remaining--) {
                requireField(vertex);
                builder.addEdge(vertex, readVertex("neighbour"));
            }
            if (lines.hasField() && !lines.isAtComment()) {
                throw lines.createException(
                        "vertex " + vertex + " has more neighbours than its degree; labelled LAD is not read");
            }
        }
        if (lines.advanceToDataLine()) {
            throw lines.createException(
                    "there are more neighbour lists than the " + vertexCount + " declared vertices");
        }
    }

    /** Advances to the next field of the neighbour list of {@code vertex}, which may span lines, or throws. */
    private void requireField(int vertex) throws IOException {
        if ((!lines.hasField() || lines.isAtComment()) && !lines.advanceToDataLine()) {
            throw new InputException(vertexCount + " vertices were declared and " + vertex
                    + " complete neighbour lists found; the file appears truncated");
        }
    }

    private void readPairs() throws IOException {
        lines.requireLineEnd();
        lines.advanceToDataLine();
        long pairCount = lines.readInteger("number of pairs", 0, AsciiDimacsFormat.MAX_DECLARED_EDGES);
        lines.requireLineEnd();
        GraphBuilder.requireMemory(vertexCount, pairCount / 2);
        while (lines.advanceToDataLine()) {
            builder.addEdge(readVertex("first vertex"), readVertex("second vertex"));
            lines.requireLineEnd();
        }
        if (builder.listedEdgeCount < pairCount) {
            throw new InputException(pairCount + " pairs were declared and " + builder.listedEdgeCount
                    + " found; the file appears truncated, or does not list each edge in both directions");
        }
        builder.warnOnEdgeCountMismatch(pairCount);
    }

    private int readVertex(String description) throws IOException {
        return (int) lines.readInteger(description, 0, vertexCount - 1L);
    }

    /** Accepts {@code vertexCount} itself, so that a file numbered from 1 gets the reader's range error. */
    private static boolean hasVertices(TableRow row, int firstColumn, long vertexCount) {
        return row.fields().stream()
                .skip(firstColumn)
                .allMatch(field -> FieldParser.parseInteger(field).orElse(Long.MAX_VALUE) <= vertexCount);
    }

    private static long parseField(TableRow row, int column) {
        return FieldParser.parseInteger(row.getField(column)).orElse(-1);
    }

    private static List<TableRow> splitRows(FileSample sample) {
        return IntStream.range(0, sample.lines.size())
                .filter(index -> !FileSample.isComment(sample.lines.get(index)))
                .mapToObj(index -> new TableRow(
                        index + 1,
                        FileSample.splitFields(sample.lines.get(index).replace(',', ' '))))
                .filter(row -> row.getWidth() > 0)
                .toList();
    }

    /** Replaces each comma in {@code input} with a space. Only the bulk read, which LineScanner uses, is filtered. */
    private static InputStream replaceCommas(InputStream input) {
        return new FilterInputStream(input) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                for (int i = offset; i < offset + count; i++) {
                    bytes[i] = bytes[i] == ',' ? (byte) ' ' : bytes[i];
                }
                return count;
            }
        };
    }
}
