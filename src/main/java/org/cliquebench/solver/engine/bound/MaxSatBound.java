package org.cliquebench.solver.engine.bound;

import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.OrderedGraph;

/**
 * Tightens a colouring by MaxSAT reasoning, in which each colour class is a soft clause. If including a vertex leaves
 * some class empty after unit propagation, then no clique has both the vertex and a member of every class involved. The
 * vertex's weight is then charged to those classes, and it needs no branch. No weight is charged twice. See Li, Jiang
 * and Manyà, "On minimization of the number of branches in branch-and-bound algorithms for the maximum clique problem",
 * 2017; and for weights Fang, Li and Xu, "An Exact Algorithm Based on MaxSAT Reasoning for the Maximum Weight Clique
 * Problem".
 *
 * <p>Each round of propagation costs one scan of every undecided class.
 */
public final class MaxSatBound extends ColouringBound {
    /** The candidates, except those that are known to require a branch. */
    private final long[] active;
    /** The union of the classes that the current conflict involves. */
    private final long[] reasonVertices;
    /** For each propagation step: the vertices that are available before it, and its unit class. */
    private long[][] available = new long[0][];

    private int[] unitClasses = new int[0];
    private int[] undecided = new int[0];
    private int[] involved = new int[0];
    private long[] weightsBefore = new long[0];

    public MaxSatBound(OrderedGraph graph) {
        super(graph);
        this.active = Bits.empty(graph.size());
        this.reasonVertices = Bits.empty(graph.size());
    }

    /**
     * Returns the maximum number of {@link #absorbVertex} failures per node. Conflicts become less likely for later
     * vertices.
     */
    static int getMaxFailures(int classCount) {
        return 1 + classCount / 2;
    }

    /** May return true with {@code branches} empty. */
    @Override
    public boolean findBranches(long[] candidates, long gap, long[] branches) {
        boolean any = super.findBranches(candidates, gap, branches);
        if (any && classCount > 1) {
            ensureCapacity();
            Bits.copy(candidates, active);
            for (int vertex = Bits.next(branches, 0), failures = 0;
                    vertex >= 0 && failures < getMaxFailures(classCount);
                    vertex = Bits.next(branches, vertex + 1)) {
                if (absorbVertex(vertex)) {
                    Bits.remove(branches, vertex);
                } else {
                    Bits.remove(active, vertex);
                    failures++;
                }
            }
        }
        return any;
    }

    private void ensureCapacity() {
        if (undecided.length <= classCount) {
            int capacity = classes.length + 1;
            available = new long[capacity][active.length];
            unitClasses = new int[capacity];
            undecided = new int[capacity];
            involved = new int[capacity];
            weightsBefore = new long[capacity];
        }
    }

    /**
     * Charges the entire residual weight of {@code vertex} to conflicts, or returns false and leaves
     * {@link #classWeights} unchanged.
     */
    private boolean absorbVertex(int vertex) {
        long unchargedWeight = graph.equalWeights ? graph.weights[0] : residual[vertex];
        int saved = 0;
        for (int count = findConflict(vertex); count > 0; count = findConflict(vertex)) {
            if (saved == 0 && !graph.equalWeights) {
                saved = classCount;
                System.arraycopy(classWeights, 0, weightsBefore, 0, saved);
            }
            unchargedWeight -= chargeConflict(count, unchargedWeight);
            if (unchargedWeight == 0) {
                return true;
            }
        }
        System.arraycopy(weightsBefore, 0, classWeights, 0, saved);
        return false;
    }

    private long chargeConflict(int count, long unchargedWeight) {
        long amount = unchargedWeight;
        for (int i = 0; i < count; i++) {
            amount = Math.min(amount, classWeights[involved[i]]);
        }
        for (int i = 0; i < count; i++) {
            classWeights[involved[i]] -= amount;
        }
        return amount;
    }

    /** Writes the classes of positive weight to {@code undecided}, and returns their count. */
    private int listPositiveWeightClasses() {
        int count = 0;
        for (int colour = 0; colour < classCount; colour++) {
            undecided[count] = colour;
            // The sign bit of the negated weight is 1 if the weight is positive.
            count += (int) (-classWeights[colour] >>> 63);
        }
        return count;
    }

    /**
     * Writes the classes of a conflict caused by {@code vertex} to {@link #involved}, and returns their count, or 0 if
     * there is no conflict.
     */
    private int findConflict(int vertex) {
        long[] current = available[0];
        for (int i = 0; i < wordCount; i++) {
            current[i] = active[i] & graph.rows[vertex][i];
        }
        int forced = 0;
        int count = listPositiveWeightClasses();
        for (int before = -1; before != forced; ) {
            before = forced;
            int kept = 0;
            work += OperationCost.SET_SCAN.estimate(count, (long) count * wordCount);
            for (int next = 0; next < count; next++) {
                long[] set = classes[undecided[next]];
                int members = 0;
                for (int i = 0; i < wordCount; i++) {
                    members += Long.bitCount(set[i] & current[i]);
                }
                if (members > 1) {
                    undecided[kept++] = undecided[next];
                } else if (members == 0) {
                    return analyseConflict(undecided[next], forced);
                } else {
                    unitClasses[forced++] = undecided[next];
                    current = propagateUnit(set, current, available[forced]);
                }
            }
            count = kept;
        }
        return 0;
    }

    private long[] propagateUnit(long[] set, long[] before, long[] after) {
        int word = 0;
        while ((set[word] & before[word]) == 0) {
            word++;
        }
        long[] row = graph.rows[(word << 6) + Long.numberOfTrailingZeros(set[word] & before[word])];
        for (int i = 0; i < wordCount; i++) {
            after[i] = before[i] & row[i];
        }
        return after;
    }

    /**
     * Writes class {@code emptied} to {@link #involved} and then, in reverse order, each of the {@code forced} unit
     * classes whose vertex excluded a member of an involved class. Returns the class count.
     */
    private int analyseConflict(int emptied, int forced) {
        int count = 0;
        involved[count++] = emptied;
        System.arraycopy(classes[emptied], 0, reasonVertices, 0, wordCount);
        for (int step = forced - 1; step >= 0; step--) {
            long ruledOut = 0;
            for (int i = 0; i < wordCount; i++) {
                ruledOut |= reasonVertices[i] & available[step][i] & ~available[step + 1][i];
            }
            if (ruledOut != 0) {
                involved[count++] = unitClasses[step];
                for (int i = 0; i < wordCount; i++) {
                    reasonVertices[i] |= classes[unitClasses[step]][i];
                }
            }
        }
        return count;
    }
}
