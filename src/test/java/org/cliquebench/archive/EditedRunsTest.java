package org.cliquebench.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cliquebench.archive.StudyFixture.runAudit;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.cliquebench.cli.InProcessCli;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.io.Json;
import org.cliquebench.solver.StopReason;
import org.cliquebench.testing.CommandResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The results have no report, so the audit cannot rely on stale statistics to find an edit. */
class EditedRunsTest {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    @TempDir
    private static Path sweepDirectory;

    @TempDir
    private Path results;

    @BeforeAll
    static void runSweeps() throws IOException {
        runSweepWithoutReport("steps", """
                instances: [{graph: gnp-40-0.7-1, bestKnown: 14}]
                runs: 6
                budget: {maxSteps: 30, stopAtBestKnown: true}
                solvers: [grasp, tabu, exact, {solver: hga, parameters: {population: 4, recordGenerations: true}}]
                """);
        runSweepWithoutReport("timed", """
                instances: [gnp-150-0.9-1]
                runs: 1
                budget: {timeLimit: 100ms}
                solvers: [tabu, exact]
                """);
    }

    private static void runSweepWithoutReport(String name, String experiment) throws IOException {
        CommandResult finished = InProcessCli.runSweep(sweepDirectory.resolve(name), experiment);
        assertThat(finished.exitCode()).as(finished.err()).isZero();
        for (String file : List.of("statistics.json", "report.html", "runs.csv", "tables")) {
            FileUtils.forceDelete(sweepDirectory.resolve(name).resolve(file).toFile());
        }
    }

    @Test
    void auditFailsOnAnyEditedFieldExceptMeasuredTimes() throws IOException {
        List<ObjectNode> runs = copyRuns("steps");
        assertThat(runAudit(0, results)).contains("stored result for 24 runs.");
        List<String> fields = new ArrayList<>(runs.stream()
                .flatMap(run -> run.propertyNames().stream())
                .distinct()
                .toList());
        assertThat(fields).contains("bound", "generations", "target", "timing");
        // Appends four more edits of each field with many possible values.
        IntStream.range(0, 4).forEach(_ -> fields.addAll(List.of("trace", "stopReason", "budget", "parameters")));
        Random random = new Random(34);
        for (String field : fields) {
            List<ObjectNode> edited = runs.stream().map(ObjectNode::deepCopy).toList();
            List<ObjectNode> candidates =
                    edited.stream().filter(run -> run.has(field)).toList();
            String path = editLeaf(candidates.get(random.nextInt(candidates.size())), "/" + field, random);
            writeRuns(edited);
            CommandResult audited = InProcessCli.runCommand("audit", results);
            if (audited.exitCode() == 0) {
                assertThat(path).matches("(/trace/\\d+)?/seconds|/cpuSeconds");
                assertThat(audited.out()).containsSubsequence("Not checked:", path.replaceAll(".*/", ""));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop-reason", "build", "steps", "duplicate", "failed", "unverified", "seconds", "threads"})
    void auditFailsOnWorsenedRunDespiteOtherEditedFields(String mode) throws IOException {
        List<ObjectNode> runs = copyRuns("steps");
        ObjectNode run = findRun(runs, "tabu");
        if (mode.equals("duplicate")) {
            runs.add(run.deepCopy());
        }
        removeVertex(run);
        Map<String, Consumer<ObjectNode>> edits = Map.of(
                "stop-reason", node -> node.put("stopReason", "timeLimit"),
                "build", node -> node.put("build", "0123456789abcdef"),
                "steps", node -> node.put("steps", 1_000_000_000).put("stopReason", "timeLimit"),
                "duplicate", _ -> {},
                "failed", EditedRunsTest::markFailed,
                "unverified", node -> node.put("unverified", true).putArray("vertices"),
                "seconds", node -> node.put("seconds", 1e6),
                "threads", node -> node.withObject("parameters").put("threads", 2));
        edits.getOrDefault(mode, _ -> {}).accept(run);
        writeRuns(runs);
        runAudit(1, results);
    }

    @Test
    void auditFailsOnWorsenedRunWhenEveryFileNamesAnotherBuild() throws IOException {
        List<ObjectNode> runs = copyRuns("steps");
        ObjectNode run = findRun(runs, "tabu");
        String build = run.path("build").asString();
        removeVertex(run);
        writeRuns(runs);
        for (Path file : List.of(results.resolve("runs/runs.jsonl"), results.resolve("builds.json"))) {
            Files.writeString(file, Files.readString(file).replace(build, "0123456789abcdef"));
        }
        assertThat(runAudit(1, results)).contains("of tabu does not replay");
    }

    @Test
    void auditDetectsEditedTimeLimitedRunsByStepReplay() throws IOException {
        List<ObjectNode> runs = copyRuns("timed");
        assertThat(runAudit(0, results)).contains("stored result for 2 runs", "depend on the measured time");
        removeVertex(findRun(runs, "tabu"));
        ObjectNode exact = findRun(runs, "exact");
        exact.set("bound", exact.path("value"));
        writeRuns(runs);
        assertThat(runAudit(1, results)).contains("of tabu does not replay", "bound is stronger");
    }

    @Test
    void auditAcceptsTimeoutFailureOnlyUnderTimeLimit() throws IOException {
        assertThat(auditWithFailedRun("timed", RunRecord.formatLateAnswerError(0.2), 0))
                .containsSubsequence("Not checked:", "1 run of tabu", "rests on a measured time");
        assertThat(auditWithFailedRun("timed", "out of memory", 1)).contains("it is stored as failed");
        assertThat(auditWithFailedRun("steps", RunRecord.formatLateAnswerError(0.2), 1))
                .contains("it is stored as failed");
    }

    private String auditWithFailedRun(String sweep, String error, int exitCode) throws IOException {
        List<ObjectNode> runs = copyRuns(sweep);
        ObjectNode run = findRun(runs, "tabu");
        markFailed(run);
        run.put("error", error);
        writeRuns(runs);
        return runAudit(exitCode, results);
    }

    /** Changes one scalar at or under {@code path}, and returns its path. */
    private static String editLeaf(ObjectNode run, String path, Random random) {
        JsonNode node = run.at(path);
        if (node.isContainer()) {
            int index = random.nextInt(node.size());
            return editLeaf(
                    run,
                    path + "/"
                            + (node.isArray()
                                    ? index
                                    : List.copyOf(node.propertyNames()).get(index)),
                    random);
        }
        JsonNode replacement = switch (node.getNodeType()) {
            case BOOLEAN -> NODES.booleanNode(!node.asBoolean());
            case NUMBER -> NODES.numberNode(node.decimalValue().add(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1)));
            case STRING -> {
                List<String> others = new ArrayList<>(
                        switch (path) {
                            case "/stopReason" ->
                                List.of(StopReason.values()).stream()
                                        .map(String::valueOf)
                                        .toList();
                            case "/solver" -> List.of("grasp", "tabu");
                            case "/status" -> List.of("failed");
                            case "/problem" -> List.of("independent-set");
                            default -> List.of("other");
                        });
                others.remove(node.asString());
                yield NODES.stringNode(others.get(random.nextInt(others.size())));
            }
            default -> NODES.numberNode(1);
        };
        JsonPointer pointer = JsonPointer.compile(path);
        switch (run.at(pointer.head())) {
            case ArrayNode parent -> parent.set(pointer.last().getMatchingIndex(), replacement);
            case JsonNode parent -> ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), replacement);
        }
        return path;
    }

