package org.cliquebench.solver.engine.bound;

import java.util.Arrays;
import org.cliquebench.graph.Bits;

/**
 * Complements {@link PartitionBound}, which charges each candidate to one member and is therefore weak for large k.
 * This bound sums several members' constraints into one knapsack constraint. Its capacity is their total slack, and a
 * candidate's demand is its number of non-neighbours among them. It costs one row scan per member and candidate.
 */
final class PooledSlackBound {
    /** A member is pooled if a random selection of candidates would demand more than this multiple of its slack. */
    private static final double MIN_DEMAND_RATIO = 1.1;

    private final long[][] rows;
    private final int[] members;
    private final int[] slacks;
    private final long[] pooled;

    /** Each candidate's demand, and the number of candidates with each demand. */
    private final int[] demands;

    private final int[] countByDemand;
    private int pooledCount;

    /** {@code members} and {@code slacks} are shared with {@link PartitionBound}, which updates them. */
    PooledSlackBound(long[][] rows, int[] members, int[] slacks) {
        this.rows = rows;
        this.members = members;
        this.slacks = slacks;
        pooled = Bits.empty(rows.length);
        demands = new int[rows.length];
        countByDemand = new int[rows.length + 1];
    }

    /**
     * Removes from {@code candidates} the vertices that are in no feasible subset of size {@code required}, and returns
     * their count.
     */
    int reduceCandidates(int memberCount, long[] candidates, int count, int required) {
        long remainingSlack = poolMembers(memberCount, candidates, count, required);
        if (pooledCount < 2) {
            return 0;
        }
        Arrays.fill(countByDemand, 0, pooledCount + 1, 0);
        for (int vertex = Bits.next(candidates, 0); vertex >= 0; vertex = Bits.next(candidates, vertex + 1)) {
            demands[vertex] = pooledCount - Bits.countCommon(pooled, rows[vertex]);
            countByDemand[demands[vertex]]++;
        }
        // Selects the candidates of lowest demand. Any other candidate must replace the selected one of highest demand.
        int maxDemand = -1;
        for (int remaining = required; remaining > 0; ) {
            int taken = Math.min(remaining, countByDemand[++maxDemand]);
            remaining -= taken;
            remainingSlack -= (long) taken * maxDemand;
        }
        return removeCandidatesAboveDemand(remainingSlack < 0 ? -1 : maxDemand + remainingSlack, candidates);
    }

    /** Writes the members that exceed {@link #MIN_DEMAND_RATIO} to {@link #pooled}, and returns their total slack. */
    private long poolMembers(int memberCount, long[] candidates, int count, int required) {
        Arrays.fill(pooled, 0);
        pooledCount = 0;
        long slack = 0;
        for (int i = 0; i < memberCount; i++) {
            int member = members[i];
            int nonNeighbours = count - Bits.countCommon(candidates, rows[member]);
            if ((double) nonNeighbours * required > MIN_DEMAND_RATIO * slacks[member] * count) {
                Bits.add(pooled, member);
                pooledCount++;
                slack += slacks[member];
            }
        }
        return slack;
    }

    private int removeCandidatesAboveDemand(long demandLimit, long[] candidates) {
        int removed = 0;
        for (int vertex = Bits.next(candidates, 0); vertex >= 0; vertex = Bits.next(candidates, vertex + 1)) {
            if (demands[vertex] > demandLimit) {
                Bits.remove(candidates, vertex);
                removed++;
            }
        }
        return removed;
    }
}
