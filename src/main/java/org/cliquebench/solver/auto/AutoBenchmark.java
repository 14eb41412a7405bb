package org.cliquebench.solver.auto;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 200,000 steps of {@link Auto}. */
public class AutoBenchmark extends SolverBenchmark {
    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Auto(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(200_000);
    }
}
