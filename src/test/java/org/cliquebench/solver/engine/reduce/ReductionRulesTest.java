package org.cliquebench.solver.engine.reduce;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.engine.bound.CliqueCover;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReductionRulesTest {
    private static final Map<String, Supplier<ReductionRule>> RULES = Map.of(
            "heavy vertex", NeighbourhoodRemovalRule::new,
            "simplicial transfer", SimplicialWeightTransfer::new,
            "folding", () -> new Struction()::foldVertex,
            "twins", () -> ReductionRulesTest::mergeTwins,
            "domination", DominationRule::new,
            "unconfined", UnconfinedRule::new,
            "struction", Struction::new);

    static Set<String> listRuleNames() {
        return RULES.keySet();
    }

    @ParameterizedTest
    @MethodSource("listRuleNames")
    void applyRulePreservesOptimumAndLiftsEverySolutionOnRandomGraphs(String name) {
        int applied = 0;
        for (int seed = 0; seed < 400; seed++) {
            ConflictGraph input = createSmallGraph(seed);
            EditableGraph graph = toEditableGraph(input);
            ReductionRule rule = RULES.get(name).get();
            for (int vertex = 0; vertex < graph.getIdCount() && vertex < 20; vertex++) {
                applied += graph.containsVertex(vertex) && rule.applyRule(graph, vertex) ? 1 : 0;
            }
            assertKernelEquivalent(input, new ProblemKernel(input, createIdentityOrder(input), graph));
        }
        assertThat(applied).isGreaterThan(40);
    }

    @Property(seed = "1", tries = 300)
    void applyStructionPreservesOptimumAndIsUndoableWhenGraphGrows(@ForAll long seed) {
        ConflictGraph input = createSmallGraph(seed);
        EditableGraph graph = toEditableGraph(input);
        Struction struction = new Struction();
        if (struction.computeGrowth(graph, 0, 4) <= 4) {
            graph.beginTrial();
            struction.applyStruction(graph, 0);
            assertKernelEquivalent(input, new ProblemKernel(input, createIdentityOrder(input), graph));
            for (int vertex : graph.listVertices()) {
                if (graph.containsVertex(vertex)) {
                    new SimplicialWeightTransfer().applyRule(graph, vertex);
                }
            }
            graph.undoTrial();
        }
        ProblemKernel undone = new ProblemKernel(input, createIdentityOrder(input), graph);
        assertThat(undone.reduced.toCliqueGraph().edgeFingerprint())
                .isEqualTo(input.toCliqueGraph().edgeFingerprint());
        assertThat(undone.reduced.weights).isEqualTo(input.weights);
        assertKernelEquivalent(input, undone);
    }

    @Property(seed = "2", tries = 300)
    void linearRelaxationReturnsValidBoundAndPersistentVerticesOnRandomGraphs(@ForAll long seed) {
        ConflictGraph input = createSmallGraph(seed);
        LinearRelaxation relaxation = new LinearRelaxation(input);
        long taken = relaxation.findIncludedVertices()[0];
        assertThat(relaxation.computeBound())
                .isEqualTo(computeHalfIntegralOptimum(input, new int[input.size()], 0) / 2);
        assertThat(enumerateIndependentSets(input)
                        .filter(set -> (set & taken) == taken)
                        .map(set -> input.sumWeights(new long[] {set}))
                        .max())
                .hasValue(computeOptimum(input));
        assertThat(CliqueCover.computeBound(input, 1)).isGreaterThanOrEqualTo(computeOptimum(input));
    }

    @Property(seed = "6", tries = 300)
    void computeBoundOfCliqueCoverIsAtLeastCoPlexOptimumOnRandomGraphs(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int k) {
        ConflictGraph input = createSmallGraph(seed);
        long optimum = BruteForceOracle.computeOptimum(new Problem(ProblemKind.K_PLEX, k, input.toCliqueGraph()))
                .longValue();
        assertThat(CliqueCover.computeBound(input, k)).isGreaterThanOrEqualTo(optimum);
    }

    /** A co-2-plex has at most two vertices of a 4-clique, and at most two of a 3-vertex path. */
    @Test
    void computeBoundOfCliqueCoverIsTightForCoPlexOfCliqueAndStar() {
        Graph conflicts = TestGraphs.of(7, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4, 5, 6, 6, 7);
        assertThat(CliqueCover.computeBound(ConflictGraph.of(conflicts.complement()), 2))
                .isEqualTo(4);
    }

    @Property(seed = "3", tries = 100)
    void findIncludedVerticesReturnsOptimumOnBipartiteGraph(@ForAll long seed) {
        Graph any = TestGraphs.createRandomGraph(12, 0.5, seed, 1, seed % 2 == 0 ? 1 : 9);
        ConflictGraph input = ConflictGraph.of(GraphBuilder.fromPredicate(
                        12, (first, second) -> (first + second) % 2 == 0 || any.adjacent(first, second))
                .withWeights(any.weights()));
        assertThat(input.sumWeights(new LinearRelaxation(input).findIncludedVertices()))
                .isEqualTo(computeOptimum(input));
    }

    @Property(seed = "4", tries = 100)
    void applyReductionsMatchesTreeSearchOnLargerGraphs(@ForAll long seed) {
        Graph graph =
                TestGraphs.createRandomGraph(60, 0.88 + Math.floorMod(seed, 8) * 0.01, seed, 1, seed % 3 == 0 ? 1 : 30);
        ConflictGraph input = ConflictGraph.of(graph);
        ProblemKernel kernel = new GraphReducer(input, SelectionPolicy.DEFAULT)
                .applyReductions()
                .applyBlowUp(() -> true)
                .createKernel();
        Solution lifted = new Reduction(Problem.clique(graph))
                .liftSolution(
                        Bits.members(kernel.liftSolution(
                                SolverTestRunner.solveByBranchAndBound(kernel.reduced.toCliqueGraph()))),
                        graph.weights().sum(SolverTestRunner.solveByBranchAndBound(graph)));
        assertThat(Verifier.findViolation(Problem.clique(graph), lifted)).isEmpty();
    }

    @Property(seed = "5", tries = 50)
    void applyReductionsKeepsUnitWeightsWithWeightPreservingPolicy(@ForAll long seed) {
        ProblemKernel kernel = new GraphReducer(
                        ConflictGraph.of(TestGraphs.createRandomGraph(80, 0.94, seed)),
                        SelectionPolicy.WEIGHT_PRESERVING)
                .applyReductions()
                .createKernel();
        assertThat(Arrays.stream(kernel.reduced.weights).filter(weight -> weight != 1))
                .isEmpty();
    }

    private static boolean mergeTwins(EditableGraph graph, int vertex) {
        int before = graph.getVertexCount();
        TwinReduction.mergeAllTwins(graph, /* adjacent= */ vertex % 2 == 1);
        return graph.getVertexCount() < before;
    }

    private static void assertKernelEquivalent(ConflictGraph input, ProblemKernel kernel) {
        assertThat(kernel.offset + computeOptimum(kernel.reduced)).isEqualTo(computeOptimum(input));
        Set<Long> feasible = enumerateIndependentSets(input).boxed().collect(toSet());
        assertThat(enumerateIndependentSets(kernel.reduced).filter(set -> {
                    long[] lifted = kernel.liftSolution(new long[] {set});
                    return !feasible.contains(lifted[0])
                            || input.sumWeights(lifted) < kernel.offset + kernel.reduced.sumWeights(new long[] {set});
                }))
                .isEmpty();
    }

    private static ConflictGraph createSmallGraph(long seed) {
        int maxWeight = List.of(1, 3, 20).get(Math.floorMod(seed, 3));
        return ConflictGraph.of(TestGraphs.createRandomGraph(
                9, 0.45 + Math.floorMod(seed, 5) * 0.1, seed, seed % 7 == 0 ? 0 : 1, maxWeight));
    }

    private static EditableGraph toEditableGraph(ConflictGraph input) {
        return new EditableGraph(input, createIdentityOrder(input));
    }

    private static int[] createIdentityOrder(ConflictGraph input) {
        return IntStream.range(0, input.size()).toArray();
    }

    private static long computeOptimum(ConflictGraph graph) {
        return enumerateIndependentSets(graph)
                .map(set -> graph.sumWeights(new long[] {set}))
                .max()
                .orElseThrow();
    }

    private static LongStream enumerateIndependentSets(ConflictGraph graph) {
        List<Long> sets = new ArrayList<>(List.of(0L));
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            long neighbours = Arrays.stream(graph.neighbours[vertex])
                    .mapToLong(neighbour -> 1L << neighbour)
                    .sum();
            long vertexBit = 1L << vertex;
            sets.addAll(sets.stream()
                    .filter(set -> (set & neighbours) == 0)
                    .map(set -> set | vertexBit)
                    .toList());
        }
        return sets.stream().mapToLong(set -> set);
    }

    /** Returns twice the optimum over the values 0, 1/2 and 1 for the vertices from {@code vertex} on. */
    private static long computeHalfIntegralOptimum(ConflictGraph graph, int[] halves, int vertex) {
        if (vertex == halves.length) {
            return 0;
        }
        int maxHalves = 2
                - Arrays.stream(graph.neighbours[vertex])
                        .filter(neighbour -> neighbour < vertex)
                        .map(neighbour -> halves[neighbour])
                        .max()
                        .orElse(0);
        long best = 0;
        for (halves[vertex] = 0; halves[vertex] <= maxHalves; halves[vertex]++) {
            best = Math.max(
                    best,
                    halves[vertex] * graph.weights[vertex] + computeHalfIntegralOptimum(graph, halves, vertex + 1));
        }
        return best;
    }
}
