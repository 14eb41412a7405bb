package org.cliquebench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.ReportView;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Checks the numbers in the README and docs/findings.md against the committed results. */
class CommittedStudiesTest {
    private static final Path README = Path.of("README.md");
    private static final Path FINDINGS = Path.of("docs/findings.md");
    private static final List<String> PAPERS = List.of("GEM", "HGA", "GRASP", "HGAMC", "ELS");

    @ParameterizedTest
    @ValueSource(strings = {"five-papers", "four-parameters"})
    void committedViewsMatchExperimentAndAreComplete(String study) {
        List<ReportView> expectedViews = ExperimentFile.readFile(
                        Path.of("experiments", study + ".yaml"), Diagnostics.NONE)
                .views();

        assertThat(streamViews(study).map(view -> view.get("name").asString()))
                .containsExactlyElementsOf(
                        expectedViews.stream().map(ReportView::name).toList());
        assertThat(streamViews(study))
                .allMatch(view ->
                        view.get("failedRuns").asInt() + view.get("missingRuns").asInt() == 0);
    }

    @Test
    void readmeListsGapDifferencesFromAuto() {
        for (String paper : PAPERS) {
            assertThat(README)
                    .content(UTF_8)
                    .contains(Stream.of("Unweighted, 500 ms", "Weighted, 500 ms")
                            .map(name -> findView("five-papers", name))
                            .flatMap(view -> Stream.of(paper + " (paper)", getTunedLabel(paper))
                                    .map(label -> formatPercentagePoints(getGapDifference(view, label))))
                            .collect(joining(" | ", "| " + paper + " | ", " |")));
        }
    }

    @Test
    void findingsPageListsMeanGapsAtBothBudgets() {
        for (JsonNode entry : findView("five-papers", "Unweighted, 500 ms").get("leaderboard")) {
            String label = entry.get("label").asString();
            assertThat(FINDINGS)
                    .content(UTF_8)
                    .contains(Stream.of(
                                    "Unweighted, 50 ms", "Unweighted, 500 ms", "Weighted, 50 ms", "Weighted, 500 ms")
                            .map(name -> formatPercentagePoints(
                                    findEntry(findView("five-papers", name), "leaderboard", "label", label)
                                            .get("meanGapPercent")
                                            .asDouble()))
                            .collect(joining(" | ", "| " + label + " | ", " |")));
        }
    }

    @Test
    void readmeRankingMatchesCommittedContrasts() {
        JsonNode published = findView("five-papers", "The five as published, weighted, 500 ms");
        JsonNode tuned = findView("five-papers", "The five tuned, weighted, 500 ms");
        JsonNode unweighted = findView("five-papers", "The five as published, unweighted, 500 ms");

        assertThat(listLabels(published)).startsWith("GEM (paper)", "HGA (paper)");
        assertThat(listLabels(tuned)).startsWith("GEM (tuned)", "HGA (tuned)");
        assertThat(Stream.of(published, tuned).flatMap(CommittedStudiesTest::streamInconclusiveLabels))
                .isEmpty();
        assertThat(streamInconclusiveLabels(unweighted)).hasSize(3).doesNotContain("ELS (paper)");
        assertThat(listLabels(findView("five-papers", "The five tuned, unweighted, 500 ms")))
                .startsWith("GEM (tuned)");
        assertThat(streamInconclusiveLabels(findView("five-papers", "The five tuned, unweighted, 500 ms")))
                .containsExactly("HGA (tuned)");
        assertThat(readNormalizedText(README))
                .contains("by " + formatPercentagePoints(getGapDifference(published, "HGA (paper)"))
                        + " percentage points at the papers' settings, and by "
                        + formatPercentagePoints(getGapDifference(tuned, "HGA (tuned)")) + " once both are tuned");
    }

    @Test
    void findingsPageNamesBestGrenadeCountAtSmallBudget() {
        String best = listLabels(findView("four-parameters", "Grenade count, with a fifth of the work"))
                .get(0);

        assertThat(readNormalizedText(FINDINGS)).contains(best.replace("gem grenades=", "") + " for 2,000 cliques");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gem", "els", "grasp", "hga", "hgamc"})
    void readmeListsMainVerdictOfEachPaper(String paper) {
        String verdict = readJson(Path.of("results/reproduction", paper, "verdicts.json"))
                .at("/headlines/0/verdict")
                .asString();

        assertThat(verdict).isNotBlank();
        assertThat(readNormalizedText(README).toLowerCase(Locale.ROOT))
                .contains("| `" + paper + "` | **" + verdict.replace("unsettled", "inconclusive"));
    }

    /**
     * Returns the tuned label of {@code paper}. Tuning did not improve ELS or GRASP, so they keep the paper's label.
     */
    private static String getTunedLabel(String paper) {
        return paper + (paper.equals("ELS") || paper.equals("GRASP") ? " (paper)" : " (tuned)");
    }

    private static double getGapDifference(JsonNode view, String label) {
        return -findEntry(view, "contrasts", "second", label)
                .get("gapDifference")
                .asDouble();
    }

    /** Returns the labels in {@code view} whose difference from the best configuration is not significant. */
    private static Stream<String> streamInconclusiveLabels(JsonNode view) {
        return view.get("contrasts")
                .valueStream()
                .filter(contrast -> !contrast.get("significant").asBoolean())
                .map(contrast -> contrast.get("second").asString());
    }

    private static List<String> listLabels(JsonNode view) {
        return view.get("leaderboard").findValuesAsString("label");
    }

    private static String formatPercentagePoints(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static JsonNode findEntry(JsonNode parent, String list, String field, String value) {
        return parent.get(list)
                .valueStream()
                .filter(candidate -> candidate.get(field).asString().equals(value))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode findView(String study, String name) {
        return findEntry(readJson(Path.of("results", study, "views.json")), "views", "name", name);
    }

    private static Stream<JsonNode> streamViews(String study) {
        return readJson(Path.of("results", study, "views.json")).get("views").valueStream();
    }

    private static String readNormalizedText(Path page) {
        return InputFile.readText(page).replaceAll("\\s+", " ");
    }

    private static JsonNode readJson(Path file) {
        try {
            return Json.MAPPER.readTree(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
