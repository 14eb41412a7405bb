package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded runs of starved.yaml are stored as if its time limit had ended them, with a given CPU utilization. */
class UnequalCpuTest {
    private static final double LIMIT = 0.3;

    @TempDir
    private static Path directory;

    @BeforeAll
    static void runSweep() throws IOException {
        String study = Files.readString(Path.of("src/test/resources/checks/reports/starved.yaml"))
                .replace("timeLimit: 300ms", "maxSteps: 1")
                .replace("gnp-500", "gnp-60")
                .replace("[gem]", "[gem, hga]");
        assertThat(InProcessCli.runSweep(directory.resolve("seeded"), study).exitCode())
                .isZero();
        storeRuns("idle", run -> 1, 0);
    }

    @Test
    void compareIsInconclusiveForLossAtHalfUtilization() throws IOException {
        CommandResult starved =
                InProcessCli.runCommand("compare", directory.resolve("idle"), storeRuns("starved", run -> 0.5, 3));
        assertThat(starved.exitCode()).isZero();
        assertThat(starved.out())
                .contains("the new runs had less CPU", "a utilization of 50% against 100%")
                .doesNotContain("REGRESSION");

        CommandResult reversed =
                InProcessCli.runCommand("compare", directory.resolve("starved"), directory.resolve("idle"));
        assertThat(reversed.out()).contains("the new runs had more CPU").doesNotContain("improvement");
    }

    @Test
    void compareReportsRegressionAtEqualOrHigherUtilization() throws IOException {
        Path weaker = storeRuns("weaker", run -> 0.97, 3);
        CommandResult equal = InProcessCli.runCommand("compare", directory.resolve("idle"), weaker);
        assertThat(equal.exitCode()).isEqualTo(1);
        assertThat(equal.out()).contains("REGRESSION (value").doesNotContain("CPU time than");
        assertThat(InProcessCli.runCommand("compare", storeRuns("busy", run -> 0.5, 0), weaker)
                        .out())
                .contains("REGRESSION (value");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.5, 0.85})
    void compareReportsRegressionOfChangedSolverThatBlocks(double utilization) throws IOException {
        Path baseline = storePluginRuns("baseline", run -> 1, 0);
        Path candidate = storePluginRuns("blocking", run -> isGem(run) ? utilization : 1, 3);

        CommandResult finished = InProcessCli.runCommand("compare", baseline, candidate);

        assertThat(finished.exitCode()).isEqualTo(1);
        assertThat(finished.out())
                .containsPattern("mine .* REGRESSION \\(value")
                .contains("may sleep or block");
    }

    @Test
    void compareAttributesLossToLoadOnlyUpToControlRatio() throws IOException {
        Path baseline = storePluginRuns("baseline", run -> 1, 0);

        assertThat(InProcessCli.runCommand("compare", baseline, storePluginRuns("loaded", run -> 0.5, 3))
                        .exitCode())
                .isZero();
        assertThat(InProcessCli.runCommand(
                                "compare", baseline, storePluginRuns("both", run -> isGem(run) ? 0.05 : 0.5, 3))
                        .exitCode())
                .isEqualTo(1);
    }

    private static boolean isGem(JsonNode run) {
        return run.get("solver").asString().equals("gem");
    }

    /** Stores the runs of gem as those of a plugin whose build is {@code name}. The runs of hga are the control. */
    private static Path storePluginRuns(String name, ToDoubleFunction<JsonNode> utilization, int loss)
            throws IOException {
        Path results = storeRuns(name, utilization, loss);
        Path runs = results.resolve("runs/runs.jsonl");
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(runs)) {
            ObjectNode run = (ObjectNode) Json.MAPPER.readTree(line);
            lines.add(Json.toJsonLine(isGem(run) ? run.put("solver", "mine").put("build", name) : run));
        }
        Files.write(runs, lines);
        Files.delete(results.resolve("experiment.json"));
        return results;
    }

    @Test
    void reportNamesConfigurationWithLowerUtilizationAtAnyBudget() throws IOException {
        Path unequal = storeRuns("unequal", run -> run.get("solver").asString().equals("gem") ? 0.25 : 1, 0);
        String sentence = "gem had 25% of a core for each thread, and hga had 100%";
        assertThat(readFindings(unequal)).contains(sentence);
        assertThat(InProcessCli.runCommand(
                                "report", unequal, "--no-plots", "--at", "0.2s", "--out", directory.resolve("cut"))
                        .exitCode())
                .isZero();
        assertThat(InProcessCli.readStatistics(directory.resolve("cut"))
                        .get("findings")
                        .toString())
                .contains(sentence);
        assertThat(readFindings(directory.resolve("idle"))).doesNotContain("unequal CPU");
    }

    private static String readFindings(Path results) throws IOException {
        assertThat(InProcessCli.runCommand("report", results, "--no-plots").exitCode())
                .isZero();
        return InProcessCli.readStatistics(results).get("findings").toString();
    }

    private static Path storeRuns(String name, ToDoubleFunction<JsonNode> utilization, int loss) throws IOException {
        Path seeded = directory.resolve("seeded");
        Path copy = directory.resolve(name);
        Json.writeFile(
                copy.resolve("experiment.json"),
                parseWithTimeLimit(Files.readString(seeded.resolve("experiment.json"))));
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(seeded.resolve("runs/runs.jsonl"))) {
            ObjectNode run = parseWithTimeLimit(line);
            int value = run.get("value").asInt() - loss;
            run.put("value", value)
                    .put("stopReason", "timeLimit")
                    .put("seconds", LIMIT)
                    .put("secondsToBest", 0.1);
            run.put("cpuSeconds", LIMIT * utilization.applyAsDouble(run));
            run.putArray("trace").addObject().put("step", 1).put("seconds", 0.1).put("value", value);
            lines.add(Json.toJsonLine(run));
        }
        OutputFile.writeFile(copy.resolve("runs/runs.jsonl"), String.join("\n", lines) + "\n");
        return copy;
    }

    private static ObjectNode parseWithTimeLimit(String json) throws IOException {
        ObjectNode node = (ObjectNode) Json.MAPPER.readTree(json);
        ((ObjectNode) node.get("budget")).put("timeLimitSeconds", LIMIT).putNull("maxSteps");
        return node;
    }
}
