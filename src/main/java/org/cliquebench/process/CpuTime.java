package org.cliquebench.process;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;

/** Reads the CPU time of threads. */
public final class CpuTime {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private CpuTime() {}

    /** Returns the CPU time of {@code thread} in nanoseconds, or 0 if it has terminated. */
    public static long getThreadCpuNanos(Thread thread) {
        return getThreadNanos(thread.threadId());
    }

    static long getThreadNanos(long id) {
        return Math.max(0, THREADS.getThreadCpuTime(id));
    }

    static long[] listThreadIds() {
        return THREADS.getAllThreadIds();
    }

    static boolean hasThreadName(long id, String name) {
        ThreadInfo thread = THREADS.getThreadInfo(id);
        return thread != null && thread.getThreadName().equals(name);
    }

    public static long getCurrentThreadNanos() {
        return Math.max(0, THREADS.getCurrentThreadCpuTime());
    }
}
