package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
    private static final String EXPERIMENT = """
            instances: [keller4, mine.clq]
            runs: 3
            seed: 7
            budget: {maxSteps: 300}
            solvers: [gem, {solver: hga, parameters: {population: [10, 20]}}]
            """;

    @TempDir
    private Path directory;

    private Path results;
    private Path store;
    private List<String> original;

    @BeforeEach
    void runInitialSweep() throws IOException {
        results = directory.resolve("out");
        store = results.resolve("runs/runs.jsonl");
        GraphFiles.writeGraph(TestGraphs.createRandomGraph(40, 0.5, 1), directory.resolve("mine.clq"));
        assertThat(InProcessCli.runSweep(results, EXPERIMENT, "--workers", 1).exitCode())
                .isZero();
        original = InProcessCli.readRunsWithoutTimes(results);
        assertThat(original).hasSize(18);
    }

    @Test
    void runGivesSameRunsForAnyWorkerCount() throws IOException {
        InProcessCli.runSweep(directory.resolve("other"), EXPERIMENT, "--workers", 4);
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("other")))
                .isEqualTo(original);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "2,1", "200,1"})
    void resumeRepeatsRunOfTruncatedLastLine(int bytesLost, int runsLost) throws IOException {
        byte[] bytes = Files.readAllBytes(store);
        Files.write(store, Arrays.copyOf(bytes, bytes.length - bytesLost));
        assertThat(InProcessCli.runSweep(results, EXPERIMENT).err()).contains(", " + runsLost + " to do");
        assertThat(InProcessCli.readRunsWithoutTimes(results)).isEqualTo(original);
    }

    @Test
    void resumeReportsMalformedLineAndRepeatsItsRun() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(store));
        lines.set(4, "{\"formatVersion\":1}");
        Files.write(store, lines);
        assertThat(InProcessCli.runSweep(results, EXPERIMENT).err())
                .contains("line 5 is not a complete run", "1 to do");
        assertThat(InProcessCli.readStatistics(results).get("runs").asInt()).isEqualTo(18);
    }

    @Test
    void resumeWithChangedGridAddsNewRunsAndKeepsStoredRuns() throws IOException {
        String before = Files.readString(store);
        String extendedExperiment =
                EXPERIMENT.replace("[10, 20]", "[5, 20.0, 10]").replace("runs: 3", "runs: 4");
        assertThat(InProcessCli.runSweep(results, extendedExperiment).err()).contains("32 runs, 18 stored, 14 to do");
        assertThat(Files.readString(store)).startsWith(before);

        assertThat(InProcessCli.runSweep(results, EXPERIMENT).err()).contains("0 to do", "also holds 14 runs");
        assertThat(InProcessCli.readStatistics(results).get("runs").asInt()).isEqualTo(18);
        InProcessCli.runCommand("report", results, "--all", "--no-plots");
        assertThat(InProcessCli.readStatistics(results).get("runs").asInt()).isEqualTo(32);
    }

    @Test
    void resumeAcceptsRunsThatLackAddedParameter() throws IOException {
        Files.writeString(store, Files.readString(store).replace(",\"recordGenerations\":false", ""));
        assertThat(InProcessCli.runSweep(results, EXPERIMENT).err())
                .contains("0 to do")
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({
        "maxSteps: 300,maxSteps: 301,another budget",
        "seed: 7,seed: 8,another seed",
        "runs: 3,complement: true,another graph"
    })
    void resumeRejectsChangedExperiment(String from, String to, String reason) throws IOException {
        assertExperimentRejected(EXPERIMENT.replace(from, to), reason);
    }

    @Test
    void resumeDetectsChangedGraphWithoutManifest() throws IOException {
        GraphFiles.writeGraph(TestGraphs.createRandomGraph(40, 0.5, 1, 1, 2), directory.resolve("mine.clq"));
        Files.delete(results.resolve("experiment.json"));
        assertExperimentRejected(EXPERIMENT, "another graph called mine");
    }

    @Test
    void resumeRejectsLaterFormatVersion() throws IOException {
        Files.writeString(store, "{\"formatVersion\":99}\n", StandardOpenOption.APPEND);
        assertExperimentRejected(EXPERIMENT, "needs a later cliquebench");
    }

    @Test
    void runRejectsLockedDirectory() throws IOException {
        try (RunStore first = RunStore.openStore(results)) {
            assertExperimentRejected(EXPERIMENT, first.getDirectory() + " is in use");
        }
    }

    private void assertExperimentRejected(String experiment, String reason) throws IOException {
        CommandResult finished = InProcessCli.runSweep(results, experiment);
        assertThat(finished.exitCode()).isEqualTo(2);
        assertThat(finished.err()).contains(reason);
        assertThat(Files.readAllLines(store).stream().filter(line -> line.contains("\"status\"")))
                .hasSize(18);
    }
}
