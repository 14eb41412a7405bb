package org.cliquebench.cli;

import java.nio.file.Files;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.TerminalSummary;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.workflow.ReportedSweep;
import picocli.CommandLine.Option;

/** The report options and the terminal summary of every command that writes a report. */
final class ReportOptions {

    @Option(names = "--no-plots", description = "Write the statistics, tables and page without plots.")
    private boolean noPlots;

    boolean isPlottingEnabled() {
        return !noPlots;
    }

    /** Prints the summary of {@code sweep}, and returns the exit code. */
    int printSummary(Subcommand command, ReportedSweep sweep, ReportDirectories directories) {
        command.getOut().print(TerminalSummary.of(sweep.results(), sweep.statistics()));
        command.getOut().flush();
        command.getErr()
                .println("The full report is " + directories.results().resolve("report.html")
                        + ", beside its statistics and tables"
                        + (!noPlots && Files.isDirectory(directories.plots())
                                ? ". The plots are in " + directories.plots()
                                : ""));
        if (sweep.failedRuns() > 0) {
            command.getErr()
                    .println("cliquebench: " + MessageFormatter.formatCount(sweep.failedRuns(), "run")
                            + " failed; report.html has the errors, and 'run --retry-failed' tries again");
            return Main.EXIT_CHECK_FAILED;
        }
        return Main.EXIT_SUCCESS;
    }
}
