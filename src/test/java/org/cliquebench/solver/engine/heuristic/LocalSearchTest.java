package org.cliquebench.solver.engine.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SearchContext;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.solver.engine.schedule.ResumableSearch;
import org.cliquebench.solver.engine.structure.CliquePartition;
import org.cliquebench.solver.engine.structure.ConflictGraph;
import org.cliquebench.solver.engine.structure.ConstraintNetwork;
import org.cliquebench.solver.engine.structure.EdgeCliqueCover;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.ScriptedSolver;
import org.cliquebench.testing.TestGraphs;

class LocalSearchTest {
    /**
     * With {@code planted}, a clique of 70% of {@code size} makes the non-neighbour counts overflow the low bit slices.
     */
    @Property(seed = "1", tries = 40)
    void cliqueStateListsVerticesWithUpToOneNonNeighbourAfterEachMove(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int size, @ForAll boolean planted) {
        Graph background = TestGraphs.createRandomGraph(size, planted ? 0.1 : 0.8, seed);
        Graph graph = GraphBuilder.fromPredicate(
                        size, (first, second) -> background.adjacent(first, second) || (planted && second < size * 0.7))
                .withWeights(TestGraphs.createRandomGraph(size, 0, seed, 0, 9).weights());
        CliqueState clique = new CliqueState(graph);
        Random random = new Random(seed);
        clique.restartFromVertex(0);
        for (int move = 0; move < 300; move++) {
            int[] members = Arrays.copyOf(clique.members, clique.size);
            IntUnaryOperator nonNeighbours = vertex -> (int) Arrays.stream(members)
                    .filter(member -> !graph.adjacent(vertex, member))
                    .count();
            int[] expected = IntStream.range(0, size)
                    .filter(vertex -> !clique.contains(vertex) && nonNeighbours.applyAsInt(vertex) <= 1)
                    .toArray();
            assertThat(Arrays.copyOf(clique.candidates, clique.candidateCount)).isEqualTo(expected);
            assertThat(clique.weight)
                    .isEqualTo(Arrays.stream(members)
                            .mapToLong(graph.weights()::get)
                            .sum());
            assertThat(graph.weights().get(clique.findLightestMember()))
                    .isEqualTo(Arrays.stream(members)
                            .mapToLong(graph.weights()::get)
                            .min()
                            .orElseThrow());
            if (move == 250 || expected.length == 0) {
                clique.restartFromVertex(random.nextInt(size));
            } else if (clique.size > 1 && random.nextInt(5) == 0) {
                clique.remove(members[random.nextInt(members.length)]);
            } else {
                addOrSwapVertex(clique, expected[random.nextInt(expected.length)], nonNeighbours);
            }
        }
    }

    @Property(seed = "2", tries = 60)
    void runStepsFindsOptimumOfSmallGraphWithTabuAndPenaltySearches(@ForAll long seed) {
        Graph graph = TestGraphs.createRandomGraph(14, 0.6, seed);
        Graph weighted = TestGraphs.createRandomGraph(14, 0.6, seed, 0, 20);
        TabuSettings checking = new TabuSettings(0, 0.05, 0.01, 300, true, 0, false);
        TabuSettings sampling = new TabuSettings(1, 0.05, 0.01, 300, false, 2, true);
        List<BiFunction<Problem, SearchContext, ResumableSearch>> weightedSearches = List.of(
                (_, context) -> new PenaltySearch(new CliqueState(weighted), context),
                (_, context) -> new GroupPriceSearch(
                        weighted, EdgeCliqueCover.of(weighted).orElseThrow(), context),
                (_, context) -> new TabuSearch(new CliqueState(weighted), sampling, context),
                (_, context) -> new TabuSearch(new CliqueState(weighted), checking, context));
        BigDecimal optimum = BruteForceOracle.computeOptimum(Problem.clique(weighted));

        assertThat(weightedSearches)
                .map(search -> runStrategy(Problem.clique(weighted), search).value())
                .containsOnly(optimum);
        assertFindsOptimum(
                Problem.clique(graph),
                (problem, context) -> new TabuSearch(
                        new CliqueState(graph), TabuSettings.of(EngineComponent.LONG_TENURE_TABU), context));
        assertFindsOptimum(
                new Problem(ProblemKind.K_PLEX, 2 + Math.floorMod(seed, 3), weighted),
                (problem, context) -> new PlexTabuSearch(problem, checking, context));
    }

    @Property(seed = "3", tries = 100)
    void runStepsFindsOptimumOfSmallGraphWithAnnealing(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int k, @ForAll boolean weighted) {
        Graph graph = TestGraphs.createRandomGraph(12, 0.75, seed, weighted ? 0 : 1, weighted ? 4 : 1);
        assertFindsOptimum(
                new Problem(ProblemKind.K_PLEX, k, graph),
                (problem, context) -> k == 1
                        ? new IndependentSetAnnealing(ConflictGraph.of(graph), SelectionPolicy.DEFAULT, context)
                        : new PlexAnnealing(problem, context));
    }

