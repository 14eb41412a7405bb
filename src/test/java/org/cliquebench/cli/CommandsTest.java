package org.cliquebench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    @TempDir
    private Path directory;

    @ParameterizedTest
    @CsvSource({
        "equal-weights.clq,12",
        "one-vertex.clq,1",
        "no-vertices.clq,0",
        "no-edges.clq,1",
        "loops-only.clq,1",
        "both-directions.clq,2",
        "heavy.clq,4000000000",
        "decimal.clq,3.8",
        "zero-weight.clq,5",
        "negative-weight.clq,5",
        "isolated-heaviest.clq,9",
        "tabs.clq,3",
        "many-vertices.clq,2",
        "vertex-weights.graph,7",
        "blank-line.graph,2",
        "directed-cycle.mtx,3"
    })
    void solveReturnsExpectedValueForEdgeCases(String name, String value) throws IOException {
        assertThat(InProcessCli.runCommand("solve", "src/test/resources/checks/inputs/" + name, "--json")
                        .parseJson()
                        .get("value")
                        .asString())
                .isEqualTo(value);
    }

    @Test
    void solvePrintsDocumentedFields() throws IOException {
        JsonNode answer = InProcessCli.runCommand(
                        "solve", "keller4", "--solver", "hga", "--seed", 3, "--target", 11, "--json")
                .parseJson();
        assertThat(answer.propertyNames())
                .contains(
                        "value",
                        "vertices",
                        "provenOptimal",
                        "stopReason",
                        "steps",
                        "seconds",
                        "secondsToBest",
                        "seed");
        assertThat(answer.get("graph")).hasToString("{\"vertices\":171,\"edges\":9435}");
        assertThat(answer.get("stopReason").asString()).isEqualTo("target");
        assertThat(answer.get("vertices")).hasSize(11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--seed=2"})
    void verifyAcceptsSolveOutputAndRejectsWrongValue(String option) throws IOException {
        String answer = InProcessCli.runCommand(
                        "solve",
                        "keller4",
                        "--problem",
                        "vertex-cover",
                        "--weights",
                        "mod10",
                        "--complement",
                        "--max-steps",
                        50,
                        "--renumber",
                        option)
                .out();
        Path file = Files.writeString(directory.resolve("answer"), answer);
        assertThat(InProcessCli.runCommand("verify", "keller4", file).out()).startsWith("valid vertex-cover");
        assertThat(InProcessCli.runCommand("verify", "keller4", file, "--weights", "unit")
                        .exitCode())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 4|0",
                "[1, 4]|0",
                "s cqu 2/v 1/v 4|0",
                "1 2|1",
                "1 65|1",
                "1 x|2",
                "# nothing|2",
                "{\"value\": 2}|2"
            })
    void verifyAcceptsVertexLists(String lines, int code) throws IOException {
        assertThat(InProcessCli.runCommand(
                                "verify",
                                "hamming6-2",
                                Files.writeString(directory.resolve("answer"), lines.replace('/', '\n')))
                        .exitCode())
                .isEqualTo(code);
    }

    @Test
    void infoRecognisesGeneratedFileByFingerprint() throws IOException {
        Path file = Files.writeString(
                directory.resolve("nameless"),
                InProcessCli.runCommand("instances", "generate", "keller4", "--weights", "mod200")
                        .out());
        JsonNode info = InProcessCli.runCommand("info", file, "--json").parseJson();
        assertThat(List.of("vertices", "edges", "bestKnown"))
                .map(field -> info.get(field).asInt())
                .containsExactly(171, 9435, 1153);
    }

    @Test
    void listCommandsPrintSolversAndInstances() {
        assertThat(InProcessCli.runCommand("instances", "list", "codes").out())
                .hasLineCount(16)
                .containsPattern("16-4-5 +codes +156 +9730 +322 +yes");
        assertThat(InProcessCli.runCommand("solvers").out()).contains("gem", "hga");
        assertThat(InProcessCli.runCommand("solvers", "gem").out()).containsPattern("grenades +50 +paper");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "slove keller4|did you mean 'solve'?",
                "solve keller4 --sovler gem|did you mean '--solver'?",
                "solve keller4 --solver gem --set grenade=5|did you mean 'grenades'?",
                "solve keller4 --solver gem --set grenades=0|from 1 to 100000",
                "solve keller4 --time-limit 0s|--time-limit must be a time from 1ms",
                "solve keller4 --instances nowhere|nowhere is not a directory",
                "solve src/test/resources/checks/inputs/many-vertices.clq --solver gem|gem: this needs the dense graph layout",
                "run nothing.yaml|cannot read nothing.yaml: no such file",
                "report src|holds no runs",
                "instances|Usage:",
                "solve|GRAPH"
            })
    void invalidInputExitsWith2WithoutStackTrace(String command, String message) {
        CommandResult finished = InProcessCli.runCommand((Object[]) command.split(" "));
        assertThat(finished.exitCode()).isEqualTo(2);
        assertThat(finished.out()).isEmpty();
        assertThat(finished.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void runWithDryRunWritesNoFiles() throws IOException {
        assertThat(InProcessCli.runSweep(
                                directory.resolve("out"), "{instances: keller4, solvers: [gem, hga]}", "--dry-run")
                        .out())
                .contains("= 20 runs, 20 to do");
        assertThat(directory.resolve("out")).doesNotExist();
    }
}
