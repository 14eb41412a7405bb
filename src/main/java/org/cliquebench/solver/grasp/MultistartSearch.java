package org.cliquebench.solver.grasp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;

/** One run of {@link Grasp}. */
final class MultistartSearch {
    private final GraspParameters parameters;
    private final SearchContext context;
    private final Rng random;
    private final PlexLocalSearch plex;
    private final PlexLocalSearch intermediate;
    private final List<long[]> elites = new ArrayList<>();

    MultistartSearch(Problem problem, GraspParameters parameters, SearchContext context) {
        this.parameters = parameters;
        this.context = context;
        this.random = context.random();
        this.plex = new PlexLocalSearch(problem, context);
        this.intermediate = new PlexLocalSearch(problem, context);
    }

    /** Repeats construction, local search and optional path relinking (Figures 3.4 and 4.1 of the proposal). */
    void runSearch() {
        for (int iteration = 0; iteration < parameters.iterations() && context.nextStep(); iteration++) {
            plex.constructPlex(
                    parameters.minAlpha() + random.nextDouble() * (parameters.maxAlpha() - parameters.minAlpha()));
            improveAndOfferSolution();
            if (!elites.isEmpty() && context.nextStep()) {
                long[] guide = elites.get(random.nextInt(elites.size()));
                updateElitePool();
                relinkPath(guide);
            }
            updateElitePool();
        }
    }

    private void improveAndOfferSolution() {
        plex.runLocalSearch();
        context.offer(plex.set.getMembers(), plex.set.getWeight());
    }

    /** Path relinking towards {@code guide}, then local search from the largest intermediate maximal set. */
    private void relinkPath(long[] guide) {
        long[] start = plex.set.getMembers().clone();
        long[] missingVertices = guide.clone();
        Bits.removeAll(missingVertices, start);
        long[] best = start;
        int bestSize = 0;
        for (int vertex = Bits.pick(missingVertices, random);
                vertex >= 0 && !context.stopped();
                vertex = Bits.pick(missingVertices, random)) {
            Bits.remove(missingVertices, vertex);
            plex.applyRelinkingMove(guide, vertex);
            intermediate.set.replaceMembers(plex.set.getMembers());
            intermediate.extendToMaximalPlex();
            long[] members = intermediate.set.getMembers();
            if (intermediate.set.size() > bestSize
                    && !Arrays.equals(members, guide)
                    && !Arrays.equals(members, start)) {
                best = members.clone();
                bestSize = intermediate.set.size();
            }
        }
        plex.set.replaceMembers(best);
        improveAndOfferSolution();
    }

    /**
     * Adds the current solution to {@link #elites}, which retains the largest distinct solutions, newest first on a
     * tie.
     */
    private void updateElitePool() {
        long[] solution = plex.set.getMembers();
        if (parameters.elites() > 0 && elites.stream().noneMatch(elite -> Arrays.equals(elite, solution))) {
            elites.add(0, solution.clone());
            elites.sort(Comparator.comparingInt(elite -> -Bits.count(elite)));
            elites.subList(Math.min(elites.size(), parameters.elites()), elites.size())
                    .clear();
        }
    }
}
