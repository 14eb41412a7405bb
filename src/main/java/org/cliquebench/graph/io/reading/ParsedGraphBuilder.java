package org.cliquebench.graph.io.reading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.IntList;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph during parsing. It counts loops, duplicate edges, directions and edge weights for a single warning.
 */
public final class ParsedGraphBuilder {
    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("['\"]weight['\"]:\\s*(?:np\\.\\w+\\()?([^,})]+)");
    private static final String[] DROPPED = {"loop", "repeated edge", "edge direction", "edge weight"};

    /** The sentinel weight of an unweighted edge. */
    public static final double NO_WEIGHT = Double.NaN;

    public final WeightColumn weights;
    public long listedEdgeCount;
    public long directedEdgeCount;

    /** Whether the format may list each edge from both endpoints. */
    public boolean listsBothDirections;

    private final Map<Integer, String> labels = new HashMap<>();
    private final ParseContext source;
    private final Diagnostics diagnostics;

    private final double minWeight;

    /**
     * Exactly one of {@code builder} and {@code table} is set: the vertex count is declared, or vertices are added as
     * they occur.
     */
    private final @Nullable GraphBuilder builder;

    private final @Nullable VertexTable table;
    private final IntList endpoints = new IntList();
    private long loopCount;
    private long weightedEdgeCount;
    private long zeroWeightCount;
    private long filteredEdgeCount;
    private long defaultWeightCount;

    public ParsedGraphBuilder(int vertexCount, ParseContext source) {
        this(new GraphBuilder(vertexCount), null, new WeightColumn(source), source);
    }

    public ParsedGraphBuilder(VertexTable table, ParseContext source) {
        this(null, table, new WeightColumn(source), source);
    }

    public ParsedGraphBuilder(VertexTable table, WeightColumn weights, ParseContext source) {
        this(null, table, weights, source);
    }

    private ParsedGraphBuilder(
            @Nullable GraphBuilder builder, @Nullable VertexTable table, WeightColumn weights, ParseContext source) {
        BigDecimal minEdgeWeight = source.options().minEdgeWeight();
        this.builder = builder;
        this.table = table;
        this.weights = weights;
        this.source = source;
        this.diagnostics = source.diagnostics();
        this.minWeight = minEdgeWeight == null ? Double.NEGATIVE_INFINITY : minEdgeWeight.doubleValue();
    }

    /**
     * Parses an edge weight. Non-numeric {@code text} gives {@link #NO_WEIGHT}, or an error if {@code minEdgeWeight} is
     * set.
     */
    public double parseWeight(@Nullable String text, long line) {
        if (text != null && FileSample.NUMBER.matcher(text).matches()) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        if (text != null && source.options().minEdgeWeight() != null && !TableRow.isMissing(text)) {
            throw new InputException(
                    "line " + line + ": the edge weight must be a number, not " + MessageFormatter.quoteInput(text));
        }
        return NO_WEIGHT;
    }

    /**
     * Returns the weight of an unweighted edge in a format whose default is 1. Only {@code minEdgeWeight} depends on
     * it.
     */
    public double useDefaultWeight() {
        defaultWeightCount++;
        return source.options().minEdgeWeight() == null ? NO_WEIGHT : 1;
    }

    /** Parses the last field of {@code lines} as an edge weight. */
    public double parseWeight(LineScanner lines) {
        long integer = lines.parseLastDigits();
        return integer >= 0 ? (double) integer : parseWeight(lines.getLastField(), lines.getLineNumber());
    }

    /** Reads the next field of {@code lines} as an edge weight, if the line has one. */
    public double readWeight(LineScanner lines) throws IOException {
        return lines.hasField() ? parseWeight(lines.readField("weight"), lines.getLineNumber()) : NO_WEIGHT;
    }

    /** Reads the edge weight from the attribute dictionary that NetworkX writes at the end of a line. */
    public double readWeightAttribute(LineScanner lines) throws IOException {
        if (lines.skipField("attributes") == TableRow.ATTRIBUTES.length()) {
            return NO_WEIGHT;
        }
        Matcher weight = WEIGHT_ATTRIBUTE.matcher(lines.getLastField() + lines.readRestOfLine());
        return weight.find() ? parseWeight(weight.group(1).strip(), lines.getLineNumber()) : NO_WEIGHT;
    }

