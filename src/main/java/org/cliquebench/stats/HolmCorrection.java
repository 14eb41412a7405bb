package org.cliquebench.stats;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Holm's correction, which limits the family-wise error rate to {@link #SIGNIFICANCE_LEVEL}. */
public final class HolmCorrection {
    /** The significance level of every test. */
    public static final double SIGNIFICANCE_LEVEL = 0.05;

    private HolmCorrection() {}

    /**
     * The {@code adjusted} p-values, and the significance {@code level} of the last step. A test is significant exactly
     * if its unadjusted p-value is below {@code level}.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record StepDownResult(double[] adjusted, double level) {}

    /**
     * Applies the step-down procedure to {@code pValues} multiplied by {@code factor}. A test whose entry in
     * {@code minPValues} times {@code factor} is at least {@link #SIGNIFICANCE_LEVEL} cannot give a false positive, so it does not
     * count in the family size.
     */
    public static StepDownResult applyStepDown(double[] pValues, double[] minPValues, double factor) {
        IntPredicate cannotBeSignificant = test -> minPValues[test] * factor >= SIGNIFICANCE_LEVEL;
        List<Integer> order = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(cannotBeSignificant::test)
                        .thenComparingDouble(test -> pValues[test]))
                .toList();
        long remainingCount = IntStream.range(0, pValues.length)
                .filter(cannotBeSignificant.negate())
                .count();
        double[] adjusted = new double[pValues.length];
        double runningMax = 0;
        double level = SIGNIFICANCE_LEVEL / factor;
        for (int test : order) {
            double multiplier = factor * (double) Math.max(1, remainingCount--);
            // The procedure stops at the first test that is not significant.
            level = runningMax < SIGNIFICANCE_LEVEL ? SIGNIFICANCE_LEVEL / multiplier : level;
            runningMax = Math.max(runningMax, Math.min(1, Math.max(pValues[test], minPValues[test]) * multiplier));
            adjusted[test] = runningMax;
        }
        return new StepDownResult(adjusted, level);
    }

    /**
     * Returns the adjusted p-values, in the order of {@code pValues}.
     *
     * @param familySize the number of tests. A test with no value counts as p = 1; one that cannot be significant may
     *     be omitted
     */
    public static double[] adjustPValues(double[] pValues, long familySize) {
        List<Integer> ascending = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .toList();
        double[] adjusted = new double[pValues.length];
        double runningMax = 0;
        for (int rank = 0; rank < pValues.length; rank++) {
            int index = ascending.get(rank);
            runningMax = Math.max(runningMax, Math.min(1, pValues[index] * (double) Math.max(1, familySize - rank)));
            adjusted[index] = runningMax;
        }
        return adjusted;
    }
}
