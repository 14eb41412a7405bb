package org.cliquebench.solver.engine.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.engine.bound.FractionalCliqueCover;
import org.cliquebench.solver.engine.reduce.LinearRelaxation;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimalityProofTest {
    /** The graphs are lattice strips, which branching decomposes recursively. */
    @Property(seed = "1", tries = 25)
    void exactSolverMatchesDynamicProgrammingOnBandGraphs(@ForAll long seed, @ForAll boolean weighted) {
        int width = 6;
        int count = width * 45;
        Graph randomGraph = TestGraphs.createRandomGraph(count, 0.95, seed, 1, weighted ? 5 : 1);
        Graph conflicts = GraphBuilder.fromPredicate(
                        count,
                        (first, second) -> second - first <= width
                                && (second - first) % 3 != 1
                                && randomGraph.adjacent(first, second))
                .withWeights(randomGraph.weights());
        Configuration<?> solver = Configuration.of(
                SolverRegistry.getSolver("exact"),
                Map.of("startMoves", 0, "without", "elimination+lp-reduction+blow-up+struction"));
        Problem problem = new Problem(ProblemKind.INDEPENDENT_SET, 1, conflicts);
        SolverResult outcome = SolverRunner.runSolver(new Reduction(problem), solver, Budget.NONE, 1);
        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        assertThat(outcome.solution().value().longValue()).isEqualTo(computeBandOptimum(conflicts, width));
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    @Property(seed = "2", tries = 100)
    void computeBoundOfFractionalCoverIsBetweenOptimumAndLpBoundOnRandomGraphs(@ForAll long seed) {
        Graph graph = TestGraphs.createRandomGraph(
                30, 0.6 + Math.floorMod(seed, 8) * 0.05, seed, seed % 4 == 0 ? 0 : 1, seed % 2 == 0 ? 20 : 1);
        MaximalCliqueEnumerator groups = new MaximalCliqueEnumerator(graph.complement(), Long.MIN_VALUE);

        assertThat(FractionalCliqueCover.computeBound(
                        graph.complement(), () -> groups.findNextClique() ? groups.getVertices() : null, 0))
                .isBetween(
                        graph.weights().sum(SolverTestRunner.solveByBranchAndBound(graph)),
                        new LinearRelaxation(ConflictGraph.of(graph)).computeBound() + 1);
    }

    /**
     * Each of the 5 components is a 30-clique minus a perfect matching, which has 2^15 maximal cliques and independence
     * number 2.
     */
    @Test
    void computeBoundOfFractionalCoverIsTightWithExponentiallyManyCliques() {
        Graph conflicts = GraphBuilder.fromPredicate(
                150, (first, second) -> first / 30 == second / 30 && first / 2 != second / 2);
        MaximalCliqueEnumerator groups = new MaximalCliqueEnumerator(conflicts, Long.MIN_VALUE);

        assertThat(FractionalCliqueCover.computeBound(
                        conflicts, () -> groups.findNextClique() ? groups.getVertices() : null, 0))
                .isEqualTo(5 * 2);
    }

    @Property(seed = "1", tries = 10)
    void computeBoundOfFractionalCoverIsValidWithSeparatedCliques(@ForAll long seed) {
        Graph graph = TestGraphs.createRandomGraph(60, 0.3 + Math.floorMod(seed, 3) * 0.1, seed, 0, 20);

        assertThat(FractionalCliqueCover.computeBound(graph.complement(), () -> new int[] {0}, 0))
                .isBetween(
                        graph.weights().sum(SolverTestRunner.solveByBranchAndBound(graph)),
                        graph.weights().total() / 3);
    }

    /** The join of 20 Grötzsch graphs, each of clique number 2, with 2% of the joining edges removed. */
    @Test
    void exactSolverProvesOptimalityOnWeaklyConnectedClusters() {
        Graph part = TestGraphs.of(
                11, 1, 2, 2, 3, 3, 4, 4, 5, 5, 1, 6, 2, 6, 5, 7, 1, 7, 3, 8, 2, 8, 4, 9, 3, 9, 5, 10, 4, 10, 1, 11, 6,
                11, 7, 11, 8, 11, 9, 11, 10);
        Random random = new Random(1);
        Graph graph = GraphBuilder.fromPredicate(
                220,
                (first, second) -> first / 11 == second / 11
                        ? part.adjacent(first % 11, second % 11)
                        : random.nextDouble() < 0.98);
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(Problem.clique(graph)).permuteVertices(1),
                Configuration.of(SolverRegistry.getSolver("exact"), Map.of()),
                Budget.ofSteps(200_000),
                1);
        assertThat(outcome.solution().value()).isEqualTo(BigDecimal.valueOf(40));
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    /**
     * Without decomposition, the search tree is the product of the blocks' trees, and is intractable. The chain of 70
     * blocks gets no adjacency matrix.
     */
    @ParameterizedTest
    @CsvSource({"auto,3,160,1", "exact,3,160,2", "exact,70,64,1"})
    void solveProvesOptimalityOnBlockChainWithSparseCuts(String solver, int blocks, int size, int threads) {
        Graph block = TestGraphs.createRandomGraph(size, size > 100 ? 0.25 : 0.4, 1);
        int[] best = Bits.members(SolverTestRunner.solveByBranchAndBound(block.complement()));
        int unusedVertex = IntStream.range(0, size)
                .filter(vertex -> Arrays.binarySearch(best, vertex) < 0)
                .findFirst()
                .orElseThrow();
        GraphBuilder chain = new GraphBuilder(blocks * size);
        for (int start = 0; start < blocks * size; start += size) {
            for (int vertex = 0; vertex < size; vertex++) {
                for (int neighbour : block.neighbours(vertex)) {
                    chain.addEdge(start + vertex, start + neighbour);
                }
                if (start > 0 && vertex % 16 == 0) {
                    chain.addEdge(start + vertex, start - size + unusedVertex);
                }
            }
        }
        SolverResult outcome = runSolver(solver, threads, chain.build());
        assertThat(outcome.solution().value()).isEqualTo(BigDecimal.valueOf((long) blocks * best.length));
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    /** A random band graph with weights from 50 to 60, on which the reductions and bounds are ineffective. */
    @ParameterizedTest
    @CsvSource({"auto", "exact"})
    void solveProvesOptimalityOnLowTreewidthGraph(String solver) {
        int width = 14;
        Graph randomGraph = TestGraphs.createRandomGraph(width * 40, 0.45, 3, 50, 60);
        Graph conflicts = GraphBuilder.fromPredicate(
                        randomGraph.vertexCount(),
                        (first, second) -> second - first <= width && randomGraph.adjacent(first, second))
                .withWeights(randomGraph.weights());
        SolverResult outcome = runSolver(solver, 1, conflicts);
        assertThat(outcome.solution().value().longValue()).isEqualTo(computeBandOptimum(conflicts, width));
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    private static SolverResult runSolver(String solver, int threads, Graph conflicts) {
        Problem problem = new Problem(ProblemKind.INDEPENDENT_SET, 1, conflicts);
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem).permuteVertices(1),
                Configuration.of(SolverRegistry.getSolver(solver), Map.of("threads", threads)),
                Budget.ofSteps(5_000_000),
                1);
        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        return outcome;
    }

    /** Dynamic programming whose state is the selection among the last {@code width} vertices. */
    private static long computeBandOptimum(Graph graph, int width) {
        Map<Integer, Long> best = Map.of(0, 0L);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int neighbours = 0;
            for (int neighbour : graph.neighbours(vertex)) {
                neighbours |= neighbour < vertex ? 1 << (vertex - 1 - neighbour) : 0;
            }
            Map<Integer, Long> next = new HashMap<>();
            for (Map.Entry<Integer, Long> state : best.entrySet()) {
                int shifted = state.getKey() << 1 & ((1 << width) - 1);
                next.merge(shifted, state.getValue(), Math::max);
                if ((state.getKey() & neighbours) == 0) {
                    next.merge(shifted | 1, state.getValue() + graph.weights().get(vertex), Math::max);
                }
            }
            best = next;
        }
        return Collections.max(best.values());
    }
}
