package org.cliquebench.solver.engine.bound;

import org.cliquebench.graph.SubmatrixExtractor;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.OrderedGraph;
import org.cliquebench.solver.engine.structure.SearchPreconditions;

/**
 * {@link ColouringBound} and {@link MaxSatBound}, specialised for at most 128 vertices. A set is then two words, low
 * and high, that stay in registers, and no loop runs over words, which makes a node faster.
 *
 * <p>Masks replace unpredictable branches: {@code x >> 63} is all ones if x is negative and else 0, {@code x & -x} is
 * the lowest bit of x, and {@code x & (x - 1)} is x without it. Java shifts by the vertex id modulo 64, which is its
 * bit index in either word.
 */
public final class TwoWordBound {
    public static final int SIZE = 2 * Long.SIZE;

    /** For each vertex, the two words of its closed neighbourhood. */
    public final long[] rowsLow = new long[SIZE];

    public final long[] rowsHigh = new long[SIZE];
    public final long[] weights = new long[SIZE];

    /** The low and high words of the candidates that require a branch, as set by {@link #findBranches}. */
    public long branchesLow;

    public long branchesHigh;
    public long work;

    private final boolean equalWeights;
    private final boolean maxSat;
    private final SubmatrixExtractor submatrix;
    private final long[][] copied = new long[SIZE][2];
    private final long[] residual = new long[SIZE];
    private final int[] list = new int[SIZE];
    private final long[] classesLow = new long[SIZE + 1];
    private final long[] classesHigh = new long[SIZE + 1];
    private final long[] classWeights = new long[SIZE + 1];
    private final long[] weightsBefore = new long[SIZE + 1];
    private final int[] unitClasses = new int[SIZE + 1];
    private final long[] ruledOutLow = new long[SIZE + 1];
    private final long[] ruledOutHigh = new long[SIZE + 1];
    private int classCount;

    /**
     * A bit mask of the classes with positive weight. Classes after the first 64 are omitted, which keeps the bound
     * valid.
     */
    private long live;

    /** Creates a bound for {@link #loadSubgraph} calls on {@code rootGraph} or any of its subgraphs. */
    public TwoWordBound(OrderedGraph rootGraph, boolean maxSat) {
        this.maxSat = maxSat;
        this.equalWeights = rootGraph.equalWeights;
        this.submatrix = new SubmatrixExtractor(rootGraph.size());
    }

    /** Loads the subgraph in which {@code vertices[i]} becomes vertex i, and resets {@code work} to 0. */
    public void loadSubgraph(OrderedGraph graph, int[] vertices) {
        SearchPreconditions.requireCondition(vertices.length <= SIZE, "at most " + SIZE + " vertices");
        work = 0;
        submatrix.copySubmatrix(graph.rows, vertices, copied);
        for (int i = 0; i < vertices.length; i++) {
            rowsLow[i] = copied[i][0];
            rowsHigh[i] = copied[i][1];
            weights[i] = graph.weights[vertices[i]];
        }
    }

    /**
     * Returns the index of the lowest set bit. The trailing zeros of {@code high} are added only if {@code low} is 0.
     */
    private static int findFirstVertex(long low, long high) {
        int inLow = Long.numberOfTrailingZeros(low);
        return (inLow + (Long.numberOfTrailingZeros(high) & -(inLow >> 6))) & (SIZE - 1);
    }

    /**
     * Returns whether any candidate in {@code low} and {@code high} requires a branch to find a clique heavier than
     * {@code gap}.
     */
    public boolean findBranches(long low, long high, long gap) {
        if (equalWeights) {
            colourUnweightedCandidates(low, high, gap);
        } else {
            colourWeightedCandidates(low, high, gap);
        }
        work += OperationCost.TWO_WORD_NODE.estimate(Long.bitCount(low) + Long.bitCount(high));
        if (maxSat && classCount > 1 && (branchesLow | branchesHigh) != 0) {
            absorbBranches();
        }
        return (branchesLow | branchesHigh) != 0;
    }

