package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.experiment.plan.ExperimentFile;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.slurm.SlurmSettings;
import org.cliquebench.experiment.slurm.SlurmSubmission;
import org.cliquebench.experiment.store.ExperimentSource;
import org.cliquebench.experiment.store.RunStore;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.workflow.ReportedSweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Execute an experiment's missing runs, and report on all of them.",
        sortOptions = false)
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file. 'cliquebench init' writes one.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write everything here, not to results/NAME and plots/NAME.")
    private @Nullable Path out;

    @Mixin
    private DiagnosticRunOptions tryOptions = new DiagnosticRunOptions();

    @Mixin
    private SweepOptions sweepOptions = new SweepOptions();

    @Mixin
    private ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    @Override
    public Integer call() {
        Sweep.Options options = sweepOptions.toOptions();
        Optional<Shard> shard = clusterOptions.getShard();
        ExperimentFile experiment = ExperimentFile.readFile(file, this);
        SlurmSettings settings = clusterOptions.createSlurmSettings(Optional.of(experiment));
        Plan plan = experiment.toPlan(file, libraryOptions.createLibrary(this));
        ReportDirectories directories =
                out == null ? ReportDirectories.ofDefaultLayout(plan.name()) : ReportDirectories.ofParent(out);
        plan.listWarnings().forEach(this::warn);
        if (tryOptions.isRequested()) {
            return tryOptions.printRuns(this, plan);
        }
        SlurmSubmission.WorkItem work = new SlurmSubmission.WorkItem(plan, directories.results(), false);
        if (clusterOptions.isSlurm()) {
            return clusterOptions.submitJobs(
                    this, List.of(work), directories.results(), settings, options, buildReportArguments(directories));
        }
        if (clusterOptions.isDryRun()) {
            getOut().println(clusterOptions.describeDryRun(work, options, this));
            return Main.EXIT_SUCCESS;
        }
        SweepProgress progress = new SweepProgress(plan.name(), this);
        // source is written after the sweep, so that a directory that rejects this experiment keeps its stored source.
        Optional<ExperimentSource> source = ExperimentSource.of(file, directories.results());
        if (shard.isEmpty()) {
            ReportedSweep result = ReportedSweep.runSweepAndWriteReport(
                    plan, source, directories, options, reportOptions.isPlottingEnabled(), progress);
            return reportOptions.printSummary(this, result, directories);
        }
        try (RunStore store = RunStore.openStore(directories.results(), shard)) {
            int failedRunCount = Sweep.runSweep(plan, store, options, progress);
            source.ifPresent(text -> text.writeSource(directories.results()));
            return ClusterOptions.finishShard(
                    this,
                    failedRunCount,
                    "run: cliquebench report "
                            + ShellQuoting.quoteArgument(directories.results().toString()));
        }
    }

    private List<String> buildReportArguments(ReportDirectories directories) {
        String results = directories.results().toAbsolutePath().toString();
        List<String> arguments = new ArrayList<>(List.of("report", results));
        if (out != null) {
            arguments.addAll(List.of("--out", results));
        }
        if (getParseResult().hasMatchedOption("--no-plots")) {
            arguments.add("--no-plots");
        }
        SolverRegistry.listPlugins().forEach(jar -> arguments.add("--plugin=" + jar));
        return arguments;
    }
}
