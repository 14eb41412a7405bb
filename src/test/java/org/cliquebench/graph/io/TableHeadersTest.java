package org.cliquebench.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableHeadersTest {
    private static final Path CHECKS = Path.of("src/test/resources/checks/defaults");

    @TempDir
    private Path directory;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void solveIgnoresRepeatedHeader() {
        assertThat(InProcessCli.runCommand(
                                "solve", CHECKS.resolve("repeated-header.csv"), "--problem", "independent-set")
                        .out())
                .contains("value: 1");
    }

    @Test
    void solveWarnsOfTableWithNoRows() {
        assertThat(InProcessCli.runCommand("solve", CHECKS.resolve("header-only.csv"))
                        .err())
                .contains("no rows");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "source,target/1,2/source,target/2,3|3 [1-2, 2-3]|1 repeated header row, the first on line 3",
                "from to/1 2/from to/2 3|3 [1-2, 2-3]|1 repeated header row",
                "from to/a b/\ufefffrom to/b c|3 [a-b, b-c]|1 repeated header row",
                "\"from\",\"to\"/a,b/\ufeff\"from\",\"to\"/b,c|3 [a-b, b-c]|1 repeated header row",
                "source,target/a,b/Target,Source/b,c/from,to|3 [a-b, b-c]|2 repeated header rows",
                "person,friend/Ann,Bob/person,friend/Bob,Cy|3 [Ann-Bob, Bob-Cy]|1 repeated header row",
                "who,whom,n/a,b,1/who,whom,n/b,c,2|3 [a-b, b-c]|1 repeated header row",
                ",0,1/0,5,6/1,6,7/,0,1/0,7,8|4 [5-6, 6-7, 7-8]|1 repeated header row",
                "from to/1 a b/2 b c/from to/1 c d|4 [a-b, b-c, c-d]|1 repeated header row",
                "Export/source,target/a,b/Export/source,target/b,c|3 [a-b, b-c]|2 repeated header rows",
                "source,target/source,a/a,target/source,target|3 [source-a, source-target, a-target]|line 4 looks like a header",
                "source,target,weight/a,b,1/source,target,2|4 [a-b, source-target]|edge weights",
                "a,b/b,c/a,b|3 [a-b, b-c]|1 repeated edge",
                "source target|0 []|no rows",
                "source,target/source,target|0 []|no rows",
                "start,end/a,b|2 [a-b]|line 1 is taken as a header",
                "a,b,p/b,c,q|3 [a-b, b-c]|could also hold vertices"
            })
    void readGraphReportsHowHeaderRowsWereInterpreted(String text, String expected, String warning) throws IOException {
        assertThat(readEdges(text)).isEqualTo(expected);
        assertThat(warnings).anyMatch(line -> line.contains(warning));
    }

    @Test
    void readGraphSkipsRepeatedHeadersBeyondSampleAndBuffer() throws IOException {
        assertThat(readEdges("from to/a b/b c/".repeat(9000))).isEqualTo("3 [a-b, b-c]");
        assertThat(warnings).anyMatch(line -> line.contains("8999") || line.contains("8,999"));
    }

    @Test
    void readGraphRejectsRepeatedHeaderWithOtherColumnOrder() {
        assertThatThrownBy(() -> readEdges("source,target,kind/a,b,x/kind,source,target/y,b,c"))
                .hasMessageContaining("line 3: this header has the columns in another order");
    }

    private String readEdges(String text) throws IOException {
        Path file = Files.writeString(directory.resolve("table"), text.replace('/', '\n'));
        return TestGraphs.formatEdges(GraphFiles.readGraph(file, ReadOptions.NONE, warnings::add));
    }
}
