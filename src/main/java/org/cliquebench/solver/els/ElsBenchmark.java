package org.cliquebench.solver.els;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 1,500 steps of {@link Els}. */
public class ElsBenchmark extends SolverBenchmark {

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Els(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(1_500);
    }
}
