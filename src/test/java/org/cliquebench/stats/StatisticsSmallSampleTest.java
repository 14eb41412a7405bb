package org.cliquebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Cases that checks/statistics.json does not cover. The expected values were computed with SciPy and NumPy. */
class StatisticsSmallSampleTest {
    @Test
    void computeCriticalDifferenceMatchesConoverFormulaWithTies() {
        List<double[]> blocks = List.of(
                new double[] {3, 2, 1},
                new double[] {3, 1, 2},
                new double[] {2, 3, 1},
                new double[] {3, 2, 1},
                new double[] {3, 2, 2});

        assertThat(FriedmanRankAnalysis.of(blocks).computeCriticalDifference()).isCloseTo(1.00516390, within(1e-7));
    }

    @Test
    void withColumnsDropsDependentColumnAndFitsLeastSquares() {
        OrthonormalBasis basis = OrthonormalBasis.EMPTY.withColumns(
                List.of(new double[] {1, 1, 1, 1, 1}, new double[] {0, 1, 2, 3, 5}, new double[] {2, 3, 4, 5, 7}));
        double[] values = {2, 1, 4, 3, 9};

        assertThat(basis.getDimension()).isEqualTo(2);
        assertThat(basis.computeExplainedSumOfSquares(values)).isCloseTo(102.56756757, within(1e-7));
        assertThat(basis.computeResidual(values)[1]).isCloseTo(-1.08108108, within(1e-7));
    }

    @Test
    void fStatisticAndFisherPValuesMatchSciPyOnFixedInputs() {
        assertThat(PValues.ofFStatistic(3.2, 3, 11)).isCloseTo(0.06615694, within(1e-7));
        assertThat(PValues.computeFisherCombinedPValue(0.1, 0.03, 0.6)).isCloseTo(0.04912375, within(1e-7));
        assertThat(PValues.computeFisherCombinedPValue()).isEqualTo(1);
    }

    @Test
    void ofStrataWithIntegerDegreesRoundsFractionalDegreesDown() {
        assertThat(Estimate.ofStrataWithIntegerDegrees(List.of(Summary.of(1, 2, 4), Summary.of(10, 20, 15, 40, 5)))
                        .interval()
                        .high())
                .isCloseTo(18.64253308, within(1e-7));
    }

    @Test
    void hasPositiveRankSumIsTrueOnlyWhenPositiveDifferencesRankHigher() {
        assertThat(new SignedRankTest(-1, -2, 5, 6, 0).hasPositiveRankSum()).isTrue();
        assertThat(new SignedRankTest(1, 2, -5, -6).hasPositiveRankSum()).isFalse();
        assertThat(new SignedRankTest(1, -1).hasPositiveRankSum()).isFalse();
    }
}
