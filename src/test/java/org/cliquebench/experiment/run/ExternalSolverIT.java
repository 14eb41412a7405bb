package org.cliquebench.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.io.Json;
import org.cliquebench.testing.CommandResult;
import org.cliquebench.testing.ExternalDependencies;
import org.cliquebench.testing.TestGraphs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ExternalSolverIT {
    @TempDir
    private Path directory;

    private Path results;

    @BeforeEach
    void writeGraph() {
        ExternalDependencies.requireTool("sh");
        results = directory.resolve("out");
        GraphFiles.writeGraph(TestGraphs.of(4, 1, 2, 2, 3, 1, 3), directory.resolve("triangle.clq"));
    }

    @Test
    void runOfCliquerExampleAgreesWithExact() throws IOException {
        ExternalDependencies.requireTool("cliquer");
        String smaller = Files.readString(Path.of("experiments/cliquer.yaml"))
                .replace("runs: 5", "runs: 1")
                .replace("150-0.7", "60-0.7")
                .replace("hamming8-4, ", "");
        assertThat(InProcessCli.runSweep(results, smaller).exitCode()).isZero();
        JsonNode cells = InProcessCli.readStatistics(results).get("cells");
        assertThat(cells).hasSize(16);
        IntStream.range(0, 8)
                .forEach(task -> assertThat(cells.get(2 * task + 1).get("best"))
                        .isEqualTo(cells.get(2 * task).get("best")));
    }

    @Test
    void runSuggestsFixWhenScriptPrintsAfterLimit() {
        ExternalDependencies.requireTool("python3");
        CommandResult sweep = InProcessCli.runCommand(
                "run", "src/test/resources/checks/reports/python-prints-once.yaml", "--out", results, "--no-plots");
        assertThat(sweep.err())
                .contains("no answer within the time limit", "as soon as it is found", "well before {timeLimit}");
    }

    @Test
    void runPassesArgumentsWithoutShellExpansion() throws IOException {
        JsonNode run = runScriptOnce(
                "printf '%s|' \"$@\" > seen; cp \"$1\" copy; echo 'clique 0 1 2 in 0.25'",
                ", '{graph}', '{timeLimit}', 'x={x}'",
                "parameters: {x: '$(echo no); *'}, format: metis, firstVertex: 0, patterns: {vertices: 'clique (.*) in', seconds: 'in (.*)'}");
        assertThat(directory.resolve("seen")).content().endsWith("graph.graph|1|x=$(echo no); *|");
        assertThat(directory.resolve("copy")).hasContent("4 3\n2 3\n1 3\n1 2\n\n");
        assertThat(run.get("vertices")).hasToString("[1,2,3]");
        assertThat(run.get("secondsToBest").asDouble()).isEqualTo(0.25);
    }

    @Test
    void runMarksValueWithoutVerticesAsUnverified() throws IOException {
        assertThat(runScriptOnce("echo best 2; echo best 7", "", "patterns: {value: 'best (.*)'}")
                        .get("unverified")
                        .asBoolean())
                .isTrue();
        JsonNode statistics = InProcessCli.readStatistics(results);
        assertThat(statistics.at("/cells/0/best").asInt()).isEqualTo(7);
        assertThat(statistics.get("findings").toString()).contains("are unverified");
        assertThat(statistics.get("possibleRecords")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo clique 1 4|vertices 1 and 4 are not adjacent. No two of its vertices",
                "echo clique 1 9|outside the range 1..4",
                "echo clique 1 2; echo value 3|the value is given as 3",
                "echo clique 1 2; echo oops >&2; exit 3|exited with code 3. Fix the error, or make it exit with 0 on success. Its output ends: clique 1 2\\noops",
                "echo nothing|no answer matches the patterns"
            })
    void runStoresInvalidAnswerAsFailureWithOutput(String script, String error) throws IOException {
        assertThat(runScriptOnce(script, "", "patterns: {vertices: 'clique (.*)', value: 'value (.*)'}")
                        .get("error")
                        .asString())
                .contains(error.replace("\\n", "\n"));
    }

    @Test
    @Timeout(60)
    void runKillsProcessTreeAndKeepsLastAnswerAtTimeLimit() throws Exception {
        JsonNode run = runScriptOnce(
                "echo clique 1; echo clique 1 2; (sleep 500 & echo $! > orphan); sleep 500 & echo $! > child; wait",
                "",
                "patterns: {vertices: 'clique (.*)'}");
        assertThat(run.get("value").asInt()).isEqualTo(2);
        assertThat(run.get("stopReason").asString()).isEqualTo("timeLimit");
        for (String name : List.of("orphan", "child")) {
            // A process that has ended but is not yet reaped has no command.
            Optional<ProcessHandle> process = ProcessHandle.of(
                    Long.parseLong(Files.readString(directory.resolve(name)).strip()));
            while (process.flatMap(handle -> handle.info().command()).isPresent()) {
                Thread.sleep(10);
            }
        }
    }

    @Test
    void runRecordsEveryImprovementInTrace() throws IOException {
        JsonNode run = runScriptOnce(
                "echo value 1 at 0.1; echo value 1 at 0.2; echo value 2 at 0.3; echo value 3 at 0.4; echo clique 1 2 3",
                "",
                "patterns: {value: 'value (.)', seconds: 'at (.*)', vertices: 'clique (.*)'}");
        assertThat(run.get("trace")
                        .valueStream()
                        .map(point ->
                                point.get("value") + " " + point.get("seconds").asDouble())
                        .limit(2))
                .containsExactly("1 0.1", "2 0.3");
        assertThat(run.at("/trace/2/value").asInt()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "echo clique 1; trap '' TERM; sleep 1.3; echo clique 1 2|1",
                "echo clique 1; trap 'echo clique 1 2' TERM; while :; do sleep 1; done|1",
                "echo clique 1; printf 'clique 1 2'; sleep 9|1",
                "(trap 'sleep 0.2; echo clique 1 2; exit' TERM; sleep 9 & wait); true|2"
            })
    void runAcceptsLateAnswerOnlyIfProgramHonoursSigterm(String script, int value) throws IOException {
        assertThat(runScriptOnce(script, "", "patterns: {vertices: 'clique (.*)'}")
                        .get("value")
                        .asInt())
                .isEqualTo(value);
    }

    @Test
    void runRetriesAfterExternalSignal() throws IOException {
        JsonNode run = runScriptOnce(
                "[ -e cut ] || { touch cut; trap 'echo clique 1; exit' TERM; kill $PPID $$; }; echo clique 1 2",
                "",
                "patterns: {vertices: 'clique (.*)'}");
        assertThat(run.get("value").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "command: [sh, '{grph}'], patterns: {value: '(.*)'}|did you mean 'graph'?",
                "command: [no-such-program], patterns: {value: '(.*)'}|cannot run 'no-such-program'",
                "command: [sh], patterns: {value: '.*'}|needs a group",
                "command: [sh, '{timeLimit}'], patterns: {value: '(.*)'}|the budget has none",
                "command: [sh], parameters: {x: [1, 2]}, patterns: {value: '(.*)'}|appear in the command as {x}"
            })
    void runRejectsInvalidEntryBeforeExecution(String entry, String message) throws IOException {
        assertThat(InProcessCli.runSweep(results, "{instances: keller4, solvers: {external: mine, " + entry + "}}")
                        .err())
                .contains(message);
        assertThat(results).doesNotExist();
    }

    private JsonNode runScriptOnce(String script, String arguments, String entryKeys) throws IOException {
        Files.writeString(directory.resolve("solver.sh"), script);
        CommandResult finished = InProcessCli.runSweep(
                results,
                "{instances: {graph: triangle.clq, bestKnown: 3}, runs: 1, budget: {timeLimit: 1s}, solvers: {external: mine, command: [sh, solver.sh"
                        + arguments + "], " + entryKeys + "}}");
        assertThat(finished.exitCode()).as(finished.err()).isLessThan(2);
        return Json.MAPPER.readTree(results.resolve("runs/runs.jsonl").toFile());
    }
}
