package org.cliquebench.problem;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import org.cliquebench.util.MessageFormatter;

/** The supported optimisation problems. */
public enum ProblemKind {
    CLIQUE("clique"),
    INDEPENDENT_SET("independent-set"),
    VERTEX_COVER("vertex-cover"),
    /** Each member is non-adjacent to at most k - 1 of the others. */
    K_PLEX("k-plex"),
    /** Each member is adjacent to at most k - 1 of the others. */
    CO_K_PLEX("co-k-plex");

    private final String label;

    ProblemKind(String label) {
        this.label = label;
    }

    public static ProblemKind parse(String name) {
        return MessageFormatter.parseChoice("problem", name, List.of(values()));
    }

    public boolean hasK() {
        return this == K_PLEX || this == CO_K_PLEX;
    }

    public boolean isMinimisation() {
        return this == VERTEX_COVER;
    }

    /**
     * Returns a positive number if {@code first} is the better objective value, and a negative one if {@code second}
     * is.
     */
    public int compareValues(BigDecimal first, BigDecimal second) {
        return isMinimisation() ? second.compareTo(first) : first.compareTo(second);
    }

    @JsonValue
    @Override
    public String toString() {
        return label;
    }
}
