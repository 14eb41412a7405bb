package org.cliquebench.solver.engine;

import java.util.OptionalInt;
import java.util.Set;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.GraphFeatures;
import org.cliquebench.solver.engine.policy.PipelineRoute;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.MemoryBudget;

/**
 * The settings of one run of {@code auto} or {@code exact}.
 *
 * @param warmUpMoves the maximum number of local search moves before the exact searches of {@code exact}; empty for
 *     {@code auto}
 */
public record Engine(SelectionPolicy policy, OptionalInt warmUpMoves, int threads, MemoryBudget memory) {
    /** Returns whether the first searches of {@code problem} use the adjacency bit matrix. */
    public static boolean needsMatrix(Problem problem) {
        return PipelineRoute.of(GraphFeatures.of(problem)) == PipelineRoute.SEARCH_FIRST;
    }

    /** Searches until optimality is proven, {@code context} stops, or every search has terminated. */
    public static void run(
            Problem problem,
            Set<EngineComponent> without,
            OptionalInt warmUpMoves,
            int threads,
            SearchContext context) {
        new SolverPipeline(
                        problem,
                        new Engine(new SelectionPolicy(without), warmUpMoves, threads, new MemoryBudget()),
                        context)
                .run();
    }
}
