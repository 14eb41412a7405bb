package org.cliquebench.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cliquebench.graph.Graph;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.problem.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Describe a graph, and how its file was read.")
final class InfoCommand extends Subcommand {
    @Mixin
    private GraphOptions graphOptions = new GraphOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        ProblemTask task = graphOptions.createTask(ProblemFormulation.DEFAULT, this);
        Graph graph = task.getProblem().graph();
        int vertexCount = graph.vertexCount();
        int[] degrees = IntStream.range(0, vertexCount).map(graph::degree).toArray();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("instance", task.instance().name());
        fields.put("vertices", vertexCount);
        fields.put("edges", graph.edgeCount());
        fields.put("density", vertexCount < 2 ? null : graph.density());
        fields.put("minDegree", Arrays.stream(degrees).min().orElse(0));
        fields.put("maxDegree", Arrays.stream(degrees).max().orElse(0));
        fields.put("weighted", !graph.weights().isUnit());
        fields.put(
                "totalWeight",
                Verifier.computeValue(
                        task.getProblem(),
                        IntStream.rangeClosed(1, vertexCount).boxed().toList()));
        fields.put("layout", graph.isDense() ? "dense" : "sparse");
        fields.put("bestKnown", task.known().map(KnownValue::value).orElse(null));
        fields.put("bestKnownProven", task.known().map(KnownValue::proven).orElse(null));
        fields.put("bestKnownSource", task.known().map(KnownValue::source).orElse(null));
        if (graph.weights().roundingError().signum() > 0) {
            fields.put("possibleError", graph.weights().roundingError());
        }
        task.instance().layout().ifPresent(layout -> {
            fields.put("format", layout.format());
            fields.put("header", layout.header());
            fields.put("columns", layout.columns().isEmpty() ? null : layout.columns());
            fields.put(
                    "passedOver",
                    json
                            ? layout.passedOver()
                            : layout.passedOver().isEmpty() ? null : String.join(", ", layout.passedOver()));
        });
        printFields(fields, json);
        return Main.EXIT_SUCCESS;
    }
}
