package org.cliquebench.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that solved, stored and verified solutions use the input's vertex names. */
class NamedVerticesTest {
    private static final String FRIENDS =
            "Source;Target\nZo\u00eb;Jon Snow\nJon Snow;=cmd\n=cmd;Zo\u00eb\nZo\u00eb;Al\n";

    @TempDir
    private Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--seed=1"})
    void verifyAcceptsSolveOutputWithNames(String option) throws IOException {
        Path graph = Files.writeString(directory.resolve("friends.csv"), FRIENDS, ISO_8859_1);
        CommandResult solved = InProcessCli.runCommand("solve", graph, option);

        assertThat(solved.out()).contains("\"Zo\u00eb\"", "\"Jon Snow\"");
        assertThat(solved.err()).contains("give --encoding");
        assertThat(InProcessCli.runCommand("verify", graph, writeFile("answer", solved.out()))
                        .out())
                .startsWith("valid clique of size 3");
        assertThat(InProcessCli.runCommand("verify", graph, writeFile("answer", "Al =cmd"))
                        .out())
                .contains("Al and =cmd are not adjacent");
        assertThat(InProcessCli.runCommand("verify", graph, writeFile("answer", "Bob"))
                        .out())
                .contains("no vertex 'Bob'");
    }

    @Test
    void solveUsesExplicitEncoding() throws IOException {
        Path graph = Files.writeString(
                directory.resolve("g.csv"), "source,target\n\u0141ukasz,Ewa\n", Charset.forName("windows-1250"));

        assertThat(InProcessCli.runCommand("solve", graph, "--encoding", "windows-1250")
                        .out())
                .contains("\u0141ukasz");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Name;Weight/Al;7,5/Zo\u00eb;0,25|value: 7.75",
                "Weights of 2024/Label,Id,Weight/x,Al,7.5/y,Zoe\u0308,0.25|value: 7.75",
                "Weights, 2024/weight,id/7.5,Al|value: 8.5",
                "Al 7,5|value: 8.5",
                "Al,2/Loner,9|vertices: Loner",
                "Al;1.500|line 1: the weight '1.500' is ambiguous",
                "Al,1,5|line 1: expected a vertex and its weight",
                "Al,1/Al,2|line 2: vertex Al already has the weight 1",
                "Al,1/Total,1|no vertex 'Total'",
                "1/2|only weights needs numbered vertices"
            })
    void solveReadsVertexWeightsFile(String rows, String expected) throws IOException {
        CommandResult finished = InProcessCli.runCommand(
                "solve",
                writeFile("friends.csv", FRIENDS),
                "--vertex-weights",
                writeFile("weights", rows.replace('/', '\n')));

        assertThat(finished.out() + finished.err()).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g.csv", "g.tsv.gz", "g.edges", "g.graphml", "g.gml", "g.net"})
    void convertPreservesVertexNames(String name) throws IOException {
        assertThat(InProcessCli.runCommand(
                                "instances", "convert", writeFile("friends.csv", FRIENDS), directory.resolve(name))
                        .err())
                .isEmpty();

        assertThat(InProcessCli.runCommand("solve", directory.resolve(name), "--json")
                        .out())
                .contains("[\"Zo\u00eb\",\"Jon Snow\",\"=cmd\"]");
    }

    @Test
    void convertEscapesFormulasAndWarnsOfDataLoss() throws IOException {
        Path graph = writeFile("friends.csv", FRIENDS);

        assertThat(InProcessCli.runCommand("instances", "convert", graph, "--to", "csv")
                        .out())
                .contains("'=cmd")
                .doesNotContain(",=cmd");
        assertThat(InProcessCli.runCommand("instances", "convert", graph, "--weights", "mod10", "--to", "mtx")
                        .err())
                .contains("no vertex weights", "names are omitted");
    }

    @Test
    void runStoresNamesAndReplayCommandHasReadOptions() throws IOException {
        Path graph = writeFile("ids.txt", "0 10\n10 7000000000\n");
        Path weights = writeFile("w.txt", "7000000000 5\n");
        Path results = directory.resolve("out");

        InProcessCli.runSweep(
                results, "{instances: [{graph: ids.txt, vertexWeights: w.txt}], runs: 1, solvers: exact}");

        Path run = results.resolve("runs/runs.jsonl");
        assertThat(run).content().contains("\"vertices\":[10,7000000000]");
        assertThat(InProcessCli.runCommand("verify", graph, run, "--vertex-weights", weights)
                        .out())
                .contains("value 6");
        assertThat(results.resolve("report.html")).content().contains("--vertex-weights " + weights);
    }

    private Path writeFile(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }
}
