package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.CellStatistics;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.ParameterEffect;
import org.cliquebench.analysis.RecordCandidate;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.io.Json;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class StatisticsTest {
    @TempDir
    private Path directory;

    private final SyntheticRuns runs = new SyntheticRuns(ProblemKind.CLIQUE);

    @Test
    void cellStatisticsIncludeRunsThatMissTarget() {
        CellStatistics cell = computeStatistics(runs.addCell("g", 20L, Map.of(), 18, 20, 18, 20))
                .cells()
                .get(0);
        assertThat(List.of(
                        cell.mean(), cell.median(), cell.meanGapPercent(), cell.bestGapPercent(), cell.successRate()))
                .containsExactly(19.0, 19.0, 5.0, 0.0, 0.5);
        assertThat(cell.stdDev()).isCloseTo(Math.sqrt(4.0 / 3), within(1e-12));
        assertThat(cell.expectedSecondsToTarget()).isEqualTo((10 + 2 + 10 + 4) / 2.0);
    }

    @Test
    void cellStatisticsAreNullWhenUndefined() {
        JsonNode cell = Json.MAPPER.valueToTree(
                computeStatistics(runs.addCell("g", null, Map.of(), 5)).cells().get(0));
        assertThat(List.of(
                        "stdDev",
                        "meanInterval",
                        "bestKnown",
                        "meanGapPercent",
                        "successRate",
                        "successInterval",
                        "expectedSecondsToTarget"))
                .allMatch(field -> cell.get(field).isNull());
    }

    @Test
    void statisticsDistinguishValuesBeyondDoublePrecision() {
        long big = 1L << 60;
        SweepStatistics statistics = computeStatistics(runs.addCell("g", null, Map.of("x", 1), big, big + 2, big + 1)
                .addCell("g", null, Map.of("x", 2), big + 3, big + 4, big + 5));
        assertThat(statistics.cells().get(0).best()).isEqualTo(BigDecimal.valueOf(big + 2));
        assertThat(statistics.cells().get(0).stdDev()).isEqualTo(1);
        assertThat(statistics.contrasts().getFirst().gapDifference()).isCloseTo(-300.0 / big, withinPercentage(1e-6));
    }

    @Test
    void statisticsRankSmallerVertexCoverFirst() {
        SweepStatistics statistics = computeStatistics(new SyntheticRuns(ProblemKind.VERTEX_COVER)
                .addCell("g", 10L, Map.of("x", 1), 12, 12, 13, 12, 12)
                .addCell("g", 10L, Map.of("x", 2), 10, 10, 11, 10, 9));
        assertThat(statistics.cells())
                .extracting(CellStatistics::best)
                .containsExactly(BigDecimal.valueOf(12), BigDecimal.valueOf(9));
        assertThat(statistics.cells())
                .extracting(CellStatistics::meanGapPercent)
                .containsExactly(22.0, 0.0);
        assertThat(FindingFormatter.formatFinding(statistics.findings().getFirst()))
                .isEqualTo("Lowest mean gap: made-up x=2 (0%). On g, it is significantly better than made-up x=1,"
                        + " by 22.00 percentage points (13.09 to 30.91).");
        assertThat(statistics.possibleRecords())
                .extracting(RecordCandidate::value)
                .containsExactly(BigDecimal.valueOf(9));
    }

    @Test
    void findingsAreInconclusiveWithThreeEqualRuns() {
        assertThat(computeStatistics(runs.addCell("g", null, Map.of("x", 1), 5, 5, 5)
                                .addCell("g", null, Map.of("x", 2), 4, 4, 4))
                        .findings())
                .first()
                .isInstanceOf(ReportFinding.InconclusiveLead.class);
    }

    @Test
    void parameterEffectsAverageOnlyCompleteContexts() {
        runs.addCell("g", 100L, Map.of("x", 1, "y", 1), 90, 92).addCell("g", 100L, Map.of("x", 2, "y", 1), 94, 96);
        runs.addCell("g", 100L, Map.of("x", 1, "y", 2), 80, 82).addCell("g", 100L, Map.of("x", 2, "y", 2), 84, 86);
        runs.addCell("g", 100L, Map.of("x", 1, "y", 3), 0, 0);
        ParameterEffect effect = computeStatistics(runs).parameterEffects().stream()
                .filter(candidate -> candidate.parameter().equals("x"))
                .findFirst()
                .orElseThrow();
        assertThat(effect.contexts()).isEqualTo(2);
        assertThat(effect.levels())
                .extracting(ParameterEffect.Level::meanGapPercent)
                .containsExactly(14.0, 10.0);
        // The 4 runs share 2 seeds, so the sample size is 2. The 97.5% t quantile at 1 degree of freedom is 12.706.
        assertThat(effect.levels().get(0).interval().high()).isCloseTo(14 + 12.706, within(0.001));
    }

    @Test
    void findingsGeneralizeWhenOneConfigurationIsBestOnAllGraphs() {
        for (int instance = 0; instance < 12; instance++) {
            for (int x = 1; x <= 3; x++) {
                runs.addCell("g" + instance, null, Map.of("x", x), instance + 10L * x);
            }
        }
        SweepStatistics statistics = computeStatistics(runs);
        assertThat(statistics.leaderboards().overall().orElseThrow().computeMeanRanks())
                .containsExactly(1.0, 2.0, 3.0);
        // The exact p-value is 2 / 4096, times 2 for Holm's correction and 3 / 2 for selecting the best configuration.
        assertThat(statistics.contrasts().getFirst().otherGraphs().p()).isEqualTo(3 * 2 / 4096.0);
        assertThat(((ReportFinding.Generalization) statistics.findings().get(1)).worse())
                .map(Contrast::second)
                .containsExactly("made-up x=2", "made-up x=1");
    }

    private SweepStatistics computeStatistics(SyntheticRuns syntheticRuns) {
        return SweepStatistics.of(syntheticRuns.writeAndReadResults(directory), AnalysisOptions.NONE);
    }
}
