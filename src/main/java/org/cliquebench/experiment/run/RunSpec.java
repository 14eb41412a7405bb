package org.cliquebench.experiment.run;

import java.time.Duration;
import java.util.Optional;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.SolverResult;

/** The inputs of one run: a run of a plan, a replay or a warm-up. */
record RunSpec(Algorithm algorithm, ProblemTask task, Budget budget, long seed, boolean renumber) {
    /** Returns the problem that the solver receives. With {@code renumber}, it copies the graph. */
    Reduction createReduction() {
        return renumber ? task.reduction().permuteVertices(seed) : task.reduction();
    }

    String getSolverName() {
        return algorithm.getKey().solver();
    }

    /** Returns the limit on the run's clock, which may be {@link Budget#DEFAULT_TIME_LIMIT}. */
    Optional<Duration> getClockLimit() {
        return Optional.ofNullable(
                algorithm.usesDefaultTimeLimit(budget) ? Budget.DEFAULT_TIME_LIMIT : budget.resolveClockLimit());
    }

    /** Returns the wall-clock limit, which under a CPU limit is only a timeout. */
    Optional<Duration> getWallLimit() {
        return Optional.ofNullable(budget.resolveWallLimit()).or(this::getClockLimit);
    }

    /** Returns why {@code outcome} is infeasible, has an incorrect value, or is inconsistent with {@code known}. */
    Optional<String> findViolation(SolverResult outcome, Optional<KnownValue> known) {
        ProblemTask checked = known.map(task::withKnownValue).orElse(task);
        return outcome.hasVertices()
                ? checked.findViolation(outcome.solution(), outcome.bound())
                : checked.findContradiction(outcome.solution().value(), outcome.bound());
    }

    /**
     * Returns whether the last improvement of {@code outcome} is after the time limit. Always false for an external
     * program, whose late answers {@link ProgramOutputParser} has already discarded.
     */
    boolean isLate(SolverResult outcome) {
        return algorithm instanceof JavaSolver
                && getClockLimit()
                        .filter(limit -> outcome.findLastImprovement().seconds() > limit.toNanos() / 1e9)
                        .isPresent();
    }
}
