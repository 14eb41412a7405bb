package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.process.ChildProcess;
import org.cliquebench.process.ProcessClock;
import org.cliquebench.solver.StopReason;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CpuLimitIT {
    private static final String SPIN = "while :; do :; done";

    @TempDir
    private Path directory;

    @BeforeEach
    void requireLinux() {
        assumeTrue(ProcessClock.AVAILABLE);
    }

    @Test
    void runWithCpuLimitGivesEqualCpuTimeUnderLoad() throws IOException {
        // An orphan uses half of the CPU time. The shell's 'times' is the independent measurement. The orphan is killed
        // when the program exits, so the sleep lets it write its times first.
        String workerScript = "trap 'times >> used; sleep 0.5; exit' TERM; " + SPIN;
        Files.writeString(directory.resolve("half.sh"), workerScript);
        List<RunRecord> runs;
        try (ChildProcess one = startBusyProcess();
                ChildProcess two = startBusyProcess()) {
            runs = runSweep(
                    "cpuLimit: 800ms, timeLimit: 1m, restart: true",
                    "gem, " + writeProgram("echo v 1; (sh half.sh &); sh half.sh"));
            assertThat(one.getProcess().isAlive() && two.getProcess().isAlive()).isTrue();
        }
        assertThat(runs).hasSize(2).allSatisfy(run -> {
            assertThat(run.stopReason()).isEqualTo(StopReason.CPU_LIMIT);
            assertThat(run.cpuSeconds()).isCloseTo(0.8, withinPercentage(10));
            assertThat(run.secondsToBest()).isBetween(0.0, 0.8);
        });
        double measuredSeconds = Files.readString(directory.resolve("used"))
                .lines()
                .flatMap(line -> List.of(line.split(" ", -1)).stream())
                .mapToDouble(
                        time -> Double.parseDouble(time.replaceAll("^0m|s$", "").replace(',', '.')))
                .sum();
        assertThat(measuredSeconds).isCloseTo(0.8, withinPercentage(10));

        Path results = directory.resolve("out");
        assertThat(InProcessCli.runCommand("report", results, "--no-plots", "--at", "0.4")
                        .exitCode())
                .isZero();
        assertThat(InProcessCli.runCommand("report", results, "--no-plots", "--at", "1s")
                        .err())
                .contains("more than the runs had");
    }

    @Test
    void runWithCpuLimitCountsExitedChildrenAndReadsSigtermReply() throws IOException {
        String script =
                "trap 'echo v 1; exit' TERM; while :; do (i=0; while [ $i -lt 999 ]; do i=$((i+1)); done); done";
        RunRecord run =
                runSweep("cpuLimit: 200ms, timeLimit: 1m", writeProgram(script)).get(0);
        assertThat(run.findFailure()).isEmpty();
        assertThat(run.stopReason()).isEqualTo(StopReason.CPU_LIMIT);
    }

    @Test
    void runWithCpuLimitStopsSleepingProgramAtWallClockTimeout() throws IOException {
        RunRecord run =
                runSweep("cpuLimit: 50ms", writeProgram("echo v 1; sleep 60")).get(0);
        assertThat(run.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(InProcessCli.readStatistics(directory.resolve("out"))
                        .get("findings")
                        .toString())
                .contains("The wall clock ended 1 run of mine short of the cpuLimit");
    }

    @Test
    void runStartsProgramInNewGroupOfSameSession() throws IOException {
        ExternalDependencies.requireTool("perl");
        runSweep("timeLimit: 10s", writeProgram("cat /proc/$$/stat > stat; echo v 1"));
        List<String> childIds = readGroupAndSession(directory.resolve("stat"));
        List<String> parentIds = readGroupAndSession(Path.of("/proc/self/stat"));
        assertThat(childIds.get(0)).isNotEqualTo(parentIds.get(0));
        assertThat(childIds.get(1)).isEqualTo(parentIds.get(1));
    }

    @Test
    void solveWithCpuLimitStopsAtCpuLimit() {
        CommandResult solved = InProcessCli.runCommand(
                "solve", "keller4", "--solver", "gem", "--restart", "--cpu-limit", "50ms", "--json");
        assertThat(solved.out()).containsPattern("stopReason\": ?\"cpuLimit");
    }

    private static List<String> readGroupAndSession(Path stat) throws IOException {
        return List.of(Files.readString(stat).replaceFirst(".*\\) ", "").split(" ", -1))
                .subList(2, 4);
    }

    private static ChildProcess startBusyProcess() throws IOException {
        return ChildProcess.startProcess(new ProcessBuilder("sh", "-c", SPIN));
    }

    private String writeProgram(String script) throws IOException {
        Files.writeString(directory.resolve("mine.sh"), script);
        return "{external: mine, command: [sh, mine.sh, '{graph}']}";
    }

    private List<RunRecord> runSweep(String budget, String solvers) throws IOException {
        Path results = directory.resolve("out");
        CommandResult sweep = InProcessCli.runSweep(
                results, "{instances: keller4, runs: 1, budget: {%s}, solvers: [%s]}".formatted(budget, solvers));
        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        return InProcessCli.readRuns(results);
    }
}
