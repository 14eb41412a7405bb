package org.cliquebench.analysis;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;

/**
 * The leaderboards over all graphs and on each instance. They divide the fraction of the significance level that is not
 * allocated to the parameter tests.
 *
 * @param overall empty if no run has a solution
 */
public record Leaderboards(Optional<Leaderboard> overall, List<InstanceLeaderboard> byInstance) {
    /**
     * The fraction of {@code alphaFraction} allocated to per-instance tests. The remainder is for the overall test,
     * which is the primary one.
     */
    private static final double INSTANCE_ALPHA_FRACTION = 0.2;

    public record InstanceLeaderboard(
            @JsonIgnore TaskResults results, @JsonIgnore Leaderboard leaderboard) {
        @JsonUnwrapped
        public TaskKey getTask() {
            return results.getKey();
        }

        @JsonProperty("contrasts")
        public List<Contrast> getContrasts() {
            return leaderboard.contrasts();
        }

        @JsonProperty("timeContrasts")
        public List<Contrast> getTimeContrasts() {
            return leaderboard.timeContrasts();
        }
    }

    static Leaderboards of(SweepResults results, AnalysisOptions options, double alphaFraction) {
        List<TaskResults> tasks = results.listMeasuredTasks();
        if (tasks.isEmpty()) {
            return new Leaderboards(Optional.empty(), List.of());
        }
        Optional<LabeledConfiguration> winner = options.findWinner(results.configurations());
        List<LabeledConfiguration> configurations = findComparableConfigurations(results, winner);
        Leaderboard.LeaderboardBuilder overall =
                new Leaderboard.LeaderboardBuilder(configurations, results.findGraphsRunByAll(configurations), options);
        if (winner.isPresent()) {
            // Racing eliminates configurations early, a selection bias that ContrastFamily cannot correct.
            return new Leaderboards(Optional.of(overall.buildUntestedLeaderboard(winner.get())), List.of());
        }
        if (tasks.size() == 1) {
            Leaderboard leaderboard = overall.build(alphaFraction);
            return new Leaderboards(
                    Optional.of(leaderboard), List.of(new InstanceLeaderboard(tasks.get(0), leaderboard)));
        }
        List<Leaderboard.LeaderboardBuilder> instances = tasks.stream()
                .map(task -> new Leaderboard.LeaderboardBuilder(
                        List.copyOf(task.getCells().keySet()),
                        List.of(new GraphResults(task.getName(), List.of(task))),
                        options))
                .toList();
        double instanceFraction = alphaFraction * INSTANCE_ALPHA_FRACTION;
        long testableCount = instances.stream()
                .filter(builder -> builder.isTestable(instanceFraction))
                .count();
        double fractionPerInstance = instanceFraction / Math.max(1, testableCount);
        boolean hasInstanceTests = instances.stream().anyMatch(builder -> builder.isTestable(fractionPerInstance));
        return new Leaderboards(
                Optional.of(overall.build(hasInstanceTests ? alphaFraction - instanceFraction : alphaFraction)),
                IntStream.range(0, tasks.size())
                        .mapToObj(task -> new InstanceLeaderboard(
                                tasks.get(task), instances.get(task).build(fractionPerInstance)))
                        .toList());
    }

    /**
     * All configurations, if some instance has them all. Otherwise those that were run on every instance of
     * {@code winner}, or of the configuration with the greatest instance count.
     */
    private static List<LabeledConfiguration> findComparableConfigurations(
            SweepResults results, Optional<LabeledConfiguration> winner) {
        if (winner.isEmpty()
                && !results.findGraphsRunByAll(results.configurations()).isEmpty()) {
            return results.configurations();
        }
        List<TaskResults> tasks = results.listMeasuredTasks();
        LabeledConfiguration anchor = winner.orElseGet(() -> Collections.max(
                results.configurations(),
                Comparator.comparingLong(configuration -> tasks.stream()
                        .filter(task -> task.getCells().containsKey(configuration))
                        .count())));
        return results.configurations().stream()
                .filter(configuration -> tasks.stream()
                        .allMatch(task -> !task.getCells().containsKey(anchor)
                                || task.getCells().containsKey(configuration)))
                .toList();
    }
}
