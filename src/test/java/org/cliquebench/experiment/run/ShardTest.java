package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardTest {
    private static final String EXPERIMENT = """
            {instances: [keller4, hamming6-4, keller5], runs: 5, budget: {maxSteps: 200},
             solvers: [tabu, {solver: hga, parameters: {population: [10, 20]}}]}""";

    @TempDir
    private Path directory;

    @Test
    void reportOfMergedShardsEqualsUnshardedSweep() throws IOException {
        InProcessCli.runSweep(directory.resolve("whole"), EXPERIMENT);
        for (int shard = 1; shard <= 3; shard++) {
            assertThat(InProcessCli.runSweep(directory.resolve("shared"), EXPERIMENT, "--shard", shard + "/3")
                            .err())
                    .contains("15 runs, 0 stored");
            InProcessCli.runSweep(directory.resolve("own" + shard), EXPERIMENT, "--shard", shard + "/3");
        }

        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("shared")))
                .isEqualTo(InProcessCli.readRunsWithoutTimes(directory.resolve("whole")));
        CommandResult merged = InProcessCli.runCommand(
                "report",
                directory.resolve("own1"),
                directory.resolve("own2"),
                directory.resolve("own3"),
                "--out",
                directory.resolve("merged"),
                "--no-plots");
        assertThat(merged.err()).doesNotContain("missing");
        assertThat(InProcessCli.readStatistics(directory.resolve("merged")).findValues("mean"))
                .isNotEmpty();
        assertThat(readCellMeans(directory.resolve("merged"))).isEqualTo(readCellMeans(directory.resolve("whole")));
    }

    @Test
    void reportAndStatusListMissingShard() throws IOException {
        Path results = directory.resolve("out");
        InProcessCli.runSweep(results, EXPERIMENT, "--shard", "1/3");
        InProcessCli.runSweep(results, EXPERIMENT, "--shard", "3/3");

        assertThat(InProcessCli.runCommand("report", results, "--no-plots").err())
                .contains("missing: shard 2 of 3", "missing: keller5, hga population=20, repetition");
        assertThat(InProcessCli.runCommand("status", results, "--json").out())
                .isEqualToIgnoringWhitespace("{\"done\":30,\"failed\":0,\"left\":15}");
        Files.writeString(results.resolve("runs/shard-1-of-3.jsonl"), "{\"torn", StandardOpenOption.APPEND);
        assertThat(InProcessCli.runSweep(results, EXPERIMENT).err()).contains("30 stored, 15 to do", "was torn");
    }

    @Test
    void assignRunsPutsMaxCostRunInOwnShard() {
        Plan plan = ExperimentFile.parse(
                        "", "{instances: [gnp-1000-0.1-1, 'gnp-99-0.1-{1..10}'], runs: 1, solvers: hga}")
                .toPlan("x", directory, new InstanceLibrary(List.of(), Diagnostics.NONE), false);

        int[] owners = Shard.assignRuns(plan, 2);

        assertThat(Arrays.stream(owners).filter(owner -> owner == owners[0])).hasSize(1);
    }

    @Test
    void shardedReproduceWithOptimaRequiresTwoPasses() throws IOException {
        Path paper = Files.writeString(directory.resolve("paper.yaml"), """
                paper: small
                title: A small paper
                studies:
                  - name: one
                    optima: {maxSteps: 100000}
                    experiment: {instances: ['gnp-40-0.5-{1..4}'], runs: 3, budget: {stopAtBestKnown: true, maxSteps: 99}, solvers: tabu}
                """);
        Function<String, CommandResult> reproduce = options -> InProcessCli.runCommand(Stream.concat(
                        Stream.of("reproduce", paper, "--no-plots", "--warm-up=0s", "--out"),
                        Stream.of((directory + "/" + options).split("\\|")))
                .toArray());
        reproduce.apply("whole");

        assertThat(reproduce.apply("split|--shard=1/2").err()).contains("run each shard again");
        reproduce.apply("split|--shard=2/2");
        assertThat(reproduce.apply("split|--judge-only").err()).contains("runs are missing");
        reproduce.apply("split|--shard=1/2");
        reproduce.apply("split|--shard=2/2");

        assertThat(reproduce.apply("split|--judge-only").exitCode()).isZero();
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("split/small/one")))
                .isEqualTo(InProcessCli.readRunsWithoutTimes(directory.resolve("whole/small/one")));
    }

    @Test
    void dryRunPrintsScriptAndCoreHours() throws IOException {
        String experiment = """
                {instances: [keller4], runs: 36000, budget: {timeLimit: 60s}, solvers: tabu,
                 slurm: {partition: long, account: lab, time: '1-02:00', memory: 4G, concurrency: 8,
                         constraint: '[a*2&b|c]', options: [--exclusive, '--mail-user=a "b"']}}""";

        CommandResult finished = InProcessCli.runSweep(
                directory.resolve("it's here"), experiment, "--slurm", "--dry-run", "--slurm-set", "account=other");

        assertThat(finished.out())
                .contains(
                        "--partition=long",
                        "--account=other",
                        "--time=1560",
                        "--mem=4096M",
                        "#SBATCH --constraint=[a*2&b|c]\n",
                        "#SBATCH --exclusive\n",
                        "#SBATCH --mail-user=\"a \\\"b\\\"\"\n",
                        "--array=1-1000%8",
                        "it'\\''s here'",
                        "At most 600 core-hours")
                .containsPattern("\nexec .* --shard \"\\$SLURM_ARRAY_TASK_ID/1000\"")
                .doesNotContain("--dry-run");
        assertThat(directory.resolve("it's here")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--shard=0/3|from 1 to 3",
                "--shard=2|must be I/N",
                "--slurm-set=partition=a b|must be one word",
                "--sbatch=--array=1-2|cannot be passed on",
                "--sbatch=exclusive|--name or --name=value",
                "--slurm-set=memory=lots|such as 500M",
                "--slurm-set=partiton=a|did you mean 'partition'"
            })
    void runReportsErrorForInvalidClusterOption(String option, String message) throws IOException {
        assertThat(InProcessCli.runSweep(directory.resolve("out"), EXPERIMENT, option)
                        .err())
                .contains(message);
    }

    private static List<String> readCellMeans(Path results) throws IOException {
        return InProcessCli.readStatistics(results)
                .get("cells")
                .valueStream()
                .map(cell ->
                        cell.get("instance") + " " + cell.get("parameters") + cell.get("mean") + " " + cell.get("runs"))
                .toList();
    }
}
