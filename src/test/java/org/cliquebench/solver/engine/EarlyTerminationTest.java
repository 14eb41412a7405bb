package org.cliquebench.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.StopReason;
import org.cliquebench.solver.engine.policy.SelectionThresholds;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Above each size limit of {@link SelectionThresholds}, a run must terminate only with an optimality proof or an exhausted
 * budget.
 */
class EarlyTerminationTest {
    private static final int VERTEX_COUNT = SelectionThresholds.MAX_SPARSE_MATRIX_SIZE + 1;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact"})
    void solveProvesDisconnectedPlexOnLongPath(String solver) {
        Map<Integer, Integer> heavy = Map.of(99, 100, 199, 100, 299, 100, 399, 90, 400, 90, 499, 90, 500, 90);
        GraphBuilder path = new GraphBuilder(VERTEX_COUNT);
        IntStream.range(1, VERTEX_COUNT).forEach(vertex -> path.addEdge(vertex - 1, vertex));
        Graph graph = path.build().withWeights(Weights.of(VERTEX_COUNT, vertex -> heavy.getOrDefault(vertex, 1)));

        assertProvenOptimum(solver, new Problem(ProblemKind.K_PLEX, 3, graph), 360);
    }

    /** The padding is isolated vertices of weight 0, which cannot improve a solution. */
    @Test
    void solveMatchesBruteForceOnPaddedGraphs() {
        Random random = new Random(1);
        for (int seed = 0; seed < 60; seed++) {
            Graph small =
                    TestGraphs.createRandomGraph(13, 0.05 + 0.3 * random.nextDouble(), seed, 1, seed % 2 == 0 ? 1 : 30);
            int k = random.nextInt(2, 7);
            GraphBuilder builder = new GraphBuilder(VERTEX_COUNT);
            int[] masks = new int[small.vertexCount()];
            for (int vertex = 0; vertex < masks.length; vertex++) {
                for (int other : small.neighbours(vertex)) {
                    builder.addEdge(vertex, other);
                    masks[vertex] |= 1 << other;
                }
            }
            Weights weights = Weights.of(
                    VERTEX_COUNT,
                    vertex -> vertex < masks.length ? small.weights().get(vertex) : 0);

            assertProvenOptimum(
                    "auto",
                    new Problem(ProblemKind.K_PLEX, k, builder.build().withWeights(weights)),
                    enumerateOptimum(masks, weights, k));
        }
    }

    /**
     * Bucket elimination cannot solve the random graph, and {@code vertexCount} exceeds the limits of the other exact
     * searches.
     */
    @ParameterizedTest
    @CsvSource({"CO_K_PLEX,2,4200,1000", "CO_K_PLEX,2,4200,0", "INDEPENDENT_SET,1,101000,0"})
    void exactSolverExhaustsStepBudgetWhenNoExactSearchApplies(
            ProblemKind kind, int k, int vertexCount, int startMoves) {
        Random random = new Random(1);
        GraphBuilder builder = new GraphBuilder(vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            for (int i = 0; i < 5; i++) {
                builder.addEdge(vertex, (vertex + random.nextInt(1, vertexCount)) % vertexCount);
            }
        }
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(new Problem(kind, k, builder.build())),
                Configuration.of(
                        SolverRegistry.getSolver("exact"),
                        Map.of("startMoves", startMoves, "without", "blow-up+fractional-cover+lp-bound+lp-reduction")),
                Budget.ofSteps(startMoves == 0 ? 200_000 : 400_000),
                1);

        assertThat(outcome.stopReason()).isEqualTo(StopReason.MAX_STEPS);
    }

    private static void assertProvenOptimum(String solver, Problem problem, long expected) {
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem),
                Configuration.of(SolverRegistry.getSolver(solver), Map.of()),
                Budget.ofSteps(10_000_000),
                1);

        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        assertThat(outcome.solution().value().longValueExact()).isEqualTo(expected);
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    private static long enumerateOptimum(int[] neighbourMasks, Weights weights, int k) {
        long best = 0;
        for (int set = 0; set < 1 << neighbourMasks.length; set++) {
            long weight = 0;
            boolean feasible = true;
            for (int vertex = 0; vertex < neighbourMasks.length; vertex++) {
                if ((set >> vertex & 1) == 1) {
                    weight += weights.get(vertex);
                    feasible &= Integer.bitCount(set & ~neighbourMasks[vertex]) <= k;
                }
            }
            best = feasible ? Math.max(best, weight) : best;
        }
        return best;
    }
}
