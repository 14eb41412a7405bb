package org.cliquebench.solver.exact;

import java.util.OptionalInt;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.engine.Engine;
import org.cliquebench.util.Deadline;

/**
 * Branch and bound, with an initial incumbent from a short tabu search. It proves the optimum or, if stopped early,
 * returns its incumbent and an upper bound. A step is one local search move or one node.
 */
public final class Exact implements Solver<ExactParameters> {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String summary() {
        return "Branch and bound with colouring bounds; proves the optimum";
    }

    @Override
    public Class<ExactParameters> parameterType() {
        return ExactParameters.class;
    }

    @Override
    public boolean takesPlexes() {
        return true;
    }

    @Override
    public void prepare(Problem problem, ExactParameters parameters) {
        if (Engine.needsMatrix(problem)) {
            Solver.super.prepare(problem, parameters);
        }
    }

    @Override
    public void solve(Problem problem, ExactParameters parameters, SearchContext context) {
        try {
            Engine.run(
                    problem,
                    parameters.without(),
                    OptionalInt.of(parameters.startMoves()),
                    parameters.threads(),
                    context);
        } catch (Deadline.DeadlineExceededException timeout) {
            context.offerBound(problem.graph().weights().total());
            throw timeout;
        }
    }
}
