package org.cliquebench.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Estimate;
import org.cliquebench.stats.Summary;

/**
 * The balanced part of a sweep for {@code parameters}: the combinations of the other parameters, called contexts, under
 * which every level was run. An average over other configurations would confound the effects.
 *
 * @param levels the combinations of the parameters' values, in ascending order
 * @param configurations for each level, its configuration in each context
 * @param tasks the tasks on which all of {@code configurations} were run
 */
public record FactorialGrid(
        String solver,
        List<String> parameters,
        List<List<Object>> levels,
        List<List<LabeledConfiguration>> configurations,
        List<TaskResults> tasks) {

    /**
     * Returns the largest grid of {@code solver}; empty unless each of {@code parameters} has two or more values, and
     * some context has all their combinations.
     */
    public static Optional<FactorialGrid> of(SweepResults results, String solver, List<String> parameters) {
        Map<Map<String, Object>, Map<List<Object>, LabeledConfiguration>> contexts = new LinkedHashMap<>();
        for (LabeledConfiguration configuration : results.configurations()) {
            if (configuration.getFamily().equals(solver)
                    && configuration.key().parameters().keySet().containsAll(parameters)) {
                Map<String, Object> others = new HashMap<>(configuration.key().parameters());
                List<Object> level = parameters.stream().map(others::remove).toList();
                contexts.computeIfAbsent(others, key -> new HashMap<>()).put(level, configuration);
            }
        }
        return contexts.values().stream()
                .map(Map::keySet)
                .filter(levels -> isFullGrid(levels, parameters.size()))
                .max(Comparator.comparingInt(Set::size))
                .map(levels -> of(results, solver, parameters, levels, contexts.values()))
                .filter(grid -> !grid.tasks.isEmpty());
    }

    private static FactorialGrid of(
            SweepResults results,
            String solver,
            List<String> parameters,
            Set<List<Object>> levelSet,
            Collection<Map<List<Object>, LabeledConfiguration>> contexts) {
        List<List<Object>> levels = levelSet.stream()
                .sorted((first, second) -> Arrays.compare(first.toArray(), second.toArray(), Factor.VALUE_ORDER))
                .toList();
        List<Map<List<Object>, LabeledConfiguration>> complete = contexts.stream()
                .filter(context -> context.keySet().containsAll(levelSet))
                .toList();
        List<List<LabeledConfiguration>> configurations = levels.stream()
                .map(level -> complete.stream()
                        .map(context -> requireNonNull(context.get(level)))
                        .toList())
                .toList();
        List<TaskResults> tasks = results.listMeasuredTasks().stream()
                .filter(task -> !findCommonSeeds(task, configurations).isEmpty())
                .toList();
        return new FactorialGrid(solver, parameters, levels, configurations, tasks);
    }

    public int getContextCount() {
        return configurations.get(0).size();
    }

    /** Each level's gap in percent, averaged over the contexts and the instances. */
    public List<Estimate> estimateGaps() {
        List<List<Summary>> byTask =
                tasks.stream().map(task -> summarizeLevels(task, gap -> gap)).toList();
        return IntStream.range(0, levels.size())
                .mapToObj(level -> Estimate.ofStrataWithIntegerDegrees(
                        byTask.stream().map(summaries -> summaries.get(level)).toList()))
                .toList();
    }

    /**
     * Estimates each level's objective value on {@code task}, averaged over the contexts. A failed run has the value
     * that corresponds to the failure gap.
     */
    public List<Estimate> estimateValues(TaskResults task) {
        return summarizeLevels(task, task::toValue).stream().map(Estimate::of).toList();
    }

    /**
     * Summarizes {@code measure} of each level's gaps on {@code task}. Runs with equal seeds are correlated, so they
     * are averaged into one observation.
     */
    private List<Summary> summarizeLevels(TaskResults task, DoubleUnaryOperator measure) {
        List<Long> seeds = findCommonSeeds(task, configurations);
        return configurations.stream()
                .map(level -> level.stream()
                        .map(configuration -> task.getGaps(configuration).orElseThrow())
                        .toList())
                .map(cells -> Summary.of(seeds.stream()
                        .mapToDouble(seed -> cells.stream()
                                        .mapToDouble(cell -> cell.getGap(seed))
                                        .sum()
                                / cells.size())
                        .map(measure)
                        .toArray()))
                .toList();
    }

    private static List<Long> findCommonSeeds(TaskResults task, List<List<LabeledConfiguration>> configurations) {
        List<LabeledConfiguration> flattened =
                configurations.stream().flatMap(List::stream).toList();
        List<GapSample> cells = flattened.stream()
                .flatMap(configuration -> task.getGaps(configuration).stream())
                .toList();
        return cells.size() == flattened.size() ? GapSample.findCommonSeeds(cells) : List.of();
    }

    private static boolean isFullGrid(Set<List<Object>> levels, int dimensions) {
        long[] levelCounts = IntStream.range(0, dimensions)
                .mapToLong(axis ->
                        levels.stream().map(level -> level.get(axis)).distinct().count())
                .toArray();
        return Arrays.stream(levelCounts).allMatch(levelCount -> levelCount > 1)
                && Arrays.stream(levelCounts).reduce(1, Math::multiplyExact) == levels.size();
    }
}
