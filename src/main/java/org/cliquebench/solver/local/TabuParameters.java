package org.cliquebench.solver.local;

import static org.cliquebench.solver.Parameter.Origin.EXTRA;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Tabu}. */
record TabuParameters(
        @Parameter(
                value = "3",
                max = 1e6,
                origin = EXTRA,
                meaning = "Minimum number of moves for which a removed vertex is tabu")
        int tenure,

        @Parameter(value = "0.01", origin = EXTRA, meaning = "Probability of a random move")
        double walkProbability,

        @Parameter(
                value = "0.001",
                origin = EXTRA,
                meaning = "Probability of inserting a random vertex and removing its non-neighbours")
        double forceProbability,

        @Parameter(
                value = "20000",
                min = 1,
                max = 2e9,
                origin = EXTRA,
                meaning = "Non-improving moves before a restart")
        int restartAfter,

        @Parameter(
                value = "false",
                origin = EXTRA,
                meaning = "For cliques: a vertex is tabu until a neighbour is added, not for a tenure")
        boolean configurationChecking,

        @Parameter(
                value = "0",
                max = 1e6,
                origin = EXTRA,
                meaning = "For weighted cliques: number of random swaps to evaluate, or 0 for all")
        int sampledSwaps,

        @Parameter(
                value = "false",
                origin = EXTRA,
                meaning = "For weighted cliques: drop a random member, not the lightest")
        boolean randomDrops,

        @Parameter(
                value = "1",
                min = 1,
                max = 1024,
                origin = EXTRA,
                meaning = "Number of threads; with more than 1, runs are not reproducible")
        int threads) {}
