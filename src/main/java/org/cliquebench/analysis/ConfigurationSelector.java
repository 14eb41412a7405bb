package org.cliquebench.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cliquebench.results.GapSample;
import org.cliquebench.results.GraphResults;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;

/** Selects, in rank order, the configurations for a table or figure that cannot show all of them. */
public record ConfigurationSelector(
        List<LabeledConfiguration> ranked, Optional<LabeledConfiguration> reference, boolean includesWorst) {
    /** Creates the selection for a table or figure of the contrasts of {@code leaderboard}. */
    public static ConfigurationSelector of(Leaderboard leaderboard) {
        List<LabeledConfiguration> ranked = leaderboard.entries().stream()
                .map(Leaderboard.Entry::configuration)
                .toList();
        return new ConfigurationSelector(ranked, Optional.of(leaderboard.reference()), false);
    }

    /**
     * Creates the selection for a table or figure of all {@code results}. Configurations that {@code leaderboard} omits
     * rank last, by mean gap on their graphs.
     */
    public static ConfigurationSelector of(
            SweepResults results, Optional<Leaderboard> leaderboard, Optional<LabeledConfiguration> baseline) {
        Set<LabeledConfiguration> ranked =
                new LinkedHashSet<>(leaderboard.map(board -> of(board).ranked).orElse(List.of()));
        List<GraphResults> graphs = results.groupTasksByGraph();
        Map<LabeledConfiguration, Double> omittedGaps = new LinkedHashMap<>();
        results.configurations().stream()
                .filter(configuration -> !ranked.contains(configuration))
                .forEach(configuration -> graphs.stream()
                        .flatMap(graph -> graph.findGaps(configuration).stream())
                        .mapToDouble(GapSample::mean)
                        .average()
                        .ifPresent(gap -> omittedGaps.put(configuration, gap)));
        omittedGaps.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> ranked.add(entry.getKey()));
        return new ConfigurationSelector(List.copyOf(ranked), baseline, true);
    }

    /**
     * Selects up to {@code maxCount} configurations by priority: {@code reference}, each solver's best, the worst if
     * {@code includesWorst}, and then by rank.
     */
    public List<LabeledConfiguration> selectConfigurations(int maxCount) {
        Set<LabeledConfiguration> byPriority =
                new LinkedHashSet<>(reference.filter(ranked::contains).stream().toList());
        Set<String> families = new HashSet<>();
        ranked.stream()
                .filter(configuration -> families.add(configuration.getFamily()))
                .forEach(byPriority::add);
        if (includesWorst && !ranked.isEmpty()) {
            byPriority.add(ranked.getLast());
        }
        byPriority.addAll(ranked);
        Set<LabeledConfiguration> selected = byPriority.stream().limit(maxCount).collect(toSet());
        return ranked.stream().filter(selected::contains).toList();
    }
}
