package org.cliquebench.solver.local;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.engine.heuristic.TabuSettings;

/**
 * Tabu search for a maximum weight clique or k-plex. It applies the best add, swap or drop move, and a removed vertex
 * is tabu for at least {@code tenure} moves, unless {@code configurationChecking} applies. A step is one move.
 */
public final class Tabu implements Solver<TabuParameters> {
    @Override
    public String name() {
        return "tabu";
    }

    @Override
    public String summary() {
        return "Tabu search with add, swap and drop moves";
    }

    @Override
    public Class<TabuParameters> parameterType() {
        return TabuParameters.class;
    }

    @Override
    public boolean takesPlexes() {
        return true;
    }

    @Override
    public boolean endless() {
        return true;
    }

    @Override
    public void solve(Problem problem, TabuParameters parameters, SearchContext context) {
        context.inParallel(parameters.threads(), threadContext -> {
            TabuSettings settings = new TabuSettings(
                    parameters.tenure(),
                    parameters.walkProbability(),
                    parameters.forceProbability(),
                    parameters.restartAfter(),
                    parameters.configurationChecking(),
                    parameters.sampledSwaps(),
                    parameters.randomDrops());
            settings.createSearch(problem, threadContext).runSteps(Long.MAX_VALUE);
        });
    }
}
