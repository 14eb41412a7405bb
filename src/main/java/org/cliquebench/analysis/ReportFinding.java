package org.cliquebench.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cliquebench.results.CpuUtilization;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SweepResults;
import org.jspecify.annotations.Nullable;

/**
 * A conclusion or a caveat of a report, as data. A finding reports a configuration as better only if a significance
 * test supports that.
 */
public sealed interface ReportFinding {
    /** Determines where a finding is shown. */
    enum Kind {
        /** The comparison of the configurations, shown at the top of report.html. */
        ANSWER,
        /** The effects of parameters. The first is part of the headline. */
        PARAMETERS,
        /** The runs that the report covers, and the caveats on the {@link #ANSWER} findings. */
        SCOPE,
        /** Omitted from the terminal output. */
        DETAIL
    }

    default Kind getKind() {
        return switch (this) {
            case Answer _ -> Kind.ANSWER;
            case Parameters _ -> Kind.PARAMETERS;
            case BestKnownReached _ -> Kind.DETAIL;
            case DeterministicRuns runs when !runs.isMajority() -> Kind.DETAIL;
            case Scope _ -> Kind.SCOPE;
        };
    }

    /** A finding on which configuration is better, on the tested graphs or on similar ones. */
    sealed interface Answer extends ReportFinding {}

    /** The first finding of a report. */
    sealed interface Headline extends Answer {
        Ranking ranking();
    }

    /** A finding on which parameters have an effect. */
    sealed interface Parameters extends ReportFinding {}

    /** A finding on the runs that the report covers, or a caveat on its conclusions. */
    sealed interface Scope extends ReportFinding {}

    /**
     * A leaderboard, with the conditions under which its contrasts hold.
     *
     * @param unlabeledParameters the best configuration's varied parameters that its label, such as "tuned", omits
     * @param equalSteps whether different solvers had equal step budgets, which are not equal costs
     */
    record Ranking(
            Leaderboard leaderboard,
            Map<String, Object> unlabeledParameters,
            boolean equalSteps,
            boolean targetIsBestKnown,
            @Nullable EarlyStop earlyStop) {}

    /**
     * The {@code contrasts} that are significant in one direction. {@code dominantGraph} is the {@link DominantGraph}
     * of the first contrast, or null.
     */
    record Differences(List<Contrast> contrasts, @Nullable String dominantGraph) {}

    record SingleCell(Ranking ranking, ResultCell cell, BigDecimal bestValue) implements Headline {}

    record SingleConfiguration(Ranking ranking) implements Headline {}

    /**
     * {@code fasterSolver} is a significantly worse solver whose run time is below the best configuration's by a factor
     * of more than {@code ComparisonFindings.MAX_RUN_TIME_RATIO}, or null.
     */
    record SignificantLead(
            Ranking ranking, Differences worse, @Nullable String fasterSolver) implements Headline {}

    record InconclusiveLead(Ranking ranking) implements Headline {}

    /** No contrast has a p-value, since the runs give no estimate of variance. */
    record UntestedLead(Ranking ranking, Contrast runnerUp) implements Headline {}

    record BaselineComparison(Ranking ranking, Differences better, Differences worse, List<Contrast> inconclusive)
            implements Headline {}

    /** The configurations that are expected to be worse or better than the reference on similar graphs. */
    record Generalization(Ranking ranking, List<Contrast> worse, List<Contrast> better, List<Contrast> inconclusive)
            implements Answer {}

    /** With fewer than {@code minGraphCount} graphs, even a win on every graph is not significant. */
    record InconclusiveGeneralization(int graphCount, int minGraphCount) implements Answer {}

    /** A sentence of a tuning's held-out evaluation, as report.json stores it. */
    record TuningVerdict(String text) implements Answer {}

    record NoSignificantEffect(String solver, List<String> parameters) implements Parameters {}

    record UntestableEffect(String solver, List<String> parameters) implements Parameters {}

    /** The effect of the only swept parameter. */
    record SignificantEffect(ParameterImportance term) implements Parameters {}

    /**
     * The variance fraction of {@code term}, unranked because the runs are deterministic or one graph dominates the
     * effect.
     */
    record VarianceFraction(ParameterImportance term, boolean isGrid) implements Parameters {}

    /**
     * The {@code term} with the significantly largest variance fraction, or the only one that reaches
     * {@code SweepFindings.MIN_FRACTION}.
     */
    record LeadingEffect(ParameterImportance term, boolean isGrid) implements Parameters {}

    /**
     * The two terms with the largest variance fractions. If {@code isSimilar} is false, their order is inconclusive.
     */
    record TwoEffects(ParameterImportance first, ParameterImportance second, boolean isSimilar, boolean isGrid)
            implements Parameters {}

    /** With {@code isConstantElsewhere}, the parameter was not varied outside {@code condition}. */
    record ConditionalEffect(
            ParameterImportance term, ParameterImportance.ParameterCondition condition, boolean isConstantElsewhere)
            implements Parameters {}

    record SingleGraphEffect(ParameterImportance term, String graph, int graphCount) implements Parameters {}

    /** On the graphs of {@code graphsByBestValue}, another value is better than the overall best one. */
    record GraphDependentEffect(ParameterImportance term, Map<String, List<String>> graphsByBestValue)
            implements Parameters {}

    record OptimumAtBoundary(ConfigurationRecommendation recommendation) implements Parameters {}

    /** {@code costs} has a row for each configuration, averaged over the instances. */
    record ParetoFront(List<CostEstimate> costs) implements Parameters {}

    record Coverage(SweepResults results) implements Scope {}

    record LeaderboardOmissions(int configurationCount, int instanceCount) implements Scope {}

    record TooFewRuns() implements Scope {}

    record MissingRuns(long runCount) implements Scope {}

    record FailedRuns(long runCount, List<String> labels) implements Scope {}

    record UnverifiedValues(List<String> labels) implements Scope {}

    /** One of {@link SweepResults#provenance}. */
    record ProvenanceNote(String text) implements Scope {}

    record CpuClock() implements Scope {}

    /** {@code runCount} runs reached the wall-clock timeout before their {@code cpuLimit}. */
    record WallClockTimeouts(int runCount, List<String> labels) implements Scope {}

    record UnequalCpu(String minLabel, CpuUtilization minShare, String maxLabel, CpuUtilization maxShare)
            implements Scope {}

    record UnequalStepCosts(Map<String, Double> meanSecondsBySolver) implements Scope {}

    record PublishedValues(List<String> labels) implements Scope {}

    record BestKnownExceeded(RecordCandidate possibleRecord) implements Scope {}

    /** {@code isMajority} if at least half of all cells are deterministic. */
    record DeterministicRuns(long cellCount, List<String> labels, boolean isMajority) implements Scope {}

    record BestKnownReached(long reachedCount, int knownCount, int instanceCount) implements Scope {}
}
