package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cliquebench.testing.SyntheticRuns.FAILED_RUN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PaperTableTest {
    private static final Map<String, Object> A = Map.of("s", "a");
    private static final Map<String, Object> B = Map.of("s", "b");

    @TempDir
    private Path results;

    @Test
    void reportWritesDefaultColumnsWithoutColumnsOption() throws IOException {
        new SyntheticRuns(ProblemKind.CLIQUE).addCell("g", 10L, A, 10, 8).writeAndReadResults(results);
        runReport();
        assertThat(Files.readAllLines(results.resolve("tables/paper.csv")))
                .containsExactly(
                        "Graph,n,Density,Known,made-up Best,made-up Mean,made-up Succ.,made-up Time",
                        "g,1,0,10,10,9,50,1.5");
    }

    @Test
    void reportOrdersColumnsByColumnsOption() throws IOException {
        new SyntheticRuns(ProblemKind.CLIQUE)
                .addCell("g", 20L, A, 20, 19, 19, 14)
                .writeAndReadResults(results);
        runReport("--columns", "steps,SD,worst,median,gap");
        assertThat(results.resolve("tables/paper.md"))
                .content(UTF_8)
                .contains("| made-up Steps | made-up SD | made-up Worst | made-up Median | made-up Gap % |")
                .contains("| 5 | 2.71 | 14 | 19.00 | **10.00** |", "SD is")
                .doesNotContain("Succ.", "Time");
    }

    @Test
    void reportCountsFailedRunAsFullGapInOverallRow() throws IOException {
        new SyntheticRuns(ProblemKind.CLIQUE)
                .addCell("small", 10L, A, 10, 8)
                .addCell("large", 1000L, A, 900, FAILED_RUN)
                .addCell("small", 10L, B, 10, 10)
                .addCell("large", 1000L, B, 990, 970)
                .addCell("only b", 50L, B, 1, 1)
                .writeAndReadResults(results);
        runReport("--columns", "best,worst,mean,success");
        assertThat(readRow("Overall"))
                .containsAllEntriesOf(Map.of(
                        "made-up s=a Best", "5",
                        "made-up s=a Worst", "60",
                        "made-up s=a Mean", "32.5",
                        "made-up s=a Succ.", "25",
                        "made-up s=a Succ. mark", "f",
                        "made-up s=b Mean", "1"));
        assertThat(results.resolve("tables/paper.md"))
                .content(UTF_8)
                .contains("| 32.50%", "| **1.00%** |", "mean over 2 graphs", "leaves out 1 row");
    }

    @Test
    void reportCountsGraphWithTwoWeightingsOnceInOverallRow() throws IOException {
        InProcessCli.runSweep(results, """
                {instances: [keller4, MANN_a9], weights: [unit, mod200], runs: 3, budget: {maxSteps: 5},
                 solvers: [tabu, grasp]}""");
        runReport("--columns", "gap,success");
        assertThat(results.resolve("tables/paper.md")).content(UTF_8).contains("mean over 2 distinct graphs");
        assertThat(InProcessCli.readStatistics(results).get("leaderboard")).hasSize(2);
        for (JsonNode entry : InProcessCli.readStatistics(results).get("leaderboard")) {
            String label = entry.get("label").asString();
            assertThat(Double.parseDouble(readRow("Overall").get(label + " Gap %")))
                    .isCloseTo(entry.get("meanGapPercent").asDouble(), within(1e-9));
            assertThat(Double.parseDouble(readRow("Overall").get(label + " Succ.")))
                    .isCloseTo(100 * entry.get("successRate").asDouble(), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"best,mean,success|Mean|−", "mean,gap|Gap %|−f", "best,time|Best|−f"})
    void reportKeepsTableMarksWhenAllRunsFailed(String columns, String marked, String marks) throws IOException {
        SyntheticRuns syntheticRuns = new SyntheticRuns(ProblemKind.CLIQUE);
        for (String graph : List.of("left", "right")) {
            syntheticRuns
                    .addCell(graph, 30L, A, LongStream.range(10, 30).toArray())
                    .addCell(
                            graph,
                            30L,
                            B,
                            LongStream.generate(() -> FAILED_RUN).limit(20).toArray());
        }
        syntheticRuns.writeAndReadResults(results);
        runReport("--columns", columns);
        for (String name : List.of("left", "right", "Overall")) {
            assertThat(readRow(name)).containsEntry("made-up s=b " + marked + " mark", marks);
        }
        assertThat(results.resolve("tables/paper.tex")).content(UTF_8).contains("\\textsuperscript{$-$");
    }

    @Test
    void reportShowsPublishedBoundAndExcludesItFromTotals() throws IOException {
        new SyntheticRuns(ProblemKind.CLIQUE)
                .addCell("g1", 10L, A, 10)
                .addCell("g2", 20L, A, 20)
                .writeAndReadResults(results);
        Path file = Files.writeString(results.resolve("Li.csv"), "graph,best,time\ng1,10*,<0.01\ng2,19,2\n");
        runReport("--published", file);
        assertThat(readRow("g1"))
                .containsEntry("Li (published) Time", "<0.01")
                .containsEntry("Li (published) Best mark", "*");
        assertThat(readRow("Total of g"))
                .containsEntry("Li (published) Time", "")
                .containsEntry("Li (published) Best", "29");
        assertThat(readRow("Overall"))
                .containsEntry("Li (published) Time", "")
                .containsEntry("Li (published) Best", "2.5");
        JsonNode first = InProcessCli.readStatistics(results).at("/published/0");
        assertThat(first.get("seconds").isNull()).isTrue();
        assertThat(first.get("best").asInt()).isEqualTo(10);
        assertThat(first.at("/printed/time")).hasToString("{\"relation\":\"<\",\"number\":0.01,\"mark\":\"\"}");
    }

    @Test
    void reportWritesOneCaptionAndLabelWhenLatexTableIsSplit() throws IOException {
        SyntheticRuns syntheticRuns = new SyntheticRuns(ProblemKind.CLIQUE);
        LongStream.range(0, 50).forEach(graph -> syntheticRuns.addCell("g" + graph, 10L, A, 10));
        syntheticRuns.writeAndReadResults(results);
        runReport("--caption", "50% of \\input{x}", "--latex-label", "tab:a_b");
        assertThat(results.resolve("tables/paper.tex"))
                .content(UTF_8)
                .containsOnlyOnce("\\caption{50\\% of \\textbackslash{}input\\{x\\}}\\label{tab:a_b}")
                .containsOnlyOnce("(continued)");
    }

    private CommandResult runReport(Object... options) {
        return InProcessCli.runCommand(Stream.concat(Stream.of("report", results, "--no-plots"), Stream.of(options))
                .toArray());
    }

    private Map<String, String> readRow(String name) throws IOException {
        try (var rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(results.resolve("tables/paper.csv")))) {
            return rows.stream()
                    .filter(row -> row.get(0).equals(name))
                    .findFirst()
                    .orElseThrow()
                    .toMap();
        }
    }
}
