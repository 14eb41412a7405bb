package org.cliquebench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.testing.SyntheticRuns;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that a report makes no recommendation if a worse configuration terminated before its budget was exhausted. */
class UnequalBudgetsTest {
    @TempDir
    private Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"cpuLimit: 60ms, timeLimit: 20s", "timeLimit: 60ms", "maxSteps: 20000"})
    void reportSuggestsRestartWhenSolverTerminatesEarly(String budget) throws IOException {
        Path results = directory.resolve("results");
        String experiment = Files.readString(Path.of("src/test/resources/checks/defaults/no-restart.yaml"));
        InProcessCli.runSweep(results, experiment.replace("cpuLimit: 60ms, timeLimit: 20s", budget));
        // Overwrites stopReason and seconds of els, so that the test does not depend on the machine's speed.
        editRuns(results, "els", "\"stopReason\":\"\\w+", "\"stopReason\":\"completed");
        editRuns(results, "els", "\"seconds\":[^,]+,\"stepsToBest", "\"seconds\":0.003,\"stepsToBest");

        ReportFinding.Ranking ranking = computeHeadline(results).ranking();
        assertThat(ranking.equalSteps()).isFalse();
        assertThat(ranking.earlyStop().leading().label()).isEqualTo("tabu");
        assertThat(ranking.earlyStop().stopped().label()).isEqualTo("els");
        assertThat(ranking.earlyStop().stoppedLength())
                .isLessThan(ranking.earlyStop().leadingLength());
        assertThat(InProcessCli.runCommand("report", results, "--no-plots", "--baseline", "els")
                        .out())
                .contains("not a recommendation: tabu ran for", "els stopped by itself after", "budget.restart");
    }

    @ParameterizedTest
    @CsvSource({
        "completed, 0.003, false",
        "completed, 0.7, false",
        "completed, 0.95, true",
        "optimal, 0.003, true",
        "target, 0.003, true"
    })
    void earlyStopIsSetOnlyWhenSolverCompletesBeforeTimeLimit(String stopReason, double seconds, boolean expected)
            throws IOException {
        new SyntheticRuns(ProblemKind.CLIQUE)
                .withSeconds(1)
                .withSecondsPerRepetition(0.0001)
                .addCell("g", 100L, Map.of("x", 1), 90, 91, 92, 90, 91, 92)
                .withSeconds(seconds)
                .addCell("g", 100L, Map.of("x", 2), 50, 51, 52, 50, 51, 52)
                .writeAndReadResults(directory);
        editRuns(directory, "\"x\":2", "completed", stopReason);
        editRuns(directory, "", "\"timeLimitSeconds\":null", "\"timeLimitSeconds\":1");
        Path manifest = directory.resolve("experiment.json");
        Files.writeString(
                manifest, Files.readString(manifest).replace("\"timeLimitSeconds\": null", "\"timeLimitSeconds\": 1"));

        assertThat(((ReportFinding.SignificantLead) computeHeadline(directory))
                                .ranking()
                                .earlyStop()
                        == null)
                .isEqualTo(expected);
    }

    private static void editRuns(Path results, String filter, String pattern, String replacement) throws IOException {
        Path file = results.resolve("runs/runs.jsonl");
        Files.write(
                file,
                Files.readAllLines(file).stream()
                        .map(line -> line.contains(filter) ? line.replaceAll(pattern, replacement) : line)
                        .toList());
    }

    private static ReportFinding.Headline computeHeadline(Path results) {
        SweepStatistics statistics = SweepStatistics.of(
                ResultsReader.readResults(List.of(results), false, Diagnostics.NONE), AnalysisOptions.NONE);
        return (ReportFinding.Headline) statistics.findings().getFirst();
    }
}
