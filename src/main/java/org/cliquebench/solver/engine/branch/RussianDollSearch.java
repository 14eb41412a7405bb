package org.cliquebench.solver.engine.branch;

import java.util.Arrays;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.SubmatrixExtractor;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.SearchPreconditions;

/**
 * The nodes of a Russian doll search (see Östergård, "A New Algorithm for the Maximum-Weight Clique Problem", 2001), on
 * vertices in ascending order of weight. The optimum of each prefix of the order bounds every node whose candidates lie
 * in that prefix, so most nodes cost one intersection and one lookup. Other nodes colour in descending order of weight,
 * without weight splitting, so a class has the weight of its first member.
 */
final class RussianDollSearch extends Subtree {
    /**
     * Prefixes are solved until their optimum reaches this fraction of the incumbent. Longer prefixes would not prune
     * enough to offset their cost.
     */
    static final double MAX_PREFIX_FRACTION = 0.7;

    /**
     * Colouring saves time only if the gap (incumbent weight minus path weight) is at least this multiple of the
     * maximum vertex weight.
     */
    private static final int MIN_COLOURING_GAP = 4;

    /** The approximate ratio of the optimum to the weight of a greedy clique. */
    private static final double OPTIMUM_TO_GREEDY_RATIO = 1.15;

    /** For each vertex, an upper bound on the cliques in the prefix that ends at it. */
    final long[] prefixBounds;

    private final OrderedGraph rootGraph;
    private final SubmatrixExtractor submatrix;
    private final long[] uncoloured;
    private final long[] available;

    /** The matrix, weights and bounds of the root branch's candidates, with the branching vertex last. */
    private long[][] rows = new long[0][];

    private final long[] weights;
    private final long[] bounds;

    /** For each depth: the candidates, and the index of the last word that may be non-zero. */
    private long[][] candidates = new long[0][];

    private final int[] topWord;

    RussianDollSearch(OrderedGraph rootGraph) {
        super(new int[rootGraph.size()]);
        SearchPreconditions.requireSortedWeights(rootGraph.weights, 1);
        int count = rootGraph.size();
        this.rootGraph = rootGraph;
        prefixBounds = new long[count];
        Arrays.fill(prefixBounds, Long.MAX_VALUE);
        submatrix = new SubmatrixExtractor(count);
        uncoloured = Bits.empty(count);
        available = Bits.empty(count);
        weights = new long[count];
        bounds = new long[count];
        topWord = new int[count + 1];
    }

    /** Returns an instance for work estimation only: its prefix bounds are extrapolated from greedy cliques. */
    static RussianDollSearch createWithEstimatedBounds(OrderedGraph graph, long best) {
        RussianDollSearch search = new RussianDollSearch(graph);
        search.rows = graph.rows;
        System.arraycopy(graph.weights, 0, search.weights, 0, graph.size());
        long[] prefix = Bits.empty(graph.size());
        long maxWeight = 0;
        for (int last = 0; last < graph.size() && (double) maxWeight < MAX_PREFIX_FRACTION * (double) best; last++) {
            Bits.add(prefix, last);
            long[] available = prefix.clone();
            long weight = 0;
            for (int vertex = last; vertex >= 0; vertex = Bits.last(available)) {
                weight += graph.weights[vertex];
                Bits.retainAll(available, graph.rows[vertex]);
                Bits.remove(available, vertex);
            }
            maxWeight = Math.max(maxWeight, (long) (OPTIMUM_TO_GREEDY_RATIO * (double) weight));
            search.prefixBounds[last] = maxWeight;
        }
        return search;
    }

    /**
     * For work estimation: returns the branches of a node with the candidates {@code set} that can add a weight greater
     * than {@code gap}.
     */
    long[] computeBranches(long[] set, long gap) {
        long[] branches = new long[set.length];
        int last = Bits.last(set);
        work += OperationCost.DOLL_NODE.estimate(0);
        if (last >= 0 && canExceedGap(set, last >>> 6, Bits.count(set), weights[last], gap)) {
            for (int vertex = Bits.next(set, 0); vertex >= 0; vertex = Bits.next(set, vertex + 1)) {
                branches[vertex >>> 6] |= (prefixBounds[vertex] > gap ? 1L : 0) << vertex;
            }
        }
        return branches;
    }

