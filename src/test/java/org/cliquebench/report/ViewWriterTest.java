package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class ViewWriterTest {
    private static final String EXPERIMENT = """
            instances: [keller4, gnp-90-0.9-1]
            weights: [file, mod200]
            runs: 4
            budget: {maxSteps: 60}
            solvers: {solver: hga, parameters: {population: [4, 10], sigmaShare: [0, 20]}}
            views:
            """;

    @TempDir
    private Path directory;

    @Test
    void runWritesViewEqualToReportWithSameOptions() throws IOException {
        Path results = directory.resolve("all");
        InProcessCli.runSweep(results, EXPERIMENT + """
                  - {name: Early, select: [hga sigmaShare=0, weights=mod200], at: 20steps, baseline: population=4}
                """);
        Path again = directory.resolve("again");
        InProcessCli.runCommand(
                "report",
                results,
                "--select=hga sigmaShare=0",
                "--select=weights=mod200",
                "--at=20steps",
                "--baseline=population=4",
                "--no-plots",
                "--out",
                again);

        JsonNode view = readViews(results).get(0);
        JsonNode report = InProcessCli.readStatistics(again);
        assertThat(report.get("cells").findValuesAsString("weights")).containsOnly("mod200");
        assertThat(view.get("runs").asInt()).isEqualTo(2 * 2 * 4);
        assertThat(view.findValuesAsString("meanGapPercent"))
                .isEqualTo(report.get("leaderboard").findValuesAsString("meanGapPercent"));
        assertThat(view.get("contrasts").toString())
                .contains("\"first\":\"hga population=4\"")
                .isEqualTo(report.get("contrasts").toString().replace(" sigmaShare=0", ""));
        assertThat(results.resolve("views.md")).content(UTF_8).contains("## Early", "| hga population=10 |");
        assertThat(again.resolve("views.json")).doesNotExist();
    }

    @Test
    void runSkipsEmptyViewAndWarnsWithLineNumber() throws IOException {
        Path results = directory.resolve("all");
        CommandResult done = InProcessCli.runSweep(results, EXPERIMENT + """
                  - {name: Typo, select: hgaa}
                  - {name: Whole}
                """);

        assertThat(done.err()).contains("line 7: this view is left out", "did you mean 'hga'");
        assertThat(readViews(results).findValuesAsString("name")).containsExactly("Whole");
    }

    @Test
    void runRejectsDuplicateViewNamesBeforeStarting() throws IOException {
        Path file = Files.writeString(directory.resolve("twice.yaml"), EXPERIMENT + "  - {name: A}\n  - {name: A}\n");

        assertThat(InProcessCli.runCommand("run", file, "--out", directory.resolve("out"))
                        .err())
                .contains("line 8: two views have the name 'A'");
        assertThat(directory.resolve("out")).doesNotExist();
    }

    private static JsonNode readViews(Path results) throws IOException {
        return new ObjectMapper()
                .readTree(results.resolve("views.json").toFile())
                .get("views");
    }
}
