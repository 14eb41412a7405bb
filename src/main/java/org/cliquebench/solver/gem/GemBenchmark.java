package org.cliquebench.solver.gem;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Times 20,000 steps of {@link Gem}. */
public class GemBenchmark extends SolverBenchmark {
    @Param({"10", "50"})
    public int grenades;

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Gem(), Map.of("grenades", grenades));
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(20_000);
    }
}
