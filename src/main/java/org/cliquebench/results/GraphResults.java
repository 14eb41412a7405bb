package org.cliquebench.results;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All tasks on one graph, regardless of their weights, problem or instance name. */
public record GraphResults(String name, List<TaskResults> tasks) {
    static List<GraphResults> of(List<TaskResults> tasks) {
        int[] parents = IntStream.range(0, tasks.size()).toArray();
        IntUnaryOperator root = task -> IntStream.iterate(task, node -> parents[node])
                .filter(node -> parents[node] == node)
                .findFirst()
                .orElseThrow();
        Map<String, Integer> taskIndexByIdentity = new HashMap<>();
        for (int task = 0; task < parents.length; task++) {
            for (String identity : tasks.get(task).getMetadata().identities()) {
                int other = root.applyAsInt(requireNonNullElse(taskIndexByIdentity.putIfAbsent(identity, task), task));
                int ownRoot = root.applyAsInt(task);
                parents[Math.max(ownRoot, other)] = Math.min(ownRoot, other);
            }
        }
        return IntStream.range(0, parents.length)
                .boxed()
                .collect(groupingBy(root::applyAsInt, TreeMap::new, mapping(tasks::get, Collectors.toList())))
                .values()
                .stream()
                .map(graphTasks -> new GraphResults(graphTasks.get(0).getKey().instance(), graphTasks))
                .toList();
    }

    /** The gaps averaged over {@code tasks}; empty unless {@code configuration} was run on all of them. */
    public Optional<GapSample> findGaps(LabeledConfiguration configuration) {
        List<GapSample> taskGaps = tasks.stream()
                .flatMap(task -> task.getGaps(configuration).stream())
                .toList();
        return taskGaps.size() == tasks.size() ? Optional.of(GapSample.averageBySeed(taskGaps)) : Optional.empty();
    }

    /** Keeps the tasks on which all of {@code configurations} were run; empty if there are none. */
    public Optional<GraphResults> filterTasksRunByAll(List<LabeledConfiguration> configurations) {
        List<TaskResults> complete = tasks.stream()
                .filter(task -> task.getCells().keySet().containsAll(configurations))
                .toList();
        return complete.isEmpty() ? Optional.empty() : Optional.of(new GraphResults(name, complete));
    }
}
