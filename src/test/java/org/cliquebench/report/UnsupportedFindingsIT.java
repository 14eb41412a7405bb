package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.analysis.AnalysisOptions;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.report.plot.TextRenderer;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Regression tests for sweeps whose reports made unsupported claims. */
class UnsupportedFindingsIT {
    @TempDir
    private Path directory;

    private Path results;

    @Test
    void reportRanksCrashingSolverLast() throws IOException {
        ExternalDependencies.requireTool("sh");
        assertThat(runSweep("crashes-when-poor")).hasAtLeastOneElementOfType(ReportFinding.SignificantLead.class);
        assertThat(InProcessCli.readStatistics(results).at("/contrasts/0/first").asString())
                .isEqualTo("sound");
        assertThat(InProcessCli.readStatistics(results)
                        .at("/contrasts/0/gapDifference")
                        .asDouble())
                .isNegative();
        assertThat(results.resolve("tables/paper.md"))
                .content(UTF_8)
                .containsPattern("\\| \\*\\*[78]\\.\\d\\d\\*\\* \\|.* f \\|");
    }

    @Test
    void runCountsUnsolvedGraphsAsLosses() throws IOException {
        ExternalDependencies.requireTool("cliquer");
        runSweep("no-answer");
        JsonNode contrast = InProcessCli.readStatistics(results).at("/contrasts/0");
        JsonNode counts = contrast.get("otherGraphs");
        assertThat(counts.get("wins").asInt()
                        + counts.get("ties").asInt()
                        + counts.get("losses").asInt())
                .isEqualTo(12);
        assertThat(counts.get(contrast.get("first").asString().equals("hga") ? "wins" : "losses")
                        .asInt())
                .isGreaterThanOrEqualTo(6);
    }

    @Test
    void runReportsInconclusiveGeneralizationForOneGraph() throws IOException {
        assertThat(runSweep("one-graph-six-weightings"))
                .anyMatch(finding ->
                        finding instanceof ReportFinding.InconclusiveGeneralization(int count, var _) && count == 1);
        assertThat(InProcessCli.readStatistics(results).get("contrasts").valueStream())
                .isNotEmpty()
                .noneMatch(contrast -> contrast.has("otherGraphs"));
    }

    @Test
    void runReportsInconclusiveGeneralizationForThreeGraphs() throws IOException {
        assertThat(runSweep("same-search-twice")).contains(new ReportFinding.InconclusiveGeneralization(3, 6));
    }

    @Test
    void runReportsNoPValueForDeterministicRuns() throws IOException {
        assertThat(runSweep("deterministic"))
                .hasAtLeastOneElementOfType(ReportFinding.DeterministicRuns.class)
                .doesNotHaveAnyElementsOfTypes(
                        ReportFinding.SignificantLead.class,
                        ReportFinding.SignificantEffect.class,
                        ReportFinding.LeadingEffect.class,
                        ReportFinding.TwoEffects.class);
        assertThat(InProcessCli.readStatistics(results).get("contrasts").valueStream())
                .isNotEmpty()
                .allMatch(contrast -> contrast.get("p").isNull());
    }

    @Test
    void reportFindsAndPlotsLargestEffectOfSample() throws IOException {
        assumeTrue(TextRenderer.hasFonts(), "no font is installed");
        assertThat(runSweep("sample"))
                .hasAtLeastOneElementOfType(ReportFinding.SignificantLead.class)
                .anyMatch(finding -> finding instanceof ReportFinding.LeadingEffect(ParameterImportance term, var _)
                        && term.mattersMost()
                        && term.parameters().equals(List.of("mutationRate")));
        InProcessCli.runCommand("report", results);
        assertThat(results.resolve("plots").toFile().list())
                .contains(
                        "response-hga-mutationRate.pdf",
                        "response-hga-migrationRate.pdf",
                        "response-hga-sigmaShare.pdf");
    }

    @Test
    void runReportsUnequalStepCostsForDifferentSolvers() throws IOException {
        assertThat(runSweep("unequal-steps"))
                .hasAtLeastOneElementOfType(ReportFinding.UnequalStepCosts.class)
                .anyMatch(finding -> finding instanceof ReportFinding.SignificantLead lead
                        && lead.ranking().equalSteps()
                        && "tabu".equals(lead.fasterSolver()));
    }

    private List<ReportFinding> runSweep(String name) throws IOException {
        results = directory.resolve("out");
        InProcessCli.runCheckExperiment(name, results);
        return SweepStatistics.of(
                        ResultsReader.readResults(List.of(results), false, Diagnostics.NONE), AnalysisOptions.NONE)
                .findings();
    }
}
