package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DirectorySourceTest {
    private static final long[] BASELINE_VALUES = {50, 51, 49, 50, 52, 50, 48, 51, 50, 49};
    private static final Map<String, Object> NO_PARAMETERS = Map.of();

    @TempDir
    private Path directory;

    @Test
    void comparePassesRepeatedSweepAndFailsWorseSweep() throws IOException {
        String study =
                "{instances: [keller4, gnp-150-0.9-1], weights: mod200, runs: 10, solvers: {solver: hga, parameters: {population: 10, generations: %d}}}";
        InProcessCli.runSweep(directory.resolve("old"), study.formatted(30));
        InProcessCli.runSweep(directory.resolve("same"), study.formatted(30));
        InProcessCli.runSweep(directory.resolve("new"), study.formatted(0));

        CommandResult same = InProcessCli.runCommand("compare", directory.resolve("old"), directory.resolve("same"));
        assertThat(same.exitCode()).isZero();
        assertThat(same.out()).contains("In 2 of 2 cells, every seed gave an identical run");
        CommandResult weaker = runCompare("--markdown");
        assertThat(weaker.exitCode()).isEqualTo(1);
        assertThat(weaker.out())
                .startsWith("**Failed (regression: 3)**")
                .contains("hga has other parameters", "In 0 of 2 cells");
        assertThat(directory.resolve("new/comparison/compare.md")).hasContent(weaker.out());
        assertThat(directory.resolve("new/comparison/compare.html")).content().contains("<svg", "REGRESSION (value");
    }

    @ParameterizedTest
    @CsvSource({
        "CLIQUE,-2,REGRESSION,-4.0",
        "CLIQUE,2,improvement,4.0",
        "VERTEX_COVER,2,REGRESSION,4.0",
        "VERTEX_COVER,-2,improvement,-4.0"
    })
    void compareReversesVerdictForMinimisationProblem(ProblemKind problem, int shift, String verdict, double percent)
            throws IOException {
        long[] shiftedValues =
                LongStream.of(BASELINE_VALUES).map(value -> value + shift).toArray();
        new SyntheticRuns(problem)
                .addCell("a", null, NO_PARAMETERS, BASELINE_VALUES)
                .addCell("b", null, NO_PARAMETERS, BASELINE_VALUES)
                .writeAndReadResults(directory.resolve("old"));
        new SyntheticRuns(problem)
                .addCell("a", null, NO_PARAMETERS, shiftedValues)
                .addCell("b", null, NO_PARAMETERS, shiftedValues)
                .writeAndReadResults(directory.resolve("new"));

        assertThat(readRows().findValuesAsString("configuration")).hasSize(3);
        assertThat(readRows())
                .allMatch(row -> row.at("/measures/value/verdict").asString().equals(verdict));
        assertThat(readRows().at("/0/measures/value/percent").asDouble()).isCloseTo(percent, within(1e-9));
        assertThat(readRows().at("/2/measures/value/percent").asDouble())
                .isCloseTo(verdict.equals("REGRESSION") ? -4 : 4, within(1e-9));
    }

    @Test
    void compareFailsOnLowerSuccessRateWithSimilarMean() throws IOException {
        createRuns()
                .addCell(
                        "a",
                        1000L,
                        NO_PARAMETERS,
                        LongStream.generate(() -> 1000).limit(20).toArray())
                .writeAndReadResults(directory.resolve("old"));
        createRuns()
                .addCell(
                        "a",
                        1000L,
                        NO_PARAMETERS,
                        LongStream.range(0, 20).map(i -> i < 5 ? 1000 : 999).toArray())
                .writeAndReadResults(directory.resolve("new"));

        assertThat(runCompare().out()).containsPattern("100 to 25 .* REGRESSION \\(success\\)");
    }

    @Test
    void compareDetectsSmallLossOverAllInstances() throws IOException {
        SyntheticRuns baseline = createRuns();
        SyntheticRuns candidate = createRuns();
        Random random = new Random(1);
        for (int graph = 0; graph < 30; graph++) {
            baseline.addCell(
                    "g" + graph,
                    2000L,
                    NO_PARAMETERS,
                    random.longs(10, 980, 1020).toArray());
            candidate.addCell(
                    "g" + graph,
                    2000L,
                    NO_PARAMETERS,
                    random.longs(10, 972, 1012).toArray());
        }
        baseline.writeAndReadResults(directory.resolve("old"));
        candidate.writeAndReadResults(directory.resolve("new"));

        assertThat(runCompare().out())
                .containsPattern("\nall +made-up .* REGRESSION")
                .contains("Failed (regression: 1,");
    }

    @Test
    void judgeSamplesLimitsFalsePositiveRateForEqualDistributions() {
        Random random = new Random(2);
        int falsePositiveCount = 0;
        for (int trial = 0; trial < 60; trial++) {
            for (String side : List.of("old", "new")) {
                SyntheticRuns runs = createRuns();
                IntStream.range(0, 8)
                        .forEach(graph -> runs.addCell(
                                "g" + graph,
                                27L,
                                NO_PARAMETERS,
                                random.longs(5, 25, 28).toArray()));
                runs.writeAndReadResults(directory.resolve(side));
            }
            falsePositiveCount += RegressionGate.judgeSamples(new DirectorySource(
                                    directory.resolve("old"),
                                    directory.resolve("new"),
                                    new RegressionThresholds(10, 0.5),
                                    Assertions::fail))
                            .isPassed()
                    ? 0
                    : 1;
        }
        assertThat(falsePositiveCount).isLessThanOrEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"1,1.3,inconclusive", "1,2,REGRESSION", "2,1,improvement", "0.001,0.005,inconclusive"})
    void compareDetectsOnlyLargeChangesInRecordedTimes(double baseline, double candidate, String verdict)
            throws IOException {
        createRuns()
                .withSeconds(baseline)
                .addCell("a", null, NO_PARAMETERS, BASELINE_VALUES)
                .writeAndReadResults(directory.resolve("old"));
        createRuns()
                .withSeconds(candidate)
                .addCell("a", null, NO_PARAMETERS, BASELINE_VALUES)
                .writeAndReadResults(directory.resolve("new"));

        assertThat(runCompare().out()).contains(verdict + " (time)");
        assertThat(readRows().at("/0/measures/time/verdict").asString())
                .isEqualTo(verdict.replace("inconclusive", "cannot tell"));
    }

    @ParameterizedTest
    @CsvSource({"1.0,1000,no change", "1.2,1000,REGRESSION (time)", "1.0,1200,REGRESSION (allocation)"})
    void compareUsesForksWhenBothDirectoriesHaveThem(double slowdown, double bytes, String verdict) {
        Stream.of("old", "new")
                .forEach(side -> createRuns()
                        .addCell("a", null, NO_PARAMETERS, BASELINE_VALUES)
                        .writeAndReadResults(directory.resolve(side)));
        List<Double> drifting = List.of(1.0, 2.0, 1.5);
        SyntheticRuns.writeCosts(
                directory.resolve("old"),
                "x",
                SyntheticRuns.createCostEntry("a", NO_PARAMETERS, drifting, List.of(1e3, 1e3, 1e3)));
        SyntheticRuns.writeCosts(
                directory.resolve("new"),
                "x",
                SyntheticRuns.createCostEntry(
                        "a",
                        NO_PARAMETERS,
                        drifting.stream().map(time -> time * slowdown).toList(),
                        List.of(bytes, bytes, bytes)));

        assertThat(runCompare().out().lines().toList().get(1)).endsWith(verdict);
    }

    @Test
    void compareFailsOnMissingOrFailingCell() throws IOException {
        createRuns()
                .addCell("a", null, NO_PARAMETERS, BASELINE_VALUES)
                .addCell("gone", null, NO_PARAMETERS, BASELINE_VALUES)
                .writeAndReadResults(directory.resolve("old"));
        createRuns()
                .addCell("a", null, NO_PARAMETERS, BASELINE_VALUES)
                .addCell("<added>", null, NO_PARAMETERS, BASELINE_VALUES)
                .writeAndReadResults(directory.resolve("new"));
        Path stored = directory.resolve("new/runs/runs.jsonl");
        Files.writeString(stored, Files.readString(stored).replaceFirst("\"ok\"", "\"failed\",\"error\":\"it threw\""));

        assertThat(runCompare().out())
                .contains("made-up now fails on a: it threw", "Failed (failed: 1, vanished: 1, new: 1)")
                .containsPattern("50.00 +45.00");
        assertThat(directory.resolve("new/comparison/compare.html"))
                .content()
                .contains("&lt;added&gt;")
                .doesNotContain("<added>");
    }

    @Test
    void compareRejectsDirectoriesWithoutCommonCell() {
        createRuns().addCell("a", null, NO_PARAMETERS, BASELINE_VALUES).writeAndReadResults(directory.resolve("old"));
        createRuns().addCell("b", null, NO_PARAMETERS, BASELINE_VALUES).writeAndReadResults(directory.resolve("new"));

        assertThat(runCompare().err()).contains("have no configuration on the same graph");
        assertThat(InProcessCli.runCommand("compare", directory.resolve("old"), "pom.xml")
                        .err())
                .contains("pom.xml is not a directory");
    }

    private JsonNode readRows() throws IOException {
        Path file = directory.resolve("new/comparison/compare.json");
        if (!Files.exists(file)) {
            runCompare();
        }
        return Json.MAPPER.readTree(file.toFile()).get("rows");
    }

    private CommandResult runCompare(String... options) {
        return InProcessCli.runCommand(Stream.concat(
                        Stream.of("compare", directory.resolve("old"), directory.resolve("new")), Stream.of(options))
                .toArray());
    }

    private static SyntheticRuns createRuns() {
        return new SyntheticRuns(ProblemKind.CLIQUE);
    }
}
