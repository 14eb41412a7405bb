package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackTest {
    @TempDir
    private Path directory;

    @Test
    void packWithNoGraphsStoresVertexIndexes() throws IOException {
        Path data = Files.createDirectory(directory.resolve("data"));
        Files.writeString(data.resolve("people.csv"), "source,target\nAnnika,Bodil\nBodil,Cedric\nAnnika,Cedric\n");
        Path results = directory.resolve("study");
        InProcessCli.runSweep(
                results, "{instances: [{graph: data/people.csv, bestKnown: 2}], runs: 1, solvers: [exact]}");
        Path zip = directory.resolve("study.zip");
        CommandResult packed =
                InProcessCli.runCommand("pack", results, "--out", zip, "--no-graphs", "--include", directory);
        assertThat(packed.exitCode()).as(packed.err()).isZero();
        Path root = StudyFixture.unpackArchive(zip);
        for (Path file : ArchiveFiles.listFiles(root).values()) {
            assertThat(file).content().doesNotContain("Annika", "Bodil", "Cedric");
        }
        assertThat(InProcessCli.readRuns(root.resolve("results")).getFirst().vertices())
                .containsExactly(1, 2, 3);
        assertThat(runAudit(0, zip, "--instances", data)).contains("are feasible", "stored result for 1 run");
    }

    @Test
    void packOmitsExternalSymlinksAndUnrecognizedResultsFiles() throws IOException {
        Path secret = Files.writeString(directory.resolve("secret.txt"), "MARK");
        StudyFixture study = StudyFixture.runSweep(Files.createDirectory(directory.resolve("project")));
        Path sources = Files.createDirectory(study.directory().resolve("src"));
        Files.writeString(sources.resolve("solver.c"), "int main;");
        Files.createSymbolicLink(sources.resolve("link.c"), secret);
        for (String name : List.of("tables", "plots", "runs", "records")) {
            Files.copy(
                    secret,
                    Files.createDirectories(study.getResultsDirectory().resolve(name))
                            .resolve("notes.md"));
        }
        Path zip = directory.resolve("study.zip");
        CommandResult packed =
                InProcessCli.runCommand("pack", study.getResultsDirectory(), "--out", zip, "--include", sources);
        assertThat(packed.err()).contains("src/link.c is left out");
        Path root = StudyFixture.unpackArchive(zip);
        assertThat(root.resolve("experiment/src/solver.c")).exists();
        for (Path file : ArchiveFiles.listFiles(root).values()) {
            assertThat(file).content().doesNotContain("MARK");
        }

        Path script = Files.writeString(sources.resolve("make.sh"), "cd " + sources);
        CommandResult refused =
                InProcessCli.runCommand("pack", study.getResultsDirectory(), "--out", zip, "--include", sources);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("make.sh holds");
        assertThat(InProcessCli.runCommand("pack", study.getResultsDirectory(), "--out", zip, "--include", script)
                        .exitCode())
                .isZero();
    }
}
