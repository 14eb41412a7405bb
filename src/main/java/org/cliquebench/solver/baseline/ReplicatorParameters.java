package org.cliquebench.solver.baseline;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Replicator}. */
record ReplicatorParameters(
        @Parameter(value = "5000", min = 1, max = 1e9, origin = ASSUMED, meaning = "Most updates of the shares")
        int iterations,

        @Parameter(
                value = "0.01",
                origin = ASSUMED,
                meaning = "Random relative change to the equal starting shares, which breaks symmetry")
        double perturbation) {}
