package org.cliquebench.graph.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;

/**
 * The DIMACS binary format: a line with the preamble's length, the preamble in the text format, then the rows of the
 * adjacency matrix's lower triangle, each padded to whole bytes with the highest bit first.
 */
final class BinaryDimacsFormat {
    private static final Pattern START = Pattern.compile("(?i) *(\\d{1,9}) *\n\\s*[cp]");
    private static final int MAX_PREFIX_LENGTH = 32;

    private BinaryDimacsFormat() {}

    static boolean matchesSample(FileSample sample) {
        return START.matcher(sample.text)
                .region(0, Math.min(MAX_PREFIX_LENGTH, sample.text.length()))
                .lookingAt();
    }

    static NamedGraph readGraph(ParseContext source) throws IOException {
        InputStream in = source.in();
        int preambleLength = 0;
        for (int next = in.read(); next != '\n'; next = in.read()) {
            preambleLength = next == ' ' ? preambleLength : preambleLength * 10 + (next - '0');
        }
        AsciiDimacsFormat file = new AsciiDimacsFormat(
                new LineScanner(new ByteArrayInputStream(readExactBytes(in, preambleLength))), source);
        for (int vertex = 0; vertex < file.vertexCount; vertex++) {
            byte[] row = readExactBytes(in, vertex / 8 + 1);
            for (int other = 0; other <= vertex; other++) {
                if ((row[other >> 3] & computeBitMask(other)) != 0) {
                    file.builder.addEdge(vertex, other);
                }
            }
        }
        if (in.read() >= 0) {
            throw new InputException("bytes follow the last of the " + file.vertexCount
                    + " rows; a binary DIMACS file is damaged when it is copied as text");
        }
        file.builder.warnOnEdgeCountMismatch(file.declaredEdges);
        return file.builder.build();
    }

    static void writeGraph(Graph graph, List<String> comments, OutputStream out) throws IOException {
        StringWriter preamble = new StringWriter();
        AsciiDimacsFormat.writePreamble(graph, comments, preamble);
        out.write((preamble.toString().getBytes(UTF_8).length + "\n" + preamble).getBytes(UTF_8));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            byte[] row = new byte[vertex / 8 + 1];
            for (int other : graph.neighbours(vertex)) {
                if (other < vertex) {
                    row[other >> 3] |= (byte) computeBitMask(other);
                }
            }
            out.write(row);
        }
    }

    private static int computeBitMask(int vertex) {
        return 0x80 >> (vertex & 7);
    }

    private static byte[] readExactBytes(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }
}
