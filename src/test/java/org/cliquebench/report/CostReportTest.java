package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CostReportTest {
    @TempDir
    private Path directory;

    @BeforeEach
    void writeCostsOfFourConfigurations() {
        SyntheticRuns runs = new SyntheticRuns(ProblemKind.CLIQUE);
        List<MeasuredCosts.CellCost> costs = new ArrayList<>();
        long[] values = {80, 90, 85, 90};
        double[] seconds = {1, 2, 3, 2.02};
        for (String graph : List.of("a", "b")) {
            for (int size = 0; size < values.length; size++) {
                double time = seconds[size] * (graph.equals("a") ? 1 : 3);
                runs.addCell(graph, 100L, Map.of("size", size), values[size], values[size]);
                costs.add(SyntheticRuns.createCostEntry(
                        graph,
                        Map.of("size", size),
                        List.of(0.99 * time, time, 1.01 * time),
                        List.of(500.0, 500.0, 500.0)));
            }
        }
        runs.writeAndReadResults(directory);
        SyntheticRuns.writeCosts(directory, null, costs.toArray(MeasuredCosts.CellCost[]::new));
    }

    @Test
    void reportMarksParetoFrontWhenCostsAreStored() throws IOException {
        CommandResult report = InProcessCli.runCommand("report", directory, "--no-plots");

        JsonNode costs = InProcessCli.readStatistics(directory).get("costs");
        assertThat(costs).hasSize(12);
        assertThat(costs.findValuesAsString("front").subList(0, 4)).containsExactly("yes", "yes", "within error", "no");
        assertThat(costs.at("/1/seconds/mean").asDouble()).isCloseTo(4, within(1e-9));
        assertThat(costs.at("/1/seconds/interval/high").asDouble()).isCloseTo(4.099366, within(1e-6));
        assertThat(costs.at("/1/meanGapPercent").asDouble()).isEqualTo(10);
        assertThat(costs.at("/1/bytes/mean").asDouble()).isEqualTo(500);
        assertThat(report.out())
                .contains("on 2 instances (not tested): made-up size=0 and made-up size=1.", "front: 1 more");
        assertThat(directory.resolve("tables/costs.csv")).content().contains("mean of 2,made-up size=2,15,6000");
    }

    @Test
    void reportScalesTimeWhenStepCountsDiffer() throws IOException {
        editFile("runs/runs.jsonl", "\"steps\":100", "\"steps\":50");
        InProcessCli.runCommand("report", directory, "--no-plots");

        assertThat(InProcessCli.readStatistics(directory)
                        .at("/costs/4/seconds/mean")
                        .asDouble())
                .isCloseTo(1.5, within(1e-9));
        assertThat(InProcessCli.readStatistics(directory).at("/costs/0/scale").asDouble())
                .isEqualTo(1.5);
        assertThat(directory.resolve("tables/costs.md")).content().contains("The runs differ in length");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"build\": \"build\"|\"build\": \"other\"",
                "\"graphFingerprint\": \"a\"|\"graphFingerprint\": \"c\"",
                "\"seed\": 1|\"seed\": 7"
            })
    void reportOmitsCostWithMismatchedKey(String from, String to) throws IOException {
        editFile("costs.json", from, to);
        InProcessCli.runCommand("report", directory, "--no-plots");

        assertThat(InProcessCli.readStatistics(directory).get("costs")).hasSize(11);
        assertThat(InProcessCli.readStatistics(directory)
                        .at("/costs/0/instances")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void reportWarnsOnCorruptCostsFile() throws IOException {
        editFile("costs.json", "\"cells\"", "");

        assertThat(InProcessCli.runCommand("report", directory, "--no-plots").err())
                .contains("costs.json cannot be read");
        assertThat(InProcessCli.readStatistics(directory).has("costs")).isFalse();
    }

    private void editFile(String name, String from, String to) throws IOException {
        Files.writeString(
                directory.resolve(name),
                Files.readString(directory.resolve(name)).replaceFirst(from, to));
    }
}
