package org.cliquebench.solver.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.IntList;
import org.cliquebench.solver.engine.structure.StampedVertexSet;

/**
 * The extended weighted struction. Only a heavier independent set of its neighbours can replace a vertex in an optimum.
 * So its weight is added to the offset, and its closed neighbourhood is replaced by a clique with one vertex per such
 * set. As a reduction rule, it applies only if the graph shrinks. It copies the neighbours' lists once per set.
 *
 * <p>Gellner, Lamm, Schulz, Strash and Zaválnij, "Boosting Data Reduction for the Maximum Weight Independent Set
 * Problem Using Increasing Transformations", 2020.
 */
final class Struction implements ReductionRule {
    /** Below 31, so that an int has a bit for each neighbour and one for the centre vertex. */
    private static final int MAX_NEIGHBOURS = 24;

    private static final int MAX_SETS = 256;

    /** The size of a vertex, in edges. A size that ignored edges would let the degrees grow without limit. */
    private static final int VERTEX_SIZE_IN_EDGES = 40;

    /** Limits the sum of the neighbours' degrees, since their lists are copied for each set. */
    private static final int MAX_OUTER_NEIGHBOURS = 2048;

    private final StampedVertexSet inner = new StampedVertexSet();
    private final StampedVertexSet seen = new StampedVertexSet();
    private final int[] neighbours = new int[MAX_NEIGHBOURS];
    private final int[] conflicts = new int[MAX_NEIGHBOURS];
    private final long[] weights = new long[MAX_NEIGHBOURS];
    private int[] indexByVertex = new int[0];

    /** The independent sets, as bit masks of indices in {@link #neighbours}, and their weights minus the centre's. */
    private final int[] sets = new int[MAX_SETS + 1];

    private final long[] gains = new long[MAX_SETS + 1];
    private final List<IntList> lists = new ArrayList<>();
    private int setCount;
    private int remainingVisits;

    @Override
    public boolean applyRule(EditableGraph graph, int vertex) {
        if (computeGrowth(graph, vertex, 0) > 0) {
            return false;
        }
        long added = listOuterNeighbours(graph) + (long) setCount * (setCount - 1) / 2;
        long removed = 0;
        int degree = graph.getDegree(vertex);
        for (int i = 0; i < degree; i++) {
            removed += 2L * graph.getDegree(neighbours[i]) - Integer.bitCount(conflicts[i]);
        }
        if (computeGraphSize(setCount, added) >= computeGraphSize(degree + 1, removed / 2)) {
            return false;
        }
        replaceNeighbourhood(graph, vertex);
        return true;
    }

    /** Weighted degree-2 folding: the struction that replaces three vertices by one. It keeps equal weights equal. */
    boolean foldVertex(EditableGraph graph, int vertex) {
        boolean folds = graph.getDegree(vertex) == 2 && computeGrowth(graph, vertex, -2) == -2;
        if (folds) {
            applyStruction(graph, vertex);
        }
        return folds;
    }

    static long computeGraphSize(int vertices, long edges) {
        return (long) VERTEX_SIZE_IN_EDGES * vertices + edges;
    }

    /**
     * Returns the net change in the vertex count from a struction at {@code vertex}, or {@code Integer.MAX_VALUE} if it
     * exceeds {@code maxGrowth} or a size, work or overflow limit.
     */
    int computeGrowth(EditableGraph graph, int vertex, int maxGrowth) {
        int degree = graph.getDegree(vertex);
        int maxSets = Math.min(MAX_SETS, degree + 1 + maxGrowth);
        // Each set's weight may approach the total weight, and their sum must fit into a long.
        boolean mayOverflow = graph.getTotalWeight() > Long.MAX_VALUE / 2 / Math.max(1, maxSets);
        if (degree > MAX_NEIGHBOURS || mayOverflow || !loadNeighbourhood(graph, vertex)) {
            return Integer.MAX_VALUE;
        }
        setCount = 0;
        remainingVisits = 8 * (maxSets + degree);
        graph.addWork(remainingVisits);
        return enumerateSets(0, (1 << degree) - 1, -graph.getWeight(vertex), maxSets)
                ? setCount - degree - 1
                : Integer.MAX_VALUE;
    }

