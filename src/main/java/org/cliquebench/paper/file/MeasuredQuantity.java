package org.cliquebench.paper.file;

import org.apache.commons.text.CaseUtils;

/** A measured quantity that is shown next to a published cell without a verdict. */
public enum MeasuredQuantity {
    VERTICES,
    EDGES,
    DENSITY,
    BEST_KNOWN,
    BEST,
    STD_DEV,
    SECONDS,
    /** The best-known unweighted size minus the size of the best run's solution. */
    SIZE_BELOW_UNWEIGHTED,
    BEHIND_MINIMUM,
    BEHIND_MEDIAN,
    BEHIND_MAXIMUM,
    BEHIND_STD_DEV;

    @Override
    public String toString() {
        return CaseUtils.toCamelCase(name(), false, '_');
    }
}
