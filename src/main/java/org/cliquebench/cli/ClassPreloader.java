package org.cliquebench.cli;

import java.util.List;
import java.util.Map;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.exact.Exact;

/**
 * Solves a cycle of {@link #VERTEX_COUNT} vertices on a background thread, while the main thread opens the jar and
 * reads the input graph. This loads and links the search's classes, but is too short to trigger JIT compilation.
 */
final class ClassPreloader extends Thread {
    private static final int VERTEX_COUNT = 5;
    private static final ClassPreloader THREAD = new ClassPreloader();

    private ClassPreloader() {
        super("preloading");
        setDaemon(true);
    }

    /** Starts {@link #THREAD} on a multi-core machine. Must be called at most once per JVM. */
    static void startPreloading() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            THREAD.start();
        }
    }

    /** Joins the thread, so that preloading does not count towards the search time. */
    static void awaitPreloading() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            solveWarmUpGraph();
        } catch (VirtualMachineError | LinkageError e) {
            // The main thread reports running out of memory, if it is affected too.
        }
    }

    static SolverResult solveWarmUpGraph() {
        Configuration<?> exact = Configuration.of(new Exact(), Map.of());
        GraphBuilder cycle = new GraphBuilder(VERTEX_COUNT);
        for (int vertex = 0; vertex < VERTEX_COUNT; vertex++) {
            cycle.addEdge(vertex, (vertex + 1) % VERTEX_COUNT);
        }
        ProblemTask task = ProblemTask.of(new GraphInstance("", "", cycle.build()), ProblemFormulation.DEFAULT);
        SolverResult outcome = SolverRunner.runSolver(task.reduction(), exact, Budget.NONE, 1);
        // Loads the verification and output classes too.
        task.findViolation(outcome.solution(), outcome.bound());
        List.of(outcome.solution().vertices(), outcome.seconds(), Map.of("steps", outcome.steps()))
                .forEach(Subcommand::formatValue);
        return outcome;
    }
}