    private void colourUnweightedCandidates(long candidatesLow, long candidatesHigh, long gap) {
        long uncoveredLow = candidatesLow;
        long uncoveredHigh = candidatesHigh;
        long unit = weights[0];
        int count = 0;
        for (long remainingGap = gap;
                remainingGap >= unit && (uncoveredLow | uncoveredHigh) != 0;
                remainingGap -= unit) {
            long takenLow = 0;
            long takenHigh = 0;
            long high = uncoveredHigh;
            for (long low = uncoveredLow; low != 0; ) {
                int vertex = Long.numberOfTrailingZeros(low);
                takenLow |= low & -low;
                low &= ~rowsLow[vertex];
                high &= ~rowsHigh[vertex];
            }
            while (high != 0) {
                takenHigh |= high & -high;
                high &= ~rowsHigh[Long.SIZE + Long.numberOfTrailingZeros(high)];
            }
            uncoveredLow ^= takenLow;
            uncoveredHigh ^= takenHigh;
            classesLow[count] = takenLow;
            classesHigh[count++] = takenHigh;
        }
        classCount = count;
        branchesLow = uncoveredLow;
        branchesHigh = uncoveredHigh;
    }

    /** Each class except the last reduces some {@link #residual} weight to 0, so there are at most 129 classes. */
    private void colourWeightedCandidates(long candidatesLow, long candidatesHigh, long gap) {
        long uncoveredLow = candidatesLow;
        long uncoveredHigh = candidatesHigh;
        System.arraycopy(weights, 0, residual, 0, uncoveredHigh == 0 ? Long.SIZE : SIZE);
        int count = 0;
        for (long remainingGap = gap; remainingGap > 0 && (uncoveredLow | uncoveredHigh) != 0; ) {
            int size = 0;
            long weight = remainingGap;
            for (long low = uncoveredLow, high = uncoveredHigh; (low | high) != 0; ) {
                int vertex = findFirstVertex(low, high);
                list[size++] = vertex;
                // Branch-free form of weight = Math.min(weight, residual[vertex]).
                long difference = residual[vertex] - weight;
                weight += difference & difference >> 63;
                low &= ~rowsLow[vertex];
                high &= ~rowsHigh[vertex];
            }
            long takenLow = 0;
            long takenHigh = 0;
            long coveredLow = 0;
            long coveredHigh = 0;
            for (int i = 0; i < size; i++) {
                int vertex = list[i];
                // inHigh is all ones if vertex >= 64. done equals bit if residual[vertex] has reached 0, and is 0
                // otherwise.
                long inHigh = -(vertex >> 6);
                long bit = 1L << vertex;
                long done = bit & ((residual[vertex] -= weight) - 1) >> 63;
                takenLow |= bit & ~inHigh;
                takenHigh |= bit & inHigh;
                coveredLow |= done & ~inHigh;
                coveredHigh |= done & inHigh;
            }
            uncoveredLow ^= coveredLow;
            uncoveredHigh ^= coveredHigh;
            classesLow[count] = takenLow;
            classesHigh[count] = takenHigh;
            classWeights[count++] = weight;
            remainingGap -= weight;
            work += OperationCost.SET_SCAN.estimate(2L * size);
        }
        classCount = count;
        branchesLow = uncoveredLow;
        branchesHigh = uncoveredHigh;
    }

    private void absorbBranches() {
        live = classCount >= Long.SIZE ? -1L : (1L << classCount) - 1;
        int failures = 0;
        for (long low = branchesLow, high = branchesHigh;
                (low | high) != 0 && (live & (live - 1)) != 0 && failures < MaxSatBound.getMaxFailures(classCount); ) {
            int vertex = findFirstVertex(low, high);
            long bitLow = low & -low;
            long bitHigh = low == 0 ? high & -high : 0;
            low ^= bitLow;
            high ^= bitHigh;
            if (absorbVertex(vertex, branchesLow & ~low & ~bitLow, branchesHigh & ~high & ~bitHigh)) {
                branchesLow ^= bitLow;
                branchesHigh ^= bitHigh;
            } else {
                failures++;
            }
        }
    }

