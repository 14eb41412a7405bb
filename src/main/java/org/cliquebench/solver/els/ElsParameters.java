package org.cliquebench.solver.els;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;
import static org.cliquebench.solver.Parameter.Origin.EXTRA;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Els}. */
record ElsParameters(
        @Parameter(
                value = "true",
                origin = ASSUMED,
                meaning = "Let pruning exchange a vertex for one of equal weight, not only for a lighter one")
        boolean equalExchanges,

        @Parameter(
                value = "false",
                origin = EXTRA,
                added = true,
                meaning = "Put a vertex's degree in place of its support in the ratio, to test what support adds")
        boolean byDegree) {}
