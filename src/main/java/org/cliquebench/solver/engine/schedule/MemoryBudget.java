package org.cliquebench.solver.engine.schedule;

/** The limit on superlinear memory for all subproblems of a run. It is constant, so that runs are reproducible. */
public final class MemoryBudget {
    /** The total size of the bit matrices of components with few conflicts. The searches copy each about six times. */
    private static final long MAX_MATRIX_BYTES = 16 << 20;

    private long matrixBytes;

    /** Returns whether a matrix with {@code vertices} rows fits into the remainder of {@link #MAX_MATRIX_BYTES}. */
    public boolean reserveMatrix(int vertices) {
        matrixBytes += (long) vertices * vertices / Byte.SIZE;
        return matrixBytes <= MAX_MATRIX_BYTES;
    }

    /** Runs {@code action} under a lock, since elimination tables use up to 100 MB per thread. */
    public synchronized void runWithTableLock(Runnable action) {
        action.run();
    }
}
