package org.cliquebench.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cliquebench.base.InputException;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Compare two results directories, two snapshots, or two JMH JSON files. Exits with 1 on a regression.")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier directory or file.")
    private Path baseline;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
    private Path candidate;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For directories: write the page here, not to NEW/comparison.")
    private @Nullable Path outputDirectory;

    @Mixin
    private VerdictOptions verdictOptions = new VerdictOptions();

    @Override
    public Integer call() {
        if (Files.isDirectory(baseline) || Files.isDirectory(candidate)) {
            return verdictOptions.reportVerdict(
                    this, baseline, candidate, requireNonNullElse(outputDirectory, candidate.resolve("comparison")));
        }
        if (outputDirectory != null) {
            throw new InputException("--out is for two results directories; a comparison of files has no page");
        }
        return verdictOptions.reportVerdict(
                this, BenchmarkSnapshot.readFile(baseline), BenchmarkSnapshot.readFile(candidate));
    }
}
