package org.cliquebench.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cliquebench.base.InputException;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.GraphBuilder;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.Weights;
import org.cliquebench.graph.io.format.FormatDispatcher;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.io.InputFile;
import org.cliquebench.testing.TestGraphs;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests every format with the variations that editors and exporters produce. */
class FormatsTest {
    private static final List<GraphFormat> TEXT_FORMATS = Stream.of(GraphFormat.values())
            .filter(format -> format != GraphFormat.DIMACS_BINARY && format.isWritable())
            .toList();

    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @MethodSource("listWritableFormats")
    void writeGraphRoundTripsWithEachCompression(GraphFormat format) {
        for (String compression : List.of("", ".gz", ".bz2", ".xz", ".zip")) {
            for (int size : new int[] {7, 9, 70}) {
                Graph graph = createSampleGraph(size, format);
                Path file = directory.resolve("g" + format.getExtension() + compression);
                GraphFiles.writeGraph(new NamedGraph(graph), format, List.of(), file);

                assertThat(describeGraph(GraphFiles.readGraph(file, warnings::add)))
                        .as(file.toString())
                        .isEqualTo(describeGraph(graph));
            }
        }
        assertThat(warnings).isEmpty();
    }

    static Stream<GraphFormat> listWritableFormats() {
        return Stream.of(GraphFormat.values()).filter(GraphFormat::isWritable);
    }

    static List<GraphFormat> listTextFormats() {
        return TEXT_FORMATS;
    }

    @ParameterizedTest
    @MethodSource("listTextFormats")
    void readGraphIgnoresEncodingAndWhitespaceVariants(GraphFormat format) throws IOException {
        Graph graph = createSampleGraph(12, format);
        String clean = new String(serializeGraph(graph, format), UTF_8);
        boolean markup = format == GraphFormat.GRAPHML;
        Map<String, byte[]> forms = new LinkedHashMap<>();
        Map.of(
                        "CRLF",
                        clean.replace("\n", "\r\n"),
                        "CR",
                        clean.replace("\n", "\r"),
                        "blank rows",
                        "\n" + clean.replace("\n", " \n\n"),
                        "no last line end",
                        clean.strip(),
                        "title",
                        "My network of friends\n\n" + clean,
                        "short title",
                        "Network\n" + clean,
                        "tabs",
                        clean.replace(' ', '\t').replace(',', '\t'),
                        "semicolons",
                        markup
                                ? clean
                                : clean.replaceAll("[ \t,]", ";")
                                        .replace("#;", "# ")
                                        .replace('.', ','),
                        "decimal commas",
                        clean.replaceAll("(\\d)\\.(25|5|75)", "$1,$2"),
                        "capitals",
                        format == GraphFormat.GRAPH6
                                ? clean
                                : clean.toUpperCase(Locale.ROOT).replaceFirst("<\\?XML.*", ""))
                .forEach((name, text) -> forms.put(name, text.getBytes(UTF_8)));
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            forms.put(encoding, ("\ufeff" + clean).getBytes(encoding));
        }

        forms.put("code page", ("R\u00e9seau d'amis, \u00e9t\u00e9 dernier\n" + clean).getBytes(ISO_8859_1));

