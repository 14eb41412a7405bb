package org.cliquebench.solver.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.util.Deadline;

/** Vertex orderings for the searches. */
public final class VertexOrder {
    private static final int MAX_STARTS = 32;
    private static final int MAX_IDLE_ROUNDS = 30;

    private VertexOrder() {}

    /**
     * Orders {@code vertices} by repeatedly moving the remaining vertex with the lightest closed neighbourhood to the
     * end. Ties go to the last vertex. This is a weighted form of Matula and Beck, "Smallest-last ordering and
     * clustering and graph coloring algorithms", 1983. It takes quadratic time on the matrix, where
     * {@link DegeneracyOrdering} takes linear time on lists.
     */
    public static int[] computeSmallestLastOrder(OrderedGraph graph, long[] vertices) {
        int[] order = Bits.members(vertices);
        long[] degrees = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            degrees[i] = graph.sumNeighbourhoodWeight(order[i], vertices);
        }
        for (int last = order.length - 1; last > 0; last--) {
            if (last % Long.SIZE == 0) {
                Deadline.checkExpired();
            }
            moveMinDegreeVertexTo(last, graph, order, degrees);
        }
        return order;
    }

    /** Sorts {@code vertices} stably by weight: ascending if {@code sign} is 1, and descending if it is -1. */
    public static int[] sortByWeight(OrderedGraph graph, int[] vertices, int sign) {
        return Arrays.stream(vertices)
                .boxed()
                .sorted(Comparator.comparingLong(vertex -> sign * graph.weights[vertex]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Sorts {@code vertices} in place by ascending {@code key}, and then by ascending id, and returns the array. */
    public static int[] sortByKey(int[] vertices, IntUnaryOperator key) {
        // Packing the key into the high half allows a primitive sort.
        long[] packed = new long[vertices.length];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (long) key.applyAsInt(vertices[i]) << Integer.SIZE | vertices[i];
        }
        Arrays.sort(packed);
        for (int i = 0; i < packed.length; i++) {
            vertices[i] = (int) packed[i];
        }
        return vertices;
    }

    private static void moveMinDegreeVertexTo(int last, OrderedGraph graph, int[] order, long[] degrees) {
        int smallest = last;
        long minDegree = degrees[last];
        for (int i = last - 1; i >= 0; i--) {
            if (degrees[i] < minDegree) {
                smallest = i;
                minDegree = degrees[i];
            }
        }
        int vertex = order[smallest];
        System.arraycopy(order, smallest + 1, order, smallest, last - smallest);
        System.arraycopy(degrees, smallest + 1, degrees, smallest, last - smallest);
        order[last] = vertex;
        long[] row = graph.rows[vertex];
        long weight = graph.weights[vertex];
        for (int i = 0; i < last; i++) {
            // The negated bit of the row is all ones for a neighbour, and else 0.
            degrees[i] -= weight & -(row[order[i] >>> 6] >>> order[i] & 1);
        }
    }

    /**
     * Orders {@code vertices} as a concatenation of large independent sets. Each is the largest that the minimum-degree
     * greedy heuristic finds from up to {@link #MAX_STARTS} further start vertices, which recovers planted partitions.
     * A start costs at most one matrix scan per selected vertex.
     */
    public static int[] computeIndependentSetOrder(Graph graph, long[] vertices) {
        BitMatrix matrix = graph.matrix();
        long[] remaining = vertices.clone();
        List<long[]> sets = new ArrayList<>();
        while (Bits.next(remaining, 0) >= 0) {
            long[] set = buildGreedyIndependentSet(matrix, remaining, findMinDegreeVertex(matrix, remaining));
            for (int start : Arrays.stream(Bits.members(set)).limit(MAX_STARTS).toArray()) {
                long[] other = buildGreedyIndependentSet(matrix, remaining, start);
                set = Bits.count(other) > Bits.count(set) ? other : set;
            }
            sets.add(set);
            Bits.removeAll(remaining, set);
        }
        return concatenateSets(runIteratedGreedy(matrix, sets));
    }

    /**
     * Recolours greedily with the colour classes {@code first} shuffled, which never increases their number (Culberson
     * and Luo, "Exploring the k-colorable Landscape with Iterated Greedy", 1996). It repairs a class that mixes two
     * planted sets.
     */
    private static List<long[]> runIteratedGreedy(BitMatrix matrix, List<long[]> first) {
        List<long[]> sets = first;
        Rng random = new Rng(1);
        for (int idle = 0; idle < MAX_IDLE_ROUNDS; idle++) {
            int[] permutation = IntStream.range(0, sets.size()).toArray();
            random.shuffle(permutation);
            List<long[]> recoloured = computeGreedyColouring(
                    matrix,
                    concatenateSets(
                            Arrays.stream(permutation).mapToObj(sets::get).toList()));
            idle = recoloured.size() < sets.size() ? 0 : idle;
            sets = recoloured;
        }
        return sets.stream()
                .sorted(Comparator.comparingInt(set -> -Bits.count(set)))
                .toList();
    }

    /** First-fit colouring in the order of {@code remaining}, which it overwrites. */
    private static List<long[]> computeGreedyColouring(BitMatrix matrix, int[] remaining) {
        List<long[]> sets = new ArrayList<>();
        for (int count = remaining.length; count > 0; ) {
            Deadline.checkExpired();
            long[] set = Bits.empty(matrix.vertexCount());
            long[] candidates = Bits.full(matrix.vertexCount());
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (Bits.contains(candidates, remaining[i])) {
                    Bits.add(set, remaining[i]);
                    matrix.removeNeighbours(candidates, remaining[i]);
                } else {
                    remaining[kept++] = remaining[i];
                }
            }
            count = kept;
            sets.add(set);
        }
        return sets;
    }

    private static int[] concatenateSets(List<long[]> sets) {
        return sets.stream().map(Bits::members).flatMapToInt(Arrays::stream).toArray();
    }

    private static long[] buildGreedyIndependentSet(BitMatrix matrix, long[] remaining, int start) {
        long[] set = new long[remaining.length];
        long[] candidates = remaining.clone();
        for (int vertex = start; vertex >= 0; vertex = findMinDegreeVertex(matrix, candidates)) {
            Bits.add(set, vertex);
            Bits.remove(candidates, vertex);
            matrix.removeNeighbours(candidates, vertex);
        }
        return set;
    }

    /** Returns the member of minimum degree within {@code set}, or -1 if it is empty. */
    private static int findMinDegreeVertex(BitMatrix matrix, long[] set) {
        Deadline.checkExpired();
        int chosen = -1;
        int minDegree = Integer.MAX_VALUE;
        for (int vertex = Bits.next(set, 0); vertex >= 0; vertex = Bits.next(set, vertex + 1)) {
            int neighbours = matrix.countNeighbours(set, vertex);
            if (neighbours < minDegree) {
                chosen = vertex;
                minDegree = neighbours;
            }
        }
        return chosen;
    }
}
