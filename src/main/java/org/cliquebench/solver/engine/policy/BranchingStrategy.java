package org.cliquebench.solver.engine.policy;

/**
 * The options of a branch-and-bound search.
 *
 * @param colours whether a node is bounded by colouring its candidates
 * @param maxSat whether a node applies MaxSAT reasoning to its colour classes
 * @param reorders whether an expensive node reorders its candidates
 */
public record BranchingStrategy(Order order, boolean colours, boolean maxSat, boolean reorders) {
    /** The vertex order. {@code LIGHTEST_FIRST} implies Russian doll search. */
    public enum Order {
        SMALLEST_LAST,
        INDEPENDENT_SETS,
        LIGHTEST_FIRST
    }
}
