package org.cliquebench.solver.hgamc;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * Huang's hybrid genetic algorithm ("Finding Maximum Clique with a Genetic Algorithm", Pennsylvania State University,
 * 2002). Each generation creates two children, and the fitter child may replace one population member. Fitness is the
 * clique's size. A step is one local optimisation.
 */
public final class Hgamc extends BuiltInSolver<HgamcParameters> {
    public Hgamc() {
        super("hgamc", "Steady-state hybrid genetic algorithm with adaptive operators (Huang)", HgamcParameters.class);
    }

    @Override
    public boolean usesWeights() {
        return false;
    }

    @Override
    public void solve(Problem problem, HgamcParameters parameters, SearchContext context) {
        new SteadyStateSearch(problem.graph(), parameters, context).runSearch();
    }
}
