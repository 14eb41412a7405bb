package org.cliquebench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    @Test
    void solveReturnsCallerVerticesForJGraphTGraph() {
        org.jgrapht.Graph<String, org.jgrapht.graph.DefaultEdge> graph =
                new org.jgrapht.graph.SimpleGraph<>(org.jgrapht.graph.DefaultEdge.class);
        Stream.of("ab", "bc", "ca", "cd")
                .forEach(
                        edge -> org.jgrapht.Graphs.addEdgeWithVertices(graph, edge.substring(0, 1), edge.substring(1)));
        Network<String> network =
                Network.of(graph.vertexSet(), graph.edgeSet(), graph::getEdgeSource, graph::getEdgeTarget);

        assertThat(Solve.clique(network).run().vertices()).containsExactly("a", "b", "c");
        Answer<String> weighted = Solve.clique(network.withWeights(vertex -> vertex.equals("d") ? 2.5 : 1))
                .solver("exact")
                .run();
        assertThat(List.of(weighted.vertices(), weighted.value(), weighted.provenOptimal()))
                .hasToString("[[c, d], 3.5, true]");
        assertThat(Stream.of(
                        Solve.independentSet(network),
                        Solve.vertexCover(network),
                        Solve.plex(network, 3),
                        Solve.coPlex(network, 2)))
                .map(solve ->
                        solve.timeLimit(Duration.ofMinutes(1)).run().value().intValue())
                .containsExactly(2, 2, 4, 3);
    }

    @Test
    void solveMatchesCommandLineResult() throws IOException {
        Answer<String> answer = Solve.clique(Network.named("keller5"))
                .solver("hga")
                .set("population", 10)
                .seed(7)
                .maxSteps(99)
                .run();

        assertThat(InProcessCli.runCommand(
                                "solve",
                                "keller5",
                                "--solver",
                                "hga",
                                "--set",
                                "population=10",
                                "--seed",
                                7,
                                "--max-steps",
                                99)
                        .out())
                .contains("vertices: " + String.join(" ", answer.vertices()) + "\n");
        assertThatThrownBy(() ->
                        Solve.clique(Network.named("keller4")).set("treads", 2).run())
                .hasMessageContaining("did you mean 'threads'");
    }

    @Test
    void solveAndExperimentsRunFindOptimumOfCsvGraph(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("g.csv"), "from,to\nx,y\n");
        Path experiment = Files.writeString(directory.resolve("e.yaml"), "{instances: g.csv, runs: 2, solvers: exact}");

        assertThat(Solve.clique(Network.read(file)).run().vertices()).containsExactly("x", "y");
        assertThat(Experiments.run(experiment, directory.resolve("out"))).isZero();
        assertThat(InProcessCli.readStatistics(directory.resolve("out"))
                        .at("/cells/0/best")
                        .asInt())
                .isEqualTo(2);
    }
}
