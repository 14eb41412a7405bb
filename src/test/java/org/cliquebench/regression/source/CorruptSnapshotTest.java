package org.cliquebench.regression.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.io.Json;
import org.cliquebench.regression.SnapshotFixture;
import org.cliquebench.regression.gate.GateRenderer;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.history.ExportFormat;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class CorruptSnapshotTest extends SnapshotFixture {
    private static final String RESULT = """
            {"benchmark":"a","mode":"avgt","threads":1,"jvmArgs":["-ea"],"warmupTime":"1 s","measurementBatchSize":1,
             "params":{"n":"1"},"primaryMetric":{"score":1,"scoreUnit":"ms/op","rawData":[[1],[2]]},
             "secondaryMetrics":{"waiting.for.a.core":{"rawData":[[1],[2]]},"gc.alloc.rate.norm":{"rawData":[[9],[9]]}}}""";

    @Test
    void readFileThrowsNoInternalErrorForAnyCorruptField() throws IOException {
        Path file = writeSnapshot(1, "x", RESULT, formatQualitySample(1).replaceFirst("\\[.*]", "[1,2]"));
        BenchmarkSnapshot intact = BenchmarkSnapshot.readFile(file);
        JsonNode original = Json.MAPPER.readTree(file);
        for (JsonPointer pointer : listPointers(original, JsonPointer.empty()).toList()) {
            for (String replacement : List.of("null", "\"x\"", "{}", "[]", "-1", "1e999")) {
                JsonNode damaged = original.deepCopy();
                JsonNode value = Json.MAPPER.readTree(replacement);
                if (damaged.at(pointer.head()) instanceof ArrayNode array) {
                    array.set(pointer.last().getMatchingIndex(), value);
                } else {
                    ((ObjectNode) damaged.at(pointer.head())).set(pointer.last().getMatchingProperty(), value);
                }
                Files.writeString(file, damaged.toString());
                assertThatCode(() -> readCompareAndExportSnapshot(file, intact))
                        .as("%s = %s", pointer, replacement)
                        .doesNotThrowAnyException();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"threads\":1|\"threads\":\"many\"|result 1: 'threads' must be a positive integer",
                "BatchSize\":1|BatchSize\":0|result 1: 'measurementBatchSize' must be a positive integer",
                "\"n\":\"1\"|\"n\":{}|result 1: 'params' must map",
                "[\"-ea\"]|3|result 1: 'jvmArgs' must be a list",
                "\"cores\":2|\"cores\":[]|'environment.cores' is invalid"
            })
    void compareRejectsCorruptSnapshotWithFieldName(String intact, String damaged, String message) throws IOException {
        Path file = replaceTextInFile(writeSnapshot(1, "x", RESULT, ""), intact, damaged);
        CommandResult finished = runCompare(file, file);

        assertThat(finished.exitCode()).isEqualTo(2);
        assertThat(finished.err()).contains(file.toString(), message);
    }

    private static void readCompareAndExportSnapshot(Path file, BenchmarkSnapshot intact) {
        BenchmarkSnapshot snapshot;
        try {
            snapshot = BenchmarkSnapshot.readFile(file);
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
            return;
        }
        assertThat(snapshot.formatLabel()).isNotNull();
        assertThat(new GateRenderer(RegressionGate.judgeSamples(
                                new SnapshotSource(intact, snapshot, new RegressionThresholds(10, 1))))
                        .renderText())
                .doesNotContain("NaN");
        assertThat(new GateRenderer(RegressionGate.judgeSamples(
                                new SnapshotSource(snapshot, intact, new RegressionThresholds(10, 1))))
                        .renderText())
                .doesNotContain("NaN");
        assertThat(ExportFormat.BENCHER.exportSnapshot(snapshot).toString()).doesNotContain("NaN");
    }

    private static Stream<JsonPointer> listPointers(JsonNode root, JsonPointer parent) {
        JsonNode node = root.at(parent);
        Stream<JsonPointer> children = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(parent::appendIndex)
                : node.propertyNames().stream().map(parent::appendProperty);
        return children.flatMap(child -> Stream.concat(Stream.of(child), listPointers(root, child)));
    }
}
