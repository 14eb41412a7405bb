package org.cliquebench.util;

import java.util.function.BooleanSupplier;

/**
 * Cancels long setup computations, such as ordering or copying a graph, when the time limit of the thread's run
 * expires. Such computations consume no steps and have no partial result.
 */
public final class Deadline {
    private static final ScopedValue<BooleanSupplier> IS_EXPIRED = ScopedValue.newInstance();

    private Deadline() {}

    /** Runs {@code work} on this thread, and returns false if {@link #checkExpired} cancelled it. */
    public static boolean runUntilExpired(BooleanSupplier isExpired, Runnable work) {
        try {
            ScopedValue.where(IS_EXPIRED, isExpired).run(work);
            return true;
        } catch (DeadlineExceededException _) {
            return false;
        }
    }

    /**
     * Throws {@link DeadlineExceededException} if the deadline of the enclosing {@link #runUntilExpired} call has
     * expired. It reads no clock.
     */
    public static void checkExpired() {
        if (IS_EXPIRED.orElse(() -> false).getAsBoolean()) {
            throw new DeadlineExceededException();
        }
    }

    /**
     * Checks the deadline every {@link #WORK_BETWEEN_CHECKS} operations, for loops whose iterations vary widely in
     * cost.
     */
    public static final class WorkCounter {
        private static final int WORK_BETWEEN_CHECKS = 1 << 16;

        private long workSinceCheck;

        /** Adds {@code work} operations of a few nanoseconds each, such as array reads. */
        public void addWork(long work) {
            workSinceCheck += work;
            if (workSinceCheck >= WORK_BETWEEN_CHECKS) {
                workSinceCheck = 0;
                checkExpired();
            }
        }
    }

    /** Unwinds the stack to {@link #runUntilExpired}. */
    public static final class DeadlineExceededException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private DeadlineExceededException() {
            super(null, null, false, false);
        }
    }
}
