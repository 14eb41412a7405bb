package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.cliquebench.io.OutputFile;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.ReleaseFixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** One end-to-end test of each command, using the packaged jar. This is the only IT that a plain mvn verify runs. */
@Timeout(120)
@Execution(ExecutionMode.CONCURRENT)
class CommandsIT {
    /** Marks the end-to-end test of a command. */
    @Test
    @Target(ElementType.METHOD)
    @Retention(RetentionPolicy.RUNTIME)
    @interface EndToEnd {
        String value();
    }

    private static final String RELEASE = "2b88f44";

    @TempDir
    private Path directory;

    /** Copies the fixtures of {@link #RELEASE}. Their friends.csv is the triangle Ann, Bo, Cy plus the edge Cy-Di. */
    @BeforeEach
    void copyInputs() throws IOException {
        ReleaseFixtures.copyAndUpgradeRelease(RELEASE, directory);
    }

    @Test
    void everyCommandHasEndToEndTest() {
        assertThat(Stream.of(CommandsIT.class.getDeclaredMethods())
                        .map(method -> method.getAnnotation(EndToEnd.class))
                        .filter(Objects::nonNull)
                        .map(EndToEnd::value))
                .containsExactlyInAnyOrderElementsOf(CommandNames.listLeafCommands());
    }

    @EndToEnd("solve")
    void solveProvesKeller4() throws Exception {
        assertThat(captureOutput("solve keller4")).contains("value: 11", "provenOptimal: true");
    }

    @EndToEnd("cliques")
    void cliquesListsMaximalCliquesByName() throws Exception {
        assertThat(runJar("cliques friends.csv --maximal --json").parseJson().findValues("vertices"))
                .map(JsonNode::toString)
                .containsExactlyInAnyOrder("[\"Ann\",\"Bo\",\"Cy\"]", "[\"Cy\",\"Di\"]");
    }

    @EndToEnd("info")
    void infoCountsVerticesAndEdges() throws Exception {
        assertThat(captureOutput("info friends.csv")).contains("vertices: 4", "edges: 4");
    }

    @EndToEnd("verify")
    void verifyAcceptsCliqueAndRejectsOtherSet() throws Exception {
        Files.writeString(directory.resolve("right"), "Ann Bo Cy\n");
        Files.writeString(directory.resolve("wrong"), "Ann Bo Di\n");
        assertThat(runJar("verify friends.csv right").exitCode()).isEqualTo(Main.EXIT_SUCCESS);
        assertThat(runJar("verify friends.csv wrong").exitCode()).isEqualTo(Main.EXIT_CHECK_FAILED);
    }

    @EndToEnd("solvers")
    void solversShowsParameterOrigin() throws Exception {
        assertThat(captureOutput("solvers gem")).containsPattern("replaceAbandoned +false +paper");
    }

    @EndToEnd("instances list")
    void listShowsAFamily() throws Exception {
        assertThat(captureOutput("instances list dimacs"))
                .containsPattern("keller4 .* 171 ")
                .doesNotContain("frb30");
    }

    @EndToEnd("instances fetch")
    void fetchKeepsNoFileThatFailsItsChecksum() throws Exception {
        OutputFile.writeFile(directory.resolve("mirror/brock200_1.clq"), "p edge 2 1\ne 1 2\n");
        CommandResult fetched = runJar("instances fetch 16-4-5 brock200_1 --mirror mirror --out graphs");
        assertThat(fetched.exitCode()).isEqualTo(Main.EXIT_CHECK_FAILED);
        assertThat(fetched.out() + fetched.err()).contains("generated when needed", "checksum");
        assertThat(directory.resolve("graphs")).doesNotExist();
    }

    @EndToEnd("instances generate")
    void generateWritesDimacs() throws Exception {
        captureOutput("instances generate keller4 --out k.clq");
        assertThat(directory.resolve("k.clq")).content().contains("p edge 171 9435");
    }

    @EndToEnd("instances convert")
    void convertWritesAnotherFormat() throws Exception {
        captureOutput("instances convert friends.csv friends.graphml");
        assertThat(Files.readAllLines(directory.resolve("friends.graphml")))
                .filteredOn(line -> line.contains("<edge "))
                .hasSize(4);
    }

    @EndToEnd("init")
    void initWritesRunnableExperiment() throws Exception {
        captureOutput("init");
        CommandResult checked = InProcessCli.runCommand(
                "run", directory.resolve("experiment.yaml"), "--dry-run", "--out", directory.resolve("o"));
        assertThat(checked.exitCode()).as(checked.err()).isZero();
    }

    @EndToEnd("run")
    void runStoresItsRunsAndDrawsItsReport() throws Exception {
        captureOutput("run costs.yaml --warm-up 0s");
        assertThat(InProcessCli.readRunsWithoutTimes(directory.resolve("results/costs")))
                .hasSize(6);
        assertThat(directory.resolve("results/costs/report.html")).content().contains("<svg");
        assertThat(Stream.of("png", "svg", "pdf"))
                .allSatisfy(kind -> assertThat(directory.resolve("plots/costs/response-hga-population." + kind))
                        .isNotEmptyFile());
    }

