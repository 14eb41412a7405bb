package org.cliquebench.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.analysis.TargetTimes;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.SweepResults;
import org.cliquebench.testing.SyntheticRuns;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureFactoryTest {
    private final SyntheticRuns runs = new SyntheticRuns(ProblemKind.CLIQUE);
    private final Random random = new Random(1);

    @TempDir
    private Path directory;

    private SweepStatistics statistics;
    private List<Figure> figures;

    @BeforeEach
    void assumeFontsInstalled() {
        assumeTrue(TextRenderer.hasFonts(), "no font is installed");
    }

    @Test
    void contrastPlotDrawsIntervalsToScaleWithSignificanceMarkers() {
        plotSweepWithDeficits(4, 0, 1, 20, 30);
        assertThat(figures.get(0).name()).isEqualTo("contrasts");
        RecordingGraphics canvas = new RecordingGraphics(figures.get(0));
        double zero = canvas.findMarker(statistics.contrasts().get(0).first())
                .getBounds()
                .getCenterX();
        Contrast last = statistics.contrasts().get(2);
        double scale = (canvas.findMarker(last.second()).getBounds().getCenterX() - zero) / -last.toEffectSize();
        assertThat(scale).isPositive();
        assertThat(statistics.contrasts()).extracting(Contrast::significant).containsExactly(false, true, true);
        for (Contrast contrast : statistics.contrasts()) {
            RecordingGraphics.PaintedShape line = canvas.findLine(contrast.second());
            assertThat(line.getBounds().getMinX())
                    .isCloseTo(zero - scale * contrast.interval().high(), within(0.01));
            assertThat(line.getBounds().getMaxX())
                    .isCloseTo(zero - scale * contrast.interval().low(), within(0.01));
            assertThat(canvas.findMarker(contrast.second()).isHollow()).isNotEqualTo(contrast.significant());
        }
    }

    @Test
    void contrastPlotLabelsOutlierAtEdgeOfAxis() {
        plotSweepWithDeficits(4, 0, 5, 10, 600);
        RecordingGraphics canvas = paintFigure("contrasts");
        assertThat(canvas.getTickValues()).isNotEmpty().allMatch(tick -> tick < 5);
        assertThat(canvas.texts).anyMatch(text -> text.matches("(59|60)(\\.\\d)? ●→"));
    }

    @Test
    void contrastPlotShowsTenOfThirtyConfigurations() {
        plotSweepWithDeficits(2, LongStream.range(0, 30).map(i -> 10 * i).toArray());
        assertThat(paintFigure("contrasts").texts)
                .filteredOn(text -> text.startsWith("made-up"))
                .hasSize(10);
        assertThat(findFigure("contrasts").caption()).contains("Of 30 configurations, 10 are shown");
    }

    @Test
    void contrastPlotUsesLogarithmicTimeRatiosWhenAllReachOptimum() {
        addOptimalRuns(1, 4, 16);
        createFigures();
        RecordingGraphics canvas = paintFigure("contrasts");
        assertThat(canvas.texts).contains("time ratio to the best").doesNotContain("extra gap (% points)");
        double[] x = LongStream.range(0, 3)
                .mapToDouble(
                        v -> canvas.findMarker("made-up v=" + v).getBounds().getCenterX())
                .toArray();
        assertThat(x[1] - x[0]).isPositive().isCloseTo(x[2] - x[1], within(0.01));
    }

    @Test
    void contrastPlotShowsGapsAndTimesWhenSomeReachOptimum() {
        addOptimalRuns(1, 4);
        List.of("a", "b").forEach(graph -> runs.addCell(graph, 1000L, Map.of("v", 2), generateNoisyValues(900)));
        createFigures();
        assertThat(paintFigure("contrasts").texts).contains("time ratio to the best", "extra gap (% points)");
    }

    @Test
    void rankPlotMarksContrastsThatGeneralize() {
        for (int graph = 0; graph < 12; graph++) {
            runs.addCell("g" + graph, 1000L, Map.of("v", 0), generateNoisyValues(900));
            runs.addCell("g" + graph, 1000L, Map.of("v", 1), generateNoisyValues(graph % 2 == 0 ? 840 : 920));
            runs.addCell("g" + graph, 1000L, Map.of("v", 2), generateNoisyValues(860));
        }
        createFigures();
        assertThat(statistics.contrasts()).allMatch(Contrast::significant);
        assertThat(statistics.contrasts())
                .extracting(Contrast::generalizesToOtherGraphs)
                .containsExactly(false, true);
        assertThat(paintFigure("critical-difference").findMarker("made-up v=1").isHollow())
                .isTrue();
        assertThat(paintFigure("critical-difference").findMarker("made-up v=2").isHollow())
                .isFalse();
    }

    @Test
    void responsePlotHasLinePerStrategyForConditionalParameter() {
        plotConditionalSweep(List.of(1, 10, 100));
        RecordingGraphics temp = paintFigure("response-made-up-temp");
        assertThat(temp.texts).contains("strategy=anneal", "strategy=greedy", "strategy=tabu");
        assertThat(findSlopedLines(temp).stream()
                        .map(RecordingGraphics.PaintedShape::color)
                        .distinct())
                .hasSize(3);
        assertAnnealIsBestAndPointsAreUnconnected();
        assertThat(paintFigure("importance").lines)
                .filteredOn(line -> line.color().equals(TextRenderer.TEXT_COLOR)
                        && line.getBounds().getWidth() > 0)
                .hasSize(3);
    }

    @Test
    void responsePlotMarksBestValueWhenLevelsExceedStyles() {
        plotConditionalSweep(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
        assertThat(findFigure("response-made-up-strategy").caption()).contains("A bar marks the best of each value");
        assertAnnealIsBestAndPointsAreUnconnected();
    }

    @Test
    void createFiguresOmitsLinesAndImportancePlotForCategoricalSweep() {
        List<String> strategies = List.of("anneal", "greedy", "tabu");
        strategies.forEach(name -> runs.addCell(
                "a", 1000L, Map.of("strategy", name), generateNoisyValues(900 + 20 * strategies.indexOf(name))));
        createFigures();
        assertThat(findSlopedLines(paintFigure("response-made-up-strategy"))).isEmpty();
        assertThat(figures).noneMatch(figure -> figure.name().equals("importance"));
    }

    @Test
    void createFiguresOmitsNegligibleTimesFromTimeAxis() {
        addOptimalRuns(0, 1e-6, 0.5, 1);
        createFigures();
        for (String name : List.of("targets-reached", "time-to-target")) {
            assertThat(paintFigure(name).texts)
                    .as(name)
                    .isNotEmpty()
                    .noneMatch(text -> text.matches("\\de-?\\d+|0\\.00\\d"));
        }
    }

    @Test
    void computeMinPositionSkipsNegligibleTimes() {
        addOptimalRuns(0, 1e-6, 0.5);
        List<ResultCell> cells =
                runs.writeAndReadResults(directory).tasks().get(0).listMeasuredCells();
        assertThat(ProgressPlots.computeMinPosition(cells, false)).isBetween(0.25, 0.5);
    }

    @Test
    void computeRatiosToFastestClampsNegligibleTimes() {
        addOptimalRuns(0, 2);
        assertThat(TargetTimes.computeRatiosToFastest(
                                runs.writeAndReadResults(directory).tasks())
                        .values())
                .extracting(ratios -> Math.round(ratios.streamValues().min().orElseThrow()))
                .containsExactlyInAnyOrder(1L, 70_000L);
    }

    @Test
    void createFiguresKeepsShortTimesWhenAllAreShort() {
        runs.withSeconds(1e-4);
        addOptimalRuns(1e-6, 4e-6);
        createFigures();
        assertThat(paintFigure("time-to-target").texts).contains("1e-6", "1e-5");
    }

    @Test
    void convergencePlotGivesSevenSolversDistinctStrokes() throws IOException {
        InProcessCli.runSweep(
                directory.resolve("out"),
                "{instances: keller4, runs: 2, budget: {maxSteps: 20}, solvers: [gem, hga, hgamc, els, grasp, pls, tabu]}");
        createFigures(ResultsReader.readResults(List.of(directory.resolve("out")), false, Diagnostics.NONE));
        assertThat(paintFigure("convergence").lines.stream()
                        .filter(line -> !line.series().isEmpty())
                        .map(RecordingGraphics.PaintedShape::stroke)
                        .distinct())
                .hasSize(7);
    }

    @Test
    void createFiguresShortensLongLabelsAndAddsKey() {
        for (String graph : List.of("a", "b")) {
            for (int rate = 1; rate <= 2; rate++) {
                for (int share = 1; share <= 2; share++) {
                    runs.addCell(
                            graph,
                            1000L,
                            Map.of("mutationRate", rate, "sigmaShare", share),
                            generateNoisyValues(900 + 9 * rate));
                }
            }
        }
        createFigures();
        assertThat(figures).allSatisfy(figure -> {
            List<String> texts = new RecordingGraphics(figure).texts;
            assertThat(texts).noneMatch(text -> text.contains("mutationRate="));
            assertThat(figure.caption().contains("mut is mutationRate"))
                    .as(figure.name())
                    .isEqualTo(texts.stream().anyMatch(text -> text.contains("mut=")));
        });
    }

    private void assertAnnealIsBestAndPointsAreUnconnected() {
        RecordingGraphics canvas = paintFigure("response-made-up-strategy");
        assertThat(findSlopedLines(canvas)).isEmpty();
        // The first panel shows gaps, so the best point is the lowest. "anneal" is the first of 3 categories.
        List<RecordingGraphics.PaintedShape> points = canvas.markers.stream()
                .dropWhile(shape -> shape.color().equals(Color.WHITE))
                .takeWhile(shape -> !shape.color().equals(Color.WHITE))
                .toList();
        double left = points.stream()
                .mapToDouble(shape -> shape.getBounds().getCenterX())
                .min()
                .orElseThrow();
        double right = points.stream()
                .mapToDouble(shape -> shape.getBounds().getCenterX())
                .max()
                .orElseThrow();
        assertThat(points.stream()
                        .max(Comparator.comparingDouble(
                                shape -> shape.getBounds().getCenterY())))
                .hasValueSatisfying(
                        best -> assertThat(best.getBounds().getCenterX()).isLessThan(left + (right - left) / 3));
    }

    /** Returns the lines of {@code canvas} that connect points. Frames, grid lines and error bars are axis-aligned. */
    private static List<RecordingGraphics.PaintedShape> findSlopedLines(RecordingGraphics canvas) {
        return canvas.lines.stream()
                .filter(line -> !line.color().equals(Color.GRAY)
                        && line.getBounds().getWidth() > 0
                        && line.getBounds().getHeight() > 0)
                .toList();
    }

    /** Plots a sweep in which "anneal" is the best at the last of {@code temperatures}, and the worst on average. */
    private void plotConditionalSweep(List<Integer> temperatures) {
        for (String graph : List.of("a", "b", "c")) {
            for (int temp : temperatures) {
                long anneal = 780 + 170L * temperatures.indexOf(temp) / (temperatures.size() - 1);
                runs.addCell(graph, 1000L, Map.of("strategy", "anneal", "temp", temp), generateNoisyValues(anneal));
                runs.addCell(graph, 1000L, Map.of("strategy", "greedy", "temp", temp), generateNoisyValues(890));
                runs.addCell(graph, 1000L, Map.of("strategy", "tabu", "temp", temp), generateNoisyValues(910));
            }
        }
        createFigures();
    }

    private void plotSweepWithDeficits(int graphs, long... deficits) {
        for (int graph = 0; graph < graphs; graph++) {
            for (int v = 0; v < deficits.length; v++) {
                runs.addCell("g" + graph, 1000L, Map.of("v", v), generateNoisyValues(900 - deficits[v]));
            }
        }
        createFigures();
    }

    private void addOptimalRuns(double... timeScales) {
        for (String graph : List.of("a", "b")) {
            for (int v = 0; v < timeScales.length; v++) {
                runs.withSecondsPerRepetition(timeScales[v])
                        .addCell(graph, 1000L, Map.of("v", v), 1000, 1000, 1000, 1000, 1000, 1000);
            }
        }
    }

    private long[] generateNoisyValues(long mean) {
        return LongStream.generate(() -> Math.round(mean + 6 * random.nextGaussian()))
                .limit(6)
                .toArray();
    }

    private void createFigures() {
        createFigures(runs.writeAndReadResults(directory));
    }

    private void createFigures(SweepResults results) {
        statistics = SweepStatistics.of(results, AnalysisOptions.NONE);
        figures = FigureFactory.createFigures(results, statistics);
    }

    private Figure findFigure(String name) {
        return figures.stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private RecordingGraphics paintFigure(String name) {
        return new RecordingGraphics(findFigure(name));
    }
}
