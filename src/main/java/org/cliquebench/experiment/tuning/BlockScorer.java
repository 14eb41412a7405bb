package org.cliquebench.experiment.tuning;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cliquebench.experiment.plan.TuningObjective;
import org.cliquebench.experiment.run.RunCache.RunSummary;

/** Scores the runs of a race that share an instance and a seed. */
record BlockScorer(TuningObjective objective) {
    private static final double RANK_WEIGHT = 1e-12;

    /** Returns the time or step count to the target, or infinity if {@code run} missed it. */
    private double getCost(RunSummary run) {
        return !run.atTarget()
                ? Double.POSITIVE_INFINITY
                : objective == TuningObjective.STEPS ? run.stepsToBest() : run.secondsToBest();
    }

    /**
     * Scores the runs of one block. A score is the run's value as a fraction of the block's best, plus a multiple of
     * {@link #RANK_WEIGHT} that orders equal fractions by {@code objective}. A run that failed scores
     * {@link FailureRates#FAILED}.
     */
    double[] scoreBlock(List<Optional<RunSummary>> runs, boolean minimises) {
        Comparator<BigDecimal> values = minimises ? Comparator.reverseOrder() : Comparator.naturalOrder();
        Comparator<RunSummary> worstFirst = Comparator.<RunSummary>comparingDouble(
                        run -> objective == TuningObjective.VALUE ? 0 : -getCost(run))
                .thenComparing(RunSummary::value, values);
        List<RunSummary> answers = runs.stream().flatMap(Optional::stream).toList();
        BigDecimal best = answers.stream().map(RunSummary::value).max(values).orElse(BigDecimal.ZERO);
        return runs.stream()
                .mapToDouble(outcome -> outcome.map(run -> computeFraction(run, best.doubleValue())
                                + RANK_WEIGHT
                                        * answers.stream()
                                                .filter(other -> worstFirst.compare(other, run) < 0)
                                                .count())
                        .orElse(FailureRates.FAILED))
                .toArray();
    }

    private double computeFraction(RunSummary run, double best) {
        double value = run.value().doubleValue();
        return value == best || (objective != TuningObjective.VALUE && run.atTarget())
                ? 1
                : Math.max(0, 1 - Math.abs(best - value) / Math.max(Math.abs(best), Math.abs(value)));
    }
}
