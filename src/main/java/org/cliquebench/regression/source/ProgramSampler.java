package org.cliquebench.regression.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.run.AlternatingSweep;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.io.TemporaryDirectory;
import org.cliquebench.regression.build.Commit;
import org.cliquebench.regression.gate.MetricComparison;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.gate.SequentialSampler;
import org.cliquebench.results.ResultsReader;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.Diagnostics;

/**
 * Runs a baseline and a candidate build of an experiment's external programs, on more seeds while the gate is
 * inconclusive.
 */
public final class ProgramSampler {
    /** The minimum initial sample size. With fewer seeds, even a loss on every seed is not significant. */
    private static final int MIN_SEED_COUNT = 5;

    private static final Duration QUICK_TIME_BUDGET = Duration.ofSeconds(30);
    private static final Duration FULL_TIME_BUDGET = Duration.ofMinutes(2);

    private final ExperimentFile experiment;
    private final Plan plan;
    private final Settings settings;
    private final Supplier<Sweep.Listener> listeners;
    private int seedCount;
    private RegressionGate gate = new RegressionGate(List.of(), List.of(), List.of());

    /** The compared metrics with their thresholds, the sweep options, and each build's results directory. */
    public record Settings(
            boolean speed,
            boolean quality,
            boolean quick,
            RegressionThresholds thresholds,
            Sweep.Options options,
            Path baselineResults,
            Path candidateResults) {}

    public ProgramSampler(ExperimentFile experiment, Plan plan, Settings settings, Supplier<Sweep.Listener> listeners) {
        this.experiment = experiment;
        this.plan = plan;
        this.settings = settings;
        this.listeners = listeners;
    }

    /**
     * Whether {@code reference} names a build of the plan's programs, and not one of cliquebench or a plugin. If the
     * plan also has Java solvers, a commit of {@code checkout} is a build of cliquebench.
     */
    public static boolean isProgramReference(Plan plan, String reference, Path checkout) {
        List<ExternalProgram> programs = findPrograms(plan);
        if (programs.isEmpty() || reference.endsWith(".jar")) {
            return false;
        }
        if (Files.isDirectory(Path.of(reference))) {
            return true;
        }
        Optional<Commit> checkoutCommit = Commit.findCommit(checkout, reference);
        Optional<Commit> programCommit = Commit.findCommit(programs.getFirst().getWorkingDirectory(), reference);
        if (checkoutCommit.isEmpty() && programCommit.isEmpty()) {
            throw new InputException("--against " + reference
                    + " is neither a directory, nor a commit of a git repository that contains the experiment");
        }
        return programCommit.isPresent()
                && (!programCommit.equals(checkoutCommit)
                        || programs.size() == plan.configurations().size());
    }

    /** Compares the programs with the baseline at {@code reference}, which is a directory or a commit. */
    public RegressionGate compareWithBaseline(String reference) {
        if (Files.isDirectory(Path.of(reference))) {
            return samplePrograms(BaselinePrograms.fromDirectory(Path.of(reference), reference, experiment, plan));
        }
        Path directory = findPrograms(plan).getFirst().getWorkingDirectory();
        Commit commit = Commit.of(directory, reference);
        listeners.get().reportProgress("the old build is commit " + commit.hash() + " of " + commit.repository());
        try (TemporaryDirectory temporaryDirectory = TemporaryDirectory.create()) {
            Path copy = commit.extractFiles(temporaryDirectory).resolve(Commit.getRepositoryPrefix(directory));
            return samplePrograms(BaselinePrograms.fromDirectory(copy, reference, experiment, plan));
        }
    }

    private RegressionGate samplePrograms(BaselinePrograms programs) {
        createPlan(programs.candidate(), plan.runs()).listWarnings().forEach(listeners.get()::warn);
        long budgetNanos = (settings.quick ? QUICK_TIME_BUDGET : FULL_TIME_BUDGET).toNanos();
        long start = System.nanoTime();
        SequentialSampler.Schedule schedule = SequentialSampler.Schedule.ofDoublingSizes(
                Math.max(MIN_SEED_COUNT, plan.runs()), ProgramSource.ANALYSIS_COUNT, 1);
        // The sample size doubles, so the next stage is estimated to double the elapsed time.
        new SequentialSampler<>(List.of(programs), schedule, this::extendSamples)
                .sampleUntilResolved(unresolved -> unresolved.stream()
                        .findFirst()
                        .filter(_ -> gate.isPassed()
                                && (2 * (System.nanoTime() - start) <= budgetNanos || isRegressionSuspected())));
        return gate;
    }

    /** Extends the runs to {@code sampleSize} seeds, and returns the comparisons with their adjusted p-values. */
    private List<Comparison> extendSamples(BaselinePrograms programs, int sampleSize) {
        AlternatingSweep.runPairs(
                new AlternatingSweep.BuildPlan(createPlan(programs.baseline(), sampleSize), settings.baselineResults),
                new AlternatingSweep.BuildPlan(createPlan(programs.candidate(), sampleSize), settings.candidateResults),
                seedCount,
                settings.options,
                listeners.get());
        seedCount = sampleSize;
        CellMatcher cells = new CellMatcher(
                ResultsReader.readResults(List.of(settings.baselineResults), false, Diagnostics.NONE),
                ResultsReader.readResults(List.of(settings.candidateResults), false, Diagnostics.NONE));
        gate = RegressionGate.judgeSamples(new ProgramSource(cells.pairs, programs.skipReasons(), settings));
        return streamMeasurements()
                .map(measurement -> measurement.comparison().withPValue(measurement.adjustedP()))
                .toList();
    }

    /**
     * Whether a regression is significant before the multiple-testing correction. It is then sampled further regardless
     * of the time budget.
     */
    private boolean isRegressionSuspected() {
        return streamMeasurements()
                .anyMatch(measurement -> measurement.comparison().getVerdict() == Verdict.REGRESSION);
    }

    private Stream<MetricComparison> streamMeasurements() {
        return gate.rows().stream().flatMap(row -> row.measurements().stream());
    }

    private Plan createPlan(List<Plan.PlannedConfiguration> configurations, int runCount) {
        return new Plan(plan.name(), plan.tasks(), configurations, runCount, plan.seed(), plan.limits());
    }

    private static List<ExternalProgram> findPrograms(Plan plan) {
        return plan.configurations().stream()
                .map(Plan.PlannedConfiguration::algorithm)
                .filter(ExternalProgram.class::isInstance)
                .map(ExternalProgram.class::cast)
                .toList();
    }
}
