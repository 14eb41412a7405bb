package org.cliquebench.experiment.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** tuning.json, the terminal and the held-out report report the same verdict, which accounts for failed runs. */
class TuningVerdictIT {
    private static final Path CHECKS = Path.of("src/test/resources/checks/defaults");

    @TempDir
    private Path directory;

    private Path output;

    @Test
    void tuneVerdictMatchesHeldOutContrastForEachSeed() throws IOException {
        String experiment = Files.readString(CHECKS.resolve("tune-verdict.yaml"));
        for (int seed = 1; seed <= 8; seed++) {
            assertConsistentVerdict(runTune(experiment.replace("seed: 1", "seed: " + seed)), "contrasts");
        }
    }

    /** Random walks miss the target in some runs, which a report without {@code aim} would compare by gap. */
    @ParameterizedTest
    @ValueSource(strings = {"steps", "time"})
    void tuneVerdictMatchesHeldOutContrastWhenObjectiveIsTimeOrSteps(String aim) throws IOException {
        CommandResult tuned = runTune("""
                {instances: [keller4, hamming8-4], runs: 20, budget: {maxSteps: 60, stopAtBestKnown: true},
                 tune: {runs: 50, aim: %s, holdOut: keller4, default: {walkProbability: 0.6}},
                 solvers: {solver: tabu, parameters: {walkProbability: [0, 0.6]}}}""".formatted(aim));

        assertConsistentVerdict(tuned, "timeContrasts");
        // Only step counts are deterministic; the significance of a time difference depends on the machine's load.
        if (aim.equals("steps")) {
            assertThat(readTuning().get("verdict").asString()).isEqualTo("better");
        }
        assertThat(tuned.out())
                .contains(
                        readTuning().get("toTarget").asString(),
                        "in " + aim + " to the best-known value",
                        "10 times the budget");
    }

    @Test
    void tuneSelectsStableConfigurationWhenOtherCrashes() throws IOException {
        CommandResult tuned = runTune(copyCrashingExperiment());

        assertThat(tuned.exitCode()).isEqualTo(1);
        assertThat(readTuning().at("/parameters/strategy").asString()).isEqualTo("stable");
        assertThat(readTuning().get("verdict").asString()).isEqualTo("undecided");
    }

    /** Both configurations that can win crash, and the default lies outside the listed values. */
    @Test
    void tuneIncludesFailedRunsInMeanGain() throws IOException {
        String experiment = copyCrashingExperiment()
                .replace("[unstable, stable]}", "unstable, inert: [1, 2]}")
                .replace("\"{graph}\"", "\"{graph}\", \"{inert}\"")
                .replace("{strategy: stable}", "{strategy: stable, inert: 1}");
        assertConsistentVerdict(runTune(experiment), "contrasts");

        long crashCount = InProcessCli.readRuns(output.resolve("held-out")).stream()
                .filter(run -> !run.hasSucceeded())
                .count();
        assertThat(crashCount).isPositive();
        assertThat(readTuning().get("meanGainPercent").asDouble())
                .isCloseTo(100 * (4.0 * (30 - crashCount) / 30 - 3) / 3, within(1e-9));
        assertThat(readTuning().get("verdict").asString()).isNotEqualTo("better");
    }

    /** The winner is a million times faster, which would outweigh its crashes in a geometric mean. */
    @Test
    void tuneReportsWorseVerdictWhenFasterWinnerCrashes() throws IOException {
        ExternalDependencies.requireTool("sh");
        Files.writeString(directory.resolve("timed.sh"), """
                [ $1 = stable ] && echo value 5 after 1 && exit
                [ $(($2 % 3)) -eq 0 ] && exit 3
                echo value 5 after 0.000001""");
        CommandResult tuned = runTune("""
                {instances: [{graph: gnp-30-0.9-1, bestKnown: 5}, {graph: gnp-30-0.9-2, bestKnown: 5}], runs: 30,
                 budget: {timeLimit: 2s, stopAtBestKnown: true}, tune: {runs: 50, aim: time, default: {mode: stable}},
                 solvers: {external: mine, command: [sh, timed.sh, '{mode}', '{seed}'], parameters: {mode: [a, b]},
                   patterns: {value: 'value (\\d+)', seconds: 'after (\\S+)'}}}""");

        assertConsistentVerdict(tuned, "contrasts");
        assertThat(readTuning().get("verdict").asString()).isEqualTo("worse");
    }

    private String copyCrashingExperiment() throws IOException {
        ExternalDependencies.requireTool("sh");
        FileUtils.copyDirectory(CHECKS.resolve("tune-crashes").toFile(), directory.toFile());
        return Files.readString(directory.resolve("experiment.yaml"));
    }

    private void assertConsistentVerdict(CommandResult tuned, String contrastField) throws IOException {
        Path heldOut = output.resolve("held-out");
        JsonNode statistics = InProcessCli.readStatistics(heldOut);
        JsonNode contrast = statistics.get(contrastField).path(0);
        String headline = statistics.at("/findings/0").asString();
        String expected = !contrast.path("significant").asBoolean(false)
                ? "undecided"
                : contrast.get("first").asString().equals("tuned") ? "better" : "worse";

        assertThat(readTuning().get("verdict").asString()).isEqualTo(expected);
        assertThat(readTuning().path("p")).isEqualTo(contrast.path("p"));
        assertThat(headline.contains("better than defaults")).as(headline).isEqualTo(expected.equals("better"));
        assertThat(headline.contains("better than tuned")).as(headline).isEqualTo(expected.equals("worse"));
        assertThat(tuned.out()).contains(headline);
        assertThat(InProcessCli.runCommand("report", heldOut, "--no-plots").out())
                .as("the rebuilt report")
                .contains(headline);
        assertThat(InProcessCli.runCommand("report", output.resolve("races"), "--no-plots")
                        .out())
                .contains(headline);
    }

    private JsonNode readTuning() {
        return Json.MAPPER.readTree(output.resolve("tuning.json").toFile());
    }

    private CommandResult runTune(String experiment) throws IOException {
        output = Files.createTempDirectory(directory, "output");
        Path file = Files.writeString(directory.resolve("tune.yaml"), experiment);
        CommandResult tuned = InProcessCli.runCommand(
                "tune", file, "--out", output, "--warm-up", "0s", "--no-plots", "--workers", "1");
        assertThat(output.resolve("tuning.json")).as(tuned.err()).exists();
        return tuned;
    }
}