    /**
     * Charges the entire residual weight of {@code vertex} to conflicts, or returns false and charges nothing.
     * {@code outLow} and {@code outHigh} exclude the vertices that are known to require a branch.
     */
    private boolean absorbVertex(int vertex, long outLow, long outHigh) {
        long involved = findConflict(rowsLow[vertex] & ~outLow, rowsHigh[vertex] & ~outHigh);
        if (involved == 0 || equalWeights) {
            live &= ~involved;
            return involved != 0;
        }
        long liveBefore = live;
        System.arraycopy(classWeights, 0, weightsBefore, 0, classCount);
        for (long unchargedWeight = residual[vertex] - chargeConflict(involved, residual[vertex]);
                unchargedWeight > 0;
                unchargedWeight -= chargeConflict(involved, unchargedWeight)) {
            involved = findConflict(rowsLow[vertex] & ~outLow, rowsHigh[vertex] & ~outHigh);
            if (involved == 0) {
                System.arraycopy(weightsBefore, 0, classWeights, 0, classCount);
                live = liveBefore;
                return false;
            }
        }
        return true;
    }

    private long chargeConflict(long involved, long unchargedWeight) {
        long amount = unchargedWeight;
        for (long remaining = involved; remaining != 0; remaining &= remaining - 1) {
            amount = Math.min(amount, classWeights[Long.numberOfTrailingZeros(remaining)]);
        }
        for (long remaining = involved; remaining != 0; remaining &= remaining - 1) {
            int colour = Long.numberOfTrailingZeros(remaining);
            classWeights[colour] -= amount;
            // Clears the bit of colour in live if classWeights[colour] is 0.
            live &= ~(remaining & -remaining & (classWeights[colour] - 1) >> 63);
        }
        return amount;
    }

    /**
     * Returns a bit mask of the classes of a conflict among the vertices in {@code possibleLow} and
     * {@code possibleHigh}, or 0 if there is no conflict.
     */
    private long findConflict(long possibleLow, long possibleHigh) {
        long low = possibleLow;
        long high = possibleHigh;
        long undecided = live;
        int forced = 0;
        while (true) {
            // One branch-free pass finds the empty classes and the classes with at most one member.
            long empty = 0;
            long unit = 0;
            for (long remaining = undecided; remaining != 0; remaining &= remaining - 1) {
                int colour = Long.numberOfTrailingZeros(remaining);
                long members =
                        (long) Long.bitCount(classesLow[colour] & low) + Long.bitCount(classesHigh[colour] & high);
                empty |= remaining & -remaining & (members - 1) >> 63;
                unit |= remaining & -remaining & (members - 2) >> 63;
            }
            work += OperationCost.SET_SCAN.estimate(0, Long.bitCount(undecided));
            if (empty != 0) {
                return analyseConflict(Long.numberOfTrailingZeros(empty), forced);
            }
            if (unit == 0) {
                return 0;
            }
            undecided ^= unit;
            for (; unit != 0; unit &= unit - 1) {
                int colour = Long.numberOfTrailingZeros(unit);
                if (((classesLow[colour] & low) | (classesHigh[colour] & high)) == 0) {
                    return analyseConflict(colour, forced);
                }
                int vertex = findFirstVertex(classesLow[colour] & low, classesHigh[colour] & high);
                unitClasses[forced] = colour;
                ruledOutLow[forced] = low & ~rowsLow[vertex];
                ruledOutHigh[forced++] = high & ~rowsHigh[vertex];
                low &= rowsLow[vertex];
                high &= rowsHigh[vertex];
            }
        }
    }

    private long analyseConflict(int emptied, int forced) {
        long involved = 1L << emptied;
        long neededLow = classesLow[emptied];
        long neededHigh = classesHigh[emptied];
        for (int step = forced - 1; step >= 0; step--) {
            long ruledOut = (neededLow & ruledOutLow[step]) | (neededHigh & ruledOutHigh[step]);
            // All ones if this step excluded a vertex of an involved class: x | -x is negative unless x is 0.
            long involvedMask = (ruledOut | -ruledOut) >> 63;
            int colour = unitClasses[step];
            involved |= 1L << colour & involvedMask;
            neededLow |= classesLow[colour] & involvedMask;
            neededHigh |= classesHigh[colour] & involvedMask;
        }
        return involved;
    }
}
