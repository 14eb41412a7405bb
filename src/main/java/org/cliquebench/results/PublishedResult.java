package org.cliquebench.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;

/**
 * One row of a published table, which is excluded from significance tests. {@link #best}, {@link #mean},
 * {@link #successPercent} and {@link #seconds} are null if {@code printed} has no value, or only a bound.
 */
@JsonPropertyOrder({"instance", "label", "best", "mean", "successPercent", "seconds", "printed"})
public record PublishedResult(String instance, String label, Map<PaperColumn, PublishedValue> printed) {
    /** Reads a CSV file with a header. Without a label column, the base name of {@code fileName} is the label. */
    public static List<PublishedResult> parse(
            String fileName, String text, SweepResults results, Diagnostics diagnostics) {
        return new PublishedReader(fileName, diagnostics).readTable(text, results);
    }

    @JsonProperty
    public @Nullable BigDecimal best() {
        return findExactValue(PaperColumn.BEST).orElse(null);
    }

    @JsonProperty
    public @Nullable BigDecimal mean() {
        return findExactValue(PaperColumn.MEAN).orElse(null);
    }

    @JsonProperty
    public @Nullable BigDecimal successPercent() {
        return findExactValue(PaperColumn.SUCCESS).orElse(null);
    }

    @JsonProperty
    public @Nullable BigDecimal seconds() {
        return findExactValue(PaperColumn.TIME).orElse(null);
    }

    public Optional<BigDecimal> findExactValue(PaperColumn column) {
        return Optional.ofNullable(printed.get(column)).flatMap(PublishedValue::toExactValue);
    }
}
