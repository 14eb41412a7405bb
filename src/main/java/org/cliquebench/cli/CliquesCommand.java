package org.cliquebench.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.graph.Graph;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.io.Json;
import org.cliquebench.problem.Solution;
import org.cliquebench.solver.listing.CliqueEnumeration;
import org.cliquebench.solver.listing.CliqueQuery;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cliques",
        description = "List or count all the heaviest cliques, or all maximal ones.",
        sortOptions = false)
final class CliquesCommand extends Subcommand {
    /** The interval between flushes of standard output. A flush also detects a closed pipe. */
    private static final long FLUSH_INTERVAL_NANOS = 20_000_000;

    @Mixin
    private GraphOptions graphOptions = new GraphOptions();

    @Option(names = "--maximal", description = "All maximal cliques, not only those of maximum weight.")
    private boolean maximal;

    @Option(names = "--min-weight", paramLabel = "W", description = "The maximal cliques that weigh at least W.")
    private @Nullable String minWeight;

    @Option(names = "--top", paramLabel = "N", description = "The N heaviest maximal cliques, the heaviest first.")
    private @Nullable String top;

    @Option(names = "--count", description = "Print only the number of cliques.")
    private boolean countOnly;

    @Option(names = "--limit", paramLabel = "N", description = "Stop after N cliques.")
    private @Nullable String limit;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Such as 500ms, 10s or 2m.")
    private @Nullable String timeLimit;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    private long lastFlushNanos = System.nanoTime() - FLUSH_INTERVAL_NANOS;
    private boolean hasOutput;

    @Override
    public Integer call() {
        CliqueQuery query = new CliqueQuery(
                maximal,
                minWeight == null ? null : Numbers.parseReal("--min-weight", minWeight),
                top == null ? null : (int) Numbers.parseInteger("--top", top, 1, CliqueQuery.MAX_TOP),
                limit == null ? null : Numbers.parseInteger("--limit", limit, 1, Long.MAX_VALUE),
                parseTimeLimit("--time-limit", timeLimit));
        ProblemTask task = graphOptions.createTask(ProblemFormulation.DEFAULT, this);
        Graph inputGraph = task.getProblem().graph();
        long start = System.nanoTime();
        CliqueEnumeration enumeration = new CliqueEnumeration(
                inputGraph,
                query,
                countOnly ? null : clique -> printClique(clique, task.instance().names()));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("count", enumeration.getCount());
        fields.put("complete", enumeration.getTruncationReason().isEmpty());
        if (inputGraph.weights().roundingError().signum() > 0) {
            fields.put("possibleError", inputGraph.weights().roundingError());
        }
        fields.put("seconds", (System.nanoTime() - start) / 1e9);
        if (json && !countOnly) {
            getOut().println((hasOutput ? "" : "{\"cliques\":[") + "],"
                    + Json.toJsonLine(fields).substring(1));
        } else {
            printFields(fields, json);
        }
        enumeration
                .getTruncationReason()
                .filter(truncation -> truncation != CliqueEnumeration.TruncationReason.REFUSED)
                .ifPresent(truncation ->
                        warn((truncation == CliqueEnumeration.TruncationReason.LIMIT ? "--limit" : "--time-limit")
                                + " cut the list short"
                                + (top != null && truncation == CliqueEnumeration.TruncationReason.TIME_LIMIT
                                        ? ", so there may be heavier cliques"
                                        : "")));
        return Main.EXIT_SUCCESS;
    }

    private boolean printClique(Solution clique, VertexNames names) {
        List<?> vertices = names.getName(clique.vertices());
        if (json) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("value", clique.value());
            fields.put("vertices", vertices);
            getOut().print((hasOutput ? "," : "{\"cliques\":[") + Json.toJsonLine(fields));
        } else {
            getOut().print(formatValue(clique.value()) + ": " + formatValue(vertices) + System.lineSeparator());
        }
        hasOutput = true;
        if (System.nanoTime() - lastFlushNanos < FLUSH_INTERVAL_NANOS) {
            return true;
        }
        lastFlushNanos = System.nanoTime();
        return !getOut().checkError();
    }
}
