package org.cliquebench.solver.hgamc;

import static org.cliquebench.solver.Parameter.Origin.ASSUMED;
import static org.cliquebench.solver.Parameter.Origin.EXTRA;
import static org.cliquebench.solver.Parameter.Origin.PAPER;

import org.cliquebench.solver.Parameter;

/** The parameters of {@link Hgamc}. The published values are in sections 4.3 to 4.8. */
record HgamcParameters(
        @Parameter(value = "500", min = 2, max = 100_000, origin = ASSUMED, meaning = "Chromosomes in the population")
        int population,

        @Parameter(
                value = "50",
                min = 1,
                max = 1e9,
                origin = PAPER,
                meaning = "Stop after so many generations with no gain in total fitness")
        int stagnancy,

        @Parameter(value = "0.4", origin = PAPER, meaning = "Chance that an initial chromosome is mutated")
        double initialSelectProbability,

        @Parameter(value = "0.7", origin = PAPER, meaning = "Chance that a gene of such a chromosome flips")
        double initialMutateProbability,

        @Parameter(value = "0.5", origin = ASSUMED, meaning = "Chance that a child is mutated")
        double offspringSelectProbability,

        @Parameter(
                value = "0.5",
                origin = PAPER,
                meaning = "Chance that such a child's gene flips; it falls by 0.05 each period")
        double firstMutationRate,

        @Parameter(value = "0.05", origin = PAPER, meaning = "Where that chance stops falling")
        double lastMutationRate,

        @Parameter(
                value = "10",
                min = 1,
                max = 1000,
                origin = PAPER,
                meaning = "Cut points of crossover; they fall by 2 each period, down to 2")
        int firstCutPoints,

        @Parameter(value = "20", min = 1, max = 1e9, origin = PAPER, meaning = "Generations between two adaptations")
        int period,

        @Parameter(
                value = "4",
                min = 1,
                max = 1e6,
                origin = ASSUMED,
                meaning = "How many times likelier the best is to be a parent than the worst")
        double scalingRatio,

        @Parameter(
                value = "true",
                origin = ASSUMED,
                added = true,
                meaning = "Scaling also widens a smaller spread to that ratio; otherwise chances then follow fitness")
        boolean stretchFitness,

        @Parameter(
                value = "true",
                origin = ASSUMED,
                added = true,
                meaning = "A child that ties with a parent replaces it, and not the worst member; that is no gain")
        boolean tieReplacesParent,

        @Parameter(
                value = "0",
                max = 1e6,
                origin = EXTRA,
                meaning = "Times that stagnancy replaces the worse half of the population and goes on")
        int relocations,

        @Parameter(
                value = "false",
                origin = ASSUMED,
                meaning = "Extraction goes by degrees in the whole graph, not within the chromosome")
        boolean wholeGraphDegrees,

        @Parameter(
                value = "true",
                origin = ASSUMED,
                meaning = "Extraction counts the degrees within the chromosome anew after each deletion")
        boolean updateDegrees,

        @Parameter(
                value = "false",
                origin = ASSUMED,
                meaning = "Extraction draws from all vertices of the two smallest degrees, not from two vertices")
        boolean degreeClasses) {}
