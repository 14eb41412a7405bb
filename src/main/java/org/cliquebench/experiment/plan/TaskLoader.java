package org.cliquebench.experiment.plan;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.cliquebench.graph.BitMatrix;
import org.cliquebench.graph.Graph;
import org.cliquebench.instance.ProblemTask;

/**
 * Loads one task's graph on demand. Recently loaded graphs are cached up to {@link #CACHE_CAPACITY_BYTES}, and others
 * are retained only while a run uses them, so memory does not grow with the plan.
 */
public final class TaskLoader {
    /** The cache capacity in bytes, for graphs that no run is using. */
    public static final long CACHE_CAPACITY_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 8);

    private static final int BYTES_PER_VERTEX = 64;
    private static final Deque<ProblemTask> CACHE = new ArrayDeque<>();
    private static long cachedBytes;

    private final Supplier<ProblemTask> source;
    private final long bytes;
    private WeakReference<ProblemTask> loaded;

    TaskLoader(ProblemTask initialTask, Supplier<ProblemTask> source) {
        this.source = source;
        this.bytes = estimateBytes(initialTask);
        this.loaded = new WeakReference<>(initialTask);
        addToCache(initialTask);
    }

    /** Estimates the memory of {@code task} in bytes, including the adjacency matrices that solvers may request. */
    public static long estimateBytes(ProblemTask task) {
        Graph graph = task.instance().graph();
        long vertexCount = graph.vertexCount();
        long matrixBytes = vertexCount * vertexCount / Byte.SIZE;
        return BYTES_PER_VERTEX * vertexCount
                + Math.min(matrixBytes, Long.BYTES * graph.edgeCount())
                + (vertexCount <= BitMatrix.MAX_VERTICES ? 2 * matrixBytes : 0);
    }

    public long getEstimatedBytes() {
        return bytes;
    }

    synchronized ProblemTask loadTask() {
        ProblemTask task = loaded.get();
        if (task == null) {
            evictTasksToFit(bytes);
            task = source.get();
            loaded = new WeakReference<>(task);
            addToCache(task);
        }
        return task;
    }

    static synchronized void evictTasksToFit(long requiredBytes) {
        while (!CACHE.isEmpty() && cachedBytes + requiredBytes > CACHE_CAPACITY_BYTES) {
            cachedBytes -= estimateBytes(CACHE.remove());
        }
    }

    private static synchronized void addToCache(ProblemTask task) {
        evictTasksToFit(estimateBytes(task));
        CACHE.add(task);
        cachedBytes += estimateBytes(task);
    }
}
