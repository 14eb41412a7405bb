package org.cliquebench.solver.els;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * The edge-based local search of Balaji and Revathi ("An Efficient approach for the Optimization version of Maximum
 * Weighted Clique Problem"). It builds a vertex cover of the complement greedily and prunes it. The vertices outside
 * the cover form a clique. Only tie-breaking is random. A step is one iteration of either phase.
 */
public final class Els extends BuiltInSolver<ElsParameters> {
    public Els() {
        super(
                "els",
                "Edge-based local search on a vertex cover of the complement (Balaji and Revathi)",
                ElsParameters.class);
    }

    @Override
    public void solve(Problem problem, ElsParameters parameters, SearchContext context) {
        new CoverSearch(problem.graph(), parameters, context).runSearch();
    }
}