    /**
     * Removes the first vertex of {@code run}, and updates its value and trace, so that it stays feasible and
     * consistent.
     */
    private static void removeVertex(ObjectNode run) {
        run.withArray("vertices").remove(0);
        run.put("value", run.path("value").asInt() - 1);
        ObjectNode last = (ObjectNode) run.path("trace").get(run.path("trace").size() - 1);
        run.putArray("trace").add(last.set("value", run.path("value")));
    }

    private static void markFailed(ObjectNode run) {
        run.put("status", "failed").put("error", "out of memory").putArray("trace");
        run.remove(List.of("value", "steps", "stepsToBest", "secondsToBest", "stopReason"));
    }

    private static ObjectNode findRun(List<ObjectNode> runs, String solver) {
        return runs.stream()
                .filter(run -> run.path("solver").asString().equals(solver))
                .findFirst()
                .orElseThrow();
    }

    private List<ObjectNode> copyRuns(String name) throws IOException {
        FileUtils.cleanDirectory(results.toFile());
        FileUtils.copyDirectory(sweepDirectory.resolve(name).toFile(), results.toFile());
        return new ArrayList<>(Files.readAllLines(results.resolve("runs/runs.jsonl")).stream()
                .map(line -> (ObjectNode) Json.MAPPER.readTree(line))
                .sorted(Comparator.comparing(run -> run.path("id").asString()))
                .toList());
    }

    private void writeRuns(List<ObjectNode> runs) throws IOException {
        Files.write(
                results.resolve("runs/runs.jsonl"),
                runs.stream().map(Json::toJsonLine).toList());
    }
}
