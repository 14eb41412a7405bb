package org.cliquebench.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

/** Compares the pipeline with brute force. {@code -Dcases=20000} runs the extended test. */
class BruteForceTest {
    @Test
    void solveMatchesBruteForceForRandomProblemsAndSettings() {
        for (int seed = 0; seed < Integer.getInteger("cases", 600); seed++) {
            Random random = new Random(new Rng(seed).nextLong());
            ProblemKind kind = ProblemKind.values()[seed % ProblemKind.values().length];
            int maxWeight = List.of(1, 4, 1000).get(random.nextInt(3));
            Graph small = TestGraphs.createRandomGraph(
                    1 + random.nextInt(13), random.nextDouble(), seed, maxWeight == 1 ? 1 : -1, maxWeight);
            int k = kind.hasK() ? 1 + random.nextInt(6) : 1;
            // Isolated vertices of weight 0 preserve the optimum, and select the code paths for large graphs.
            boolean padded = random.nextInt(20) == 0;
            Problem problem = new Problem(kind, k, padded ? TestGraphs.padWithIsolatedVertices(small, 0) : small);
            boolean early = random.nextBoolean();
            int threads = 1 + random.nextInt(3);
            // EngineComponent.TREE stays enabled, since no other search is complete on a small graph.
            String without = random.nextInt(3) > 0
                    ? "none"
                    : Stream.of(EngineComponent.values())
                            .filter(component -> component != EngineComponent.TREE
                                    && component != EngineComponent.NEIGHBOURHOODS
                                    && !padded
                                    && random.nextBoolean())
                            .map(EngineComponent::toString)
                            .reduce("none", (joined, component) -> joined + "+" + component);
            Configuration<?> solver = random.nextBoolean()
                    ? Configuration.of(SolverRegistry.getSolver("auto"), Map.of("threads", threads, "without", without))
                    : Configuration.of(
                            SolverRegistry.getSolver("exact"),
                            Map.of("threads", threads, "without", without, "startMoves", random.nextInt(2) * 20));
            SolverResult outcome = SolverRunner.runSolver(
                    new Reduction(problem).permuteVertices(seed),
                    solver,
                    Budget.ofSteps(early ? 1 + random.nextInt(30) : 50_000_000),
                    seed);

            BigDecimal optimum = BruteForceOracle.computeOptimum(new Problem(kind, k, small));
            assertThat(Verifier.findViolation(problem, outcome.solution()))
                    .as("case " + seed)
                    .isEmpty();
            assertThat(kind.compareValues(outcome.solution().value(), optimum))
                    .as("case " + seed)
                    .isNotPositive();
            assertThat(kind.compareValues(outcome.bound().orElse(optimum), optimum))
                    .as("case " + seed)
                    .isNotNegative();
            assertThat(early || outcome.hasOptimalityProof()).as("case " + seed).isTrue();
        }
    }
}
