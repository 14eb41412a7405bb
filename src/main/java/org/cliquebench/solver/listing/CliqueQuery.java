package org.cliquebench.solver.listing;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Selects the cliques to list. A null component is unset. A minimum weight or {@code top} implies {@code maximal}.
 *
 * @param maximal whether to list all maximal cliques instead of the maximum weight cliques
 * @param top the number of heaviest cliques to keep
 * @param limit the maximum number of cliques to emit
 */
public record CliqueQuery(
        boolean maximal,
        @Nullable BigDecimal minWeight,
        @Nullable Integer top,
        @Nullable Long limit,
        @Nullable Duration timeLimit) {

    /** Limits {@code top}, because those cliques are stored in memory. */
    public static final int MAX_TOP = 10_000_000;

    boolean isMaximumOnly() {
        return !maximal && minWeight == null && top == null;
    }
}
