package org.cliquebench.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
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
import org.cliquebench.solver.engine.bound.CliqueCover;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.reduce.DenseChordalSolver;
import org.cliquebench.solver.engine.reduce.GraphReducer;
import org.cliquebench.solver.engine.reduce.ProblemKernel;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;

/** Tests the code paths that require high degrees. {@code -Dcases=2000} runs the extended test. */
class HighDegreeGraphTest {
    private static final int CASES = Integer.getInteger("cases", 30);

    /**
     * Each vertex of the 7-vertex graph {@code small} is expanded to a clique or an independent set of twins, so the
     * optimum is known.
     */
    @Test
    void applyReductionsRemovesHighDegreeTwinsAndSimplicialVertices() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(new Rng(seed).nextLong());
            Graph small = TestGraphs.createRandomGraph(7, random.nextDouble(), seed);
            int[] origins = IntStream.range(0, 7)
                    .flatMap(vertex -> IntStream.generate(() -> vertex)
                            .limit(List.of(1, 3, 70, 270).get(random.nextInt(4))))
                    .toArray();
            int cliques = random.nextInt(1 << 7);
            long[] weights =
                    random.longs(origins.length, 1, seed % 2 == 0 ? 2 : 100).toArray();
            long[] merged = new long[7];
            for (int vertex = 0; vertex < origins.length; vertex++) {
                int origin = origins[vertex];
                merged[origin] = (cliques >> origin & 1) == 1
                        ? Math.max(merged[origin], weights[vertex])
                        : merged[origin] + weights[vertex];
            }
            Graph graph = GraphBuilder.fromPredicate(
                            origins.length,
                            (first, second) -> origins[first] == origins[second]
                                    ? (cliques >> origins[first] & 1) == 0
                                    : small.adjacent(origins[first], origins[second]))
                    .withWeights(Weights.of(weights.length, vertex -> weights[vertex]));
            long optimum = BruteForceOracle.computeOptimum(
                            Problem.clique(small.withWeights(Weights.of(7, element -> merged[element]))))
                    .longValueExact();
            ConflictGraph conflicts = ConflictGraph.of(graph);

            ProblemKernel kernel = new GraphReducer(
                            conflicts, new SelectionPolicy(Set.of(EngineComponent.LP_REDUCTION)))
                    .applyReductions()
                    .createKernel();

            assertThat(kernel.reduced.size()).as("case " + seed).isLessThanOrEqualTo(7);
            long kernelOptimum = kernel.reduced.size() == 0
                    ? 0
                    : BruteForceOracle.computeOptimum(Problem.clique(kernel.reduced.toCliqueGraph()))
                            .longValueExact();
            assertThat(kernel.offset + kernelOptimum).as("case " + seed).isEqualTo(optimum);
            long[] lifted = kernel.liftSolution(Bits.empty(kernel.reduced.size()));
            assertThat(conflicts.sumWeights(lifted)).isBetween(kernel.offset, optimum);
            assertThat(IntStream.of(Bits.members(lifted)))
                    .allMatch(vertex -> conflicts.countNeighboursIn(lifted, vertex) == 0);
            assertThat(CliqueCover.computeBound(conflicts, 1)).isGreaterThanOrEqualTo(optimum);
        }
    }

    @Test
    void solveIfChordalOffersBoundOnlyWhenSolutionIsOptimal() {
        int proofs = 0;
        for (int seed = 0; seed < 5 * CASES; seed++) {
            Problem problem =
                    Problem.clique(TestGraphs.createRandomGraph(9, 0.1 * (seed % 10), seed, seed % 2, 1 + seed % 7));
            Configuration<?> solver = ScriptedSolver.of("chordal", (core, context) -> {
                context.offer(Bits.empty(9), 0);
                DenseChordalSolver.solveGraphIfChordal(core.graph(), context);
            });
            SolverResult outcome = runSolver(problem, solver, seed);
            assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
            if (outcome.bound().isPresent()) {
                assertThat(outcome.solution().value())
                        .as("case " + seed)
                        .isEqualTo(BruteForceOracle.computeOptimum(problem));
                proofs++;
            }
        }
        assertThat(proofs).isBetween(CASES, 4 * CASES);
    }

    /**
     * The expected {@code optimum} comes from {@code exact} on the bit matrix. A k-plex of fewer than 2k - 1 vertices
     * may be missed, but cannot exceed the bound.
     */
    @Test
    void searchAllNeighbourhoodsBoundsPlexOptimumOnGraphWithHubs() {
        for (int seed = 0; seed < 3 * CASES; seed++) {
            Random random = new Random(new Rng(seed).nextLong());
            int hubs = 1 + random.nextInt(4);
            int size = 40 + random.nextInt(60);
            long minWeight = List.of(1L, 500L, 1L << 55).get(random.nextInt(3));
            long hubBonus = random.nextInt(2) * 3000L;
            Graph graph = GraphBuilder.fromPredicate(
                            size, (first, second) -> random.nextDouble() < (first < hubs ? 0.7 : 2.0 / size))
                    .withWeights(Weights.of(
                            size, vertex -> minWeight + random.nextInt(1000) + (vertex < hubs ? hubBonus : 0)));
            Problem problem = new Problem(ProblemKind.K_PLEX, 2 + random.nextInt(3), graph);
            BigDecimal optimum = runSolver(problem, Configuration.of(SolverRegistry.getSolver("exact"), Map.of()), seed)
                    .solution()
                    .value();

            SolverResult outcome = runSolver(
                    problem,
                    ScriptedSolver.of(
                            "neighbourhoods",
                            (core, context) -> new NeighbourhoodSearch(core, SelectionPolicy.DEFAULT, context)
                                    .searchAllNeighbourhoods(1, context)),
                    seed);

            assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
            assertThat(optimum)
                    .as("case " + seed)
                    .isBetween(outcome.solution().value(), outcome.bound().orElseThrow());
            assertThat(outcome.hasOptimalityProof() || problem.k() > 2)
                    .as("case " + seed)
                    .isTrue();
        }
    }

    private static SolverResult runSolver(Problem problem, Configuration<?> solver, int seed) {
        return SolverRunner.runSolver(new Reduction(problem), solver, Budget.NONE, seed);
    }
}
