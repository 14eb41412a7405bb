package org.cliquebench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.graph.Graph;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class ReductionTest {
    @Property(seed = "1")
    void liftValueReturnsOriginalOptimumForCoreOptimum(
            @ForAll long seed, @ForAll ProblemKind kind, @ForAll @IntRange(max = 9) int size) {
        Problem problem = new Problem(
                kind,
                kind.hasK() ? 1 + Math.floorMod(seed, 3) : 1,
                TestGraphs.createRandomGraph(size, 0.5, seed, -3, 9));
        Reduction reduction = new Reduction(problem);
        long coreOptimum =
                BruteForceOracle.computeOptimum(reduction.getCoreProblem()).longValueExact();
        assertThat(reduction.liftValue(coreOptimum)).isEqualTo(BruteForceOracle.computeOptimum(problem));
        assertThat(reduction.toCoreTarget(BruteForceOracle.computeOptimum(problem)))
                .hasValue(coreOptimum);
    }

    @Test
    void toCoreTargetRoundsFractionalTargetTowardsBetterValue() {
        Graph graph = TestGraphs.of(5, 1, 2);
        assertThat(new Reduction(Problem.clique(graph)).toCoreTarget(new BigDecimal("1.5")))
                .hasValue(2);
        assertThat(new Reduction(new Problem(ProblemKind.VERTEX_COVER, 1, graph)).toCoreTarget(new BigDecimal("1.5")))
                .hasValue(4);
        assertThat(new Reduction(Problem.clique(graph)).toCoreTarget(new BigDecimal("1e30")))
                .isEmpty();
    }
}
