package org.cliquebench.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.StopReason;
import org.cliquebench.solver.engine.branch.SearchTree;
import org.cliquebench.solver.engine.policy.SelectionPolicy;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExactTest {
    /** Without an initial incumbent, branch and bound must find the optimum as well as prove it. */
    private static final Map<String, Integer> NO_WARM_UP = Map.of("startMoves", 0);

    @Property(seed = "1", tries = 500)
    void solveMatchesBruteForceOnSmallGraphs(
            @ForAll long seed,
            @ForAll ProblemKind kind,
            @ForAll @IntRange(max = 11) int size,
            @ForAll @IntRange(max = 10) int tenths) {
        Graph graph = seed % 2 == 0
                ? TestGraphs.createRandomGraph(size, tenths / 10.0, seed)
                : TestGraphs.createRandomGraph(size, tenths / 10.0, seed, -1, 12);
        Problem problem = new Problem(kind, kind.hasK() ? 1 + Math.floorMod(seed, 5) : 1, graph);
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem), Configuration.of(new Exact(), NO_WARM_UP), Budget.NONE, 1);
        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        assertThat(outcome.solution().value()).isEqualTo(BruteForceOracle.computeOptimum(problem));
        assertThat(outcome.stopReason()).isEqualTo(StopReason.OPTIMAL);
    }

    @Test
    void solveMatchesCliquerOn200LargerGraphs(@TempDir Path directory) throws Exception {
        Path file = directory.resolve("graph.clq");
        for (int seed = 0; seed < 200; seed++) {
            double density = 0.1 + seed % 9 * 0.1;
            int size = (int) (50 + (1 - density) * (20 + seed));
            Graph graph = seed % 2 == 0
                    ? TestGraphs.createRandomGraph(size, density, seed)
                    : TestGraphs.createRandomGraph(size, density, seed, 1, 3 + seed);
            GraphFiles.writeGraph(graph, file);
            String answer = CommandResult.of(new ProcessBuilder(
                            ExternalDependencies.requireTool("cliquer").toString(), "-q", "-q", file.toString()))
                    .out();
            SolverResult outcome = SolverTestRunner.runSolver(
                    "exact", Map.of("startMoves", 0, "threads", 1 + seed % 3), graph, Budget.NONE, 1);
            assertThat(answer)
                    .as("seed " + seed)
                    .contains("weight=" + outcome.solution().value() + ":");
            assertThat(outcome.hasOptimalityProof()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void getOpenBoundIsTightOnBhoslibGraphWithIndependentSetOrder(long seed) {
        Graph graph = GraphFiles.readGraph(
                ExternalDependencies.requireSharedFile("instances/bhoslib/frb30-15-1.clq.b"), Diagnostics.NONE);
        Graph shuffled = new Reduction(Problem.clique(graph))
                .permuteVertices(seed)
                .getCoreProblem()
                .graph();
        assertThat(SearchTree.of(Problem.clique(shuffled), 29, true, SelectionPolicy.DEFAULT)
                        .getOpenBound())
                .isEqualTo(30);
    }

    @Property(seed = "2", tries = 60)
    void solveBracketsOptimumWhenStoppedEarly(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int steps) {
        Graph graph = TestGraphs.createRandomGraph(70, 0.8, seed, 1, seed % 2 == 0 ? 1 : 30);
        BigDecimal optimum = SolverTestRunner.runSolver("exact", Map.of(), graph, Budget.NONE, 1)
                .solution()
                .value();
        SolverResult early = SolverTestRunner.runSolver("exact", NO_WARM_UP, graph, Budget.ofSteps(steps), 1);
        assertThat(optimum).isBetween(early.solution().value(), early.bound().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"c-fat200-1,684,74", "hamming6-2,1072,172", "hamming8-4,872,102", "johnson16-2-4,448,75"})
    void solveFindsWeightedOptimaOfDimacsGraphs(String name, int mod100, int mod10) {
        assertThat(Stream.of("mod100", "mod10")
                        .map(scheme -> SolverTestRunner.runSolver(
                                        "exact",
                                        Map.of(),
                                        WeightScheme.parse(scheme).applyWeights(TestGraphs.generateGraphByName(name)),
                                        Budget.NONE,
                                        1)
                                .solution()
                                .value()
                                .intValue()))
                .containsExactly(mod100, mod10);
    }

    @ParameterizedTest
    @CsvSource({"johnson8-2-4,2,5", "hamming6-4,3,8", "c-fat200-1,2,12"})
    void solveProvesPublishedPlexOptima(String name, int k, int value) throws IOException {
        JsonNode answer = InProcessCli.runCommand(
                        "solve", name, "--solver", "exact", "--problem", "k-plex", "--k", k, "--json")
                .parseJson();
        assertThat(List.of("value", "upperBound"))
                .allMatch(field -> answer.get(field).asInt() == value);
    }
}
