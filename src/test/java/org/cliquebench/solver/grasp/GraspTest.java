package org.cliquebench.solver.grasp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class GraspTest {
    @Property(seed = "1", tries = 60)
    void solveReturnsPlexWithNoImprovingExchange(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int k) {
        Problem problem = new Problem(ProblemKind.CO_K_PLEX, k, TestGraphs.createRandomGraph(18, 0.4, seed));
        List<Integer> found = SolverRunner.runSolver(
                        new Reduction(problem),
                        Configuration.of(new Grasp(), Map.of("minAlpha", 1)),
                        Budget.ofSteps(1),
                        seed)
                .solution()
                .vertices();
        int subset = found.stream().mapToInt(vertex -> 1 << (vertex - 1)).sum();
        assertThat(BruteForceOracle.isFeasible(problem, subset)).isTrue();
        for (int leaving : found) {
            for (int first = 0; first < 18; first++) {
                for (int second = 0; second < first; second++) {
                    int joining = 1 << first | 1 << second;
                    assertThat((subset & joining) == 0
                                    && BruteForceOracle.isFeasible(problem, subset ^ joining ^ 1 << (leaving - 1)))
                            .isFalse();
                }
            }
        }
    }

    @Property(seed = "2", tries = 40)
    void solveWithPathRelinkingReturnsFeasibleSolution(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int k) {
        Problem problem = new Problem(ProblemKind.K_PLEX, k, TestGraphs.createRandomGraph(70, 0.7, seed));
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem),
                Configuration.of(new Grasp(), Map.of("elites", 3, "iterations", 20)),
                Budget.NONE,
                seed);
        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        assertThat(outcome.steps()).isEqualTo(20 + 19);
    }

    @Test
    void solveFindsLargerCliquesWithAlpha0ThanAlpha1() {
        Graph graph = TestGraphs.createRandomGraph(300, 0.7, 1);
        ToDoubleFunction<Integer> mean =
                alpha -> SolverTestRunner.collectValues(
                                "grasp", Map.of("iterations", 1, "minAlpha", alpha, "maxAlpha", alpha), graph, 99, 40)
                        .stream()
                        .mapToLong(value -> value)
                        .average()
                        .orElseThrow();
        assertThat(mean.applyAsDouble(0)).isGreaterThan(mean.applyAsDouble(1) + 1);
    }
}
