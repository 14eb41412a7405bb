package org.cliquebench.solver.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.solver.Budget;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
    @Test
    void replicatorReturnsHeavierOfTwoDisjointCliques() {
        Graph triangleAndEdge = TestGraphs.of(5, 1, 2, 2, 3, 1, 3, 4, 5);
        assertThat(SolverTestRunner.runSolver("replicator", Map.of(), triangleAndEdge, Budget.NONE, 1)
                        .solution()
                        .vertices())
                .containsExactly(1, 2, 3);
        Graph heavyEdge = TestGraphs.of(4, 1, 2, 3, 4).withWeights(Weights.of(4, vertex -> vertex < 2 ? 1 : 9));
        assertThat(SolverTestRunner.runSolver("replicator", Map.of(), heavyEdge, Budget.NONE, 1)
                        .solution()
                        .vertices())
                .containsExactly(3, 4);
    }

    @ParameterizedTest
    @CsvSource({"pls,keller5,27", "pls,hamming10-4,40", "wt-hss,11-4-4,34"})
    void solveReachesKnownOptimum(String solver, String instance, long optimum) {
        assertThat(SolverTestRunner.collectValues(
                        solver, Map.of(), TestGraphs.generateGraphByName(instance), optimum, 3))
                .containsOnly(optimum);
    }
}
