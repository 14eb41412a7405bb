package org.cliquebench.cli;

import java.nio.file.Path;
import org.cliquebench.regression.history.SnapshotHistory;
import org.cliquebench.report.ReportDirectories;
import org.cliquebench.report.table.TextTableFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "history", description = "Plot each benchmark over the stored snapshots, with the changes marked.")
final class HistoryCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A directory of snapshots. Default: ${DEFAULT-VALUE}.")
    private Path directory =
            ReportDirectories.ofDefaultLayout(SnapshotHistory.NAME).results();

    @Mixin
    private GateOptions gateOptions = new GateOptions();

    @Override
    public Integer call() {
        SnapshotHistory history = new SnapshotHistory(directory, gateOptions.parseThresholds(), this);
        Path page = history.writePage(ReportDirectories.of(directory), this);
        getOut().print(
                        history.getChangeTable().getRows().isEmpty()
                                ? "No change is both large enough and significant.\n"
                                : TextTableFormatter.formatPlainText(history.getChangeTable()));
        getOut().flush();
        getErr().println("Wrote " + page);
        return Main.EXIT_SUCCESS;
    }
}
