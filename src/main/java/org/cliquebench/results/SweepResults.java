package org.cliquebench.results;

import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.experiment.store.RunEnvironment;

/**
 * The runs that a report is computed from, with their metadata.
 *
 * @param missingRuns the number of planned runs that are not stored
 * @param cappedSolvers the solvers whose runs were limited by the default time limit
 * @param provenance the caveats on the versions, builds and timing conditions of the runs
 */
public record SweepResults(
        String name,
        List<TaskResults> tasks,
        List<LabeledConfiguration> configurations,
        List<RunEnvironment> environments,
        long missingRuns,
        List<String> cappedSolvers,
        List<String> provenance) {
    /** The tasks that have at least one verified run. */
    public List<TaskResults> listMeasuredTasks() {
        return tasks.stream().filter(TaskResults::hasAnswer).toList();
    }

    /** Groups {@link #listMeasuredTasks} by graph. Each graph is one observation in the tests of generalization. */
    public List<GraphResults> groupTasksByGraph() {
        return GraphResults.of(listMeasuredTasks());
    }

    /** The graphs on which all of {@code required} were run. */
    public List<GraphResults> findGraphsRunByAll(List<LabeledConfiguration> required) {
        return groupTasksByGraph().stream()
                .flatMap(graph -> graph.filterTasksRunByAll(required).stream())
                .toList();
    }

    /**
     * Returns a copy with {@code otherTasks} and {@code otherConfigurations}, and with {@code notes} appended to
     * {@code provenance}.
     */
    SweepResults withTasks(
            List<TaskResults> otherTasks, List<LabeledConfiguration> otherConfigurations, List<String> notes) {
        return new SweepResults(
                name,
                otherTasks,
                otherConfigurations,
                environments,
                missingRuns,
                cappedSolvers.stream()
                        .filter(solver -> otherConfigurations.stream()
                                .anyMatch(configuration ->
                                        configuration.getSolver().equals(solver)))
                        .toList(),
                Stream.concat(provenance.stream(), notes.stream()).toList());
    }

    public long countRuns() {
        return streamCells().mapToLong(ResultCell::getAttemptCount).sum();
    }

    public long countFailures() {
        return streamCells().mapToLong(cell -> cell.failures().size()).sum();
    }

    public Stream<ResultCell> streamCells() {
        return tasks.stream().flatMap(task -> task.getCells().values().stream());
    }
}
