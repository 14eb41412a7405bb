package org.cliquebench.paper.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubsetSelectionTest {
    private final Random random = new Random(1);

    @Test
    void isPossibleMinimumRejectsEqualEstimateAtNominalRate() {
        assertThat(countRejections(0)).isBetween(12L, 40L);
    }

    @Test
    void isPossibleMinimumRejectsEstimateFiveStandardErrorsWorse() {
        assertThat(countRejections(5)).isGreaterThan(480);
    }

    @Test
    void isPossibleMinimumTiesConstantEstimatesOnlyWhenEqual() {
        SubsetSelection selection =
                new SubsetSelection(new double[] {2, 2, 3}, new double[][] {{2, 2}, {2, 2}, {3, 3}});
        assertThat(IntStream.range(0, 3).filter(selection::isPossibleMinimum)).containsExactly(0, 1);
    }

    /**
     * Counts the rejections of an estimate shifted by {@code offset} in 500 trials with standard normal errors. The
     * resamples have the true distribution.
     */
    private long countRejections(double offset) {
        double[][] resamples =
                IntStream.range(0, 8).mapToObj(i -> drawNormalValues(400)).toArray(double[][]::new);
        return IntStream.range(0, 500)
                .filter(trial -> {
                    double[] estimates = drawNormalValues(8);
                    estimates[0] += offset;
                    return !new SubsetSelection(estimates, resamples).isPossibleMinimum(0);
                })
                .count();
    }

    private double[] drawNormalValues(int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }
}
