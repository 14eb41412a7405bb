package org.cliquebench.solver.hgamc;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 300 steps of {@link Hgamc}. */
public class HgamcBenchmark extends SolverBenchmark {

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Hgamc(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(300);
    }
}
