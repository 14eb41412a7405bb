package org.cliquebench.solver.engine.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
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
import org.cliquebench.solver.engine.schedule.MemoryBudget;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.GraphFamily;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseBucketEliminationTest {
    /** {@code -Dcases=20000} runs the extended test. */
    @Test
    void runStepsMatchesBruteForceForEveryK() {
        for (int seed = 0; seed < Integer.getInteger("cases", 400); seed++) {
            Random random = new Random(new Rng(seed).nextLong());
            int maxWeight = List.of(1, 4, 1000).get(random.nextInt(3));
            int k = 1 + seed % 4;
            Graph graph = TestGraphs.createRandomGraph(
                    1 + random.nextInt(14 - k), 0.5 * random.nextDouble(), seed, maxWeight == 4 ? 0 : 1, maxWeight);
            Problem problem = new Problem(ProblemKind.CO_K_PLEX, k, graph);
            Configuration<?> solver = ScriptedSolver.of(
                    "elimination",
                    (core, context) -> new SparseBucketElimination(
                                    ConflictGraph.of(core.graph()), k, 1e12, new MemoryBudget(), context)
                            .runSteps(1));

            SolverResult outcome = SolverRunner.runSolver(new Reduction(problem), solver, Budget.NONE, seed);

            assertThat(Verifier.findViolation(problem, outcome.solution()))
                    .as("case " + seed)
                    .isEmpty();
            assertThat(outcome.solution().value())
                    .as("case " + seed)
                    .isEqualTo(BruteForceOracle.computeOptimum(problem));
            assertThat(outcome.hasOptimalityProof()).as("case " + seed).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"auto,none,true", "exact,none,true", "auto,sparse-elimination,false"})
    void solveProvesCoPlexOptimalityOnTreeOnlyWithSparseElimination(String solver, String without, boolean proven) {
        Problem problem = new Problem(ProblemKind.CO_K_PLEX, 2, GraphFamily.TREE.of(400, new Random(1)));
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem),
                Configuration.of(SolverRegistry.getSolver(solver), Map.of("without", without)),
                Budget.ofSteps(200_000),
                1);
        assertThat(outcome.hasOptimalityProof()).isEqualTo(proven);
    }
}
