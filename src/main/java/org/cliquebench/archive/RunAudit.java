package org.cliquebench.archive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cliquebench.archive.AuditResult.MismatchKind;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ProgramVersions;
import org.cliquebench.experiment.store.RunFiles;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.io.Json;
import org.cliquebench.problem.Solution;
import org.cliquebench.results.CellProgress;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;

/** Checks each stored run against the plan and against its graph. One graph is in memory at a time. */
final class RunAudit {
    private final ExperimentManifest manifest;
    private final ProgramVersions versions;
    private final AuditResult findings;
    private final Map<TaskKey, List<RunRecord>> successfulRuns = new HashMap<>();
    private final Map<List<Object>, RunRecord> reportedRuns = new LinkedHashMap<>();

    /** Reads the runs in {@code results}, and performs the checks that need no graph. */
    RunAudit(Path results, ExperimentManifest manifest, Optional<ExperimentAudit> experiment, AuditResult findings) {
        this.manifest = manifest;
        this.versions = ProgramVersions.readVersions(results);
        this.findings = findings;
        boolean reportsAll = ReportAudit.readRequest(results)
                .map(stored -> stored.request().all())
                .orElse(false);
        RunInvariants invariants = new RunInvariants(manifest, versions, experiment);
        Map<TaskKey, ExperimentManifest.TaskEntry> tasks = new HashMap<>();
        manifest.instances().forEach(entry -> tasks.put(entry.toKey(), entry));
        Set<SolverKey> plannedSolvers = manifest.configurations().stream()
                .map(ExperimentManifest.SolverEntry::toKey)
                .collect(toSet());
        RunFiles.forEachRun(results, damage -> findings.addMismatch(MismatchKind.RUN, damage + "."), run -> {
            ExperimentManifest.TaskEntry task = tasks.get(run.toTaskKey());
            if (task == null) {
                if (reportsAll) {
                    addMismatch(run, "the report includes it, but the plan lacks its instance");
                } else {
                    findings.countUncheckedRun(
                            "The solutions of # on instances that the plan and the report leave out.");
                }
                return;
            }
            Optional<String> violation = invariants.findViolation(run, task);
            if (violation.isPresent()) {
                // Skips the replay: the audit has failed, and an invalid step count could exhaust the time budget.
                addMismatch(run, violation.get());
                return;
            }
            if (run.hasSucceeded()) {
                successfulRuns
                        .computeIfAbsent(task.toKey(), _ -> new ArrayList<>())
                        .add(run);
            }
            if (reportsAll
                    || (plannedSolvers.contains(run.toSolverKey())
                            && run.repetition() <= manifest.runs()
                            && !versions.isSuperseded(run.toSolverKey().toProgramName(), run.resolveBuildName()))) {
                reportedRuns.merge(getIdentity(run), run, this::mergeDuplicates);
            } else {
                findings.countUncheckedRun("The replay of # that the plan and the report leave out.");
            }
        });
        List<CellProgress> cells = ResultsReader.readProgress(results, Diagnostics.NONE);
        long missingCount =
                cells.stream().mapToLong(CellProgress::getRemainingCount).sum();
        if (missingCount > 0) {
            findings.addMismatch(
                    MismatchKind.RUN,
                    "The results lack " + MessageFormatter.formatCount(missingCount, "run") + " of the plan. "
                            + String.join("; ", CellProgress.describeMissingRuns(cells))
                                    .replaceFirst("^m", "M") + ".");
        } else {
            findings.addPassedCheck("Every run that the experiment plans is stored.");
        }
    }

    /** The runs that the report counts, without duplicates and without failures that a retry replaced. */
    List<RunRecord> getReportedRuns() {
        return List.copyOf(reportedRuns.values());
    }

    /**
     * Returns the deduplication key of {@code run}. It includes the version and, under a time limit, the timing
     * conditions, since a report has separate rows for those.
     */
    private List<Object> getIdentity(RunRecord run) {
        return List.of(
                run.toTaskKey(),
                run.toSolverKey(),
                run.repetition(),
                versions.findVersion(run.toSolverKey().toProgramName(), run.resolveBuildName())
                        .<Object>map(ProgramVersions.Version::number)
                        .orElse(run.resolveBuildName()),
                Optional.ofNullable(run.timing())
                        .filter(_ -> run.computeEffectiveBudget().selectClockLimitSeconds() != null));
    }

    private RunRecord mergeDuplicates(RunRecord first, RunRecord second) {
        if (first.hasSucceeded()
                && second.hasSucceeded()
                && !serializeResult(first).equals(serializeResult(second))) {
            addMismatch(second, "it is stored twice, with different results");
        }
        return first.hasSucceeded() ? first : second;
    }

    private static String serializeResult(RunRecord run) {
        List<String> trace = run.trace().stream()
                .map(point -> point.step() + " " + point.value())
                .toList();
        return Json.toJsonLine(
                Arrays.asList(run.vertices(), run.bound(), run.steps(), run.stopReason(), run.generations(), trace));
    }

