package org.cliquebench.api;

import java.math.BigDecimal;
import java.util.List;

/**
 * A clique from an enumeration.
 *
 * @param <V> the type of the vertices
 * @param vertices the clique's vertices, in the graph's vertex order
 * @param value the total weight of {@code vertices}, or their count in an unweighted graph
 */
public record Clique<V>(List<V> vertices, BigDecimal value) {}
