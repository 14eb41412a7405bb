package org.cliquebench.regression.source;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.regression.SnapshotFixture;
import org.cliquebench.regression.WaitingProfiler;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CompareTest extends SnapshotFixture {

    @ParameterizedTest
    @CsvSource({
        "thrpt,100,ops/s,40,ops/s,REGRESSION,1",
        "thrpt,40,ops/s,100,ops/s,improvement,0",
        "avgt,100,ms/op,40,ms/op,improvement,0",
        "ss,40,ms/op,100,ms/op,REGRESSION,1",
        "avgt,1,ms/op,1000,us/op,no change,0",
        "thrpt,1,ops/ms,1000,ops/s,no change,0",
        "thrpt,60,ops/min,0.5,ops/s,REGRESSION,1",
        "avgt,100,ms/op,107,ms/op,no change,0",
        "avgt,100,ms/op,109,ms/op,inconclusive,0",
        "avgt,100,ms/op,91,ms/op,inconclusive,0"
    })
    void compareAppliesDirectionAndConvertsUnits(
            String mode, double baseline, String oldUnit, double candidate, String unit, String verdict, int code)
            throws IOException {
        CommandResult finished = runCompare(
                writeJmhFile(formatResult("a", mode, oldUnit, formatForkScores(baseline))),
                writeJmhFile(formatResult("a", mode, unit, formatForkScores(candidate))));

        assertThat(finished.out().lines().toList().get(1)).endsWith(verdict);
        assertThat(finished.exitCode()).isEqualTo(code);
    }

    @Test
    void compareFailsWhenSlowdownExceedsThresholdOption() throws IOException {
        assertThat(runCompare(
                                writeJmhFile(formatTimeResult("a", formatForkScores(100))),
                                writeJmhFile(formatTimeResult("a", formatForkScores(109))),
                                "--threshold",
                                "5%")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void compareTreatsForkAsOneObservation() throws IOException {
        CommandResult finished = runCompare(
                writeJmhFile(formatTimeResult("a", "[[100,101,99,100,100]]")),
                writeJmhFile(formatTimeResult("a", "[[200,201,199,200,200]]")));

        assertThat(finished.exitCode()).isZero();
        assertThat(finished.out()).contains("+100.0%", "inconclusive");
        assertThat(finished.err()).contains("-f 3");
    }

    /** SciPy gives p = 0.011145 for Welch's test on the logarithms of {@code baseline} and {@code candidate}. */
    @Test
    void compareAdjustsPValueForMultipleBenchmarks() throws IOException {
        String baseline = formatTimeResult("a", "[[100],[105],[95]]");
        String candidate = formatTimeResult("a", "[[120],[126],[114]]");
        String others = IntStream.range(0, 9)
                .mapToObj(i -> "," + formatTimeResult("b" + i, formatForkScores(5)))
                .collect(joining());

        assertThat(runCompare(writeJmhFile(baseline), writeJmhFile(candidate)).out())
                .containsPattern("0.0111 +REGRESSION");
        assertThat(runCompare(writeJmhFile(baseline + others), writeJmhFile(candidate + others))
                        .out())
                .containsPattern("0.111 +inconclusive");
    }

    @Test
    void comparePairsInterleavedForks() throws IOException {
        String baseline = formatTimeResult("a", "[[100],[200],[140],[300]]");
        String candidate = formatTimeResult("a", "[[126],[249],[176],[374]]");

        assertThat(runCompare(writeSnapshot(1, "x", baseline, ""), writeSnapshot(2, "x", candidate, ""))
                        .exitCode())
                .isEqualTo(1);
        assertThat(runCompare(writeSnapshot(1, "x", baseline, ""), writeSnapshot(2, "y", candidate, ""))
                        .exitCode())
                .isZero();
    }

    @Test
    void judgeSamplesLimitsFalsePositiveRateUnderNoise() throws IOException {
        Random random = new Random(1);
        Supplier<String> noisy = () -> IntStream.range(0, 20)
                .mapToObj(i -> formatTimeResult(
                        "b" + i,
                        Stream.generate(() -> "[" + Math.exp(0.2 * random.nextGaussian()) + "]")
                                .limit(5)
                                .collect(joining(",", "[", "]"))))
                .collect(joining(","));
        int falsePositiveCount = 0;
        for (int i = 0; i < 200; i++) {
            RegressionGate gate = RegressionGate.judgeSamples(new SnapshotSource(
                    BenchmarkSnapshot.readFile(writeJmhFile(noisy.get())),
                    BenchmarkSnapshot.readFile(writeJmhFile(noisy.get())),
                    new RegressionThresholds(10, 1)));
            falsePositiveCount += gate.isPassed() ? 0 : 1;
        }

        assertThat(falsePositiveCount).isLessThanOrEqualTo(10);
    }

    @Test
    void compareMatchesByParametersAndFailsOnMissingBenchmark() throws IOException {
        String small = formatTimeResult("a", formatForkScores(1))
                .replace("{\"b", "{\"params\":{\"n\":\"1\",\"m\":\"x|y\"},\"b");
        String reordered = small.replace("\"n\":\"1\",\"m\":\"x|y\"", "\"m\":\"x|y\",\"n\":\"1\"");
        String large = formatTimeResult("a", formatForkScores(90)).replace("{\"b", "{\"params\":{\"n\":\"2\"},\"b");
        String rate = formatResult("a", "thrpt", "ops/s", formatForkScores(7));

        assertThat(runCompare(writeJmhFile(small + "," + large), writeJmhFile(rate + "," + large + "," + reordered))
                        .out())
                .endsWith("Passed (new: 1, no change: 2)\n");
        CommandResult vanished = runCompare(writeJmhFile(small + "," + large), writeJmhFile(large), "--markdown");
        assertThat(vanished.exitCode()).isEqualTo(1);
        assertThat(vanished.out()).contains("| a m=x\\|y n=1 |", "**VANISHED**");
    }

    @Test
    void compareReadsHistogramsAndFailsOnNanScore() throws IOException {
        String sampled = formatResult("a", "sample", "ms/op", "[[[[1,3],[5,1]]],[[[2,1]],[[2,9]]]]")
                .replace("rawData", "rawDataHistogram");

        assertThat(BenchmarkSnapshot.readFile(writeJmhFile(sampled))
                        .listSeries()
                        .get(0)
                        .samples())
                .containsExactly(2.0, 2.0);
        assertThat(runCompare(
                                writeJmhFile(formatTimeResult("a", formatForkScores(1))),
                                writeJmhFile(formatTimeResult("a", "[[\"NaN\"]]")))
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void compareWarnsAndReportsVerdictForZeroScore() throws IOException {
        Path zero = writeJmhFile(formatTimeResult("a", formatForkScores(0)));
        Path ten = writeJmhFile(formatTimeResult("a", formatForkScores(10)));

        CommandResult same = runCompare(zero, zero);
        assertThat(same.out()).endsWith("Passed (no change: 1)\n");
        assertThat(same.err()).contains("a: a fork scored 0");
        assertThat(runCompare(zero, ten).out())
                .contains("from 0")
                .doesNotContain("Infinity", "NaN")
                .endsWith("Failed (regression: 1)\n");
        assertThat(runCompare(ten, zero).out()).contains("-100.0%").endsWith("Passed (improvement: 1)\n");
        assertThat(runCompare(zero, writeJmhFile(formatTimeResult("a", "[[0],[0],[1]]")))
                        .out())
                .endsWith("Passed (inconclusive: 1)\n");
        assertThat(runCompare(
                                writeJmhFile(formatResult("a", "thrpt", "ops/s", formatForkScores(10))),
                                writeJmhFile(formatResult("a", "thrpt", "ops/s", formatForkScores(0))))
                        .out())
                .endsWith("Failed (regression: 1)\n");
    }

    @Test
    void compareWarnsOfBaselineWithoutScore() throws IOException {
        assertThat(runCompare(
                                writeJmhFile(formatTimeResult("a", "[[\"NaN\"]]")),
                                writeJmhFile(formatTimeResult("a", formatForkScores(1))))
                        .err())
                .contains("in the old file, a has no score");
    }

    @Test
    void compareWarnsWhenMachinesDiffer() throws IOException {
        String baseline = formatTimeResult("a", formatForkScores(1));
        Path other = writeSnapshot(2, "y", baseline.replace("17.0.1", "25"), "");
        replaceTextInFile(
                replaceTextInFile(replaceTextInFile(other, "EPYC\",\"cores\":2", "Xeon\",\"cores\":4"), "Linux", "BSD"),
                "quick",
                "full");

        assertThat(runCompare(writeSnapshot(1, "x", baseline, ""), other).err())
                .contains(
                        "CPU EPYC against Xeon",
                        "cores 2 against 4",
                        "Linux against BSD",
                        "quick against full",
                        "jdkVersion 17.0.1 against 25");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[{\"benchmark\": |not a complete snapshot",
                "[1]|result 1: 'benchmark' is missing",
                "{}|neither a snapshot",
                "{\"formatVersion\": 2}|needs a later cliquebench",
                "{\"jmh\": 3, \"failures\": []}|not a complete snapshot",
                "[]|no measurements"
            })
    void compareRejectsInvalidFile(String text, String message) throws IOException {
        Path file = Files.writeString(directory.resolve("bad.json"), text);

        assertThat(runCompare(file, file))
                .matches(finished -> finished.exitCode() == 2)
                .extracting(CommandResult::err)
                .asString()
                .contains(message);
    }

    @Test
    void exportPreservesParametersUnitsAndDirections() throws IOException {
        Path file = writeSnapshot(
                1,
                "x",
                formatTimeResult("a", "[[2],[4]]") + "," + formatResult("b", "thrpt", "ops/ms", "[[5]]"),
                formatQualitySample(100));

        JsonNode smaller = InProcessCli.runCommand("export", file, "--format", "github-smaller")
                .parseJson();
        assertThat(smaller.findValuesAsString("unit")).containsExactly("ns/op");
        assertThat(smaller.at("/0/value").asDouble()).isCloseTo(3e6, within(1e-3));
        assertThat(smaller.at("/0/range").asString() + smaller.at("/0/extra").asString())
                .isEqualTo("\u00b1 127062052 forks");
        assertThat(InProcessCli.runCommand("export", file, "--format", "github-bigger")
                        .parseJson()
                        .findValuesAsString("name"))
                .containsExactly("b (thrpt)", "tabu keller5 unit (quality)");
        JsonNode bencher =
                InProcessCli.runCommand("export", file, "--format", "bencher").parseJson();
        assertThat(bencher.at("/b (thrpt)/throughput/value").asDouble()).isCloseTo(5000, within(1e-6));
        assertThat(bencher.at("/a (avgt)/latency/upper_value").asDouble()).isCloseTo(15.7062e6, within(100.0));
    }

    @Test
    void compareIsInconclusiveForWideInterval() throws IOException {
        assertThat(runCompare(
                                writeSnapshot(1, "x", formatTimeResult("a", "[[100],[100],[100]]"), ""),
                                writeSnapshot(2, "x", formatTimeResult("a", "[[130],[125],[62]]"), ""))
                        .out())
                .containsPattern("\\+0.2% +-64.4% to \\+182.2% .* inconclusive");
    }

    @Test
    void compareMatchesReorderedResultsByThreadCount() throws IOException {
        String one = formatTimeResult("a", formatForkScores(1));
        String four = formatTimeResult("a", formatForkScores(9)).replace("{\"b", "{\"threads\":4,\"b");

        assertThat(runCompare(writeJmhFile(one + "," + four), writeJmhFile(four + "," + one))
                        .out())
                .contains("a on 4 threads")
                .endsWith("(no change: 2)\n");
    }

    @ParameterizedTest
    @CsvSource({
        "1000,1300,REGRESSION",
        "0,24,REGRESSION",
        "0.001,0.004,no change",
        "1000,1010,no change",
        "48,0,improvement"
    })
    void compareTestsAllocationWhenBothFilesHaveIt(double baseline, double candidate, String verdict)
            throws IOException {
        Function<Double, String> allocating = bytes -> addSecondaryMetric(
                formatTimeResult("a", formatForkScores(1)), "gc.alloc.rate.norm", formatForkScores(bytes));

        assertThat(runCompare(writeJmhFile(allocating.apply(baseline)), writeJmhFile(allocating.apply(candidate)))
                        .out())
                .containsPattern("a +allocation .* B/op .* " + verdict);
        CommandResult oneSided = runCompare(
                writeJmhFile(allocating.apply(baseline)), writeJmhFile(formatTimeResult("a", formatForkScores(1))));
        assertThat(oneSided.out()).endsWith("Passed (no change: 1)\n");
        assertThat(oneSided.err()).contains("-prof gc");
    }

    @ParameterizedTest
    @CsvSource({"avgt,ms/op,200,125", "thrpt,ops/s,50,80"})
    void compareSubtractsWaitingTimeOfInterleavedForks(String mode, String unit, int halved, int slowed)
            throws IOException {
        String baseline = formatResult("a", mode, unit, "[[100],[100],[100]]");
        String busy = addSecondaryMetric(
                formatResult("a", mode, unit, "[[%d],[%d],[100]]".formatted(halved, slowed)),
                WaitingProfiler.METRIC_NAME,
                "[[50],[20],[0]]");

        assertThat(runCompare(writeSnapshot(1, "x", baseline, ""), writeSnapshot(2, "x", busy, ""))
                        .out())
                .endsWith("(no change: 1)\n");
        assertThat(runCompare(writeSnapshot(1, "x", baseline, ""), writeSnapshot(2, "y", busy, ""))
                        .out())
                .endsWith("(inconclusive: 1)\n");
    }

    @Test
    void compareCorrectsForInterimAnalysesOfForks() throws IOException {
        Path baseline = writeSnapshot(1, "x", formatTimeResult("a", "[[100],[100],[100]]"), "");
        Path candidate = writeSnapshot(2, "x", formatTimeResult("a", "[[120],[126],[114]]"), "");
        assertThat(runCompare(baseline, candidate).out()).containsPattern("0.0244 +REGRESSION");

        replaceTextInFile(candidate, "\"pairing\"", "\"looks\":8,\"pairing\"");
        assertThat(runCompare(baseline, candidate).out()).containsPattern("0.195 +inconclusive");
    }

    @Test
    void compareFailsOnCandidateFailureAndWarnsOfBaselineFailure() throws IOException {
        Path intact = writeSnapshot(
                1,
                "x",
                formatTimeResult("a", formatForkScores(1)) + "," + formatTimeResult("b", formatForkScores(1)),
                "");
        Path broken = replaceTextInFile(
                writeSnapshot(2, "y", formatTimeResult("b", formatForkScores(1)), ""),
                "\"failures\":[]",
                "\"failures\":[{\"name\":\"a\",\"error\":\"it threw\"}]");

        assertThat(runCompare(intact, broken).out()).endsWith("Failed (failed: 1, no change: 1)\n");
        CommandResult repaired = runCompare(broken, intact);
        assertThat(repaired.out()).containsPattern("a +avgt +- +1.00 .* new").containsPattern("b .* 3/3");
        assertThat(repaired.err()).contains("a had failed: it threw");
        assertThat(runCompare(intact, writeJmhFile(formatTimeResult("b", formatForkScores(1))))
                        .err())
                .contains("only the old file has solution quality");
    }

    private static String addSecondaryMetric(String result, String metric, String forks) {
        return result.replace(
                "\"primaryMetric",
                "\"secondaryMetrics\":{\"" + metric + "\":{\"rawData\":" + forks + "}},\"primaryMetric");
    }
}
