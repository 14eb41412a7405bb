package org.cliquebench.solver.grasp;

import java.util.Map;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Times 50 steps of {@link Grasp}. */
public class GraspBenchmark extends SolverBenchmark {
    @Param({"1", "3"})
    public int k;

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Grasp(), Map.of());
    }

    @Override
    protected Problem createProblem(Graph graph) {
        return new Problem(ProblemKind.K_PLEX, k, graph);
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(50);
    }
}
