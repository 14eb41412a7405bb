package org.cliquebench.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.base.Rng;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Signals a sweep after random delays, and resumes it each time. -Dsignals=50 makes it a stress test. */
@Timeout(1200)
class SignalsIT {
    private static final int SIGNALS = Integer.getInteger("signals", 4);
    /**
     * An interrupted run of the solver {@code polite} appears complete, since it prints a solution on a signal and
     * exits with 0.
     */
    private static final String EXPERIMENT = """
            instances: [keller4]
            runs: %d
            budget: {maxSteps: 3000, timeLimit: 1m}
            solvers:
              - hga
              - external: polite
                command: [sh, -c, 'trap "echo value 1; exit" HUP INT TERM; sleep 0.1231 & wait; echo value 7']
                patterns: {value: 'value (.*)'}
              - external: plain
                command: [sh, -c, '(sleep 600.1231 &); sleep 0.1231; echo value $((1 + $0 %% 9))', '{seed}']
                patterns: {value: 'value (.*)'}
            """.formatted(5 * SIGNALS);

    @TempDir
    private Path directory;

    @Test
    void repeatedlySignalledSweepMatchesUninterruptedSweep() throws Exception {
        ExternalDependencies.requireTool("setsid");
        InProcessCli.runSweep(directory.resolve("whole"), EXPERIMENT, "--workers", 8);
        Rng random = new Rng(1);
        for (int round = 0; round < SIGNALS; round++) {
            Process sweep = startSweep();
            BufferedReader log = sweep.errorReader();
            assertThat(log.lines()
                            .filter(line -> line.contains("to do"))
                            .findFirst()
                            .orElseThrow())
                    .doesNotContain(" 0 to do");
            Thread.sleep(random.nextInt(1300));
            String signal = List.of("TERM", "KILL", "INT", "HUP").get((round + round / 4) % 4);
            // targets is the JVM, its process group, or all processes of the job with the JVM last, as under Slurm.
            String targets = switch (round % 3) {
                case 0 -> String.valueOf(sweep.pid());
                case 1 -> "-" + sweep.pid();
                default ->
                    Stream.concat(sweep.descendants(), Stream.of(sweep.toHandle()))
                            .map(process -> String.valueOf(process.pid()))
                            .collect(joining(" "));
            };
            new ProcessBuilder("sh", "-c", "kill -s " + (round % 3 == 2 ? "TERM" : signal) + " -- " + targets)
                    .start()
                    .waitFor();
            sweep.waitFor();
            while (ProcessHandle.allProcesses()
                    .anyMatch(process -> process.info().commandLine().orElse("").endsWith("sleep 600.1231"))) {
                Thread.sleep(10);
            }
        }
        assertThat(startSweep().waitFor()).isZero();
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("broken")))
                .isEqualTo(InProcessCli.readRunsWithoutTimes(directory.resolve("whole")));
    }

    private Process startSweep() throws IOException {
        ProcessBuilder sweep = PackagedJar.buildCommand(
                PackagedJar.JAVA,
                List.of(),
                "run",
                "whole.yaml",
                "--out=broken",
                "--workers=2",
                "--warm-up=0s",
                "--no-plots");
        // A shell that started the tests in the background has left SIGINT ignored.
        sweep.command().addAll(0, List.of("setsid", "env", "--default-signal"));
        return sweep.directory(directory.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
