package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.NonNeighbourCounts;
import org.cliquebench.solver.engine.structure.SearchPreconditions;

/**
 * Tabu search for a k-plex with one vertex more than the incumbent, for equal weights. It keeps a possibly infeasible
 * set of that size, in which a member with k or more non-neighbours is violating. A move adds the non-member of minimum
 * penalty, samples a violating member, and removes it or one of its non-neighbours. Infeasible sets connect solutions
 * that swaps cannot. A move costs a constant number of row scans, plus one per candidate.
 *
 * <p>Comparisons are branch-free: {@code (a - b) >>> 31} is 1 if a is less than b.
 */
public final class FixedSizeSearch extends ResumableSearch {
    /**
     * The penalties per non-neighbour beyond a member's k - 1, and per non-edge, which preserves slack for later moves.
     */
    private static final int EXCESS_PENALTY = 8;

    private static final int NON_EDGE_PENALTY = 3;
    /** The tabu tenure is random, up to {@code TENURE} plus the set size divided by {@code MEMBERS_PER_TENURE}. */
    private static final int TENURE = 4;

    private static final int MEMBERS_PER_TENURE = 60;
    /** The number of moves between removals of a random member, since the other moves can cycle. */
    private static final int PERTURBATION_INTERVAL = 256;

    private static final long TABU = 1L << 62;
    private static final int MAX_COST = (1 << 14) - 1;

    private final Problem problem;
    private final int k;
    private final long unit;
    private final Rng random;
    private final long[][] rows;
    private final long[] allVertices;
    /** The unused bits of the last word. */
    private final long[] paddingBits;

    private final NonNeighbourCounts counts;
    private final long[] set;
    /** The members with at least k - 1 non-neighbours in {@code set}. */
    private final long[] saturated;
    /** For each member, the number of other members that are not adjacent to it. */
    private final int[] nonNeighbours;

    private final int[] violating;
    private final long[] lastMoved;
    private final long[] tabuExpiry;
    private final long[] buffer;
    private final BitIndexBuffer list;
    private final int[] listed;
    private int violatingCount;
    private int size;
    private long move;

    public FixedSizeSearch(Problem problem, SearchContext context) {
        super(context);
        int count = problem.graph().vertexCount();
        SearchPreconditions.requireCondition(problem.graph().weights().allEqual(), "equal weights");
        SearchPreconditions.requireCondition(count <= CliqueState.VERTEX_MASK + 1, "16-bit vertex ids");
        this.problem = problem;
        k = problem.k();
        unit = problem.graph().weights().get(0);
        random = context.random();
        rows = problem.graph().matrix().copyRows();
        allVertices = Bits.full(count);
        counts = new NonNeighbourCounts(count);
        set = Bits.empty(count);
        saturated = Bits.empty(count);
        buffer = Bits.empty(count);
        nonNeighbours = new int[count];
        violating = new int[count];
        list = new BitIndexBuffer(count);
        listed = list.vertices;
        paddingBits = Arrays.stream(allVertices).map(word -> ~word).toArray();
        tabuExpiry = new long[count];
        lastMoved = new long[count];
        Arrays.setAll(lastMoved, vertex -> -1 - random.nextInt(1 << 30));
    }

    @Override
    protected boolean runStep() {
        if (size == nonNeighbours.length || !context.nextStep()) {
            return false;
        }
        move++;
        boolean grows = size * unit <= context.bestWeight();
        int added = selectVertexToAdd();
        addMember(added);
        int removed = -1;
        if (!grows && violatingCount > 0) {
            removed = move % PERTURBATION_INTERVAL == 0
                    ? Bits.pick(set, random)
                    : selectVertexToRemove(violating[random.nextInt(violatingCount)]);
            removeMember(removed);
        }
        counts.applySwap(rows[added], removed < 0 ? allVertices : rows[removed], size);
        if (violatingCount == 0 && size * unit > context.bestWeight()) {
            GreedyConstruction.offerSolutionFromOrder(Bits.members(set), problem, context);
        }
        recordSolution(set, (size - violatingCount) * unit);
        addWork(OperationCost.FIXED_SIZE_MOVE.estimate(set.length, (long) k * violatingCount));
        return true;
    }

