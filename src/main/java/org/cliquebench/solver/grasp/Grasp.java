package org.cliquebench.solver.grasp;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * The GRASP of a thesis proposal on the maximum co-k-plex, run on the complement, where a solution is a k-plex. With k
 * = 1 it is the proposal's clique version, whose greediness parameter is 1 - {@code alpha}. A step is one construction
 * with its local search, or one path relinking.
 */
public final class Grasp extends BuiltInSolver<GraspParameters> {
    public Grasp() {
        super(
                "grasp",
                "Greedy randomised adaptive search for cliques and co-k-plexes (a thesis proposal)",
                GraspParameters.class);
    }

    @Override
    public boolean takesPlexes() {
        return true;
    }

    @Override
    public boolean usesWeights() {
        return false;
    }

    @Override
    public void solve(Problem problem, GraspParameters parameters, SearchContext context) {
        new MultistartSearch(problem, parameters, context).runSearch();
    }
}
