package org.cliquebench.graph.io;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests column detection on seeded random tables. -Dtables=10000 -DfirstSeed=N selects other seeds. */
class RandomEdgeTablesTest {
    private static final int TABLES = Integer.getInteger("tables", 600);
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 0);
    private static final Pattern CHOICE = Pattern.compile("the first edge is '(.*?)' to '(.*?)'.*--(columns|header)");

    @TempDir
    private Path directory;

    @Test
    void readGraphReturnsExpectedEdgesOrWarnsForRandomTables() throws IOException {
        int correctCount = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + TABLES; seed++) {
            RandomEdgeTable table = new RandomEdgeTable(seed);
            List<String> warnings = new ArrayList<>();
            Set<Set<String>> edges =
                    listEdges(GraphFiles.readGraph(writeTable(table), ReadOptions.NONE, warnings::add));
            List<Matcher> choices =
                    warnings.stream().map(CHOICE::matcher).filter(Matcher::find).toList();
            boolean isCorrect = edges.equals(listExpectedEdges(table));
            assertThat(choices).as(table.text).hasSizeBetween(isCorrect ? 0 : 1, 1);
            choices.forEach(line ->
                    assertThat(edges).as(table.text).contains(Set.copyOf(List.of(line.group(1), line.group(2)))));
            correctCount += isCorrect ? 1 : 0;
        }
        System.out.println(correctCount + " of " + TABLES + " tables were read right with no option");
        assertThat(correctCount).isGreaterThan(TABLES * 3 / 4);
    }

    @Test
    void readGraphReturnsExpectedEdgesGivenExplicitOptions() throws IOException {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + TABLES; seed++) {
            RandomEdgeTable table = new RandomEdgeTable(seed);
            Map<String, String> options = Map.of(
                    "columns",
                    table.vertexColumns.get(0) + "," + table.vertexColumns.get(1),
                    "header",
                    table.hasHeader ? "yes" : "no");
            List<String> warnings = new ArrayList<>();
            NamedGraph read = GraphFiles.readGraph(
                    writeTable(table),
                    ReadOptions.parse(name -> Optional.ofNullable(options.get(name)), directory),
                    warnings::add);
            assertThat(listEdges(read)).as(table.text).isEqualTo(listExpectedEdges(table));
            assertThat(warnings).as(table.text).noneMatch(CHOICE.asPredicate());
        }
    }

    private Path writeTable(RandomEdgeTable table) throws IOException {
        return Files.writeString(directory.resolve(table.fileName), table.text);
    }

    private static Set<Set<String>> listExpectedEdges(RandomEdgeTable table) {
        return table.edges.stream()
                .map(Set::copyOf)
                .filter(edge -> edge.size() == 2)
                .collect(toSet());
    }

    private static Set<Set<String>> listEdges(NamedGraph read) {
        return IntStream.range(0, read.graph().vertexCount())
                .boxed()
                .flatMap(vertex -> Arrays.stream(read.graph().neighbours(vertex))
                        .mapToObj(other -> Set.of(
                                read.names().getName(vertex + 1).toString(),
                                read.names().getName(other + 1).toString())))
                .collect(toSet());
    }
}
