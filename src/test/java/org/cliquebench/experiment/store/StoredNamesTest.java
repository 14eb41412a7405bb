package org.cliquebench.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.io.Json;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.report.StoredReportRequest;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.ReleaseFixtures;
import org.cliquebench.util.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/**
 * Checks the stored JSON keys and hashes, so that a renamed record component or a changed Jackson default fails a test.
 */
class StoredNamesTest {
    private static final Path RELEASES = ReleaseFixtures.getDirectory("");

    static Stream<Arguments> listFileTypes() {
        return Stream.of(
                Arguments.of(".jsonl", RunRecord.class),
                Arguments.of(ExperimentManifest.FILE_NAME, ExperimentManifest.class),
                Arguments.of(ProgramVersions.FILE_NAME, ProgramVersions.class),
                Arguments.of(ExperimentSource.FILE_NAME, ExperimentSource.class),
                Arguments.of(MeasuredCosts.FILE_NAME, MeasuredCosts.class),
                Arguments.of(StoredReportRequest.FILE_NAME, StoredReportRequest.class),
                Arguments.of("snapshot.json", BenchmarkSnapshot.class));
    }

    @ParameterizedTest
    @MethodSource("listFileTypes")
    void jsonRoundTripOfReleasedFileKeepsEveryField(String suffix, Class<?> type) throws IOException {
        List<Path> files;
        try (Stream<Path> paths = Files.walk(RELEASES)) {
            files = paths.filter(path -> path.toString().endsWith(suffix)).toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            JsonNode content = ReleaseFixtures.readJson(file);
            for (JsonNode stored : content.isArray() ? content : List.of(content)) {
                JsonNode written = Json.MAPPER.readTree(Json.toJsonLine(Json.MAPPER.treeToValue(stored, type)));
                ReleaseFixtures.assertKeepsValues(written, stored);
            }
        }
    }

    @Test
    void expandSolversReturnsReleasedKeysForExternalPrograms() throws IOException {
        ExternalDependencies.requireTool("sh");
        Path release = ReleaseFixtures.getDirectory("c8d68af");
        ExperimentFile experiment =
                ExperimentFile.parse("external.yaml", Files.readString(release.resolve("external.yaml")));
        List<SolverKey> expected =
                ExperimentManifest.readManifest(release.resolve("external")).orElseThrow().configurations().stream()
                        .map(ExperimentManifest.SolverEntry::toKey)
                        .toList();

        assertThat(experiment.expandSolvers(release, Diagnostics.NONE))
                .map(Plan.PlannedConfiguration::getKey)
                .hasSize(6)
                .isEqualTo(expected);
    }
}
