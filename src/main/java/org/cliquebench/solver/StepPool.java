package org.cliquebench.solver;

import java.util.concurrent.TimeUnit;

/** A run's remaining steps, which its threads acquire in batches, so that their total equals the step limit. */
final class StepPool {
    private static final int MAX_BATCH_SIZE = 1024;
    /** The timeout of {@link #acquireBatch}, since a waiting thread may hold a lock that other threads need. */
    private static final long TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final int threadCount;
    private long remainingSteps;
    private int activeThreadCount;

    StepPool(long steps, int threadCount) {
        this.remainingSteps = steps;
        this.threadCount = threadCount;
        this.activeThreadCount = threadCount;
    }

    /**
     * Returns a batch size. If {@link #remainingSteps} is 0, it first waits up to {@link #TIMEOUT_NANOS} for the other
     * threads to consume or release their batches.
     */
    synchronized long acquireBatch() {
        activeThreadCount--;
        try {
            long deadlineNanos = System.nanoTime() + TIMEOUT_NANOS;
            while (remainingSteps == 0 && activeThreadCount > 0 && deadlineNanos - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        activeThreadCount++;
        long batchSize =
                Math.min(remainingSteps, Math.max(1, Math.min(MAX_BATCH_SIZE, remainingSteps / threadCount / 4)));
        remainingSteps -= batchSize;
        return batchSize;
    }

    /** Returns the {@code unused} steps of a terminated thread to the pool. */
    synchronized void releaseSteps(long unused) {
        remainingSteps += unused;
        activeThreadCount--;
        notifyAll();
    }
}
