package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tests the options that select and relabel stored runs. */
class ReportSelectionTest {
    private static final String EXPERIMENT = """
            {instances: [keller4, keller5, MANN_a9], runs: 4, budget: {maxSteps: %d},
             solvers: [tabu, {solver: hga, parameters: {population: [10, 20], sigmaShare: [0, 7.5]}}]}""";

    @TempDir
    private static Path sharedDirectory;

    @TempDir
    private Path outputDirectory;

    @BeforeAll
    static void runSweep() throws IOException {
        InProcessCli.runSweep(sharedDirectory.resolve("all"), EXPERIMENT.formatted(300));
    }

    @Test
    void reportWithSelectKeepsMatchingConfigurationsAndInstances() throws IOException {
        runReport(
                "--select",
                "hga sigmaShare=7.50",
                "--select",
                "tabu",
                "--select",
                "keller*",
                "--label",
                "small=hga population=10 sigmaShare=7.5");
        JsonNode cells = InProcessCli.readStatistics(outputDirectory).get("cells");
        assertThat(cells.findValuesAsString("label")).containsOnly("tabu", "small", "hga population=20 sigmaShare=7.5");
        assertThat(cells.findValuesAsString("instance")).containsOnly("keller4", "keller5");
    }

    @Test
    void reportWithBaselineListsBaselineFirstInEveryContrast() throws IOException {
        runReport("--baseline", "hga population=20 sigmaShare=0");
        assertThat(
                        InProcessCli.readStatistics(outputDirectory)
                                .get("instanceContrasts")
                                .findValues("contrasts")
                                .stream()
                                .flatMap(list -> list.findValuesAsString("first").stream()))
                .hasSize(12)
                .containsOnly("hga population=20 sigmaShare=0");
    }

    @Test
    void reportWithAtOptionMatchesSweepWithSmallerBudget() throws IOException {
        runReport("--at", "60");
        InProcessCli.runSweep(outputDirectory.resolve("short"), EXPERIMENT.formatted(60));
        assertThat(InProcessCli.readStatistics(outputDirectory)
                        .get("cells")
                        .valueStream()
                        .map(cell -> cell.get("mean")))
                .containsExactlyElementsOf(InProcessCli.readStatistics(outputDirectory.resolve("short"))
                        .get("cells")
                        .valueStream()
                        .map(cell -> cell.get("mean"))
                        .toList());
        assertThat(Files.readAllLines(outputDirectory.resolve("traces.csv")))
                .hasSameSizeAs(Files.readAllLines(outputDirectory.resolve("short/traces.csv")));
    }

    @Test
    void reportWithPublishedOptionAddsColumnsButNoContrasts() throws IOException {
        Path file = Files.writeString(
                outputDirectory.resolve("Smith 1999.csv"),
                "\ufeffTable 2\r\nGraph;Best;Avg\r\nkeller5;27;26,45\r\nunknown;1;1\r\n");
        assertThat(runReport("--published", file).err()).contains("no instance of that name: unknown");
        assertThat(outputDirectory.resolve("tables/paper.csv"))
                .content(UTF_8)
                .contains("Smith 1999 (published) Mean", ",27,26.45,,\n");
        assertThat(InProcessCli.readStatistics(outputDirectory)
                        .get("instanceContrasts")
                        .toString())
                .doesNotContain("Smith");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--select=hgaa|did you mean 'hga'",
                "--baseline=hga|matches 4 configurations",
                "--label=tabu=hga population=10 sigmaShare=0|must be unique",
                "--at=301|more than the runs had",
                "--at=1h|since maxSteps ended them first",
                "--published=none.csv|cannot read none.csv",
                "--columns=best,meen|did you mean 'mean'",
                "--columns=sd,sd|none twice",
                "--latex-label=tab:a|needs --caption",
                "--latex-label=a}b|may hold only"
            })
    void reportRejectsInvalidOptionWithoutOutput(String option, String message) {
        assertThat(runReport(option).err()).contains(message);
        assertThat(outputDirectory).isEmptyDirectory();
    }

    private CommandResult runReport(Object... options) {
        return InProcessCli.runCommand(Stream.concat(
                        Stream.of("report", sharedDirectory.resolve("all"), "--out", outputDirectory, "--no-plots"),
                        Stream.of(options))
                .toArray());
    }
}
