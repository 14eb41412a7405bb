package org.cliquebench.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.experiment.store.RunFiles;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.io.InputFile;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.report.StoredReportRequest;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.workflow.ReportedSweep;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a redacted copy of a results directory. No file is copied: the stored data is parsed and rewritten, and the
 * report is generated from it, so that neither a user's own file nor a redacted value can reach the copy.
 */
final class RedactedResults {
    private static final String JMH_FILE = "jmh.json";

    private final Path source;
    private final Redactor redactor;
    private final PackedGraphs graphs;
    /**
     * Maps each program name to its redacted name. The name contains a hash of the command, which redaction changes.
     */
    private final Map<String, String> redactedPrograms = new HashMap<>();

    private final Map<SolverKey, SolverKey> redactedKeys = new HashMap<>();

    RedactedResults(Path source, Redactor redactor, PackedGraphs graphs) {
        this.source = source;
        this.redactor = redactor;
        this.graphs = graphs;
    }

    /** Writes the redacted {@code manifest}, runs, versions and JMH measurements into {@code target}. */
    void writeData(ExperimentManifest manifest, Path target, Diagnostics diagnostics) {
        Json.writeFile(target.resolve(ExperimentManifest.FILE_NAME), redactDocument(manifest));
        OutputFile.writeFile(target.resolve("runs/runs.jsonl"), out -> {
            PrintStream lines = new PrintStream(out, false, UTF_8);
            RunFiles.forEachRun(
                    source,
                    diagnostics,
                    run -> graphs.redactVertices(run)
                            .ifPresent(vertices -> lines.print(Json.toJsonLine(redactRun(run, vertices)) + "\n")));
            if (lines.checkError()) {
                throw new IOException("the write failed");
            }
        });
        ProgramVersions versions = ProgramVersions.readVersions(source);
        if (!versions.versions().isEmpty()) {
            Json.writeFile(target.resolve(ProgramVersions.FILE_NAME), redactDocument(versions));
        }
        for (String name : List.of(MeasuredCosts.FILE_NAME, JMH_FILE)) {
            Path file = source.resolve(name);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                Optional<?> document = name.equals(JMH_FILE)
                        ? Optional.of(ArchiveFiles.readJson(file, ArrayNode.class))
                        : MeasuredCosts.readCosts(source);
                document.ifPresent(value -> Json.writeFile(target.resolve(name), redactDocument(value)));
            }
        }
    }

    /**
     * Generates the report in {@code target} with the options of the report in {@link #source}, including plots only if
     * that report has any.
     */
    void writeReport(Path target, Diagnostics diagnostics) {
        ReportRequest stored = ReportAudit.readRequest(source)
                .map(request -> Json.MAPPER.treeToValue(redactDocument(request), StoredReportRequest.class))
                .map(StoredReportRequest::request)
                .orElseGet(() -> ReportAudit.inferRequest(source));
        Path plotIndex = ReportDirectories.of(source).plots().resolve(".generated");
        boolean plots =
                Files.exists(plotIndex) && !InputFile.readText(plotIndex).isBlank();

        ReportedSweep.writeReport(
                List.of(target),
                ReportDirectories.ofParent(target),
                stored.withPlots(plots),
                diagnostics.withoutProgress());
    }

    private JsonNode redactRun(RunRecord run, List<Object> vertices) {
        ObjectNode json = (ObjectNode) redactDocument(run);
        SolverKey key = new SolverKey(run.solver(), run.parameters());
        if (!redactKey(key).equals(key)) {
            json.put("id", run.computeId(redactKey(key)));
        }
        return json.set("vertices", Json.MAPPER.valueToTree(vertices));
    }

    private JsonNode redactDocument(Object document) {
        return redactFields(Json.MAPPER.valueToTree(document));
    }

    /**
     * Redacts {@code node} in place. The rule is selected by field name, which has the same meaning in every stored
     * file.
     */
    private JsonNode redactFields(JsonNode node) {
        if (!(node instanceof ObjectNode fields)) {
            node.forEach(this::redactFields);
            return node;
        }
        for (String name : List.copyOf(fields.propertyNames())) {
            JsonNode value = fields.get(name);
            fields.set(
                    name,
                    switch (name) {
                        case "parameters" ->
                            Json.MAPPER.valueToTree(redactKey(Json.MAPPER.treeToValue(fields, SolverKey.class))
                                    .parameters());
                        case "name", "label", "labels", "select", "baseline", "trial", "params" ->
                            mapStrings(value, redactor::redactText);
                        case "source", GraphResolver.VERTEX_WEIGHTS_KEY -> mapStrings(value, graphs::redactSource);
                        case "java", "os", "vmVersion" -> mapStrings(value, redactor::redactVersion);
                        case "program" -> mapStrings(value, program -> redactedPrograms.getOrDefault(program, program));
                        case "error" -> mapStrings(value, Redactor::redactError);
                        case "jvm" -> fields.stringNode("java");
                        case "jvmArgs" -> fields.arrayNode();
                        default -> redactFields(value);
                    });
        }
        return fields;
    }

    private SolverKey redactKey(SolverKey key) {
        SolverKey redacted = redactedKeys.computeIfAbsent(key, redactor::redactKey);
        redactedPrograms.put(key.toProgramName(), redacted.toProgramName());
        return redacted;
    }

    private static JsonNode mapStrings(JsonNode node, UnaryOperator<String> mapper) {
        return Json.MAPPER.valueToTree(Redactor.mapStrings(Json.MAPPER.treeToValue(node, Object.class), mapper));
    }
}
