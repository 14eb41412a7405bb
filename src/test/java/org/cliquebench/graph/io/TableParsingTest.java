package org.cliquebench.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests hand-written and exported tables. */
class TableParsingTest {
    private static final Path EXPORTS = Path.of("src/test/resources/checks/exports");

    @TempDir
    private Path directory;

    /** The rows of both EXPECTED.tsv files, with each file name resolved to its path. */
    static List<Map<String, String>> listExports() {
        return Stream.of(EXPORTS, EXPORTS.resolveSibling("tables"))
                .flatMap(checks -> ExternalDependencies.readTable(checks.resolve("EXPECTED.tsv")).stream()
                        .peek(row ->
                                row.put("file", checks.resolve(row.get("file")).toString())))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("listExports")
    void solveMatchesExpectedResultForEachExport(Map<String, String> row) throws IOException {
        Stream<String> flags = Stream.of(row.get("flags").split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.endsWith(".csv") ? EXPORTS.resolve(word).toString() : word);
        CommandResult solved =
                InProcessCli.runCommand(Stream.concat(Stream.of("solve", "--json", row.get("file")), flags)
                        .toArray());
        if (row.get("outcome").equals("refused")
                || (row.get("outcome").equals("read-or-refused") && solved.exitCode() != 0)) {
            assertThat(solved.exitCode()).isEqualTo(2);
            assertThat(solved.err())
                    .containsPattern(
                            "line 2: the weight|--format|--columns|which is not read|column 'Remarks'|truncated");
            return;
        }
        assertThat(solved.exitCode()).as(solved.err()).isZero();
        assertThat(solved.parseJson().get("value").asDouble())
                .isCloseTo(Double.parseDouble(row.get("value")), within(1e-11));
        assertThat(row.get("vertices"))
                .isIn("-", solved.parseJson().at("/graph/vertices").asText());
        if (row.get("outcome").equals("warned")) {
            assertThat(solved.err()).containsPattern("--min-edge-weight|listed twice|uncovered");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t.csv|person,friend/ann,bob/bob,cy|--header yes|3 [ann-bob, bob-cy]",
                "t.csv|dee,eve/ann,bob/bob,cy|--header no|5 [dee-eve, ann-bob, bob-cy]",
                "t.csv|from,to/EU,NA/NA,AS||3 [EU-NA, NA-AS]",
                "t.csv|from,to/ann,bob/bob,NA||2 [ann-bob]",
                "t.csv|from,to/EU,AS/NA,AS|--missing NA|2 [EU-AS]",
                "t.csv|from,to/ann,NA/ann,?|--missing ?,-|2 [ann-NA]",
                "t.csv|from,to/+4471,+4472||2 [+4471-+4472]",
                "t.csv|person,friend/Ann,Bob/Bob,Cy||3 [Ann-Bob, Bob-Cy]",
                "t.csv|age,person,film/37,Ann,Up/41,Bob,Up||3 [Ann-Up, Up-Bob]",
                "t.csv|person,friend,source,target/a,b,web,yes/b,c,mail,no||3 [a-b, b-c]",
                "t.csv|dept_a,dept_b,source,target/HR,IT,1,2/IT,Lab,2,3||3 [1-2, 2-3]",
                "t.txt|3\t1\tAnn Lee\tBob Ray/5\t0\tBob Ray\tCy|--columns 3,4|3 [Ann Lee-Bob Ray, Bob Ray-Cy]",
                "t.txt|Title: my old friends/Made: by hand, in May/1 2/2 3||3 [1-2, 2-3]",
                "t.txt|A network of friends/A B/B C||3 [A-B, B-C]",
                "t.txt|V1 V2/1 5 6/2 6 7||3 [5-6, 6-7]",
                "t.csv|,a,b,c/a/b,1/c,0,x||3 [a-b, b-c]",
                "t.csv|id,1,2,3/1,#N,1,0/2,1,-,1/3,0,1,-||3 [1-2, 2-3]",
                "t|`A|B/B|C/C|D`||4 [A-B, B-C, C-D]",
                "t.csv|Friends/id,a,b,note/1,x,y,late/2,y,z,/3,x,z,||3 [x-y, x-z, y-z]",
                "t.csv|who,film,goals1,goals2/A,Jaws,0,2/A,Heat,2,4/B,Heat,4,0||4 [A-Jaws, A-Heat, Heat-B]",
                "t.csv|Ann,101,lead/Ann,102,extra/Bob,102,lead||4 [Ann-101, Ann-102, 102-Bob]",
                "t.csv|EU,Jaws/NA,Heat/AS,Heat|--header no|5 [EU-Jaws, NA-Heat, Heat-AS]",
                "t.csv|call_id,who,whom/71,1,2/75,2,3||3 [1-2, 2-3]",
                "t.csv|37,Ann,Up/41,Bob,Heat/29,Cy,Rio||6 [Ann-Up, Bob-Heat, Cy-Rio]",
                "t.csv|a,b/c,d||4 [a-b, c-d]",
                "t.csv|0,1/5,6/6,7|--header yes|3 [5-6, 6-7]",
                "t.csv|when,who,whom,why/mon,a,b,x/tue,c,d,y|--columns whom,WHO|4 [b-a, d-c]",
                "t.csv|0,7,5/1,5,2/2,2,7|--columns 2,3|3 [2-5, 2-7, 5-7]",
                "t.csv|0,ann,bob/1,bob,cy||3 [ann-bob, bob-cy]",
                "t.csv|2024-01-01,ann,bob/2024-01-02,bob,cy||3 [ann-bob, bob-cy]",
                "t.csv|,Unnamed: 0,a,b/0,0,x,y/1,1,y,z||3 [x-y, y-z]",
                "t.csv|user_id,item_id,rating/1,7,5/2,7,3||3 [1-7, 2-7]",
                "t.csv|time,gene1,gene2/5,1,2/6,2,3||3 [1-2, 2-3]",
                "t.csv|from,to/1,2/2,NaN/NULL,3||3 [1-2]",
                "t.csv|from,to/\"NA\",ZA/NA,BW||3 [NA-ZA]",
                "t.txt|from to/\"NA\" ZA/NA BW||3 [NA-ZA]",
                "t.txt|\"V1\" \"V2\"/\"1\" 5 6/\"2\" 6 7||3 [5-6, 6-7]",
                "t.txt|# time from to/9 1 2/9 2 3||3 [1-2, 2-3]",
                "t.csv|,a,b,c,/a,0,1,1,/b,1,0,0,/c,1,0,0,||3 [a-b, a-c]",
                "t.txt|# 1/1 2/# 2/2 3||3 [1-2, 2-3]",
                "t.txt|1 9 1/2 9 2/3 9 9||4 [1-9, 2-9, 3-9]",
                "t.csv|id,a,b/1,5,6/2,7,8||4 [5-6, 7-8]",
                "t.txt|1 2 5/2 3 7/3 4 2||4 [1-2, 2-3, 3-4]",
                "t.txt|1 2 3/2 3 1/3 1 2||3 [1-2, 1-3, 2-3]",
                "t.txt|# tags/#a #b/#b c||3 [#a-#b, #b-c]",
                "t.txt|a -> b/b -> c|--columns 1,3|3 [a-b, b-c]",
                "t.txt|a b {'w': 9, 'weight': 0.2}/b c {'weight': np.float64(0.5)}|--min-edge-weight 0.5|3 [b-c]",
                "t.txt|1 2 -1/2 3 0/3 4 1|--min-edge-weight 0|4 [2-3, 3-4]",
                "t.csv|x,a,b,y/1,p,q,9/9,q,r,1|--columns a,b,x --min-edge-weight 5|3 [q-r]",
                "t.csv|,a,b,c/a,1,0.9,-0.2/b,0.9,1,0.4/c,-0.2,0.4,1|--min-edge-weight 0.3|3 [a-b, b-c]",
                "t.csv|,c,b,a/a,0,1,0/b,0,0,1/c,0,0,0||3 [a-b]",
                "t.csv|a;b;c/0;0,5;0/0,5;0;2/0;2;0||3 [a-b, b-c]",
                "t.csv|a,0,1,1/b,1,0,0/c,1,0,0||3 [a-b, a-c]",
                "t.txt|My matrix/0 1 1 0/1 0 0 0/1 0 0 0/0 0 0 0||4 [1-2, 1-3]",
                "t.txt|0 2/0 0|--format matrix|2 [1-2]",
                "t.txt|1 2 3 4/2 5|--format adjlist|5 [1-2, 1-3, 1-4, 2-5]",
                "t.txt|a b c/b c/c/d||4 [a-b, a-c, b-c]",
                "t.sif|a pp b c/d||4 [a-b, a-c]",
                "t|a pp b c/b pp c/c pd d/b pp d||4 [a-b, a-c, b-c, b-d, c-d]",
                "t|# a/b 2/c 1/# b/c 3|--min-edge-weight 2|3 [a-b, b-c]",
                "t|:Fa@x^||7 [1-2, 1-3, 2-3, 6-7]",
                "t|p edge 3 2/e 1 2 5/e 2 3 1|--min-edge-weight 2|3 [1-2]",
                "t|3 2 1/2 5/1 5 3 1/2 1|--min-edge-weight 2|3 [1-2]",
                "t|*Vertices 3/*Edges/1 2 5/2 3 1|--min-edge-weight 2|3 [1-2]",
                "t|%%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 1/3 1 0|--min-edge-weight 1e-9|3 [1-2]",
                "t|graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 1 ] ]|--min-edge-weight 2|2 []"
            })
    void readGraphReturnsExpectedEdgesForEachTableLayout(String name, String lines, String flags, String expected)
            throws IOException {
        Map<String, String> options = new HashMap<>();
        List<String> words = flags == null ? List.of() : List.of(flags.split(" "));
        IntStream.range(0, words.size() / 2).forEach(i -> options.put(words.get(2 * i), words.get(2 * i + 1)));
        NamedGraph named = GraphFiles.readGraph(
                writeFile(name, lines),
                ReadOptions.parse(
                        option -> Optional.ofNullable(options.get(ReadOptions.toFlagName(option))), directory),
                Diagnostics.NONE);

        assertThat(TestGraphs.formatEdges(named)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Id,Label/1,Ann/2,Bob||a table of vertices",
                "Id,Label/a,Ann/b,Bob||a table of vertices",
                "a b c/a d||--format adjlist",
                ",a,b,c/a,0,5,1/b,5,0,#DIV0!/c,1,2,0||line 3, column 'c': a matrix entry must be a number, not '#DIV0!'",
                "name,a,b,c,why/a,0,1,1,ok/b,1,0,0,ok/c,1,0,0,ok||line 2, column 'why'",
                "name,a,b,c,Total/a,0,1,1,2/b,1,0,0,1/c,1,0,0,1||the column 'Total' is not a vertex",
                "name,a,b,c/a,0,1,1/b,1,0,0/c,1,0,0/Total,2,1,1||line 5: the matrix has no column for the row 'Total'",
                ",a,b,c/a,1/b,0.9,1/c,0.2,0.4,1||--min-edge-weight",
                "1,2/2,{'weight': 4}/3,{}/2,0/3,0||multiline adjacency list",
                "SUID,interaction,name/101,pp,a (pp) b/103,pp,b (pp) c||a table of vertices",
                "0 1 1 0/1 0 1 0/1 1 0 1||looks like a matrix",
                ",0/a,1/b,2||a table of vertices",
                "1 2 3 4/2 5/3 1 5||--format adjlist",
                "1 0.5 0.2/0.5 1 0.1/0.2 0.1 1||--min-edge-weight",
                ",x,y,z/a,0,1,1/b,0,0,1/c,1,0,0||two-mode",
                "a,b/b,c|--min-edge-weight 1|its edges have no weights",
                "from,to,weight/a,b,1/b,c,heavy|--min-edge-weight 1|line 3: the edge weight must be a number",
                "from,to/a,b|--columns from,dest|no column 'dest'",
                "from,to/a,b|--columns from|two different column names",
                "p edge 2 1/e 1 2|--header yes|for a table of edges",
                "1,2/2,1.23457e+06||line 2: the vertices are numbers",
                "graph {/a -- b/}||DOT",
                "a: b c/b: c||colons",
                "[(0, 1), (1, 2)]||as Python prints it"
            })
    void infoRejectsNonEdgeTableWithCause(String lines, String flags, String message) throws IOException {
        CommandResult finished = InProcessCli.runCommand(Stream.concat(
                        Stream.of("info", writeFile("t", lines)),
                        Stream.ofNullable(flags).flatMap(all -> Stream.of(all.split(" "))))
                .toArray());

        assertThat(finished.err()).as(finished.out()).contains(message);
        assertThat(finished.exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "home,away,score1,score2/Ann,Bob,3,1/Bob,Cy,1,0|'Ann' to 'Bob'|'home' and 'away' (--columns",
                "person,friend/ann,bob/bob,cy|'person' to 'friend'|--header yes",
                "a,b/a,c/b,c|'a' to 'b'|--header yes",
                "0,1/1,2|'0' to '1'|--header yes",
                "gene1,gene2/Ann,Bob|'Ann' to 'Bob'|--header no",
                "0,7,5/1,5,2/2,2,7|'0' to '7'|1 and 2, though column 3 could also hold vertices (--columns",
                "3 5 1 7 2 9/4 1 1 8 2 2/3 9 4 4 1 6|'3' to '5'|--columns",
                "1,2,3,4/2,5/3,1,5|'1' to '2'|--format adjlist",
                "from,to/EU,NA/NA,AS|'EU' to 'NA'|NA on line 2 is taken as a name (--missing 'NA'",
                "from,to/1,NULL/1,2|'1' to '2'|NULL on line 2 is taken as a missing value (--missing ''",
                "from,to/ann,None|'ann' to 'None'|--missing 'None'",
                "a pp b/b pp c/a pp c|'a' to 'b'|sif (--columns 1,2"
            })
    void infoReportsFirstEdgeAndOptionForAmbiguousTable(String lines, String edge, String option) throws IOException {
        assertThat(InProcessCli.runCommand("info", writeFile("t", lines))
                        .err()
                        .lines()
                        .filter(line -> line.contains("the first edge is")))
                .singleElement()
                .asString()
                .contains("the first edge is " + edge, option);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target/a,b",
                "source,target,weight/a,b,3",
                "1 2/2 3",
                "1 2 0.5/2 3 1.5",
                "% sym x/1 2 5/2 3 1"
            })
    void infoReportsNoChoiceForUnambiguousTable(String lines) throws IOException {
        CommandResult info = InProcessCli.runCommand("info", writeFile("t", lines));
        assertThat(info.exitCode()).isZero();
        assertThat(info.err()).doesNotContain("the first edge");
    }

