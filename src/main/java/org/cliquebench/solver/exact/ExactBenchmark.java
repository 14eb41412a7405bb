package org.cliquebench.solver.exact;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 20,000 steps of {@link Exact}. */
public class ExactBenchmark extends SolverBenchmark {
    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Exact(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(20_000);
    }
}
