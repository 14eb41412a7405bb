package org.cliquebench.instance.catalog;

import java.math.BigDecimal;

/** The best-known value of a problem, whether it is proven optimal, and its source. */
public record KnownValue(BigDecimal value, boolean proven, String source) {
    /** Returns false if {@code source} is this project. Improving on such a value is not a new published record. */
    public boolean isPublished() {
        return !source.startsWith("computed for this project");
    }
}
