package org.cliquebench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.io.FileNames;
import org.cliquebench.io.Json;
import org.cliquebench.io.OutputFile;
import org.cliquebench.regression.ExperimentBenchmark;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.build.CommitBuild;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.history.SnapshotHistory;
import org.cliquebench.regression.source.BenchmarkCase;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.regression.source.ExperimentCases;
import org.cliquebench.regression.source.ExperimentSampler;
import org.cliquebench.regression.source.JmhRunner;
import org.cliquebench.regression.source.ProgramSampler;
import org.cliquebench.regression.source.SnapshotRunner;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description =
                "Time the solvers, kernels and readers with JMH, and take a snapshot of speed and solution quality.",
        sortOptions = false)
final class BenchCommand extends Subcommand {
    private static final String BASELINE_DIRECTORY = "old";
    private static final String CANDIDATE_DIRECTORY = "new";
    private static final List<String> EXPERIMENT_OPTIONS = List.of(
            "--results",
            "--workers",
            "--warm-up",
            "--retry-failed",
            "--rerun-changed",
            "--assume-unchanged",
            "--no-plots");

    @Parameters(
            paramLabel = "PATTERN",
            description = "A regular expression for benchmark names, and any of JMH's options, such as -p grenades=20.")
    private List<String> jmhArguments = new ArrayList<>();

    @Option(names = "--quick", description = "Short forks, and only the first value of each parameter.")
    private boolean quick;

    @Option(
            names = "--against",
            paramLabel = "OLD",
            description =
                    "Compare with a git commit, a jar of cliquebench or of the plugin, or a directory with the old build of the experiment's external program. Exits with 1 on a regression.")
    private @Nullable String against;

    @Option(
            names = "--experiment",
            paramLabel = "FILE",
            description = "Run an experiment, time each of its cells, and report quality against cost.")
    private @Nullable Path experiment;

    @Option(names = "--results", paramLabel = "DIR", description = "With --experiment: write its results here.")
    private @Nullable Path results;

    @Option(names = "--only", paramLabel = "PART", description = "Measure only speed, or only quality.")
    private @Nullable String only;

    @Option(
            names = "--snapshot",
            paramLabel = "FILE",
            description = "Write the snapshot here, not into results/" + SnapshotHistory.NAME + ".")
    private @Nullable Path snapshotFile;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write JMH's plain JSON here.")
    private @Nullable Path jmhJsonFile;

    @Option(names = "--list", description = "List the benchmarks.")
    private boolean list;

    @Mixin
    private VerdictOptions verdictOptions = new VerdictOptions();

