package org.cliquebench.cli;

import java.nio.file.Path;
import org.cliquebench.base.InputException;
import org.cliquebench.regression.gate.ComparisonWriter;
import org.cliquebench.regression.gate.GateRenderer;
import org.cliquebench.regression.gate.RegressionGate;
import org.cliquebench.regression.gate.RegressionThresholds;
import org.cliquebench.regression.source.BenchmarkSnapshot;
import org.cliquebench.regression.source.DirectorySource;
import org.cliquebench.regression.source.SnapshotSource;
import org.cliquebench.util.NumberFormatter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the gate and prints its verdict, for {@code bench} and {@code compare}. */
final class VerdictOptions {
    @Mixin
    private GateOptions gateOptions = new GateOptions();

    @Option(names = "--markdown", description = "Print the comparison as Markdown, for a pull request.")
    private boolean markdown;

    RegressionThresholds parseThresholds() {
        return gateOptions.parseThresholds();
    }

    /** Prints the verdict, writes the comparison report to {@code outputDirectory}, and returns the exit code. */
    int reportVerdict(Subcommand command, Path baselineDirectory, Path candidateDirectory, Path outputDirectory) {
        DirectorySource source = new DirectorySource(baselineDirectory, candidateDirectory, parseThresholds(), command);
        RegressionGate gate = RegressionGate.judgeSamples(source);
        int exitCode = reportVerdict(command, gate);
        Path page = new ComparisonWriter(gate, source.getExperimentName()).writeFiles(outputDirectory, command);
        command.getErr().println("Wrote " + page + ", beside its Markdown and JSON");
        return exitCode;
    }

    /** Prints the verdict on {@code candidate} against {@code baseline}, and returns the exit code. */
    int reportVerdict(Subcommand command, BenchmarkSnapshot baseline, BenchmarkSnapshot candidate) {
        return reportVerdict(
                command, RegressionGate.judgeSamples(new SnapshotSource(baseline, candidate, parseThresholds())));
    }

    /** Prints the warnings and the verdict of {@code gate}, and returns the exit code. */
    int reportVerdict(Subcommand command, RegressionGate gate) {
        gate.warnings().forEach(warning -> command.warn(NumberFormatter.toSingleLine(warning)));
        if (gate.rows().isEmpty()) {
            throw new InputException("OLD and NEW have no measurements to compare");
        }
        GateRenderer renderer = new GateRenderer(gate);
        command.getOut().print(markdown ? renderer.renderMarkdown() : renderer.renderText());
        command.getOut().flush();
        return gate.isPassed() ? Main.EXIT_SUCCESS : Main.EXIT_CHECK_FAILED;
    }
}
