package org.cliquebench.graph.io.format;

import java.io.IOException;
import java.io.Writer;
import org.cliquebench.graph.Graph;

/** Writes a line for each edge. */
final class EdgeWriter {
    /** Formats the line for an edge. Vertices are 1-based, and {@code first} is less than {@code second}. */
    interface EdgeFormatter {
        String formatEdge(int first, int second);
    }

    private EdgeWriter() {}

    static void writeEdges(Graph graph, Writer out, EdgeFormatter formatter) throws IOException {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int neighbour : graph.neighbours(vertex)) {
                if (neighbour > vertex) {
                    out.write(formatter.formatEdge(vertex + 1, neighbour + 1));
                    out.write('\n');
                }
            }
        }
    }
}
