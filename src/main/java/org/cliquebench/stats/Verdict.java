package org.cliquebench.stats;

/** The result of comparing a candidate with a baseline, in descending order of severity. */
public enum Verdict {
    REGRESSION("REGRESSION"),
    /** The candidate has a failure that the baseline does not have. */
    FAILED("FAILED"),
    /** Only the baseline has a sample. */
    VANISHED("VANISHED"),
    /** A change that exceeds the threshold is neither significant nor excluded by the interval. */
    INCONCLUSIVE("inconclusive"),
    IMPROVEMENT("improvement"),
    /** Only the candidate has a sample. */
    NEW("new"),
    NO_CHANGE("no change");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    public boolean isFailure() {
        return this == REGRESSION || this == FAILED || this == VANISHED;
    }

    public boolean isSignificant() {
        return this == REGRESSION || this == IMPROVEMENT;
    }

    @Override
    public String toString() {
        return label;
    }
}
