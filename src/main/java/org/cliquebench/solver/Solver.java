package org.cliquebench.solver;

import org.cliquebench.base.InputException;
import org.cliquebench.problem.Problem;

/**
 * A stateless search for a maximum weight clique. It passes solutions to {@link SearchContext#offer}, which stores the
 * best one, so that the result matches the trace for every stop reason.
 *
 * @param <P> a record whose components are each annotated with {@link Parameter}
 */
public interface Solver<P extends Record> {
    String name();

    /** Returns a one-line description of the algorithm and its source. */
    String summary();

    Class<P> parameterType();

    /** Whether the solver supports k-plex problems with k above 1. */
    default boolean takesPlexes() {
        return false;
    }

    /** Whether the solver has no termination criterion, and so requires a budget. */
    default boolean endless() {
        return false;
    }

    /** Whether the search uses vertex weights. In both cases, it must offer each solution with its actual weight. */
    default boolean usesWeights() {
        return true;
    }

    /**
     * Validates {@code problem} and {@code parameters} before any run starts. Data structures that it builds are not
     * timed.
     *
     * @throws InputException if {@code problem} or {@code parameters} is unsupported
     */
    default void prepare(Problem problem, P parameters) {
        problem.graph().matrix();
    }

    /**
     * Searches until the termination criterion is met or the budget of {@code context} is exhausted. The graph of
     * {@code problem} has at least one vertex and no negative weight.
     */
    void solve(Problem problem, P parameters, SearchContext context);
}
