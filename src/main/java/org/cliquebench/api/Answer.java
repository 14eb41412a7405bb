package org.cliquebench.api;

import java.math.BigDecimal;
import java.util.List;

/**
 * A verified solution.
 *
 * @param <V> the type of the vertices
 * @param vertices the solution's vertices, in the graph's vertex order
 * @param value the total weight of {@code vertices}, or their count in an unweighted graph
 * @param provenOptimal whether the search proved {@code value} optimal to within {@code possibleError}
 * @param steps the step count of the search
 * @param seconds the duration of the search
 * @param possibleError 0, unless real weights had to be rounded for the search
 */
public record Answer<V>(
        List<V> vertices,
        BigDecimal value,
        boolean provenOptimal,
        long steps,
        double seconds,
        BigDecimal possibleError) {
    /** Creates an answer for exact weights, with a {@code possibleError} of 0. */
    public Answer(List<V> vertices, BigDecimal value, boolean provenOptimal, long steps, double seconds) {
        this(vertices, value, provenOptimal, steps, seconds, BigDecimal.ZERO);
    }
}