    @EndToEnd("status")
    void statusCountsTheRuns() throws Exception {
        assertThat(captureOutput("status versions")).contains("done: 4", "failed: 2", "left: 0");
    }

    @EndToEnd("report")
    void reportRebuildsTheStatisticsFromStoredRuns() throws Exception {
        captureOutput("report sharded --out again --no-plots");
        assertThat(InProcessCli.readStatistics(directory.resolve("again"))
                        .get("runs")
                        .asInt())
                .isEqualTo(24);
        assertThat(directory.resolve("again/tables/paper.tex")).content().contains("keller4");
    }

    @EndToEnd("pack")
    void packWritesTheRunsAndTheProgram() throws Exception {
        assertThat(captureOutput("pack sharded --experiment sharded.yaml --out a.zip"))
                .contains("experiment/first-edge.sh");
        assertThat(directory.resolve("a.zip")).isNotEmptyFile();
    }

    @EndToEnd("audit")
    void auditChecksReleasedDirectory() throws Exception {
        assertThat(captureOutput("audit sharded --replays 2")).contains("no mismatch", "The solutions of 24 runs");
    }

    @EndToEnd("tune")
    void tuneReproducesReleasedWinner() throws Exception {
        captureOutput("tune tuning.yaml --out again --no-plots --warm-up 0s");
        ReleaseFixtures.assertKeepsValues(
                readJson("again/tuning.json").get("parameters"),
                readJson("tuning/tuning.json").get("parameters"));
    }

    @EndToEnd("reproduce")
    void reproduceEvaluatesPublishedValues() throws Exception {
        assertThat(captureOutput("reproduce paper.yaml --out again --no-plots --warm-up 0s"))
                .contains("report.html");
        assertThat(readJson("again/verdicts.json").get("rows").findValuesAsString("verdict"))
                .containsExactly("reproduced", "not-comparable", "not-comparable");
    }

    @EndToEnd("bench")
    void benchTimesAnExperimentAndKeepsTheReleasedFields() throws Exception {
        captureOutput("bench --experiment costs.yaml --results again --snapshot s.json --no-plots --warm-up 0s"
                + " -f 2 -wi 0 -i 1 -r 10ms -prof gc");
        assertThat(readJson("again/costs.json").get("cells")).hasSize(2);
        ReleaseFixtures.assertKeepsFields(readJson("again/costs.json"), readJson("costs/costs.json"));
        // JMH defines the keys under "jmh", and they depend on a fork's duration.
        JsonNode released = readJson("costs-snapshot.json");
        released.withArrayProperty("jmh").removeAll();
        ReleaseFixtures.assertKeepsFields(readJson("s.json"), released);
    }

    @EndToEnd("compare")
    void compareFindsEqualRunsInTwoDirectories() throws Exception {
        ReleaseFixtures.copyRelease("783d3aa", directory.resolve("earlier"));
        assertThat(captureOutput("compare earlier/sharded sharded")).contains("8 of 8");
        assertThat(readJson("sharded/comparison/compare.json").get("passed").asBoolean())
                .isTrue();
    }

    @EndToEnd("history")
    void historyPlotsTheSnapshots() throws Exception {
        Path snapshots = Files.createDirectories(directory.resolve("results/benchmarks"));
        for (String release : new String[] {"783d3aa", RELEASE}) {
            Files.copy(
                    ReleaseFixtures.getDirectory(release).resolve("snapshot.json"),
                    snapshots.resolve(release + ".json"));
        }
        captureOutput("history");
        assertThat(directory.resolve("plots/benchmarks/speed-ElsBenchmark.png")).isNotEmptyFile();
    }

    @EndToEnd("export")
    void exportPrintsASnapshotForAService() throws Exception {
        assertThat(runJar("export costs-snapshot.json --format bencher")
                        .parseJson()
                        .findValues("latency"))
                .hasSize(2)
                .allMatch(latency -> latency.get("value").asDouble() > 0);
    }

    @EndToEnd("completion")
    void completionPrintsAScriptThatCompletesAnOption() throws Exception {
        Path script = Files.writeString(directory.resolve("completion.bash"), captureOutput("completion"));
        String complete = "source \"$0\"; COMP_WORDS=(cliquebench run --sh); COMP_CWORD=2;"
                + " COMP_LINE='cliquebench run --sh'; _complete_cliquebench; echo $COMPREPLY";
        assertThat(CommandResult.of(new ProcessBuilder(
                                ExternalDependencies.requireTool("bash").toString(), "-c", complete, script.toString()))
                        .out())
                .startsWith("--shard");
    }

    private CommandResult runJar(String arguments) throws Exception {
        return PackagedJar.runJar(directory, (Object[]) arguments.split(" "));
    }

    /** Runs the jar with {@code arguments}, asserts exit code 0, and returns its standard output. */
    private String captureOutput(String arguments) throws Exception {
        CommandResult finished = runJar(arguments);
        assertThat(finished.exitCode()).as(finished.err()).isZero();
        return finished.out();
    }

    private JsonNode readJson(String name) throws IOException {
        return ReleaseFixtures.readJson(directory.resolve(name));
    }
}