    /** Adds an edge, unless {@code minEdgeWeight} is set and {@code weight} is below it or is {@link #NO_WEIGHT}. */
    public void addEdge(int first, int second, double weight) {
        if (!Double.isNaN(weight)) {
            weightedEdgeCount++;
            zeroWeightCount += weight == 0 && first != second ? 1 : 0;
        }
        if (minWeight == Double.NEGATIVE_INFINITY || weight >= minWeight) {
            addEdge(first, second);
        } else {
            listedEdgeCount++;
            filteredEdgeCount++;
        }
    }

    /** Adds an edge between {@code first} and {@code second}: 0-based vertices, or indices in {@link #table}. */
    public void addEdge(int first, int second) {
        listedEdgeCount++;
        if (first == second) {
            loopCount++;
        } else if (builder != null) {
            builder.addEdge(first, second);
        } else {
            endpoints.add(first);
            endpoints.add(second);
        }
    }

    public void setLabel(int vertex, String label) {
        labels.put(vertex, label);
    }

    /**
     * Throws if {@link #listedEdgeCount} is below {@code declared}, unless it is exactly half: some published files
     * count each edge in both directions but list it once.
     */
    public void requireEdgeCount(long declared) {
        if (listedEdgeCount < declared && 2 * listedEdgeCount != declared) {
            throw new InputException(describeEdgeCounts(declared) + "; the file appears truncated");
        }
        warnOnEdgeCountMismatch(declared);
    }

    public void warnOnEdgeCountMismatch(long declared) {
        if (listedEdgeCount != declared) {
            diagnostics.warn(describeEdgeCounts(declared)
                    + (2 * listedEdgeCount == declared ? "; assuming that the header counts both directions" : ""));
        }
    }

    public NamedGraph build() {
        Graph graph;
        VertexNames names = VertexNames.NUMBERED;
        IntUnaryOperator indexOf = vertex -> vertex;
        if (table == null) {
            graph = requireNonNull(builder).build();
        } else {
            VertexTable.Numbering numbering = table.assignNumbers(diagnostics);
            for (int i = 0; i < endpoints.size(); i++) {
                endpoints.set(i, numbering.getVertex(endpoints.get(i)));
            }
            graph = GraphBuilder.fromEndpoints(table.size(), endpoints);
            names = numbering.names;
            indexOf = numbering::getIndex;
        }
        reportDroppedData(graph);
        return new NamedGraph(
                weights.isEmpty() ? graph : graph.withWeights(weights.build(graph.vertexCount(), indexOf)),
                labels.isEmpty() ? names : names.withLabels(listLabels(graph.vertexCount(), indexOf)));
    }

    private List<String> listLabels(int vertexCount, IntUnaryOperator indexOf) {
        return IntStream.range(0, vertexCount)
                .mapToObj(vertex -> labels.getOrDefault(indexOf.applyAsInt(vertex), ""))
                .toList();
    }

    private void reportDroppedData(Graph graph) {
        boolean filtered = source.options().minEdgeWeight() != null;
        source.summary().loopCount = loopCount;
        source.summary().hasEdgeWeights |= weightedEdgeCount > 0;
        if (filteredEdgeCount > 0 && weightedEdgeCount > 0) {
            source.summary()
                    .recordSkippedRows(
                            MessageFormatter.formatCount(filteredEdgeCount, "edge") + " below the least weight");
        }
        if (filtered && weightedEdgeCount > 0 && weightedEdgeCount < listedEdgeCount) {
            diagnostics.warn("dropped " + MessageFormatter.formatCount(listedEdgeCount - weightedEdgeCount, "edge")
                    + " with no weight");
        }
        if (filtered && defaultWeightCount > 0 && defaultWeightCount == listedEdgeCount) {
            diagnostics.warn("no edge has an explicit weight, so each has weight 1");
        }
        if (zeroWeightCount > 0 && !filtered) {
            diagnostics.warn("kept " + MessageFormatter.formatCount(zeroWeightCount, "edge")
                    + " of weight 0; --min-edge-weight drops edges below a threshold");
        }
        long repeated = listedEdgeCount - filteredEdgeCount - loopCount - graph.edgeCount();
        warnAboutDroppedData(new long[] {
            loopCount, listsBothDirections ? 0 : repeated, directedEdgeCount, filtered ? 0 : weightedEdgeCount
        });
    }

    private void warnAboutDroppedData(long[] counts) {
        StringJoiner dropped = new StringJoiner(", ");
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > 0) {
                dropped.add(MessageFormatter.formatCount(counts[kind], DROPPED[kind]));
            }
        }
        if (dropped.length() > 0) {
            diagnostics.warn("dropped " + dropped);
        }
    }

    private String describeEdgeCounts(long declared) {
        return declared + " edges were declared and " + listedEdgeCount + " found";
    }
}
