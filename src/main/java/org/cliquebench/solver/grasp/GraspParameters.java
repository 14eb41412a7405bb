package org.cliquebench.solver.grasp;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;
import static org.cliquebench.solver.Parameter.Origin.EXTRA;
import static org.cliquebench.solver.Parameter.Origin.PAPER;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Grasp}. */
record GraspParameters(
        @Parameter(
                value = "1000",
                min = 1,
                max = 1e9,
                origin = ASSUMED,
                meaning = "Constructions, each with a local search")
        int iterations,

        @Parameter(value = "0", origin = PAPER, meaning = "Alpha is drawn anew each iteration, from here; 0 is greedy")
        double minAlpha,

        @Parameter(value = "1", origin = PAPER, meaning = "And up to here; 1 is random")
        double maxAlpha,

        @Parameter(
                value = "0",
                max = 1000,
                origin = EXTRA,
                meaning = "Relink each solution with one of so many good ones; 0 is off")
        int elites) {}
