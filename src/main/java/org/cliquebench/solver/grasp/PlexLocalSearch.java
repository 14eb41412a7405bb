package org.cliquebench.solver.grasp;

import org.cliquebench.base.Rng;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.support.TrackedSet;
import org.cliquebench.util.Deadline;

/** A k-plex under construction and local search. Figure numbers refer to the GRASP thesis proposal. */
final class PlexLocalSearch {
    final TrackedSet set;

    private final BitMatrix matrix;
    private final int k;
    private final SearchContext context;
    private final Rng random;
    private final long[] candidates;
    private final long[] buffer;
    private final int[] vertexBuffer;
    private final int[] degrees;

    PlexLocalSearch(Problem problem, SearchContext context) {
        int vertexCount = problem.graph().vertexCount();
        this.set = new TrackedSet(problem.graph());
        this.matrix = problem.graph().matrix();
        this.k = problem.k();
        this.context = context;
        this.random = context.random();
        this.candidates = Bits.empty(vertexCount);
        this.buffer = Bits.empty(vertexCount);
        this.vertexBuffer = new int[vertexCount];
        this.degrees = new int[vertexCount];
    }

    /**
     * Builds a maximal k-plex from a restricted candidate list, which is greedy at {@code alpha} 0 and random at 1
     * (Figures 3.5 and 4.2). A high degree among {@link #candidates} is a low degree in the proposal's complement
     * graph.
     */
    void constructPlex(double alpha) {
        set.clear();
        for (int count = listCandidates(); count > 0 && !context.stopped(); count = listCandidates()) {
            int minDegree = Integer.MAX_VALUE;
            int maxDegree = 0;
            for (int i = 0; i < count; i++) {
                degrees[i] = matrix.countNeighbours(candidates, vertexBuffer[i]);
                minDegree = Math.min(minDegree, degrees[i]);
                maxDegree = Math.max(maxDegree, degrees[i]);
            }
            int restrictedCount = 0;
            for (int i = 0; i < count; i++) {
                if (degrees[i] >= maxDegree - alpha * (maxDegree - minDegree)) {
                    vertexBuffer[restrictedCount++] = vertexBuffer[i];
                }
            }
            set.add(vertexBuffer[random.nextInt(restrictedCount)]);
        }
        extendToMaximalPlex();
    }

    /**
     * Repeatedly applies the first exchange of one member for two non-members, and extends {@link #set} to a maximal
     * k-plex (Figures 3.6 and 4.3).
     */
    void runLocalSearch() {
        int member = Bits.next(set.getMembers(), 0);
        while (member >= 0 && !context.stopped()) {
            member = Bits.next(set.getMembers(), tryExchange(member) ? 0 : member + 1);
        }
    }

    /** Adds random candidates until {@link #set} is maximal. */
    void extendToMaximalPlex() {
        for (int count = listCandidates(); count > 0; count = listCandidates()) {
            set.add(vertexBuffer[random.nextInt(count)]);
        }
    }

    /** Adds {@code vertex}, and removes members that are not in {@code guide} until {@link #set} is a k-plex again. */
    void applyRelinkingMove(long[] guide, int vertex) {
        set.add(vertex);
        for (int violating = findViolatingMember(); violating >= 0; violating = findViolatingMember()) {
            Bits.copy(set.getMembers(), buffer);
            matrix.removeNeighbours(buffer, violating);
            Bits.removeAll(buffer, guide);
            set.remove(Bits.pick(buffer, random));
        }
    }

    private int findViolatingMember() {
        Bits.copy(set.getMembers(), buffer);
        return set.retainMaxNonNeighbours(buffer) >= k ? Bits.next(buffer, 0) : -1;
    }

    private boolean tryExchange(int member) {
        set.remove(member);
        set.findPlexCandidates(k, candidates);
        Bits.remove(candidates, member);
        int count = Bits.list(candidates, vertexBuffer);
        for (int i = 0; i < count - 1; i++) {
            Deadline.checkExpired();

            int first = vertexBuffer[i];
            set.add(first);
            set.findPlexCandidates(k, buffer);
            Bits.remove(buffer, member);
            int second = Bits.next(buffer, 0);
            if (second >= 0) {
                set.add(second);
                extendToMaximalPlex();
                return true;
            }
            set.remove(first);
        }
        set.add(member);
        return false;
    }

    private int listCandidates() {
        Deadline.checkExpired();

        set.findPlexCandidates(k, candidates);
        return Bits.list(candidates, vertexBuffer);
    }
}
