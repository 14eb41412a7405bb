package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.regression.source.SyntheticProgram.BASELINE_SCRIPT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramGateIT {
    @TempDir
    private Path root;

    @Test
    void benchExtendsSeedsAndPassesEqualBuildsWithFailures() throws IOException {
        String script = "[ $(($1 % 3)) = 0 ] && exit 1; echo best $((9 + $1 % 2)) after 1.$1";
        CommandResult gate = new SyntheticProgram(root)
                .writeFiles(script, script, "a", "  - tabu")
                .runGateAgainstDirectory();

        assertThat(gate.exitCode()).as(gate.err()).isZero();
        assertThat(gate.out()).contains("Passed (no change: 2)");
        assertThat(gate.err()).contains("tabu is left out", "the old build failed", "of 24 runs");
    }

    @Test
    void benchAlternatesBuildsAndComparesTimeToTarget() throws IOException {
        Path log = root.resolve("turns.log");
        String logCommand = "echo $1 $(basename \"$PWD\") >>'" + log + "'; ";
        CommandResult gate = new SyntheticProgram(root)
                .writeFiles(
                        logCommand + "echo best 11 after 1",
                        logCommand + "echo best 11 after 1.5",
                        "a",
                        "budget: {stopAtBestKnown: true}")
                .runGateAgainstDirectory("--markdown", "--workers", 1);

        assertThat(gate.exitCode()).as(gate.err()).isEqualTo(1);
        assertThat(gate.out()).containsPattern("\\| time to target .*\\+50.0%.*\\*\\*REGRESSION\\*\\*");
        List<String> invocations = Files.readAllLines(log);
        assertThat(invocations).hasSize(12);
        for (int first = 0; first < invocations.size(); first += 2) {
            String seed = invocations.get(first).replaceFirst(" .*", "");
            assertThat(invocations.subList(first, first + 2)).containsExactlyInAnyOrder(seed + " old", seed + " new");
        }
    }

    @Test
    void benchAcceptsCommitOfExperimentRepository() throws IOException {
        ExternalDependencies.requireTool("git");
        SyntheticProgram program = new SyntheticProgram(root).writeFiles("", "./search", "a", "  - tabu");
        Path search = Files.writeString(root.resolve("new/search"), "#!/bin/sh\necho best 11 after 1 proved\n");
        assertThat(search.toFile().setExecutable(true)).isTrue();
        for (String command : List.of(
                "git init",
                "git add new",
                "git -c user.name=a -c user.email=a@example.org commit --no-gpg-sign -m old")) {
            ToolRunner.runCheckedCommand(root, Duration.ofMinutes(1), List.of(command.split(" ", -1)));
        }
        Files.writeString(search, "#!/bin/sh\necho best 11 after 3 proved\n");

        CommandResult gate = program.runGate("HEAD");

        assertThat(gate.exitCode()).as(gate.err()).isEqualTo(1);
        assertThat(gate.out()).containsPattern("time to proof .* \\+200.0% .* REGRESSION");
    }

    @Test
    void benchRejectsBaselineThatFailsEveryRun() throws IOException {
        CommandResult gate = new SyntheticProgram(root)
                .writeFiles("exit 1", BASELINE_SCRIPT, "a", "")
                .runGateAgainstDirectory();

        assertThat(gate.exitCode()).isEqualTo(2);
        assertThat(gate.err()).contains("the old build failed every run");
    }

    @Test
    void benchRunsAndReportsExperimentWithoutBaseline() {
        Path experiment = new SyntheticProgram(root)
                .writeFiles("", BASELINE_SCRIPT, "a", "")
                .getExperimentFile();
        Path results = root.resolve("results");

        CommandResult bench = InProcessCli.runCommand(
                "bench",
                "--experiment",
                experiment,
                "--results",
                results,
                "--snapshot",
                root.resolve("s.json"),
                "--no-plots");

        assertThat(bench.exitCode()).as(bench.err()).isZero();
        assertThat(bench.err()).contains("JMH cannot time the external solver mine");
        assertThat(InProcessCli.readRuns(results)).hasSize(6);
    }
}
