package org.cliquebench.experiment.plan;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.util.Fingerprint;

/**
 * The metadata of a task, which a plan keeps while the graph is not in memory.
 *
 * @param source the path or name from which the graph is loaded
 * @param fingerprint the hash of the problem's edges and weights
 * @param edgeFingerprint the hash of the edges as they were read, which is equal for all problems on the graph
 * @param weighted whether any weight that the solvers receive differs from 1
 */
public record PlannedTask(
        TaskKey key,
        ProblemFormulation formulation,
        String source,
        ReadOptions readOptions,
        int vertexCount,
        long edgeCount,
        String fingerprint,
        String edgeFingerprint,
        boolean weighted,
        Optional<KnownValue> known,
        TaskLoader loader) {
    /** Creates a planned task that keeps {@code task} in memory, since it cannot be reloaded. */
    public static PlannedTask of(ProblemTask task) {
        return of(task, fingerprint -> () -> task);
    }

    static PlannedTask createReloadableTask(ProblemTask task, Supplier<GraphInstance> reader) {
        ProblemFormulation formulation = task.formulation();
        return of(task, fingerprint -> () -> {
            ProblemTask reloaded = ProblemTask.of(reader.get(), formulation);
            if (!computeFingerprint(reloaded, reloaded.getProblem().graph().edgeFingerprint())
                    .equals(fingerprint)) {
                throw new InputException(reloaded.instance().source() + " has changed since the experiment began");
            }
            return reloaded;
        });
    }

    private static PlannedTask of(ProblemTask task, Function<String, Supplier<ProblemTask>> sourceByFingerprint) {
        Graph graph = task.getProblem().graph();
        String edges = graph.edgeFingerprint();
        String fingerprint = computeFingerprint(task, edges);
        return new PlannedTask(
                TaskKey.of(task),
                task.formulation(),
                task.instance().source(),
                task.instance().readOptions(),
                graph.vertexCount(),
                graph.edgeCount(),
                fingerprint,
                task.formulation().complement() ? task.instance().graph().edgeFingerprint() : edges,
                task.reduction().isWeighted(),
                task.known(),
                new TaskLoader(task, sourceByFingerprint.apply(fingerprint)));
    }

    public String getName() {
        return key.instance();
    }

    /** Returns the task with its graph, and reloads the graph if it was evicted. */
    public ProblemTask loadTask() {
        return loader.loadTask();
    }

    public PlannedTask withKnownValue(KnownValue value) {
        return new PlannedTask(
                key,
                formulation,
                source,
                readOptions,
                vertexCount,
                edgeCount,
                fingerprint,
                edgeFingerprint,
                weighted,
                Optional.of(value),
                loader);
    }

    private static String computeFingerprint(ProblemTask task, String edges) {
        return new Fingerprint()
                .add(edges)
                .add(task.getProblem().graph().weights().fingerprint())
                .toHex();
    }
}
