package org.cliquebench.solver.engine.reduce;

import org.cliquebench.graph.Bits;
import org.cliquebench.graph.IntList;

/** The applied reductions, as steps that lift a kernel solution to the input when replayed in reverse order. */
final class ReconstructionStack {
    private static final int INCLUDE_UNLESS = 0;
    private static final int IMPLICATION = 1;

    /** For each step: its other vertices, their count, its vertex, and its kind. */
    private final IntList log = new IntList();

    /** Lifting adds {@code vertex} unless the solution contains one of the first {@code count} of {@code others}. */
    void pushConditionalInclusion(int vertex, int[] others, int count) {
        pushStep(INCLUDE_UNLESS, vertex, others, count);
    }

    /** Lifting adds {@code others} if the solution contains {@code vertex}. */
    void pushImplication(int vertex, int... others) {
        pushStep(IMPLICATION, vertex, others, others.length);
    }

    int getLength() {
        return log.size();
    }

    void truncate(int length) {
        log.truncate(length);
    }

    /** {@code set} must have capacity for the vertices that the rules added. */
    void liftSolution(long[] set) {
        for (int end = log.size(); end > 0; ) {
            int kind = log.get(--end);
            int vertex = log.get(--end);
            int start = --end - log.get(end);
            if (kind == INCLUDE_UNLESS) {
                includeVertexIfNoConflict(set, vertex, start, end);
            } else if (Bits.contains(set, vertex)) {
                for (int i = start; i < end; i++) {
                    Bits.add(set, log.get(i));
                }
            }
            end = start;
        }
    }

    private void includeVertexIfNoConflict(long[] set, int vertex, int start, int end) {
        for (int i = start; i < end; i++) {
            if (Bits.contains(set, log.get(i))) {
                return;
            }
        }
        Bits.add(set, vertex);
    }

    private void pushStep(int kind, int vertex, int[] others, int count) {
        for (int i = 0; i < count; i++) {
            log.add(others[i]);
        }
        log.add(count);
        log.add(vertex);
        log.add(kind);
    }
}
