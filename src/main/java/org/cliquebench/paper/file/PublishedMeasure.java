package org.cliquebench.paper.file;

/** The statistic that a published value represents. docs/reproduce.md specifies the verdict rule for each. */
public enum PublishedMeasure {
    OPTIMUM("optimum", false),
    BEST("best", false),
    SINGLE_RUN("singleRun", false),
    AVERAGE_WEIGHT("averageWeight", false),
    MEAN("mean", true),
    PERCENT_OPTIMAL("percentOptimal", true),
    MEAN_RATIO("meanRatio", true),
    PERCENT_SOLVED("percentSolved", true),
    PERCENT_BEHIND("percentBehind", true),
    SIZE("size", false),
    GAP("gap", false);

    final boolean allowsMultipleInstances;

    private final String label;

    PublishedMeasure(String label, boolean allowsMultipleInstances) {
        this.label = label;
        this.allowsMultipleInstances = allowsMultipleInstances;
    }

    @Override
    public String toString() {
        return label;
    }
}
