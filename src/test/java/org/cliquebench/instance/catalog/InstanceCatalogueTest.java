package org.cliquebench.instance.catalog;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Solution;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceCatalogueTest {
    @Test
    void identifyGraphReturnsEntryForEachGeneratedGraph() {
        List<CatalogueEntry> generable = InstanceCatalogue.listEntries().stream()
                .filter(entry -> GraphGenerators.canGenerate(entry.name()))
                .toList();
        assertThat(generable)
                .hasSize(24 + 15 + 6)
                .allSatisfy(entry -> assertThat(
                                InstanceCatalogue.identifyGraph(TestGraphs.generateGraphByName(entry.name())))
                        .contains(entry));
    }

    @Test
    void generateGraphMatchesPublishedSizesAndWeightsForCodeGraphs() {
        assertThat(ExternalDependencies.readSharedTable("instances/CODES.tsv"))
                .hasSize(15)
                .allSatisfy(row -> {
                    Graph graph = TestGraphs.generateGraphByName(row.get("instance"));
                    Map<Long, Long> counts = Arrays.stream(TestGraphs.toWeightArray(graph))
                            .boxed()
                            .collect(groupingBy(weight -> weight, TreeMap::new, counting()));
                    assertThat(graph.vertexCount() + " " + graph.edgeCount())
                            .isEqualTo(row.get("n") + " " + row.get("m"));
                    assertThat(counts.entrySet().stream()
                                    .map(count -> count.getKey() + ":" + count.getValue())
                                    .collect(joining(",")))
                            .isEqualTo(row.get("weight:count"));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "keller5,clique,file,false,27",
        "keller5,clique,mod200,false,3317",
        "keller5,independent-set,unit,true,27",
        "keller5,vertex-cover,unit,true,749",
        "keller5,clique,mod10,false,",
        "keller5,k-plex,file,false,45",
        "keller5,co-k-plex,file,true,45",
        "keller5,k-plex,mod200,false,",
        "keller5,independent-set,unit,false,",
        "market-0.5,k-plex,file,false,50",
        "market-0.2,co-k-plex,file,false,30",
        "market-0.2,co-k-plex,mod10,false,",
        "market-0.2,k-plex,file,false,",
        "16-4-5,clique,file,false,322",
        "16-4-5,clique,unit,false,"
    })
    void findKnownValueDependsOnProblemAndWeights(
            String name, String problem, String weights, boolean complement, BigDecimal value) {
        ProblemTask task = ProblemTask.of(
                new GraphInstance("any name", "", TestGraphs.generateGraphByName(name)),
                new ProblemFormulation(
                        ProblemKind.parse(problem),
                        problem.endsWith("plex") ? 3 : 1,
                        WeightScheme.parse(weights),
                        complement));
        assertThat(task.known().map(KnownValue::value).orElse(null)).isEqualTo(value);
    }

    @Test
    void findKnownValueIsEmptyForRenumberedGraph() {
        Graph reversed = TestGraphs.generateGraphByName("MANN_a9")
                .induced(IntStream.range(0, 45).map(vertex -> 44 - vertex).toArray());
        assertThat(ProblemTask.of(new GraphInstance("MANN_a9", "", reversed), ProblemFormulation.DEFAULT)
                        .known())
                .isEmpty();
    }

    @Test
    void findViolationReportsContradictionOfKnownValue() {
        ProblemTask task =
                ProblemTask.of(new GraphInstance("edge", "", TestGraphs.of(2, 1, 2)), ProblemFormulation.DEFAULT);
        Solution pair = new Solution(BigDecimal.valueOf(2), List.of(1, 2));
        assertThat(task.withKnownValue(new KnownValue(BigDecimal.ONE, true, "")).findViolation(pair, Optional.empty()))
                .contains("the value 2 beats the proven optimum, 1");
        assertThat(task.withKnownValue(new KnownValue(BigDecimal.ONE, false, ""))
                        .findViolation(pair, Optional.empty()))
                .isEmpty();
        assertThat(task.withKnownValue(new KnownValue(BigDecimal.TEN, false, ""))
                        .findViolation(pair, Optional.of(pair.value())))
                .contains("the claimed bound is 2, but 10 is known");
    }

    @Test
    void applyWeightsMatchesSchemeDefinitions() {
        Graph graph = TestGraphs.of(11);
        assertThat(TestGraphs.toWeightArray(WeightScheme.parse("mod10").applyWeights(graph)))
                .containsExactly(2, 3, 4, 5, 6, 7, 8, 9, 10, 1, 2);
        assertThat(TestGraphs.toWeightArray(WeightScheme.parse("uniform:3:5:1").applyWeights(TestGraphs.of(200))))
                .containsOnly(3, 4, 5);
    }

    @Test
    void generateGraphGivesExpectedDensityAndSeedDependentEdgesForGnp() {
        Graph graph = TestGraphs.generateGraphByName("gnp-400-0.3-1");
        assertThat(graph.edgeCount() / (400 * 399 / 2.0)).isCloseTo(0.3, within(0.006));
        assertThat(graph.edgeFingerprint())
                .isEqualTo(TestGraphs.generateGraphByName("gnp-400-0.30-1").edgeFingerprint())
                .isNotEqualTo(TestGraphs.generateGraphByName("gnp-400-0.3-2").edgeFingerprint());
    }
}
