package org.cliquebench.solver;

/** A prefix of a solver's name that adds a preprocessing stage. Implementations are listed in META-INF/services. */
public interface SolverPrefix {
    String getText();

    /** Returns a solver with the prefixed name and the parameters of {@code inner}. */
    <P extends Record> Solver<P> wrapSolver(Solver<P> inner);
}