    @Test
    void readGraphSelectsColumnsThatFormSimpleGraph() throws IOException {
        Graph graph = TestGraphs.createRandomGraph(20, 0.5, 1);
        StringBuilder lines = new StringBuilder();
        int row = 0;
        for (int vertex = 0; vertex < 20; vertex++) {
            for (int other : graph.neighbours(vertex)) {
                lines.append(other > vertex ? row++ + "," + vertex + "," + other + "/" : "");
            }
        }
        assertThat(GraphFiles.readGraph(writeFile("t.csv", lines.toString()), Diagnostics.NONE)
                        .edgeFingerprint())
                .isEqualTo(graph.edgeFingerprint());
    }

    @Test
    void infoDetectsMatrixWithRowsLongerThanSample() throws IOException {
        String padding = " ".repeat(12_000);
        String star = "0" + " 1".repeat(23) + ("/1" + " 0".repeat(23)).repeat(23);
        assertThat(InProcessCli.runCommand("info", writeFile("t", star.replace(" ", padding)))
                        .out())
                .contains("vertices: 24", "edges: 23");
        assertThat(InProcessCli.runCommand("info", writeFile("t", ("0 1 ".repeat(70_000) + "/").repeat(4)))
                        .err())
                .contains("has 4 of its 140000 rows");
    }

