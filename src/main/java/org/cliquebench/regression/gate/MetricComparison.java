package org.cliquebench.regression.gate;

import java.util.Set;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Verdict;

/**
 * The comparison of one metric.
 *
 * @param isCost whether {@code metric} is a time or an allocation, which are corrected separately from solution quality
 * @param adjustedP the p-value after {@link RegressionGate#judgeSamples} has corrected it
 * @param confoundedVerdicts the verdicts that a difference in machine load could cause, and that are therefore
 *     inconclusive
 */
public record MetricComparison(
        String metric, boolean isCost, Comparison comparison, double adjustedP, Set<Verdict> confoundedVerdicts) {
    // The metrics of a cell. They are keys of compare.json.
    public static final String VALUE = "value";
    public static final String SUCCESS = "success";
    public static final String TIME = "time";
    public static final String TIME_PER_STEP = "timeOfAStep";
    public static final String ALLOCATION = "allocation";

    public MetricComparison(String metric, boolean isCost, Comparison comparison) {
        this(metric, isCost, comparison, comparison.p(), Set.of());
    }

    public MetricComparison withConfoundedVerdicts(Set<Verdict> verdicts) {
        return new MetricComparison(metric, isCost, comparison, adjustedP, verdicts);
    }

    MetricComparison withAdjustedP(double p) {
        return new MetricComparison(metric, isCost, comparison, p, confoundedVerdicts);
    }

    public Verdict getVerdict() {
        Verdict verdict = comparison.withPValue(adjustedP).getVerdict();
        return confoundedVerdicts.contains(verdict) ? Verdict.INCONCLUSIVE : verdict;
    }
}
