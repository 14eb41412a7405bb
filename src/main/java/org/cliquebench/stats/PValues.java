package org.cliquebench.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** The p-values of the analysis of variance. */
public final class PValues {
    private PValues() {}

    /**
     * Returns the upper tail probability of {@code statistic} in the F distribution with {@code degrees} and
     * {@code errorDegrees} degrees of freedom.
     */
    public static double ofFStatistic(double statistic, int degrees, int errorDegrees) {
        return statistic <= 0
                ? 1
                : Beta.regularizedBeta(
                        errorDegrees / (errorDegrees + degrees * statistic), errorDegrees / 2.0, degrees / 2.0);
    }

    /** Returns Fisher's combination of the independent {@code pValues}, or 1 if there are none. */
    public static double computeFisherCombinedPValue(double... pValues) {
        double statistic = -Arrays.stream(pValues)
                .map(p -> Math.log(Math.max(p, Double.MIN_NORMAL)))
                .sum();
        return statistic <= 0 ? 1 : Gamma.regularizedGammaQ(pValues.length, statistic);
    }
}
