package org.cliquebench.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.instance.catalog.CatalogueEntry;
import org.cliquebench.instance.catalog.InstanceCatalogue;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.instance.generator.GraphGenerators;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Tests the catalogue and the graph readers against the published files. */
class ReferenceGraphsIT {
    @Test
    void readGraphMatchesPublishedSizesAndGeneratedGraphs() {
        List<Map<String, String>> files = ExternalDependencies.readSharedTable("instances/FILES.tsv");
        assertThat(files).hasSize(173).allSatisfy(row -> {
            Graph graph = GraphFiles.readGraph(
                    ExternalDependencies.requireSharedFile("instances/" + row.get("file")), Diagnostics.NONE);
            assertThat(graph.vertexCount() + " " + graph.edgeCount()).isEqualTo(row.get("n") + " " + row.get("m"));
            assertThat(InstanceCatalogue.identifyGraph(graph).map(CatalogueEntry::name))
                    .contains(row.get("instance"));
            GraphGenerators.generateGraph(row.get("instance")).ifPresent(generated -> {
                assertThat(Arrays.deepEquals(
                                TestGraphs.toAdjacencyMatrix(generated), TestGraphs.toAdjacencyMatrix(graph)))
                        .as(row.get("instance"))
                        .isTrue();
                assertThat(TestGraphs.toWeightArray(generated)).isEqualTo(TestGraphs.toWeightArray(graph));
            });
        });
    }

    @Test
    void identifyGraphFindsAdditionalGraphsWithPublishedValues() {
        assertThat(ExternalDependencies.readSharedTable("more-instances/INDEX.tsv"))
                .hasSize(49)
                .filteredOn(row -> Long.parseLong(row.get("m")) < 100_000)
                .allSatisfy(row -> {
                    Path file = ExternalDependencies.requireSharedFile("more-instances/" + row.get("file"));
                    GraphInstance instance = new GraphInstance("", "", GraphFiles.readGraph(file, Diagnostics.NONE));
                    ProblemKind kind =
                            row.get("problem").endsWith("clique") ? ProblemKind.CLIQUE : ProblemKind.INDEPENDENT_SET;

                    assertThat(InstanceCatalogue.identifyGraph(instance.graph()).map(CatalogueEntry::name))
                            .contains(GraphFiles.getBaseName(file));
                    assertThat(ProblemTask.of(instance, new ProblemFormulation(kind, 1, WeightScheme.FILE, false))
                                    .known()
                                    .map(known -> known.value().toString())
                                    .orElse("-"))
                            .isEqualTo(row.get("value"));
                });
    }

    @Test
    void solveMatchesExpectedOptimaOnThirdPartyFiles(@TempDir Path directory) throws IOException {
        List<Map<String, String>> rows = ExternalDependencies.readSharedTable("formats/EXPECTED.tsv");
        assertThat(rows).hasSize(30);
        for (Map<String, String> row : rows) {
            // The copy has no extension, so the format must be detected from the content.
            Path file = Files.copy(
                    ExternalDependencies.requireSharedFile("formats/" + row.get("file")),
                    directory.resolve("input"),
                    StandardCopyOption.REPLACE_EXISTING);
            JsonNode answer = InProcessCli.runCommand("solve", file, "--weights", "unit", "--json")
                    .parseJson();
            String weight = row.get("max_weight").equals("-") ? row.get("omega") : row.get("max_weight");

            assertThat(Stream.of(answer.at("/graph/vertices"), answer.at("/graph/edges"), answer.get("value"))
                            .map(JsonNode::asString))
                    .as(row.get("file"))
                    .containsExactly(row.get("n"), row.get("m"), row.get("omega"));
            assertThat(InProcessCli.runCommand("solve", file, "--json")
                            .parseJson()
                            .get("value")
                            .asString())
                    .as(row.get("file"))
                    .isEqualTo(weight);
            assertThat(InProcessCli.runCommand(
                                    "verify", file, Files.writeString(directory.resolve("answer"), answer.toString()))
                            .exitCode())
                    .isZero();
        }
    }
}
