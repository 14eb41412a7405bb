package org.cliquebench.solver.hga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.base.Rng;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.GenerationStatistics;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.support.Population;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HgaTest {
    @Property(seed = "1")
    void repairAndExtendCliqueMatchesReferenceOnRandomGraphs(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 200) int size, @ForAll @IntRange(max = 10) int tenths) {
        Graph graph = TestGraphs.createRandomGraph(size, tenths / 10.0, seed, 0, 9);
        CliqueHeuristic fast = new CliqueHeuristic(graph, 0.2, new Rng(seed));
        ReferenceCliqueHeuristic reference = new ReferenceCliqueHeuristic(graph, 0.2, new Rng(seed));
        Rng random = new Rng(~seed);
        long[] genes = Bits.empty(size);
        for (int round = 0; round < 10; round++) {
            Bits.flipRandomly(genes, size, 0.05 * round, random);
            long expected = reference.repairAndExtendClique(Bits.members(genes));
            assertThat(fast.repairAndExtendClique(genes)).isEqualTo(expected);
            assertThat(Bits.members(genes)).isEqualTo(reference.listMembers());
        }
    }

    @Test
    void computeSharedFitnessDividesByNicheCountWithinRadius() {
        Population population = new Population(3, 16);
        long[] genes = {0b0011, 0b0110, 0b1111_0000};
        for (int i = 0; i < 3; i++) {
            population.genes[i][0] = genes[i];
            population.fitness[i] = Long.bitCount(genes[i]);
        }
        double[] shared = new double[3];
        // The Hamming distance is 2 between genes[0] and genes[1], and 6 from either to genes[2].
        new FitnessSharing(4, 2, 16, () -> false).computeSharedFitness(population, shared);
        assertThat(shared).containsExactly(2 / 1.75, 2 / 1.75, 4);
        new FitnessSharing(0, 1, 16, () -> false).computeSharedFitness(population, shared);
        assertThat(shared).containsExactly(2, 2, 4);
    }

    @Property(seed = "2")
    void rankMembersByFitnessPreservesOrderOfTies(@ForAll long seed, @ForAll @IntRange(max = 40) int size) {
        Population population = new Population(size, 1);
        Random random = new Random(seed);
        Arrays.setAll(population.fitness, index -> random.nextInt(5));
        assertThat(Arrays.stream(population.rankMembersByFitness()).boxed())
                .containsExactlyElementsOf(IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingLong(index -> -population.fitness[index]))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"0,1,90", "0.01,1,190", "0.5,1,190", "0.1,0.1,100", "0.5,0.1,140", "0.1,2,290"})
    void solveCountsSecondaryPopulationStepsOnlyWithMigration(double rate, double size, long steps) {
        Map<String, ?> parameters =
                Map.of("population", 10, "generations", 10, "elites", 2, "migrationRate", rate, "secondarySize", size);
        assertThat(SolverTestRunner.runSolver(
                                "hga", parameters, TestGraphs.generateGraphByName("keller4"), Budget.NONE, 1)
                        .steps())
                .isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource({"0.1,3,false,490", "0.1,0,true,190", "0.1,3,true,490", "0,3,true,90"})
    void solveCountsSecondaryMovesAsStepsButNotFeedback(double rate, int moves, boolean feedback, long steps) {
        Map<String, ?> parameters = Map.of(
                "population",
                10,
                "generations",
                10,
                "migrationRate",
                rate,
                "secondaryMoves",
                moves,
                "feedback",
                feedback);
        // Every maximal clique of a cycle is an edge, and has a swap.
        Graph cycle = TestGraphs.of(5, 1, 2, 2, 3, 3, 4, 4, 5, 5, 1);
        assertThat(SolverTestRunner.runSolver("hga", parameters, cycle, Budget.NONE, 1)
                        .steps())
                .isEqualTo(steps);
    }

    @Test
    void solveWithSecondaryMovesFindsHeaviestEdgeOfPath() {
        Graph path = GraphBuilder.fromPredicate(200, (first, second) -> Math.abs(first - second) == 1)
                .withWeights(Weights.of(200, vertex -> vertex == 199 ? 9 : 1));
        // The secondary population has one clique. 1000 moves suffice to reach vertex 0 first and then vertex 199.
        Map<String, ?> parameters =
                Map.of("population", 2, "generations", 1, "secondarySize", 0, "secondaryMoves", 1000);
        assertThat(SolverTestRunner.collectValues("hga", parameters, path, 10, 10))
                .containsOnly(10L);
    }

    @Test
    void addFeedbackMatchesVertexFrequencyInSource() {
        Population source = new Population(4, 3);
        Arrays.setAll(source.genes, index -> new long[] {index == 0 ? 0b011 : 0b001});
        Rng random = new Rng(1);
        int[] counts = new int[3];
        for (int draw = 0; draw < 8000; draw++) {
            long[] genes = Bits.empty(3);
            HybridGeneticSearch.addFeedback(genes, source, 0.5, random);
            Arrays.stream(Bits.members(genes)).forEach(vertex -> counts[vertex]++);
        }
        assertThat(counts[0]).isBetween(3850, 4150);
        assertThat(counts[1]).isBetween(900, 1100);
        assertThat(counts[2]).isZero();
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void solveWithFeedbackChangesGenerationsInBothSecondaryModes(boolean evolve) {
        Function<Boolean, List<GenerationStatistics>> run = feedback -> SolverTestRunner.runSolver(
                        "hga",
                        Map.of(
                                "generations",
                                3,
                                "recordGenerations",
                                true,
                                "evolveSecondary",
                                evolve,
                                "feedback",
                                feedback),
                        TestGraphs.generateGraphByName("keller4"),
                        Budget.NONE,
                        1)
                .generations();
        assertThat(run.apply(true)).startsWith(run.apply(false).get(0)).isNotEqualTo(run.apply(false));
    }

    @Test
    void replaceMembersPreservesSizeAndMatchesRate() {
        Rng random = new Rng(1);
        long[] genes = Bits.empty(100_000);
        IntStream.range(0, 1000).forEach(vertex -> Bits.add(genes, vertex));
        HybridGeneticSearch.replaceMembers(genes, 100_000, 0.2, random);
        assertThat(Bits.members(genes)).hasSize(1000);
        assertThat(Arrays.stream(Bits.members(genes))
                        .filter(vertex -> vertex >= 1000)
                        .count())
                .isBetween(160L, 240L);
        long[] all = Bits.full(5);
        HybridGeneticSearch.replaceMembers(all, 5, 1, random);
        assertThat(all).isEqualTo(Bits.full(5));
    }

    @Test
    void solveWithRecordGenerationsKeepsResultAndRecordsMonotonicMaxFitness() {
        Graph graph = TestGraphs.generateGraphByName("keller5");
        SolverResult recorded =
                SolverTestRunner.runSolver("hga", Map.of("recordGenerations", true), graph, Budget.NONE, 1);
        assertThat(recorded.solution())
                .isEqualTo(SolverTestRunner.runSolver("hga", Map.of(), graph, Budget.NONE, 1)
                        .solution());
        assertThat(recorded.generations())
                .hasSize(51)
                .allSatisfy(generation -> assertThat(generation.mean()).isBetween(generation.min(), generation.max()));
        assertThat(recorded.generations().stream()
                        .map(GenerationStatistics::max)
                        .toList())
                .isSorted()
                .endsWith(recorded.solution().value().doubleValue());
    }

    @Test
    void solveFindsOptimumOfKeller5InAtLeastOneOf20Runs() {
        assertThat(SolverTestRunner.collectValues("hga", Map.of(), TestGraphs.generateGraphByName("keller5"), 27, 20))
                .contains(27L);
    }
}
