package org.cliquebench.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.solver.engine.policy.EngineComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SolveExplainOptionTest {
    @Test
    void explainCountsSumToVertexCount() throws IOException {
        JsonNode explanation = runExplain("gnp-6000-0.0007-1", "--problem", "independent-set", "--max-steps", 100_000);

        assertThat(explanation.get("route").asString()).isEqualTo("reduce-first");
        assertThat(explanation.at("/removed/folding").asInt()).isPositive();
        assertThat(explanation
                                .get("removed")
                                .valueStream()
                                .mapToInt(JsonNode::asInt)
                                .sum()
                        + explanation.at("/parts/vertices").asInt())
                .isEqualTo(6000);
        assertThat(explanation
                        .get("searches")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void explainAttributesSolutionAndProofToComponents() throws IOException {
        JsonNode defaultResult = runExplain("gnp-150-0.7-1", "--solver", "exact");
        JsonNode cold =
                runExplain("gnp-150-0.7-1", "--solver", "exact", "--set", "without=plateau-tabu+long-tenure-tabu");

        assertThat(defaultResult.get("foundBy").asString()).endsWith("-tabu");
        assertThat(defaultResult.get("boundBy").asString()).isEqualTo("tree");
        assertThat(cold.get("foundBy").asString()).isEqualTo("tree");
        assertThat(cold.get("searches").propertyNames()).containsExactly("tree");
    }

    @ParameterizedTest
    @CsvSource({"none,sparse-elimination", "sparse-elimination,tree"})
    void explainAttributesSmallSubproblemsToTheirSolver(String without, String solvingComponent) throws IOException {
        JsonNode explanation = runExplain("gnp-6000-0.0001-1", "--problem", "co-k-plex", "--set", "without=" + without);

        assertThat(explanation.get("foundBy").asString()).isEqualTo(solvingComponent);
        assertThat(explanation.get("boundBy").asString()).isEqualTo(solvingComponent);
    }

    @Test
    void explainDoesNotAttributeGreedySolutionsToBranchAndBound() throws IOException {
        String without = "without=annealing+sparse-elimination";
        JsonNode explanation =
                runExplain("gnp-6000-0.0005-1", "--problem=co-k-plex", "--max-steps=2000", "--set", without);

        assertThat(explanation.get("foundBy").asString()).isEqualTo("greedy");
    }

    @Test
    void explainAppendsLinesWithoutChangingResult() {
        String plain = InProcessCli.runCommand("solve", "roads-20000-1", "--problem", "vertex-cover")
                .out();
        String explained = InProcessCli.runCommand("solve", "roads-20000-1", "--problem", "vertex-cover", "--explain")
                .out();

        assertThat(explained).startsWith(plain.substring(0, plain.indexOf("seconds")));
        assertThat(explained)
                .contains(
                        "The reduction rules removed 20,000 vertices",
                        "The kernel is empty.",
                        "The proof came from: rules");
    }

    @Test
    void solveReturnsSolutionWithAllComponentsDisabled() throws IOException {
        String all = Stream.of(EngineComponent.values())
                .map(EngineComponent::toString)
                .collect(joining("+"));
        for (String problem : List.of("clique", "independent-set", "k-plex", "co-k-plex")) {
            for (String graph : List.of("keller4", "roads-5000-1")) {
                JsonNode answer = InProcessCli.runCommand(
                                "solve", graph, "--problem", problem, "--set", "without=" + all, "--json")
                        .parseJson();

                assertThat(answer.get("value").asInt())
                        .as(graph + " " + problem)
                        .isPositive();
            }
        }
    }

    @Test
    void solveRejectsUnknownComponentAndUnsupportedExplain() {
        assertThat(InProcessCli.runCommand("solve", "keller4", "--set", "without=foldng")
                        .err())
                .contains("did you mean 'folding'");
        assertThat(InProcessCli.runCommand("solve", "keller4", "--solver", "gem", "--explain")
                        .err())
                .contains("auto and exact");
    }

    private static JsonNode runExplain(Object... arguments) throws IOException {
        return InProcessCli.runCommand(Stream.of(Stream.of("solve", "--explain", "--json"), Stream.of(arguments))
                        .flatMap(expectedText -> expectedText)
                        .toArray())
                .parseJson()
                .get("explanation");
    }
}
