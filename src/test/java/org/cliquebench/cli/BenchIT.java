package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Tests {@code bench} with the packaged jar, which JMH's forks require. No test asserts a duration. */
@Timeout(240)
class BenchIT {
    @TempDir
    private Path directory;

    @Test
    void benchWithoutPatternRunsEveryBenchmark() throws Exception {
        CommandResult finished = CommandResult.of(PackagedJar.buildCommand(PackagedJar.JAVA, List.of(), (Object[])
                        "bench --quick --only speed -f 1 -wi 0 -i 1 -r 10ms -p mutationRate=0.02 --out jmh.json"
                                .split(" "))
                .directory(directory.toFile()));

        assertThat(finished.exitCode()).as(finished.err()).isZero();
        JsonNode scores = readJson("jmh.json");
        assertThat(scores.findValuesAsString("benchmark"))
                .hasSameElementsAs(PackagedJar.runJar(directory, "bench", "--list")
                        .out()
                        .lines()
                        .toList());
        assertThat(scores.findValues("params").toString())
                .contains("grenades", "\"mutationRate\":\"0.02\"", "migrationRate", "sigmaShare");
        assertThat(scores.findValues("score")).allMatch(score -> score.asDouble() > 0);
        assertThat(directory.resolve("results/benchmarks").toFile().list()).hasSize(1);
    }

    @Test
    void benchWithExperimentWritesSnapshotCostsAndPlot() throws Exception {
        Files.writeString(
                directory.resolve("grid.yaml"),
                "{instances: keller4, budget: {maxSteps: 200}, solvers: {solver: tabu, parameters: {tenure: [3, 9]}}}");

        CommandResult finished = runBench(
                "--experiment grid.yaml --warm-up 0s -f 2 -wi 0 -i 1 -r 10ms -prof gc -rf csv --snapshot s.json");

        assertThat(finished.out()).as(finished.err()).contains("gc.alloc.rate");
        JsonNode jmh = readJson("s.json").get("jmh");
        assertThat(jmh.findValuesAsString("parameters")).containsExactly("none", "tenure=9");
        assertThat(jmh)
                .allMatch(result -> result.get("forks").asInt() == 2
                        && result.at("/primaryMetric/rawData").size() == 2);
        assertThat(directory.resolve("jmh-result.csv")).content().contains("none", "tenure=9");
        assertThat(readJson("s.json").get("quality").findValuesAsString("instance"))
                .containsExactly("keller4", "keller4");
        assertThat(readJson("results/grid/statistics.json").get("costs"))
                .hasSize(4)
                .allMatch(cost -> cost.at("/bytes/mean").asDouble() > 0 && cost.has("front"));
        assertThat(directory.resolve("plots/grid/cost.png")).exists();
    }

    @Test
    void benchRecordsFailureAndExitsWith1IfBenchmarkThrows() throws Exception {
        CommandResult finished =
                runBench("Tabu --only speed -f 1 -wi 0 -i 1 -r 10ms -p instance=keller4,nowhere --snapshot s.json");

        assertThat(finished.exitCode()).isEqualTo(1);
        assertThat(finished.err()).contains("unknown instance 'nowhere'").doesNotContain("\tat ");
        assertThat(readJson("s.json").get("jmh")).hasSize(1);
        assertThat(InProcessCli.runCommand("compare", directory.resolve("s.json"), directory.resolve("s.json"))
                        .out())
                .contains("FAILED");
    }

    @Test
    void benchAgainstComparesExperimentPerCell() throws Exception {
        Files.writeString(directory.resolve("grid.yaml"), "{instances: keller4, runs: 3, solvers: els}");
        Files.copy(Path.of("target/cliquebench.jar"), directory.resolve("old.jar"));

        CommandResult finished = runBench(
                "--experiment grid.yaml --against old.jar --warm-up 0s --results both -f 1 -wi 0 -i 1 -r 10ms");

        assertThat(finished.exitCode()).as(finished.err()).isZero();
        assertThat(finished.out() + finished.err()).doesNotContain("WARNING");
        assertThat(finished.out()).contains("In 1 of 1 cell, every seed gave an identical run", "Allocation");
        assertThat(readJson("both/old/costs.json").get("pairing"))
                .isEqualTo(readJson("both/new/costs.json").get("pairing"));
        Path settings = directory.resolve("both/new/jmh.json");
        Files.writeString(settings, Files.readString(settings).replace("-XX:TieredStopAtLevel=1", "-Xint"));
        assertThat(InProcessCli.runCommand("compare", directory.resolve("both/old"), directory.resolve("both/new"))
                        .out())
                .contains("jvmArgs [-XX:TieredStopAtLevel=1] against [-Xint]");
        assertThat(runBench("--experiment grid.yaml --against old.jar --results both")
                        .err())
                .contains("holds an earlier comparison");
    }

    @Test
    void benchStoresNoSecretOrPathAndPrintsNoJvmWarning() throws Exception {
        Path checkout = Files.createDirectories(directory.resolve("MARK"));
        Path graph = Files.writeString(checkout.resolve("edge.clq"), "p edge 2 1\ne 1 2\n");
        Files.writeString(
                directory.resolve("study.yaml"),
                "{instances: '%s', runs: 1, budget: {maxSteps: 5}, solvers: tabu}".formatted(graph));
        ProcessBuilder command = PackagedJar.buildCommand(
                        PackagedJar.JAVA,
                        List.of("-Dcliquebench.home=" + checkout, "-Dhttps.proxyPassword=MARK"),
                        (Object[])
                                ("bench --experiment study.yaml --no-plots --warm-up 0s --results study --snapshot s.json"
                                                + " --out out.json -rf csv -f 1 -wi 0 -i 1 -r 10ms -opi 4"
                                                + " -jvmArgsAppend -XX:ErrorFile=/MARK/error.log")
                                        .split(" "))
                .directory(directory.toFile());
        command.environment().put("JAVA_TOOL_OPTIONS", "-Dtoken=MARK -Xmx200m");
        command.environment().put("JDK_JAVA_OPTIONS", "-XX:HeapDumpPath=/MARK");

        CommandResult finished = CommandResult.of(command);

        assertThat(finished.exitCode()).as(finished.err()).isZero();
        assertThat(finished.out() + finished.err()).doesNotContain("WARNING");
        for (String name : List.of("study/jmh.json", "s.json", "out.json", "jmh-result.csv")) {
            assertThat(directory.resolve(name))
                    .content()
                    .contains("edge.clq")
                    .doesNotContain("MARK", System.getProperty("java.home"));
        }
        assertThat(readJson("out.json").at("/0/jvmArgs").toString()).contains("-Xmx200m", "-XX:ErrorFile=REDACTED");
        assertThat(readJson("out.json").at("/0/opsPerInvocation").asInt()).isEqualTo(4);
    }

    @Test
    void benchSelectsOnlyBenchmarksOfNamedSolver() throws Exception {
        assertThat(runBench("Hga --list").out().lines())
                .containsExactly("org.cliquebench.solver.hga.HgaBenchmark.solve");
        assertThat(runBench("Hga. --list").out()).contains("HgamcBenchmark");
    }

    private CommandResult runBench(String arguments) throws IOException, InterruptedException {
        return PackagedJar.runJar(directory, (Object[]) ("bench " + arguments).split(" "));
    }

    private JsonNode readJson(String name) throws IOException {
        return Json.MAPPER.readTree(directory.resolve(name).toFile());
    }
}
