package org.cliquebench.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cliquebench.solver.SearchExplanation;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.util.MessageFormatter;

/** Formats the output of {@code solve --explain}. */
final class ExplanationFormatter {
    private static final Map<String, String> ROUTES = Map.of(
            "neighbourhoods", "The graph is large and sparse, so it was searched one neighbourhood at a time.",
            "reduce-first",
                    "The graph is large and has few conflicts, so it was reduced and decomposed before any search.",
            "search-first", "The graph fits a bit matrix, so it was searched before any reduction.");

    private ExplanationFormatter() {}

    static List<String> formatLines(SearchExplanation.Summary summary, SolverResult outcome) {
        List<String> lines = new ArrayList<>();
        lines.add(ROUTES.getOrDefault(summary.route(), "The graph required no search."));
        SearchExplanation.KernelComponents parts = summary.parts();
        lines.add(describeReductions(summary.removed(), parts != null));
        if (parts != null) {
            lines.add(describeComponents(parts));
        }
        lines.add(summary.searches().isEmpty() ? "No search was scheduled." : "Fraction of the work, by search:");
        summary.searches()
                .forEach((name, fraction) ->
                        lines.add(String.format(Locale.ROOT, "  %5.1f%%  %s", 100 * fraction, name)));
        if (summary.foundBy() != null) {
            lines.add("The last improvement came from: " + summary.foundBy());
        }
        lines.add(
                outcome.bound().isEmpty()
                        ? "The run ended before it had a bound."
                        : (outcome.hasOptimalityProof() ? "The proof" : "The bound") + " came from: "
                                + requireNonNullElse(summary.boundBy(), "the total weight"));
        return lines;
    }

    private static String describeReductions(Map<String, Integer> byRule, boolean applied) {
        if (byRule.isEmpty()) {
            return applied ? "The reduction rules removed no vertex." : "No reduction rule was applied.";
        }
        return "The reduction rules removed "
                + formatVertexCount(
                        byRule.values().stream().mapToInt(Integer::intValue).sum()) + ": "
                + byRule.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .map(rule -> String.format(Locale.ROOT, "%s %,d", rule.getKey(), rule.getValue()))
                        .collect(joining(", "))
                + ".";
    }

    private static String describeComponents(SearchExplanation.KernelComponents parts) {
        if (parts.count() == 0) {
            return "The kernel is empty.";
        }
        return "The kernel has " + formatVertexCount(parts.vertices()) + " in "
                + MessageFormatter.formatCount(parts.count(), "component")
                + (parts.count() > 1 ? ", the largest with " + formatVertexCount(parts.largest()) : "")
                + (parts.searched() ? "." : ", which is no easier, so the search continued on the original graph.");
    }

    private static String formatVertexCount(int count) {
        return count == 1 ? "1 vertex" : String.format(Locale.ROOT, "%,d vertices", count);
    }
}
