package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.archive.StudyFixture.editFile;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.cliquebench.io.Json;
import org.cliquebench.testing.ReleaseFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReleasedAuditTest {
    private static final Path ARCHIVE = ReleaseFixtures.getDirectory("c8d68af").resolve("archive.zip");

    @TempDir
    private Path directory;

    @ParameterizedTest
    @CsvSource({"783d3aa,timed", "2b88f44,grid", "c8d68af,defaults"})
    void auditFailsOnEditedMeanOfReleasedReport(String release, String name) throws IOException {
        FileUtils.copyDirectory(
                ReleaseFixtures.getDirectory(release).resolve(name).toFile(), directory.toFile());
        editFile(directory.resolve("statistics.json"), "\"mean\": \\d", "\"mean\": 77");
        assertThat(runAudit(1, directory, "--replays=0")).contains("cells[0].mean");
    }

    @Test
    void auditPassesOnReleasedArchiveWhoseJsonNamesAreUnchanged() throws IOException {
        assertThat(runAudit(0, ARCHIVE, "--run-programs"))
                .contains("have the checksums", "The solutions of 12 runs", "stored result for 8 runs")
                .containsSubsequence("Not checked:", "the tables in report.html");
        ZipFiles.unpackZip(ARCHIVE, directory, Long.MAX_VALUE);
        JsonNode stored = ReleaseFixtures.readJson(directory.resolve("archive.json"));
        assertThat(stored.propertyNames()).containsExactly("formatVersion", "experiment", "graphs", "sha256");
        assertThat(Json.toJsonLine(ArchiveIndex.readIndex(directory))).isEqualTo(Json.toJsonLine(stored));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "statistics.json; (\"label\": )\"greedy\"; $1\"first-edge\"; leaderboard[0].label",
                "statistics.json; (\"findings\": \\[ \"); '$1Use first-edge. '; leads with first-edge",
                "tables/leaderboard.md; greedy; first-edge; leaderboard.md is not",
                "tables/summary.csv; 'hga,2,,7,7'; 'hga,2,,7,6.5'; summary.csv is not",
                "tables/paper.tex; (friends.*?& )3 ; '$14 '; paper.tex is not"
            })
    void auditFailsOnEditedWinnerOrTableOfReleasedReport(
            String file, String pattern, String replacement, String expected) throws IOException {
        ZipFiles.unpackZip(ARCHIVE, directory, Long.MAX_VALUE);
        editFile(directory.resolve("results").resolve(file), pattern, replacement);
        assertThat(runAudit(1, directory, "--replays=0")).contains(expected);
    }
}
