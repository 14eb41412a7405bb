package org.cliquebench.solver.gem;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * A reconstruction of WT-HSS, the baseline of the GEM paper: a steady-state genetic algorithm with GEM's repair and
 * extension. The paper gives no further details, so the operators and parameter values are assumptions. A step is one
 * repair and extension.
 */
public final class WtHss extends BuiltInSolver<WtHssParameters> {
    public WtHss() {
        super("wt-hss", "A reconstruction of Singh and Gupta's WT-HSS, which is GEM's baseline", WtHssParameters.class);
    }

    @Override
    public void solve(Problem problem, WtHssParameters parameters, SearchContext context) {
        new WtHssSearch(problem.graph(), parameters, context).runSearch();
    }
}
