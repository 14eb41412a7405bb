package org.cliquebench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class VerifierTest {
    @Property(seed = "1", tries = 60)
    void findInfeasibilityMatchesBruteForceForEverySubset(@ForAll long seed, @ForAll ProblemKind kind) {
        Problem problem = new Problem(
                kind, kind.hasK() ? 1 + Math.floorMod(seed, 3) : 1, TestGraphs.createRandomGraph(7, 0.5, seed));
        for (int subset = 0; subset < 1 << 7; subset++) {
            List<Integer> vertices = BitSet.valueOf(new long[] {subset}).stream()
                    .mapToObj(vertex -> vertex + 1)
                    .toList();
            assertThat(Verifier.findInfeasibility(problem, vertices).isEmpty())
                    .isEqualTo(BruteForceOracle.isFeasible(problem, subset));
        }
    }

    @Test
    void findViolationReturnsCauseForEachInvalidSolution() {
        Problem path = Problem.clique(TestGraphs.of(3, 1, 2, 2, 3));
        assertThat(Verifier.findInfeasibility(path, List.of(1, 3))).contains("vertices 1 and 3 are not adjacent");
        assertThat(Verifier.findInfeasibility(path, List.of(1, 1))).contains("vertex 1 is listed twice");
        assertThat(Verifier.findInfeasibility(path, List.of(4))).contains("vertex 4 is outside the range 1..3");
        assertThat(Verifier.findViolation(path, new Solution(BigDecimal.TEN, List.of(1, 2))))
                .contains("the value is given as 10, but the vertices have total weight 2");
    }
}
