package org.cliquebench.analysis;

import java.util.List;
import java.util.Optional;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.PublishedResult;
import org.cliquebench.results.StoredCosts;

/**
 * The options of an analysis: the baseline, published results, tuning winner, tuning objective ({@code aim}) and JMH
 * costs.
 */
public record AnalysisOptions(
        Optional<LabeledConfiguration> baseline,
        List<PublishedResult> published,
        Optional<TuningWinner> winner,
        Optional<TuningObjective> aim,
        StoredCosts costs) {
    public static final AnalysisOptions NONE =
            new AnalysisOptions(Optional.empty(), List.of(), Optional.empty(), Optional.empty(), StoredCosts.NONE);

    /**
     * The configuration that a tuning selected. {@code trial} holds the report sentences of its held-out evaluation.
     */
    public record TuningWinner(SolverKey key, List<String> trial) {}

    Optional<LabeledConfiguration> findWinner(List<LabeledConfiguration> configurations) {
        return configurations.stream()
                .filter(configuration -> winner.map(TuningWinner::key).equals(Optional.of(configuration.key())))
                .findFirst();
    }
}
