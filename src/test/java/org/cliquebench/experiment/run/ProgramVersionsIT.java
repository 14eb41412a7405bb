package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramVersionsIT {
    private static final String EXTERNAL = """
            instances: [keller4]
            runs: 4
            solvers: [els, {external: mine, command: [sh, -c, 'sh mine.sh "$0"', '{seed}'], patterns: {value: 'value (.*)'}}]
            """;

    @TempDir
    private Path directory;

    private Path results;

    @BeforeEach
    void requireShell() {
        ExternalDependencies.requireTool("sh");
        results = directory.resolve("out");
    }

    @Test
    void runRejectsChangedProgramUntilRerunChanged() throws IOException {
        runScript("echo value 5");
        CommandResult refused = runScript("echo value 6");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err())
                .contains("mine behaves differently", "gave 5 and now gives 6", "--rerun-changed", "--out");

        CommandResult again = runScript("echo value 6", "--rerun-changed");
        assertThat(again.err()).contains("8 runs, 4 stored, 4 to do");
        assertThat(again.out()).contains("leaves out 4 runs of earlier versions of mine");
        assertThat(readRows(results)).contains("mine 4 x 6").hasSize(2);
        InProcessCli.runCommand("report", results, "--all", "--no-plots");
        assertThat(readRows(results)).contains("mine [version 1] 4 x 5", "mine [version 2] 4 x 6");

        assertThat(runScript("echo value 5 # as it was").err()).contains("8 stored, 0 to do");
        assertThat(readRows(results)).contains("mine 4 x 5");
    }

    @Test
    void runReplaysEquivalentBuildOnceAndResumes() throws IOException {
        runScript("echo value 5");
        assertThat(runScript("echo value 5 # why").err()).contains("replayed", "8 stored, 0 to do");
        assertThat(runScript("echo value 5 # why").err()).doesNotContain("replayed");
    }

    @Test
    void runRequiresAssumeUnchangedForNondeterministicProgram() throws IOException {
        String counting = "echo >> count; echo value $(wc -l < count)";
        runScript(counting, "--workers", 1);
        assertThat(runScript(counting + " # why").err())
                .contains("does not give the same run twice", "--assume-unchanged mine");
        assertThat(runScript(counting + " # why", "--assume-unchanged", "mine").out())
                .contains("assumed to behave alike");
    }

    @Test
    void runRetriesFailuresOfEarlierBuild() throws IOException {
        runScript("[ $(($1 % 2)) = 0 ] && echo value 5");
        assertThat(InProcessCli.readStatistics(results).get("failedRuns").asInt())
                .isBetween(1, 3);
        assertThat(runScript("echo value 5").exitCode()).isZero();
        assertThat(readRows(results)).contains("mine 4 x 5");
    }

    @Test
    void runAbortsIfProgramChangesDuringSweep() throws IOException {
        assertThat(runScript("echo value 5; echo '#' >> mine.sh").err())
                .contains("mine.sh changed while the sweep ran");
        assertThat(InProcessCli.readRuns(results)).noneMatch(run -> run.solver().equals("mine"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{maxSteps: 900}", "{timeLimit: 250ms, restart: true}"})
    void runValidatesRunsOfAnotherBuildByReplay(String budget) throws IOException {
        String experiment =
                "{instances: keller5, weights: mod200, runs: 2, budget: " + budget + ", solvers: [gem, hga]}";
        InProcessCli.runSweep(results, experiment);
        rewriteStoredRuns(line -> line.replaceFirst("\"build\":\"", "$0older"));
        assertThat(InProcessCli.runSweep(results, experiment).err())
                .contains("hga: the stored runs are from another build", "0 to do");

        rewriteStoredRuns(line ->
                line.contains("\"hga\"") ? line.replace("older", "other").replace("\"step\":1,", "\"step\":0,") : line);
        assertThat(InProcessCli.runSweep(results, experiment).err())
                .contains("hga behaves differently")
                .doesNotContain("gem behaves");
        assertThat(InProcessCli.runSweep(results, experiment, "--rerun-changed").err())
                .contains("2 stored, 2 to do");
    }

    @Test
    void reportMergeDropsOnlyIdenticalRuns() throws IOException {
        results = directory.resolve("old");
        runScript("echo value 5");
        results = directory.resolve("same");
        runScript("echo value 5 # why");
        results = directory.resolve("new");
        runScript("echo value 6");
        InProcessCli.runCommand(
                "report",
                directory.resolve("old"),
                directory.resolve("same"),
                results,
                "--out",
                directory.resolve("all"),
                "--no-plots");
        assertThat(readRows(directory.resolve("all"))).hasSize(3).contains("mine [old] 4 x 5", "mine [new] 4 x 6");
    }

    @Test
    void reportSeparatesTimeLimitedRunsByWorkerCount() throws IOException {
        String experiment = "{instances: keller4, runs: 2, budget: {timeLimit: 5s}, solvers: hga}";
        InProcessCli.runSweep(results, experiment, "--workers", 1);
        assertThat(InProcessCli.runSweep(results, experiment.replace("runs: 2", "runs: 5"), "--workers", 2)
                        .out())
                .contains("different numbers of workers");
        assertThat(readRows(results)).containsExactlyInAnyOrder("hga [1 worker] 2 x 11", "hga [2 workers] 3 x 11");
    }

    @Test
    void runDoesNotModifyFileOwnedByAnotherMachine() throws IOException {
        String experiment = "{instances: keller4, runs: 2, solvers: els}";
        InProcessCli.runSweep(results, experiment);
        Files.writeString(results.resolve("runs/.runs.jsonl.owner"), "another machine");
        Path foreignFile =
                Files.writeString(results.resolve("runs/runs.jsonl"), "{\"half a line", StandardOpenOption.APPEND);
        String before = Files.readString(foreignFile);
        assertThat(InProcessCli.runSweep(results, experiment.replace("runs: 2", "runs: 3"))
                        .err())
                .doesNotContain("warning");
        assertThat(foreignFile).hasContent(before);
        assertThat(Files.readAllLines(results.resolve("runs/runs.2.jsonl"))).hasSize(1);
    }

    private CommandResult runScript(String script, Object... options) throws IOException {
        Files.writeString(directory.resolve("mine.sh"), script + "\n");
        return InProcessCli.runSweep(results, EXTERNAL, options);
    }

    private void rewriteStoredRuns(UnaryOperator<String> change) throws IOException {
        Path store = results.resolve("runs/runs.jsonl");
        Files.write(store, Files.readAllLines(store).stream().map(change).toList());
        Files.delete(results.resolve("builds.json"));
    }

    private static List<String> readRows(Path results) throws IOException {
        return InProcessCli.readStatistics(results)
                .get("cells")
                .valueStream()
                .map(cell -> cell.get("label").asString() + " " + cell.get("runs") + " x " + cell.get("best"))
                .toList();
    }
}
