package org.cliquebench.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.util.Diagnostics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that select and read a command's input graph. */
final class GraphOptions {
    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "A file, - for standard input, or a name such as keller5 or gnp-200-0.5-1.")
    private String graph;

    @Option(
            names = "--weights",
            paramLabel = "SCHEME",
            description = "file (the default), unit, mod200, mod100, mod10 or uniform:LOW:HIGH:SEED.")
    private @Nullable String weights;

    @Option(names = "--complement", description = "Use the graph's complement.")
    private boolean complement;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "Overrides format detection: dimacs, pace, metis, mtx, edgelist, csv, tsv, matrix, adjlist, multiline-adjlist, sif, lgl, lad, quick-cliques, graph6, graphml, gexf, gml or pajek.")
    private @Nullable String format;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description =
                    "The names or indexes of a table's two vertex columns, and optionally of its edge weight column.")
    private @Nullable String columns;

    @Option(names = "--header", paramLabel = "yes|no", description = "Whether a table's first row is a header.")
    private @Nullable String header;

    @Option(
            names = "--missing",
            paramLabel = "WORDS",
            description = "The tokens that denote a missing vertex in a table, such as NA,NULL, or '' for none.")
    private @Nullable String missing;

    @Option(names = "--min-edge-weight", paramLabel = "W", description = "Drop the edges whose weight is below W.")
    private @Nullable String minEdgeWeight;

    @Option(names = "--vertex-weights", paramLabel = "FILE", description = "A table of vertices and their weights.")
    private @Nullable String vertexWeights;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The charset of a file that is not Unicode.")
    private @Nullable String encoding;

    @Mixin
    private LibraryOptions libraryOptions = new LibraryOptions();

    /** Loads the graph as a task. {@code --weights} and {@code --complement} override {@code defaults}. */
    ProblemTask createTask(ProblemFormulation defaults, Diagnostics diagnostics) {
        return createTask(loadInstance(diagnostics), defaults, diagnostics);
    }

    ReadOptions parseReadOptions() {
        return ReadOptions.parse(
                name -> Optional.ofNullable(
                        switch (name) {
                            case "format" -> format;
                            case "encoding" -> encoding;
                            case "columns" -> columns;
                            case "header" -> header;
                            case "missing" -> missing;
                            case "minEdgeWeight" -> minEdgeWeight;
                            default -> vertexWeights;
                        }),
                Path.of(""));
    }

    GraphInstance loadInstance(Diagnostics diagnostics) {
        return libraryOptions
                .createLibrary(diagnostics)
                .loadInstance(
                        graph,
                        Path.of(""),
                        parseReadOptions()
                                .withUsesWeights(weights == null
                                        || WeightScheme.parse(weights).equals(WeightScheme.FILE)));
    }

    /** Returns the unparsed GRAPH argument. */
    String getGraphArgument() {
        return graph;
    }

    ProblemTask createTask(GraphInstance instance, ProblemFormulation defaults, Diagnostics diagnostics) {
        ProblemFormulation formulation = new ProblemFormulation(
                defaults.kind(),
                defaults.k(),
                weights == null ? defaults.weights() : WeightScheme.parse(weights),
                complement || defaults.complement());
        ProblemTask task = ProblemTask.of(instance, formulation);
        task.describeLoopWarning().ifPresent(diagnostics::warn);
        return task;
    }
}
