package org.cliquebench.solver.engine.heuristic;

import java.util.Arrays;
import org.cliquebench.graph.Bits;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.solver.engine.schedule.OperationCost;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.util.Deadline;

/**
 * An independent set that maintains each non-member's gain: the weight change from inserting it and evicting its
 * neighbours. Flipping a vertex takes O(degree) time. Vertices of weight 0 are never inserted. The list loops are
 * branch-free: they write every entry, and advance the output index by 0 or 1. {@code -gain >>> 63} is 1 exactly if the
 * gain is positive, since no gain exceeds the total weight in magnitude.
 *
 * <p>For local search of this kind, see Andrade, Resende and Werneck, "Fast local search for the maximum independent
 * set problem", 2012.
 */
final class IndependentSet {
    private static final int HUB_SAMPLE_SIZE = 8;

    final long[] members;
    long weight;

    /** An incremental hash of {@code members}. */
    long fingerprint;

    /** The accumulated {@link OperationCost} of the moves, in nanoseconds. */
    long work;

    private final int[] starts;
    private final int[] neighbours;
    private final long[] weights;

    /** For a non-member, its weight minus that of its neighbours in the set; 0 for a member. */
    private final long[] gains;

    /** The vertices that the current move has flipped, and its insertion candidates. */
    private int[] flipped;

    private int[] candidates;
    private int flipCount;
    private int candidateCount;

    /**
     * For each vertex, a stamp that equals {@code move} if it is tabu: in the closed neighbourhood of the inserted
     * vertex.
     */
    private final int[] tabuStamps;

    private final Deadline.WorkCounter workCounter = new Deadline.WorkCounter();
    private int move;

    IndependentSet(ConflictGraph conflicts) {
        int count = conflicts.size();
        weights = conflicts.weights;
        gains = weights.clone();
        members = Bits.empty(count);
        tabuStamps = new int[count];
        flipped = new int[16];
        candidates = new int[16];
        starts = new int[count + 1];
        neighbours = new int[Math.toIntExact(2 * conflicts.edgeCount)];
        for (int vertex = 0; vertex < count; vertex++) {
            int[] list = conflicts.neighbours[vertex];
            System.arraycopy(list, 0, neighbours, starts[vertex], list.length);
            starts[vertex + 1] = starts[vertex] + list.length;
        }
    }

    void replaceMembers(long[] set) {
        for (int vertex = 0; vertex < gains.length; vertex++) {
            if (weights[vertex] > 0 && Bits.contains(set, vertex) != Bits.contains(members, vertex)) {
                flipVertex(vertex);
            }
        }
    }

    /**
     * Inserts {@code vertex}, and then greedily inserts the vertices of positive gain that are not adjacent to it.
     * Undoes the move if the loss exceeds {@code tolerance}.
     */
    void tryInsertion(int vertex, long tolerance) {
        long minWeight = weight - tolerance;
        flipCount = 0;
        candidateCount = 0;
        move++;
        evictNeighbours(vertex, move);
        int next = findBestCandidate();
        // Most moves are rejected here, before the vertex is inserted.
        if (next >= 0 || weight + weights[vertex] >= minWeight) {
            insertVertex(vertex);
            for (; next >= 0; next = findBestCandidate()) {
                long before = work;
                evictNeighbours(next, 0);
                insertVertex(next);
                workCounter.addWork(work - before);
            }
        }
        if (weight < minWeight) {
            while (flipCount > 0) {
                flipVertex(flipped[--flipCount]);
            }
        }
    }

    private void insertVertex(int vertex) {
        flipped[flipCount++] = vertex;
        flipVertex(vertex);
    }

    /**
     * Removes the neighbours of {@code vertex} from {@code members}. A non-zero {@code stamp} also marks its closed
     * neighbourhood as tabu.
     */
    private void evictNeighbours(int vertex, int stamp) {
        int first = flipCount;
        int end = starts[vertex + 1];
        if (flipped.length <= first + end - starts[vertex]) {
            flipped = Arrays.copyOf(flipped, 2 * (first + end - starts[vertex]) + 1);
        }
        int count = first;
        for (int i = starts[vertex]; i < end; i++) {
            int neighbour = neighbours[i];
            flipped[count] = neighbour;
            count += (int) (members[neighbour >>> 6] >>> neighbour) & 1;
            tabuStamps[neighbour] = stamp == 0 ? tabuStamps[neighbour] : stamp;
        }
        flipCount = count;
        tabuStamps[vertex] = stamp == 0 ? tabuStamps[vertex] : stamp;
        for (int i = first; i < count; i++) {
            removeVertex(flipped[i]);
        }
        work += OperationCost.EVICTION.estimate(end - starts[vertex]);
    }

    /** Like {@link #flipVertex}, and adds the neighbours of {@code vertex} with positive gain to {@code candidates}. */
    private void removeVertex(int vertex) {
        long change = toggleMembership(vertex);
        int end = starts[vertex + 1];
        if (candidates.length <= candidateCount + end - starts[vertex]) {
            candidates = Arrays.copyOf(candidates, 2 * (candidateCount + end - starts[vertex]) + 1);
        }
        int count = candidateCount;
        for (int i = starts[vertex]; i < end; i++) {
            int neighbour = neighbours[i];
            candidates[count] = neighbour;
            count += (int) (-(gains[neighbour] -= change) >>> 63);
        }
        candidateCount = count;
    }

    /**
     * Evicting a hub lists all its neighbours, so above {@link SelectionThresholds#HUB_DEGREE} entries, {@code candidates} is
     * compared in batches of {@link #HUB_SAMPLE_SIZE} from its end.
     */
    private int findBestCandidate() {
        int best = -1;
        while (best < 0 && candidateCount > 0) {
            best = findBestCandidateFrom(
                    candidateCount <= SelectionThresholds.HUB_DEGREE ? 0 : candidateCount - HUB_SAMPLE_SIZE);
        }
        return best;
    }

    private int findBestCandidateFrom(int first) {
        int best = -1;
        long maxGain = 0;
        int kept = first;
        for (int i = first; i < candidateCount; i++) {
            int vertex = candidates[i];
            long gain = tabuStamps[vertex] == move ? 0 : gains[vertex];
            candidates[kept] = vertex;
            kept += (int) (-gain >>> 63);
            if (gain > maxGain) {
                maxGain = gain;
                best = vertex;
            }
        }
        candidateCount = kept;
        return best;
    }

    private void flipVertex(int vertex) {
        long change = toggleMembership(vertex);
        for (int i = starts[vertex], end = starts[vertex + 1]; i < end; i++) {
            gains[neighbours[i]] -= change;
        }
    }

    /**
     * Returns the change of {@code weight}, which the caller must subtract from the {@code gains} of the neighbours of
     * {@code vertex}.
     */
    private long toggleMembership(int vertex) {
        // A shift of a long uses only the lowest six bits of the vertex, which are its bit index.
        long sign = 1 - 2 * (members[vertex >>> 6] >>> vertex & 1);
        long change = sign * weights[vertex];
        members[vertex >>> 6] ^= 1L << vertex;
        gains[vertex] -= change;
        weight += change;
        // fingerprint is a sum over the members, so a removal subtracts the vertex's term.
        fingerprint += sign * Long.rotateLeft((vertex + 1L) * 0x9e3779b97f4a7c15L, vertex);
        work += OperationCost.FLIP.estimate(starts[vertex + 1] - starts[vertex]);
        return change;
    }
}
