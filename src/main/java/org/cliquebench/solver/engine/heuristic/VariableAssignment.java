package org.cliquebench.solver.engine.heuristic;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.ConstraintNetwork;
import org.cliquebench.solver.engine.structure.SearchPreconditions;

/**
 * An assignment of one value to each group of a constraint network, with its violated constraints. A group of s
 * vertices has the extra value s, which selects no vertex and has no conflicts. The conflicts of all values of a group
 * are counted in parallel, in bit-sliced counters. Counting and reassigning each cost O(1) operations per arc of the
 * group.
 */
final class VariableAssignment {
    final int[] currentValues;
    final long[] lastChanged;
    int violationCount;
    long changeCount;

    private final ConstraintNetwork constraints;
    private final int[] starts;
    private final int[] heads;
    private final int[] reverse;
    private final int meanArcs;
    /** For each arc, the values of its tail group that conflict with the current value of its head. */
    private final long[] blocked;
    /** The two groups of each violated constraint, in 16 bits each. */
    private final int[] violated;
    /** The bit slices of the conflict counts. {@code eights} saturates: it marks every count of 8 or more. */
    private long ones;

    private long twos;
    private long fours;
    private long eights;

    VariableAssignment(ConstraintNetwork constraints, Rng random) {
        SearchPreconditions.requireCondition(constraints.values.length <= Character.MAX_VALUE + 1, "16-bit group ids");
        this.constraints = constraints;
        starts = constraints.starts;
        heads = constraints.heads;
        reverse = constraints.reverse;
        currentValues = new int[constraints.values.length];
        meanArcs = heads.length / currentValues.length;
        lastChanged = new long[currentValues.length];
        blocked = new long[heads.length];
        violated = new int[heads.length + 1];
        for (int group = 0; group < currentValues.length; group++) {
            assignValue(group, random.nextInt(constraints.values[group].length));
        }
    }

    /** Returns the modelled cost of one reassignment, including the conflict count before it. */
    long estimateMoveCost() {
        return OperationCost.GROUP_MOVE.estimate(meanArcs, violationCount);
    }

    /** Returns the group of {@code violation} that was reassigned less recently. */
    int getOlderGroup(int violation) {
        int first = violated[violation] >>> 16;
        int second = (char) violated[violation];
        return lastChanged[first] < lastChanged[second] ? first : second;
    }

    int getOtherGroup(int violation, int group) {
        return (violated[violation] >>> 16) + (char) violated[violation] - group;
    }

    /**
     * Counts the conflicts of each value of {@code group}, for {@link #getConflictCount} and
     * {@link #findMinConflictValues}.
     */
    void countConflicts(int group) {
        long one = 0;
        long two = 0;
        long four = 0;
        long eight = 0;
        for (int arc = starts[group], end = starts[group + 1]; arc < end; arc++) {
            long intoTwos = one & blocked[arc];
            long intoFours = two & intoTwos;
            one ^= blocked[arc];
            two ^= intoTwos;
            eight |= four & intoFours;
            four ^= intoFours;
        }
        ones = one;
        twos = two;
        fours = four;
        eights = eight;
    }

    int getConflictCount(int value) {
        return (int) ((ones >>> value & 1)
                | (twos >>> value & 1) << 1
                | (fours >>> value & 1) << 2
                | (eights >>> value & 1) << 3);
    }

    /** Returns the subset of {@code values} with the minimum conflict count. */
    long findMinConflictValues(long values) {
        return filterValuesBySlice(
                ones, filterValuesBySlice(twos, filterValuesBySlice(fours, filterValuesBySlice(eights, values))));
    }

    void assignValue(int group, int value) {
        int count = 0;
        for (int i = 0; i < violationCount; i++) {
            int pair = violated[i];
            violated[count] = pair;
            // -(x ^ group) is negative unless x is the group, so the pair is kept if neither is.
            count += (-((pair >>> 16) ^ group) & -((char) pair ^ group)) >>> 31;
        }
        int first = starts[group];
        int arcs = starts[group + 1] - first;
        long[] excluded = constraints.excluded[group];
        for (int i = 0; i < arcs; i++) {
            blocked[reverse[first + i]] = excluded[value * arcs + i];
            violated[count] = group << 16 | heads[first + i];
            count += (int) (blocked[first + i] >>> value) & 1;
        }
        violationCount = count;
        currentValues[group] = value;
        lastChanged[group] = ++changeCount;
    }

    long[] toVertexSet(int vertexCount) {
        long[] set = Bits.empty(vertexCount);
        for (int group = 0; group < currentValues.length; group++) {
            if (currentValues[group] < constraints.values[group].length) {
                Bits.add(set, constraints.values[group][currentValues[group]]);
            }
        }
        return set;
    }

    /** Returns {@code values} minus {@code slice}, or {@code values} if that difference is empty. */
    private static long filterValuesBySlice(long slice, long values) {
        long rest = values & ~slice;
        // rest | -rest is negative unless rest is 0.
        return rest | (values & ~((rest | -rest) >> 63));
    }
}
