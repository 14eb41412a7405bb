package org.cliquebench.solver.engine.bound;

import java.util.Arrays;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.util.Deadline;

/**
 * Bounds the maximum clique weight of a candidate set by greedy colouring: a clique has at most one vertex of each
 * colour class. Classes are built one at a time on bit sets (San Segundo, Rodríguez-Losada and Jiménez, "An exact
 * bit-parallel algorithm for the maximum clique problem", 2011). A class has a weight, which is subtracted from each
 * member, so a heavy vertex is split over several classes ("A new upper bound for the maximum weight clique problem",
 * 2018, doi 10.1016/j.ejor.2018.03.020).
 *
 * <p>It costs one row scan for each member of each class. No candidate may have a negative weight.
 */
public sealed class ColouringBound permits MaxSatBound {
    final OrderedGraph graph;
    /** For each candidate, the weight that no class covers yet. It is unused with equal weights. */
    final long[] residual;

    long[][] classes = new long[0][];
    long[] classWeights = new long[0];
    int classCount;
    /** The number of leading 64-bit words of a bit set that may contain a candidate. */
    int wordCount;

    long work;
    private final long[] uncovered;
    private final long[] available;
    private final int[] list;

    public ColouringBound(OrderedGraph graph) {
        this.graph = graph;
        uncovered = Bits.empty(graph.size());
        available = Bits.empty(graph.size());
        residual = new long[graph.size()];
        list = new int[graph.size()];
    }

    public final long getWork() {
        return work;
    }

    /**
     * Returns, for each vertex in {@code candidates}, an upper bound on the clique weight among that vertex and the
     * vertices that are covered no later.
     */
    public final long[] computePrefixBounds(long[] candidates) {
        resetColouring(candidates);
        long[] bounds = new long[list.length];
        for (long total = 0; Bits.next(uncovered, 0) >= 0; classCount = 0) {
            Deadline.checkExpired();
            int size = addClass(Long.MAX_VALUE);
            total += classWeights[0];
            for (int i = 0; i < size; i++) {
                bounds[list[i]] = total;
            }
        }
        return bounds;
    }

    /**
     * Colours {@code candidates} until the class weights sum to {@code gap}. Any heavier clique contains an uncovered
     * vertex, so the uncovered vertices are written to {@code branches}. Returns false, and writes nothing, if all are
     * covered.
     */
    public boolean findBranches(long[] candidates, long gap, long[] branches) {
        resetColouring(candidates);
        long lightestClass = graph.equalWeights ? graph.weights[0] : 1;
        for (long remainingGap = gap; remainingGap >= lightestClass; remainingGap -= classWeights[classCount - 1]) {
            if (addClass(remainingGap) == 0) {
                return false;
            }
        }
        if (Bits.next(uncovered, 0) < 0) {
            return false;
        }
        Bits.copy(uncovered, branches);
        return true;
    }

    private void resetColouring(long[] candidates) {
        classCount = 0;
        work += OperationCost.COLOURING.estimate(candidates.length);
        Bits.copy(candidates, uncovered);
        wordCount = candidates.length;
        while (wordCount > 0 && candidates[wordCount - 1] == 0) {
            wordCount--;
        }
        for (int i = 0; i < wordCount && !graph.equalWeights; i++) {
            for (long word = candidates[i]; word != 0; word &= word - 1) {
                int vertex = (i << 6) + Long.numberOfTrailingZeros(word);
                residual[vertex] = graph.weights[vertex];
            }
        }
    }

    /** Adds a greedy maximal independent set of {@link #uncovered} as a colour class, and returns its size. */
    private int addClass(long maxWeight) {
        if (classCount == classes.length) {
            growArrays();
        }
        long[] set = classes[classCount];
        int end = wordCount;
        int size = 0;
        System.arraycopy(uncovered, 0, available, 0, end);
        for (int i = 0; i < end; i++) {
            long classWord = 0;
            for (long word = available[i]; word != 0; ) {
                int vertex = (i << 6) + Long.numberOfTrailingZeros(word);
                long[] row = graph.rows[vertex];
                list[size++] = vertex;
                // word & -word is the lowest bit. A row holds its own vertex, so removing the row clears that bit too.
                classWord |= word & -word;
                word &= ~row[i];
                for (int later = i + 1; later < end; later++) {
                    available[later] &= ~row[later];
                }
            }
            set[i] = classWord;
            uncovered[i] &= graph.equalWeights ? ~classWord : -1L;
        }
        classWeights[classCount++] = graph.equalWeights ? graph.weights[0] : splitWeights(size, maxWeight);
        work += OperationCost.COLOUR_CLASS.estimate(end, (long) size * end)
                + OperationCost.COLOUR_CLASS_MEMBERS.estimate(size, graph.equalWeights ? 0 : size);
        return size;
    }

    /**
     * Returns the class weight, and subtracts it from the {@link #residual} weights of the first {@code size} vertices
     * of {@link #list}. It is the minimum of those weights and {@code maxWeight}.
     */
    private long splitWeights(int size, long maxWeight) {
        long weight = maxWeight;
        for (int i = 0; i < size; i++) {
            weight = Math.min(weight, residual[list[i]]);
        }
        for (int i = 0; i < size; i++) {
            int vertex = list[i];
            residual[vertex] -= weight;
            // The sign bit of residual - 1 is set only at 0, where the vertex is covered.
            uncovered[vertex >>> 6] &= ~((residual[vertex] - 1) >>> 63 << vertex);
        }
        return weight;
    }

    private void growArrays() {
        classes = Arrays.copyOf(classes, 2 * classCount + 8);
        classWeights = Arrays.copyOf(classWeights, classes.length);
        for (int i = classCount; i < classes.length; i++) {
            classes[i] = new long[uncovered.length];
        }
    }
}
