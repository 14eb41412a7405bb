package org.cliquebench.solver;

/** Receives the solutions of a subproblem, in its own vertex indexes and weights. Threads may share it. */
public interface SubproblemIncumbent {
    /** Returns the incumbent's weight, which is negative before the first solution. */
    long getBestWeight();

    /** The caller may modify {@code solution} after the call. */
    void offerSolution(long[] solution, long weight);

    /** Records {@code weight} as an upper bound on the subproblem's optimum. */
    void offerBound(long weight);

    /** Returns the minimum of the offered bounds. */
    long getBound();

    /** Whether the incumbent is proven optimal. */
    default boolean isSolved() {
        return getBound() <= getBestWeight();
    }

    /**
     * Returns the current subproblem of {@code context}, which is the entire graph outside {@link
     * SearchContext#within}.
     */
    static SubproblemIncumbent of(SearchContext context) {
        return context.getSubproblem();
    }
}
