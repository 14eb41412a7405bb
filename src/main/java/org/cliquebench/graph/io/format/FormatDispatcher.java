package org.cliquebench.graph.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.text.DelimitedReader;

/** Dispatches each format to its reader or writer. */
public final class FormatDispatcher {
    private FormatDispatcher() {}

    /** Writes {@code namedGraph} in {@code format}. Only DIMACS stores {@code comments}. */
    public static void writeGraph(GraphFormat format, NamedGraph namedGraph, List<String> comments, OutputStream out)
            throws IOException {
        Graph graph = namedGraph.graph();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        switch (format) {
            case DIMACS -> AsciiDimacsFormat.writeGraph(graph, comments, text);
            case DIMACS_BINARY -> BinaryDimacsFormat.writeGraph(graph, comments, out);
            case PACE -> AsciiDimacsFormat.writePace(graph, text);
            case METIS -> MetisFormat.writeGraph(graph, text);
            case MATRIX_MARKET -> MatrixMarketFormat.writeGraph(graph, text);
            case EDGE_LIST -> EdgeList.writeGraph(namedGraph, text);
            case CSV -> EdgeTable.writeGraph(namedGraph, text, ',');
            case TSV -> EdgeTable.writeGraph(namedGraph, text, '\t');
            case GRAPH6 -> Graph6Format.writeGraph(graph, text);
            case GRAPHML -> GraphMlDialect.writeGraph(namedGraph, text);
            case GML -> GmlFormat.writeGraph(namedGraph, text);
            case PAJEK -> Pajek.writeGraph(namedGraph, text);
            default -> format.requireWritableFormat();
        }
        text.flush();
    }

    public static NamedGraph readGraph(GraphFormat format, ParseContext source) throws IOException {
        return switch (format) {
            case DIMACS, PACE, DIMACS_BINARY ->
                BinaryDimacsFormat.matchesSample(source.sample())
                        ? BinaryDimacsFormat.readGraph(source)
                        : AsciiDimacsFormat.readGraph(source);
            case METIS -> MetisFormat.readGraph(source);
            case MATRIX_MARKET -> MatrixMarketFormat.readGraph(source);
            case EDGE_LIST ->
                DelimitedReader.detectDelimiter(source.sample()).equals(Optional.of(',')) && source.hasExplicitFormat()
                        ? EdgeTable.readGraph(source, ',')
                        : EdgeList.readGraph(source);
            case CSV -> EdgeTable.readGraph(source, ',');
            case TSV -> EdgeTable.readGraph(source, '\t');
            case GRAPH6 -> Graph6Format.readGraph(source);
            case GRAPHML, GEXF -> XmlGraphReader.readXml(source);
            case GML -> GmlFormat.readGraph(source);
            case PAJEK -> Pajek.readGraph(source);
            case MATRIX -> AdjacencyMatrix.readGraph(source);
            case ADJACENCY_LIST -> AdjacencyLists.readRows(source);
            case MULTILINE_ADJACENCY_LIST -> AdjacencyLists.readMultilineFormat(source);
            case SIF -> AdjacencyLists.readSif(source);
            case LAD, QUICK_CLIQUES -> ZeroBasedLists.read(format, source);
            case LGL -> AdjacencyLists.readLgl(source);
        };
    }
}
