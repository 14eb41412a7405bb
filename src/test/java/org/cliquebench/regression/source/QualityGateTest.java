package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.cliquebench.regression.SnapshotFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityGateTest extends SnapshotFixture {
    @Test
    void compareFailsOnWorseValuesAtEqualSpeed() throws IOException {
        Path baseline = writeSnapshot(1, "x", formatTimeResult("a", formatForkScores(1)), formatQualitySample(100));

        assertThat(runCompare(baseline, baseline).out()).doesNotContain("tabu");
        assertThat(runCompare(
                                baseline,
                                writeSnapshot(
                                        2, "y", formatTimeResult("a", formatForkScores(1)), formatQualitySample(98)))
                        .out())
                .containsPattern("tabu .* REGRESSION");
        assertThat(runCompare(baseline, writeSnapshot(2, "y", formatTimeResult("a", formatForkScores(1)), ""))
                        .out())
                .contains("VANISHED");
    }

    @Test
    void compareReportsBehaviourChangeWithEqualValues() throws IOException {
        Path baseline = addBehaviour(
                writeSnapshot(1, "x", "", formatQualitySample(100)),
                "{\"first\":\"a\",\"second\":\"b\",\"gone\":\"c\"}");
        Path candidate = addBehaviour(
                writeSnapshot(2, "y", "", formatQualitySample(100)),
                "{\"first\":\"a\",\"second\":\"x\",\"added\":\"d\"}");

        assertThat(runCompare(baseline, candidate).out())
                .isEqualTo(
                        "CHANGED: tabu behaves differently in 1 of 2 characterization runs, such as second.\nPassed (no change: 1)\n");
        assertThat(runCompare(baseline, candidate, "--markdown").out()).contains("- CHANGED: tabu");
        assertThat(runCompare(baseline, baseline).out())
                .startsWith("The same behaviour in every characterization run: tabu.");
    }

    @Test
    void compareAcceptsMissingSamplesOfUnchangedSolver() throws IOException {
        Path withoutSamples = addBehaviour(writeSnapshot(1, "x", "", ""), "{\"first\":\"a\"}");
        Path measured = addBehaviour(writeSnapshot(2, "x", "", formatQualitySample(100)), "{\"first\":\"a\"}");

        assertThat(runCompare(withoutSamples, measured).out()).endsWith("Passed (no change: 1)\n");
        assertThat(runCompare(measured, withoutSamples).out()).doesNotContain("VANISHED");
    }

    @Test
    void compareReportsChangeWhenOnlySampleHashesDiffer() throws IOException {
        Function<String, String> row =
                traceHash -> formatQualitySample(100).replace("\"values", "\"course\":\"" + traceHash + "\",\"values");

        assertThat(runCompare(
                                addBehaviour(writeSnapshot(1, "x", "", row.apply("a")), "{\"first\":\"a\"}"),
                                addBehaviour(writeSnapshot(2, "y", "", row.apply("b")), "{\"first\":\"a\"}"))
                        .out())
                .startsWith("CHANGED: tabu behaves differently in tabu keller5 unit.")
                .doesNotContain("same behaviour");
    }

    @Test
    void compareCorrectsForInterimAnalysesOfSeeds() throws IOException {
        Function<String, String> row = values -> formatQualitySample(100).replaceFirst("\\[.*]", values);
        Path baseline = addBehaviour(writeSnapshot(1, "x", "", row.apply("[100,100,100]")), "{}");

        assertThat(runCompare(baseline, addBehaviour(writeSnapshot(2, "y", "", row.apply("[90,90,90]")), "{}"))
                        .out())
                .containsPattern("0.0313 +REGRESSION")
                .doesNotContain("behaviour");
        assertThat(runCompare(baseline, addBehaviour(writeSnapshot(2, "x", "", row.apply("[90,90,90]")), "{}"))
                        .out())
                .containsPattern("0.25 +inconclusive");
    }

    @Test
    void compareReportsNoChangeOnFewSeedsOnlyForIdenticalRuns() throws IOException {
        Function<String, String> row = traceHash -> formatQualitySample(100)
                .replaceFirst(
                        "\"values.*]", "\"setting\":\"long\",\"course\":\"" + traceHash + "\",\"values\":[7,7,7]");
        Path baseline = writeSnapshot(1, "x", "", row.apply("a"));

        assertThat(runCompare(baseline, baseline).out()).isEqualTo("Passed (no change: 1)\n");
        assertThat(runCompare(baseline, writeSnapshot(2, "y", "", row.apply("b")))
                        .out())
                .startsWith("Not shown: 1 row")
                .endsWith("(inconclusive: 1)\n");
        assertThat(runCompare(baseline, writeSnapshot(2, "y", "", formatQualitySample(100)))
                        .out())
                .as("only a changed solver has that row")
                .endsWith("Passed (new: 1)\n");
        assertThat(BenchmarkSnapshot.readFile(baseline).listSeries()).isEmpty();
    }

    @Test
    void compareChecksBoundOnlyAgainstSameWorkload() throws IOException {
        String bounds = formatQualitySample(50)
                .replace("keller5", "other")
                .replace("\"values", "\"measure\":\"bound\",\"values");
        Path file = writeSnapshot(1, "x", "", formatQualitySample(100) + "," + bounds);

        assertThat(runCompare(file, file).exitCode()).isZero();
        assertThat(runCompare(
                                file,
                                replaceTextInFile(
                                        writeSnapshot(2, "y", "", formatQualitySample(100) + "," + bounds),
                                        "other",
                                        "keller5"))
                        .err())
                .contains("repetition 1 claims the bound 50, but the old build found 100");
    }

    @ParameterizedTest
    @CsvSource({
        "bound,100,100,Passed (no change: 2)",
        "bound,100,99,Failed (failed: 1)",
        "bound,100,102,Failed (regression: 1",
        "steps,100,105,Passed (no change: 2)",
        "steps,100,120,Failed (regression: 1"
    })
    void compareTestsBoundsAndStepCountsOfProofs(String measure, int baseline, int candidate, String summary)
            throws IOException {
        Function<Integer, String> rows = minValue -> formatQualitySample(100) + ","
                + formatQualitySample(minValue).replace("\"values", "\"measure\":\"" + measure + "\",\"values");

        assertThat(runCompare(
                                writeSnapshot(1, "x", "", rows.apply(baseline)),
                                writeSnapshot(2, "y", "", rows.apply(candidate)))
                        .out())
                .contains(summary);
    }

    private static Path addBehaviour(Path snapshot, String traceHashes) throws IOException {
        return replaceTextInFile(
                snapshot,
                "\"failures",
                "\"behaviour\":[{\"solver\":\"tabu\",\"courses\":" + traceHashes + "}],\"failures");
    }
}
