package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.io.Json;
import org.cliquebench.report.plot.TextRenderer;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.TaskResults;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ReportTest {
    private static final String SMALL = "{instances: [%s], runs: 3, seed: %d, budget: {maxSteps: %d}, solvers: [%s]}";

    @TempDir
    private Path directory;

    @Test
    void reportOfMergedDirectoriesEqualsSingleSweep() throws IOException {
        InProcessCli.runSweep(directory.resolve("a"), SMALL.formatted("keller4, MANN_a9", 1, 20, "gem"));
        InProcessCli.runSweep(directory.resolve("b"), SMALL.formatted("keller4, MANN_a9", 1, 20, "hga, gem"));
        InProcessCli.runSweep(directory.resolve("whole"), SMALL.formatted("keller4, MANN_a9", 1, 20, "gem, hga"));
        assertThat(mergeResults("a", "b").exitCode()).isZero();
        assertThat(readValues("merged")).hasSize(4).isEqualTo(readValues("whole"));
    }

    @Test
    void reportMergesDifferentSeedsAndRejectsDifferentBudgets() throws IOException {
        InProcessCli.runSweep(directory.resolve("a"), SMALL.formatted("keller4", 1, 20, "gem"));
        InProcessCli.runSweep(directory.resolve("b"), SMALL.formatted("keller4", 2, 20, "gem"));
        InProcessCli.runSweep(directory.resolve("c"), SMALL.formatted("keller4", 1, 21, "hga"));
        assertThat(mergeResults("a", "b").out()).contains("This covers 6 runs").doesNotContain("incomplete");
        assertThat(mergeResults("a", "c").err()).contains("the budgets or their targets differ");
    }

    @Test
    void reportWritesValidCertificateForPossibleRecord() throws IOException {
        Path results = directory.resolve("out");
        assertThat(InProcessCli.runSweep(results, SMALL.formatted("{graph: hamming6-4, bestKnown: 3}", 1, 200, "gem"))
                        .out())
                .contains("Possible record: 4 on hamming6-4 beats the best-known 3");
        Path certificate = results.resolve(InProcessCli.readStatistics(results)
                .at("/possibleRecords/0/certificate")
                .asString());
        assertThat(InProcessCli.runCommand("verify", "hamming6-4", certificate).out())
                .contains("valid clique of size 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{timeLimit: 30ms, restart: true}", "{maxSteps: 900, stopAtBestKnown: true}"})
    void replayCommandReproducesSolutionUnderTimeOrStepBudget(String budget) throws IOException {
        Path results = directory.resolve("out");
        InProcessCli.runSweep(
                results,
                "{instances: keller5, weights: mod200, runs: 1, budget: " + budget
                        + ", solvers: {solver: hga, parameters: {population: 6}}}");
        TaskResults task = ResultsReader.readResults(List.of(results), false, Diagnostics.NONE)
                .tasks()
                .get(0);
        ReplayCommand replay = ReplayCommand.of(task, task.findBestCell(), "unused.yaml");
        String command = replay.command().replace("cliquebench ", "") + " --json "
                + replay.runs().get(0).get(1);
        assertThat(InProcessCli.runCommand((Object[]) command.split(" "))
                        .parseJson()
                        .get("vertices"))
                .hasToString(Json.toJsonLine(task.getBestRun().orElseThrow().vertices()));
    }

    @Test
    void reportPlotsSweptParametersAndDeletesStalePlots() throws Exception {
        assumeTrue(TextRenderer.hasFonts(), "no font is installed");
        Path results = directory.resolve("out");
        Path plots = results.resolve("plots");
        InProcessCli.runSweep(
                results,
                SMALL.formatted(
                        "keller4, MANN_a9",
                        1,
                        200,
                        "{solver: hga, parameters: {population: [5, 9], sigmaShare: [0, 9], recordGenerations: true}}"));
        assertThat(InProcessCli.runCommand("report", results).exitCode()).isZero();
        List<String> names = List.of(
                "contrasts",
                "overview",
                "response-hga-population",
                "response-hga-sigmaShare",
                "heatmap-hga-population-sigmaShare",
                "box-plots",
                "convergence",
                "scatter",
                "targets-reached",
                "generations",
                "time-to-target",
                "performance-profile",
                "critical-difference");
        assertThat(plots.toFile().list((parent, name) -> !name.startsWith("importance")))
                .hasSize(3 * names.size() + 1);
        for (String name : names) {
            BufferedImage image = ImageIO.read(plots.resolve(name + ".png").toFile());
            assertThat(countNonWhiteBorderPixels(image))
                    .as(name + " is cut off")
                    .isZero();
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(plots.resolve(name + ".svg").toFile())
                            .getElementsByTagName("text")
                            .getLength())
                    .isGreaterThan(3);
            try (var pdf = Loader.loadPDF(plots.resolve(name + ".pdf").toFile())) {
                assertThat(pdf.getPage(0).getMediaBox().getWidth())
                        .satisfies(width -> assertThat(Math.round(width)).isIn(228, 468));
            }
        }

        Files.writeString(plots.resolve("mine.png"), "a user's file");
        InProcessCli.runSweep(results, SMALL.formatted("keller4", 1, 200, "gem"));
        InProcessCli.runCommand("report", results);
        assertThat(plots.toFile().list((parent, name) -> name.endsWith(".png")))
                .containsExactlyInAnyOrder(
                        "mine.png", "box-plots.png", "convergence.png", "time-to-target.png", "targets-reached.png");
    }

    private List<JsonNode> readValues(String results) throws IOException {
        return InProcessCli.readStatistics(directory.resolve(results))
                .get("cells")
                .valueStream()
                .<JsonNode>map(cell -> ((ObjectNode) cell)
                        .retain("instance", "label", "runs", "best", "mean", "stdDev", "stepsToBest"))
                .toList();
    }

    private CommandResult mergeResults(String first, String second) {
        return InProcessCli.runCommand(
                "report",
                directory.resolve(first),
                directory.resolve(second),
                "--out",
                directory.resolve("merged"),
                "--no-plots");
    }

    private static long countNonWhiteBorderPixels(BufferedImage image) {
        int right = image.getWidth() - 1;
        int bottom = image.getHeight() - 1;
        return IntStream.concat(
                        IntStream.rangeClosed(0, right)
                                .flatMap(x -> IntStream.of(image.getRGB(x, 0), image.getRGB(x, bottom))),
                        IntStream.rangeClosed(0, bottom)
                                .flatMap(y -> IntStream.of(image.getRGB(0, y), image.getRGB(right, y))))
                .filter(pixel -> pixel != Color.WHITE.getRGB())
                .count();
    }

    @Test
    void reportClaimsNoRecordOverLocallyFoundValue() throws IOException {
        Path results = directory.resolve("out");
        InProcessCli.runSweep(results, SMALL.formatted("{graph: hamming6-4, bestKnown: 3}", 1, 200, "gem"));
        Path manifest = results.resolve("experiment.json");
        Files.writeString(
                manifest, Files.readString(manifest).replace("the experiment file", "computed for this project"));
        assertThat(InProcessCli.runCommand("report", results, "--no-plots").out())
                .doesNotContainIgnoringCase("record");
        assertThat(InProcessCli.readStatistics(results).get("possibleRecords")).isEmpty();
    }
}
