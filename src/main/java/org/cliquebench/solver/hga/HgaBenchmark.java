package org.cliquebench.solver.hga;

import java.util.Map;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverBenchmark;
import org.cliquebench.solver.SolverResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Times 10,000 steps of {@link Hga}. */
public class HgaBenchmark extends SolverBenchmark {
    @Param({"0.01", "0.1"})
    public double mutationRate;

    @Param({"0", "0.1"})
    public double migrationRate;

    @Param({"0", "20"})
    public double sigmaShare;

    @Override
    protected Configuration<?> createConfiguration() {
        return Configuration.of(
                new Hga(),
                Map.of("mutationRate", mutationRate, "migrationRate", migrationRate, "sigmaShare", sigmaShare));
    }

    @Benchmark
    public SolverResult solve() {
        return runSteps(10_000);
    }
}
