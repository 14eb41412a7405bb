package org.cliquebench.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.Weights;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class SolverPipelineTest {
    /** Each component's search tree is small, and the size of the undecomposed tree is their product. */
    @ParameterizedTest
    @CsvSource({"auto,1", "exact,1", "exact,2"})
    void solveProvesGraphJoinByComponents(String solver, int threads) {
        List<Graph> sides = LongStream.range(0, 6)
                .mapToObj(seed -> TestGraphs.createRandomGraph(140, 0.45, seed, 1, 50))
                .toList();
        Graph joined = GraphBuilder.fromPredicate(
                        6 * 140,
                        (first, second) -> first / 140 != second / 140
                                || sides.get(first / 140).adjacent(first % 140, second % 140))
                .withWeights(Weights.of(
                        6 * 140, vertex -> sides.get(vertex / 140).weights().get(vertex % 140)));
        SolverResult outcome =
                SolverTestRunner.runSolver(solver, Map.of("threads", threads), joined, Budget.ofSteps(5_000_000), 1);
        assertThat(Verifier.findViolation(Problem.clique(joined), outcome.solution()))
                .isEmpty();
        assertThat(outcome.solution().value().longValue())
                .isEqualTo(sides.stream()
                        .mapToLong(side -> side.weights().sum(SolverTestRunner.solveByBranchAndBound(side)))
                        .sum());
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }

    @Test
    void solveProvesRoadNetworkByReductionsAlone() throws IOException {
        JsonNode answer = InProcessCli.runCommand(
                        "solve", "roads-20000-1", "--problem", "vertex-cover", "--max-steps", 5000, "--json")
                .parseJson();
        assertThat(answer.get("provenOptimal").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"els", "gem", "grasp", "hga", "hgamc", "pls", "tabu", "exact"})
    void reducePrefixReturnsValidSolutionForEverySolver(String solver) {
        for (Graph graph : List.of(
                TestGraphs.createRandomGraph(90, 0.93, 1),
                TestGraphs.createRandomGraph(90, 0.92, 2, 0, 30),
                TestGraphs.generateGraphByName("roads-300-1").complement())) {
            SolverResult outcome =
                    SolverTestRunner.runSolver("reduce+" + solver, Map.of(), graph, Budget.ofSteps(300), 1);
            BigDecimal optimum = SolverTestRunner.runSolver("exact", Map.of(), graph, Budget.NONE, 1)
                    .solution()
                    .value();
            assertThat(Verifier.findViolation(Problem.clique(graph), outcome.solution()))
                    .isEmpty();
            if (solver.equals("exact") || graph.vertexCount() == 300) {
                assertThat(outcome.bound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
            } else {
                assertThat(outcome.solution().value()).isLessThanOrEqualTo(optimum);
                outcome.bound().ifPresent(bound -> assertThat(bound).isEqualByComparingTo(optimum));
            }
            assertThat(outcome.hasOptimalityProof() || graph.vertexCount() < 300)
                    .isTrue();
        }
    }

    @Test
    void runCommandStoresPrefixedAndUnprefixedSolversSeparately(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("sweep.yaml"), """
                instances: roads-400-1
                problem: independent-set
                runs: 2
                budget: {maxSteps: 3}
                solvers: [els, reduce+els]
                """);
        InProcessCli.runCommand("run", file, "--out", directory.resolve("out"), "--no-plots");
        Map<String, Set<String>> values = new TreeMap<>();
        for (String line : Files.readAllLines(directory.resolve("out/runs/runs.jsonl"))) {
            JsonNode run = new ObjectMapper().readTree(line);
            values.computeIfAbsent(run.get("solver").asString(), key -> new TreeSet<>())
                    .add(run.get("stopReason").asString());
        }
        assertThat(values).isEqualTo(Map.of("els", Set.of("maxSteps"), "reduce+els", Set.of("optimal")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact"})
    void solveWithThreadsProvesOptimumAfterInitialSearch(String solver) {
        Graph graph = TestGraphs.createRandomGraph(430, 0.5, 1);
        SolverResult outcome =
                SolverTestRunner.runSolver(solver, Map.of("threads", 2), graph, Budget.ofSteps(20_000_000), 1);
        assertThat(outcome.steps()).isGreaterThan(200_000);
        assertThat(outcome.hasOptimalityProof()).isTrue();
    }
}
