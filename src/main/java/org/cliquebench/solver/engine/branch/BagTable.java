package org.cliquebench.solver.engine.branch;

import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.structure.DecompositionBag;
import org.cliquebench.util.Deadline;

/**
 * For each independent set of a bag's members: the maximum weight that the bag's vertex and its descendants can add,
 * and whether that includes the vertex. Each entry takes time linear in the number of children.
 */
final class BagTable {
    final long[] values;

    /** The set of indices whose optimum includes the bag's vertex. */
    final long[] decisions;

    private final DecompositionBag bag;
    private final long weight;
    private final long[][] inputs;

    /**
     * For each bag member, and last for the bag's vertex: its index offset in each of {@link #inputs}, and last in
     * {@link #values}.
     */
    private final int[][] offsets;

    /** For each recursion depth, the current index into each of {@link #inputs}, and last into {@link #values}. */
    private final int[][] indices;

    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();

    /** {@code inputs} are the {@code values} of the bag's children. */
    BagTable(DecompositionBag bag, long weight, long[][] inputs) {
        this.bag = bag;
        this.weight = weight;
        this.inputs = inputs;
        int count = bag.members.length;
        values = new long[bag.entryCount];
        decisions = Bits.empty(bag.entryCount);
        indices = new int[count + 1][inputs.length + 1];
        offsets = new int[count + 1][inputs.length + 1];
        for (int index = 0; index <= count; index++) {
            for (int table = 0; table <= inputs.length; table++) {
                offsets[index][table] = (table < inputs.length ? bag.children.get(table) : bag)
                        .getOffset(index < count ? bag.members[index] : bag.vertex);
            }
        }
        fillEntries(0, (1L << count) - 1, true);
    }

    /** Computes the entry of the included members, and recursively those of all extensions by {@code candidates}. */
    private void fillEntries(int includedCount, long candidates, boolean vertexFeasible) {
        int[] current = indices[includedCount];
        workCounter.addWork(current.length);
        computeEntry(current, vertexFeasible);
        for (long remaining = candidates; remaining != 0; remaining &= remaining - 1) {
            int index = Long.numberOfTrailingZeros(remaining);
            int[] next = indices[includedCount + 1];
            for (int table = 0; table < next.length; table++) {
                next[table] = current[table] + offsets[index][table];
            }
            // Only members with lower indices may follow, so that each set is enumerated once.
            fillEntries(
                    includedCount + 1,
                    candidates & ((1L << index) - 1) & ~bag.neighbours[index],
                    vertexFeasible && (bag.neighbours[bag.members.length] >>> index & 1) == 0);
        }
    }

    private void computeEntry(int[] tableIndices, boolean vertexFeasible) {
        long without = 0;
        long with = weight;
        int[] vertexOffsets = offsets[bag.members.length];
        for (int table = 0; table < inputs.length; table++) {
            without += inputs[table][tableIndices[table]];
            with += vertexFeasible ? inputs[table][tableIndices[table] + vertexOffsets[table]] : 0;
        }
        int index = tableIndices[inputs.length];
        // The sign bit is 1 if with > without. Both lie between 0 and the total weight, so nothing overflows.
        long better = vertexFeasible ? (without - with) >>> 63 : 0;
        values[index] = without + better * (with - without);
        decisions[index >>> 6] |= better << index;
    }
}