        for (Map.Entry<String, byte[]> form : forms.entrySet()) {
            assertThat(describeReadResult(form.getValue())).as(form.getKey()).isEqualTo(describeGraph(graph));
        }
    }

    /** {@code format} declares its size or closes its brackets. Truncation inside the last number is undetectable. */
    @ParameterizedTest
    @EnumSource(names = {"DIMACS", "PACE", "METIS", "MATRIX_MARKET", "EDGE_LIST", "GRAPH6", "GRAPHML", "GML"})
    void readGraphRejectsTruncatedFile(GraphFormat format) throws IOException {
        byte[] original = serializeGraph(TestGraphs.createRandomGraph(25, 0.25, 3), format);
        for (int length = original.length * 3 / 5; length < original.length - 12; length += 3) {
            Path file = Files.write(directory.resolve("cut" + format.getExtension()), Arrays.copyOf(original, length));
            assertThatThrownBy(() -> GraphFiles.readGraph(file, warnings::add))
                    .as("at " + length)
                    .isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("listWritableFormats")
    void readGraphThrowsOnlyInputExceptionForCorruptFile(GraphFormat format) throws IOException {
        Random random = new Random(1);
        byte[] original = serializeGraph(createSampleGraph(6, format), format);
        int rejectedCount = 0;
        for (int i = 0; i < 400; i++) {
            byte[] bytes = Arrays.copyOf(original, i % 8 == 0 ? random.nextInt(original.length) + 1 : original.length);
            for (int change = random.nextInt(3); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt() : "019-e.,;\n \"#%[]<&*".charAt(random.nextInt(18)));
            }
            try {
                GraphFiles.readGraph(
                        Files.write(directory.resolve("fuzz"), bytes),
                        new ReadOptions(i % 2 == 0 ? format : null, null, null, null, null, null, null, true),
                        Diagnostics.NONE);
            } catch (InputException e) {
                rejectedCount++;
            }
        }
        assertThat(rejectedCount).isBetween(20, 399);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "10 30/30 20|3 [10-30, 20-30]",
                "1 2 {}/2 3 {'weight': 1, 'a': 2}|3 [1-2, 2-3]",
                "a b 0,5/b c 1,5|3 [a-b, b-c]",
                "\"Jon Snow\" Arya/Arya Bran|3 [Jon Snow-Arya, Arya-Bran]",
                "Jon Snow\tArya/Arya\tBran|3 [Jon Snow-Arya, Arya-Bran]",
                "4 5/1 2/2 3/1 3/1 4/2 4|4 [1-2, 1-3, 1-4, 2-3, 2-4]",
                "3 3 2/2 1/3 2|3 [1-2, 2-3]",
                "% bip unweighted/% 2 1 2/1 1/1 2|3 [L1-R1, L1-R2]",
                "Id,Target,Source/9,b,a/8,c,b|3 [a-b, b-c]",
                ",x,y/0,5,6/1,6,7|3 [5-6, 6-7]",
                "sep=;/Links, 2024;;/from;to;w/a;b;1,5/;;/b;c;2|3 [a-b, b-c]",
                "protein1,protein2/P53,MDM2/MDM2,AKT|3 [P53-MDM2, MDM2-AKT]",
                "v1,v2/v3,v4|4 [v1-v2, v3-v4]",
                "source,target/#java,\"a, b\"/x,|3 [#java-a, b]",
                "source,target/1.0,2.0/2,3|3 [1-2, 2-3]",
                "1.000e+00 2.000e+00/2.000e+00 1.200e+01|3 [1-2, 2-12]",
                "a b 3/b c|3 [a-b, b-c]",
                "Edges from north to south/1 2/2 3|3 [1-2, 2-3]",
                "p sp 3 2/a 1 2 7/a 2 3 1|3 [1-2, 2-3]",
                "p edge 2 1/d 2 L2/v 0.5 0.25/v 1 9/e 1 2|2 [1-2]",
                "*Vertices 3/*Matrix/0 1 0/0 0 2.5/0 0 0|3 [1-2, 2-3]",
                "*Network x/*Vertices 3/*Arcslist/1 2 3|3 [1-2, 1-3]",
                "3 1 110 2/9 1 1 2/9 1 1 1/9 1 1|3 [1-2]",
                ">>graph6<<DQc|5 [1-3, 1-5, 2-4, 4-5]",
                "graph [ edge [ source 7 target 0 ] node [ id 0 graphics [ id 3 ] ] node [ id 7 ] ]|2 [0-7]"
            })
    void readGraphReturnsExpectedEdgesForEachDialect(String lines, String expected) throws IOException {
        NamedGraph named = GraphFiles.readGraph(
                Files.writeString(directory.resolve("input"), lines.replace('/', '\n')),
                ReadOptions.NONE,
                warnings::add);

        assertThat(TestGraphs.formatEdges(named)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "4 4/2 4/1 3/2 4/1 3|both as METIS and as an edge list",
                "3 2/1 2/2 3|line 1 may be an edge",
                "1,2/2,3/3,4/4,five/5,6|line 4: the vertices are numbers",
                "1,2/2,1.23E+11|line 2: the vertices are numbers",
                "6 8/2 3/1 3 4/1 2|truncated",
                "e 1 2/e 2 3|expected 'p edge",
                "4 3/2 3 4/1/1/2|does not list it",
                "Jon Snow Arya/Arya Stark Bran/Bran Jon|double quotes",
                "source,target,w/a,b,1/Total,,1|a row of totals",
                "source,target,w/a,b,1/b,c|truncated",
                "source,target/a,\"b|line 2: a quote is not closed",
                "%%MatrixMarket matrix coordinate real general/2 3 0|not square",
                "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]|no node has the id '2'",
                "&DI?AO?|digraph6",
                "{\"nodes\": []}|it is JSON",
                "# Nodes: 90000000 Edges: 900000000000/1 2|MiB of memory",
                "p edge 90000000 900000000000|MiB of memory"
            })
    void readGraphRejectsAmbiguousOrInvalidInputWithCause(String lines, String cause) throws IOException {
        assertThat(describeReadResult(lines.replace('/', '\n').getBytes(UTF_8))).contains(cause);
    }

    @Test
    void infoUsesFormatOptionForAmbiguousInput() throws IOException {
        Path file = Files.writeString(directory.resolve("cycle"), "4 4\n2 4\n1 3\n2 4\n1 3\n");

        assertThat(Stream.of("metis", "snap")
                        .map(format -> InProcessCli.runCommand("info", file, "--format", format)
                                .out()
                                .lines()
                                .toList()
                                .get(2)))
                .containsExactly("edges: 4", "edges: 2");
        assertThat(GraphFiles.readGraph(Files.copy(file, directory.resolve("cycle.graph")), warnings::add)
                        .edgeCount())
                .isEqualTo(4);
    }

    @Test
    void readGraphWarnsAboutSimilarNames() throws IOException {
        assertThat(describeReadResult("source,target\nJon\u00a0Snow,Al\nJon Snow,al.\n".getBytes(UTF_8)))
                .startsWith("3 2 ");
        assertThat(warnings).singleElement().asString().contains("'Al' and 'al.'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zip"})
    void readGraphNeverMisreadsCorruptCompressedFile(String compression) throws IOException {
        Graph graph = TestGraphs.createRandomGraph(12, 0.5, 1);
        GraphFiles.writeGraph(graph, directory.resolve("g." + compression));
        byte[] original = Files.readAllBytes(directory.resolve("g." + compression));
        for (int i = 0; i < original.length; i++) {
            byte[] damaged = original.clone();
            damaged[i] ^= 4;
            for (byte[] bytes : List.of(damaged, Arrays.copyOf(original, i))) {
                String outcome = describeReadResult(bytes);
                assertThat(outcome.equals(describeGraph(graph)) || outcome.contains("input"))
                        .as(i + ": " + outcome)
                        .isTrue();
            }
        }
    }

    @Test
    void readGraphDoesNotResolveXmlEntities() throws IOException {
        Path secret = Files.writeString(directory.resolve("secret"), "hidden");
        String xml = "<!DOCTYPE graphml [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]><graphml><graph><node id=\"a\">"
                + "<data key=\"label\">&x;</data></node></graph></graphml>";

        assertThat(describeReadResult(xml.getBytes(UTF_8)))
                .containsIgnoringCase("entit")
                .doesNotContain("hidden");
    }

    @Test
    void readGraphReportsLimitForOversizedInput() throws IOException {
        assertThat(describeReadResult(("graph [" + " a [".repeat(200)).getBytes(UTF_8)))
                .contains("deeper than the limit of 100");
        assertThat(describeReadResult(("<graphml>" + "<a>".repeat(200)).getBytes(UTF_8)))
                .contains("deeper than the limit of 100");
        assertThat(describeReadResult(("p edge 1 0\nc " + "x".repeat(17 << 20)).getBytes(UTF_8)))
                .contains("line 2", "16 MiB");
        assertThat(describeReadResult(("a,b\nb,\"" + "x".repeat(17 << 20)).getBytes(UTF_8)))
                .contains("16 MiB");
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(new byte[16 << 20]);
        }
        Path bomb = directory.resolve("bomb");
        try (OutputStream out = Files.newOutputStream(bomb)) {
            for (int i = 0; i < 64; i++) {
                member.writeTo(out);
            }
        }
        try (InputStream in = InputFile.openUtf8Stream(bomb)) {
            assertThatThrownBy(() -> in.transferTo(OutputStream.nullOutputStream()))
                    .hasMessageContaining("200 times its size");
        }
    }

    @Test
    void readGraphRequiresExactlyOneGraphInArchive() throws IOException {
        assertThat(describeReadResult(createZip("readme.html", "net/", "net/g.edges", "__MACOSX/net/._g.edges")))
                .startsWith("2 ");
        assertThat(describeReadResult(createZip("a.edges", "b.edges"))).contains("both 'a.edges' and 'b.edges'");
        assertThat(describeReadResult(createZip("[Content_Types].xml"))).contains("save it as CSV");
    }

    private static byte[] createZip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write("1 2\n".getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Creates a connected graph of {@code size} vertices, since an edge list cannot store isolated vertices. */
    private static Graph createSampleGraph(int size, GraphFormat format) {
        Graph random = TestGraphs.createRandomGraph(size, 0.4, size);
        Graph graph = GraphBuilder.fromPredicate(
                size, (first, second) -> second == first + 1 || random.adjacent(first, second));
        return format.supportsVertexWeights()
                ? graph.withWeights(Weights.ofDecimals(size, vertex -> BigDecimal.valueOf(25L * vertex, 2)))
                : graph;
    }

    private static byte[] serializeGraph(Graph graph, GraphFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FormatDispatcher.writeGraph(format, new NamedGraph(graph), List.of(), out);
        return out.toByteArray();
    }

    private String describeReadResult(byte[] bytes) throws IOException {
        try {
            return describeGraph(GraphFiles.readGraph(Files.write(directory.resolve("input"), bytes), warnings::add));
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private static String describeGraph(Graph graph) {
        return graph.vertexCount() + " " + graph.edgeCount() + " " + graph.edgeFingerprint() + " "
                + graph.weights().fingerprint();
    }
}
