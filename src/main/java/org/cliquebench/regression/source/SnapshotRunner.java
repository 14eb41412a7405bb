package org.cliquebench.regression.source;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.regression.build.Build;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SequentialSampler;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;
import org.openjdk.jmh.results.format.ResultFormatType;

/** Measures the snapshot of the current build, alone or together with that of a baseline. */
public final class SnapshotRunner {
    private final JmhRunner runner;
    private final Scope scope;
    private final ForkSampler speed;
    private final QualitySampler quality;
    private final String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();

    /** The benchmarks and the parts of a snapshot to measure. */
    public record Scope(List<BenchmarkCase> cases, boolean speed, boolean quality) {}

    /** The snapshots, with JMH's table and JSON for the current build. */
    public record SnapshotResult(
            BenchmarkSnapshot snapshot, Optional<BenchmarkSnapshot> baseline, String table, String json) {}

    /** The measurements of one build. */
    record BuildMeasurements(
            Build build, Optional<ForkResults> timings, Optional<QualitySampler.QualityResults> quality) {}

    public SnapshotRunner(JmhRunner runner, Scope scope, Diagnostics diagnostics) {
        this(runner, scope, false, diagnostics);
    }

    SnapshotRunner(JmhRunner runner, Scope scope, boolean allocation, Diagnostics diagnostics) {
        this.runner = runner;
        this.scope = scope;
        this.speed = new ForkSampler(runner, scope.cases(), allocation, diagnostics);
        this.quality = new QualitySampler(
                SolverRegistry.listSolvers().stream()
                        .filter(solver ->
                                scope.cases().stream().anyMatch(benchmark -> benchmark.measuresSolver(solver)))
                        .toList(),
                diagnostics);
    }

    public SnapshotResult measureCurrentBuild() {
        Optional<QualitySampler.QualityResults> qualityResults =
                scope.quality() ? Optional.of(quality.measureBuild(Build.getCurrentBuild())) : Optional.empty();
        return createResult(
                new BuildMeasurements(Build.getCurrentBuild(), measureTimings(), qualityResults), Optional.empty());
    }

    public SnapshotResult measureBothBuilds(Build baseline, RegressionThresholds thresholds) {
        Optional<BuildPair<QualitySampler.QualityResults>> qualityResults = scope.quality()
                ? Optional.of(quality.measureBuilds(
                        baseline,
                        Build.getCurrentBuild(),
                        thresholds,
                        runner.quick ? QualitySampler.TimeBudget.QUICK : QualitySampler.TimeBudget.FULL))
                : Optional.empty();
        return combineMeasurements(baseline, measureTimings(baseline, thresholds), qualityResults);
    }

    SnapshotResult combineMeasurements(
            Build baseline,
            Optional<BuildPair<ForkResults>> timings,
            Optional<BuildPair<QualitySampler.QualityResults>> qualities) {
        return createResult(
                new BuildMeasurements(
                        Build.getCurrentBuild(),
                        timings.map(BuildPair::candidate),
                        qualities.map(BuildPair::candidate)),
                Optional.of(new BuildMeasurements(
                        baseline, timings.map(BuildPair::baseline), qualities.map(BuildPair::baseline))));
    }

    Optional<ForkResults> measureTimings() {
        return scope.speed() ? Optional.of(speed.measureCurrentBuild()) : Optional.empty();
    }

    Optional<BuildPair<ForkResults>> measureTimings(Build baseline, RegressionThresholds thresholds) {
        return scope.speed() ? Optional.of(speed.measureBothBuilds(baseline, thresholds)) : Optional.empty();
    }

    SnapshotResult createResult(BuildMeasurements candidate, Optional<BuildMeasurements> baseline) {
        candidate.timings.ifPresent(runner::writeRequestedFile);
        return new SnapshotResult(
                createSnapshot(
                        candidate,
                        baseline.isPresent(),
                        baseline.map(side -> findRemovedBenchmarks(side.build)).orElse(List.of())),
                baseline.map(side -> createSnapshot(side, true, List.of())),
                candidate.timings.map(ForkResults::formatTable).orElse(""),
                candidate
                        .timings
                        .map(timings -> timings.formatResults(ResultFormatType.JSON))
                        .orElse("[]\n"));
    }

    /**
     * Returns a failure for each benchmark of {@code baseline} that the current build lacks, since JMH cannot run it.
     */
    private List<BenchmarkSnapshot.Failure> findRemovedBenchmarks(Build baseline) {
        if (!scope.speed()) {
            return List.of();
        }
        Set<BenchmarkCase> currentCases = Set.copyOf(runner.listCases(Build.getCurrentBuild()));
        return runner.listCases(baseline).stream()
                .filter(benchmark -> !currentCases.contains(benchmark))
                .map(benchmark ->
                        new BenchmarkSnapshot.Failure(benchmark.getName(), "the new build lacks this benchmark"))
                .toList();
    }

    private BenchmarkSnapshot createSnapshot(
            BuildMeasurements side, boolean paired, List<BenchmarkSnapshot.Failure> additionalFailures) {
        return new BenchmarkSnapshot(
                BenchmarkSnapshot.FORMAT_VERSION,
                time,
                runner.quick ? "quick" : "full",
                RunEnvironment.getCurrentEnvironment(1).withCommit(side.build.commit()),
                paired ? time : null,
                paired && runner.getForkCount().isEmpty() ? SequentialSampler.MAX_ANALYSIS_COUNT : null,
                side.timings.map(ForkResults::toJson).orElse(null),
                side.quality.map(QualitySampler.QualityResults::rows).orElse(null),
                side.quality.map(QualitySampler.QualityResults::behaviour).orElse(null),
                Stream.of(
                                side.timings.map(ForkResults::getFailures),
                                side.quality.map(QualitySampler.QualityResults::failures),
                                Optional.of(additionalFailures))
                        .flatMap(Optional::stream)
                        .flatMap(List::stream)
                        .map(failure ->
                                new BenchmarkSnapshot.Failure(failure.name(), redactDirectories(failure.error())))
                        .toList());
    }

    /**
     * Replaces the directories of the JDK, the checkout and the user in {@code error} with the names of their system
     * properties.
     */
    private static String redactDirectories(String error) {
        String redacted = error;
        for (String property : List.of("java.home", "cliquebench.home", "user.dir", "user.home")) {
            Path directory = Path.of(System.getProperty(property, ""));
            if (directory.isAbsolute() && directory.getNameCount() > 0) {
                redacted = redacted.replace(directory + File.separator, "${" + property + "}" + File.separator);
            }
        }
        return redacted;
    }
}
