package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.regression.SnapshotFixture;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmhSettingsTest extends SnapshotFixture {
    private static final Path CHECKS = Path.of("src/test/resources/checks/defaults/jmh-settings");

    @Test
    void compareReportsRegressionHiddenBySmallerBatch() {
        CommandResult finished = runCompare(CHECKS.resolve("old.json"), CHECKS.resolve("new.json"));

        assertThat(finished.exitCode()).isEqualTo(1);
        assertThat(finished.out()).containsPattern("\\+100.0% .* REGRESSION");
        assertThat(finished.err()).contains("measurementBatchSize 1000 against 100");
    }

    @Test
    void compareWarnsWhenJvmOptionsAndWarmUpDiffer() {
        assertThat(runCompare(CHECKS.resolve("warm.json"), CHECKS.resolve("cold.json"))
                        .err())
                .contains("jvmArgs [] against [-Xint]", "warmupIterations 5 against 0");
    }

    /** One invocation takes 1 ms and allocates 800 bytes. */
    @ParameterizedTest
    @CsvSource({
        "avgt,ms/op,1,10,1,10,8000",
        "ss,ms/op,1,1,10,0.1,80",
        "sample,ms/op,1,20,5,4,3200",
        "thrpt,ops/s,1000,10,1,100,8000",
        "thrpt,ops/s,1000,1,10,10000,80"
    })
    void compareAndExportConvertScoresToOneInvocation(
            String mode, String unit, double baseScore, int batchSize, int operationCount, double score, double bytes)
            throws IOException {
        String allocation = "\"secondaryMetrics\":{\"gc.alloc.rate.norm\":{\"rawData\":%s}}";
        Path baseline = writeResult(
                formatResult("a", mode, unit, formatForkScores(baseScore)),
                allocation.formatted(formatForkScores(800)));
        Path candidate = writeResult(
                formatResult("a", mode, unit, formatForkScores(score)),
                allocation.formatted(formatForkScores(bytes))
                        + ",\"measurementBatchSize\":%d,\"opsPerInvocation\":%d".formatted(batchSize, operationCount));

        assertThat(runCompare(baseline, candidate).out()).endsWith("Passed (no change: 2)\n");
        assertThat(InProcessCli.runCommand("export", candidate)
                        .parseJson()
                        .findValue("value")
                        .asDouble())
                .isCloseTo(mode.equals("thrpt") ? 1e3 : 1e6, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vmVersion|\"25+1\"|\"25+2\"",
                "warmupTime|\"1 s\"|\"1 ms\"",
                "warmupBatchSize|1|2",
                "measurementIterations|5|1",
                "measurementTime|\"1 s\"|\"10 s\"",
                "opsPerInvocation|1|2",
                "warmupForks|0|1",
                "warmupMode|\"INDI\"|\"BULK\"",
                "syncIterations|true|false",
                "threadGroups|[1,3]|[2,2]",
                "forceGc|false|true",
                "profilers|[]|[\"stack\"]",
                "jvmArgs|[\"-Dpassword=MARK1\"]|[\"-Dpassword=MARK2\"]"
            })
    void compareNamesEachDifferentSettingAndPrintsNoSecret(String field, String before, String after)
            throws IOException {
        assertThat(compareSetting(field, before, after).out())
                .contains("settings differ", field)
                .doesNotContain("MARK");
        assertThat(compareSetting(field, after, after).err()).isEmpty();
    }

    @Test
    void compareIgnoresEquivalentSettings() throws IOException {
        assertThat(compareSetting("warmupTime", "\"1 s\"", "\"1000 ms\"").err()).isEmpty();
        assertThat(compareSetting("jvmArgs", "[\"-Xlog:disable\",\"-Dcliquebench.home=/a\"]", "[]")
                        .err())
                .isEmpty();
    }

    @Test
    void compareMatchesStoredAbsoluteGraphPathWithFileName() throws IOException {
        String builtInResult =
                formatTimeResult("org.cliquebench.regression.ExperimentBenchmark.solve", formatForkScores(1));
        String thirdPartyResult = formatTimeResult("demo.Routes.match", formatForkScores(1));
        String path = "\"params\":{\"instance\":\"/home/a/g.clq\"}";
        String name = "\"params\":{\"instance\":\"g.clq\"}";

        assertThat(runCompare(writeResult(builtInResult, path), writeResult(builtInResult, name))
                        .out())
                .endsWith("Passed (no change: 1)\n");
        assertThat(runCompare(writeResult(thirdPartyResult, path), writeResult(thirdPartyResult, name))
                        .out())
                .contains("VANISHED");
    }

    private CommandResult compareSetting(String field, String before, String after) throws IOException {
        return runCompare(
                writeResult(formatTimeResult("a", formatForkScores(1)), "\"" + field + "\":" + before),
                writeResult(formatTimeResult("a", formatForkScores(1)), "\"" + field + "\":" + after),
                "--markdown");
    }

    private Path writeResult(String result, String fields) throws IOException {
        return writeJmhFile("{" + fields + "," + result.substring(1));
    }
}
