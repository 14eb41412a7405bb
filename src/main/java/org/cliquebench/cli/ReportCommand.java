package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.ReportRequest;
import org.cliquebench.report.StoredReportRequest;
import org.cliquebench.workflow.ReportedSweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Rebuild the statistics, tables, plots and page from stored runs. Several directories are merged.",
        sortOptions = false)
final class ReportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "A results directory.")
    private List<Path> directories;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write everything here. Default: the directory itself, or results/merged for several.")
    private @Nullable Path outputDirectory;

    @Option(
            names = "--all",
            description =
                    "Include stored runs that the experiment no longer includes, and earlier versions of solvers.")
    private boolean includeAll;

    @Option(
            names = "--select",
            paramLabel = "PATTERN",
            description =
                    "Keep only the configurations or instances that match, such as hga, 'hga sigmaShare=0' or 'keller*'. May be repeated.")
    private List<String> selection = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "NAME=PATTERN",
            description = "Call the one configuration that matches by this name. May be repeated.")
    private Map<String, String> labels = new LinkedHashMap<>();

    @Option(
            names = "--baseline",
            paramLabel = "LABEL",
            description = "Test every other configuration against this one.")
    private @Nullable String baseline;

    @Option(
            names = "--published",
            paramLabel = "FILE",
            description =
                    "Show published results next to the measured ones: a CSV with instance, label, and any of best, mean, success and seconds.")
    private @Nullable Path published;

    @Option(
            names = "--at",
            paramLabel = "BUDGET",
            description = "Judge the stored traces at a smaller budget, such as 500ms or 1000steps.")
    private @Nullable String smallerBudget;

    @Mixin
    private PaperTableOptions table = new PaperTableOptions();

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    @Override
    public Integer call() {
        ReportDirectories target = outputDirectory != null
                ? ReportDirectories.ofParent(outputDirectory)
                : directories.size() == 1
                        ? ReportDirectories.of(directories.get(0))
                        : ReportDirectories.ofDefaultLayout("merged");

        ReportRequest request = new ReportRequest(
                reportOptions.isPlottingEnabled(),
                includeAll,
                selection,
                labels,
                Optional.ofNullable(baseline),
                Optional.ofNullable(published).map(file -> ReportRequest.PublishedFile.readFile(file, this)),
                Optional.ofNullable(smallerBudget),
                Optional.empty(),
                Optional.empty(),
                table.toLayout());
        if (directories.size() == 1) {
            request = StoredReportRequest.restoreTuningOptions(request, directories.getFirst(), this);
        }
        return reportOptions.printSummary(this, ReportedSweep.writeReport(directories, target, request, this), target);
    }
}
