package org.cliquebench.regression.build;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.run.WorkerMain;
import org.cliquebench.experiment.run.WorkerProtocol;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.RunFiles;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.io.Json;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.problem.Solution;
import org.cliquebench.process.ChildProcess;
import org.cliquebench.regression.build.SeededRunResult.Status;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.util.Diagnostics;

/**
 * Executes seeded runs in a build that lacks the {@link WorkerProtocol}, as experiments of its command {@code run}.
 *
 * <p>A stored run lacks {@code nextRandom}, so its {@link TraceHash} uses the value from the current build's run of the
 * same request. The hashes of the two builds are then equal exactly if all the stored fields are.
 */
final class CommandLineSeededRunExecutor {
    private final Build build;
    private final List<SeededRunRequest> requests;
    private final Map<SeededRunRequest, WorkerProtocol.Reply> currentReplies = new HashMap<>();
    private final Map<SeededRunRequest, SeededRunResult> results = new ConcurrentHashMap<>();

    CommandLineSeededRunExecutor(
            Build build, List<SeededRunRequest> requests, List<WorkerProtocol.Reply> currentReplies) {
        this.build = build;
        this.requests = requests;
        IntStream.range(0, requests.size())
                .forEach(i -> this.currentReplies.put(requests.get(i), currentReplies.get(i)));
    }

    List<SeededRunResult> runRequests() {
        // An experiment is the product of its instances and configurations, so groupKey lets only one of the two vary.
        Function<SeededRunRequest, List<Object>> groupKey = request -> List.of(
                request.solver(),
                request.maxSteps(),
                request.restart(),
                request.task().problem(),
                request.task().k(),
                request.task().weights(),
                request.parameters().isEmpty() && !request.task().instance().contains("*")
                        ? ""
                        : request.task().instance());
        List<List<SeededRunRequest>> groups =
                List.copyOf(requests.stream().collect(groupingBy(groupKey)).values());
        // The concurrent JVMs share the available cores, since oversubscription could make a run exceed its timeout.
        int workerCount = Math.max(1, Runtime.getRuntime().availableProcessors() / Math.max(1, groups.size()));
        groups.parallelStream().forEach(group -> runGroup(group, workerCount));
        return requests.stream()
                .map(request -> requireNonNull(results.get(request)))
                .toList();
    }

    /**
     * Runs {@code group} as one experiment. The build rejects an experiment as a whole, so a rejected {@code group} is
     * retried for each instance and configuration.
     */
    private void runGroup(List<SeededRunRequest> group, int workerCount) {
        try (TemporaryDirectory directory = ChildProcess.createTemporaryDirectory()) {
            runExperiment(group, workerCount, directory.path());
        } catch (InputException e) {
            Collection<List<SeededRunRequest>> parts = group.stream()
                    .collect(groupingBy(request -> List.of(request.task(), request.parameters())))
                    .values();
            if (parts.size() > 1) {
                parts.forEach(part -> runGroup(part, workerCount));
            } else {
                group.forEach(request ->
                        results.put(request, new SeededRunResult(Status.REFUSED, String.valueOf(e.getMessage()))));
            }
        }
    }

    private void runExperiment(List<SeededRunRequest> group, int workerCount, Path directory) {
        long startNanos = System.nanoTime();
        List<Map<String, String>> configurations =
                group.stream().map(SeededRunRequest::parameters).distinct().toList();
        Path file = directory.resolve("probes.json");
        Path output = directory.resolve("results");
        Json.writeFile(file, createExperiment(group, configurations));
        // The option --shard=1/1 suppresses the report.
        build.runExperiment(file, output, List.of("--shard=1/1", "--warm-up=0s", "--workers=" + workerCount));
        List<ExperimentManifest.SolverEntry> entries = ExperimentManifest.readManifest(output)
                .map(ExperimentManifest::configurations)
                .orElse(List.of());
        if (entries.size() != configurations.size()) {
            throw new InputException(
                    build.commit() + " stored " + entries.size() + " of " + configurations.size() + " configurations");
        }
        Map<List<Object>, RunRecord> runs = new HashMap<>();
        RunFiles.forEachRun(
                output,
                Diagnostics.NONE,
                run -> runs.put(List.of(run.instance(), run.toSolverKey(), run.repetition()), run));
        double secondsPerRequest = (System.nanoTime() - startNanos) / 1e9 * workerCount / group.size();
        for (SeededRunRequest request : group) {
            SolverKey solver =
                    entries.get(configurations.indexOf(request.parameters())).toKey();
            RunRecord run = runs.get(List.of(request.resolveTask().instance(), solver, request.repetition()));
            results.put(
                    request,
                    run == null
                            ? new SeededRunResult(Status.FAILED, build.commit() + " stored no result for the run")
                            : convertRecord(request, run, secondsPerRequest));
        }
    }

    private static Map<String, Object> createExperiment(
            List<SeededRunRequest> group, List<Map<String, String>> configurations) {
        SeededRunRequest first = group.getFirst();
        Solver<?> solver = SolverRegistry.getSolver(first.solver());
        Map<String, Object> experiment = new HashMap<>();
        experiment.put(
                "instances",
                group.stream()
                        .map(request -> request.resolveTask().instance())
                        .distinct()
                        .toList());
        experiment.put("problem", first.task().problem().toString());
        if (first.task().problem().hasK()) {
            experiment.put("k", first.task().k());
        }
        experiment.put("weights", first.task().weights());
        experiment.put("seed", SeededRunRequest.EXPERIMENT_SEED);
        experiment.put(
                "runs",
                group.stream().mapToInt(SeededRunRequest::repetition).max().orElseThrow());
        experiment.put(
                "budget",
                Map.of(
                        "timeLimit",
                        SeededRunRequest.TIMEOUT.toSeconds() + "s",
                        "maxSteps",
                        first.maxSteps(),
                        "restart",
                        first.restart()));
        experiment.put(
                "solvers",
                configurations.stream()
                        .map(values -> Map.of(
                                "solver",
                                first.solver(),
                                "parameters",
                                WorkerProtocol.expandParameters(solver, values)))
                        .toList());
        return experiment;
    }

    private SeededRunResult convertRecord(SeededRunRequest request, RunRecord run, double seconds) {
        if (!run.hasSucceeded()) {
            return new SeededRunResult(Status.FAILED, run.findFailure().orElseThrow());
        }
        SolverResult outcome = new SolverResult(
                new Solution(
                        requireNonNull(run.value()),
                        run.vertices().stream()
                                .map(vertex -> Integer.valueOf(vertex.toString()))
                                .toList()),
                true,
                Optional.ofNullable(run.bound()),
                requireNonNull(run.stopReason()),
                requireNonNull(run.steps()),
                run.seconds(),
                run.trace(),
                requireNonNullElse(run.generations(), List.of()));
        WorkerProtocol.Reply current = requireNonNull(currentReplies.get(request));
        return SeededRunResult.of(
                outcome,
                current.success() == null ? 0 : current.success().nextRandom(),
                Optional.ofNullable(current.trivialBound())
                        .orElseGet(
                                () -> WorkerMain.computeTrivialBound(WorkerMain.generateTask(request.resolveTask()))),
                seconds);
    }
}
