package org.cliquebench.solver.baseline;

import org.cliquebench.problem.Problem;
import org.cliquebench.solver.BuiltInSolver;
import org.cliquebench.solver.SearchContext;

/**
 * Replicator dynamics on the weighted, regularised Motzkin-Straus program, after Bomze, Pelillo and Stix. A distribution on the vertices converges to a maximal clique. A step is one update of all the frequencies.
 */
public final class Replicator extends BuiltInSolver<ReplicatorParameters> {
    public Replicator() {
        super("replicator", "Replicator dynamics (after Bomze, Pelillo and Stix)", ReplicatorParameters.class);
    }

    @Override
    public void solve(Problem problem, ReplicatorParameters parameters, SearchContext context) {
        new ReplicatorDynamics(problem.graph(), parameters, context).runSearch();
    }
}
