package org.cliquebench.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Python's zipfile wrote the zip archives. Each holds {@link #GRAPH} as g.clq. */
class ArchiveReadingTest {
    private static final String GRAPH = "p edge 3 1\ne 1 2\n";

    /** An uncompressed zip archive in Base64, with the entry sizes in a data descriptor. */
    private static final String STREAMED =
            "UEsDBBQACAAAAAAAIQAAAAAAAAAAAAAAAAAFAAAAZy5jbHFwIGVkZ2UgMyAxCmUgMSAyClBLBwizleQTEQAAABEAAABQSwECFAMUAAgAAAAAACEAs5XkExEAAAARAAAABQAAAAAAAAAAAAAAgAEAAAAAZy5jbHFQSwUGAAAAAAEAAQAzAAAARAAAAAAA";

    private static final String BZIP2 =
            "UEsDBC4AAAAMAAAAIQCzleQTOAAAABEAAAAFAAAAZy5jbHFCWmg5MUFZJlNZ1jICiAAACFmAABBAADgABoBAACAAMQZMQNGRpoVjVxgFxReLuSKcKEhrGQFEAFBLAQIuAy4AAAAMAAAAIQCzleQTOAAAABEAAAAFAAAAAAAAAAAAAACAAQAAAABnLmNscVBLBQYAAAAAAQABADMAAABbAAAAAAA=";
    private static final String WITH_SYMBOLIC_LINK =
            "UEsDBBQAAAAAAAAAIQA1lAYJBQAAAAUAAAAKAAAAbGF0ZXN0LmNscWcuY2xxUEsDBBQAAAAAAAAAIQCzleQTEQAAABEAAAAFAAAAZy5jbHFwIGVkZ2UgMyAxCmUgMSAyClBLAQIUAxQAAAAAAAAAIQA1lAYJBQAAAAUAAAAKAAAAAAAAAAAAAAD/oQAAAABsYXRlc3QuY2xxUEsBAhQDFAAAAAAAAAAhALOV5BMRAAAAEQAAAAUAAAAAAAAAAAAAAIABLQAAAGcuY2xxUEsFBgAAAAACAAIAawAAAGEAAAAAAA==";
    private static final String LZMA =
            "UEsDBD8AAgAOAAAAIQCzleQTJQAAABEAAAAFAAAAZy5jbHEJBAUAXQAAgAAAOAgIpoP0Lkc7pncEsmi+MYZPc+0b//++WQAAUEsBAj8DPwACAA4AAAAhALOV5BMlAAAAEQAAAAUAAAAAAAAAAAAAAIABAAAAAGcuY2xxUEsFBgAAAAABAAEAMwAAAEgAAAAAAA==";

    @TempDir
    private Path directory;

    @ParameterizedTest
    @ValueSource(strings = {STREAMED, BZIP2, WITH_SYMBOLIC_LINK})
    void readGraphReturnsEdgesForEachZipVariant(String base64) throws IOException {
        assertThat(readEdges(Base64.getDecoder().decode(base64))).isEqualTo("3 [1-2]");
    }

    @Test
    void readGraphRejectsZipWithWrongChecksum() {
        String edited = new String(Base64.getDecoder().decode(STREAMED), ISO_8859_1).replace("e 1 2", "e 1 3");
        assertThatThrownBy(() -> readEdges(edited.getBytes(ISO_8859_1))).hasMessageContaining("wrong CRC");
    }

    @Test
    void readGraphReportsUnsupportedCompressionMethod() {
        assertThatThrownBy(() -> readEdges(Base64.getDecoder().decode(LZMA))).hasMessageContaining("method LZMA");
    }

    @ParameterizedTest
    @ValueSource(bytes = {TarConstants.LF_SYMLINK, TarConstants.LF_LINK, TarConstants.LF_FIFO})
    void readGraphSkipsTarEntriesThatAreNotRegularFiles(byte type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry graph = new TarArchiveEntry("g.clq");
            graph.setSize(GRAPH.length());
            tar.putArchiveEntry(new TarArchiveEntry("before.clq", type));
            tar.closeArchiveEntry();
            tar.putArchiveEntry(graph);
            tar.write(GRAPH.getBytes(UTF_8));
            tar.closeArchiveEntry();
            tar.putArchiveEntry(new TarArchiveEntry("after.clq", type));
            tar.closeArchiveEntry();
        }
        assertThat(readEdges(bytes.toByteArray())).isEqualTo("3 [1-2]");
    }

    private String readEdges(byte[] archive) throws IOException {
        return TestGraphs.formatEdges(
                GraphFiles.readGraph(Files.write(directory.resolve("archive"), archive), ReadOptions.NONE, _ -> {}));
    }
}
