package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;

/** A small sweep of a built-in and an external solver, on a triangle with a pendant vertex. The program creates a marker file. */
record StudyFixture(Path directory) {
    static StudyFixture runSweep(Path directory) throws IOException {
        ExternalDependencies.requireTool("sh");
        StudyFixture study = new StudyFixture(directory);
        Files.writeString(study.getGraphFile(), "p edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n");
        Files.writeString(directory.resolve("edge.sh"), "echo v 1 2\n[ ! -d marks ] || touch marks/ran\n");
        CommandResult result = InProcessCli.runSweep(study.getResultsDirectory(), """
                instances: [tail.clq]
                runs: 2
                budget: {maxSteps: 20}
                solvers: [grasp, {external: edge, command: [sh, edge.sh, "{graph}"]}]
                """);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return study;
    }

    Path getGraphFile() {
        return directory.resolve("tail.clq");
    }

    Path getResultsDirectory() {
        return directory.resolve("study");
    }

    Path getRunsFile() {
        return getResultsDirectory().resolve("runs/runs.jsonl");
    }

    Path packResults() {
        Path zip = directory.resolve("study.zip");
        CommandResult packed = InProcessCli.runCommand("pack", getResultsDirectory(), "--out", zip);
        assertThat(packed.exitCode()).as(packed.err()).isZero();
        return zip;
    }

    Path packAndUnpackResults() throws IOException {
        return unpackArchive(packResults());
    }

    /** Unpacks {@code zip} into a new directory beside it. */
    static Path unpackArchive(Path zip) throws IOException {
        Path root = Files.createDirectory(zip.resolveSibling("unpacked"));
        ZipFiles.unpackZip(zip, root, Long.MAX_VALUE);
        return root;
    }

    static void editFile(Path file, String pattern, String replacement) throws IOException {
        String before = Files.readString(file);
        assertThat(before).containsPattern(pattern);
        Files.writeString(file, before.replaceFirst(pattern, replacement));
    }

    static String runAudit(int expectedExitCode, Path target, Object... options) {
        CommandResult audited = InProcessCli.runCommand(
                Stream.concat(Stream.of("audit", target), Stream.of(options)).toArray());
        assertThat(audited.exitCode()).as(audited.out() + audited.err()).isEqualTo(expectedExitCode);
        return audited.out() + audited.err();
    }
}