    @Override
    void startRootBranch(int vertex, long[] others, long best) {
        long[] neighbours = others.clone();
        Bits.retainAll(neighbours, rootGraph.rows[vertex]);
        int count = Bits.count(neighbours) + 1;
        int[] vertices = new int[count];
        vertices[Bits.list(neighbours, vertices)] = vertex;
        if (rows.length < count) {
            int capacity = Math.min(rootGraph.size(), count + count / 4);
            rows = new long[capacity][(capacity + 63) >>> 6];
            candidates = new long[capacity + 1][(capacity + 63) >>> 6];
        }
        submatrix.copySubmatrix(rootGraph.rows, vertices, rows);
        for (int i = 0; i < count; i++) {
            original[i] = rootGraph.original[vertices[i]];
            weights[i] = rootGraph.weights[vertices[i]];
            bounds[i] = prefixBounds[vertices[i]];
        }
        work += SubmatrixExtractor.estimateNanos(count, others.length);
        topWord[0] = (count - 1) >>> 6;
        System.arraycopy(Bits.full(count), 0, candidates[0], 0, topWord[0] + 1);
        bounds[count - 1] = Long.MAX_VALUE;
        pathLength = 0;
        depth = 0;
    }

    @Override
    boolean backtrackToOpenNode(long best) {
        while (depth > 0 && findNextBranch(best) < 0) {
            depth--;
        }
        return depth > 0 || pathLength == 0;
    }

    /** Iterates over a node's branches until one improves on {@code best} or cannot be pruned. */
    @Override
    long exploreNextBranch(long best) {
        long[] parent = candidates[depth];
        long[] child = candidates[depth + 1];
        long weight = 0;
        pathLength = depth + 1;
        for (int vertex = findNextBranch(best); vertex >= 0; vertex = depth == 0 ? -1 : findNextBranch(best)) {
            int top = vertex >>> 6;
            parent[top] ^= 1L << vertex;
            long[] row = rows[vertex];
            int count = 0;
            for (int i = 0; i <= top; i++) {
                child[i] = parent[i] & row[i];
                count += Long.bitCount(child[i]);
            }
            work += OperationCost.DOLL_NODE.estimate(top);
            path[depth] = vertex;
            weight = weightAt[depth] + weights[vertex];
            // Below the root, the weights along a path do not increase.
            long gap = best - weight;
            if (depth == 0 || gap < 0 || canExceedGap(child, top, count, weights[vertex], gap)) {
                topWord[++depth] = top;
                weightAt[depth] = weight;
                break;
            }
        }
        return weight;
    }

    /** Returns the last candidate, or -1 if its prefix bound cannot improve on {@code best}. */
    private int findNextBranch(long best) {
        long[] set = candidates[depth];
        int top = topWord[depth];
        while (top > 0 && set[top] == 0) {
            top--;
        }
        topWord[depth] = top;
        int vertex = (top << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(set[top]);
        return vertex < 0 || bounds[vertex] <= best - weightAt[depth] ? -1 : vertex;
    }

    /**
     * Returns false if {@code count * maxWeight} or a colouring proves that no clique in {@code set} is heavier than
     * {@code gap}. The product is computed only if it cannot overflow.
     */
    private boolean canExceedGap(long[] set, int top, int count, long maxWeight, long gap) {
        boolean tooFew = maxWeight < Long.MAX_VALUE / BitMatrix.MAX_VERTICES && count * maxWeight <= gap;
        return !tooFew && (gap / MIN_COLOURING_GAP < maxWeight || !isColourableWithinGap(set, top, gap));
    }

    private boolean isColourableWithinGap(long[] set, int lastWord, long gap) {
        System.arraycopy(set, 0, uncoloured, 0, lastWord + 1);
        long remainingGap = gap;
        for (int top = lastWord; top >= 0; ) {
            if (uncoloured[top] == 0) {
                top--;
                continue;
            }
            remainingGap -= weights[(top << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(uncoloured[top])];
            if (remainingGap < 0) {
                return false;
            }
            removeColourClass(top);
        }
        return true;
    }

    private void removeColourClass(int top) {
        System.arraycopy(uncoloured, 0, available, 0, top + 1);
        for (int i = top; i >= 0; i--) {
            for (long word = available[i]; word != 0; ) {
                int vertex = (i << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(word);
                long[] row = rows[vertex];
                uncoloured[i] ^= 1L << vertex;
                word &= ~row[i];
                for (int earlier = 0; earlier < i; earlier++) {
                    available[earlier] &= ~row[earlier];
                }
            }
        }
        work += OperationCost.DOLL_COLOUR_CLASS.estimate(top);
    }
}
