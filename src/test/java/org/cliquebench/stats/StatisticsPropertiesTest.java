package org.cliquebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsPropertiesTest {
    @Test
    void friedmanTestIsNotSignificantForEqualValues() {
        assertThat(FriedmanRankAnalysis.of(List.of(new double[] {-0.0, 0.0})).meanRanks())
                .containsExactly(1.5, 1.5);
        assertThat(FriedmanRankAnalysis.of(List.of(new double[3], new double[3]))
                        .p())
                .isEqualTo(1);
    }

    @Test
    void summaryOfReturnsExpectedStatisticsForSmallSamples() {
        Summary summary = Summary.of(9, 2, 4, 4, 5, 4, 7, 5);
        assertThat(summary).isEqualTo(new Summary(8, 2, 4, 4.5, 5.5, 9, 5, Math.sqrt(32.0 / 7)));
        // Student's t at 7 degrees of freedom is 2.364624.
        assertThat(summary.computeMeanInterval().high()).isCloseTo(5 + 2.364624 * Math.sqrt(4.0 / 7), within(1e-6));
        assertThat(Summary.of(3).stdDev()).isNull();
        assertThat(Summary.of(3).computeMeanInterval()).isNull();
    }

    @Test
    void ofStrataIntervalHasNominalCoverageForUnequalVariances() {
        Random random = new Random(1);
        long covered = IntStream.range(0, 2000)
                .mapToObj(trial -> Estimate.ofStrata(IntStream.of(1, 5, 30)
                        .mapToObj(scale -> Summary.of(DoubleStream.generate(() -> scale * (1 + random.nextGaussian()))
                                .limit(8)
                                .toArray()))
                        .toList()))
                .filter(estimate -> estimate.interval().low() <= 12
                        && 12 <= estimate.interval().high())
                .count();
        assertThat(covered).isBetween(1870L, 1940L);
    }
}
