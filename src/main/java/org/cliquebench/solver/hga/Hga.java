package org.cliquebench.solver.hga;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * Marchiori's hybrid genetic algorithm with the two additions of Ouch, Reese and Yampolskiy ("Hybrid genetic algorithm
 * for the maximum clique problem combining sharing and migration"). Every chromosome is converted to a maximal clique,
 * and its fitness is the clique's weight. A step produces one clique: by relax, repair and extend, or by a move of
 * {@link DiversifyingLocalSearch}.
 */
public final class Hga extends BuiltInSolver<HgaParameters> {
    public Hga() {
        super(
                "hga",
                "Hybrid genetic algorithm with sharing and migration (Ouch, Reese and Yampolskiy)",
                HgaParameters.class);
    }

    @Override
    public void solve(Problem problem, HgaParameters parameters, SearchContext context) {
        new HybridGeneticSearch(problem.graph(), parameters, context).runSearch();
    }
}
