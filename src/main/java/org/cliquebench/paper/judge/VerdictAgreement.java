package org.cliquebench.paper.judge;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The agreement of a verdict across interpretations or seeds. {@code tried} and {@code agreeing} include the primary
 * verdict.
 *
 * @param turnedBy the verdict of each interpretation or seed that disagrees
 */
public record VerdictAgreement(int tried, int agreeing, Map<String, ReproductionVerdict> turnedBy) {
    static final VerdictAgreement UNREPLICATED = new VerdictAgreement(1, 1, Map.of());

    static VerdictAgreement of(ReproductionVerdict primary, Map<String, ReproductionVerdict> others) {
        Map<String, ReproductionVerdict> turnedBy = new LinkedHashMap<>(others);
        turnedBy.values().removeIf(verdict -> verdict.category.equals(primary.category));
        return new VerdictAgreement(others.size() + 1, others.size() + 1 - turnedBy.size(), turnedBy);
    }

    /** Formats {@link #agreeing}, {@link #tried} and {@link #turnedBy}, or returns null if {@code tried} is 1. */
    @Nullable
    public String formatCounts() {
        return tried == 1
                ? null
                : agreeing + " of " + tried
                        + turnedBy.entrySet().stream()
                                .map(entry -> "; " + entry.getKey() + ": " + entry.getValue())
                                .collect(joining());
    }
}
