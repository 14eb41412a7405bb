package org.cliquebench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cliquebench.graph.NamedGraph;
import org.cliquebench.graph.io.GraphFiles;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.generator.CorrelationGraph;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write a graph in the DIMACS format.")
final class GenerateCommand extends Subcommand {
    @Mixin
    private GraphOptions graphOptions = new GraphOptions();

    @Option(
            names = "--threshold",
            paramLabel = "R",
            description = "GRAPH is a CSV of prices; join the stocks whose returns have a correlation of at least R.")
    private @Nullable String threshold;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Binary if it ends in .b, gzipped if in .gz. Default: standard output.")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        List<String> comments = new ArrayList<>();
        ProblemTask task;
        if (threshold == null) {
            task = graphOptions.createTask(ProblemFormulation.DEFAULT, this);
        } else {
            double minCorrelation =
                    Numbers.parseDecimal("--threshold", threshold, -1, 1).doubleValue();
            CorrelationGraph correlationGraph = CorrelationGraph.readPriceFile(
                    Path.of(graphOptions.getGraphArgument()),
                    graphOptions.parseReadOptions().encoding(),
                    minCorrelation,
                    this);
            correlationGraph.names().forEach(name -> comments.add("vertex " + (comments.size() + 1) + " is " + name));
            task = graphOptions.createTask(
                    new GraphInstance(
                            graphOptions.getGraphArgument(), graphOptions.getGraphArgument(), correlationGraph.graph()),
                    ProblemFormulation.DEFAULT,
                    this);
        }
        if (file == null) {
            GraphFiles.writeText(new NamedGraph(task.getProblem().graph()), GraphFormat.DIMACS, comments, getOut());
        } else {
            GraphFiles.writeGraph(task.getProblem().graph(), comments, file);
        }
        return Main.EXIT_SUCCESS;
    }
}
