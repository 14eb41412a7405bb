package org.cliquebench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the solution file formats. A slash denotes a line break. */
class VerifyTest {
    private static final String FRIENDS = "source,target/Anna,Bert/Anna,Cleo/Bert,Cleo/Cleo,Dora";
    private static final String CYCLE = "p edge 5 5/n 1 4/n 3 4/n 5 2/e 1 2/e 2 3/e 3 4/e 4 5/e 5 1";

    @TempDir
    private Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3: Anna Bert Cleo",
                "['Anna', 'Bert', 'Cleo']",
                "('Anna', 'Bert', 'Cleo')",
                "{'Anna', 'Bert', 'Cleo'}",
                "{\"Anna\", \"Bert\", \"Cleo\"}",
                "frozenset({'Anna', 'Bert', 'Cleo'})",
                "# best/['Anna',/ 'Bert',/ 'Cleo',/]",
                "['Anna' 'Bert' 'Cleo']",
                "array(['Anna', 'Bert', 'Cleo'], dtype='<U4')",
                "[np.str_('Anna'), np.str_('Bert'), np.str_('Cleo')]",
                "(['Anna', 'Bert', 'Cleo'], 3)"
            })
    void verifyAcceptsNamesWithAnyDelimiters(String solution) throws IOException {
        assertThat(runVerify(FRIENDS, solution).out()).isEqualTo("valid clique of size 3 and value 3\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8: 1 3|valid independent-set of size 2 and value 8",
                "9: 1 3|the value is given as 9, but the vertices have total weight 8",
                "([1, 3], 5)|the value is given as 5",
                "(1, 3)|valid independent-set of size 2 and value 8",
                "(1,)|size 1 and value 4",
                "{1, 2}|vertices 1 and 2 are adjacent",
                "set()|size 0 and value 0",
                "array([1, 3])|size 2 and value 8",
                "[np.int64(1), np.int64(3)]|size 2 and value 8",
                "1/0/1/0/0|valid independent-set of size 2 and value 8",
                "[1. 0. 1. -0. 0.]|size 2 and value 8",
                "[True, False, True, False, False]|size 2 and value 8",
                "1 1 0 0 0|vertices 1 and 2 are adjacent",
                "1|size 1 and value 4",
                "vertices: 1 0 1 0 0|the graph has no vertex '0'",
                "{\"vertices\": [1, 0, 1, 0, 0]}|the graph has no vertex '0'"
            })
    void verifyParsesIndexesAndFlags(String solution, String verdict) throws IOException {
        assertThat(runVerify(CYCLE, solution, "--problem", "independent-set").out())
                .contains(verdict);
    }

    @Test
    void verifyWarnsOfAmbiguousInput() throws IOException {
        assertThat(runVerify(FRIENDS, "1 1 1 0").err()).contains("a flag for each vertex, from 'Anna' to 'Dora'");
        assertThat(runVerify(CYCLE, "1 0 1 0").err()).contains("it would need 5", "it has 4");

        CommandResult pair = runVerify("source,target/0,1", "0 1");
        assertThat(pair.out()).contains("size 2");
        assertThat(pair.err()).contains("could be a flag for each vertex");

        CommandResult parts = runVerify("source,target/Ann,Lee/Ann Lee,Lee", "Ann Lee");
        assertThat(parts.out()).contains("size 2");
        assertThat(parts.err()).contains("put it in double quotes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "GO:1|GO:2|GO:1/GO:2",
                "3:|x|3: x",
                "'a'|'b'|['a', 'b']",
                "#java|x|x/#java",
                "Ann Lee|Bo Li|Ann Lee/Bo Li",
                "O'Neil|a]b|[\"O'Neil\", 'a]b']",
                "Zo\u00eb|a\\b|['Zo\\xeb', 'a\\\\b']",
                "Zo\u00eb|x|Zoe\u0308 x",
                "(0, 0)|(0, 1)|[(0, 0), (0, 1)]"
            })
    void verifyAcceptsNamesWithSpecialCharacters(String first, String second, String solution) throws IOException {
        String graph = "source,target/\"" + first + "\",\"" + second + "\"";
        assertThat(runVerify(graph, solution).out()).startsWith("valid clique of size 2");
    }

    @Test
    void verifyResolvesIdsBeforeLabels() throws IOException {
        String graph = "*Vertices 3/1 Anna/2 3/3 1/*Edges/1 2";
        CommandResult labelled = runVerify(graph, "['Anna', '3']");
        assertThat(labelled.out()).startsWith("valid clique of size 2");
        assertThat(labelled.err()).contains("by their labels");
        CommandResult either = runVerify(graph, "1 3");
        assertThat(either.out()).contains("1 and 3 are not adjacent");
        assertThat(either.err()).contains("as labels, they would be other vertices");
    }

    @Test
    void verifyAcceptsOneLineOfCliquesOutput() throws IOException {
        Path graph = writeFile("graph", FRIENDS, UTF_8);
        assertThat(runVerify(FRIENDS, InProcessCli.runCommand("cliques", graph).out())
                        .out())
                .startsWith("valid clique of size 3");
        assertThat(runVerify(
                                FRIENDS,
                                InProcessCli.runCommand("cliques", graph, "--maximal")
                                        .out())
                        .err())
                .contains("line 2: this is a second solution");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Zo\u00eb,false",
        "UTF-16,Zo\u00eb,false",
        "windows-1250,Dvo\u0159\u00e1k,true",
        "Shift_JIS,\u7530\u4e2d,true",
        "ISO-2022-JP,\u7530\u4e2d,true",
        "UTF-16LE,\u7530\u4e2d,true"
    })
    void verifyDecodesGraphEncodingOrUtf8(Charset encoding, String name, boolean explicitEncoding) throws IOException {
        Path graph = writeFile("graph", "source,target/" + name + ",Bob", encoding);
        for (Charset solutionEncoding : new Charset[] {encoding, UTF_8}) {
            Path solution = writeFile("solution", name + "/Bob", solutionEncoding);
            CommandResult verified = explicitEncoding
                    ? InProcessCli.runCommand("verify", graph, solution, "--encoding", encoding)
                    : InProcessCli.runCommand("verify", graph, solution);
            assertThat(verified.out()).as(verified.err()).startsWith("valid clique of size 2");
        }
    }

    @Test
    void commandsWarnOfDroppedLoopsForCoverAndIndependentSet() throws IOException {
        String graph = "p edge 3 3/e 1 2/e 2 2/e 3 3";
        assertThat(runVerify(graph, "1", "--problem", "vertex-cover").err())
                .contains("2 loops", "leave a loop uncovered");
        assertThat(runVerify(graph, "3", "--problem", "independent-set").err()).contains("a vertex that has a loop");
        assertThat(runVerify(graph, "1 2").err()).doesNotContain("may");
        assertThat(InProcessCli.runCommand("solve", directory.resolve("graph"), "--problem", "vertex-cover")
                        .err())
                .contains("uncovered");
        assertThat(InProcessCli.runSweep(
                                directory.resolve("results"),
                                "{instances: [graph], problem: vertex-cover, runs: 1, solvers: [exact]}")
                        .err())
                .contains("uncovered");
    }

    private CommandResult runVerify(String graph, String solution, String... options) throws IOException {
        return InProcessCli.runCommand(Stream.concat(
                        Stream.of("verify", writeFile("graph", graph, UTF_8), writeFile("solution", solution, UTF_8)),
                        Stream.of(options))
                .toArray());
    }

    private Path writeFile(String name, String lines, Charset encoding) throws IOException {
        return Files.writeString(directory.resolve(name), lines.replace('/', '\n') + "\n", encoding);
    }
}
