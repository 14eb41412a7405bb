package org.cliquebench.solver.exact;

import static org.cliquebench.solver.Parameter.Origin.EXTRA;

import java.util.Set;
import org.cliquebench.solver.Parameter;
import org.cliquebench.solver.engine.policy.EngineComponent;

/** The parameters of {@link Exact}. */
record ExactParameters(
        @Parameter(
                value = "20000",
                max = 2e9,
                origin = EXTRA,
                meaning = "Maximum local search moves before branch and bound; later local search scales with it")
        int startMoves,

        @Parameter(
                value = "1",
                min = 1,
                max = 1024,
                origin = EXTRA,
                meaning = "Number of threads; with more than 1, runs are not reproducible")
        int threads,

        @Parameter(value = "none", origin = EXTRA, added = true, meaning = "Searches, reductions or bounds to disable")
        Set<EngineComponent> without) {}
