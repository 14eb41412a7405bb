package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cliquebench.base.InputException;
import org.cliquebench.experiment.plan.Shard;
import org.cliquebench.experiment.run.Sweep;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.paper.Reproduction;
import org.cliquebench.paper.file.Paper;
import org.cliquebench.paper.judge.HeadlineVerdict;
import org.cliquebench.paper.page.PaperSummary;
import org.cliquebench.paper.page.VerdictsFile;
import org.cliquebench.paper.run.ReproductionOptions;
import org.cliquebench.process.ShellQuoting;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.util.MessageFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = "Rerun a paper, and say which of its claims and numbers hold.",
        sortOptions = false)
final class ReproduceCommand extends Subcommand {
    private static final String FAILURE_ADVICE = "each study's report.html has the errors";

    @Parameters(paramLabel = "PAPER", description = "gem, els, grasp, hga, hgamc, all, or the path of a paper file.")
    private String paper;

    @Option(
            names = "--quick",
            description =
                    "Run a sample, with fewer runs and graphs. Claims that need the full protocol are inconclusive.")
    private boolean quick;

    @Option(
            names = "--seed",
            paramLabel = "N",
            split = ",",
            description =
                    "Run with this seed. Given several, show the first, and mark the verdicts that depend on the seed as borderline.")
    private List<Long> seeds = new ArrayList<>();

    @Option(
            names = "--readings",
            description =
                    "Run the paper's other plausible interpretations too, and say under how many each verdict holds.")
    private boolean interpretations;

    @Option(
            names = "--calibrate",
            description =
                    "Give no verdicts, but rank the candidates for the assumed settings by their fit on half of the graphs.")
    private boolean calibrate;

    @Option(names = "--fetch", description = "Download the missing graphs first.")
    private boolean fetch;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write everything here, not to results/reproduction and plots/reproduction.")
    private @Nullable Path out;

    @Option(names = "--no-plots", description = "Skip the plots.")
    private boolean noPlots;

    @Option(names = "--judge-only", description = "Give the verdicts on the stored runs, and refuse if any is missing.")
    private boolean judgeOnly;

    @Mixin
    private DownloadOptions downloadOptions = new DownloadOptions();

    @Mixin
    private ClusterOptions clusterOptions = new ClusterOptions();

    @Mixin
    private SweepOptions sweepOptions = new SweepOptions();

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    @Override
    public Integer call() {
        List<Paper> papers = Paper.loadPapers(paper, this);
        ReportDirectories directories =
                out == null ? ReportDirectories.ofDefaultLayout("reproduction") : ReportDirectories.ofParent(out);
        Sweep.Options options = sweepOptions.toOptions();
        Optional<Shard> shard = clusterOptions.getShard();
        validateCalibrateOptions();
        // Slurm tasks inherit --fetch, but the submitting command has already downloaded the graphs.
        if (fetch
                && !clusterOptions.isDryRun()
                && shard.isEmpty()
                && !judgeOnly
                && !downloadOptions.fetchGraphs(
                        listMissingGraphs(papers, libraryOptions.createLibrary(this)),
                        libraryOptions.getDownloadDirectory(),
                        getErr(),
                        this)) {
            return Main.EXIT_CHECK_FAILED;
        }
        InstanceLibrary library = libraryOptions.createLibrary(this);
        warnOfMissingGraphs(listMissingGraphs(papers, library));
        Reproduction reproduction = new Reproduction(
                directories,
                new ReproductionOptions(quick, seeds, interpretations),
                !noPlots,
                options,
                plan -> new SweepProgress(plan.name(), this),
                this);
        if (calibrate) {
            List<String> sentences = reproduction.runCalibrations(papers, library);
            getOut().println(
                            sentences.isEmpty()
                                    ? "No study of " + paper + " has a calibration."
                                    : String.join(System.lineSeparator(), sentences));
            return reportFailedRuns(reproduction.getFailedRunCount(), FAILURE_ADVICE);
        }
        if (clusterOptions.isSlurm()) {
            List<String> reportArguments = new ArrayList<>(ClusterOptions.buildTaskArguments(this));
            reportArguments.remove("--retry-failed");
            reportArguments.add("--judge-only");
            return clusterOptions.submitJobs(
                    this,
                    reproduction.listWorkItems(papers, library),
                    directories.results(),
                    clusterOptions.createSlurmSettings(Optional.empty()),
                    options,
                    reportArguments);
        }
        if (clusterOptions.isDryRun()) {
            reproduction
                    .listWorkItems(papers, library)
                    .forEach(work -> getOut().println(clusterOptions.describeDryRun(work, options, this)));
            return Main.EXIT_SUCCESS;
        }
        if (shard.isPresent()) {
            return ClusterOptions.finishShard(
                    this,
                    reproduction.runShard(papers, library, shard.get()),
                    "the same command without --shard gives the verdicts");
        }
        printVerdicts(
                judgeOnly ? reproduction.judgeStoredRuns(papers, library) : reproduction.runPapers(papers, library),
                reproduction.getPagePath(papers));
        return reportFailedRuns(reproduction.getFailedRunCount(), FAILURE_ADVICE);
    }

    private void validateCalibrateOptions() {
        if (calibrate
                && (quick
                        || interpretations
                        || judgeOnly
                        || !seeds.isEmpty()
                        || clusterOptions.isSlurm()
                        || clusterOptions.isDryRun()
                        || clusterOptions.getShard().isPresent())) {
            throw new InputException(
                    "--calibrate has its own seed and runs here, so it takes none of --quick, --readings, --seed, --judge-only, --slurm, --shard and --dry-run");
        }
    }

    private List<String> listMissingGraphs(List<Paper> papers, InstanceLibrary library) {
        return papers.stream()
                .flatMap(loadedPaper -> loadedPaper.findMissingGraphs(quick, library).stream())
                .distinct()
                .toList();
    }

    private void warnOfMissingGraphs(List<String> missing) {
        if (!missing.isEmpty()) {
            warn("there is no file for " + missing.get(0)
                    + (missing.size() > 1
                            ? " and " + MessageFormatter.formatCount(missing.size() - 1, "other graph")
                            : "")
                    + ", so rows will be skipped; 'cliquebench reproduce " + ShellQuoting.quoteArgument(paper)
                    + (quick ? " --quick" : "") + " --fetch' downloads what is missing");
        }
    }

    private void printVerdicts(VerdictsFile verdicts, Path page) {
        for (PaperSummary summary : verdicts.summaries()) {
            getOut().println(summary.paper() + ": " + summary.title());
            summary.caveats().forEach(getOut()::println);
            for (HeadlineVerdict headline : summary.headlines()) {
                getOut().printf(
                                "%n  %s: %s%n    %s%n",
                                headline.verdict().toString().toUpperCase(Locale.ROOT),
                                headline.claim(),
                                headline.because());
            }
            getOut().println();
            summary.sentences().forEach(sentence -> getOut().println("  " + sentence));
            getOut().println();
        }
        getOut().println("The tables, with the published and the reproduced values: " + page);
        getOut().flush();
    }
}
