package org.cliquebench.problem;

import java.math.BigDecimal;
import java.util.List;

/** A set of 1-based {@code vertices}, numbered as in the input, and its claimed objective {@code value}. */
public record Solution(BigDecimal value, List<Integer> vertices) {
    public Solution {
        vertices = List.copyOf(vertices);
    }
}