    @Property(seed = "5", tries = 100)
    void runStepsFindsOptimumOfSmallGraphWithFixedSizeSearch(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5) int k,
            @ForAll @IntRange(min = 1, max = 9) int tenths) {
        assertFindsOptimum(
                new Problem(ProblemKind.K_PLEX, k, TestGraphs.createRandomGraph(14, tenths / 10.0, seed)),
                FixedSizeSearch::new);
    }

    @Property(seed = "6", tries = 60)
    void runStepsFindsOptimumWithinPartitionBoundWithMinConflictsSearch(@ForAll long seed, @ForAll boolean weighted) {
        Graph random = TestGraphs.createRandomGraph(16, 0.75, seed, weighted ? 0 : 3, weighted ? 20 : 3);
        Graph graph = GraphBuilder.fromPredicate(
                        16, (first, second) -> first % 4 != second % 4 && random.adjacent(first, second))
                .withWeights(random.weights());
        CliquePartition partition = CliquePartition.of(graph, Long.MAX_VALUE).orElseThrow();
        ConstraintNetwork constraints = new ConstraintNetwork(graph, partition.groups.toArray(new int[0][]));

        assertThat(partition.getBound())
                .isGreaterThanOrEqualTo(
                        BruteForceOracle.computeOptimum(Problem.clique(graph)).longValueExact());
        assertFindsOptimum(
                Problem.clique(graph),
                (problem, context) -> weighted
                        ? new WeightedMinConflictsSearch(graph, constraints, context)
                        : new MinConflictsSearch(graph, constraints, context));
    }

    @Property(seed = "7", tries = 10)
    void cliquePartitionRecoversVariablesAfterRenumbering(@ForAll long seed) {
        Random random = new Random(seed);
        int[] group = IntStream.range(0, 30 * 15).map(vertex -> vertex % 30).toArray();
        new Rng(seed).shuffle(group);
        Graph graph = GraphBuilder.fromPredicate(
                group.length,
                (first, second) -> group[first] != group[second]
                        && ((group[first] + group[second]) % 2 == 0 || random.nextInt(4) > 0));

        assertThat(CliquePartition.of(graph, 40).orElseThrow().groups)
                .hasSize(30)
                .allMatch(found -> Arrays.stream(found).allMatch(vertex -> group[vertex] == group[found[0]]));
        assertThat(CliquePartition.of(graph, 29)).isEmpty();
    }

    /** A vertex is a pair of cell and symbol. The entries of a cyclic Latin square are always included. */
    @Property(seed = "8", tries = 10)
    void runStepsCompletesLatinSquareWithBeliefDecimation(@ForAll long seed) {
        int order = 13;
        Random random = new Random(seed);
        int[][] entries = IntStream.range(0, order * order * order)
                .mapToObj(i -> new int[] {i % order, i / order % order, i / order / order})
                .filter(entry -> (entry[0] + entry[1]) % order == entry[2] || random.nextInt(order) < 3)
                .toArray(int[][]::new);
        Graph graph = GraphBuilder.fromPredicate(
                entries.length,
                (first, second) -> IntStream.range(0, 3)
                                .filter(i -> entries[first][i] == entries[second][i])
                                .count()
                        < 2);
        EdgeCliqueCover groups = EdgeCliqueCover.of(graph).orElseThrow();

        assertThat(runStrategy(
                                Problem.clique(graph),
                                (problem, context) -> new BeliefDecimation(graph, groups, context))
                        .vertices())
                .hasSize(order * order);
    }

    private static void addOrSwapVertex(CliqueState clique, int vertex, IntUnaryOperator nonNeighbours) {
        assertThat(clique.countNonNeighbours(vertex)).isEqualTo(nonNeighbours.applyAsInt(vertex));
        if (clique.countNonNeighbours(vertex) == 0) {
            clique.add(vertex);
        } else {
            clique.swapVertices(vertex, clique.getBlocker(vertex));
        }
    }

    private static void assertFindsOptimum(
            Problem problem, BiFunction<Problem, SearchContext, ResumableSearch> strategy) {
        assertThat(runStrategy(problem, strategy).value()).isEqualTo(BruteForceOracle.computeOptimum(problem));
    }

    private static Solution runStrategy(Problem problem, BiFunction<Problem, SearchContext, ResumableSearch> strategy) {
        Configuration<?> solver = ScriptedSolver.of(
                "strategy", (core, context) -> strategy.apply(core, context).runSteps(5000));
        Solution solution = SolverRunner.runSolver(new Reduction(problem), solver, Budget.NONE, 1)
                .solution();
        assertThat(Verifier.findViolation(problem, solution)).isEmpty();
        return solution;
    }

    @Property(seed = "4", tries = 30)
    void edgeCliqueCoverCoversPackingGraphAndRejectsRandomGraph(@ForAll long seed) {
        Random random = new Random(seed);
        long[] items = LongStream.range(0, 120)
                .map(vertex -> 1L << random.nextInt(30) | 1L << (30 + random.nextInt(30)))
                .toArray();
        Graph graph = GraphBuilder.fromPredicate(items.length, (first, second) -> (items[first] & items[second]) == 0);
        EdgeCliqueCover groups = EdgeCliqueCover.of(graph).orElseThrow();
        Graph rebuilt = GraphBuilder.fromPredicate(
                items.length,
                (first, second) -> Arrays.stream(groups.groupsByVertex[first])
                        .noneMatch(group -> Arrays.binarySearch(groups.members[group], second) >= 0));
        assertThat(rebuilt.edgeFingerprint()).isEqualTo(graph.edgeFingerprint());
        assertThat(groups.members.length).isLessThanOrEqualTo(60);
        assertThat(EdgeCliqueCover.of(TestGraphs.createRandomGraph(300, 0.7, seed)))
                .isEmpty();
    }
}
