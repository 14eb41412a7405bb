package org.cliquebench.stats;

/**
 * The direction of optimization on one instance, and the value of a failed run. That value is worse than every solution
 * value, so a failure never improves a mean.
 *
 * @param reference the value whose gap is 0
 * @param worstGap the gap of the worst solution among the compared runs, in percent
 */
public record OptimizationObjective(boolean minimises, double reference, double worstGap) {
    public static OptimizationObjective ofWorstValue(boolean minimises, double reference, double worstValue) {
        return new OptimizationObjective(
                minimises, reference, new OptimizationObjective(minimises, reference, 0).toGap(worstValue));
    }

    /** Returns 100%, the gap of an empty clique, or twice {@code worstGap} if that is 100% or more. */
    public double getFailureGap() {
        return worstGap < 100 ? 100 : 2 * worstGap;
    }

    public double getFailureValue() {
        return toValue(getFailureGap());
    }

    /** Returns the percentage by which {@code value} is worse than {@code reference}. */
    public double toGap(double value) {
        return (minimises ? 100 : -100) * (value - reference) / getGapScale();
    }

    public double toValue(double gap) {
        return reference + (minimises ? 1 : -1) * gap * getGapScale() / 100;
    }

    private double getGapScale() {
        return reference == 0 ? 1 : Math.abs(reference);
    }
}
