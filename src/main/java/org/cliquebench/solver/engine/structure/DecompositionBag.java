package org.cliquebench.solver.engine.structure;

import java.util.Arrays;
import java.util.List;
import org.cliquebench.graph.Bits;

/**
 * A bag of a tree decomposition: the later neighbours of an eliminated vertex, and the layout of a table over their
 * independent sets. The members are partitioned into cliques. Each clique is one digit of a mixed-radix index, since an
 * independent set has at most one of its vertices.
 */
public final class DecompositionBag {
    /** The maximum length of {@code members}, so that a subset fits into one {@code long}. */
    static final int MAX_MEMBERS = Long.SIZE - 1;

    public final int vertex;

    /** The later neighbours of {@code vertex}, in ascending order. */
    public final int[] members;

    /** The earlier bags whose tables are inputs of this bag's table. */
    public final List<DecompositionBag> children;

    /** For each member, and last for {@code vertex}: a bit mask of the indices of its neighbours in {@code members}. */
    public final long[] neighbours;

    /** The table length, saturated at {@code Integer.MAX_VALUE}. */
    public final int entryCount;

    private final int[] offsets;

    DecompositionBag(ConflictGraph conflicts, int vertex, int[] members, List<DecompositionBag> children) {
        if (members.length > MAX_MEMBERS) {
            throw new IllegalArgumentException("a bag of " + members.length + " members exceeds " + MAX_MEMBERS);
        }
        this.vertex = vertex;
        this.members = members;
        this.children = children;
        neighbours = new long[members.length + 1];
        for (int index = 0; index < neighbours.length; index++) {
            for (int neighbour : conflicts.neighbours[index < members.length ? members[index] : vertex]) {
                int found = Arrays.binarySearch(members, neighbour);
                neighbours[index] |= found < 0 ? 0 : 1L << found;
            }
        }
        offsets = new int[members.length];
        long length = 1;
        for (long remaining = (1L << members.length) - 1; remaining != 0; ) {
            int digits = 1;
            for (long candidates = remaining; candidates != 0; digits++) {
                int index = findMaxDegreeMember(candidates);
                offsets[index] = (int) (length * digits);
                candidates &= neighbours[index];
                remaining &= ~(1L << index);
            }
            length = Math.min(Integer.MAX_VALUE, length * digits);
        }
        entryCount = (int) length;
    }

    /** Returns whether every member except {@code ignoredVertex} is in {@code set}. */
    boolean isSubsetOf(long[] set, int ignoredVertex) {
        for (int member : members) {
            if (member != ignoredVertex && !Bits.contains(set, member)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the contribution of including {@code other} to a table index, or 0 if it is not a member. */
    public int getOffset(int other) {
        int index = Arrays.binarySearch(members, other);
        return index < 0 ? 0 : offsets[index];
    }

    private int findMaxDegreeMember(long memberMask) {
        int best = Long.numberOfTrailingZeros(memberMask);
        for (long remaining = memberMask; remaining != 0; remaining &= remaining - 1) {
            int index = Long.numberOfTrailingZeros(remaining);
            best = Long.bitCount(neighbours[index] & memberMask) > Long.bitCount(neighbours[best] & memberMask)
                    ? index
                    : best;
        }
        return best;
    }
}
