package org.cliquebench.experiment.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.io.OutputFile;
import org.cliquebench.process.ProcessClock;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.solver.StopReason;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** External programs and plugins are stopped, limited and timed as built-in solvers are. */
@Timeout(120)
class LimitEnforcementIT {
    private static final Path CHECKS =
            Path.of("src/test/resources/checks/defaults").toAbsolutePath();
    private static final BigDecimal OPTIMUM = BigDecimal.valueOf(4);

    /** Scripts that start "sh worker.sh NAME" outside their process group, or as an orphan. */
    private static final Map<String, String> WRAPPERS = Map.of(
            "group", "timeout 60 sh worker.sh group; true",
            "session", "setsid sh worker.sh session; true",
            "daemon", "(env -i setsid /bin/sh worker.sh daemon &); sleep 60");

    @TempDir
    private Path directory;

    private Path results;

    @BeforeEach
    void requireLinuxTools() {
        assumeTrue(ProcessClock.AVAILABLE);
        Stream.of("perl", "setsid", "timeout", "bash").forEach(ExternalDependencies::requireTool);
        results = directory.resolve("out");
    }

    @Test
    void runDeliversSigtermToSolverUnderTimeoutCommand() {
        assertThat(runCheckExperiment("timeout-wrapper/experiment.yaml").value())
                .isEqualTo(OPTIMUM);
    }

    @Test
    void runWithCpuLimitMeasuresAndSignalsEveryDescendant() throws IOException {
        Files.writeString(
                directory.resolve("worker.sh"),
                "trap 'trap \"\" TERM; times > $1.times; echo v 1 2 3 4; exit' TERM; while :; do :; done");

        List<RunRecord> runs = runScripts("cpuLimit: 300ms, timeLimit: 20s", WRAPPERS, "");

        for (RunRecord run : runs) {
            assertThat(run.value()).as(run.solver()).isEqualTo(OPTIMUM);
            assertThat(run.stopReason()).as(run.solver()).isEqualTo(StopReason.CPU_LIMIT);
            // The output of 'times' in worker.sh is an independent measurement of cpuSeconds.
            double workerSeconds = Stream.of(Files.readString(directory.resolve(run.solver() + ".times"))
                            .split("\\s+"))
                    .mapToDouble(time ->
                            Double.parseDouble(time.replaceAll("^0m|s$", "").replace(',', '.')))
                    .sum();
            assertThat(run.cpuSeconds()).as(run.solver()).isCloseTo(workerSeconds, withinPercentage(25));
        }
    }

    @Test
    void runCountsCpuTimeOnceWhenChildExitsWithParent() throws IOException {
        Files.writeString(directory.resolve("worker.sh"), "while :; do :; done");
        String script = "trap 'sleep 0.1; exit' TERM; echo v 1; sh -c 'sh worker.sh; true'; true";

        RunRecord run = runScripts("cpuLimit: 300ms, timeLimit: 20s", Map.of("nested", script), "")
                .getFirst();

        assertThat(run.cpuSeconds()).isBetween(0.3, 0.55);
    }

    @Test
    void runKillsDescendantsWhenProgramExitsOrTimesOut() throws Exception {
        writeWorkerThatIgnoresSignals();
        String startDaemon = "(env -i setsid /bin/sh worker.sh %1$s &); until [ -s %1$s.pid ]; do sleep 0.01; done; ";

        List<RunRecord> runs = runScripts(
                "timeLimit: 1s",
                Map.of(
                        "exits", startDaemon.formatted("exits") + "echo v 1",
                        "hangs", startDaemon.formatted("hangs") + "echo v 1; sleep 60"),
                ", grace: 50ms");

        assertThat(runs)
                .map(run -> run.solver() + " " + run.stopReason())
                .containsExactlyInAnyOrder("exits " + StopReason.COMPLETED, "hangs " + StopReason.TIME_LIMIT);
        waitForWorkerExit("exits");
        waitForWorkerExit("hangs");
    }

    @Test
    void runLeavesNoDescendantsAfterSigkill() throws Exception {
        writeWorkerThatIgnoresSignals();
        Path experiment =
                Files.writeString(directory.resolve("study.yaml"), writeScripts("timeLimit: 1m", WRAPPERS, ""));
        Process sweep = createJvm("run", experiment, "--out", results, "--workers", WRAPPERS.size())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            waitUntil(() -> WRAPPERS.keySet().stream()
                    .allMatch(name -> directory.resolve(name + ".pid").toFile().length() > 0));
        } finally {
            sweep.destroyForcibly();
        }

