package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ReleaseFixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Audits and packs the results directories that the releases wrote. The replays take about ten seconds. */
class ReleasedAuditIT {
    @TempDir
    private Path directory;

    static Stream<Path> listResultsDirectories() {
        return Stream.of("783d3aa", "2b88f44", "c8d68af")
                .flatMap(release -> ArchiveFiles.listFiles(ReleaseFixtures.getDirectory(release)).values().stream())
                .filter(file -> file.endsWith("experiment.json"))
                .map(file -> file.resolveSibling("."));
    }

    @ParameterizedTest
    @MethodSource("listResultsDirectories")
    void auditPassesOnReleasedResults(Path results) {
        assertThat(runAudit(0, results, "--replays=6", "--seed=1")).contains("are feasible");
    }

    @ParameterizedTest
    @CsvSource({"costs", "defaults", "external", "tuning/held-out"})
    void packRedactsReleasedResultsWhichPassAudit(String name) throws IOException {
        Path results =
                ReleaseFixtures.copyRelease("c8d68af", directory.resolve("old")).resolve(name);
        Path zip = directory.resolve("packed.zip");
        CommandResult packed = InProcessCli.runCommand("pack", results, "--out", zip);
        assertThat(packed.exitCode()).as(packed.err()).isZero();
        Path root = StudyFixture.unpackArchive(zip);
        for (Path file : ArchiveFiles.listFiles(root).values()) {
            assertThat(file).content().doesNotContain(List.of("/opt/", "-XX:", directory.toString()));
        }
        assertThat(runAudit(0, zip, "--replays=2")).contains("gives the stored plan", "and the sentences");
        if (name.equals("defaults")) {
            Path experiment = root.resolve("experiment/defaults.yaml");
            Path rerunDirectory = directory.resolve("again");
            InProcessCli.runCommand("run", experiment, "--out", rerunDirectory, "--no-plots", "--warm-up=0s");
            assertThat(InProcessCli.readRuns(rerunDirectory))
                    .extracting(RunRecord::id)
                    .containsExactlyInAnyOrderElementsOf(InProcessCli.readRuns(results).stream()
                            .map(RunRecord::id)
                            .toList());
        }
    }
}
