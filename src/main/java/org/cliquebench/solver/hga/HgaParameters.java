package org.cliquebench.solver.hga;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;
import static org.cliquebench.solver.Parameter.Origin.EXTRA;
import static org.cliquebench.solver.Parameter.Origin.PAPER;

import org.cliquebench.solver.Parameter;

/**
 * The parameters of {@link Hga}. The published values are from Tables 2 and 3, and the best value of each sweep in the
 * paper.
 */
record HgaParameters(
        @Parameter(value = "100", min = 2, max = 100_000, origin = PAPER, meaning = "Chromosomes in each population")
        int population,

        @Parameter(value = "50", max = 1e9, origin = PAPER, meaning = "Generations after the initial one")
        int generations,

        @Parameter(
                value = "0.01",
                origin = PAPER,
                meaning = "Chance that a child's gene flips, or that a member is replaced")
        double mutationRate,

        @Parameter(value = "1", origin = PAPER, meaning = "Chance that two parents undergo uniform crossover")
        double crossoverRate,

        @Parameter(
                value = "0.1",
                origin = PAPER,
                meaning = "Share of the population that migrants replace each generation; 0 is off")
        double migrationRate,

        @Parameter(
                value = "20",
                max = 1e6,
                origin = PAPER,
                meaning = "Hamming distance within which fitness is shared; 0 is off")
        double sigmaShare,

        @Parameter(value = "1", min = 0.01, max = 100, origin = ASSUMED, meaning = "Exponent of the sharing function")
        double sharingExponent,

        @Parameter(
                value = "2",
                max = 100_000,
                origin = ASSUMED,
                meaning = "Fittest chromosomes that survive unchanged; at least one child is always bred")
        int elites,

        @Parameter(value = "3", max = 1e5, origin = ASSUMED, meaning = "Random vertices that relax adds")
        int relaxedVertices,

        @Parameter(
                value = "0.01",
                origin = ASSUMED,
                meaning = "Chance that repair drops a member, not its non-neighbours")
        double dropProbability,

        @Parameter(value = "0.5", origin = ASSUMED, meaning = "Chance that a vertex is in a random chromosome")
        double initialProbability,

        @Parameter(
                value = "false",
                origin = EXTRA,
                meaning = "Store each generation's minimum, mean and maximum fitness")
        boolean recordGenerations,

        @Parameter(
                value = "false",
                origin = EXTRA,
                meaning = "Let the second population evolve, not start afresh each generation")
        boolean evolveSecondary,

        @Parameter(
                value = "true",
                origin = PAPER,
                meaning =
                        "Mutate as the paper does, by replacing members with other vertices, and not by flipping genes")
        boolean mutateByReplacement,

        @Parameter(
                value = "1",
                max = 100,
                origin = ASSUMED,
                meaning = "Size of the second population, as a multiple of the first; it always holds the migrants")
        double secondarySize,

        @Parameter(
                value = "0",
                max = 1e6,
                origin = EXTRA,
                added = true,
                meaning = "Swaps of an exploring local search on each clique of the second population; 0 is off")
        int secondaryMoves,

        @Parameter(
                value = "false",
                origin = EXTRA,
                added = true,
                meaning = "Seed the second population with vertices of the first, as often as they occur there")
        boolean feedback) {}
