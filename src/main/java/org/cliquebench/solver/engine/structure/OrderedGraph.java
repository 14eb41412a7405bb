package org.cliquebench.solver.engine.structure;

import java.util.stream.IntStream;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.SubmatrixExtractor;

/** An induced subgraph, renumbered for branch and bound, in primitive arrays. Each row is a closed neighbourhood. */
public final class OrderedGraph {
    /** For each vertex, its id in the input graph. */
    public final int[] original;

    public final long[][] rows;
    public final long[] weights;
    public final boolean equalWeights;

    private OrderedGraph(int[] original, long[][] rows, long[] weights, boolean equalWeights) {
        this.original = original;
        this.rows = rows;
        this.weights = weights;
        this.equalWeights = equalWeights;
    }

    /** Keeps the vertex order of {@code graph}. */
    public static OrderedGraph of(Graph graph) {
        int[] original = IntStream.range(0, graph.vertexCount()).toArray();
        long[][] rows = graph.matrix().copyRows();
        for (int vertex = 0; vertex < rows.length; vertex++) {
            Bits.add(rows[vertex], vertex);
        }
        return new OrderedGraph(
                original, rows, graph.weights().toArray(), graph.weights().allEqual());
    }

    public int size() {
        return rows.length;
    }

    public long[] findPositiveVertices() {
        long[] set = Bits.empty(size());
        for (int vertex = 0; vertex < size(); vertex++) {
            if (weights[vertex] > 0) {
                Bits.add(set, vertex);
            }
        }
        return set;
    }

    /** Returns the subgraph in which {@code vertices[i]} becomes vertex i. */
    public OrderedGraph induceSubgraph(int[] vertices) {
        int[] originals = new int[vertices.length];
        long[] subgraphWeights = new long[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            originals[i] = original[vertices[i]];
            subgraphWeights[i] = weights[vertices[i]];
        }
        long[][] subgraphRows = new long[vertices.length][(vertices.length + 63) >>> 6];
        new SubmatrixExtractor(size()).copySubmatrix(rows, vertices, subgraphRows);
        return new OrderedGraph(originals, subgraphRows, subgraphWeights, equalWeights);
    }

    /** Returns the weight of the closed neighbourhood of {@code vertex} within {@code subset}. */
    public long sumNeighbourhoodWeight(int vertex, long[] subset) {
        long[] row = rows[vertex];
        if (equalWeights) {
            return Bits.countCommon(subset, row) * weights[vertex];
        }
        long sum = 0;
        for (int i = 0; i < row.length; i++) {
            for (long word = subset[i] & row[i]; word != 0; word &= word - 1) {
                sum += weights[(i << 6) + Long.numberOfTrailingZeros(word)];
            }
        }
        return sum;
    }
}
