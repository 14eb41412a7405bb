package org.cliquebench.graph.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.io.OutputFile;
import org.cliquebench.process.ToolRunner;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads random graphs exported by NetworkX, igraph, pandas, NumPy, SciPy and R. -Dgraphs=N sets the graph count. */
class ExportersIT {
    private static final Path SCRIPTS = Path.of("src/test/resources/exporters").toAbsolutePath();
    private static final Duration TIMEOUT = Duration.ofMinutes(5);
    private static final List<String> WORDS =
            List.of("ann", "Bob", "TP53", "x_y", "Z\u00fcrich", "o-k", "e", "p", "c", "n");

    @TempDir
    private Path directory;

    private final List<String> misread = new ArrayList<>();
    /** The files that were rejected, or misread with a warning that reports the choice. */
    private final List<String> needOptions = new ArrayList<>();

    private int correctCount;

    @Test
    void readGraphParsesNinetyPercentOfExportsAndWarnsOnMisreads() throws IOException {
        String python = ExternalDependencies.requirePython("networkx, igraph, pandas, numpy, scipy");
        String r = ExternalDependencies.requireTool("Rscript").toString();
        List<String> graphs = new ArrayList<>();
        for (int seed = 0; seed < Integer.getInteger("graphs", 8); seed++) {
            graphs.add(writeExpectedGraph(seed).toString());
        }
        for (List<String> script : List.of(
                List.of(python, SCRIPTS.resolve("export.py").toString()),
                List.of(r, SCRIPTS.resolve("export.R").toString()))) {
            ProcessBuilder command = ToolRunner.createProcessBuilder(
                    directory, Stream.concat(script.stream(), graphs.stream()).toList());
            command.environment().put("LC_ALL", "C.UTF-8");
            ToolRunner.runCheckedCommand(command, TIMEOUT);
        }
        for (String graph : graphs) {
            List<String> expected = Files.readAllLines(Path.of(graph, "truth.txt"));
            for (File file : new File(graph).listFiles((parent, name) -> !name.equals("truth.txt"))) {
                checkExport(file.toPath(), expected);
            }
        }

        System.out.println(correctCount + " read, " + needOptions.size() + " not: " + new TreeSet<>(needOptions));
        assertThat(misread).isEmpty();
        assertThat(correctCount)
                .as(needOptions.toString())
                .isGreaterThanOrEqualTo(9 * needOptions.size())
                .isGreaterThan(50 * graphs.size());
    }

    /** {@code seed % 4} selects the vertex names: 0-based, strings, 1-based, or multiples of 50000 (R writes 1e+05). */
    private Path writeExpectedGraph(int seed) {
        Random random = new Random(seed);
        int size = seed % 7 == 6 ? 130 : 5 + random.nextInt(25);
        Graph graph = TestGraphs.createRandomGraph(size, 0.2 + 0.5 * random.nextDouble(), seed);
        IntFunction<String> name = vertex -> switch (seed % 4) {
            case 0 -> String.valueOf(vertex);
            case 1 -> WORDS.get(vertex % WORDS.size()) + "s".repeat(vertex / WORDS.size());
            case 2 -> String.valueOf(vertex + 1);
            default -> String.valueOf(50_000 * (vertex + 1));
        };
        StringBuilder text =
                new StringBuilder(IntStream.range(0, size).mapToObj(name).collect(joining(" ", "", "\n")));
        for (int vertex = 0; vertex < size; vertex++) {
            for (int other : graph.neighbours(vertex)) {
                text.append(other > vertex ? vertex + " " + other + "\n" : "");
            }
        }
        OutputFile.writeFile(directory.resolve(seed + "/truth.txt"), text.toString());
        return directory.resolve(String.valueOf(seed));
    }

    private void checkExport(Path file, List<String> expected) {
        NamedGraph named;
        List<String> warnings = new ArrayList<>();
        try {
            named = GraphFiles.readGraph(file, ReadOptions.NONE, warnings::add);
        } catch (InputException e) {
            needOptions.add(file.getFileName().toString());
            return;
        }
        List<String> names = List.of(expected.get(0).split(" "));
        boolean positional = file.getFileName().toString().startsWith("placed");
        boolean fromZero = file.toString().endsWith(".edges");
        IntUnaryOperator toExpectedIndex = vertex -> {
            String name = named.names()
                    .getLabel(vertex + 1)
                    .orElse(named.names().getName(vertex + 1).toString());
            return fromZero ? Integer.parseInt(name) : positional ? vertex : names.indexOf(name);
        };
        Set<String> edges = new HashSet<>();
        for (int vertex = 0; vertex < named.graph().vertexCount(); vertex++) {
            int expectedIndex = toExpectedIndex.applyAsInt(vertex);
            edges.addAll(expectedIndex < 0 || expectedIndex >= names.size() ? Set.of("a vertex too many") : Set.of());
            Arrays.stream(named.graph().neighbours(vertex))
                    .map(toExpectedIndex)
                    .filter(other -> other > expectedIndex)
                    .forEach(other -> edges.add(expectedIndex + " " + other));
        }
        if (edges.equals(Set.copyOf(expected.subList(1, expected.size())))) {
            correctCount++;
        } else if (warnings.stream().anyMatch(warning -> warning.contains("the first edge is"))) {
            needOptions.add(file.getFileName().toString());
        } else {
            misread.add(directory.relativize(file).toString());
        }
    }
}
