package org.cliquebench.solver.baseline;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * Phased local search, after Pullan. It adds and swaps vertices, choosing in turn at random, by minimum penalty and by maximum degree. Weights decide which clique is kept. A step is one move.
 */
public final class Pls extends BuiltInSolver<PlsParameters> {
    public Pls() {
        super("pls", "Phased local search (after Pullan)", PlsParameters.class);
    }

    @Override
    public void solve(Problem problem, PlsParameters parameters, SearchContext context) {
        new PhasedSearch(problem.graph(), parameters, context).runSearch();
    }
}
