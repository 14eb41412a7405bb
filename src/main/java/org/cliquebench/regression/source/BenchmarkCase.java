package org.cliquebench.regression.source;

import java.util.Map;
import org.cliquebench.solver.Solver;

/**
 * A JMH benchmark with one value for each of its parameters.
 *
 * @param forkOverrides replace values of {@code parameters} in the fork, but not in the reported name
 */
public record BenchmarkCase(String benchmark, Map<String, String> parameters, Map<String, String> forkOverrides) {
    public BenchmarkCase(String benchmark, Map<String, String> parameters) {
        this(benchmark, parameters, Map.of());
    }

    String getName() {
        return JmhJsonReader.formatName(benchmark, parameters);
    }

    /** Whether this is the benchmark of {@code solver}, or an experiment's case for it. */
    boolean measuresSolver(Solver<?> solver) {
        return benchmark.startsWith(solver.getClass().getName() + "Benchmark.")
                || solver.name().equals(parameters.get("solver"));
    }
}
