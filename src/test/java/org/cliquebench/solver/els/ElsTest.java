package org.cliquebench.solver.els;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.solver.Budget;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElsTest {
    @Property(seed = "1", tries = 40)
    void supportRatiosMatchDefinitionAfterRemoveVertex(@ForAll long seed, @ForAll boolean byDegree) {
        Graph graph = TestGraphs.createRandomGraph(70, 0.3, seed, 1, 50);
        Set<Integer> present = IntStream.range(0, 70).boxed().collect(toSet());
        SupportRatios ratios = new SupportRatios(graph.matrix(), graph.weights(), Bits.full(70), byDegree);
        IntFunction<IntStream> neighbours =
                vertex -> Arrays.stream(graph.neighbours(vertex)).filter(present::contains);
        IntToLongFunction support = vertex -> neighbours
                .apply(vertex)
                .mapToLong(other -> byDegree ? 1 : 1 + neighbours.apply(other).count())
                .sum();
        ToDoubleFunction<Integer> ratio =
                vertex -> (double) (neighbours.apply(vertex).count() * support.applyAsLong(vertex))
                        / graph.weights().get(vertex);
        Rng random = new Rng(seed);
        for (int vertex = ratios.selectMaxRatioVertex(random);
                vertex >= 0;
                vertex = ratios.selectMaxRatioVertex(random)) {
            DoubleSummaryStatistics range = present.stream().mapToDouble(ratio).summaryStatistics();
            assertThat(ratio.applyAsDouble(vertex)).isEqualTo(range.getMax());
            assertThat(ratio.applyAsDouble(ratios.selectMinRatioVertex(random))).isEqualTo(range.getMin());
            assertThat(ratios.getSupport(vertex)).isEqualTo(support.applyAsLong(vertex));
            ratios.removeVertex(vertex);
            present.remove(vertex);
        }
        assertThat(present)
                .isNotEmpty()
                .allMatch(vertex -> neighbours.apply(vertex).count() == 0);
    }

    /** {@code bySupport} and {@code byDegree} are the expected percentages of tied greedy selections, over 10 seeds. */
    @ParameterizedTest
    @CsvSource({
        "gnp-200-0.7-1, unit, 11, 72",
        "gnp-200-0.7-1, mod10, 5, 22",
        "gnp-200-0.7-1, mod100, 1, 2",
        "keller4, unit, 25, 78",
        "keller4, mod10, 15, 30",
        "keller4, mod100, 4, 6",
        "hamming8-4, unit, 38, 85",
        "hamming8-4, mod10, 46, 71",
        "hamming8-4, mod100, 1, 10"
    })
    void selectMaxRatioVertexHasFewerTiesBySupportThanByDegree(
            String name, String weights, long bySupport, long byDegree) {
        Graph graph = WeightScheme.parse(weights)
                .applyWeights(TestGraphs.generateGraphByName(name))
                .complement();
        assertThat(List.of(computeTiePercent(graph, false), computeTiePercent(graph, true)))
                .containsExactly(bySupport, byDegree);
    }

    private static long computeTiePercent(Graph conflicts, boolean byDegree) {
        IntSummaryStatistics tied = new IntSummaryStatistics();
        for (int seed = 1; seed <= 10; seed++) {
            Rng random = new Rng(seed);
            SupportRatios ratios = new SupportRatios(
                    conflicts.matrix(), conflicts.weights(), Bits.full(conflicts.vertexCount()), byDegree);
            for (int vertex = ratios.selectMaxRatioVertex(random);
                    vertex >= 0;
                    vertex = ratios.selectMaxRatioVertex(random)) {
                tied.accept(ratios.isTied() ? 100 : 0);
                ratios.removeVertex(vertex);
            }
        }
        return Math.round(tied.getAverage());
    }

    @Test
    void solveCoversStarCentreOnlyWithByDegree() {
        // In the complement, the centre's ratio is 2 * 4 / 3 by support and 2 * 2 / 3 by degree. A leaf's is 3 and 1.
        Graph star = TestGraphs.of(3, 2, 3).withWeights(Weights.of(3, vertex -> vertex == 0 ? 3 : 1));
        assertThat(SolverTestRunner.runSolver("els", Map.of(), star, Budget.NONE, 1)
                        .solution()
                        .vertices())
                .containsExactly(1);
        assertThat(SolverTestRunner.runSolver("els", Map.of("byDegree", true), star, Budget.NONE, 1)
                        .solution()
                        .vertices())
                .containsExactly(2, 3);
    }

    @Test
    void solveSelectsCoverByRatioAndImprovesItByPruning() {
        // The complement is a star, whose centre has the ratio 2 * 4 / 10 against 1 * 3 / 4 for a leaf.
        Graph star = TestGraphs.of(3, 2, 3).withWeights(Weights.of(3, vertex -> vertex == 0 ? 10 : 4));
        assertThat(SolverTestRunner.runSolver("els", Map.of(), star, Budget.NONE, 1)
                        .solution()
                        .vertices())
                .containsExactly(2, 3);
        assertThat(IntStream.range(0, 50)
                        .mapToObj(seed -> SolverTestRunner.runSolver(
                                "els", Map.of(), TestGraphs.createRandomGraph(60, 0.5, seed, 1, 100), Budget.NONE, 1)))
                .anyMatch(outcome -> outcome.trace().size() == 2);
    }
}
