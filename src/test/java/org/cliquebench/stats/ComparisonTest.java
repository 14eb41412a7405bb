package org.cliquebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;

/** The expected intervals and p-values were computed with SciPy. */
class ComparisonTest {
    @Test
    void ofValuesReturnsStudentIntervalWhenPaired() {
        Comparison comparison =
                Comparison.ofValues(new double[] {50, 52, 49, 51, 48, 50}, new double[] {49, 50, 49, 48, 47, 50}, true);

        assertThat(comparison.estimate()).isCloseTo(-2.33333, within(1e-5));
        assertThat(comparison.interval().low()).isCloseTo(-4.787009, within(1e-5));
        assertThat(comparison.interval().high()).isCloseTo(0.120342, within(1e-5));
        assertThat(comparison.p()).isCloseTo(0.058329, within(1e-6));
    }

    @Test
    void ofCostsReturnsWelchPValueWhenUnpaired() {
        Comparison comparison = Comparison.ofCosts(new double[] {10, 11, 9, 10.5}, new double[] {12, 15, 11}, false);

        assertThat(comparison.estimate()).isCloseTo(24.360447, within(1e-5));
        assertThat(comparison.p()).isCloseTo(0.125916, within(1e-6));
    }

    @Test
    void ofCostsAndOfValuesUseFractionalDegreesOfFreedomWhenUnpaired() {
        Comparison costs = Comparison.ofCosts(new double[] {10, 11}, new double[] {15, 16.1}, false);
        assertThat(costs.p()).isCloseTo(0.026924, within(1e-6));
        assertThat(costs.interval().low()).isCloseTo(12.322487, within(1e-5));
        assertThat(costs.interval().high()).isCloseTo(95.459930, within(1e-5));

        Comparison values = Comparison.ofValues(new double[] {50, 52, 49, 51}, new double[] {44, 47, 40}, false);
        assertThat(values.p()).isCloseTo(0.066178, within(1e-6));
        assertThat(values.interval().low()).isCloseTo(-29.006259, within(1e-5));
        assertThat(values.interval().high()).isCloseTo(1.943553, within(1e-5));
    }

    @Test
    void ofCostsIntervalExcludesZeroExactlyWhenPValueIsSignificant() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Comparison comparison = Comparison.ofCosts(
                    random.doubles(2 + i % 2, 10, 12).toArray(),
                    random.doubles(2 + i % 3, 11, 18).toArray(),
                    false);

            assertThat(comparison.interval().low() > 0 || comparison.interval().high() < 0)
                    .isEqualTo(comparison.p() < 0.05);
        }
    }

    @Test
    void getVerdictIsInconclusiveForFewTiedRuns() {
        Function<Integer, Verdict> ofTies =
                runs -> Comparison.ofValues(repeatValue(runs, 40), repeatValue(runs, 40), true)
                        .withCriterion(false, 0.5)
                        .getVerdict();

        assertThat(Stream.of(1, 17, 18).map(ofTies))
                .containsExactly(Verdict.INCONCLUSIVE, Verdict.INCONCLUSIVE, Verdict.NO_CHANGE);
        assertThat(Comparison.ofValues(repeatValue(2, 40), repeatValue(2, 39), true)
                        .p())
                .isEqualTo(0.125);
    }

    @Test
    void withSystematicErrorWidensBothBounds() {
        Comparison doubled =
                Comparison.ofCosts(repeatValue(5, 1), repeatValue(5, 2), true).withSystematicError(1.5);

        assertThat(doubled.interval().low()).isCloseTo(100.0 / 3, within(1e-9));
        assertThat(doubled.interval().high()).isCloseTo(200, within(1e-9));
        assertThat(doubled.p()).isZero();
        assertThat(Comparison.ofCosts(repeatValue(5, 2), repeatValue(5, 1), true)
                        .withSystematicError(1.5)
                        .p())
                .isZero();
        assertThat(Comparison.ofCosts(repeatValue(5, 1), repeatValue(5, 1.4), true)
                        .withSystematicError(1.5)
                        .p())
                .isEqualTo(1);
    }

    @Test
    void getVerdictAppliesBonferroniCorrectionAndDirection() {
        Comparison doubled = new Comparison(1, 2, 100, new Interval(50, 150), 0.01, true, 10);

        assertThat(doubled.getMaxLoss()).isEqualTo(150);
        assertThat(doubled.withCriterion(false, 10).getMaxLoss()).isEqualTo(-50);
        assertThat(doubled.withCriterion(false, 10).getVerdict()).isEqualTo(Verdict.IMPROVEMENT);
        assertThat(List.of(doubled.getVerdict(4), doubled.getVerdict(6)))
                .containsExactly(Verdict.REGRESSION, Verdict.INCONCLUSIVE);
    }

    /** The one-sided critical value of Pearson's r for five pairs at the level 0.01 is 0.934. */
    @Test
    void isCorrelatedRequiresSignificanceOrConstantDifference() {
        double[] baseline = {1, 2, 3, 4, 5};

        assertThat(Comparison.isCorrelated(baseline, new double[] {1, 2, 4, 4, 5}))
                .isTrue();
        assertThat(Comparison.isCorrelated(baseline, new double[] {1, 3, 2, 4, 5}))
                .isFalse();
        assertThat(Comparison.isCorrelated(baseline, repeatValue(5, 3))).isFalse();
        assertThat(Comparison.isCorrelated(repeatValue(5, 2), repeatValue(5, 3)))
                .isTrue();
    }

    @Test
    void getFailureValueIsWorseThanWorstValueInBothDirections() {
        assertThat(OptimizationObjective.ofWorstValue(false, 40, 30).getFailureValue())
                .isEqualTo(0, within(1e-12));
        assertThat(OptimizationObjective.ofWorstValue(false, 40, 0).getFailureValue())
                .isEqualTo(-40);
        assertThat(OptimizationObjective.ofWorstValue(true, 40, 50).getFailureValue())
                .isEqualTo(80);
        assertThat(OptimizationObjective.ofWorstValue(true, 40, 100).getFailureValue())
                .isEqualTo(160);
    }

    /**
     * With the null hypothesis at {@code interval().high()}, the Welch test of commons-math3 must give a p-value of
     * 0.05.
     */
    @Test
    void ofStrataUsesFractionalDegreesOfFreedomForUnequalVariances() {
        double[] first = {1, 2, 4};
        double[] second = {-10, -20, -15, -40, -5};
        Estimate estimate = Estimate.ofStrata(List.of(Summary.of(first), Summary.of(second)));
        double[] shifted = Arrays.stream(second)
                .map(value -> 2 * estimate.interval().high() - value)
                .toArray();

        assertThat(new TTest().tTest(first, shifted)).isCloseTo(0.05, within(1e-9));
    }

    private static double[] repeatValue(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }
}
