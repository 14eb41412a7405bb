package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Locale;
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

/** Pajek's .net format: a *Vertices section, then edges or arcs as pairs, as lists or as a matrix. */
final class Pajek {
    static final Pattern START = Pattern.compile("(?i)\\s*\\*vertices[\\s;]+\\d");

    private final LineScanner lines;
    private final int count;

    /** The size of the first mode of a two-mode network, whose vertices are the matrix rows; otherwise 0. */
    private final int firstMode;

    private final BitSet listed = new BitSet();
    private final ParseContext source;
    private final MatrixEntryClassifier entries;
    private final ParsedGraphBuilder builder;
    private String section = "*vertices";
    private int rowCount;
    private boolean warnedAboutSign;

    private Pajek(ParseContext source) throws IOException {
        int start = source.sample().findFirstLine(START);
        if (start == 0) {
            throw new InputException("not a Pajek network: it has no *Vertices line");
        }
        lines = source.createScannerAtLine(start);
        lines.advanceToDataLine();
        lines.skipField("section");
        count = (int) lines.readInteger("number of vertices", 0, GraphBuilder.MAX_VERTICES);
        firstMode = lines.hasField() && !lines.isAtComment()
                ? (int) lines.readInteger("number of vertices in the first mode", 0, count)
                : 0;
        this.source = source;
        entries = new MatrixEntryClassifier(source);
        builder = new ParsedGraphBuilder(count, source);
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        Pajek file = new Pajek(source);
        while (file.lines.advanceToDataLine()) {
            if (file.lines.peekLowerCaseByte() != '*') {
                file.readRow();
            } else if (!file.startSection()) {
                source.diagnostics()
                        .warn("what follows the first network, from line " + file.lines.getLineNumber()
                                + " on, is not read");
                return file.builder.build();
            }
        }
        if (file.section.equals("*vertices")) {
            throw new InputException("it has no *Edges or *Arcs section; the file appears truncated");
        }
        file.endSection();
        return file.builder.build();
    }

    static void writeGraph(NamedGraph namedGraph, Writer out) throws IOException {
        Graph graph = namedGraph.graph();
        out.write("*Vertices " + graph.vertexCount() + "\n");
        for (int vertex = 1; vertex <= graph.vertexCount(); vertex++) {
            String label = namedGraph
                    .names()
                    .getLabel(vertex)
                    .orElse(namedGraph.names().getName(vertex).toString());
            out.write(vertex + " \"" + NumberFormatter.toSingleLine(label).replace('"', '\'') + "\"\n");
        }
        out.write("*Edges\n");
        EdgeWriter.writeEdges(graph, out, (first, second) -> first + " " + second);
    }

    /** Reads a section header, and returns whether the section belongs to the current network. */
    private boolean startSection() throws IOException {
        endSection();
        section = lines.readField("section").toLowerCase(Locale.ROOT);
        rowCount = 0;
        if (!section.matches("\\*((edges|arcs)(list)?|matrix|network|vertices|partition|vector|cluster|permutation)")) {
            throw lines.createException("unknown section " + MessageFormatter.quoteInput(section));
        }
        return section.matches("\\*(edges|arcs|matrix).*");
    }

    private void endSection() {
        if (section.equals("*matrix") && rowCount < getMatrixRowCount()) {
            throw new InputException("the matrix has " + rowCount + " of its " + getMatrixRowCount()
                    + " rows; the file appears truncated");
        }
    }

    private int getMatrixRowCount() {
        return firstMode > 0 ? firstMode : count;
    }

    private void readRow() throws IOException {
        long before = builder.listedEdgeCount;
        switch (section) {
            case "*vertices" -> readLabel(readVertex());
            case "*edges", "*arcs" ->
                builder.addEdge(
                        readVertex(),
                        readVertex(),
                        lines.hasField() && !lines.isAtComment()
                                ? builder.readWeight(lines)
                                : builder.useDefaultWeight());
            case "*matrix" -> readMatrixRow();
            default -> {
                for (int first = readSignedVertex(); lines.hasField(); ) {
                    builder.addEdge(first, readSignedVertex(), builder.useDefaultWeight());
                }
            }
        }
        builder.directedEdgeCount +=
                section.startsWith("*edges") || firstMode > 0 ? 0 : builder.listedEdgeCount - before;
    }

    private void readLabel(int vertex) throws IOException {
        if (listed.get(vertex)) {
            source.diagnostics()
                    .warn("line " + lines.getLineNumber() + ": vertex " + (vertex + 1)
                            + " is listed twice, and its last label is used");
        }
        listed.set(vertex);
        if (lines.hasField()) {
            builder.setLabel(vertex, lines.readName("label"));
        }
    }

    private void readMatrixRow() throws IOException {
        if (rowCount == getMatrixRowCount()) {
            throw lines.createException("the matrix has more than " + getMatrixRowCount() + " rows");
        }
        for (int column = firstMode; column < count; column++) {
            lines.skipNumber("matrix entry");
            if (entries.isEdge(lines.getLastField(), rowCount == column, lines.getLineNumber())) {
                builder.addEdge(rowCount, column);
            }
        }
        lines.requireLineEnd();
        rowCount++;
        source.summary().hasEdgeWeights = true;
    }

    /** Reads a vertex of a list section, where it may have a minus sign. */
    private int readSignedVertex() throws IOException {
        if (lines.hasField() && lines.peekLowerCaseByte() == '-') {
            lines.readByte();
            if (!warnedAboutSign) {
                warnedAboutSign = true;
                source.diagnostics()
                        .warn("line " + lines.getLineNumber() + ": a minus sign before a vertex is ignored");
            }
        }
        return readVertex();
    }

    private int readVertex() throws IOException {
        return (int) lines.readInteger("vertex", 1, count) - 1;
    }
}
