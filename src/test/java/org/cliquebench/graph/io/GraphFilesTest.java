package org.cliquebench.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest {
    private static final String CLEAN = "c a path and a pendant\np edge 4 3\nn 2 2.5\nv 4 7\ne 1 2\ne 2 3\ne 3 4\n";
    private static final Path CHECKS = Path.of("src/test/resources/checks/inputs");

    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"g.clq", "g.clq.gz", "g.clq.b", "g.b.gz"})
    void writeGraphRoundTripsForEachDimacsExtension(String name) {
        for (int size : new int[] {0, 1, 7, 8, 9, 64, 65, 130}) {
            Graph graph = TestGraphs.createRandomGraph(size, 0.4, size)
                    .withWeights(Weights.ofDecimals(size, vertex -> BigDecimal.valueOf(vertex * 125L - 250, 3)));
            GraphFiles.writeGraph(graph, directory.resolve(name));
            assertEqualGraphs(GraphFiles.readGraph(directory.resolve(name), warnings::add), graph);
        }
        assertThat(warnings).isEmpty();
    }

    static Stream<byte[]> listEncodedVariants() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
                CLEAN.replace("\n", "\r").getBytes(UTF_8),
                CLEAN.replace("\n", " \n\n").replace(' ', '\t').getBytes(UTF_8),
                CLEAN.strip().toUpperCase(Locale.ROOT).getBytes(UTF_8),
                ("c Östergård\n" + CLEAN + "\u001a").getBytes(ISO_8859_1),
                ("\ufeff" + CLEAN).getBytes(UTF_8),
                ("\ufeff" + CLEAN).getBytes(UTF_16LE),
                ("\ufeff" + CLEAN).getBytes(Charset.forName("UTF-32LE")),
                ("\ufeff" + CLEAN).getBytes(UTF_16BE));
    }

    @ParameterizedTest
    @MethodSource("listEncodedVariants")
    void readGraphIgnoresEncodingAndLineEndings(byte[] bytes) throws IOException {
        List<String> weights = List.of("1", "2.5", "1", "7");
        assertEqualGraphs(
                readBytes(bytes),
                TestGraphs.of(4, 1, 2, 2, 3, 3, 4)
                        .withWeights(Weights.ofDecimals(4, vertex -> new BigDecimal(weights.get(vertex)))));
    }

    @Test
    void readGraphCountsDroppedEdgesInOneWarning() throws IOException {
        assertThat(readBytes("p col 3 4\ne 1 1\ne 1 2\ne 2 1\ne 2 3 9\n".getBytes(UTF_8))
                        .edgeCount())
                .isEqualTo(2);
        assertThat(warnings).singleElement().asString().endsWith("dropped 1 loop, 1 repeated edge, 1 edge weight");
    }

    @ParameterizedTest
    @CsvSource({
        "cut-short,5 edges were declared and 3 found",
        "vertex-zero,line 2: the vertex must be in the range 1..3",
        "vertex-too-large,line 2: the vertex must be in the range 1..3",
        "overflow,the total weight does not fit 64 bits",
        "absurd-size,0..100000000",
        "error-page,not a graph"
    })
    void readGraphRejectsInvalidFileWithCause(String name, String cause) {
        Path file = CHECKS.resolve(name + ".clq");
        assertThatThrownBy(() -> GraphFiles.readGraph(file, warnings::add))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p edge 2 1;n 1 1,500;e 1 2|line 2: the weight '1,500' is ambiguous",
                "p edge 2 1;n 1 3;n 1 4;e 1 2|line 3: vertex 1 already has the weight 3",
                "p edge 3 2;e 1 2 e 2 3|line 2: the edge weight must be a number",
                "p edge 2 1;;e 1|line 3: the vertex is missing",
                "p cnf 2 1;1 2 0|line 1: expected 'p edge VERTICES EDGES'",
                "p edge 2 0;p edge 3 0|line 2: a second p line"
            })
    void readGraphReportsLineNumberOfError(String lines, String message) {
        assertThatThrownBy(() -> readBytes(lines.replace(";", "\r\n").getBytes(UTF_8)))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g.clq.b", "g.clq.gz"})
    void readGraphRejectsTruncatedBinaryOrGzipFile(String name) throws IOException {
        GraphFiles.writeGraph(TestGraphs.createRandomGraph(20, 0.5, 1), directory.resolve(name));
        byte[] original = Files.readAllBytes(directory.resolve(name));
        for (int length = 0; length < original.length; length++) {
            byte[] part = Arrays.copyOf(original, length);
            assertThatThrownBy(() -> readBytes(part)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void readGraphThrowsOnlyInputExceptionForCorruptFile() throws IOException {
        GraphFiles.writeGraph(readBytes(CLEAN.getBytes(UTF_8)), directory.resolve("g.b"));
        List<byte[]> samples = List.of(CLEAN.getBytes(UTF_8), Files.readAllBytes(directory.resolve("g.b")));
        Random random = new Random(1);
        int rejectedCount = 0;
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = samples.get(i % 2).clone();
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : "09-e.\n ".charAt(random.nextInt(7)));
            try {
                readBytes(bytes);
            } catch (InputException e) {
                rejectedCount++;
            }
        }
        assertThat(rejectedCount).isBetween(500, 1900);
    }

    @Test
    void readGraphUsesSparseRepresentationForLargeSparseGraph() {
        Graph graph = GraphFiles.readGraph(CHECKS.resolve("many-vertices.clq"), warnings::add);
        assertThat(graph.isDense()).isFalse();
        assertThat(graph.neighbours(69_999)).containsExactly(0);
    }

    private Graph readBytes(byte[] bytes) throws IOException {
        return GraphFiles.readGraph(Files.write(directory.resolve("input"), bytes), warnings::add);
    }

    private static void assertEqualGraphs(Graph actual, Graph expected) {
        assertThat(TestGraphs.toAdjacencyMatrix(actual)).isDeepEqualTo(TestGraphs.toAdjacencyMatrix(expected));
        assertThat(TestGraphs.toWeightArray(actual)).isEqualTo(TestGraphs.toWeightArray(expected));
        assertThat(actual.weights().scale()).isEqualTo(expected.weights().scale());
    }
}
