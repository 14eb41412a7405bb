package org.cliquebench.solver.gem;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;
import static org.cliquebench.solver.Parameter.Origin.EXTRA;
import static org.cliquebench.solver.Parameter.Origin.PAPER;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Gem}. The published values are in Table 3.1 and section 4.1.2. */
record GemParameters(
        @Parameter(value = "50", min = 1, max = 100_000, origin = PAPER, meaning = "Number of grenades (Ng)")
        int grenades,

        @Parameter(
                value = "50",
                min = 1,
                max = 100_000,
                origin = ASSUMED,
                meaning = "Pieces of shrapnel in an explosion (Nq)")
        int shrapnel,

        @Parameter(value = "500", max = 1e9, origin = PAPER, meaning = "Rounds in which every grenade explodes")
        int iterations,

        @Parameter(
                value = "1",
                max = 1e6,
                origin = PAPER,
                meaning = "Shrapnel nearer than this to another grenade is eliminated (Rt); 0 is off")
        double territoryRadius,

        @Parameter(
                value = "200",
                max = 1e9,
                origin = PAPER,
                meaning = "A grenade is abandoned after more rounds than this with no gain")
        int abandonAfter,

        @Parameter(value = "false", origin = PAPER, meaning = "Place an abandoned grenade anew; in the paper it stops")
        boolean replaceAbandoned,

        @Parameter(
                value = "0.5",
                origin = PAPER,
                meaning = "Chance that repair drops a vertex's non-neighbours outright (Pdelall)")
        double deleteAllProbability,

        @Parameter(
                value = "1.1",
                max = 1000,
                origin = PAPER,
                meaning = "Bias of repair towards those non-neighbours (Cf)")
        double repairFactor,

        @Parameter(
                value = "0.6",
                origin = PAPER,
                meaning = "Chance that extension adds the best vertex, not a random one (Pad)")
        double greedyProbability,

        @Parameter(value = "0.1", origin = ASSUMED, meaning = "Chance that a vertex is in an initial subgraph")
        double initialProbability,

        @Parameter(
                value = "0.1",
                origin = ASSUMED,
                meaning = "Chance that a piece of shrapnel comes from method 2, not method 1")
        double borrowProbability,

        @Parameter(
                value = "2",
                min = 1,
                max = 1e5,
                origin = PAPER,
                meaning = "Vertices that method 1 replaces with random ones")
        int replacedVertices,

        @Parameter(
                value = "2",
                min = 1,
                max = 1e5,
                origin = ASSUMED,
                meaning = "Vertices that method 2 replaces with another grenade's")
        int borrowedVertices,

        @Parameter(
                value = "false",
                origin = ASSUMED,
                meaning = "Shrink the territory radius evenly to 1 over the rounds (section 3.2; 5.2 keeps it fixed)")
        boolean shrinkTerritory,

        @Parameter(
                value = "false",
                origin = ASSUMED,
                added = true,
                meaning = "Measure the radius from the exploding grenade (section 2.3.1), not from the others (2.3)")
        boolean ownTerritory,

        @Parameter(
                value = "0",
                max = 100_000,
                origin = EXTRA,
                meaning = "After each round, search the union of so many random grenades exactly; 0 is off")
        int unionGrenades)
        implements CliqueRepairOperator.RepairParameters {}
