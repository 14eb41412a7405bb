package org.cliquebench.solver.engine.reduce;

/**
 * A reduction rule: it shrinks the graph at one vertex, preserves the optimum, and records how to lift a solution. The
 * rules' costs are stated for a vertex of degree d.
 *
 * <p>For such rules, see Großmann, Langedal and Schulz, "A Comprehensive Survey of Data Reduction Rules for the Maximum
 * Weighted Independent Set Problem", 2024.
 */
interface ReductionRule {
    /** Applies the rule at {@code vertex}, and returns whether {@code graph} changed. */
    boolean applyRule(EditableGraph graph, int vertex);
}
