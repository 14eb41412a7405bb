package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.archive.StudyFixture.editFile;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.FileUtils;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    @TempDir
    private static Path backup;

    @TempDir
    private static Path directory;

    private static StudyFixture study;

    @BeforeAll
    static void runSweep() throws IOException {
        study = StudyFixture.runSweep(directory);
        FileUtils.copyDirectory(directory.toFile(), backup.toFile());
    }

    /** The plan stores the graph's absolute path, so every test uses the same directory. */
    @BeforeEach
    void restoreStudy() throws IOException {
        FileUtils.cleanDirectory(directory.toFile());
        FileUtils.copyDirectory(backup.toFile(), directory.toFile());
    }

    @Test
    void auditPassesOnUnmodifiedDirectoryAndArchive() throws IOException {
        String expectedText = "The solutions of 4 runs on 1 instance are feasible";
        assertThat(runAudit(0, study.getResultsDirectory()))
                .contains(expectedText, "stored result for 2 runs", "and the sentences");
        Path zip = study.packResults();
        Files.delete(study.getGraphFile());
        assertThat(runAudit(0, zip, "--run-programs")).contains(expectedText, "stored result for 4 runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grasp", "edge"})
    void auditFailsOnEditedValueWithConsistentTraceAndReport(String solver) throws IOException {
        editFile(study.getRunsFile(), "(\"solver\":\"" + solver + "\".*?\"value\":)\\d(.*\"value\":)\\d", "$14$24");
        InProcessCli.runCommand("report", study.getResultsDirectory(), "--no-plots");
        assertThat(runAudit(1, study.packResults())).contains("(" + solver + " on tail", "the value is given as 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grasp", "edge"})
    void auditFailsOnEditedStatistic(String solver) throws IOException {
        editFile(
                study.getResultsDirectory().resolve("statistics.json"),
                "(?s)(\"cells\".*?\"label\": \"" + solver + "\".*?\"mean\": )[\\d.]+",
                "$12.5");
        assertThat(runAudit(1, study.getResultsDirectory()))
                .contains("has 2.5 for cells[", "].mean (tail, " + solver + ")");
    }

    @ParameterizedTest
    @CsvSource({"tables/paper.tex,grasp", "runs.csv,grasp", "report.html,<li>", "report.html,<td"})
    void auditFailsOnEditedTable(String file, String pattern) throws IOException {
        editFile(study.getResultsDirectory().resolve(file), pattern, "9");
        assertThat(runAudit(1, study.getResultsDirectory())).contains(file + " is not what the runs give");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grasp", "edge"})
    void auditFailsOnMissingRunAfterReportIsRebuilt(String solver) throws IOException {
        editFile(study.getRunsFile(), ".*\"solver\":\"" + solver + "\".*\n", "");
        InProcessCli.runCommand("report", study.getResultsDirectory(), "--no-plots");
        assertThat(runAudit(1, study.getResultsDirectory())).contains("lack 1 run", "tail, " + solver);
    }

    @Test
    void auditAndPackRejectChangedGraph() throws IOException {
        Path root = study.packAndUnpackResults();
        editFile(study.getGraphFile(), "e 3 4", "e 2 4");
        assertThat(runAudit(1, study.getResultsDirectory())).contains("The graph tail has changed");
        assertThat(InProcessCli.runCommand("pack", study.getResultsDirectory(), "--out", directory.resolve("b.zip"))
                        .err())
                .contains("has changed");

        editFile(root.resolve("experiment/tail.clq"), "e 3 4", "e 2 4");
        ZipFiles.writeZip(ArchiveFiles.listFiles(root), directory.resolve("edited.zip"));
        assertThat(runAudit(1, directory.resolve("edited.zip")))
                .contains("The graph tail has changed", "experiment/tail.clq has changed since it was packed");
    }

    @Test
    void auditListsMissingGraphAsUnchecked() throws IOException {
        Files.delete(study.getGraphFile());
        assertThat(runAudit(0, study.getResultsDirectory()))
                .containsSubsequence("Checked:", "Not checked:", "4 runs on tail, whose graph was not found")
                .doesNotContain("feasible");
    }

    @Test
    void auditFailsOnEditedProgramSolutionForAnyBuild() throws IOException {
        editFile(study.getRunsFile(), "\"vertices\":\\[1,2]", "\"vertices\":[3,4]");
        InProcessCli.runCommand("report", study.getResultsDirectory(), "--no-plots");
        assertThat(runAudit(1, study.getResultsDirectory(), "--run-programs")).contains("of edge does not replay");
        editFile(directory.resolve("edge.sh"), "echo", "# Another build.\necho");
        assertThat(runAudit(1, study.getResultsDirectory(), "--run-programs")).contains("names another build");
    }

    @Test
    void auditFailsOnEditedTraceOfBuiltInSolver() throws IOException {
        editFile(
                study.getRunsFile(),
                "(\"solver\":\"grasp\".*?\"trace\":\\[)",
                "$1{\"step\":0,\"seconds\":0,\"value\":0},");
        InProcessCli.runCommand("report", study.getResultsDirectory(), "--no-plots");
        assertThat(runAudit(1, study.getResultsDirectory())).contains("of grasp does not replay");
    }

    @Test
    void auditFailsOnEditedSteps() throws IOException {
        editFile(study.getRunsFile(), "\"steps\":20", "\"steps\":19");
        assertThat(runAudit(1, study.getResultsDirectory())).contains("its stopReason maxSteps contradicts");
        editFile(study.getRunsFile(), "(\"steps\":19.*?)maxSteps", "$1completed");
        assertThat(runAudit(1, study.getResultsDirectory())).contains("of grasp does not replay");
    }

    @Test
    void auditFailsOnUnverifiedRunOfProgramWithoutValuePattern() throws IOException {
        editFile(study.getRunsFile(), "\"vertices\":\\[1,2]", "\"vertices\":[],\"unverified\":true");
        InProcessCli.runCommand("report", study.getResultsDirectory(), "--no-plots");
        assertThat(runAudit(1, study.getResultsDirectory())).contains("it is unverified, but must have vertices");
    }

    @Test
    void auditExecutesProgramsOnlyWithRunPrograms() throws IOException {
        Path root = study.packAndUnpackResults();
        Path markerDirectory = Files.createDirectory(root.resolve("experiment/marks"));
        assertThat(runAudit(0, root)).contains("add --run-programs");
        assertThat(markerDirectory).isEmptyDirectory();
        runAudit(0, root, "--run-programs");
        assertThat(markerDirectory.resolve("ran")).exists();
    }

    @Test
    void auditPassesOnReportWithStoredOptions() throws IOException {
        Path publishedFile = Files.writeString(directory.resolve("printed.csv"), "instance,best\ntail,3\n");
        Path results = study.getResultsDirectory();
        CommandResult report = InProcessCli.runCommand(
                "report", results, "--no-plots", "--baseline=mine", "--label=mine=edge", "--published", publishedFile);
        assertThat(report.exitCode()).as(report.err()).isZero();
        Files.delete(publishedFile);
        assertThat(runAudit(0, study.packResults())).contains("and the sentences");
        assertThat(InProcessCli.runCommand(
                                "report", results, "--no-plots", "--select=grasp", "--at=10steps", "--columns=best")
                        .exitCode())
                .isZero();
        assertThat(runAudit(0, results)).contains("and the sentences");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "runs: 2; runs: 3; 3 for runs",
                "maxSteps: 20; maxSteps: 21; for budget",
                "runs: 2; seed: 7; 7 for seed",
                "runs: 2; problem: vertex-cover; for problem",
                "grasp; tabu; lacks its configuration tabu",
                "grasp; {solver: grasp, parameters: {iterations: 3}}; lacks its configuration grasp iterations=3",
                "edge.sh; other.sh; lacks its configuration edge",
                "tail.clq; keller4; lacks its instance keller4"
            })
    void auditFailsOnExperimentThatContradictsPlan(String original, String edited, String expected) throws IOException {
        editFile(study.getResultsDirectory().resolve("source.json"), original, edited);
        assertThat(runAudit(1, study.getResultsDirectory(), "--replays=0")).contains("contradicts the plan", expected);
    }

    @Test
    void auditFailsOnUnlistedFileAndOnContradictingExperimentInArchive() throws IOException {
        Path root = study.packAndUnpackResults();
        Files.writeString(root.resolve("results/tables/.extra"), "x");
        editFile(root.resolve("experiment/study.yaml"), "runs: 2", "runs: 20");
        assertThat(runAudit(1, root)).contains("results/tables/.extra is not listed", "20 for runs");
    }

    @Test
    void auditPassesOnArchiveWithTopLevelDirectory() throws IOException {
        Path root = study.packAndUnpackResults();
        Map<String, Path> files = new TreeMap<>();
        ArchiveFiles.listFiles(root).forEach((name, file) -> files.put("study 2/" + name, file));
        files.put("__MACOSX/study 2/._archive.json", study.getGraphFile());
        files.put("study 2/.DS_Store", study.getGraphFile());
        ZipFiles.writeZip(files, directory.resolve("again.zip"));
        assertThat(runAudit(0, directory.resolve("again.zip"))).contains("The solutions of 4 runs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"\"commit\": \"\\w+; \"commit\": \"0123abc", "\"folders\": 1; \"folders\": 2"})
    void auditFailsOnEditedSentenceDespiteEditedReportJson(String pattern, String replacement) throws IOException {
        editFile(study.getResultsDirectory().resolve("report.json"), pattern, replacement);
        editFile(study.getResultsDirectory().resolve("statistics.json"), "(\"findings\": \\[ \")", "$1Use edge. ");
        runAudit(1, study.getResultsDirectory(), "--replays=0");
    }

    @Test
    void packReconstructsRunnableExperimentWithoutSourceJson() throws IOException {
        Files.delete(study.getResultsDirectory().resolve("source.json"));
        Path root = study.packAndUnpackResults();
        Files.delete(study.getGraphFile());
        assertThat(root.resolve("README.md"))
                .content()
                .contains("edge is not packed", "run experiment/experiment.yaml");
        Path rerunDirectory = root.resolve("again");
        InProcessCli.runCommand(
                "run",
                root.resolve("experiment/experiment.yaml"),
                "--out",
                rerunDirectory,
                "--no-plots",
                "--warm-up=0s");
        assertThat(InProcessCli.readRunsWithoutTimes(rerunDirectory))
                .hasSize(2)
                .isSubsetOf(InProcessCli.readRunsWithoutTimes(study.getResultsDirectory()));
    }
}