    /** Checks each graph and its solutions, and passes its task to {@code replayer} while it is loaded. */
    void checkGraphs(GraphResolver sources, Consumer<PlannedTask> replayer) {
        long validCount = 0;
        int graphCount = 0;
        for (ExperimentManifest.TaskEntry entry : manifest.instances()) {
            List<RunRecord> runs = successfulRuns.getOrDefault(entry.toKey(), List.of());
            Optional<GraphResolver.ResolvedGraph> graph = sources.findGraph(entry);
            PlannedTask task = graph.flatMap(GraphResolver.ResolvedGraph::task).orElse(null);
            if (task != null) {
                graphCount++;
                checkEntry(entry, task);
                validCount += countValidSolutions(runs, task.loadTask());
                replayer.accept(Optional.ofNullable(entry.bestKnown())
                        .map(task::withKnownValue)
                        .orElse(task));
                continue;
            }
            if (graph.isPresent()) {
                findings.addMismatch(
                        MismatchKind.GRAPH,
                        "The graph " + entry.instance() + " has changed: " + entry.source()
                                + " does not have the fingerprint of the runs.");
            }
            String message = "The solutions of # on " + entry.instance() + ", whose graph "
                    + (graph.isPresent() ? "has changed." : "was not found. Name its directory with --instances DIR.");
            runs.forEach(_ -> findings.countUncheckedRun(message));
        }
        if (validCount > 0) {
            findings.addPassedCheck("The solutions of " + MessageFormatter.formatCount(validCount, "run") + " on "
                    + MessageFormatter.formatCount(graphCount, "instance")
                    + " are feasible, and have their stored values.");
        }
    }

    private void checkEntry(ExperimentManifest.TaskEntry entry, PlannedTask task) {
        if (entry.vertices() != task.vertexCount()
                || entry.edges() != task.edgeCount()
                || (entry.edgeFingerprint() != null && !entry.edgeFingerprint().equals(task.edgeFingerprint()))) {
            findings.addMismatch(
                    MismatchKind.GRAPH,
                    "The plan's vertices, edges or edgeFingerprint of " + entry.instance() + " are not its graph's.");
        }
        // The catalogue may have changed since the runs, so another best-known value is no mismatch.
        KnownValue stored = entry.bestKnown();
        KnownValue known = task.known().orElse(null);
        if (stored != null
                && (known == null
                        || known.value().compareTo(stored.value()) != 0
                        || (stored.proven() && !known.proven()))) {
            findings.addSkippedCheck("The best-known value of " + entry.instance() + ", "
                    + stored.value().toPlainString() + (stored.proven() ? " (proven)" : "")
                    + (ExperimentFile.BEST_KNOWN_SOURCE.equals(stored.source()) ? ", which the experiment gives." : ".")
                    + " The catalogue has "
                    + (known == null ? "none" : known.value().toPlainString()) + ".");
        }
    }

    private long countValidSolutions(List<RunRecord> runs, ProblemTask task) {
        int vertexCount = task.instance().graph().vertexCount();
        Map<String, Integer> indexByName = task.instance().names().buildIndex(vertexCount);
        Function<Object, @Nullable Integer> byName = vertex -> indexByName.get(String.valueOf(vertex));
        // An archive of 'pack --no-graphs' stores vertex indexes instead of names.
        Function<Object, @Nullable Integer> byIndex =
                vertex -> (vertex instanceof Integer index && index >= 1 && index <= vertexCount) ? index : null;
        long validCount = 0;
        for (RunRecord run : runs) {
            Optional<String> violation = findViolation(run, task, byName)
                    .filter(_ -> findViolation(run, task, byIndex).isPresent());
            if (violation.isPresent()) {
                addMismatch(run, violation.get());
            } else if (run.unverified()) {
                findings.countUncheckedRun("The values of # of " + run.solver() + ", which printed no vertices.");
            } else {
                validCount++;
            }
        }
        return validCount;
    }

    /**
     * Returns why the solution of {@code run} is invalid for {@code task}, if it is. Messages identify vertices by
     * index, since the fingerprint does not cover vertex names.
     */
    private static Optional<String> findViolation(
            RunRecord run, ProblemTask task, Function<Object, @Nullable Integer> vertexResolver) {
        BigDecimal value = requireNonNull(run.value());
        Optional<BigDecimal> bound = Optional.ofNullable(run.bound());
        if (run.unverified()) {
            return task.findContradiction(value, bound);
        }
        List<Integer> vertices = new ArrayList<>();
        for (Object name : run.vertices()) {
            Integer vertex = vertexResolver.apply(name);
            if (vertex == null) {
                return Optional.of("the graph has no vertex " + MessageFormatter.quoteInput(String.valueOf(name)));
            }
            vertices.add(vertex);
        }
        return task.findViolation(new Solution(value, vertices), bound);
    }

    private void addMismatch(RunRecord run, String violation) {
        findings.addMismatch(
                MismatchKind.RUN,
                "Run %s (%s on %s, repetition %s): %s."
                        .formatted(run.id(), run.solver(), run.instance(), run.repetition(), violation));
    }
}
