package org.cliquebench.testing;

import java.util.Map;
import java.util.function.BiConsumer;
import org.cliquebench.problem.Problem;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.Solver;

/** A solver that runs a test's {@code script}. */
public record ScriptedSolver(String name, BiConsumer<Problem, SearchContext> script)
        implements Solver<ScriptedSolver.NoParameters> {
    /** The empty parameter record. */
    public record NoParameters() {}

    public static Configuration<?> of(String name, BiConsumer<Problem, SearchContext> script) {
        return Configuration.of(new ScriptedSolver(name, script), Map.of());
    }

    @Override
    public String summary() {
        return name;
    }

    @Override
    public boolean takesPlexes() {
        return true;
    }

    @Override
    public Class<NoParameters> parameterType() {
        return NoParameters.class;
    }

    @Override
    public void solve(Problem problem, NoParameters parameters, SearchContext context) {
        script.accept(problem, context);
    }
}
