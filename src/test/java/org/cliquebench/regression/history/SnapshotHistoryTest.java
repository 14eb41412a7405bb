package org.cliquebench.regression.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.regression.SnapshotFixture;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;

class SnapshotHistoryTest extends SnapshotFixture {
    @Test
    void historyReportsEachChangeAtItsCommit() throws IOException {
        writeSnapshot(3, "z", formatTimeResult("<i>.a", formatForkScores(50)), formatQualitySample(90));
        writeSnapshot(1, "x", formatTimeResult("<i>.a", formatForkScores(100)), formatQualitySample(100));
        writeSnapshot(2, "y", "", formatQualitySample(100));
        Files.writeString(directory.resolve("torn.json"), "{");

        CommandResult finished = InProcessCli.runCommand("history", directory);

        assertThat(finished.out())
                .hasLineCount(3)
                .containsPattern("3333333 +<i>.a .* -50 +improvement +a step from 1111111")
                .containsPattern("3333333 +tabu .* REGRESSION");
        assertThat(finished.err()).contains("torn.json");
        assertThat(directory.resolve("history.html"))
                .content()
                .contains("&lt;i&gt;.a")
                .doesNotContain("<i>");
    }

    @Test
    void historyDetectsDriftWithoutSignificantStep() throws IOException {
        writeTimingSnapshots(10, day -> 100 * Math.pow(1.03, day), 0.01);

        assertThat(InProcessCli.runCommand("history", directory).out())
                .hasLineCount(2)
                .containsPattern("aaaaaaa +a +avgt +30.5 +REGRESSION +a drift since 1111111");
    }

    @Test
    void historyLocatesStepDespiteNoisyForks() throws IOException {
        writeTimingSnapshots(12, day -> (day < 8 ? 100 : 125) + day % 3, 0.2);

        assertThat(InProcessCli.runCommand("history", directory).out())
                .hasLineCount(2)
                .containsPattern("8888888 +a .* REGRESSION +a step from 7777777");
    }

    @Test
    void historyReportsBothChangePointsForTwoStepChanges() throws IOException {
        writeTimingSnapshots(15, day -> (day < 6 ? 200 : day < 11 ? 170 : 100) + day % 2, 0.4);

        assertThat(InProcessCli.runCommand("history", directory).out())
                .hasLineCount(3)
                .containsPattern("6666666 .* improvement")
                .containsPattern("bbbbbbb .* improvement");
    }

    @Test
    void historyDetectsGradualQualityLoss() throws IOException {
        for (int day = 1; day <= 6; day++) {
            writeSnapshot(day, "x" + day, "", formatQualitySample(1000 - 4 * Math.min(3, Math.max(0, day - 2))));
        }

        assertThat(InProcessCli.runCommand("history", directory).out())
                .hasLineCount(2)
                .containsPattern("5555555 +tabu .* -1.2 +REGRESSION +a drift since 2222222");
    }

    @Test
    void detectTrendsLimitsFalsePositiveRateUnderNoise() {
        Random random = new Random(1);

        assertThat(IntStream.range(0, 400)
                        .filter(trial -> !MetricTrend.detectTrends(
                                        DoubleStream.generate(() -> Math.exp(0.15 * random.nextGaussian()))
                                                .limit(20)
                                                .toArray(),
                                        0,
                                        19,
                                        10,
                                        1)
                                .isEmpty())
                        .count())
                .isLessThanOrEqualTo(20);
    }

    @Test
    void detectTrendsMeasuresChangeOverEntireRange() {
        double[] rising = {100, 105, 109, 116, 121, 128};
        assertThat(MetricTrend.detectTrends(rising, 0, 5, 10, 1))
                .singleElement()
                .satisfies(trend -> assertThat(trend.percent()).isCloseTo(27.8906, within(1e-3)));
        assertThat(MetricTrend.detectTrends(rising, 0, 5, 30, 1)).isEmpty();
        // The step's F test has p = 0.0056, and six models were fitted.
        double[] stepping = {100, 106, 96, 125, 119, 131};
        assertThat(MetricTrend.detectTrends(stepping, 0, 5, 10, 1))
                .map(MetricTrend::to)
                .containsExactly(3);
        assertThat(MetricTrend.detectTrends(stepping, 0, 5, 10, 2)).isEmpty();
    }

    @Test
    void historyWarnsOfStepOnDifferentMachine() throws IOException {
        writeSnapshot(
                1,
                "x",
                formatTimeResult("a", formatForkScores(100)) + "," + formatTimeResult("b", formatForkScores(100)),
                "");
        Path later = writeSnapshot(
                2,
                "y",
                formatTimeResult("a", formatForkScores(100)) + "," + formatTimeResult("b", formatForkScores(200)),
                "");
        assertThat(InProcessCli.runCommand("history", directory).out())
                .hasLineCount(2)
                .doesNotContain("machines");

        Files.writeString(later, Files.readString(later).replace("EPYC", "Xeon"));
        assertThat(InProcessCli.runCommand("history", directory).out()).contains("the machines or settings differ");
    }

    @Test
    void estimateMeanClampsIntervalAtZero() throws IOException {
        assertThat(BenchmarkSnapshot.readFile(writeJmhFile(formatTimeResult("a", "[[1],[9]]")))
                        .listSeries()
                        .get(0)
                        .estimateMean()
                        .interval()
                        .low())
                .isZero();
    }

    private void writeTimingSnapshots(int days, IntToDoubleFunction level, double relativeNoise) throws IOException {
        for (int day = 1; day <= days; day++) {
            double score = level.applyAsDouble(day);
            writeSnapshot(
                    day,
                    "x" + day,
                    formatTimeResult(
                            "a",
                            "[[%s],[%s],[%s]]"
                                    .formatted(score * (1 - relativeNoise), score, score * (1 + relativeNoise))),
                    "");
        }
    }
}
