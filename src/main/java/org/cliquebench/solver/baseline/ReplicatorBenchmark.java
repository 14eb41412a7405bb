package org.cliquebench.solver.baseline;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Times 100 steps of {@link Replicator}. */
public class ReplicatorBenchmark extends SolverBenchmark {

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(new Replicator(), Map.of());
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(100);
    }
}
