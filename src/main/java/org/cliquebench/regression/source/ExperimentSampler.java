package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.store.ExperimentManifest;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.experiment.store.MeasuredCosts;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.OutputFile;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.workflow.ReportedSweep;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.format.ResultFormatType;

/** Runs an experiment and times its cells with JMH, in the current build or in two builds. */
public final class ExperimentSampler {
    private final Path file;
    private final Plan plan;
    private final Settings settings;
    private final Map<BenchmarkCase, ExperimentCases.TimedCell> cases;
    private final boolean includesRuns;
    private final SnapshotRunner bench;
    private final Supplier<Sweep.Listener> listeners;

    /** The sources of graphs, and the options of the sweep. */
    public record Settings(InstanceLibrary library, List<Path> graphDirectories, Sweep.Options options) {}

    /** The snapshot, and the report if the results directory has a manifest. */
    public record ExperimentResult(SnapshotRunner.SnapshotResult measured, Optional<ReportedSweep> report) {}

    public ExperimentSampler(
            Path file,
            Plan plan,
            Settings settings,
            JmhRunner runner,
            RequestedParts parts,
            Function<String, Sweep.Listener> listenerFor) {
        this.file = file;
        this.plan = plan;
        this.settings = settings;
        this.listeners = () -> listenerFor.apply(getName());
        this.includesRuns = parts.quality;
        Sweep.Listener listener = listeners.get();
        plan.listWarnings().forEach(listener::warn);
        Set<String> skipReasons = new LinkedHashSet<>();
        this.cases = parts.speed ? ExperimentCases.of(plan, settings.library, skipReasons::add) : Map.of();
        boolean external = plan.configurations().stream()
                .anyMatch(configuration -> configuration.algorithm() instanceof ExternalProgram);
        if (external && parts.against) {
            listener.warn(
                    "both sides run the same external programs; to compare two builds of those, give --against a directory that contains the old build");
        }
        if (parts.speed && cases.isEmpty() && !(parts.quality && (parts.against || external))) {
            throw new InputException(skipReasons.iterator().next());
        }
        skipReasons.forEach(reason -> listener.warn(reason + "; only the recorded times of its runs are used"));
        if (!cases.isEmpty() && plan.limits().selectClockLimitSeconds() != null) {
            listener.warn("JMH leaves " + (plan.limits().cpuLimitSeconds() == null ? "timeLimit" : "cpuLimit")
                    + " out, since a benchmark must do fixed work");
        }
        List<BenchmarkCase> selected = runner.filterCases(List.copyOf(cases.keySet()));
        if (selected.isEmpty() && !cases.isEmpty()) {
            throw JmhRunner.createNoMatchException();
        }
        this.bench = new SnapshotRunner(
                runner, new SnapshotRunner.Scope(selected, !selected.isEmpty(), false), true, listener::reportProgress);
    }

    /** The measurements that the command line requests, and whether it has {@code --against}. */
    public record RequestedParts(boolean speed, boolean quality, boolean against) {}

    public String getName() {
        return plan.name();
    }

    /** Runs the sweep before JMH, so that invalid input is rejected before the slow timing phase. */
    public ExperimentResult measureCurrentBuild(ReportDirectories directories, boolean plots) {
        Sweep.Listener listener = listeners.get();
        if (includesRuns) {
            runSweep(directories.results());
        }
        Optional<ForkResults> timings = bench.measureTimings();
        Optional<ReportedSweep> report = Optional.empty();
        timings.ifPresent(
                timed -> writeCosts(timed, null, Sweep.computeBuildFingerprints(plan), directories.results()));
        if (ExperimentManifest.readManifest(directories.results()).isPresent()) {
            report = Optional.of(ReportedSweep.writeReport(
                    List.of(directories.results()), directories, ReportRequest.createDefaultRequest(plots), listener));
        }
        return new ExperimentResult(
                bench.createResult(
                        new SnapshotRunner.BuildMeasurements(
                                Build.getCurrentBuild(),
                                timings,
                                report.filter(sweep -> includesRuns).map(sweep -> toQualityResults(sweep.results()))),
                        Optional.empty()),
                report);
    }

    /** Stores each build's runs and costs in {@code baselineDirectory} and {@code candidateDirectory}. */
    public SnapshotRunner.SnapshotResult measureBothBuilds(
            Build baseline, RegressionThresholds thresholds, Path baselineDirectory, Path candidateDirectory) {
        Optional<BuildPair<SweepResults>> results = Optional.empty();
        if (includesRuns) {
            listeners.get().reportProgress("running " + plan.name() + " at " + baseline.commit());
            runSweepInBuild(baseline, baselineDirectory);
            runSweep(candidateDirectory);
            results = Optional.of(new BuildPair<>(baselineDirectory, candidateDirectory)
                    .map(directory -> ResultsReader.readResults(List.of(directory), false, Diagnostics.NONE)));
        }
        Optional<BuildPair<ForkResults>> timed = bench.measureTimings(baseline, thresholds);
        SnapshotRunner.SnapshotResult measured = bench.combineMeasurements(
                baseline, timed, results.map(pair -> pair.map(ExperimentSampler::toQualityResults)));
        if (timed.isPresent() && results.isPresent()) {
            writeCosts(
                    timed.get().baseline(),
                    measured.snapshot(),
                    collectBuildIds(results.get().baseline()),
                    baselineDirectory);
            writeCosts(
                    timed.get().candidate(),
                    measured.snapshot(),
                    Sweep.computeBuildFingerprints(plan),
                    candidateDirectory);
        }
        return measured;
    }

