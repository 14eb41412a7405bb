package org.cliquebench.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A statistic that clique papers publish for one solver on one graph. */
public enum PaperColumn {
    BEST("Best"),
    WORST("Worst"),
    MEAN("Mean"),
    MEDIAN("Median"),
    SD("SD"),
    GAP("Gap %"),
    SUCCESS("Succ."),
    TIME("Time"),
    STEPS("Steps");

    private final String header;

    PaperColumn(String header) {
        this.header = header;
    }

    public String getHeader() {
        return header;
    }

    /** Whether this column holds an objective value (a solution's size or weight), for which a gap is defined. */
    public boolean isValue() {
        return this == BEST || this == WORST || this == MEAN || this == MEDIAN;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
