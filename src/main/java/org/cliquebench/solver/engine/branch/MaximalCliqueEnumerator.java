package org.cliquebench.solver.engine.branch;

import java.util.Arrays;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.structure.DegeneracyOrdering;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.util.Deadline;
import org.cliquebench.util.HeapLimit;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates the maximal cliques that weigh at least {@link #minWeight}, in memory independent of their number. It runs
 * the Bron-Kerbosch algorithm with Tomita's pivot rule for each vertex of a degeneracy ordering, in O(d n 3^(d/3)) time
 * for n vertices and degeneracy d. A node whose weight is below {@link #minWeight} uses the colouring bound if that
 * gives fewer branches than the pivot.
 *
 * <p>Eppstein, Löffler and Strash, "Listing All Maximal Cliques in Sparse Graphs in Near-optimal Time", 2010.
 */
public final class MaximalCliqueEnumerator {
    /**
     * The maximum {@code local.laterCount} for which full enumeration is faster than initialising {@link #colouring}.
     */
    private static final int MAX_SIZE_WITHOUT_BOUND = 8;

    private final DegeneracyOrdering ordering;
    private final NeighbourhoodMatrix local;
    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();
    private long minWeight;
    private int first;

    /** Concatenated by depth: the candidate sets, and the unexplored branches. */
    private long[] candidates = new long[0];

    private long[] branches = new long[0];

    /**
     * Concatenated by depth: the excluded (already explored) vertex sets of Bron-Kerbosch. Each list ends where the
     * next begins.
     */
    private int[] excluded = new int[0];

    private int[] excludedEnds = new int[0];
    private int[] path = new int[0];
    private long[] weightAt = new long[0];
    private int depth = -1;
    private long weight;
    private @Nullable BitSetSubtree colouring;

    public MaximalCliqueEnumerator(Graph graph, long minWeight) {
        HeapLimit.requireHeapBytes(4 * Integer.BYTES * graph.edgeCount(), "listing the cliques");
        long maxWeight =
                Math.max(1, Arrays.stream(graph.weights().toArray()).max().orElse(0));
        this.ordering = new DegeneracyOrdering(graph, (Math.max(1, minWeight) - 1) / maxWeight);
        this.local = new NeighbourhoodMatrix(ordering);
        this.minWeight = minWeight;
        this.first = ordering.size();
    }

    /** Subsequent calls of {@link #findNextClique} skip cliques that weigh less than {@code newMinWeight}. */
    public void setMinWeight(long newMinWeight) {
        minWeight = newMinWeight;
    }

    /** Advances to the next clique. Returns false if there is none. */
    public boolean findNextClique() {
        while (depth >= 0 || first > 0) {
            // A node reads at most every row of the local graph.
            workCounter.addWork(1 + (long) local.size * local.words);
            if ((depth < 0 ? enterNextVertex() : exploreNextBranch()) && weight >= minWeight) {
                return true;
            }
        }
        return false;
    }

    public long getWeight() {
        return weight;
    }

    public int[] getVertices() {
        int[] vertices = new int[depth + 2];
        for (int level = 0; level <= depth; level++) {
            vertices[level] = ordering.vertexAt[local.ranks[path[level]]];
        }
        vertices[depth + 1] = ordering.vertexAt[first];
        return vertices;
    }

    /** Decrements {@link #first} and starts its search. Returns whether that vertex is a maximal clique by itself. */
    private boolean enterNextVertex() {
        weight = ordering.weights[--first];
        if (ordering.computeCliqueBound(first) < minWeight || !local.loadNeighbourhood(first)) {
            return false;
        }
        int count = local.laterCount;
        if (path.length <= count) {
            path = new int[count + 1];
            excludedEnds = new int[count + 1];
            weightAt = new long[count + 1];
            candidates = new long[(count + 1) * local.words];
            branches = candidates.clone();
        }
        colouring = null;
        if (count > 0) {
            System.arraycopy(Bits.full(count), 0, candidates, 0, local.words);
            ensureCapacity(local.size);
            for (int vertex = count; vertex < local.size; vertex++) {
                excluded[vertex - count] = vertex;
            }
            expandNode(0, local.size - count, count);
        }
        return count == 0;
    }

    /** Explores the deepest node's next branch, or backtracks. Returns whether it reached a maximal clique. */
    private boolean exploreNextBranch() {
        int words = local.words;
        int offset = depth * words;
        int word = words - 1;
        while (word >= 0 && branches[offset + word] == 0) {
            word--;
        }
        if (word < 0) {
            depth--;
            return false;
        }
        // The highest set bit of branches is the next branching vertex.
        int vertex = (word << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(branches[offset + word]);
        branches[offset + word] ^= 1L << vertex;
        candidates[offset + word] ^= 1L << vertex;
        path[depth] = vertex;
        weight = weightAt[depth] + local.getWeight(vertex);
        int count = 0;
        for (int i = 0; i < words; i++) {
            candidates[offset + words + i] = candidates[offset + i] & local.rows[vertex * words + i];
            count += Long.bitCount(candidates[offset + words + i]);
        }
        int end = filterExcludedSet(vertex);
        if (count > 0) {
            expandNode(excludedEnds[depth], end, count);
            return false;
        }
        return end == excludedEnds[depth];
    }

    /** Adds {@code vertex} to this depth's excluded set, writes the next depth's set, and returns its end index. */
    private int filterExcludedSet(int vertex) {
        int from = depth == 0 ? 0 : excludedEnds[depth - 1];
        int to = excludedEnds[depth]++;
        ensureCapacity(2 * to - from + 2);
        excluded[to] = vertex;
        long[] rows = local.rows;
        int words = local.words;
        int end = to + 1;
        for (int i = from; i < to; i++) {
            int other = excluded[i];
            excluded[end] = other;
            // Advances end, which keeps other, only if other is adjacent to vertex.
            end += (int) (rows[other * words + (vertex >>> 6)] >>> vertex) & 1;
        }
        return end;
    }

    private void expandNode(int excludedFrom, int excludedTo, int count) {
        int words = local.words;
        int offset = (depth + 1) * words;
        long @Nullable [] uncovered = weight < minWeight && local.laterCount > MAX_SIZE_WITHOUT_BOUND
                ? findUncoveredCandidates(offset)
                : null;
        int pivot = uncovered != null && Bits.count(uncovered) == 0
                ? -1
                : selectPivot(offset, excludedFrom, excludedTo, count);
        if (pivot < 0) {
            return;
        }
        int byPivot = 0;
        for (int i = 0; i < words; i++) {
            branches[offset + i] = candidates[offset + i] & ~local.rows[pivot * words + i];
            byPivot += Long.bitCount(branches[offset + i]);
        }
        if (uncovered != null && Bits.count(uncovered) < byPivot) {
            System.arraycopy(uncovered, 0, branches, offset, words);
        }
        weightAt[++depth] = weight;
        excludedEnds[depth] = excludedTo;
    }

    /**
     * Returns the vertex with the maximum number of candidate neighbours, or -1 if an {@link #excluded} vertex is
     * adjacent to all {@code count} candidates.
     */
    private int selectPivot(int offset, int excludedFrom, int excludedTo, int count) {
        int pivot = -1;
        int maxCommon = -1;
        for (int i = excludedFrom; i < excludedTo; i++) {
            int commonCount = countCandidateNeighbours(excluded[i], offset);
            if (commonCount > maxCommon) {
                maxCommon = commonCount;
                pivot = excluded[i];
            }
        }
        for (int i = 0; i < local.words && maxCommon < count - 1; i++) {
            for (long word = candidates[offset + i]; word != 0 && maxCommon < count - 1; word &= word - 1) {
                int vertex = (i << 6) + Long.numberOfTrailingZeros(word);
                int commonCount = countCandidateNeighbours(vertex, offset);
                if (commonCount > maxCommon) {
                    maxCommon = commonCount;
                    pivot = vertex;
                }
            }
        }
        return maxCommon == count ? -1 : pivot;
    }

    private int countCandidateNeighbours(int vertex, int offset) {
        int words = local.words;
        int commonCount = Long.bitCount(candidates[offset] & local.rows[vertex * words]);
        for (int i = 1; i < words; i++) {
            commonCount += Long.bitCount(candidates[offset + i] & local.rows[vertex * words + i]);
        }
        return commonCount;
    }

    /**
     * Returns a subset of the candidates at {@code offset} that intersects every extension that reaches
     * {@link #minWeight}.
     */
    private long[] findUncoveredCandidates(int offset) {
        if (colouring == null) {
            Graph later = GraphBuilder.fromPredicate(local.laterCount, local::isAdjacent)
                    .withWeights(Weights.of(local.laterCount, local::getWeight));
            colouring = new BitSetSubtree(BranchingPlan.createDefaultPlan(
                    Problem.clique(later), OrderedGraph.of(later), SelectionPolicy.DEFAULT));
        }
        long[] positive = Arrays.copyOfRange(candidates, offset, offset + local.words);
        for (int vertex = Bits.next(positive, 0); vertex >= 0; vertex = Bits.next(positive, vertex + 1)) {
            if (local.getWeight(vertex) <= 0) {
                Bits.remove(positive, vertex);
            }
        }
        long gap = minWeight - 1 - weight;
        return colouring.computeBranches(positive, gap < 0 ? Long.MAX_VALUE : gap);
    }

    private void ensureCapacity(int length) {
        if (excluded.length < length) {
            excluded = Arrays.copyOf(excluded, 2 * length);
        }
    }
}