    /** Requires that the preceding call of {@link #computeGrowth} accepted {@code vertex}. */
    void applyStruction(EditableGraph graph, int vertex) {
        listOuterNeighbours(graph);
        replaceNeighbourhood(graph, vertex);
    }

    private boolean loadNeighbourhood(EditableGraph graph, int vertex) {
        int degree = graph.getDegree(vertex);
        System.arraycopy(graph.getNeighbours(vertex), 0, neighbours, 0, degree);
        inner.clear(graph.getIdCount());
        if (indexByVertex.length < graph.getIdCount()) {
            indexByVertex = new int[graph.getIdCount() * 3 / 2];
        }
        inner.add(vertex);
        indexByVertex[vertex] = MAX_NEIGHBOURS;
        int outer = 0;
        for (int i = 0; i < degree; i++) {
            inner.add(neighbours[i]);
            indexByVertex[neighbours[i]] = i;
            weights[i] = graph.getWeight(neighbours[i]);
            outer += graph.getDegree(neighbours[i]);
        }
        for (int i = 0; i < degree; i++) {
            if (outer > MAX_OUTER_NEIGHBOURS || !graph.reserveListRead(neighbours[i])) {
                return false;
            }
            int[] list = graph.getNeighbours(neighbours[i]);
            int bits = 0;
            for (int next = 0; next < graph.getDegree(neighbours[i]); next++) {
                bits |= inner.contains(list[next]) ? 1 << indexByVertex[list[next]] : 0;
            }
            conflicts[i] = bits & ~(1 << MAX_NEIGHBOURS);
        }
        return true;
    }

    /**
     * Appends the independent extensions of {@code chosen} with positive gain to {@link #sets}. Returns false if
     * {@link #setCount} exceeds {@code maxSets} or {@link #remainingVisits} is exhausted.
     */
    private boolean enumerateSets(int chosen, int candidates, long gain, int maxSets) {
        for (int remaining = candidates; remaining != 0; ) {
            int index = Integer.numberOfTrailingZeros(remaining);
            // Clears the lowest set bit of remaining.
            remaining &= remaining - 1;
            long newGain = gain + weights[index];
            if (newGain > 0) {
                sets[setCount] = chosen | 1 << index;
                gains[setCount++] = newGain;
            }
            if (setCount > maxSets
                    || remainingVisits-- == 0
                    || !enumerateSets(chosen | 1 << index, remaining & ~conflicts[index], newGain, maxSets)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Writes each set's neighbours outside the centre's neighbourhood to {@link #lists}, and returns their total count.
     */
    private long listOuterNeighbours(EditableGraph graph) {
        long count = 0;
        for (int set = 0; set < setCount; set++) {
            if (set == lists.size()) {
                lists.add(new IntList());
            }
            IntList outer = lists.get(set);
            outer.truncate(0);
            seen.clear(graph.getIdCount());
            for (int remaining = sets[set]; remaining != 0; remaining &= remaining - 1) {
                addOuterNeighbours(graph, neighbours[Integer.numberOfTrailingZeros(remaining)], outer);
            }
            count += outer.size();
        }
        return count;
    }

    private void addOuterNeighbours(EditableGraph graph, int member, IntList outer) {
        int[] list = graph.getNeighbours(member);
        for (int i = 0; i < graph.getDegree(member); i++) {
            if (!inner.contains(list[i]) && seen.add(list[i])) {
                outer.add(list[i]);
            }
        }
    }

    private void replaceNeighbourhood(EditableGraph graph, int vertex) {
        graph.offset += graph.getWeight(vertex);
        graph.reconstruction.pushConditionalInclusion(vertex, neighbours, graph.getDegree(vertex));
        graph.removeClosedNeighbourhood(vertex);
        int first = graph.getIdCount();
        for (int set = 0; set < setCount; set++) {
            for (int earlier = 0; earlier < set; earlier++) {
                lists.get(set).add(first + earlier);
            }
            graph.reconstruction.pushImplication(graph.addVertex(gains[set], lists.get(set)), listMembers(set));
        }
    }

    private int[] listMembers(int set) {
        int[] members = new int[Integer.bitCount(sets[set])];
        for (int remaining = sets[set], count = 0; remaining != 0; remaining &= remaining - 1) {
            members[count++] = neighbours[Integer.numberOfTrailingZeros(remaining)];
        }
        return members;
    }
}
