package org.cliquebench.graph.io.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.io.FileNames;
import org.cliquebench.util.MessageFormatter;

/** The supported input formats. {@link #MATRIX} and the constants after it cannot be written. */
public enum GraphFormat {
    DIMACS("dimacs", ".clq", ".wclq", ".col", ".mis", ".grf", ".dimacs", ".mwvc"),
    DIMACS_BINARY("dimacs-binary", ".clq.b", ".b"),
    PACE("pace", ".gr"),
    METIS("metis", ".graph", ".metis"),
    MATRIX_MARKET("mtx", ".mtx"),
    EDGE_LIST("edgelist", ".edges", ".edgelist", ".konect"),
    CSV("csv", ".csv"),
    TSV("tsv", ".tsv"),
    GRAPH6("graph6", ".g6", ".s6"),
    GRAPHML("graphml", ".graphml"),
    GML("gml", ".gml"),
    PAJEK("pajek", ".net", ".paj"),
    MATRIX("matrix"),
    ADJACENCY_LIST("adjlist", ".adjlist"),
    MULTILINE_ADJACENCY_LIST("multiline-adjlist"),
    SIF("sif", ".sif"),
    LGL("lgl", ".lgl"),
    GEXF("gexf", ".gexf"),
    LAD("lad", ".lad"),
    QUICK_CLIQUES("quick-cliques");

    private static final List<String> COMPRESSION_SUFFIXES = List.of(".gz", ".tgz", ".bz2", ".xz", ".zip");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    GraphFormat(String label, String... extensions) {
        this.label = label;
        this.extensions = List.of(extensions);
    }

    public static GraphFormat parse(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return List.of("snap", "konect", "edge-list").contains(lower)
                ? EDGE_LIST
                : MessageFormatter.parseChoice("format", lower, List.of(values()));
    }

    /** Returns the format that the extension of {@code file} denotes. */
    public static Optional<GraphFormat> of(Path file) {
        String name = removeCompressionSuffix(file).toLowerCase(Locale.ROOT);
        for (GraphFormat format : values()) {
            for (String extension : format.extensions) {
                if (name.endsWith(extension)) {
                    return Optional.of(format);
                }
            }
        }
        return Optional.empty();
    }

    public String getExtension() {
        return requireWritableFormat().extensions.get(0);
    }

    public boolean isWritable() {
        return compareTo(MATRIX) < 0;
    }

    public GraphFormat requireWritableFormat() {
        if (!isWritable()) {
            throw new InputException(label + " is read, but not written");
        }
        return this;
    }

    public static String removeCompressionSuffix(Path file) {
        return FileNames.removeSuffix(
                FileNames.removeSuffix(String.valueOf(file.getFileName()), COMPRESSION_SUFFIXES), List.of(".tar"));
    }

    /** Returns the extensions of all formats in a new mutable list. */
    public static List<String> listExtensions() {
        List<String> all = new ArrayList<>();
        for (GraphFormat format : values()) {
            all.addAll(format.extensions);
        }
        return all;
    }

    /** Returns whether the format has no vertex list, so that vertices are defined by the rows that name them. */
    public boolean listsOnlyEdges() {
        return isEdgeTable() || this == SIF || this == LGL;
    }

    public boolean isEdgeTable() {
        return this == EDGE_LIST || this == CSV || this == TSV;
    }

    /**
     * Returns whether the format has no signature, so that only its row structure distinguishes it from an edge table.
     */
    public boolean resemblesEdgeTable() {
        return EnumSet.of(MATRIX, ADJACENCY_LIST, SIF, LGL).contains(this);
    }

    public boolean supportsVertexWeights() {
        return EnumSet.of(DIMACS, DIMACS_BINARY, METIS, GRAPHML, GML).contains(this);
    }

    /** Returns a warning for each kind of data in {@code namedGraph} that this format cannot store. */
    public List<String> describeDataLoss(NamedGraph namedGraph) {
        Graph graph = namedGraph.graph();
        List<String> losses = new ArrayList<>();
        if (!graph.weights().isUnit() && !supportsVertexWeights()) {
            losses.add(label + " holds no vertex weights, so they are omitted");
        }
        if (this == EDGE_LIST
                && IntStream.range(0, graph.vertexCount()).anyMatch(vertex -> graph.degree(vertex) == 0)) {
            losses.add(label + " holds no vertex without an edge, so those are omitted");
        }
        if (!namedGraph.names().isDefaultNumbering()
                && !listsOnlyEdges()
                && !EnumSet.of(GRAPHML, GML, PAJEK).contains(this)) {
            losses.add(label + " numbers the vertices from 1, so their names are omitted");
        }
        return losses;
    }

    /** Returns the format's name on the command line and in stored results. */
    public String getLabel() {
        return label;
    }

    @Override
    public String toString() {
        return label;
    }
}
