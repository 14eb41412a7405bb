package org.cliquebench.regression.gate;

import java.util.List;

/** The samples of a baseline and a candidate, compared row by row but not yet corrected for multiple testing. */
public interface SampleSource {
    List<GateRow> getRows();

    /**
     * Returns the maximum number of interim analyses of the cost samples if {@code isCost}, or else of the quality
     * samples.
     */
    int getAnalysisCount(boolean isCost);

    /** Returns the notes that are printed after the table. */
    default List<String> getNotes() {
        return List.of();
    }

    default List<String> getWarnings() {
        return List.of();
    }
}
