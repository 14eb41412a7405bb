package org.cliquebench.solver.engine.structure;

/** Precondition checks of the bit-parallel code. A failure is a programming error, never an input error. */
public final class SearchPreconditions {
    private SearchPreconditions() {}

    public static void requireCondition(boolean condition, String requirement) {
        if (!condition) {
            throw new IllegalArgumentException("precondition violated: the search requires " + requirement);
        }
    }

    /**
     * {@code Weights} keeps the total within 63 bits, so no difference of such weights, or of their sums, overflows.
     */
    public static void requireNonNegativeWeights(long[] weights) {
        for (long weight : weights) {
            requireCondition(weight >= 0, "non-negative vertex weights");
        }
    }

    /** Requires that {@code weights} is sorted. {@code sign} is 1 for ascending order and -1 for descending order. */
    public static void requireSortedWeights(long[] weights, int sign) {
        for (int i = 1; i < weights.length; i++) {
            requireCondition(sign * weights[i - 1] <= sign * weights[i], "vertices sorted by weight");
        }
    }
}
