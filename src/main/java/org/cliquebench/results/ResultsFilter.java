package org.cliquebench.results;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;

/** Filters and relabels results, without changing the stored runs. */
public final class ResultsFilter {
    private ResultsFilter() {}

    /**
     * Filters the configurations and instances of {@code results} by {@code patterns}. If no configuration matches, all
     * configurations are retained, and likewise for instances.
     */
    public static SweepResults selectResults(SweepResults results, List<NamePattern> patterns) {
        if (patterns.isEmpty()) {
            return results;
        }
        for (NamePattern pattern : patterns) {
            if (results.configurations().stream().noneMatch(pattern::matches)
                    && results.tasks().stream().noneMatch(pattern::matches)) {
                throw MessageFormatter.createUnknownNameException(
                        "configuration or instance for --select",
                        pattern.text(),
                        Stream.concat(
                                        results.configurations().stream().map(LabeledConfiguration::getSolver),
                                        results.tasks().stream().map(TaskResults::getName))
                                .distinct()
                                .toList());
            }
        }
        Set<LabeledConfiguration> selected = Set.copyOf(filterItemsOrKeepAll(
                results.configurations(),
                configuration -> patterns.stream().anyMatch(pattern -> pattern.matches(configuration))));
        List<TaskResults> tasks =
                filterItemsOrKeepAll(
                                results.tasks(), task -> patterns.stream().anyMatch(pattern -> pattern.matches(task)))
                        .stream()
                        .map(task -> mapCells(
                                task,
                                cell -> Optional.of(cell).filter(kept -> selected.contains(kept.configuration()))))
                        .filter(task -> !task.getCells().isEmpty())
                        .toList();
        if (tasks.isEmpty()) {
            throw new InputException("--select leaves no runs");
        }
        List<LabeledConfiguration> configurations = results.configurations().stream()
                .filter(configuration ->
                        tasks.stream().anyMatch(task -> task.getCells().containsKey(configuration)))
                .toList();
        return results.withTasks(
                tasks,
                configurations,
                List.of("This is a selection from "
                        + MessageFormatter.formatCount(results.configurations().size(), "configuration") + " on "
                        + MessageFormatter.formatCount(results.tasks().size(), "instance")
                        + ". Its tests are not corrected for post hoc selection."));
    }

    /** Assigns each key of {@code labels} to the one configuration that its pattern matches. */
    public static SweepResults applyLabels(SweepResults results, Map<String, NamePattern> labels) {
        if (labels.isEmpty()) {
            return results;
        }
        Map<LabeledConfiguration, LabeledConfiguration> renamed = new HashMap<>();
        labels.forEach((label, pattern) -> {
            LabeledConfiguration original = pattern.findUniqueConfiguration("--label", results.configurations());
            if (renamed.put(original, new LabeledConfiguration(label, original.key(), original.variant())) != null) {
                throw new InputException(
                        "--label gives " + MessageFormatter.quoteInput(original.label()) + " two labels");
            }
        });
        return replaceConfigurations(results, renamed);
    }

    /** Removes each parameter=value pair that is common to all configuration labels of {@code results}. */
    public static SweepResults withoutSharedParameters(SweepResults results) {
        List<LabeledConfiguration> configurations = results.configurations();
        Map<String, Object> shared = LabeledConfiguration.findSharedLabelParameters(configurations);
        if (configurations.size() < 2 || shared.isEmpty()) {
            return results;
        }
        Map<LabeledConfiguration, LabeledConfiguration> renamed = new HashMap<>();
        for (LabeledConfiguration configuration : configurations) {
            Map<String, Object> remaining = new LinkedHashMap<>(configuration.labelParameters());
            remaining.keySet().removeAll(shared.keySet());
            renamed.put(
                    configuration,
                    LabeledConfiguration.of(
                            configuration.name(), remaining, configuration.key(), configuration.variant()));
        }
        return replaceConfigurations(results, renamed);
    }

    private static SweepResults replaceConfigurations(
            SweepResults results, Map<LabeledConfiguration, LabeledConfiguration> renamed) {
        List<LabeledConfiguration> configurations = results.configurations().stream()
                .map(original -> renamed.getOrDefault(original, original))
                .toList();
        List<String> labels =
                configurations.stream().map(LabeledConfiguration::label).toList();
        for (LabeledConfiguration configuration : renamed.values()) {
            if (configuration.label().isBlank() || Collections.frequency(labels, configuration.label()) != 1) {
                throw new InputException("--label " + MessageFormatter.quoteInput(configuration.label())
                        + " must be unique and not blank");
            }
        }
        Function<ResultCell, Optional<ResultCell>> rename = cell -> Optional.of(new ResultCell(
                renamed.getOrDefault(cell.configuration(), cell.configuration()),
                cell.runs(),
                cell.failures(),
                cell.meanGenerations(),
                cell.builds()));
        return results.withTasks(
                results.tasks().stream().map(task -> mapCells(task, rename)).toList(), configurations, List.of());
    }

    static TaskResults mapCells(TaskResults task, Function<ResultCell, Optional<ResultCell>> mapper) {
        Map<LabeledConfiguration, ResultCell> cells = new LinkedHashMap<>();
        task.getCells()
                .values()
                .forEach(original -> mapper.apply(original).ifPresent(cell -> cells.put(cell.configuration(), cell)));
        return new TaskResults(task.getMetadata(), cells, task.getBestRun());
    }

    private static <T> List<T> filterItemsOrKeepAll(List<T> items, Predicate<T> filter) {
        List<T> matching = items.stream().filter(filter).toList();
        return matching.isEmpty() ? items : matching;
    }
}
