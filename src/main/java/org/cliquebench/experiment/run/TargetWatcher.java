package org.cliquebench.experiment.run;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.cliquebench.process.CpuTime;

/**
 * Checks a running program's output for an answer that reaches the target. It parses on its own thread, so that it
 * delays neither the timestamps of the output nor the time limit.
 */
final class TargetWatcher implements AutoCloseable {
    private static final long MIN_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    /**
     * The pause after a check, as a multiple of its CPU time, which limits the checks to 5% of a core. Each check
     * parses the complete output, since a pattern may span lines.
     */
    private static final int PAUSE_TO_CHECK_RATIO = 19;

    private final TimestampedOutput transcript;
    private volatile boolean reached;
    private volatile boolean closed;

    TargetWatcher(TimestampedOutput transcript) {
        this.transcript = transcript;
    }

    void startWatcherThread(Predicate<TimestampedOutput.OutputText> reachesTarget) {
        Thread.ofPlatform().daemon().name("target watcher").start(() -> pollTranscript(reachesTarget));
    }

    boolean isTargetReached() {
        return reached;
    }

    @Override
    public void close() {
        closed = true;
    }

    private void pollTranscript(Predicate<TimestampedOutput.OutputText> reachesTarget) {
        long checkedSize = 0;
        try {
            while (!closed && !reached) {
                long startNanos = CpuTime.getCurrentThreadNanos();
                long size = transcript.getTimestampedSize();
                if (size > checkedSize) {
                    checkedSize = size;
                    reached = reachesTarget.test(transcript.readText(true));
                }
                LockSupport.parkNanos(Math.max(
                        MIN_POLL_NANOS, PAUSE_TO_CHECK_RATIO * (CpuTime.getCurrentThreadNanos() - startNanos)));
            }
        } catch (IOException _) {
            // Either the run has ended and its file is deleted, or the run's own read of the file reports the error.
        }
    }
}
