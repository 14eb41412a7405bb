package org.cliquebench.solver.hgamc;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cliquebench.base.Rng;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Bits;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HgamcTest {
    @Test
    void optimiseChromosomeDeletesVerticesOfTwoLowestDegrees() {
        // Vertices 0 to 4 are a clique. Vertices 5 and 6 have degrees 2 and 1, so one of them is deleted first.
        Graph graph = GraphBuilder.fromPredicate(7, (smaller, larger) -> larger < 5 || smaller < 7 - larger);
        LocalOptimiser optimiser = new LocalOptimiser(
                graph, Configuration.of(new Hgamc(), Map.of()).getParameters(), new Rng(1), () -> false);
        Map<Integer, Long> sizes = Stream.generate(() -> optimiser.optimiseChromosome(Bits.full(7)))
                .limit(2000)
                .collect(groupingBy(size -> size, counting()));
        assertThat(sizes.get(5))
                .as("the clique mostly survives, but being second smallest it may not")
                .isBetween(1500L, 1999L);
    }

    @ParameterizedTest
    @CsvSource({
        "false,true,true",
        "false,true,false",
        "false,false,true",
        "false,false,false",
        "true,true,true",
        "true,true,false"
    })
    void extractCliqueMatchesReferenceForEachInterpretation(boolean globalDegrees, boolean update, boolean classes) {
        Map<String, Object> interpretation =
                Map.of("wholeGraphDegrees", globalDegrees, "updateDegrees", update, "degreeClasses", classes);
        HgamcParameters parameters =
                Configuration.of(new Hgamc(), interpretation).getParameters();
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = TestGraphs.createRandomGraph(70, 0.6, seed);
            List<Integer> members = List.of(3, 20, 41, 63, 64, 69);
            CliqueExtractor extraction = new CliqueExtractor(graph, parameters, new Rng(seed), () -> false);
            Set<List<Integer>> seen = new HashSet<>();
            for (int trial = 0; trial < 5000; trial++) {
                long[] genes = Bits.empty(70);
                members.forEach(vertex -> Bits.add(genes, vertex));
                extraction.extractClique(genes);
                seen.add(Arrays.stream(Bits.members(genes)).boxed().toList());
            }
            assertThat(seen).isEqualTo(enumerateResults(graph, parameters, members, members));
        }
    }

    /** Enumerates the results of every sequence of random draws. */
    private static Set<List<Integer>> enumerateResults(
            Graph graph, HgamcParameters interpretation, List<Integer> first, List<Integer> remaining) {
        if (remaining.stream().allMatch(vertex -> countNeighbours(graph, vertex, remaining) == remaining.size() - 1)) {
            return Set.of(remaining);
        }
        ToLongFunction<Integer> degree = vertex -> interpretation.wholeGraphDegrees()
                ? graph.degree(vertex)
                : countNeighbours(graph, vertex, interpretation.updateDegrees() ? remaining : first);
        long second = remaining.stream()
                .mapToLong(degree)
                .distinct()
                .sorted()
                .limit(2)
                .max()
                .orElseThrow();
        return remaining.stream()
                .sorted(Comparator.comparingLong(degree).thenComparing(Comparator.reverseOrder()))
                .filter(vertex -> degree.applyAsLong(vertex) <= second)
                .limit(interpretation.degreeClasses() ? remaining.size() : 2)
                .flatMap(deleted -> enumerateResults(
                        graph,
                        interpretation,
                        first,
                        remaining.stream()
                                .filter(vertex -> !vertex.equals(deleted))
                                .toList())
                        .stream())
                .collect(toSet());
    }

    private static long countNeighbours(Graph graph, int vertex, List<Integer> among) {
        return among.stream().filter(other -> graph.adjacent(vertex, other)).count();
    }

    @Test
    void solveStopsAfterStagnancyGenerationsWithoutGain() {
        Graph complete = TestGraphs.createRandomGraph(6, 1, 1);
        assertThat(SolverTestRunner.runSolver("hgamc", Map.of("population", 10), complete, Budget.NONE, 1)
                        .steps())
                .isEqualTo(10 + 2 * 50);
        assertThat(SolverTestRunner.runSolver(
                                "hgamc", Map.of("population", 10, "relocations", 2), complete, Budget.NONE, 1)
                        .steps())
                .isEqualTo(10 + 2 * 5 + 3 * 2 * 50);
    }

    @ParameterizedTest
    @CsvSource({"8,0,0", "7,1,0", "6,1,1", "5,2,1", "4,2,2", "3,-1,-1"})
    void selectReplacedMemberReturnsTiedParentOnlyIfEnabled(long child, int skippingTies, int replacing) {
        int[] competitors = {0, 1, 2};
        long[] fitness = {7, 5, 3};
        assertThat(SteadyStateSearch.selectReplacedMember(child, competitors, fitness, false))
                .isEqualTo(skippingTies);
        assertThat(SteadyStateSearch.selectReplacedMember(child, competitors, fitness, true))
                .isEqualTo(replacing);
    }

    @Test
    void solveCountsTiedParentReplacementAsStagnation() {
        Graph everyMaximalCliqueHasFour =
                GraphBuilder.fromPredicate(12, (smaller, larger) -> smaller / 3 != larger / 3);
        Map<String, Object> interpretation = Map.of("population", 10, "tieReplacesParent", true);
        assertThat(SolverTestRunner.runSolver(
                                "hgamc", interpretation, everyMaximalCliqueHasFour, Budget.ofSteps(1000), 1)
                        .steps())
                .isEqualTo(10 + 2 * 50);
    }

    @Test
    void scaleFitnessWidensNarrowRangeOnlyWithStretchFitness() {
        assertThat(scaleFitness(true, 8, 10, 12)).containsExactly(1, 2.5, 4);
        assertThat(scaleFitness(false, 8, 10, 12)).containsExactly(1, 10 / 8.0, 12 / 8.0);
        assertThat(scaleFitness(true, 2, 10, 18)).containsExactly(1, 2.5, 4);
        assertThat(scaleFitness(false, 2, 10, 18)).containsExactly(1, 2.5, 4);
        assertThat(scaleFitness(false, 0, 0)).containsExactly(1, 1);
    }

    private static double[] scaleFitness(boolean stretch, long... fitness) {
        double[] scaled = new double[fitness.length];
        SteadyStateSearch.scaleFitness(
                fitness,
                Configuration.of(new Hgamc(), Map.of("stretchFitness", stretch)).getParameters(),
                scaled);
        return scaled;
    }

    @Test
    void configurationWarnsOfWeightsAndRejectsPlexes() {
        assertThat(InProcessCli.runCommand("solve", "11-4-4", "--solver", "hgamc")
                        .err())
                .contains("hgamc ignores weights");
        assertThat(InProcessCli.runCommand("solve", "keller4", "--solver", "hgamc", "--problem", "co-k-plex")
                        .err())
                .contains("hgamc cannot solve co-k-plex with k above 1; these can: grasp, exact, tabu, auto");
    }
}
