package org.cliquebench.solver.auto;

import java.util.OptionalInt;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.engine.Engine;

/**
 * The {@link Engine}, with a portfolio of local and exact searches on each component. It stops when optimality is
 * proven. A step is one move, one node, or one blow-up trial.
 */
public final class Auto implements Solver<AutoParameters> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "A portfolio of local searches and the exact search; needs no tuning";
    }

    @Override
    public Class<AutoParameters> parameterType() {
        return AutoParameters.class;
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
    public void prepare(Problem problem, AutoParameters parameters) {
        if (Engine.needsMatrix(problem)) {
            Solver.super.prepare(problem, parameters);
        }
    }

    @Override
    public void solve(Problem problem, AutoParameters parameters, SearchContext context) {
        Engine.run(problem, parameters.without(), OptionalInt.empty(), parameters.threads(), context);
    }
}
