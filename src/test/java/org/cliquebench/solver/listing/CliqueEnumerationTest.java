package org.cliquebench.solver.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cliquebench.api.Clique;
import org.cliquebench.api.ListCliques;
import org.cliquebench.api.Network;
import org.cliquebench.api.Tally;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.Weights;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Solution;
import org.cliquebench.problem.Verifier;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CliqueEnumerationTest {
    @Property(seed = "1", tries = 150)
    void enumerationMatchesJGraphTForEveryQueryType(
            @ForAll long seed, @ForAll @IntRange(max = 3) int weighting, @ForAll @IntRange(min = 1, max = 12) int top) {
        int size = seed % 5 == 0 ? 150 : 1 + Math.floorMod(seed, 23);
        double density = size > 100 ? 0.15 : Math.floorMod(seed, 11) / 10.0;
        Graph graph = TestGraphs.createRandomGraph(
                size,
                density,
                seed,
                List.of(1, 1, 0, -3).get(weighting),
                List.of(1, 30, 2, 6).get(weighting));
        List<Solution> expected = listCliquesWithJGraphT(graph);
        BigDecimal minWeight = expected.get(expected.size() / 2).value();

        assertSameCliques(listCliques(graph, new CliqueQuery(true, null, null, null, null)), expected);
        assertSameCliques(
                listCliques(graph, new CliqueQuery(true, minWeight, null, null, null)),
                expected.stream()
                        .filter(clique -> clique.value().compareTo(minWeight) >= 0)
                        .toList());
        List<Solution> best = listCliques(graph, new CliqueQuery(false, null, top, null, null));
        assertThat(best).doesNotHaveDuplicates().isSubsetOf(expected);
        assertThat(best)
                .map(Solution::value)
                .isEqualTo(expected.stream()
                        .map(Solution::value)
                        .sorted(Comparator.reverseOrder())
                        .limit(top)
                        .toList());
        if (weighting < 3) {
            assertSameCliques(
                    listCliques(graph, new CliqueQuery(false, null, null, null, null)),
                    expected.stream()
                            .filter(clique -> clique.value().equals(best.get(0).value()))
                            .toList());
        }
    }

    @Test
    void enumerationMatchesCliquerOnRandomGraphs(@TempDir Path directory) throws Exception {
        Path file = directory.resolve("graph.clq");
        for (int seed = 0; seed < 30; seed++) {
            Graph graph = TestGraphs.createRandomGraph(
                    seed % 3 == 0 ? 160 : 45, seed % 3 == 0 ? 0.5 : 0.7, seed, 1, seed % 2 == 0 ? 1 : 4);
            GraphFiles.writeGraph(graph, file);
            List<Solution> maximumCliques = listCliques(graph, new CliqueQuery(false, null, null, null, null));
            BigDecimal minWeight = maximumCliques.get(0).value().subtract(BigDecimal.ONE);
            assertSameCliques(maximumCliques, listCliquesWithCliquer(file, "-a"));
            assertSameCliques(
                    listCliques(graph, new CliqueQuery(true, minWeight, null, null, null)),
                    listCliquesWithCliquer(file, "-a", "-x", "-m", minWeight.toString()));
        }
    }

    @Test
    void enumerationExcludesNegativeWeightVertexFromMaximumClique() {
        Graph triangle = TestGraphs.of(3, 1, 2, 2, 3, 1, 3).withWeights(Weights.of(3, vertex -> vertex == 0 ? -1 : 2));
        assertThat(listCliques(triangle, new CliqueQuery(false, null, null, null, null)))
                .containsExactly(new Solution(BigDecimal.valueOf(4), List.of(2, 3)));
    }

    /** johnson8-2-4 has 105 maximal cliques, the perfect matchings of eight points. */
    @ParameterizedTest
    @CsvSource({"104,104,false", "105,105,true", "106,105,true"})
    void cliquesWithLimitReportsIncompleteOnlyIfCliquesRemain(int limit, int count, boolean complete)
            throws IOException {
        JsonNode answer = InProcessCli.runCommand("cliques", "johnson8-2-4", "--limit", limit, "--json")
                .parseJson();
        assertThat(answer.get("cliques")).hasSize(count);
        assertThat(answer.get("count").asInt()).isEqualTo(count);
        assertThat(answer.get("complete").asBoolean()).isEqualTo(complete);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--maximal", "--top=3", "--limit=9"})
    void cliquesReportsIncompleteAfterTimeLimit(String option) throws IOException {

        assertThat(InProcessCli.runCommand("cliques", "keller5", option, "--count", "--time-limit", "50ms", "--json")
                        .parseJson()
                        .get("complete")
                        .asBoolean(true))
                .isFalse();
    }

    @Test
    void listCliquesReturnsCallerVertexLabels() {
        Network<String> network = Network.of(
                List.of("a", "b", "c", "d"),
                List.of("ab", "bc", "ac", "cd"),
                edge -> edge.substring(0, 1),
                edge -> edge.substring(1));
        List<Clique<String>> found = new ArrayList<>();
        assertThat(ListCliques.maximal(network).top(5).forEach(found::add)).isEqualTo(new Tally(2, true));
        assertThat(found)
                .containsExactly(
                        new Clique<>(List.of("a", "b", "c"), BigDecimal.valueOf(3)),
                        new Clique<>(List.of("c", "d"), BigDecimal.valueOf(2)));
        assertThat(ListCliques.heaviest(network).count()).isEqualTo(new Tally(1, true));
        assertThat(ListCliques.maximal(network)
                        .minWeight(2.5)
                        .timeLimit(Duration.ofMinutes(1))
                        .count())
                .isEqualTo(new Tally(1, true));
        assertThat(ListCliques.maximal(network).limit(1).count()).isEqualTo(new Tally(1, false));
    }

    @Test
    void enumerationFindsMaximumCliqueInGraphTooLargeForMatrix() {
        assertThat(listCliques(
                        TestGraphs.generateGraphByName("powerlaw-70000-200000-25-1"),
                        new CliqueQuery(false, null, null, null, null)))
                .singleElement()
                .extracting(Solution::value)
                .isEqualTo(BigDecimal.valueOf(25));
    }

    /** Compares sorted lists, because {@code containsExactlyInAnyOrder} takes quadratic time. */
    private static void assertSameCliques(List<Solution> actual, List<Solution> reference) {
        assertThat(actual.stream().map(Solution::toString).sorted().toList())
                .isEqualTo(reference.stream().map(Solution::toString).sorted().toList());
    }

    private static List<Solution> listCliques(Graph graph, CliqueQuery query) {
        List<Solution> cliques = new ArrayList<>();
        CliqueEnumeration listing = new CliqueEnumeration(graph, query, cliques::add);
        assertThat(listing.getTruncationReason()).isEmpty();
        assertThat(new CliqueEnumeration(graph, query, null).getCount()).isEqualTo(cliques.size());
        return cliques;
    }

    private static List<Solution> listCliquesWithJGraphT(Graph graph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            copy.addVertex(vertex + 1);
            for (int neighbour : graph.neighbours(vertex)) {
                if (neighbour < vertex) {
                    copy.addEdge(neighbour + 1, vertex + 1);
                }
            }
        }
        List<Solution> cliques = new ArrayList<>();
        for (Set<Integer> clique : new PivotBronKerboschCliqueFinder<>(copy)) {
            List<Integer> vertices = clique.stream().sorted().toList();
            cliques.add(new Solution(Verifier.computeValue(Problem.clique(graph), vertices), vertices));
        }
        return cliques;
    }

    private static List<Solution> listCliquesWithCliquer(Path file, String... options) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(ExternalDependencies.requireTool("cliquer").toString(), "-q", "-q"));
        command.addAll(List.of(options));
        command.add(file.toString());
        return Pattern.compile("weight=(\\d+):(.*)")
                .matcher(CommandResult.of(new ProcessBuilder(command)).out())
                .results()
                .map(line -> new Solution(
                        new BigDecimal(line.group(1)),
                        Pattern.compile(" +")
                                .splitAsStream(line.group(2).strip())
                                .map(Integer::valueOf)
                                .toList()))
                .toList();
    }
}