    private void runSweep(Path directory) {
        try (RunStore store = RunStore.openStore(directory)) {
            Sweep.runSweep(plan, store, settings.options, listeners.get());
            ExperimentSource.of(file, directory).ifPresent(source -> source.writeSource(directory));
        }
    }

    private void runSweepInBuild(Build build, Path directory) {
        List<String> arguments = new ArrayList<>(List.of(
                "--workers=" + settings.options.getWorkerCount(plan),
                "--warm-up=" + settings.options.warmUp().toMillis() + "ms"));
        settings.graphDirectories.forEach(graphs -> arguments.add("--instances=" + graphs.toAbsolutePath()));
        build.runExperiment(file, directory, arguments);
    }

    private void writeCosts(
            ForkResults timings, @Nullable BenchmarkSnapshot paired, Map<String, String> builds, Path directory) {
        List<MeasuredCosts.CellCost> entries = new ArrayList<>();
        cases.forEach((benchmark, cell) -> {
            List<MetricSeries> measured = timings.getSeries(benchmark, paired != null);
            Function<BenchmarkMetric, Optional<MetricSeries>> first = measure -> measured.stream()
                    .filter(series ->
                            series.measure() == measure && !series.samples().isEmpty())
                    .findFirst();
            first.apply(BenchmarkMetric.SPEED)
                    .ifPresent(speed -> entries.add(new MeasuredCosts.CellCost(
                            cell.task().key(),
                            cell.task().fingerprint(),
                            cell.solver().solver(),
                            cell.solver().parameters(),
                            builds.getOrDefault(cell.solver().toProgramName(), RunRecord.UNRECORDED),
                            cell.seed(),
                            speed.samples().stream()
                                    .map(score -> Math.pow(score * speed.unitSize(), speed.largerIsBetter() ? -1 : 1))
                                    .toList(),
                            first.apply(BenchmarkMetric.ALLOCATION).stream()
                                    .flatMap(bytes -> bytes.samples().stream().map(score -> score * bytes.unitSize()))
                                    .toList())));
        });
        Optional<BenchmarkSnapshot> other = Optional.ofNullable(paired);
        new MeasuredCosts(
                        ExperimentManifest.FORMAT_VERSION,
                        other.map(BenchmarkSnapshot::pairing).orElse(null),
                        other.map(BenchmarkSnapshot::looks).orElse(1),
                        RunEnvironment.getCurrentEnvironment(1),
                        plan.limits(),
                        entries)
                .writeCosts(directory);
        OutputFile.writeFile(directory.resolve(JmhJsonReader.FILE_NAME), timings.formatResults(ResultFormatType.JSON));
    }

    private static Map<String, String> collectBuildIds(SweepResults results) {
        return results.tasks().stream()
                .flatMap(task -> task.getCells().values().stream())
                .collect(toMap(
                        cell -> cell.configuration().key().toProgramName(),
                        cell -> cell.builds().get(0),
                        (first, same) -> first));
    }

    /**
     * Returns a sample for each cell of {@code results}. A cell with a failed run yields a failure instead, since its
     * mean would be biased.
     */
    private static QualitySampler.QualityResults toQualityResults(SweepResults results) {
        List<QualitySample> rows = new ArrayList<>();
        List<BenchmarkSnapshot.Failure> failures = new ArrayList<>();
        for (TaskResults task : results.tasks()) {
            for (ResultCell cell : task.getCells().values()) {
                TaskKey key = task.getKey();
                String parameters = cell.configuration()
                        .key()
                        .formatNonDefaults()
                        .substring(cell.configuration().getSolver().length())
                        .strip();
                QualitySample row = new QualitySample(
                        cell.configuration().getSolver(),
                        key.instance(),
                        key.problem(),
                        key.k(),
                        key.weights(),
                        requireNonNullElse(task.getBudget().maxSteps(), 0L),
                        Stream.of(
                                        key.problem().toString(),
                                        parameters,
                                        cell.configuration().variant(),
                                        task.getBudget().toString())
                                .filter(part -> !part.isEmpty())
                                .collect(joining(", ")),
                        null,
                        null,
                        cell.runs().stream()
                                .map(run -> run.value().doubleValue())
                                .toList());
                cell.failures().stream()
                        .findFirst()
                        .ifPresentOrElse(
                                run -> failures.add(new BenchmarkSnapshot.Failure(
                                        row.toSeries().name(), run.error())),
                                () -> rows.add(row));
            }
        }
        return new QualitySampler.QualityResults(rows, List.of(), failures);
    }
}
