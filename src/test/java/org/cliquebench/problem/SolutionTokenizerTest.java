package org.cliquebench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cliquebench.cli.InProcessCli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SolutionTokenizerTest {
    @TempDir
    private Path directory;

    static Stream<Arguments> listMalformedSolutions() {
        return Stream.of(
                Arguments.of("{'vertices': [[1, 2]]}", "'vertices' must be a single value, not a JSON array"),
                Arguments.of("{'vertices': [{'id': 1}]}", "not a JSON object"),
                Arguments.of("{'vertices': [1, null]}", "not null"),
                Arguments.of("{'vertices': null}", "no list called 'vertices'"),
                Arguments.of("{'vertices': [1], 'value': [1]}", "'value' must be a single value"),
                Arguments.of("{'vertices': [1], 'problem': {}}", "'problem' must be a single value"),
                Arguments.of("{'vertices': [1]} {}", "not a single complete JSON object"),
                Arguments.of("{'vertices': " + "[".repeat(2000), "nested too deeply"),
                Arguments.of("{'vertices': [" + "1".repeat(2000) + "]}", "too long"));
    }

    @ParameterizedTest
    @MethodSource("listMalformedSolutions")
    void verifyReportsCauseForMalformedJson(String json, String message) throws IOException {
        var finished = InProcessCli.runCommand(
                "verify", "MANN_a9", Files.writeString(directory.resolve("solution.json"), json.replace('\'', '"')));

        assertThat(finished.exitCode()).isEqualTo(2);
        assertThat(finished.err()).contains("solution.json", message);
    }
}
