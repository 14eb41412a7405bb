package org.cliquebench.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that need a real process: signals, locks, limits and other JDKs. */
@Timeout(180)
class PackagedJarIT {

    @TempDir
    private static Path shared;

    private static String experiment;
    private static List<String> expected;

    @TempDir
    private Path results;

    @BeforeAll
    static void runReferenceSweep() throws IOException {
        String solvers = SolverRegistry.listSolvers().stream().map(Solver::name).collect(joining(", "));
        InProcessCli.runSweep(
                shared.resolve("all"),
                "{instances: [keller5, 16-4-5], runs: 4, budget: {maxSteps: 1200}, solvers: [" + solvers + "]}",
                "--workers",
                1);
        experiment = shared.resolve("all.yaml").toString();
        expected = InProcessCli.readRunsWithoutTimes(shared.resolve("all"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void runResumesKilledSweepWithSameRuns(boolean forcibly) throws Exception {
        Process first = buildSweepCommand(PackagedJar.JAVA)
                .redirectErrorStream(true)
                .redirectOutput(results.resolve("log").toFile())
                .start();
        try {
            Path store = results.resolve("runs/runs.jsonl");
            while (first.isAlive() && (!Files.exists(store) || Files.size(store) < 2000)) {
                Thread.sleep(10);
            }
            sendSignal("STOP", first);
            assertThat(CommandResult.of(buildSweepCommand(PackagedJar.JAVA)).err())
                    .contains("is in use by another cliquebench");
            sendSignal("CONT", first);
        } finally {
            (forcibly ? first.destroyForcibly() : terminateProcess(first)).waitFor();
        }
        assertThat(Files.readString(results.resolve("log")).contains("the same command will do the rest"))
                .isEqualTo(!forcibly);
        assertThat(CommandResult.of(buildSweepCommand(PackagedJar.JAVA)).err())
                .containsPattern(", [1-9]\\d* stored, [1-9]\\d* to do");
        assertThat(InProcessCli.readRunsWithoutTimes(results)).isEqualTo(expected);
    }

    @Test
    void runStopsOnFullDiskWithoutLosingRuns() throws Exception {
        List<String> limited = new ArrayList<>(
                List.of(ExternalDependencies.requireTool("bash").toString(), "-c", "ulimit -f 40; exec \"$@\"", "-"));
        limited.addAll(buildSweepCommand(PackagedJar.JAVA).command());
        CommandResult full = CommandResult.of(new ProcessBuilder(limited));
        assertThat(full.exitCode()).isEqualTo(2);
        assertThat(full.err())
                .contains("runs.jsonl", "The stored runs are safe")
                .doesNotContain("\tat ");
        assertThat(CommandResult.of(buildSweepCommand(PackagedJar.JAVA)).exitCode())
                .isZero();
        assertThat(InProcessCli.readRunsWithoutTimes(results)).isEqualTo(expected);
    }

    @Test
    void reportSkipsOnlyPlotsWithoutFonts() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "fonts are hidden through fontconfig");
        ProcessBuilder report = PackagedJar.buildCommand(
                PackagedJar.JAVA,
                List.of("-Duser.home=" + results),
                "report",
                shared.resolve("all").toString(),
                "--out",
                results.toString());
        report.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(results.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        CommandResult finished = CommandResult.of(report);
        assertThat(finished.exitCode()).isZero();
        assertThat(finished.err()).contains("apt-get install fontconfig").doesNotContain("\tat ");
        assertThat(results.toFile().list())
                .contains("statistics.json", "tables", "runs.csv", "report.html")
                .doesNotContain("plots");
    }

    @Test
    void solvePrintsIncumbentOnInterrupt() throws Exception {
        Process solve = PackagedJar.buildCommand(PackagedJar.JAVA, List.of(), "solve", "gnp-900-0.9-1", "--json")
                .redirectOutput(results.resolve("answer").toFile())
                .start();
        assertThat(solve.errorReader().readLine()).contains("auto runs for at most 10 s");
        Thread.sleep(1500);
        terminateProcess(solve).waitFor();
        assertThat(results.resolve("answer")).content().contains("\"stopReason\":\"interrupted\"");
        assertThat(InProcessCli.runCommand("verify", "gnp-900-0.9-1", results.resolve("answer"))
                        .exitCode())
                .isZero();
    }

    @Test
    void runSucceedsIfHeapFitsOnlyOneGraph() throws Exception {
        CommandResult finished = CommandResult.of(PackagedJar.buildCommand(
                PackagedJar.JAVA,
                List.of("-Xmx1g"),
                "run",
                InProcessCli.getCheckFile("ten-large-graphs"),
                "--out",
                results,
                "--workers=2",
                "--warm-up=0s",
                "--no-plots"));
        assertThat(finished.exitCode()).as(finished.err()).isZero();
        assertThat(InProcessCli.readRuns(results)).hasSize(10);
    }

    private static void sendSignal(String name, Process process) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    private static Process terminateProcess(Process process) {
        process.destroy();
        return process;
    }

    private ProcessBuilder buildSweepCommand(Path java) {
        return PackagedJar.buildCommand(
                java,
                List.of(),
                "run",
                experiment,
                "--out",
                results.toString(),
                "--workers",
                "2",
                "--warm-up",
                "0s",
                "--no-plots");
    }
}
