package org.cliquebench.solver.gem;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 10,000 steps of {@link WtHss}. */
public class WtHssBenchmark extends SolverBenchmark {

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new WtHss(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(10_000);
    }
}
