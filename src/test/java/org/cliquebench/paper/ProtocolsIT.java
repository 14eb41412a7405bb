package org.cliquebench.paper;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.catalog.ProvenBound;
import org.cliquebench.io.Json;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.file.Study;
import org.cliquebench.paper.run.ReproductionOptions;
import org.cliquebench.paper.run.StudyRun;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ProtocolsIT {
    @TempDir
    private Path directory;

    @Test
    void reproduceFindsKnownMisprintsOffline() throws IOException {
        assertThat(InProcessCli.runCommand("reproduce", "all", "--quick", "--warm-up", "0s", "--out", directory)
                        .exitCode())
                .isZero();
        Map<String, String> verdicts = Json.MAPPER
                .readTree(directory.resolve("verdicts.json").toFile())
                .get("rows")
                .valueStream()
                .collect(toMap(
                        row -> Stream.of("paper", "table", "instance", "measure")
                                .map(field -> row.get(field).asString())
                                .collect(joining("/")),
                        row -> row.get("verdict").asString(),
                        (first, second) -> first));
        assertThat(verdicts)
                .containsEntry("gem/Table 4.3/20-6-5/mean", "impossible")
                .containsEntry("gem/Table 4.3/16-4-5/mean", "reproduced")
                .containsEntry("els/Table 1, mod100/c-fat200-1/best", "better")
                .containsEntry("els/Table 1, mod10/hamming6-2/best", "impossible")
                .containsEntry("els/Table 1, clique numbers/c-fat500-5/optimum", "impossible")
                .containsEntry("els/Table 3, mod100/hamming10-2/averageWeight", "impossible")
                .containsEntry("els/Table 3, mod100/hamming8-4/averageWeight", "not-comparable")
                .containsEntry("grasp/k = 1/hamming6-4/gap", "not-comparable");
        for (String paper : Paper.BUILT_IN) {
            assertQuickVerdictsAgreeWithFullProtocol(paper);
        }
        assertThat(directory.resolve("index.html"))
                .content()
                .contains(Paper.BUILT_IN.stream()
                        .map(paper -> paper + "-quick/report.html")
                        .toList());
        assertThat(directory.resolve("gem-quick/tables/table-4-3.md"))
                .content()
                .contains("| 20-6-5 | 1302 | 1302 | 83 | 84 ! | 83 | 84 ! |");
        assertThat(directory.resolve("hgamc-quick/tables/table-2.tex"))
                .content()
                .containsSubsequence("Graph", "keller4 & 11 ", "& 11.0 ")
                .containsSubsequence("HGAMC avg.", "GAMC\\\\avg.", "HGA best");
        assertThat(directory.resolve("hga-quick/report.html"))
                .content()
                .contains("figures/generations", "Table 5: Parameters for testing fitness sharing");
    }

    private void assertQuickVerdictsAgreeWithFullProtocol(String paper) throws IOException {
        Set<String> upheld =
                listIdsWithVerdict(Path.of("results/reproduction", paper), "reproduced", "holds", "partly holds");
        Set<String> refuted =
                listIdsWithVerdict(directory.resolve(paper + "-quick"), "better", "worse", "impossible", "fails");
        assertThat(refuted).as(paper).noneMatch(upheld::contains);
    }

    /**
     * Returns the ids of the rows and headlines with one of {@code verdicts}, without the graph count, which --quick
     * changes.
     */
    private static Set<String> listIdsWithVerdict(Path results, String... verdicts) throws IOException {
        JsonNode file = Json.MAPPER.readTree(results.resolve("verdicts.json").toFile());
        return Stream.concat(
                        file.path("rows").valueStream(), file.path("headlines").valueStream())
                .filter(entry -> List.of(verdicts).contains(entry.get("verdict").asString()))
                .map(entry -> Stream.of("claim", "table", "instance", "measure", "published")
                        .map(field -> entry.path(field).asString().replaceAll("^\\d+ instances$", ""))
                        .collect(joining("/")))
                .collect(toSet());
    }

    @Test
    void loadPapersReturnsBuiltInStudiesWithOnlyRecordedOptima() {
        InstanceLibrary library = new InstanceLibrary(List.of(), Diagnostics.NONE);
        assertThat(Paper.loadPapers("all", Diagnostics.NONE))
                .flatMap(Paper::studies)
                .noneMatch(study -> study.optima().findStepBudget(false).isPresent());
        Paper gem = Paper.loadPapers("gem", Diagnostics.NONE).get(0);
        assertThat(gem.studies())
                .filteredOn(study -> study.optima().isRecorded())
                .hasSize(2)
                .allSatisfy(study -> {
                    StudyRun run = new StudyRun(gem, study, new ReproductionOptions(false, List.of(), false), library);
                    assertThat(run.loadRecordedOptima().bounds().values())
                            .hasSize(520)
                            .allMatch(ProvenBound::attained);
                });
    }

    @Test
    void studyRunAcceptsEveryFullProtocol() {
        InstanceLibrary library = new InstanceLibrary(List.of(), Diagnostics.NONE);
        assertThat(Paper.loadPapers("all", Diagnostics.NONE))
                .hasSize(5)
                .allSatisfy(paper -> assertThat(paper.studies())
                        .allMatch(study ->
                                new StudyRun(paper, study, new ReproductionOptions(false, List.of(), true), library)
                                                .plan.runs()
                                        > 0));
    }

    @Test
    void studyRunPlanContainsMinimumErrorCalibrationCandidate() throws IOException {
        InstanceLibrary library = new InstanceLibrary(List.of(), Diagnostics.NONE);
        int checked = 0;
        for (Paper paper : Paper.loadPapers("all", Diagnostics.NONE)) {
            for (Study study : paper.studies().stream()
                    .filter(candidate -> candidate.calibration().isPresent())
                    .toList()) {
                Path file = Path.of("results/reproduction", paper.name(), study.name() + "-calibration.json");
                assertThat(new StudyRun(paper, study, new ReproductionOptions(false, List.of(), false), library)
                                .plan.configurations())
                        .map(configuration -> configuration.getKey().formatNonDefaults())
                        .contains(Json.MAPPER
                                .readTree(file.toFile())
                                .at("/candidates/0/configuration")
                                .asString());
                checked++;
            }
        }
        assertThat(checked).isEqualTo(4);
    }
}
