package org.cliquebench.solver.baseline;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 50,000 steps of {@link Pls}. */
public class PlsBenchmark extends SolverBenchmark {

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Pls(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(50_000);
    }
}
