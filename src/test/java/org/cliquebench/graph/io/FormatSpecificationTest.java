package org.cliquebench.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the rarely used features in each format's specification. */
class FormatSpecificationTest {
    private static final String THREE_NODES = "<nodes><node id='a'/><node id='b'/><node id='c'/></nodes>";

    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    /** The graph before {@code later} is the sparse6 example in nauty's formats.txt. */
    @ParameterizedTest
    @ValueSource(strings = {":An", "DQc", ";o", "&DI?AO?", ">>sparse6<<:An", "# next\n:An"})
    void readGraphReturnsFirstSparse6GraphOfSeveral(String later) throws IOException {
        assertThat(listEdges(readGraph(":Fa@x^\n" + later + "\n"))).containsExactly("1-2", "1-3", "2-3", "6-7");
        assertThat(warnings).singleElement().asString().contains("several graphs");
    }

    @Test
    void readGraphWarnsWhenFirstGraph6LineIsInvalid() throws IOException {
        readGraph("DQ\nDQc\n");
        assertThat(warnings).singleElement().asString().contains("before line 2");
    }

    /**
     * The values of {@code size} include both sides of the boundaries between vertex count encodings: 63 and 258048.
     */
    @ParameterizedTest
    @ValueSource(ints = {62, 63, 70_000, 258_047, 258_048})
    void readGraphParsesEachSparse6SizeEncoding(int size) throws IOException {
        int width = Integer.toBinaryString(size - 1).length();
        StringBuilder bits = new StringBuilder(
                size < 63
                        ? toBinaryString(size, 6)
                        : size < 258_048
                                ? "1".repeat(6) + toBinaryString(size, 18)
                                : "1".repeat(12) + toBinaryString(size, 36));
        IntStream.range(0, size - 1).forEach(vertex -> bits.append('1').append(toBinaryString(vertex, width)));
        bits.append("11111");
        StringBuilder line = new StringBuilder(":");
        for (int at = 0; at + 6 <= bits.length(); at += 6) {
            line.append((char) (63 + Integer.parseInt(bits.substring(at, at + 6), 2)));
        }

        Graph path = readGraph(line + "\n").graph();

        assertThat(path.vertexCount()).isEqualTo(size);
        assertThat(path.edgeCount()).isEqualTo(size - 1);
        assertThat(IntStream.range(1, size).allMatch(vertex -> path.adjacent(vertex - 1, vertex)))
                .isTrue();
        assertThat(path.isDense()).isEqualTo(size < 100);
    }

