package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.IntList;
import org.cliquebench.util.Deadline;

/**
 * A clique problem as a binary constraint satisfaction problem. Each group of a {@link CliquePartition} is a variable
 * whose values are its vertices, so a domain fits into one word. Two conflicting groups have an arc in each direction.
 * Construction takes time linear in the conflicts, and one word per vertex and arc of its group.
 */
public final class ConstraintNetwork {
    /** For each group, its vertices. */
    public final int[][] values;
    /** The arcs of group g have the indices from {@code starts[g]} to {@code starts[g + 1] - 1}. */
    public final int[] starts;
    /** For each arc, its head group and its reverse arc. */
    public final int[] heads;

    public final int[] reverse;
    /**
     * For each group, indexed by value and then by arc: the conflicting values of the arc's head. The last row is 0.
     */
    public final long[][] excluded;

    public ConstraintNetwork(Graph graph, int[][] groups) {
        values = groups;
        int[] groupOf = new int[graph.vertexCount()];
        long[] bitOf = new long[graph.vertexCount()];
        for (int group = 0; group < groups.length; group++) {
            for (int value = 0; value < groups[group].length; value++) {
                groupOf[groups[group][value]] = group;
                bitOf[groups[group][value]] = 1L << value;
            }
        }
        Graph conflicts = graph.complement();
        IntList allHeads = new IntList();
        starts = new int[groups.length + 1];
        excluded = new long[groups.length][];
        for (int group = 0; group < groups.length; group++) {
            Deadline.checkExpired();
            int size = groups[group].length;
            long[][] byHead = new long[groups.length][];
            for (int value = 0; value < size; value++) {
                for (int other : conflicts.neighbours(groups[group][value])) {
                    int head = groupOf[other];
                    byHead[head] = byHead[head] == null ? new long[size] : byHead[head];
                    byHead[head][value] |= bitOf[other];
                }
            }
            for (int head = 0; head < groups.length; head++) {
                if (byHead[head] != null && head != group) {
                    allHeads.add(head);
                }
            }
            starts[group + 1] = allHeads.size();
            int arcs = starts[group + 1] - starts[group];
            excluded[group] = new long[(size + 1) * arcs];
            for (int i = 0; i < size * arcs; i++) {
                excluded[group][i] = byHead[allHeads.get(starts[group] + i % arcs)][i / arcs];
            }
        }
        heads = allHeads.toArray();
        reverse = new int[heads.length];
        // Each group's heads are sorted, so a group's incoming arcs are visited in the order of its outgoing arcs.
        int[] next = Arrays.copyOf(starts, groups.length);
        for (int arc = 0; arc < heads.length; arc++) {
            reverse[arc] = next[heads[arc]]++;
        }
    }
}
