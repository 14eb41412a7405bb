package org.cliquebench.solver;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The engine's decisions in one run, and the cost of each component. The run's threads share it. */
public final class SearchExplanation {
    private final Map<String, Long> costs = new LinkedHashMap<>();
    private String route = "";
    private Map<String, Integer> removed = Map.of();
    private @Nullable KernelComponents parts;
    private @Nullable String foundBy;
    private @Nullable String boundBy;

    /**
     * The connected components that remain after the reduction rules.
     *
     * @param searched false if the original graph was searched instead, because the kernel was not sufficiently smaller
     */
    public record KernelComponents(int count, int vertices, int largest, boolean searched) {}

    /**
     * The field {@code explanation} of {@code solve}.
     *
     * @param removed the number of vertices that each reduction rule removed
     * @param searches each search's fraction of the total cost, in descending order
     * @param foundBy the component that last improved the solution of the graph, or of a connected component
     * @param boundBy the component that last lowered the upper bound of the graph, or of a connected component
     */
    public record Summary(
            String route,
            Map<String, Integer> removed,
            @Nullable KernelComponents parts,
            Map<String, Double> searches,
            @Nullable String foundBy,
            @Nullable String boundBy) {}

    /** One thread's counters, which separate a component's cost from that of the components that it calls. */
    final class ThreadCounters {
        long offerCount;
        private long recordedCost;
        private int depth;

        private SearchExplanation getExplanation() {
            return SearchExplanation.this;
        }
    }

    public static SearchExplanation of(SearchContext context) {
        return context.counters.getExplanation();
    }

    /**
     * Runs {@code timeSlice}, and records the cost that it returns for {@code component}. Improvements are attributed
     * to the outermost component.
     */
    public static long recordTimeSlice(SearchContext context, String component, LongSupplier timeSlice) {
        ThreadCounters counters = context.counters;
        SubproblemIncumbent part = context.getSubproblem();
        long offerCount = counters.offerCount;
        long best = part.getBestWeight();
        long bound = part.getBound();
        long recordedCost = counters.recordedCost;
        long totalCost = 0;
        counters.depth++;
        try {
            totalCost = timeSlice.getAsLong();
            return totalCost;
        } finally {
            boolean topLevel = --counters.depth == 0;
            long exclusiveCost = Math.max(0, totalCost - (counters.recordedCost - recordedCost));
            counters.recordedCost += exclusiveCost;
            counters.getExplanation()
                    .addCost(
                            component,
                            exclusiveCost,
                            topLevel && counters.offerCount > offerCount && part.getBestWeight() > best,
                            topLevel && part.getBound() < bound);
        }
    }

    /** Runs {@code action} and attributes its improvements to {@code component}, without recording any cost. */
    public static void attributeImprovements(SearchContext context, String component, Runnable action) {
        recordTimeSlice(context, component, () -> {
            action.run();
            return 0;
        });
    }

    public synchronized void recordRoute(String name) {
        route = name;
    }

    public synchronized void recordKernel(
            Map<String, Integer> removedByRule, @Nullable KernelComponents remainingParts) {
        removed = removedByRule;
        parts = remainingParts;
    }

    public synchronized Summary createSummary() {
        double total =
                (double) costs.values().stream().mapToLong(Long::longValue).sum();
        Map<String, Double> fractions = new LinkedHashMap<>();
        costs.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEach(entry -> fractions.put(entry.getKey(), (double) entry.getValue() / total));
        return new Summary(route, removed, parts, fractions, foundBy, boundBy);
    }

    private synchronized void addCost(String component, long totalCost, boolean found, boolean bounded) {
        if (totalCost > 0) {
            costs.put(component, costs.getOrDefault(component, 0L) + totalCost);
        }
        foundBy = found ? component : foundBy;
        boundBy = bounded ? component : boundBy;
    }
}