    @Test
    void readGraphRejectsVertexCountAboveLimit() {
        assertThatThrownBy(() -> readGraph(":~~?ZZZZZ\n")).hasMessageContaining("460175067 vertices");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<gexf><graph>" + THREE_NODES + "<edges><edge source='a' target='b' weight='2.0'/>"
                        + "<edge source='b' target='c'/><edge source='a' target='c' weight='0.5'/></edges></graph></gexf>",
                "*Vertices 3\n*Edges\n1 2 2.0\n2 3\n1 3 0.5\n",
                "*Vertices 3\n*Edges\n1 2 2.0\n1 3 0.5\n*Edgeslist\n2 3\n"
            })
    void readGraphDefaultsEdgeWeightToOneInGexfAndPajek(String text) throws IOException {
        assertThat(listEdges(readGraph(text, "1"))).containsExactly("1-2", "2-3");
        assertThat(listEdges(readGraph(text, "1.5"))).containsExactly("1-2");
        assertThat(warnings).isEmpty();
    }

    @Test
    void readGraphWarnsWhenFilteringUnweightedEdges() throws IOException {
        assertThat(listEdges(readGraph("*Vertices 2\n*Edges\n1 2\n", "2"))).isEmpty();
        assertThat(warnings).singleElement().asString().contains("each has weight 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"for", "id"})
    void readGraphKeepsWeightsOfNestedGexfNodes(String reference) throws IOException {
        NamedGraph named = readGraph("""
                <gexf><graph><attributes class='node'><attribute id='0' title='Weight'><default>7</default></attribute></attributes>
                <nodes count='2'>
                  <node id='1'><attvalues><attvalue for='0' value='100'/></attvalues>
                    <nodes><node id='2'/></nodes><edges><edge source='1' target='2'/></edges></node>
                  <node id='3'><nodes><node id='4'><attvalues><attvalue for='0' value='2'/></attvalues></node></nodes></node>
                </nodes></graph></gexf>""".replace("for=", reference + "="));

        assertThat(IntStream.range(0, 4).mapToObj(named.graph().weights()::text))
                .containsExactly("100", "7", "7", "2");
        assertThat(listEdges(named)).containsExactly("1-2");
        assertThat(warnings).isEmpty();
    }

    @Test
    void readGraphKeepsLabelOfGraphMlGroup() throws IOException {
        NamedGraph named = readGraph("""
                <graphml><graph><node id='1'><data key='d'><y:GroupNode><y:NodeLabel>Group</y:NodeLabel></y:GroupNode></data>
                <graph><node id='2'><data key='d'><y:NodeLabel>Member</y:NodeLabel></data></node></graph>
                </node></graph></graphml>""");

        assertThat(named.names().getLabel(1)).contains("Group");
        assertThat(named.names().getLabel(2)).contains("Member");
    }

    @Test
    void readGraphRejectsTooHighGexfCountAndWarnsOnTooLow() throws IOException {
        String text = "<gexf><graph><nodes count='%d'><node id='a'/><node id='b'/></nodes>\n"
                + "<edges count='%d'><edge source='a' target='b'/></edges></graph></gexf>";

        assertThatThrownBy(() -> readGraph(text.formatted(3, 1)))
                .hasMessageContainingAll("line 1", "nodes", "truncated");
        assertThatThrownBy(() -> readGraph(text.formatted(2, 3)))
                .hasMessageContainingAll("line 2", "edges", "truncated");
        assertThat(listEdges(readGraph(text.formatted(2, 0)))).containsExactly("1-2");
        assertThat(warnings).singleElement().asString().contains("given as 0, but is 1");
    }

    @Test
    void readGraphUsesAttributeWeightForDynamicGexf() throws IOException {
        String text = "<gexf><graph mode='dynamic'>" + THREE_NODES + "<edges><edge source='a' target='b' weight='1'>"
                + "<attvalues><attvalue for='weight' value='5' start='1'/></attvalues></edge></edges></graph></gexf>";

        assertThat(listEdges(readGraph(text, "3"))).containsExactly("1-2");
        assertThat(warnings).singleElement().asString().contains("changes over time");
    }

    /** In {@code lines}, the entry for vertices 1 and 2 is 3 - 4i, that for 2 and 3 is 2i, and all others are 0. */
    @ParameterizedTest
    @CsvSource({
        "array complex symmetric/3 3/0 0/3 -4/0 0/0 0/0 2/0 0",
        "array complex hermitian/3 3/0 0/3 -4/0 0/0 0/0 2/0 0",
        "array complex skew-symmetric/3 3/3 -4/0 0/0 2",
        "array complex general/3 3/0 0/3 -4/0 0/3 4/0 0/0 2/0 0/0 -2/0 0",
        "coordinate complex hermitian/3 3 2/2 1 3 -4/3 2 0 2"
    })
    void readGraphUsesAbsoluteValueOfComplexEntry(String lines) throws IOException {
        String text = "%%MatrixMarket matrix " + lines.replace('/', '\n');

        assertThat(listEdges(readGraph(text))).containsExactly("1-2", "2-3");
        assertThat(warnings).noneMatch(warning -> warning.contains("of weight 0"));
        assertThat(listEdges(readGraph(text, "5"))).containsExactly("1-2");
    }

    @Test
    void readGraphIgnoresMinusSignOnlyInPajekLists() throws IOException {
        assertThat(listEdges(readGraph("*Vertices 3\n*Edgeslist\n-1 -2 3\n"))).containsExactly("1-2", "1-3");
        assertThat(warnings).singleElement().asString().contains("line 3: a minus sign");
        assertThatThrownBy(() -> readGraph("*Vertices 3\n*Edges\n1 -2\n")).hasMessageContaining("'-2'");
    }

    private NamedGraph readGraph(String text) throws IOException {
        return readGraph(text, Map.of());
    }

    private NamedGraph readGraph(String text, String minEdgeWeight) throws IOException {
        return readGraph(text, Map.of("minEdgeWeight", minEdgeWeight));
    }

    private NamedGraph readGraph(String text, Map<String, String> options) throws IOException {
        return GraphFiles.readGraph(
                Files.writeString(directory.resolve("graph"), text),
                ReadOptions.parse(name -> Optional.ofNullable(options.get(name)), directory),
                warnings::add);
    }

    private static List<String> listEdges(NamedGraph named) {
        return IntStream.range(0, named.graph().vertexCount())
                .boxed()
                .flatMap(vertex -> IntStream.of(named.graph().neighbours(vertex))
                        .filter(other -> other > vertex)
                        .mapToObj(other -> (vertex + 1) + "-" + (other + 1)))
                .toList();
    }

    private static String toBinaryString(long number, int width) {
        return Long.toBinaryString(number | 1L << width).substring(1);
    }
}
