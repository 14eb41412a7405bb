package org.cliquebench.cli;

import java.nio.file.Path;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.experiment.tuning.TuningRequest;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.workflow.TuningWorkflow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = "Find good parameters by iterated racing, and judge them on held-out instances.",
        sortOptions = false)
final class TuneCommand extends Subcommand {
    @Parameters(
            paramLabel = "EXPERIMENT",
            description = "An experiment with one solver. Its lists and ranges are tuned.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write everything here, not to results/NAME-tuning and plots/NAME-tuning.")
    private @Nullable Path out;

    @Mixin
    private SweepOptions sweepOptions = new SweepOptions();

    @Option(names = "--no-plots", description = "Skip the plots.")
    private boolean noPlots;

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    @Override
    public Integer call() {
        Sweep.Options options = sweepOptions.toOptions();
        TuningRequest request = TuningRequest.readFile(file, libraryOptions.createLibrary(this));
        Plan training = request.training();
        ReportDirectories directories = out == null
                ? ReportDirectories.ofDefaultLayout(training.name() + "-tuning")
                : ReportDirectories.ofParent(out);
        training.listWarnings().forEach(this::warn);
        TuningWorkflow result = TuningWorkflow.runTuning(
                request, directories, options, !noPlots, name -> new SweepProgress(name, this), this);
        getOut().println("The winner is " + result.winner() + ".");
        result.tuning().formatRangeWarning().ifPresent(getOut()::println);
        getOut().println(
                        request.defaultConfiguration().isEmpty()
                                ? "It was then measured on held-out instances and new seeds. To learn whether it gains anything, give tune.default."
                                : result.winnerIsDefault()
                                        ? "That is the default configuration. It was then measured on held-out instances and new seeds."
                                        : "It was then run beside the defaults, on held-out instances and new seeds.");
        result.verdict().forEach(getOut()::println);
        getOut().println(result.tuning().formatRunCounts());
        result.parameterFindings().forEach(getOut()::println);
        getErr().println("Wrote tuned.yaml, tuning.json, races/report.html and held-out/report.html to "
                + directories.results());
        return reportFailedRuns(result.tuning().failedRuns(), "the stored runs have the errors");
    }
}
