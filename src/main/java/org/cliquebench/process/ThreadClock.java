package org.cliquebench.process;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Measures the CPU time of the creating thread and of each thread that calls {@link #addCurrentThread}. It excludes the JIT
 * compiler and the garbage collector.
 */
public final class ThreadClock {
    /** The name of the threads that enforce limits, which are not charged to any run. */
    public static final String TIMER_THREAD_NAME = "time limits";

    /** The last CPU time of each measured thread, by thread id. */
    private final Map<Long, Long> lastNanosByThread = new HashMap<>();

    private final Set<Long> knownThreadIds = new HashSet<>();
    private long threadNanos;
    private boolean includesAllThreads;
    private @Nullable ProcessClock children;
    private double childSecondsBefore;
    private long childNanos;

    public ThreadClock() {
        addCurrentThread();
    }

    /** Starts to measure the CPU time of the calling thread. */
    public synchronized void addCurrentThread() {
        long id = Thread.currentThread().threadId();
        knownThreadIds.add(id);
        lastNanosByThread.putIfAbsent(id, CpuTime.getCurrentThreadNanos());
    }

    /**
     * Stops measuring the calling thread. It must be that thread's last call, since the CPU time of a terminated thread
     * cannot be read.
     */
    public synchronized void removeCurrentThread() {
        accumulateThreadTimes();
        lastNanosByThread.remove(Thread.currentThread().threadId());
    }

    /**
     * Resets the clock to 0. After this call, {@link #scanThreadsAndChildren} finds the threads and processes that do
     * not call {@link #addCurrentThread}.
     */
    public synchronized void includeAllThreads() {
        includesAllThreads = true;
        addNewThreads(false);
        if (ProcessClock.AVAILABLE) {
            children = ProcessClock.ofChildren();
            childSecondsBefore = children.sampleSeconds();
        }
        accumulateThreadTimes();
        threadNanos = 0;
    }

    /**
     * Scans for new threads and samples the child processes, which is too slow for every {@link #sampleNanos}. The CPU time
     * of this call is excluded.
     */
    public synchronized void scanThreadsAndChildren() {
        if (!includesAllThreads) {
            return;
        }
        accumulateThreadTimes();
        addNewThreads(true);
        if (children != null) {
            childNanos = (long) (1e9 * (children.sampleSeconds() - childSecondsBefore));
        }
        lastNanosByThread.replace(Thread.currentThread().threadId(), CpuTime.getCurrentThreadNanos());
    }

    public synchronized long sampleNanos() {
        accumulateThreadTimes();
        return threadNanos + childNanos;
    }

    private void addNewThreads(boolean fromThreadStart) {
        for (long id : CpuTime.listThreadIds()) {
            if (knownThreadIds.add(id) && !CpuTime.hasThreadName(id, TIMER_THREAD_NAME)) {
                lastNanosByThread.put(id, fromThreadStart ? 0 : CpuTime.getThreadNanos(id));
            }
        }
    }

    private void accumulateThreadTimes() {
        for (var threads = lastNanosByThread.entrySet().iterator(); threads.hasNext(); ) {
            Map.Entry<Long, Long> thread = threads.next();
            long currentNanos = CpuTime.getThreadNanos(thread.getKey());
            if (currentNanos < thread.getValue()) {
                threads.remove();
            } else {
                threadNanos += currentNanos - thread.setValue(currentNanos);
            }
        }
    }
}
