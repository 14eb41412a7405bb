package org.cliquebench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.SweepResults;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the findings and the statistics that they are derived from. */
class FindingsTest {
    @TempDir
    private Path directory;

    private final SyntheticRuns runs = new SyntheticRuns(ProblemKind.CLIQUE);

    @Test
    void valueOrderSortsNumbersBeforeStrings() {
        assertThat(Stream.<Object>of("none", BigDecimal.TEN, "all", new BigDecimal(9))
                        .sorted(Factor.VALUE_ORDER))
                .containsExactly(new BigDecimal(9), BigDecimal.TEN, "all", "none");
    }

    @Test
    void formatBinUsesQuartilesForManyValues() {
        IntStream.rangeClosed(1, 12).forEach(size -> runs.addCell("g", 20L, Map.of("size", size), 10));

        assertThat(Factor.of("size", runs.writeAndReadResults(directory).configurations(), 2)
                        .formatBin(1))
                .isEqualTo("4 to 6");
    }

    @Test
    void adjustPMultipliesByFamilyCountForSeveralFamilies() {
        IntStream.range(0, 6)
                .forEach(graph ->
                        Stream.of(1, 2).forEach(size -> runs.addCell("g" + graph, 20L, Map.of("size", size), 10, 11)));
        SweepResults results =
                runs.addCell("alone", 20L, Map.of("size", 1), 10, 11).writeAndReadResults(directory);

        assertThat(TestFamilies.of(results, true)).isEqualTo(new TestFamilies(3));
        assertThat(TestFamilies.of(results, false).adjustP(0.001)).isCloseTo(0.002, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1,lowest", "2,", "3,highest"})
    void findingsIncludeOptimumAtBoundaryIfBestValueIsExtreme(int best, String edge) {
        IntStream.rangeClosed(1, 3)
                .forEach(size -> runs.addCell(
                        "g",
                        100L,
                        Map.of("size", size),
                        LongStream.range(0, 12)
                                .map(run -> (size == best ? 80 : 50) + run)
                                .toArray()));

        List<ReportFinding> findings = computeFindings();
        ReportFinding.SignificantLead lead = (ReportFinding.SignificantLead) findings.getFirst();
        assertThat(lead.worse().contrasts())
                .hasSize(2)
                .allMatch(contrast -> contrast.first().equals("made-up size=" + best));
        assertThat(findings.stream()
                        .flatMap(finding -> finding
                                        instanceof
                                        ReportFinding.OptimumAtBoundary(ConfigurationRecommendation recommendation)
                                ? recommendation.atEdge().stream()
                                : Stream.empty()))
                .map(ConfigurationRecommendation.BoundaryValue::side)
                .isEqualTo(Stream.ofNullable(edge).toList());
    }

    @Test
    void findingsOmitEffectsOfConfoundedParameters() {
        runs.addCell("g", 100L, Map.of("a", 1, "b", 1), 50, 51, 52, 53, 54)
                .addCell("g", 100L, Map.of("a", 2, "b", 2), 80, 81, 82, 83, 84);
        assertThat(computeFindings())
                .hasAtLeastOneElementOfType(ReportFinding.SignificantLead.class)
                .doesNotHaveAnyElementsOfTypes(ReportFinding.Parameters.class);
    }

    @Test
    void findingsIncludeLeadingEffectForPureInteraction() {
        for (int cell = 0; cell < 4; cell++) {
            long level = cell == 0 || cell == 3 ? 80 : 50;
            runs.addCell(
                    "g",
                    100L,
                    Map.of("a", cell / 2, "b", cell % 2),
                    LongStream.range(0, 12).map(run -> level + run).toArray());
        }

        assertThat(computeFindings())
                .anyMatch(finding -> finding instanceof ReportFinding.LeadingEffect(ParameterImportance term, var _)
                        && Set.copyOf(term.parameters()).equals(Set.of("a", "b")));
    }

    @Test
    void findingsIncludeInconclusiveLeadForEqualMeans() {
        runs.addCell("g", 100L, Map.of("size", 1), 50, 60, 55, 52)
                .addCell("g", 100L, Map.of("size", 2), 60, 50, 53, 54);

        assertThat(computeFindings())
                .hasAtLeastOneElementOfType(ReportFinding.InconclusiveLead.class)
                .doesNotHaveAnyElementsOfTypes(ReportFinding.UntestableEffect.class);
    }

    @Test
    void timeContrastRanksFasterConfigurationFirstWhenAllAreOptimal() throws IOException {
        long[] optimal = LongStream.generate(() -> 20).limit(8).toArray();
        runs.addCell("g", 20L, Map.of("size", 1), optimal)
                .addCell("g", 20L, Map.of("size", 2), optimal)
                .writeAndReadResults(directory);
        Path store = directory.resolve("runs/runs.jsonl");
        Files.write(
                store,
                Files.readAllLines(store).stream()
                        .map(line -> line.contains("\"size\":2")
                                ? line.replaceAll("(\"seconds\":)(\\d)\\.0", "$10.$2")
                                : line)
                        .toList());

        Contrast contrast = SweepStatistics.of(
                        ResultsReader.readResults(List.of(directory), false, Assertions::fail), AnalysisOptions.NONE)
                .timeContrasts()
                .get(0);

        assertThat(List.of(contrast.first(), contrast.significant())).containsExactly("made-up size=2", true);
        assertThat(contrast.timeRatio()).isCloseTo(0.1, within(1e-9));
    }

    private List<ReportFinding> computeFindings() {
        return SweepStatistics.of(runs.writeAndReadResults(directory), AnalysisOptions.NONE)
                .findings();
    }
}
