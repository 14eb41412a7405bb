package org.cliquebench.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.io.FileUtils;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.ReleaseFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The directories in the test resources are never regenerated, since they represent users' stored results. */
class StoredFormatTest {
    /**
     * Matches the key "label", which may change, since a label lists the parameters that differ from the current
     * defaults.
     */
    private static final Predicate<String> LABEL = "label"::equals;

    @Test
    void reportAndResumeReadAllRunsOfFormat1(@TempDir Path directory) throws IOException {
        FileUtils.copyDirectory(new File("src/test/resources/format-1"), directory.toFile());
        CommandResult report = InProcessCli.runCommand("report", directory, "--no-plots");
        assertThat(report.out()).contains("This covers 8 runs of 2 configurations on 2 instances");
        assertThat(report.err()).doesNotContain("warning");

        Path file = directory.resolve("format-1.yaml");
        ReleaseFixtures.upgradeExperiment(file);
        assertThat(InProcessCli.runCommand("run", file, "--out", directory, "--no-plots")
                        .err())
                .contains("8 stored, 0 to do");
        InProcessCli.runCommand("run", file, "--out", directory.resolve("again"), "--no-plots", "--warm-up", "0s");
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("again")))
                .map(StoredFormatTest::extractSolution)
                .containsExactlyInAnyOrderElementsOf(InProcessCli.readRunsWithoutTimes(directory).stream()
                        .map(StoredFormatTest::extractSolution)
                        .toList());
    }

    private static String extractSolution(String line) {
        return line.substring(line.indexOf("\"value\""), line.indexOf(']'));
    }

    @ParameterizedTest
    @CsvSource({
        "783d3aa,sharded,24",
        "783d3aa,timed,6",
        "2b88f44,sharded,24",
        "2b88f44,timed,6",
        "2b88f44,grid,36",
        "2b88f44,costs,6",
        "c8d68af,defaults,12",
        "c8d68af,external,24",
        "c8d68af,costs,6"
    })
    void resumeOfReleasedSweepKeepsItsValues(String release, String name, int runs, @TempDir Path directory)
            throws IOException {
        ExternalDependencies.requireTool("sh");
        Path results = ReleaseFixtures.copyAndUpgradeRelease(release, directory).resolve(name);
        JsonNode before = InProcessCli.readStatistics(results);
        assertThat(resumeSweep(results).err()).contains(runs + " stored, 0 to do");
        ReleaseFixtures.assertKeepsValues(
                InProcessCli.readStatistics(results).get("cells"), before.get("cells"), LABEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"783d3aa", "2b88f44"})
    void resumeOfReleasedSweepPoolsAddedRuns(String release, @TempDir Path directory) throws IOException {
        ExternalDependencies.requireTool("sh");
        String extendedExperiment = Files.readString(ReleaseFixtures.copyAndUpgradeRelease(release, directory)
                        .resolve("sharded.yaml"))
                .replace("runs: 3", "runs: 4");
        assertThat(InProcessCli.runSweep(directory.resolve("sharded"), extendedExperiment)
                        .err())
                .contains("24 stored, 8 to do");
        assertThat(InProcessCli.readStatistics(directory.resolve("sharded"))
                        .get("cells")
                        .findValuesAsString("runs"))
                .hasSize(8)
                .containsOnly("4");
    }

    @Test
    void compareAndMergeTreatReleasedRunsAsIdentical(@TempDir Path directory) throws IOException {
        Path first = ReleaseFixtures.copyAndUpgradeRelease("783d3aa", directory.resolve("first"))
                .resolve("sharded");
        Path second = ReleaseFixtures.copyAndUpgradeRelease("2b88f44", directory.resolve("second"))
                .resolve("sharded");

        CommandResult compared = InProcessCli.runCommand("compare", first, second, "--out", directory);
        assertThat(compared.exitCode()).as(compared.err()).isZero();
        assertThat(ReleaseFixtures.readJson(directory.resolve("compare.json")).findValuesAsString("identical"))
                .as("8 cells and their 4 configurations")
                .hasSize(12)
                .containsOnly("true");

        InProcessCli.runCommand("report", first, second, "--out", directory, "--no-plots");
        assertThat(InProcessCli.readStatistics(directory).get("cells").findValuesAsString("runs"))
                .hasSize(8)
                .containsOnly("3");
    }

    @Test
    void resumeDistinguishesVersionsInReleasedBuildsFile(@TempDir Path directory) throws IOException {
        ExternalDependencies.requireTool("sh");
        Path results =
                ReleaseFixtures.copyAndUpgradeRelease("2b88f44", directory).resolve("versions");
        assertThat(resumeSweep(results).err()).contains("6 stored, 0 to do");
        assertThat(readMeanOfEditedSolver(results)).isEqualTo(2);

        Files.writeString(directory.resolve("edited.sh"), "echo clique: 1\n");
        assertThat(resumeSweep(results).err()).as("the edit is undone").contains("6 stored, 0 to do");
        assertThat(readMeanOfEditedSolver(results)).isEqualTo(1);
    }

    private static double readMeanOfEditedSolver(Path results) throws IOException {
        return InProcessCli.readStatistics(results)
                .get("cells")
                .valueStream()
                .filter(cell -> cell.get("solver").asString().equals("edited"))
                .findFirst()
                .orElseThrow()
                .get("mean")
                .asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2b88f44", "c8d68af"})
    void resumeKeepsReleasedCosts(String release, @TempDir Path directory) throws IOException {
        Path results = ReleaseFixtures.copyAndUpgradeRelease(release, directory).resolve("costs");
        JsonNode before = InProcessCli.readStatistics(results).get("costs");
        assertThat(before).isNotEmpty();
        Files.delete(results.resolve("statistics.json"));
        resumeSweep(results);
        ReleaseFixtures.assertKeepsValues(InProcessCli.readStatistics(results).path("costs"), before, LABEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"783d3aa", "2b88f44", "c8d68af"})
    void tuneResumesReleasedTuningWithSameResult(String release, @TempDir Path directory) throws IOException {
        Path results = ReleaseFixtures.copyAndUpgradeRelease(release, directory).resolve("tuning");
        JsonNode before = ReleaseFixtures.readJson(results.resolve("tuning.json"));
        List<String> races = InProcessCli.readRunsWithoutTimes(results.resolve("races"));
        assertThat(InProcessCli.runCommand("tune", directory.resolve("tuning.yaml"), "--out", results, "--no-plots")
                        .err())
                .contains("6 stored, 0 to do");
        assertThat(InProcessCli.readRunsWithoutTimes(results.resolve("races"))).isEqualTo(races);
        JsonNode after = ReleaseFixtures.readJson(results.resolve("tuning.json"));
        // The stored p is that of a rank test, which the held-out report's contrast has replaced.
        ReleaseFixtures.assertKeepsValues(after, before, "p"::equals);
        assertThat(after.get("p").asDouble())
                .isEqualTo(InProcessCli.readStatistics(results.resolve("held-out"))
                        .at("/contrasts/0/p")
                        .asDouble());
    }

    @Test
    void reproduceResumesFirstReleaseWithSameValues(@TempDir Path directory) throws IOException {
        Path results =
                ReleaseFixtures.copyAndUpgradeRelease("783d3aa", directory).resolve("reproduction");
        JsonNode before = ReleaseFixtures.readJson(results.resolve("verdicts.json"));
        // The solver exact has changed since that release, so only its two runs are repeated.
        assertThat(InProcessCli.runCommand("reproduce", directory.resolve("paper.yaml"), "--out", results, "--no-plots")
                        .err())
                .contains("0 stored, 2 to do", "40 stored, 0 to do");
        JsonNode after = ReleaseFixtures.readJson(results.resolve("verdicts.json"));
        for (String field : List.of("measured", "interval")) {
            assertThat(after.findValues(field)).hasSize(3).isEqualTo(before.findValues(field));
        }
        // The stored verdict on the mean is "reproduced", although its confidence interval is too wide to confirm it.
        assertThat(before.findValuesAsString("verdict")).containsExactly("reproduced", "reproduced", "not-comparable");
        assertThat(after.findValuesAsString("verdict"))
                .containsExactly("reproduced", "not-comparable", "not-comparable");
        assertThat(after.at("/rows/1/reason").asString()).contains("too wide");
    }

    @Test
    void reproduceResumesSecondReleaseWithSameVerdicts(@TempDir Path directory) throws IOException {
        Path results =
                ReleaseFixtures.copyAndUpgradeRelease("2b88f44", directory).resolve("reproduction");
        JsonNode before = ReleaseFixtures.readJson(results.resolve("verdicts.json"));
        Files.delete(results.resolve("verdicts.json"));
        assertThat(InProcessCli.runCommand(
                                "reproduce",
                                directory.resolve("paper.yaml"),
                                "--out",
                                results,
                                "--no-plots",
                                "--warm-up=0s")
                        .err())
                .contains("20 stored, 0 to do");
        JsonNode after = ReleaseFixtures.readJson(results.resolve("verdicts.json"));
        ReleaseFixtures.assertKeepsFields(after, before);
        ReleaseFixtures.assertKeepsValues(after.get("rows"), before.get("rows"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"783d3aa", "2b88f44", "c8d68af"})
    void compareReadsReleasedSnapshotWhoseBenchmarksExist(String release) throws Exception {
        Path snapshot = ReleaseFixtures.getDirectory(release).resolve("snapshot.json");
        assertThat(InProcessCli.runCommand("compare", snapshot, snapshot).out()).contains("ElsBenchmark.solve");
        for (String name :
                Files.readAllLines(ReleaseFixtures.getDirectory(release).resolve("benchmarks.txt"))) {
            int dot = name.lastIndexOf('.');
            assertThat(Class.forName(name.substring(0, dot))).hasPublicMethods(name.substring(dot + 1));
        }
    }

    @Test
    void compareMatchesBenchmarksAcrossReleasedSnapshots() {
        CommandResult compared = InProcessCli.runCommand(
                "compare",
                ReleaseFixtures.getDirectory("783d3aa").resolve("snapshot.json"),
                ReleaseFixtures.getDirectory("2b88f44").resolve("snapshot.json"));
        assertThat(compared.out()).as(compared.err()).containsPattern("ElsBenchmark.solve.* \\d+/2 ");
    }

    @ParameterizedTest
    @CsvSource({
        "783d3aa,reproduction/small/main",
        "783d3aa,sharded",
        "2b88f44,reproduction/small/main",
        "c8d68af,reproduction/small/main",
        "c8d68af,defaults",
        "c8d68af,plugin",
        "c8d68af,tuning/held-out"
    })
    void reportOpensReleasedRunsWithTheirValues(String release, String name, @TempDir Path directory)
            throws IOException {
        Path results = ReleaseFixtures.copyRelease(release, directory).resolve(name);
        List<RunRecord> runs = InProcessCli.readRuns(results);

        CommandResult report = InProcessCli.runCommand("report", results, "--no-plots");

        assertThat(report.exitCode()).as(report.err()).isZero();
        JsonNode cells = InProcessCli.readStatistics(results).get("cells");
        assertThat(cells.valueStream()
                        .mapToInt(cell -> cell.get("runs").asInt())
                        .sum())
                .isEqualTo(runs.size());
        assertThat(cells.valueStream()
                        .mapToDouble(cell ->
                                cell.get("runs").asInt() * cell.get("mean").asDouble())
                        .sum())
                .isCloseTo(
                        runs.stream()
                                .mapToDouble(run -> run.value().doubleValue())
                                .sum(),
                        within(1e-6));
    }

    @Test
    void resumeDoesNotReuseRunsOfEarlierDefaults(@TempDir Path directory) throws IOException {
        Path results = ReleaseFixtures.copyRelease("783d3aa", directory).resolve("sharded");

        assertThat(resumeSweep(results).err()).contains("6 stored, 18 to do");
    }

    private static CommandResult resumeSweep(Path results) {
        return InProcessCli.runCommand("run", results + ".yaml", "--out", results, "--no-plots", "--warm-up=0s");
    }
}