    @Mixin
    private SweepOptions sweepOptions = new SweepOptions();

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    @Override
    public Integer call() {
        JmhRunner runner = new JmhRunner(jmhArguments, quick);
        String part = only == null ? "" : MessageFormatter.parseChoice("part", only, List.of("speed", "quality"));
        boolean speed = !part.equals("quality");
        boolean quality = !part.equals("speed");
        RegressionThresholds thresholds = verdictOptions.parseThresholds();
        if (list) {
            (experiment == null
                            ? selectCases(runner).stream().map(BenchmarkCase::benchmark)
                            : Stream.of(ExperimentBenchmark.NAME))
                    .distinct()
                    .sorted()
                    .forEach(getOut()::println);
            return Main.EXIT_SUCCESS;
        }
        if (experiment != null) {
            return runExperiment(
                    experiment, runner, new ExperimentSampler.RequestedParts(speed, quality, against != null));
        }
        EXPERIMENT_OPTIONS.stream()
                .filter(getParseResult()::hasMatchedOption)
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(option + " needs --experiment");
                });
        List<BenchmarkCase> cases = selectCases(runner);
        Optional<Build> baseline = resolveBaseline();
        // Against an earlier version of a plugin, only the plugin's benchmarks can differ.
        List<BenchmarkCase> pluginCases = cases.stream()
                .filter(ExperimentCases.createPluginCases()::contains)
                .toList();
        SnapshotRunner bench = new SnapshotRunner(
                runner,
                new SnapshotRunner.Scope(
                        baseline.filter(Build::hasCurrentCode).isPresent() && !pluginCases.isEmpty()
                                ? pluginCases
                                : cases,
                        speed,
                        quality),
                this);
        return reportMeasurements(baseline.map(build -> bench.measureBothBuilds(build, thresholds))
                .orElseGet(bench::measureCurrentBuild));
    }

    private int runExperiment(Path source, JmhRunner runner, ExperimentSampler.RequestedParts parts) {
        InstanceLibrary library = libraryOptions.createLibrary(this);
        ExperimentFile root = ExperimentFile.readFile(source, library.getDiagnostics());
        Plan plan = root.toPlan(source, library);
        if (against != null && ProgramSampler.isProgramReference(plan, against, InstanceLibrary.getHomeDirectory())) {
            return comparePrograms(root, plan, against, parts);
        }
        // bench measures changed solvers, so it reruns them and keeps their stored runs as an earlier version.
        ExperimentSampler study = new ExperimentSampler(
                source,
                plan,
                new ExperimentSampler.Settings(
                        library,
                        libraryOptions.getDirectories(),
                        sweepOptions.toOptions().withRerunChanged()),
                runner,
                parts,
                name -> new SweepProgress(name, this));
        Optional<Build> baseline = resolveBaseline();
        if (baseline.isEmpty()) {
            ReportDirectories target = results == null
                    ? ReportDirectories.ofDefaultLayout(study.getName())
                    : ReportDirectories.ofParent(results);
            ExperimentSampler.ExperimentResult result =
                    study.measureCurrentBuild(target, reportOptions.isPlottingEnabled());
            return Math.max(
                    reportMeasurements(result.measured()),
                    result.report()
                            .map(report -> reportOptions.printSummary(this, report, target))
                            .orElse(Main.EXIT_SUCCESS));
        }
        Path directory = resolveComparisonDirectory(plan.name());
        Path baselineDirectory = directory.resolve(BASELINE_DIRECTORY);
        Path candidateDirectory = directory.resolve(CANDIDATE_DIRECTORY);
        SnapshotRunner.SnapshotResult measurements = study.measureBothBuilds(
                baseline.get(), verdictOptions.parseThresholds(), baselineDirectory, candidateDirectory);
        if (!parts.quality()) {
            return reportMeasurements(measurements);
        }
        writeSnapshots(measurements);
        List<BenchmarkSnapshot.Failure> jmhFailures = measurements.snapshot().failures().stream()
                .filter(failure -> failure.name().startsWith(ExperimentBenchmark.class.getSimpleName()))
                .toList();
        return Math.max(
                reportFailures(jmhFailures),
                verdictOptions.reportVerdict(this, baselineDirectory, candidateDirectory, directory));
    }

    private int comparePrograms(
            ExperimentFile root, Plan plan, String baselineReference, ExperimentSampler.RequestedParts parts) {
        if (!jmhArguments.isEmpty() || snapshotFile != null || jmhJsonFile != null) {
            throw new InputException(
                    "external programs are compared without JMH, so a PATTERN, JMH's options, --snapshot and --out do not apply");
        }
        Path directory = resolveComparisonDirectory(plan.name());
        ProgramSampler.Settings settings = new ProgramSampler.Settings(
                parts.speed(),
                parts.quality(),
                quick,
                verdictOptions.parseThresholds(),
                sweepOptions.toOptions(),
                directory.resolve(BASELINE_DIRECTORY),
                directory.resolve(CANDIDATE_DIRECTORY));
        RegressionGate gate = new ProgramSampler(root, plan, settings, () -> new SweepProgress(plan.name(), this))
                .compareWithBaseline(baselineReference);
        getErr().println("The runs are in " + directory.resolve(BASELINE_DIRECTORY) + " and "
                + directory.resolve(CANDIDATE_DIRECTORY));
        return verdictOptions.reportVerdict(this, gate);
    }

    private Path resolveComparisonDirectory(String name) {
        Path directory = results != null
                ? results
                : ReportDirectories.ofDefaultLayout("comparisons")
                        .results()
                        .resolve(name + "-"
                                + FileNames.sanitizeName(Instant.now()
                                        .truncatedTo(ChronoUnit.SECONDS)
                                        .toString()
                                        .replace(":", "")));
        if (Files.exists(directory.resolve(BASELINE_DIRECTORY))
                || Files.exists(directory.resolve(CANDIDATE_DIRECTORY))) {
            throw new InputException(directory + " holds an earlier comparison; give --results another directory");
        }
        return directory;
    }

    private Optional<Build> resolveBaseline() {
        return Optional.ofNullable(against)
                .map(reference -> reference.endsWith(".jar")
                        ? Build.ofJar(Path.of(reference))
                        : CommitBuild.of(InstanceLibrary.getHomeDirectory(), reference, this));
    }

    private int reportMeasurements(SnapshotRunner.SnapshotResult measurements) {
        if (measurements.baseline().isEmpty()) {
            getOut().print(measurements.table());
            getOut().flush();
        }
        writeSnapshots(measurements);
        return measurements
                .baseline()
                .map(baseline -> verdictOptions.reportVerdict(this, baseline, measurements.snapshot()))
                .orElseGet(() -> reportFailures(measurements.snapshot().failures()));
    }

    private int reportFailures(List<BenchmarkSnapshot.Failure> failures) {
        failures.forEach(failure -> getErr().println("cliquebench: " + failure.name() + " failed: " + failure.error()));
        return failures.isEmpty() ? Main.EXIT_SUCCESS : Main.EXIT_CHECK_FAILED;
    }

    private static List<BenchmarkCase> selectCases(JmhRunner runner) {
        List<BenchmarkCase> cases = Stream.concat(
                        runner.listCases(Build.getCurrentBuild()).stream(),
                        runner.filterCases(ExperimentCases.createPluginCases()).stream())
                .toList();
        if (cases.isEmpty()) {
            throw JmhRunner.createNoMatchException();
        }
        return cases;
    }

    /** Writes the baseline's snapshot to a subdirectory, since it would break the chronological order of the history. */
    private void writeSnapshots(SnapshotRunner.SnapshotResult measurements) {
        Path target = snapshotFile != null
                ? snapshotFile
                : ReportDirectories.ofDefaultLayout(SnapshotHistory.NAME)
                        .results()
                        .resolve(SnapshotHistory.createFileName(measurements.snapshot()));
        if (jmhJsonFile != null) {
            OutputFile.writeFile(jmhJsonFile, measurements.json());
        }
        Json.writeFile(target, measurements.snapshot());
        measurements
                .baseline()
                .ifPresent(baseline ->
                        Json.writeFile(target.resolveSibling("base").resolve(target.getFileName()), baseline));
        getErr().println("Wrote the snapshot " + target);
    }
}
