package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cliquebench.archive.StudyFixture.editFile;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UntrustedArchiveTest {
    @TempDir
    private Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"../escaped", "a/../../escaped", "..\\escaped", "FOLDER/escaped"})
    void unpackRejectsPathTraversal(String name) throws IOException {
        Path zip = createZip(1, new ZipArchiveEntry(name.replace("FOLDER", directory.toString())));
        Path inner = Files.createDirectory(directory.resolve("inner"));
        assertThatThrownBy(() -> ZipFiles.unpackZip(zip, inner, 100)).hasMessageContaining("not a plain path");
        assertThat(directory.resolve("escaped")).doesNotExist();
        assertThat(inner).isEmptyDirectory();
    }

    @Test
    void auditRejectsSymbolicLinkEntry() throws IOException {
        ZipArchiveEntry link = new ZipArchiveEntry("link");
        link.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
        assertThat(runAudit(2, createZip(1, link))).contains("'link' is a link");
    }

    @Test
    void auditRejectsDuplicateEntry() throws IOException {
        assertThat(runAudit(2, createZip(1, new ZipArchiveEntry("a"), new ZipArchiveEntry("a"))))
                .contains("'a' twice");
    }

    @Test
    void auditEnforcesSizeLimitDespiteForgedHeader() throws IOException {
        Path zip = createZip(600_000, new ZipArchiveEntry("a"), new ZipArchiveEntry("b"));
        byte[] bytes = Files.readAllBytes(zip);
        int lastHeader = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        int sizeField = 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(lastHeader + sizeField, 1);
        Files.write(zip, bytes);
        assertThat(runAudit(2, zip, "--max-megabytes=1")).contains("unpacks to more");
    }

    @Test
    void auditCountsDirectoriesTowardsFileLimit() throws IOException {
        Stream<ZipArchiveEntry> deep = IntStream.rangeClosed(0, ZipFiles.MAX_FILES / 30)
                .mapToObj(i -> new ZipArchiveEntry(i + "/a".repeat(29)));
        assertThat(runAudit(2, createZip(0, deep.toArray(ZipArchiveEntry[]::new))))
                .contains("more than 20,000 files");
    }

    @Test
    void auditReadsNoFileOutsideArchive() throws IOException {
        StudyFixture study = StudyFixture.runSweep(directory);
        Path root = study.packAndUnpackResults();
        Path contents = root.resolve("archive.json");
        Files.writeString(study.getGraphFile(), "private words here\n");

        Path manifest = root.resolve("results/experiment.json");
        editFile(manifest, "experiment/tail.clq", study.getGraphFile().toString());
        assertThat(runAudit(1, root))
                .contains("The solutions of 4 runs")
                .doesNotContain("private", "graph tail has changed");

        editFile(contents, "\"[^\"]*\": \"experiment/tail.clq\"", "\"" + study.getGraphFile() + "\": \"../tail.clq\"");
        assertThat(runAudit(2, root)).contains("not a plain path").doesNotContain("private");

        Files.createSymbolicLink(root.resolve("link"), study.getGraphFile());
        assertThat(runAudit(2, root)).contains("'link' is a link");

        assertThat(runAudit(1, study.getResultsDirectory()))
                .contains("has changed")
                .doesNotContain("private");
    }

    private Path createZip(int entrySize, ZipArchiveEntry... entries) throws IOException {
        Path zip = directory.resolve("stranger.zip");
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            for (ZipArchiveEntry entry : entries) {
                out.putArchiveEntry(entry);
                out.write(new byte[entrySize]);
                out.closeArchiveEntry();
            }
        }
        return zip;
    }
}