    @Test
    void infoPrintsLayoutAndSkippedRowsForCsvFile() throws IOException {
        Path file = writeFile("t.csv", "Friends/# of 2024/,from,to,weight/0,a,b,2/1,b,NA,1/2,b,c,1");

        assertThat(InProcessCli.runCommand("info", file, "--min-edge-weight", 2).out())
                .endsWith("""
                format: csv
                header: true
                columns: from to weight
                passedOver: the title on line 1, 1 row with only one vertex, 1 edge below the least weight, 1 comment
                """);
    }

    @Test
    void infoWarnsAboutEdgeLikeComment() throws IOException {
        assertThat(InProcessCli.runCommand("info", writeFile("t", "a b/#rain a/b c"))
                        .err())
                .contains("line 2", "skipped as comments");
    }

    @Test
    void runAppliesReadOptionsAndRecordsThemForReplay() throws IOException {
        writeFile("t.csv", "x,a,b/1,p,q/9,q,r/9,p,r");

        InProcessCli.runSweep(
                directory.resolve("out"),
                "{instances: {graph: t.csv, columns: [a, b, x], header: yes, minEdgeWeight: 5}, runs: 1, solvers: exact}");

        assertThat(InProcessCli.readRuns(directory.resolve("out")).get(0).value())
                .isEqualByComparingTo("2");
        assertThat(directory.resolve("out/report.html"))
                .content()
                .containsPattern("--columns '?a,b,x'? --header yes --min-edge-weight 5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"\",\"x\"/\"a\",1/\"b\",2/\"c\",3",
                "\"x\"/\"a\" 1/\"b\" 2/\"c\" 3",
                ",node,score/0,a,1/1,b,2/2,c,3",
                "\"id\" \"weight\"/\"1\" \"a\" 1/\"2\" \"b\" 2/\"3\" \"c\" 3",
                "node,0/a,1/b,2/c,3"
            })
    void infoReadsVertexWeightsFromDataFrameExports(String lines) throws IOException {
        assertThat(InProcessCli.runCommand(
                                "info", EXPORTS.resolve("triangle.csv"), "--vertex-weights", writeFile("w", lines))
                        .out())
                .contains("vertices: 3", "totalWeight: 6");
    }

