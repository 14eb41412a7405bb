package org.cliquebench.experiment.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ExternalTuningIT {
    @TempDir
    private Path directory;

    @Test
    void tuneWritesExternalWinnerThatRunsFromOtherDirectory() throws IOException {
        Files.writeString(
                directory.resolve("mine.sh"), "case $1 in anneal) echo value $((3 + $2));; *) echo value 2$2;; esac");
        String experiment = """
                {instances: ['gnp-30-0.9-{1..2}'], runs: 6, budget: {timeLimit: 5s}, tune: {runs: 50%s},
                 solvers: {external: mine, command: [sh, mine.sh, '{how}', '{temp}'], patterns: {value: 'value (\\d+)'},
                   parameters: {how: [greedy, anneal], temp: {values: [1, 2], when: {how: anneal}}}}}""";

        CommandResult alone = runTune(experiment.formatted(""));

        assertThat(alone.out())
                .as(alone.err())
                .contains("The winner is mine how=anneal temp=2.", "give tune.default", "grid would take 18");
        assertThat(readTuning().get("verdict").asString()).isEqualTo("measured");
        assertThat(readTuning().has("meanGainPercent")).isFalse();
        runTune(experiment.formatted(", default: {how: greedy}"));
        assertThat(readTuning().get("verdict").asString()).isEqualTo("better");
        assertThat(readTuning().get("meanGainPercent").asDouble()).isEqualTo(150);
        assertThat(InProcessCli.runCommand(
                                "run",
                                directory.resolve("out/tuned.yaml"),
                                "--out",
                                directory.resolve("again"),
                                "--no-plots")
                        .exitCode())
                .isZero();
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("again")))
                .hasSize(12)
                .allMatch(run -> run.contains("\"value\":5"));
        assertThat(runTune(experiment.formatted(", default: {how: anneal}")).err())
                .contains("needs a value for temp");
    }

    @Test
    void tuneSelectsFasterConfigurationWhenAimIsTime() throws IOException {
        CommandResult tuned = runTune("""
                {instances: [{graph: gnp-30-0.9-1, bestKnown: 5}, {graph: gnp-30-0.9-2, bestKnown: 5}], runs: 6,
                 budget: {timeLimit: 5s, stopAtBestKnown: true}, tune: {runs: 50, aim: time, default: {wait: 3}},
                 solvers: {external: mine, command: [sh, -c, 'echo value 5 after 0.000{wait}'], parameters: {wait: [3, 1, 2]},
                   patterns: {value: 'value (\\d+)', seconds: 'after (\\S+)'}}}""");

        assertThat(tuned.out())
                .as(tuned.err())
                .contains(
                        "The winner is mine wait=1.",
                        "better than defaults, by a factor of 3.00 in time",
                        "6 of 6 runs");
    }

    private JsonNode readTuning() throws IOException {
        return Json.MAPPER.readTree(directory.resolve("out/tuning.json").toFile());
    }

    private CommandResult runTune(String experiment) throws IOException {
        Path file = Files.writeString(directory.resolve("tune.yaml"), experiment);
        return InProcessCli.runCommand("tune", file, "--out", directory.resolve("out"), "--no-plots");
    }
}
