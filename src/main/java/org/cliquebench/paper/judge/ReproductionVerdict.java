package org.cliquebench.paper.judge;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The verdict on a published value or claim. */
public enum ReproductionVerdict {
    REPRODUCED("reproduced", "="),
    BETTER("better", "+"),
    WORSE("worse", "-"),
    /** The published value contradicts a proof. */
    IMPOSSIBLE("impossible", "!"),
    CANNOT_TELL("not-comparable", "?"),
    /**
     * The value matches, but it is an optimum or every run reaches the best-known value, so the match does not
     * discriminate between algorithms.
     */
    TRIVIAL("reproduced", "t"),
    NOT_COMPARABLE("not-comparable", "n"),
    /** A graph was not run. */
    SKIPPED("skipped", "s");

    /** The coarser category, which is the value of the field {@code verdict} in verdicts.json. */
    public final String category;

    public final String mark;

    ReproductionVerdict(String category, String mark) {
        this.category = category;
        this.mark = mark;
    }

    /** {@code comparison} is positive if the measured value is better than the published one. */
    static ReproductionVerdict of(int comparison) {
        return comparison == 0 ? REPRODUCED : comparison > 0 ? BETTER : WORSE;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
