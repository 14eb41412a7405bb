package org.cliquebench.instance.catalog;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A proven bound on the optimum.
 *
 * @param attained whether a solution has that value, which makes it the optimum
 */
public record ProvenBound(BigDecimal value, boolean attained, String source) {
    private static final DataTable RECORDED = new DataTable("optima.tsv");

    /**
     * Looks up the maximum clique weight of {@code instance} with {@code weights} and {@code fingerprint} in
     * optima.tsv. That table is separate from the catalogue, since a new best-known value would change the stopping
     * target of stored runs.
     */
    public static Optional<ProvenBound> findRecordedBound(String instance, String weights, String fingerprint) {
        return RECORDED.findRow(instance, weights, fingerprint)
                .map(row -> new ProvenBound(
                        new BigDecimal(row.get(4)),
                        row.get(3).equals(row.get(4)),
                        "computed for this project: " + row.get(5)));
    }

    /** Returns {@code value} as the optimum if {@code attained}; otherwise empty. */
    public Optional<KnownValue> toOptimum() {
        return attained ? Optional.of(new KnownValue(value, true, source)) : Optional.empty();
    }
}