    @Test
    void solveReadsNestedXmlLabelsAndWeights() throws IOException {
        assertThat(InProcessCli.runCommand("solve", EXPORTS.resolve("yed-labels.graphml"))
                        .out())
                .contains("labels: Ann Bob");
        Path gexf = Files.writeString(directory.resolve("g"), """
                <gexf><graph><attributes class="node"><attribute id="0" title="weight"><default>4</default></attribute></attributes>
                <attributes class="edge"><attribute id="0" title="kind"/></attributes>
                <nodes><node id="1" label="A"><attvalues><attvalue for="0" value="2.5"/></attvalues></node><node id="2" label="B"/></nodes>
                <edges><edge source="1" target="2"/></edges></graph></gexf>""");
        assertThat(InProcessCli.runCommand("solve", gexf).out()).contains("value: 6.5", "labels: A B");
    }

    private Path writeFile(String name, String lines) throws IOException {
        return Files.writeString(directory.resolve(name), lines.replace('/', '\n'));
    }

    @Test
    void readGraphThrowsOnlyInputExceptionForCorruptExport() throws IOException {
        Random random = new Random(1);
        int rejectedCount = 0;
        for (Map<String, String> row : listExports()) {
            for (int trial = 0; trial < 40; trial++) {
                byte[] bytes = Files.readAllBytes(Path.of(row.get("file")));
                bytes = trial % 4 == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes;
                bytes[random.nextInt(bytes.length)] = (byte) "01a.,;\n\t \"#%{:".charAt(random.nextInt(14));
                GraphFormat format =
                        trial % 2 == 0 ? null : GraphFormat.values()[random.nextInt(GraphFormat.values().length)];
                try {
                    GraphFiles.readGraph(
                            Files.write(
                                    directory.resolve(Path.of(row.get("file")).getFileName()), bytes),
                            new ReadOptions(format, null, null, null, null, null, null, true),
                            Diagnostics.NONE);
                } catch (InputException e) {
                    rejectedCount++;
                }
            }
        }
        assertThat(rejectedCount).isBetween(200, 40 * listExports().size() - 200);
    }
}
