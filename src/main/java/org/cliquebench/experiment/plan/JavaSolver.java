package org.cliquebench.experiment.plan;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;

/** A built-in solver or a plugin, with its parameters. */
public record JavaSolver(Configuration<?> configuration) implements Algorithm {
    @Override
    public SolverKey getKey() {
        return new SolverKey(configuration.getSolver().name(), configuration.getValues());
    }

    @Override
    public JavaSolver withParameters(Map<String, Object> parameters) {
        return new JavaSolver(Configuration.of(configuration.getSolver(), parameters));
    }

    @Override
    public void checkSupported(Reduction reduction, Budget budget) {
        configuration.prepareProblem(reduction);
    }

    @Override
    public List<String> listWarnings(boolean weighted, Budget budget) {
        return configuration.listWarnings(weighted, budget);
    }

    @Override
    public boolean usesDefaultTimeLimit(Budget budget) {
        return configuration.needsLimit(budget);
    }

    @Override
    public Optional<Duration> findMaxDuration(Budget budget) {
        return Optional.ofNullable(
                usesDefaultTimeLimit(budget) ? Budget.DEFAULT_TIME_LIMIT : budget.resolveWallLimit());
    }
}
