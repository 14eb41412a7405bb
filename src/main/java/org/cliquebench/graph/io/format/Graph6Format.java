package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ParsedGraphBuilder;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;

/**
 * Brendan McKay's graph6: the vertex count, then the upper triangle in column-major order, at six bits per character.
 * Also reads sparse6, which lists the edges.
 */
final class Graph6Format {
    private static final String HEADER = ">>graph6<<";
    private static final Pattern OTHER_KIND = Pattern.compile("(>>(sparse|digraph)6<<|[:&][?-~]+$)");
    private static final Pattern CHARACTERS = Pattern.compile("[?-~]+");

    /** Matches a line after the first graph. A leading semicolon marks incremental changes to the previous graph. */
    private static final Pattern LATER_LINE = Pattern.compile("(>>\\w+6<<)?[:;&]?[?-~]*");

    private static final int CHARACTER_OFFSET = 63;
    private static final int LONG_FORM = 63;
    private static final int BITS = 6;
    private static final int MIN_UNAMBIGUOUS_LENGTH = 40;

    private Graph6Format() {}

    /** Returns the 1-based line number of the first graph in {@code sample}, or 0. Only a title may precede it. */
    static int findFirstGraphLine(FileSample sample) {
        List<String> lines = sample.text.lines().limit(12).map(String::strip).toList();
        // A vertical bar is both a graph6 character and a table delimiter.
        if (lines.stream().filter(line -> line.matches("[^|]+\\|[^|]+")).count() > Math.max(2, lines.size() - 3)) {
            return 0;
        }
        for (int i = 0; i < lines.size(); i++) {
            boolean rest = lines.stream()
                    .skip(i + 1)
                    .allMatch(line -> FileSample.isComment(line)
                            || LATER_LINE.matcher(line).matches());
            if (rest && isGraph(lines.get(i))) {
                return i + 1;
            }
        }
        return 0;
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        int start = findFirstGraphLine(source.sample());
        if (source.sample()
                .text
                .lines()
                .limit(Math.max(0, start - 1))
                .anyMatch(line -> !line.isBlank() && !FileSample.isComment(line))) {
            source.diagnostics().warn("the text before line " + start + " is not a graph, and is skipped as a title");
        }
        LineScanner lines = source.createScannerAtLine(start);
        lines.advanceToDataLine();
        if (lines.peekLowerCaseByte() == '>') {
            int character = lines.readByte();
            while (character >= 0 && character != '<') {
                character = lines.readByte();
            }
            lines.readByte();
        }
        if (lines.peekLowerCaseByte() == '&') {
            throw lines.createException("digraph6 is not read");
        }
        boolean sparse = lines.peekLowerCaseByte() == ':';
        if (sparse) {
            lines.readByte();
        }
        int count = readVertexCount(lines);
        ParsedGraphBuilder builder = new ParsedGraphBuilder(count, source);
        if (sparse) {
            readEdges(lines, count, builder);
        } else {
            readTriangle(lines, count, builder);
        }
        lines.requireLineEnd();
        if (lines.advanceToDataLine()) {
            source.diagnostics().warn("it holds several graphs, of which the first is read");
        }
        return builder.build();
    }

    /** Reads the vertex count from {@code lines}: one character, or ~ and three characters, or ~~ and six. */
    private static int readVertexCount(LineScanner lines) throws IOException {
        long count = readSextet(lines);
        if (count == LONG_FORM) {
            int first = readSextet(lines);
            count = first == LONG_FORM ? 0 : first;
            for (int remaining = first == LONG_FORM ? 6 : 2; remaining > 0; remaining--) {
                count = count << BITS | readSextet(lines);
            }
        }
        if (count > GraphBuilder.MAX_VERTICES) {
            throw lines.createException(
                    "it has " + count + " vertices, and a graph may have at most " + GraphBuilder.MAX_VERTICES);
        }
        return (int) count;
    }

    /**
     * Reads sparse6. Each item is a bit that increments the current vertex, and a number: a later vertex to advance to,
     * or an earlier neighbour.
     */
    private static void readEdges(LineScanner lines, int count, ParsedGraphBuilder builder) throws IOException {
        int width = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(count - 1));
        long bits = 0;
        int bitCount = 0;
        int vertex = 0;
        while (lines.hasField()) {
            bits = bits << BITS | readSextet(lines);
            for (bitCount += BITS; bitCount > width && vertex < count; bitCount -= width + 1) {
                vertex += (int) (bits >> (bitCount - 1) & 1);
                int other = (int) (bits >> (bitCount - 1 - width) & ((1L << width) - 1));
                if (other > vertex) {
                    vertex = other;
                } else if (vertex < count) {
                    builder.addEdge(other, vertex);
                }
            }
        }
    }

    private static void readTriangle(LineScanner lines, int count, ParsedGraphBuilder builder) throws IOException {
        int character = 0;
        int remaining = 0;
        for (int larger = 1; larger < count; larger++) {
            for (int smaller = 0; smaller < larger; smaller++) {
                if (remaining == 0) {
                    character = readSextet(lines);
                    remaining = BITS;
                }
                if ((character >> --remaining & 1) != 0) {
                    builder.addEdge(smaller, larger);
                }
            }
        }
        if ((character & ((1 << remaining) - 1)) != 0) {
            throw lines.createException("not graph6: the last character's padding bits are not 0");
        }
    }

    static void writeGraph(Graph graph, Writer out) throws IOException {
        int count = graph.vertexCount();
        BitMatrix.requireFit(count);
        for (int part : count < LONG_FORM
                ? new int[] {count}
                : new int[] {LONG_FORM, count >> (2 * BITS), count >> BITS, count}) {
            out.write(CHARACTER_OFFSET + (part & LONG_FORM));
        }
        int character = 0;
        int used = 0;
        for (int larger = 1; larger < count; larger++) {
            for (int smaller = 0; smaller < larger; smaller++) {
                character = character << 1 | (graph.adjacent(smaller, larger) ? 1 : 0);
                if (++used == BITS) {
                    out.write(CHARACTER_OFFSET + character);
                    character = 0;
                    used = 0;
                }
            }
        }
        out.write((used == 0 ? "" : Character.toString(CHARACTER_OFFSET + (character << (BITS - used)))) + "\n");
    }

    /**
     * Returns whether {@code line} encodes a graph. From {@link #MIN_UNAMBIGUOUS_LENGTH} characters its length is not
     * validated here, so that a truncated file is reported as truncated.
     */
    private static boolean isGraph(String line) {
        if (line.startsWith(HEADER) || OTHER_KIND.matcher(line).lookingAt()) {
            return true;
        }
        int count = line.isEmpty() ? 0 : line.charAt(0) - CHARACTER_OFFSET;
        return CHARACTERS.matcher(line).matches()
                && (line.length() >= MIN_UNAMBIGUOUS_LENGTH
                        || line.length() == 1 + (count * (count - 1) / 2 + BITS - 1) / BITS);
    }

    private static int readSextet(LineScanner lines) throws IOException {
        int character = lines.readByte();
        if (character < CHARACTER_OFFSET || character > CHARACTER_OFFSET + LONG_FORM) {
            throw lines.createException(
                    character < 0 ? "the graph6 line appears truncated" : "graph6 has only the characters from ? to ~");
        }
        return character - CHARACTER_OFFSET;
    }
}
