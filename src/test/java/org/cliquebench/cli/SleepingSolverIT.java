package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the gate on a sleeping solver, whose low CPU utilization resembles that of a solver on a loaded machine. */
class SleepingSolverIT {
    private static final Path CHECK = Path.of("src/test/resources/checks/defaults/waiting-solver");

    @TempDir
    private Path directory;

    @Test
    void compareAndBenchBothFailSolverThatSleeps() throws Exception {
        Path baseline = buildAndRun(0);
        Path candidate = buildAndRun(300);

        CommandResult compared =
                InProcessCli.runCommand("compare", baseline.resolve("results"), candidate.resolve("results"));
        CommandResult gated = InProcessCli.runCommand(
                "bench",
                "--experiment=" + candidate.resolve("experiment.yaml"),
                "--against=" + baseline,
                "--results=" + directory.resolve("gate"),
                "--warm-up=0s");

        assertThat(compared.out()).contains("REGRESSION (value").doesNotContain("improvement");
        assertThat(compared.exitCode()).isEqualTo(1);
        assertThat(gated.out()).containsPattern("quality .* REGRESSION");
        assertThat(gated.exitCode()).isEqualTo(1);
    }

    private Path buildAndRun(int sleepMillis) throws IOException, InterruptedException {
        Path build = Files.createDirectory(directory.resolve("sleep-" + sleepMillis));
        CommandResult compiled = CommandResult.of(new ProcessBuilder(
                ExternalDependencies.requireTool("gcc").toString(),
                "-DMAX_SIZE=200",
                "-DSLEEP_MS=" + sleepMillis,
                "-o",
                build.resolve("solver").toString(),
                CHECK.resolve("solver.c").toString()));
        assertThat(compiled.exitCode()).as(compiled.err()).isZero();
        Path experiment = Files.writeString(
                build.resolve("experiment.yaml"),
                Files.readString(CHECK.resolve("experiment.yaml")).replace("timeLimit: 1s", "timeLimit: 200ms"));
        assertThat(InProcessCli.runCommand(
                                "run", experiment, "--out", build.resolve("results"), "--no-plots", "--warm-up=0s")
                        .exitCode())
                .isZero();
        return build;
    }
}
