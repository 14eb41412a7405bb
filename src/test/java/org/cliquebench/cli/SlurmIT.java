package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(200)
class SlurmIT {
    private static final String EXPERIMENT = """
            {instances: [keller5, 16-4-5], runs: 9, budget: {maxSteps: 400000}, solvers: [tabu, pls],
             slurm: {partition: main, time: 10m, memory: 500M, concurrency: 2, tasks: 3, options: --no-kill}}""";

    @TempDir
    private Path cluster;

    @TempDir
    private Path directory;

    private Path workingDirectory;
    private LocalSlurm slurm;

    @Test
    void slurmSweepMatchesLocalRunsAfterCancelledTask() throws Exception {
        workingDirectory = Files.createDirectory(directory.resolve("a 100% study"));
        Files.writeString(workingDirectory.resolve("study.yaml"), EXPERIMENT);
        Path results = workingDirectory.resolve("results/study");
        try (LocalSlurm started = new LocalSlurm(cluster)) {
            slurm = started;
            slurm.startCluster();
            CommandResult refused = submitSweep("study.yaml", "--slurm-set", "partition=none");
            assertThat(refused.exitCode()).isEqualTo(2);
            assertThat(refused.err()).contains("sbatch failed", "partition");

            String job = submitSweep("study.yaml").out().replaceFirst("(?s)Submitted 3 tasks as job (\\d+).*", "$1");
            while (!Files.exists(results.resolve("runs/shard-1-of-3.jsonl"))) {
                Thread.sleep(5);
            }
            slurm.runCommand("scancel", job + "_1");
            slurm.awaitEmptyQueue();
            assertThat(runJar("status", results, "--json")
                            .parseJson()
                            .get("left")
                            .asInt())
                    .isBetween(1, 11);

            assertThat(submitSweep("study.yaml").out()).startsWith("Submitted 1 task ");
            slurm.awaitEmptyQueue();

            Files.writeString(
                    workingDirectory.resolve("large.yaml"),
                    "{instances: keller4, runs: 5000, budget: {timeLimit: 20m}, solvers: tabu, slurm: {partition: closed}}");
            assertThat(submitSweep("large.yaml").out()).startsWith("Submitted 900 tasks");
            assertThat(submitSweep("large.yaml").out()).contains("in the queue already");
            assertThat(runJar("status", "results/large").out()).contains("left: 5000", "pending=901");
        }
        InProcessCli.runSweep(directory.resolve("local"), EXPERIMENT);
        assertThat(InProcessCli.readRunsWithoutTimes(results))
                .isEqualTo(InProcessCli.readRunsWithoutTimes(directory.resolve("local")));
        assertThat(InProcessCli.readStatistics(results).get("missingRuns").asInt())
                .isZero();
    }

    private CommandResult submitSweep(Object... arguments) throws Exception {
        return runJar(Stream.concat(Stream.of("run", "--slurm", "--no-plots", "--warm-up=0s"), Stream.of(arguments))
                .toArray());
    }

    private CommandResult runJar(Object... arguments) throws Exception {
        ProcessBuilder command = slurm.applyEnvironment(
                PackagedJar.buildCommand(PackagedJar.JAVA, List.of(), arguments).directory(workingDirectory.toFile()));
        // These Slurm environment defaults must neither override the experiment nor hide its jobs from squeue.
        command.environment()
                .putAll(Map.of("SBATCH_PARTITION", "none", "SBATCH_JOB_NAME", "other", "SQUEUE_STATES", "CD"));
        return CommandResult.of(command);
    }
}
