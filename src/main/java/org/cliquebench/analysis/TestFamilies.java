package org.cliquebench.analysis;

import org.cliquebench.results.SweepResults;

/**
 * The number of test families in a report: across graphs, on each instance, and of the parameters. They split the
 * significance level equally, which bounds the report's family-wise error rate at 5%.
 */
record TestFamilies(int familyCount) {
    /** The minimum graph count at which a win on every graph has a two-sided p-value below 0.05. */
    static final int MIN_GRAPH_COUNT = 6;

    static TestFamilies of(SweepResults results, boolean hasParameters) {
        boolean hasInstanceTests = results.listMeasuredTasks().stream()
                .anyMatch(task -> task.getCells().size() > 1
                        && task.getCells().values().stream()
                                .anyMatch(cell -> task.getGaps(cell).bySeed().size() > 1));
        boolean hasCrossGraphTests = results.configurations().size() > 1
                && results.findGraphsRunByAll(results.configurations()).size() >= MIN_GRAPH_COUNT;
        return new TestFamilies(
                Math.max(1, (hasInstanceTests ? 1 : 0) + (hasCrossGraphTests ? 1 : 0) + (hasParameters ? 1 : 0)));
    }

    /** Applies Bonferroni's correction over the families to {@code p}, which is already corrected within its family. */
    double adjustP(double p) {
        return Math.min(1, p * familyCount);
    }

    /**
     * Returns the fraction of the significance level for contrasts, after the parameter tests' fraction; 0.5 if
     * {@code familyCount} is 1.
     */
    double getContrastAlphaFraction() {
        return 1 - 1.0 / Math.max(2, familyCount);
    }
}
