package org.cliquebench.solver.baseline;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Pls}. */
record PlsParameters(
        @Parameter(value = "100000", min = 1, max = 2e9, origin = ASSUMED, meaning = "Moves in all")
        int selections,

        @Parameter(
                value = "50",
                min = 1,
                max = 1e6,
                origin = ASSUMED,
                meaning = "Local optima in a phase that chooses at random")
        int randomRounds,

        @Parameter(
                value = "50",
                max = 1e6,
                origin = ASSUMED,
                meaning = "Local optima in a phase that chooses by penalty")
        int penaltyRounds,

        @Parameter(
                value = "100",
                max = 1e6,
                origin = ASSUMED,
                meaning = "Local optima in a phase that chooses by degree")
        int degreeRounds,

        @Parameter(
                value = "0.75",
                origin = ASSUMED,
                meaning = "Share of the vertices that the penalty delay adapts to keep penalised")
        double penalisedShare) {}
