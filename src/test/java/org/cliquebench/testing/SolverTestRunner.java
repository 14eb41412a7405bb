package org.cliquebench.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.engine.branch.SearchTree;
import org.cliquebench.solver.engine.branch.TreeSearch;
import org.cliquebench.solver.engine.policy.SelectionPolicy;

/** Runs a solver by name on a clique problem. */
public final class SolverTestRunner {
    private SolverTestRunner() {}

    public static SolverResult runSolver(
            String solver, Map<String, ?> parameters, Graph graph, Budget budget, long seed) {
        return SolverRunner.runSolver(
                new Reduction(Problem.clique(graph)),
                Configuration.of(SolverRegistry.getSolver(solver), parameters),
                budget,
                seed);
    }

    /** Returns the solution values for seeds 1 to {@code runCount}. Each run stops at {@code target}. */
    public static List<Long> collectValues(
            String solver, Map<String, ?> parameters, Graph graph, long target, int runCount) {
        Budget budget = new Budget(null, null, BigDecimal.valueOf(target), false);
        return LongStream.rangeClosed(1, runCount)
                .mapToObj(seed -> runSolver(solver, parameters, graph, budget, seed)
                        .solution()
                        .value()
                        .longValueExact())
                .toList();
    }

    /**
     * Returns a maximum weight clique of {@code graph} by branch and bound alone, with no reduction and no local
     * search.
     */
    public static long[] solveByBranchAndBound(Graph graph) {
        long[] clique = Bits.empty(graph.vertexCount());
        Configuration<?> tree = ScriptedSolver.of(
                "tree",
                (problem, context) -> new TreeSearch(SearchTree.of(problem, 0, false, SelectionPolicy.DEFAULT), context)
                        .runSteps(Long.MAX_VALUE));
        SolverRunner.runSolver(new Reduction(Problem.clique(graph)), tree, Budget.NONE, 1)
                .solution()
                .vertices()
                .forEach(vertex -> Bits.add(clique, vertex - 1));
        return clique;
    }
}
