package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.NonNeighbourCounts;
import org.cliquebench.solver.engine.structure.SearchPreconditions;
import org.cliquebench.solver.support.GreedyCliques;

/**
 * The current clique of a local search. After every move it lists the candidates: the non-members that are adjacent to
 * all members, for an add move, or to all except one, their blocker, for a swap move. A move costs a constant number of
 * row scans and one pass over the candidates.
 */
public final class CliqueState {
    /** The searches store a vertex in the low 16 bits of a key. */
    static final int VERTEX_MASK = 0xffff;

    final int[] candidates;
    final long[] weights;
    final int[] members;
    final long[] set;
    int candidateCount;
    int size;
    long weight;

    /** A cached member of minimum weight, or -1 if it must be recomputed. */
    private int lightest = -1;

    final Graph graph;
    private final long[][] rows;
    private final long[] allOnes;
    private final long[] eligible;
    private final int[] position;
    private final NonNeighbourCounts counts;

    /** For each vertex, its cached blocker, which is valid while that vertex remains a member. */
    private final int[] blocker;

    private final BitIndexBuffer list;

    public CliqueState(Graph graph) {
        this(graph, graph.matrix().copyRows(), graph.weights().toArray());
    }

    private CliqueState(Graph graph, long[][] rows, long[] weights) {
        int count = graph.vertexCount();
        SearchPreconditions.requireCondition(count <= VERTEX_MASK + 1, "16-bit vertex ids");
        SearchPreconditions.requireNonNegativeWeights(weights);
        this.graph = graph;
        this.rows = rows;
        this.weights = weights;
        set = Bits.empty(count);
        eligible = Bits.full(count);
        allOnes = Bits.full(set.length * Long.SIZE);
        list = new BitIndexBuffer(count);
        candidates = list.vertices;
        members = new int[count];
        position = new int[count];
        counts = new NonNeighbourCounts(count);
        blocker = IntStream.range(0, count).toArray();
    }

    /** Returns an empty clique that shares this instance's adjacency rows. */
    public CliqueState createEmptyCopy() {
        return new CliqueState(graph, rows, weights);
    }

    /** Returns the modelled time of the next move, in nanoseconds. */
    long estimateMoveCost() {
        return OperationCost.CLIQUE_MOVE.estimate(set.length + candidateCount);
    }

    boolean contains(int vertex) {
        return Bits.contains(set, vertex);
    }

    /** Returns 1 if {@code candidate} has a non-neighbour in the clique, and 0 if it can be added. */
    int countNonNeighbours(int candidate) {
        return (int) (counts.ones[candidate >>> 6] >>> candidate) & 1;
    }

    /**
     * Returns the weight to remove before adding {@code candidate}, or a negative value if its blocker is not cached.
     */
    long getCachedLoss(int candidate) {
        int last = blocker[candidate];
        // The first mask gives -1 if the cached blocker is no longer a member, and the second gives 0 for an add move.
        return (weights[last] | ((set[last >>> 6] >>> last & 1) - 1)) & (long) -countNonNeighbours(candidate);
    }

    /** Returns a member that is not adjacent to {@code vertex}, or -1. */
    int getBlocker(int vertex) {
        return contains(blocker[vertex]) ? blocker[vertex] : searchBlocker(vertex);
    }

    /** Returns and caches the member of lowest id that is not adjacent to {@code vertex}, or returns -1. */
    int searchBlocker(int vertex) {
        int first = size <= set.length ? findBlockerByMembers(vertex) : findBlockerByRow(vertex);
        blocker[vertex] = first < 0 ? vertex : first;
        return first;
    }

    /** Returns a member of minimum weight. Requires {@code size > 0}. */
    int findLightestMember() {
        if (lightest < 0) {
            long minWeight = Long.MAX_VALUE;
            for (int i = 0; i < size; i++) {
                if (weights[members[i]] <= minWeight) {
                    lightest = members[i];
                    minWeight = weights[lightest];
                }
            }
        }
        return lightest;
    }

    void add(int vertex) {
        insertMember(vertex);
        updateCandidates(rows[vertex], allOnes);
    }

    void remove(int vertex) {
        deleteMember(vertex);
        updateCandidates(allOnes, rows[vertex]);
    }

    void swapVertices(int added, int removed) {
        deleteMember(removed);
        insertMember(added);
        blocker[removed] = added;
        updateCandidates(rows[added], rows[removed]);
    }

    /** Makes {@code vertex} the only member, and makes every vertex eligible. */
    void restartFromVertex(int vertex) {
        Arrays.fill(set, 0);
        counts.clear();
        lightest = -1;
        size = 0;
        weight = 0;
        Arrays.fill(eligible, -1L);
        // A shift by -n is one by 64 - n % 64, which clears the bits beyond the last vertex.
        eligible[eligible.length - 1] = -1L >>> -weights.length;
        add(vertex);
    }

    /** Excludes {@code vertex} from the candidates, starting with the next move. */
    void forbidVertex(int vertex) {
        Bits.remove(eligible, vertex);
    }

    /** Adds the neighbours of {@code vertex} to {@code eligible}. The next move updates {@code candidates}. */
    void allowNeighboursOf(int vertex) {
        long[] row = rows[vertex];
        for (int i = 0; i < eligible.length; i++) {
            eligible[i] |= row[i];
        }
    }

    /** Offers a maximal extension of {@code set} to {@code context} if {@code weight} exceeds the incumbent's. */
    void offerClique(SearchContext context) {
        if (weight > context.bestWeight()) {
            GreedyCliques.offerMaximalClique(graph, set, context);
        }
    }

    /** On a large graph, the members' rows are in the cache, and the row of {@code vertex} is not. */
    private int findBlockerByMembers(int vertex) {
        int first = Integer.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            int adjacent = (int) (rows[members[i]][vertex >>> 6] >>> vertex) & 1;
            // -1 >>> 1 is Integer.MAX_VALUE, which excludes an adjacent member from the minimum.
            first = Math.min(first, members[i] | -adjacent >>> 1);
        }
        return first == Integer.MAX_VALUE ? -1 : first;
    }

    private int findBlockerByRow(int vertex) {
        long[] row = rows[vertex];
        for (int i = 0; i < set.length; i++) {
            long nonNeighbours = set[i] & ~row[i];
            if (nonNeighbours != 0) {
                return (i << 6) + Long.numberOfTrailingZeros(nonNeighbours);
            }
        }
        return -1;
    }

    private void insertMember(int vertex) {
        Bits.add(set, vertex);
        position[vertex] = size;
        members[size++] = vertex;
        weight += weights[vertex];
        if (lightest >= 0 && weights[vertex] < weights[lightest]) {
            lightest = vertex;
        }
    }

    private void deleteMember(int vertex) {
        Bits.remove(set, vertex);
        int last = members[--size];
        members[position[vertex]] = last;
        position[last] = position[vertex];
        weight -= weights[vertex];
        lightest = lightest == vertex ? -1 : lightest;
    }

    private void updateCandidates(long[] added, long[] removed) {
        counts.applySwap(added, removed, size);
        candidateCount = list.listDifference(eligible, counts.twoOrMore, set);
    }
}
