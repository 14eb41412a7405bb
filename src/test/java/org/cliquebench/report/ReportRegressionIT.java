package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.util.NumberFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Regression tests for sweeps whose reports missed an effect or were inconsistent. */
class ReportRegressionIT {
    private static final Path CHECKS = Path.of("src/test/resources/checks/reports");

    @TempDir
    private Path directory;

    @Test
    void runPrintsEveryContrastOfSevenSolvers() throws IOException {
        String shortExperiment =
                Files.readString(CHECKS.resolve("five-papers.yaml")).replace("500ms", "40ms");
        Path results = directory.resolve("out");
        String output = InProcessCli.runSweep(
                        results, shortExperiment, "--instances", ExternalDependencies.requireSharedFile("instances"))
                .out();
        JsonNode contrasts = InProcessCli.readStatistics(results).get("contrasts");
        assertThat(contrasts)
                .hasSize(6)
                .anyMatch(contrast -> contrast.get("significant").asBoolean());
        for (JsonNode contrast : contrasts) {
            assertThat(output.lines()
                            .filter(line ->
                                    line.startsWith(contrast.get("second").asString() + " ")))
                    .singleElement()
                    .asString()
                    .contains(
                            NumberFormatter.formatMean(
                                            -contrast.get("gapDifference").asDouble()) + " ("
                                    + NumberFormatter.formatMean(
                                            0 - contrast.at("/interval/high").asDouble()) + " to ",
                            NumberFormatter.formatProbability(contrast.get("p").asDouble()),
                            contrast.get("significant").asBoolean() ? "worse" : "not significant");
        }
    }

    @Test
    void runReportsEqualEffectsAsSimilar() {
        assertThat(runCheckExperiment("equal-effects"))
                .containsPattern("(a and b|b and a) both have an effect, of similar size")
                .doesNotContain("largest effect");
    }

    @Test
    void runNamesGraphWhenEffectIsOnOneGraph() {
        assertThat(runCheckExperiment("one-graph"))
                .contains("a has an effect only on gnp-104-0.5-1")
                .doesNotContain("largest effect");
    }

    @Test
    void runNamesConditionWhenEffectIsConditional() throws IOException {
        assertThat(runCheckExperiment("conditional"))
                .contains("temp has an effect only under strategy=anneal.", "no significant effect of inert")
                .containsPattern("Lowest mean gap: mine inert=. strategy=anneal temp=100");
        assertThat(InProcessCli.readStatistics(directory)
                        .get("parameterImportance")
                        .findValues("onlyUnder"))
                .filteredOn(condition -> !condition.isNull())
                .map(JsonNode::toString)
                .containsExactly("{\"parameter\":\"strategy\",\"values\":[\"anneal\"]}");
    }

    @Test
    void runAnalysesConditionalParameterOnlyWhereActive() throws IOException {
        ExternalDependencies.requireTool("awk");
        String experiment = Files.readString(CHECKS.resolve("conditional.yaml"))
                .replace("./planted.sh", "sh, '" + CHECKS.resolve("planted.sh").toAbsolutePath() + "'")
                .replace("[1, 10, 100]", "{values: [1, 10, 100], when: {strategy: anneal}}");

        assertThat(InProcessCli.runSweep(directory.resolve("out"), experiment).out())
                .contains(
                        "240 runs of 10 configurations",
                        "temp has an effect only under strategy=anneal.",
                        "no significant effect of inert was")
                .containsPattern("Lowest mean gap: mine inert=. strategy=anneal temp=100")
                .doesNotContain("null");
        assertThat(InProcessCli.readStatistics(directory.resolve("out"))
                        .get("parameterImportance")
                        .findValuesAsString("bestValue"))
                .contains("100")
                .doesNotContain("tabu", "greedy");
    }

    private String runCheckExperiment(String name) {
        ExternalDependencies.requireTool("awk");
        return InProcessCli.runCommand(
                        "run", CHECKS.resolve(name + ".yaml"), "--out", directory, "--no-plots", "--warm-up", "0s")
                .out();
    }
}
