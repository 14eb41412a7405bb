package org.cliquebench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a graph in another format.")
final class ConvertCommand extends Subcommand {
    @Mixin
    private GraphOptions graphOptions = new GraphOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The output file. Compressed if it ends in .gz, .bz2, .xz or .zip. Default: standard output.")
    private @Nullable Path file;

    @Option(names = "--out", paramLabel = "FILE", description = "An alternative to the argument FILE.")
    private @Nullable Path out;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description =
                    "As for --format, but not those from matrix to lgl, nor gexf. Default: by FILE's extension, or dimacs on standard output.")
    private @Nullable String formatName;

    @Override
    public Integer call() throws IOException {
        Path target = out == null ? file : out;
        GraphFormat format = formatName != null
                ? GraphFormat.parse(formatName)
                : target == null
                        ? GraphFormat.DIMACS
                        : GraphFormat.of(target)
                                .orElseThrow(() -> new InputException(
                                        "the extension of " + target + " identifies no format; give --to FORMAT"));
        ProblemTask task = graphOptions.createTask(ProblemFormulation.DEFAULT, this);
        NamedGraph graph =
                new NamedGraph(task.getProblem().graph(), task.instance().names());
        format.requireWritableFormat().describeDataLoss(graph).forEach(this::warn);
        if (target == null) {
            GraphFiles.writeText(graph, format, List.of(), getOut());
        } else {
            GraphFiles.writeGraph(graph, format, List.of(), target);
        }
        return Main.EXIT_SUCCESS;
    }
}
