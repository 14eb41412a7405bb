package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.StoredCosts;
import org.cliquebench.results.SweepResults;
import org.cliquebench.testing.SyntheticRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingFormatterTest {
    @TempDir
    private Path directory;

    private final SyntheticRuns runs = new SyntheticRuns(ProblemKind.CLIQUE);

    @Test
    void formatFindingGroupsConfigurationsByVerdictWithBaseline() {
        long[] baseValues = {50, 80, 70, 20, 50};
        for (int x = 0; x < baseValues.length; x++) {
            runs.addCell(
                    "g",
                    100L,
                    Map.of("x", x),
                    LongStream.range(baseValues[x], baseValues[x] + 12).toArray());
        }
        SweepResults results = runs.writeAndReadResults(directory);
        AnalysisOptions options = new AnalysisOptions(
                Optional.of(results.configurations().getFirst()),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                StoredCosts.NONE);

        assertThat(FindingFormatter.formatFinding(
                        SweepStatistics.of(results, options).findings().getFirst()))
                .startsWith("On g, made-up x=1 is significantly better than the baseline (made-up x=0), by 30.00 ")
                .endsWith(
                        "Also significantly better: made-up x=2. The baseline is significantly better than made-up x=3."
                                + " The baseline is not significantly different from made-up x=4.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"80|leads made-up x=2 by 10.00 percentage points", "90|ties with made-up x=2"})
    void formatFindingReportsNotTestedForSingleRuns(long secondValue, String expected) {
        runs.addCell("g", 100L, Map.of("x", 1), 90).addCell("g", 100L, Map.of("x", 2), secondValue);

        assertThat(SweepStatistics.of(runs.writeAndReadResults(directory), AnalysisOptions.NONE)
                        .findings())
                .map(FindingFormatter::formatFinding)
                .startsWith(
                        "Lowest mean gap: made-up x=1 (10%). On g, it " + expected + " (not tested).",
                        "Inconclusive for other graphs: the test needs at least 6 graphs, and has 1.");
    }
}
