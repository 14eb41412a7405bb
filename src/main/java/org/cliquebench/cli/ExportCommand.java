package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.List;
import org.cliquebench.regression.history.ExportFormat;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.util.MessageFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Print a snapshot, or a JMH JSON file, for github-action-benchmark or Bencher.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A snapshot or JMH's JSON.")
    private Path file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "github-smaller (times), github-bigger (rates and solution values) or bencher (all). Default: ${DEFAULT-VALUE}.")
    private String format = ExportFormat.BENCHER.toString();

    @Override
    public Integer call() {
        getOut().println(MessageFormatter.parseChoice("format", format, List.of(ExportFormat.values()))
                .exportSnapshot(BenchmarkSnapshot.readFile(file))
                .toPrettyString());
        return Main.EXIT_SUCCESS;
    }
}
