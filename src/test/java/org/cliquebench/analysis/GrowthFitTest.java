package org.cliquebench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cliquebench.analysis.GrowthFit.Law;
import org.cliquebench.stats.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthFitTest {
    private static final int TRIALS = 2000;
    /** 5% of {@code TRIALS}, plus three standard errors. */
    private static final long MAX_MISSES = 129;
    /** 1% of {@code TRIALS}. An interval with a lower miss rate is too wide. */
    private static final long MIN_MISSES = 20;

    private static final double[] SIZES = {100, 200, 300, 400, 600, 800};
    private static final DoubleUnaryOperator CUBIC = n -> 1e-9 * Math.pow(n, 3);
    private static final DoubleUnaryOperator DOUBLING = n -> 1e-3 * Math.pow(2, n / 80);

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 0.3, 0", "3, 0.3, 0", "10, 0.3, 0", "5, 0.1, 0.6", "10, 0.05, 1", "3, 0.2, 0.4"})
    void ofHasNominalCoverageAndRejectionRateForTrueLaw(int graphs, double noise, double extraWhenSmall) {
        DoubleUnaryOperator deviation = n -> noise + extraWhenSmall * Math.pow(100 / n, 2);
        List<GrowthFit> powers = simulateFits(SIZES, graphs, CUBIC, deviation);
        List<GrowthFit> exponentials = simulateFits(SIZES, graphs, DOUBLING, deviation);
        assertThat(powers.stream()
                        .filter(fit -> excludesValue(fit.powerLaw().interval(), 3))
                        .count())
                .isBetween(MIN_MISSES, MAX_MISSES);
        assertThat(exponentials.stream()
                        .filter(fit -> excludesValue(fit.exponential().doublingInterval(), 80))
                        .count())
                .isBetween(MIN_MISSES, MAX_MISSES);
        assertThat(countFits(powers, Law.EXPONENTIAL) + countFits(powers, Law.NEITHER))
                .isLessThan(MAX_MISSES);
        assertThat(countFits(exponentials, Law.POWER) + countFits(exponentials, Law.NEITHER))
                .isLessThan(MAX_MISSES);
    }

    @Test
    void ofSelectsLawOnlyForWideSizeRange() {
        assertThat(countFits(simulateFits(SIZES, 5, CUBIC, n -> 0.3), Law.POWER))
                .isGreaterThan(TRIALS * 9 / 10);
        assertThat(countFits(simulateFits(SIZES, 5, DOUBLING, n -> 0.3), Law.EXPONENTIAL))
                .isGreaterThan(TRIALS * 9 / 10);
        assertThat(countFits(simulateFits(new double[] {100, 110, 120, 130}, 5, CUBIC, n -> 0.3), Law.EITHER))
                .isGreaterThan(TRIALS * 9 / 10);
    }

    @Test
    void ofRejectsBothLawsForIntermediateCurve() {
        DoubleUnaryOperator between = n -> Math.exp(Math.sqrt(n) / 2);
        assertThat(countFits(simulateFits(SIZES, 5, between, n -> 0.05), Law.NEITHER))
                .isEqualTo(TRIALS);
    }

    @Test
    void doublingSizeHasNominalFalsePositiveRateForConstantData() {
        assertThat(simulateFits(SIZES, 3, n -> 1, n -> 0.3).stream()
                        .filter(fit -> fit.exponential().doublingSize() != null)
                        .count())
                .isLessThan(MAX_MISSES);
    }

    @Test
    void ofFitsExactLawButSelectsNoneForThreePoints() {
        double[] x = {10, 20, 40};
        GrowthFit fit = GrowthFit.of(x, Arrays.stream(x).map(CUBIC).toArray());
        assertThat(List.of(fit.law(), fit.closer())).containsExactly(Law.EITHER, Law.POWER);
        assertThat(fit.predictValue(1000)).isCloseTo(1, within(1e-9));
        assertThat(GrowthFit.of(SIZES, Arrays.stream(SIZES).map(DOUBLING).toArray())
                        .law())
                .isEqualTo(Law.EXPONENTIAL);
    }

    @Test
    void ofMatchesCommonsMathRegressionForNoisyData() {
        double[] y = Arrays.stream(SIZES)
                .map(n -> n * Math.exp(random.nextGaussian()))
                .toArray();
        SimpleRegression oracle = new SimpleRegression();
        for (int i = 0; i < y.length; i++) {
            oracle.addData(Math.log(SIZES[i]), Math.log(y[i]));
        }
        GrowthFit.PowerLaw law = GrowthFit.of(SIZES, y).powerLaw();
        assertThat(law.exponent()).isCloseTo(oracle.getSlope(), within(1e-9));
        assertThat(law.intercept()).isCloseTo(oracle.getIntercept(), within(1e-9));
        assertThat(law.interval().high() - law.exponent()).isGreaterThan(oracle.getSlopeConfidenceInterval() - 1e-6);
    }

    private List<GrowthFit> simulateFits(
            double[] sizes, int graphs, DoubleUnaryOperator law, DoubleUnaryOperator deviation) {
        double[] x = Arrays.stream(sizes)
                .flatMap(n -> DoubleStream.generate(() -> n).limit(graphs))
                .toArray();
        return Stream.generate(() -> GrowthFit.of(
                        x,
                        Arrays.stream(x)
                                .map(n -> law.applyAsDouble(n)
                                        * Math.exp(deviation.applyAsDouble(n) * random.nextGaussian()))
                                .toArray()))
                .limit(TRIALS)
                .toList();
    }

    private static boolean excludesValue(Interval interval, double trueValue) {
        return interval == null || trueValue < interval.low() || trueValue > interval.high();
    }

    private static long countFits(List<GrowthFit> fits, Law law) {
        return fits.stream().filter(fit -> fit.law() == law).count();
    }
}
