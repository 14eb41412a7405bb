package org.cliquebench.solver.gem;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * The Grenade Explosion Method (Pallantla, "Grenade Explosion Method for Maximum Weight Clique Problem", University of
 * Hyderabad). Each grenade is a maximal clique. It throws shrapnel, which are nearby cliques, and moves to the heaviest
 * piece that is outside the other grenades' territories. A step is one repair and extension.
 */
public final class Gem extends BuiltInSolver<GemParameters> {
    public Gem() {
        super("gem", "Grenade Explosion Method (Pallantla)", GemParameters.class);
    }

    @Override
    public void solve(Problem problem, GemParameters parameters, SearchContext context) {
        new GrenadeExplosionSearch(problem.graph(), parameters, context).runSearch();
    }
}
