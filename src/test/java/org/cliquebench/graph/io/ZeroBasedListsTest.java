package org.cliquebench.graph.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cliquebench.base.InputException;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroBasedListsTest {
    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"neighbour-lists.lad,4,0 1 2 3", "two-count-lines.txt,3,0 1 2"})
    void solveReportsZeroBasedVerticesForZeroBasedFile(String name, int value, String vertices) {
        assertThat(InProcessCli.runCommand("solve", "src/test/resources/checks/defaults/" + name)
                        .out())
                .contains("value: " + value, "vertices: " + vertices);
    }

    @Test
    void readGraphDetectsLadAndQuickCliquesWithoutExtension() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Graph graph = seed == 0
                    ? TestGraphs.createRandomGraph(600, 0.01, seed)
                    : TestGraphs.createRandomGraph(1 + seed / 4, seed % 4 / 3.0, seed);
            StringBuilder lad = new StringBuilder(graph.vertexCount() + "\n");
            StringBuilder pairs = new StringBuilder(graph.vertexCount() + "\n" + 2 * graph.edgeCount() + "\n");
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                int[] neighbours = graph.neighbours(vertex);
                lad.append(neighbours.length)
                        .append(Arrays.stream(neighbours)
                                .mapToObj(other -> " " + other)
                                .collect(joining("", "", "\n")));
                for (int other : neighbours) {
                    pairs.append(vertex + "," + other + "\n");
                }
            }
            for (String text : List.of(lad.toString(), pairs.toString())) {
                assertThat(readText("graph", text).graph().edgeFingerprint())
                        .as(text)
                        .isEqualTo(graph.edgeFingerprint());
            }
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g|3/2 1 2/0/0|3 [0-1, 0-2]",
                "g.lad|3/2/1/2/1 0/1 0|3 [0-1, 0-2]",
                "g|A title/4,/2,/0,1/1,0|4 [0-1]",
                "g|3/2/0 2/2 0|3 [0-2]",
                "g.adjlist|3/1 2/2 0 1/0|4 [0-2, 1-2]"
            })
    void readGraphAcceptsLayoutVariants(String name, String text, String expected) throws IOException {
        assertThat(TestGraphs.formatEdges(readText(name, text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g|4/1 1/2 0 2|truncated",
                "g|4/1 1/2 0 2/2 1 3/1|truncated",
                "g|2/1 2/1 1|line 2: the neighbour must be in the range 0..1",
                "g|2/1 1/1 0/0|more neighbour lists",
                "g.lad|2/0 1 1/0 1 0|labelled LAD",
                "g|3/4/0,1/1,0|truncated",
                "g|3/2/1,3/3,1|line 3: the second vertex must be in the range 0..2"
            })
    void readGraphRejectsInconsistentCounts(String name, String text, String message) {
        assertThatThrownBy(() -> readText(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private NamedGraph readText(String name, String text) throws IOException {
        return GraphFiles.readGraph(
                Files.writeString(directory.resolve(name), text.replace('/', '\n')), ReadOptions.NONE, warnings::add);
    }
}