    /**
     * Returns the non-tabu vertex of minimum penalty with at most {@code k} non-neighbours in {@code set}. Raises that
     * limit while all such vertices are tabu.
     */
    private int selectVertexToAdd() {
        long minKey = Long.MAX_VALUE;
        for (int maxCount = k; minKey >= TABU && maxCount <= NonNeighbourCounts.MAX_COUNT; maxCount++) {
            counts.collectVerticesWithinLimit(maxCount, buffer);
            int count = list.listDifference(buffer, set, paddingBits);
            addWork(count * OperationCost.FIXED_SIZE_CANDIDATE.estimate(k == 1 ? 0 : set.length));
            for (int i = 0; i < count; i++) {
                int vertex = listed[i];
                int missingCount = counts.getCount(vertex);
                minKey = Math.min(
                        minKey,
                        encodeKey(
                                vertex,
                                computePenalty(missingCount)
                                        + EXCESS_PENALTY
                                                * (k == 1 ? missingCount : countSaturatedNonNeighbours(vertex))));
            }
        }
        return minKey >= TABU ? pickRandomNonMember() : (int) minKey & CliqueState.VERTEX_MASK;
    }

    private int pickRandomNonMember() {
        Bits.copy(allVertices, buffer);
        Bits.removeAll(buffer, set);
        return Bits.pick(buffer, random);
    }

    /** Returns {@code member} or one of its non-neighbours, whichever lowers the penalty the most. */
    private int selectVertexToRemove(int member) {
        long minKey = Long.MAX_VALUE;
        for (int i = listNonNeighbours(member) - 1; i >= 0; i--) {
            int vertex = listed[i];
            // A row excludes its own vertex, so a violating vertex would count as its own non-neighbour. The shift
            // subtracts 1 for it.
            int repairedCount = violatingCount - ((k - 1 - nonNeighbours[vertex]) >>> 31);
            for (int j = 0; j < violatingCount; j++) {
                repairedCount -= (int) (rows[violating[j]][vertex >>> 6] >>> vertex) & 1;
            }
            minKey = Math.min(
                    minKey,
                    encodeKey(
                            vertex,
                            Math.max(
                                    0,
                                    MAX_COST
                                            - computePenalty(nonNeighbours[vertex])
                                            - EXCESS_PENALTY * repairedCount)));
        }
        return (int) minKey & CliqueState.VERTEX_MASK;
    }

    /**
     * Returns a sort key. From the highest bit: the tabu flag, 14 bits of {@code cost}, 32 bits of recency, and
     * {@code vertex}.
     */
    private long encodeKey(int vertex, int cost) {
        long recency = (lastMoved[vertex] - move) & 0xffff_ffffL;
        return (((move - tabuExpiry[vertex]) >> 63) & TABU) | (long) cost << 48 | recency << 16 | vertex;
    }

    private int computePenalty(int missingCount) {
        return NON_EDGE_PENALTY * missingCount + EXCESS_PENALTY * Math.max(0, missingCount - (k - 1));
    }

    private void addMember(int vertex) {
        int count = listNonNeighbours(vertex);
        Bits.add(set, vertex);
        size++;
        for (int i = 0; i < count; i++) {
            int member = listed[i];
            setNonNeighbourCount(member, nonNeighbours[member] + 1);
            violating[violatingCount] = member;
            violatingCount += ((nonNeighbours[member] ^ k) - 1) >>> 31;
        }
        setNonNeighbourCount(vertex, count);
        violating[violatingCount] = vertex;
        violatingCount += count >= k ? 1 : 0;
        lastMoved[vertex] = move;
        tabuExpiry[vertex] = move + 1 + random.nextInt(TENURE + size / MEMBERS_PER_TENURE);
    }

    private void removeMember(int vertex) {
        Bits.remove(set, vertex);
        Bits.remove(saturated, vertex);
        size--;
        nonNeighbours[vertex] = 0;
        for (int i = listNonNeighbours(vertex) - 1; i >= 0; i--) {
            setNonNeighbourCount(listed[i], nonNeighbours[listed[i]] - 1);
        }
        int kept = 0;
        for (int i = 0; i < violatingCount; i++) {
            violating[kept] = violating[i];
            kept += (k - 1 - nonNeighbours[violating[i]]) >>> 31;
        }
        violatingCount = kept;
        lastMoved[vertex] = move;
        tabuExpiry[vertex] = move + 2 + random.nextInt(TENURE + 1 + size / MEMBERS_PER_TENURE);
    }

    private void setNonNeighbourCount(int member, int count) {
        nonNeighbours[member] = count;
        long bit = 1L << member;
        saturated[member >>> 6] = (saturated[member >>> 6] & ~bit) | (bit & (k - 2 - count) >> 31);
    }

    private int countSaturatedNonNeighbours(int vertex) {
        long[] row = rows[vertex];
        int count = 0;
        for (int i = 0; i < row.length; i++) {
            count += Long.bitCount(saturated[i] & ~row[i]);
        }
        return count;
    }

    /**
     * Writes to {@code listed} the members that are not adjacent to {@code vertex}, including itself if it is a member.
     * Returns their count.
     */
    private int listNonNeighbours(int vertex) {
        return list.listDifference(set, rows[vertex], paddingBits);
    }
}
