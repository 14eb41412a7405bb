package org.cliquebench.solver.gem;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link WtHss}. */
record WtHssParameters(
        @Parameter(value = "50", min = 2, max = 100_000, origin = ASSUMED, meaning = "Chromosomes in the population")
        int population,

        @Parameter(value = "20000", max = 1e9, origin = ASSUMED, meaning = "Children in all")
        int generations,

        @Parameter(value = "0.8", origin = ASSUMED, meaning = "Chance that the fitter of two becomes a parent")
        double tournamentProbability,

        @Parameter(value = "0.8", origin = ASSUMED, meaning = "Chance that a child has parents, and is not random")
        double crossoverRate,

        @Parameter(value = "0.01", origin = ASSUMED, meaning = "Chance that a child's gene flips")
        double mutationRate,

        @Parameter(value = "0.1", origin = ASSUMED, meaning = "Chance that a vertex is in a random chromosome")
        double initialProbability,

        @Parameter(value = "0.5", origin = ASSUMED, meaning = "As in gem")
        double deleteAllProbability,

        @Parameter(value = "1.1", max = 1000, origin = ASSUMED, meaning = "As in gem")
        double repairFactor,

        @Parameter(value = "0.6", origin = ASSUMED, meaning = "As in gem")
        double greedyProbability)
        implements CliqueRepairOperator.RepairParameters {}
