package org.cliquebench.analysis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.stats.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The effect size of one parameter, or of the interaction of two, on the graphs of a sweep.
 *
 * @param share the fraction of variance of the configurations' true mean gaps; 0 if the effect is not significant
 * @param shareInterval null if the runs are deterministic, or every {@code share} is 0
 * @param mattersMost whether {@code share} is significantly greater than that of every other term of its solver
 * @param p the uncorrected p-value; null if there is no error variance, as for a deterministic solver on few graphs
 * @param reportP {@code p} corrected for all tests of the report
 * @param differsBetweenGraphsP the p-value for an equal effect on all graphs; null unless {@code significant}
 * @param bestValue the value or quartile with the lowest mean gap; only for a main effect with a positive {@code share}
 */
public record ParameterImportance(
        String solver,
        List<String> parameters,
        double share,
        @Nullable Interval shareInterval,
        @Nullable Double p,
        @Nullable Double reportP,
        boolean significant,
        @Nullable Double differsBetweenGraphsP,
        @Nullable String bestValue,
        List<GraphEffect> byGraph,
        boolean mattersMost,
        @Nullable DominantGraphEffect mainGraph,
        @Nullable ParameterCondition onlyUnder) {

    /**
     * The graph that dominates an effect.
     *
     * @param alone whether the effect is absent from the other graphs combined
     */
    public record DominantGraphEffect(String graph, double share, boolean alone) {}

    /**
     * The {@code values} of the parent {@code parameter} under which an effect is present. It is absent under all other
     * values.
     */
    public record ParameterCondition(String parameter, List<Object> values) {
        @Override
        public String toString() {
            return parameter + "=" + values.stream().map(SolverKey::formatValue).collect(joining(" or "));
        }
    }
    /**
     * The effect of one parameter on {@code graph}.
     *
     * @param adjustedP the p-value of the effect on {@code graph}, with Holm's correction over the graphs
     * @param exception whether {@code bestValue} is better than the overall best value; significantly, unless the runs
     *     are deterministic
     */
    public record GraphEffect(String graph, @Nullable Double adjustedP, String bestValue, boolean exception) {}
}
