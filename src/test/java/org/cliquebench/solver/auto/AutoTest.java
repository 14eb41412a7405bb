package org.cliquebench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.problem.Verifier;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.solver.StopReason;
import org.cliquebench.testing.BruteForceOracle;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.SolverTestRunner;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AutoTest {
    @Property(seed = "1", tries = 100)
    void solveProvesOptimumOfSmallGraph(
            @ForAll long seed, @ForAll ProblemKind kind, @ForAll @IntRange(min = 1, max = 3) int threads) {
        Problem problem = new Problem(
                kind,
                kind.hasK() ? 2 : 1,
                TestGraphs.createRandomGraph(12, 0.5, seed, seed % 2 == 0 ? 1 : -1, seed % 2 == 0 ? 1 : 9));
        SolverResult outcome = SolverRunner.runSolver(
                new Reduction(problem).permuteVertices(seed),
                Configuration.of(new Auto(), Map.of("threads", threads)),
                Budget.ofSteps(5_000_000),
                seed);
        assertThat(Verifier.findViolation(problem, outcome.solution())).isEmpty();
        assertThat(outcome.solution().value()).isEqualTo(BruteForceOracle.computeOptimum(problem));
        assertThat(outcome.stopReason()).isEqualTo(StopReason.OPTIMAL);
    }

    @ParameterizedTest
    @CsvSource({"keller4,unit,11", "MANN_a27,mod200,12283", "hamming8-4,mod200,1472"})
    void solveCommandDefaultsToAutoAndStopsAtProof(String instance, String weights, int optimum) throws IOException {
        JsonNode answer = InProcessCli.runCommand(
                        "solve", instance, "--weights", weights, "--max-steps", 20_000_000, "--json")
                .parseJson();
        assertThat(List.of("solver", "value", "provenOptimal"))
                .map(field -> answer.get(field).asString())
                .containsExactly("auto", String.valueOf(optimum), "true");
    }

    @Test
    void solveIsDeterministicAndThreadsRespectStepBudget() {
        Graph graph = TestGraphs.createRandomGraph(400, 0.9, 1);
        Budget budget = Budget.ofSteps(300_000);
        assertThat(SolverTestRunner.runSolver("auto", Map.of(), graph, budget, 1)
                        .solution())
                .isEqualTo(SolverTestRunner.runSolver("auto", Map.of(), graph, budget, 1)
                        .solution());
        assertThat(SolverTestRunner.runSolver("auto", Map.of("threads", 3), graph, budget, 1)
                        .steps())
                .isBetween(100_000L, 300_000L);
    }

    @ParameterizedTest
    @CsvSource({"ref-60-500-0,704", "kidney-084,1100166012937", "in102,72518222"})
    void solveReachesBestKnownValuesOfPackingProblems(String instance, long value) throws IOException {
        JsonNode answer = InProcessCli.runCommand(
                        "solve",
                        instance,
                        "--instances",
                        ExternalDependencies.requireSharedFile("instances"),
                        "--renumber",
                        "--target",
                        value,
                        "--max-steps",
                        20_000_000,
                        "--json")
                .parseJson();
        assertThat(answer.get("value").asLong()).isEqualTo(value);
    }
}
