package org.cliquebench.solver;

import java.nio.file.Path;
import java.util.List;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.MillisecondBenchmarkBase;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The base of the solvers' JMH classes, which run a fixed number of seeded steps. A benchmark has no time limit, since
 * it would then measure that limit.
 */
public abstract class SolverBenchmark extends MillisecondBenchmarkBase {
    private static final long SEED = 1;

    @Param("keller5")
    public String instance;

    private Reduction reduction;
    private Configuration<?> configuration;

    protected abstract Configuration<?> createConfiguration();

    protected Problem createProblem(Graph graph) {
        return Problem.clique(graph);
    }

    @Setup
    public void setUp() {
        Graph graph = InstanceLibrary.createDefaultLibrary(List.of(), System.err::println)
                .loadInstance(instance, Path.of(""))
                .graph();
        reduction = new Reduction(createProblem(graph));
        configuration = createConfiguration();
    }

    protected final SolverResult runSteps(long steps) {
        return SolverRunner.runSolver(reduction, configuration, new Budget(null, steps, null, true), SEED);
    }
}
