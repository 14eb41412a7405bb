package org.cliquebench.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"csv", "sol", "yaml"})
    void readTextDetectsWindows1252AndWarns(String extension) throws IOException {
        Path file = Path.of("src/test/resources/checks/tables/cp1252." + extension);

        assertThat(InputFile.readText(file, null, warnings::add))
                .isEqualTo(Files.readString(file, Charset.forName("windows-1252")));
        assertThat(warnings).singleElement().asString().contains("is read as windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32BE-BOM"})
    void readDecodesNameAfterLongAsciiPrefix(Charset charset) throws IOException {
        String text = "source,target\n" + "Alexandra,Bob\n".repeat(25_000) + "Bob,Ren\u00e9\n";

        assertThat(readEdges(text, charset, Map.of())).isEqualTo("3 [Alexandra-Bob, Bob-Ren\u00e9]");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,UTF-16LE", "UTF-16BE,UTF-16BE", "windows-1250,windows-1250", "UTF-16,windows-1252"})
    void readUsesEncodingOptionUnlessFileHasByteOrderMark(Charset charset, String option) throws IOException {
        assertThat(readEdges("\u0141ukasz Ewa\n", charset, Map.of("encoding", option)))
                .isEqualTo("2 [\u0141ukasz-Ewa]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1250", "UTF-8"})
    void readUsesXmlDeclarationUnlessFileIsUtf8(Charset charset) throws IOException {
        String xml = "<?xml version='1.0' encoding='windows-1250'?><graphml><graph><node id='\u0141ukasz'/>"
                + "<node id='Ewa'/><edge source='\u0141ukasz' target='Ewa'/></graph></graphml>";

        assertThat(readEdges(xml, charset, Map.of())).isEqualTo("2 [\u0141ukasz-Ewa]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\u00e9,a\u00e8\n", "a\u00e9 a\u00e8\n"})
    void readRejectsMalformedNames(String text) {
        assertThatThrownBy(() -> readEdges(text, ISO_8859_1, Map.of("encoding", "UTF-8")))
                .hasMessageContaining("--encoding");
    }

    @Test
    void readSuggestsEncodingForUtf16WithoutByteOrderMark() {
        assertThatThrownBy(() -> readEdges("p edge 2 1\ne 1 2\n", Charset.forName("UTF-16LE"), Map.of()))
                .hasMessageContaining("--encoding UTF-16LE");
    }

    private String readEdges(String text, Charset charset, Map<String, String> options) throws IOException {
        return TestGraphs.formatEdges(GraphFiles.readGraph(
                Files.writeString(directory.resolve("graph"), text, charset),
                ReadOptions.parse(name -> Optional.ofNullable(options.get(name)), directory),
                warnings::add));
    }
}
