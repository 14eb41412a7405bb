package org.cliquebench.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.GrowthCurve;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.ObjectNode;

/** Tests growth curves on sweeps over generated graphs, some with synthetic times or values. */
class GrowthPlotTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    private Path directory;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gnp-{20,30,40}-0.5-{1,2}; gnp-N-0.5 vertices",
                "gnp-30-{0.2,0.4,0.6}-1; gnp-30-P density",
                "planted-{20,30,40}-{0.2,0.4}-5-1; planted-N-0.2-5 vertices, planted-N-0.4-5 vertices",
                "rb-{3,4,5}-4-1; rb-GROUPS-4 vertices",
                "geometric-40-2-{0.2,0.3,0.4}-1; geometric-40-2-RADIUS density",
                "powerlaw-50-{60,120,200}-3-1; powerlaw-50-M-3 density",
                "planted-30-0.5-{4,6,8}-1; ''",
                "gnp-{20,30}-0.5-{1..3}; ''",
                "gnp-{31..34}-0.5-1; ''"
            })
    void growthCurveGroupsGraphsThatDifferInOneParameter(String instances, String expected) throws IOException {
        runSweep(instances);
        assertThat(String.join(
                        ", ",
                        GrowthCurve.of(readResults()).stream()
                                .map(growth -> growth.graphs() + " " + growth.against())
                                .toList()))
                .isEqualTo(expected);
    }

    @Test
    void growthPlotShowsCensoredTimeWithoutFittingIt() throws IOException {
        runSweep("gnp-{10,20,30,40,50,60}-0.5-{1..4}");
        Random random = new Random(1);
        editStoredRuns((run, n) -> {
            double seconds = Math.pow(2, n / 5.0) / 100 * Math.exp(0.05 * random.nextGaussian());
            // The time limit of 10.24 s censors about half of the runs at 50 vertices, and all at 60.
            run.put("seconds", Math.min(10.24, seconds)).put("stopReason", seconds < 10.24 ? "optimal" : "timeLimit");
        });
        assertThat(InProcessCli.runCommand("report", getResultsDirectory(), "--no-plots")
                        .exitCode())
                .isZero();
        JsonNode growth = InProcessCli.readStatistics(getResultsDirectory()).at("/growth/0");
        assertThat(growth.get("points").findValuesAsString("fitted"))
                .containsExactly("true", "true", "true", "true", "false", "false");
        assertThat(growth.at("/fit/law").asString()).isEqualTo("exponential");
        assertThat(growth.at("/fit/exponential/doublingSize").asDouble()).isCloseTo(5, within(0.1));

        Figure figure = createFigure("growth-time-gnp-N-0.5");
        RecordingGraphics canvas = new RecordingGraphics(figure);
        assertThat(figure.caption()).contains("lower bound");
        assertThat(canvas.markers)
                .filteredOn(RecordingGraphics.PaintedShape::isHollow)
                .hasSize(2);
        assertThat(canvas.texts).anyMatch(text -> text.matches("exact: doubles every [45][\\d.]* \\([^,]*\\)"));
    }

    @Test
    void growthCurveFitsGapWhenAllRunsReachLimit() throws IOException {
        InProcessCli.runSweep(getResultsDirectory(), """
                {runs: 1, solvers: gem, budget: {maxSteps: 5}, instances: [{graph: gnp-10-0.5-1, bestKnown: 10000},
                  {graph: gnp-20-0.5-1, bestKnown: 10000}, {graph: gnp-30-0.5-1, bestKnown: 10000},
                  {graph: gnp-40-0.5-1, bestKnown: 10000}]}""");
        editStoredRuns((run, n) -> run.put("value", 10000 - n * n));
        assertThat(GrowthCurve.of(readResults())).singleElement().satisfies(growth -> {
            assertThat(growth.measure()).isEqualTo(GrowthCurve.GAP);
            assertThat(growth.fit().powerLaw().exponent()).isCloseTo(2, within(1e-6));
        });
        assertThat(new RecordingGraphics(createFigure("growth-gap-gnp-N-0.5")).texts)
                .contains("gem: n^2 (2 to 2)");
    }

    @Test
    void growthCurveHasNoFitWithTooFewUncensoredSizes() throws IOException {
        runSweep("gnp-{10,20,30,40}-0.5-1");
        editStoredRuns((run, n) -> run.put("stopReason", n == 30 ? "timeLimit" : "optimal"));
        assertThat(GrowthCurve.of(readResults()).get(0).fit()).isNull();
        assertThat(new RecordingGraphics(createFigure("growth-time-gnp-N-0.5")).texts)
                .contains("exact: too few measured points to fit");
    }

    private void runSweep(String instances) throws IOException {
        assertThat(InProcessCli.runSweep(
                                getResultsDirectory(), "{instances: \"" + instances + "\", runs: 1, solvers: exact}")
                        .exitCode())
                .isZero();
    }

    /** Applies {@code change} to each stored run and its graph's vertex count. */
    private void editStoredRuns(ObjIntConsumer<ObjectNode> change) throws IOException {
        for (String name :
                getResultsDirectory().resolve("runs").toFile().list((parent, file) -> file.endsWith(".jsonl"))) {
            Path file = getResultsDirectory().resolve("runs").resolve(name);
            List<ObjectNode> runs = new ArrayList<>();
            for (String line : Files.readAllLines(file)) {
                runs.add((ObjectNode) JSON.readTree(line));
            }
            runs.sort(Comparator.comparing(run -> run.get("instance").asString()));
            runs.forEach(run -> change.accept(
                    run, Integer.parseInt(run.get("instance").asString().split("-", -1)[1])));
            Files.write(file, runs.stream().map(ObjectNode::toString).toList());
        }
    }

    private Figure createFigure(String name) {
        assumeTrue(TextRenderer.hasFonts(), "no font is installed");
        SweepResults results = readResults();
        Figure first = FigureFactory.createFigures(results, SweepStatistics.of(results, AnalysisOptions.NONE))
                .get(0);
        assertThat(first.name()).isEqualTo(name);
        return first;
    }

    private SweepResults readResults() {
        return ResultsReader.readResults(List.of(getResultsDirectory()), false, Diagnostics.NONE);
    }

    private Path getResultsDirectory() {
        return directory.resolve("out");
    }
}
