package org.cliquebench.solver.local;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 200,000 steps of {@link Tabu}. */
public class TabuBenchmark extends SolverBenchmark {
    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Tabu(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(200_000);
    }
}
