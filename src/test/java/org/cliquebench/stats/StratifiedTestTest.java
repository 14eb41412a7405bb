package org.cliquebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StratifiedTestTest {
    @Test
    void ofFixedStrataMatchesWelchTestForOneStratum() {
        Random random = new Random(1);
        double[] first = random.doubles(12).toArray();
        double[] second = random.doubles(9).map(value -> 0.3 + value).toArray();
        StratifiedTest test = StratifiedTest.ofFixedStrata(List.of(new StratifiedTest.Stratum(first, second)));
        double welch = new TTest().tTest(first, second);
        assertThat(MeanTest.of(first, second, false).computePValue()).isCloseTo(welch, within(1e-10));
        assertThat(test.getPValue()).isGreaterThanOrEqualTo(welch - 1e-10);
        assertThat(test.toComparison(welch, welch).interval().high()).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void computePValueApproximatesBootstrapForSkewedSamples(int seed) {
        Random random = new Random(seed);
        List<StratifiedTest.Stratum> strata = IntStream.range(0, 3)
                .mapToObj(graph -> new StratifiedTest.Stratum(
                        random.doubles(5).map(value -> 0.7 - Math.log(value)).toArray(),
                        random.doubles(6).map(value -> -Math.log(value)).toArray()))
                .toList();
        double observed = strata.stream()
                .mapToDouble(StratifiedTest.Stratum::computeDifference)
                .sum();
        int draws = 200_000;
        List<double[]> pools =
                strata.stream().map(StratifiedTest.Stratum::poolValues).toList();
        long extremeCount = IntStream.range(0, draws)
                .filter(draw -> Math.signum(observed)
                                * pools.stream()
                                        .mapToDouble(pool -> drawMean(pool, 5, random) - drawMean(pool, 6, random))
                                        .sum()
                        >= Math.abs(observed))
                .count();
        assertThat(PooledBootstrap.computePValue(strata)).isCloseTo(2.0 * extremeCount / draws, withinPercentage(15));
    }

    @Test
    void getPValueIsNotSignificantForTwoOutliers() {
        List<StratifiedTest.Stratum> strata = List.of(
                new StratifiedTest.Stratum(new double[] {100, 100}, new double[] {1, 2}),
                new StratifiedTest.Stratum(new double[] {1, 2}, new double[] {2, 1}));
        assertThat(StratifiedTest.ofFixedStrata(strata).getPValue()).isGreaterThan(0.05);
    }

    @Test
    void toComparisonIntervalIncludesZeroForSmallConstantSamples() {
        StratifiedTest test = StratifiedTest.ofFixedStrata(
                List.of(new StratifiedTest.Stratum(new double[] {1, 1, 1}, new double[] {0, 0, 0})));
        assertThat(test.toComparison(0.05, 0).interval().low()).isNegative();
        assertThat(test.getMinPValue()).isEqualTo(2.0 / 64);
    }

    @Test
    void applyStepDownExcludesTestThatCannotBeSignificant() {
        HolmCorrection.StepDownResult steps =
                HolmCorrection.applyStepDown(new double[] {0.01, 0.5, 0.02}, new double[] {0, 0.5, 0}, 2);
        assertThat(steps.adjusted()).containsExactly(0.04, 1, 0.04);
        assertThat(steps.level()).isEqualTo(0.025);
    }

    private static double drawMean(double[] pool, int count, Random random) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += pool[random.nextInt(pool.length)];
        }
        return sum / count;
    }
}