        for (String name : WRAPPERS.keySet()) {
            waitForWorkerExit(name);
        }
    }

    @Test
    void runKeepsOutputWhenProgramReopensStandardStreams() throws IOException {
        Map<String, String> scripts = Map.of(
                "stderr", Files.readString(CHECKS.resolve("stderr-write/solver.sh")),
                "stdout", "echo v 1 2 3 4; echo done > /dev/stdout",
                "descriptor", "echo v 1 2 3 4 > /dev/fd/1; echo done > /proc/self/fd/2; echo done",
                "tee", "echo v 1 2 3 4 | tee /dev/stderr; echo done | tee /dev/stdout",
                "forwarded", "exec bash -c 'exec > >(tee copy.log); echo v 1 2 3 4'",
                "large", "seq 200000; echo v 1 2 3 4 > /dev/stdout");

        assertThat(runScripts("timeLimit: 20s", scripts, "")).allSatisfy(run -> {
            assertThat(run.value()).as(run.solver()).isEqualTo(OPTIMUM);
            assertThat(run.stopReason()).as(run.solver()).isEqualTo(StopReason.COMPLETED);
        });
    }

    @Test
    void runEndsAtFirstFeasibleAnswerThatReachesTarget() throws IOException {
        RunRecord check = runCheckExperiment("target-not-stopped.yaml");
        assertThat(check.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(check.seconds()).isEqualTo(check.secondsToBest());

        // A program that is not stopped creates the file not-stopped before timeLimit.
        String remainder = "; sleep 10; touch not-stopped";
        List<RunRecord> runs = runScripts(
                "timeLimit: 20s, stopAtBestKnown: true",
                Map.of(
                        "infeasible", "echo v 1 2 3 5; sleep 0.2; echo v 1 2 3 4" + remainder,
                        "partial", "printf 'v 1 2 3 4'; sleep 0.2; echo ' 5'; echo v 1 2 3 4" + remainder,
                        "worse", "trap 'echo v 1; exit 3' TERM; echo v 1 2 3 4; echo v 1 2" + remainder,
                        "ignoring", "trap '' TERM; printf '\\033[1mv 1 2 3 4\\033[0m\\n'" + remainder),
                ", grace: 50ms");

        assertThat(runs).allSatisfy(run -> {
            assertThat(run.value()).as(run.solver()).isEqualTo(OPTIMUM);
            assertThat(run.stopReason()).as(run.solver()).isEqualTo(StopReason.TARGET);
            assertThat(run.seconds()).as(run.solver()).isEqualTo(run.secondsToBest());
        });
        assertThat(directory.resolve("not-stopped")).doesNotExist();
    }

    @Test
    void runExcludesHarnessCpuTimeFromPluginTime() throws Exception {
        Path classes = directory.resolve("classes");
        OutputFile.writeFile(classes.resolve("META-INF/services/org.cliquebench.solver.Solver"), "Greedy");
        Path jar = directory.resolve("greedy.jar");
        runJdkTool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                CHECKS.resolve("plugin-cpu/Greedy.java"));
        runJdkTool("jar", "cf", jar, "-C", classes, ".");

        CommandResult sweep = CommandResult.of(createJvm(
                "run",
                CHECKS.resolve("plugin-cpu/experiment.yaml"),
                "--plugin=" + jar,
                "--out=" + results,
                "--warm-up=200ms",
                "--workers=1",
                "--no-plots"));

        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        double[] firstAnswerSeconds = InProcessCli.readRuns(results).stream()
                .filter(run -> run.solver().equals("greedy"))
                .mapToDouble(run -> run.trace().getFirst().seconds())
                .sorted()
                .toArray();
        assertThat(firstAnswerSeconds).hasSize(5);
        assertThat(firstAnswerSeconds[2]).as("median CPU seconds").isLessThan(0.001);
    }

    private RunRecord runCheckExperiment(String experiment) {
        Path output = directory.resolve("check");
        CommandResult sweep = InProcessCli.runCommand("run", CHECKS.resolve(experiment), "--out", output, "--no-plots");
        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        return InProcessCli.readRuns(output).getFirst();
    }

    private List<RunRecord> runScripts(String budget, Map<String, String> scripts, String entrySuffix)
            throws IOException {
        CommandResult sweep = InProcessCli.runSweep(results, writeScripts(budget, scripts, entrySuffix));
        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        List<RunRecord> runs = InProcessCli.readRuns(results);
        assertThat(runs).hasSize(scripts.size());
        return runs;
    }

    /** Writes {@code scripts}, and returns an experiment with one external solver for each. */
    private String writeScripts(String budget, Map<String, String> scripts, String entrySuffix) throws IOException {
        Files.copy(CHECKS.resolve("stderr-write/graph.clq"), directory.resolve("graph.clq"));
        scripts.forEach((name, script) -> OutputFile.writeFile(directory.resolve(name + ".sh"), script));
        String solvers = scripts.keySet().stream()
                .map(name -> "{external: %1$s, command: [sh, %1$s.sh]%2$s}".formatted(name, entrySuffix))
                .collect(joining(", "));
        return "{instances: {graph: graph.clq, bestKnown: 4}, runs: 1, budget: {%s}, solvers: [%s]}"
                .formatted(budget, solvers);
    }

    /** Writes worker.sh, which ignores SIGHUP and SIGTERM and sleeps for longer than the test's timeout. */
    private void writeWorkerThatIgnoresSignals() throws IOException {
        Files.writeString(directory.resolve("worker.sh"), "trap '' HUP TERM; echo $$ > $1.pid; exec sleep 150");
    }

    private void waitForWorkerExit(String name) throws IOException, InterruptedException {
        long pid = Long.parseLong(
                Files.readString(directory.resolve(name + ".pid")).strip());
        // A process that has exited but is not yet reaped has no command.
        waitUntil(() ->
                ProcessHandle.of(pid).flatMap(worker -> worker.info().command()).isEmpty());
    }

    private static void waitUntil(BooleanSupplier condition) throws InterruptedException {
        for (int poll = 0; !condition.getAsBoolean(); poll++) {
            assertThat(poll).as("polls of 10 ms").isLessThan(3000);
            Thread.sleep(10);
        }
    }

    private static ProcessBuilder createJvm(Object... arguments) {
        return ToolRunner.createJvmBuilder(
                System.getProperty("java.class.path"),
                ToolRunner.MAIN_CLASS,
                Stream.of(arguments).map(String::valueOf).toList());
    }

    private static void runJdkTool(String name, Object... arguments) {
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
