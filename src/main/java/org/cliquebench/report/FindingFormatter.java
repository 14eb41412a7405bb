package org.cliquebench.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.cliquebench.util.MessageFormatter.formatConjunction;
import static org.cliquebench.util.MessageFormatter.formatCount;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cliquebench.analysis.ConfigurationRecommendation;
import org.cliquebench.analysis.CostEstimate;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.RecordCandidate;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.results.CpuUtilization;
import org.cliquebench.results.SweepResults;
import org.cliquebench.solver.Budget;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;

/** Formats findings as sentences, with one template for each case. */
public final class FindingFormatter {
    private static final int MAX_LISTED_NAMES = 3;
    private static final int MAX_LISTED_VALUES = 4;

    private FindingFormatter() {}

    public static String formatFinding(ReportFinding finding) {
        return switch (finding) {
            case ReportFinding.Answer answer -> AnswerFormatter.formatAnswer(answer);
            case ReportFinding.Parameters parameters -> formatParameters(parameters);
            case ReportFinding.Scope scope -> formatScope(scope);
        };
    }

    private static String formatParameters(ReportFinding.Parameters finding) {
        return switch (finding) {
            case ReportFinding.NoSignificantEffect(String solver, List<String> parameters) ->
                "For %s, no significant effect of %s was found; one may still exist."
                        .formatted(solver, formatConjunction(parameters));
            case ReportFinding.UntestableEffect(String solver, List<String> parameters) ->
                "For %s, the effect of %s cannot be tested: the runs give no estimate of variance."
                        .formatted(solver, formatConjunction(parameters));
            case ReportFinding.SignificantEffect(ParameterImportance term) ->
                formatSubject(term) + " has a significant effect (" + formatPValue(requireNonNull(term.reportP()))
                        + ").";
            case ReportFinding.VarianceFraction(ParameterImportance term, boolean isGrid) ->
                formatSubject(term) + " accounts for " + formatFractions(isGrid, term)
                        + (term.mainGraph() == null || term.mainGraph().alone()
                                ? "."
                                : ", mostly on " + term.mainGraph().graph() + ".");
            case ReportFinding.LeadingEffect(ParameterImportance term, boolean isGrid) ->
                formatSubject(term) + (term.mattersMost() ? " has the largest effect: " : " has a significant effect: ")
                        + formatFractions(isGrid, term) + ".";
            case ReportFinding.TwoEffects(
                    ParameterImportance first,
                    ParameterImportance second,
                    boolean isSimilar,
                    boolean isGrid) ->
                "%s and %s both have an effect, of %s size: %s."
                        .formatted(
                                formatSubject(first),
                                formatTerm(second),
                                isSimilar ? "similar" : "inconclusive relative",
                                formatFractions(isGrid, first, second));
            case ReportFinding.ConditionalEffect(
                    ParameterImportance term,
                    ParameterImportance.ParameterCondition condition,
                    boolean isConstant) ->
                formatSubject(term)
                        + (isConstant
                                ? " has an effect under " + condition + ", and was not varied elsewhere."
                                : " has an effect only under " + condition + ".");
            case ReportFinding.SingleGraphEffect(ParameterImportance term, String graph, int graphCount) ->
                formatSubject(term) + " has an effect only on " + graph + ", of these " + graphCount + " graphs.";
            case ReportFinding.GraphDependentEffect effect -> formatGraphDependence(effect);
            case ReportFinding.OptimumAtBoundary(ConfigurationRecommendation best) ->
                "The best configuration of %s has the %s tested; extend the range."
                        .formatted(
                                best.solver(),
                                formatConjunction(best.atEdge().stream()
                                        .map(edge -> edge.side() + " " + edge.parameter())
                                        .toList()));
            case ReportFinding.ParetoFront(List<CostEstimate> costs) -> formatParetoFront(costs);
        };
    }

    private static String formatScope(ReportFinding.Scope finding) {
        return switch (finding) {
            case ReportFinding.Coverage(SweepResults results) -> formatCoverage(results);
            case ReportFinding.LeaderboardOmissions(int configurationCount, int instanceCount) ->
                "The leaderboard omits %s, since not every configuration was run on every instance."
                        .formatted(Stream.of(
                                        formatCount(configurationCount, "configuration"),
                                        formatCount(instanceCount, "instance"))
                                .filter(text -> !text.startsWith("0 "))
                                .collect(joining(" and ")));
            case ReportFinding.TooFewRuns _ ->
                "There are too few runs for any test on these graphs to be significant. Increase 'runs'.";
            case ReportFinding.MissingRuns(long runCount) ->
                "The sweep is incomplete, with " + formatCount(runCount, "run") + " still to do.";
            case ReportFinding.FailedRuns(long runCount, List<String> labels) ->
                "%s failed, in %s. A run with no answer ranks below every answer, and counts as a gap of 100%%."
                        .formatted(formatCount(runCount, "run"), formatLabels(labels));
            case ReportFinding.UnverifiedValues(List<String> labels) ->
                "The values of " + formatLabels(labels) + " came without vertices, and are unverified.";
            case ReportFinding.ProvenanceNote(String text) -> text;
            case ReportFinding.CpuClock _ ->
                "Under a cpuLimit, a run's times are CPU seconds, summed over its threads and processes.";
            case ReportFinding.WallClockTimeouts(int runCount, List<String> labels) ->
                "The wall clock ended %s of %s short of the cpuLimit: the solver blocked, or the machine was overloaded."
                        .formatted(formatCount(runCount, "run"), formatLabels(labels));
            case ReportFinding.UnequalCpu(
                    String minLabel,
                    CpuUtilization minShare,
                    String maxLabel,
                    CpuUtilization maxShare) ->
                "The configurations got unequal CPU within the time limit: " + minLabel + " had "
                        + minShare.formatPercent()
                        + " of a core for each thread, and " + maxLabel + " had " + maxShare.formatPercent()
                        + ". That may explain a difference between them. A cpuLimit equalizes it.";
            case ReportFinding.UnequalStepCosts(Map<String, Double> meanSecondsBySolver) ->
                "The solvers' steps differ in cost: a run takes on average %s. A timeLimit compares them at equal time."
                        .formatted(formatConjunction(meanSecondsBySolver.entrySet().stream()
                                .sorted(Map.Entry.<String, Double>comparingByValue()
                                        .reversed())
                                .map(entry -> NumberFormatter.formatSignificantDigits(entry.getValue()) + " s for "
                                        + entry.getKey())
                                .toList()));
            case ReportFinding.PublishedValues(List<String> labels) ->
                "The values of " + formatConjunction(labels) + " are quoted as published, and are in no test.";
            case ReportFinding.BestKnownExceeded(
                    RecordCandidate(TaskKey task, BigDecimal value, BigDecimal known, String file, var _)) ->
                "Possible record: %s on %s beats the best-known %s. The certificate is %s."
                        .formatted(value.toPlainString(), task.instance(), known.toPlainString(), file);
            case ReportFinding.DeterministicRuns(long cellCount, List<String> labels, var _) ->
                "In %s, of %s, every seed gave the same run. Such copies count as one run."
                        .formatted(formatCount(cellCount, "row"), formatLabels(labels));
            case ReportFinding.BestKnownReached(long reachedCount, int knownCount, int instanceCount) ->
                "Some run reached the best-known value on " + reachedCount + " of "
                        + formatCount(knownCount, "instance")
                        + (knownCount < instanceCount ? " with such a value." : ".");
        };
    }

    private static String formatCoverage(SweepResults results) {
        int graphCount = results.groupTasksByGraph().size();
        return "This covers %s of %s on %s%s (budget: %s%s)."
                .formatted(
                        formatCount(results.countRuns(), "run"),
                        formatCount(results.configurations().size(), "configuration"),
                        formatCount(results.tasks().size(), "instance"),
                        graphCount < results.listMeasuredTasks().size()
                                ? ", which are " + formatCount(graphCount, "distinct graph")
                                : "",
                        results.tasks().stream()
                                .map(task -> task.getBudget().toString())
                                .distinct()
                                .collect(joining("; ")),
                        results.cappedSolvers().isEmpty()
                                ? ""
                                : ", but " + Budget.DEFAULT_TIME_LIMIT.toSeconds() + " s for "
                                        + formatConjunction(results.cappedSolvers()));
    }

    private static String formatGraphDependence(ReportFinding.GraphDependentEffect effect) {
        String name = formatTerm(effect.term());
        Double p = effect.term().differsBetweenGraphsP();
        String exceptions = effect.graphsByBestValue().entrySet().stream()
                .limit(MAX_LISTED_VALUES)
                .map(entry -> entry.getKey() + " is better on " + formatNames(entry.getValue(), "graph"))
                .collect(joining(", and "));
        return (p == null ? "" : "The effect of " + name + " differs between graphs (" + formatPValue(p) + "). ")
                + "The mean gap is lowest at " + name + " " + effect.term().bestValue() + ", but " + exceptions + ".";
    }

    private static String formatParetoFront(List<CostEstimate> costs) {
        List<String> labels = costs.stream()
                .filter(cost -> cost.front() == CostEstimate.ParetoStatus.YES)
                .map(CostEstimate::label)
                .toList();
        long withinErrorCount = costs.stream()
                .filter(cost -> cost.front() == CostEstimate.ParetoStatus.WITHIN_ERROR)
                .count();
        return "Pareto front of mean gap and JMH time on %s (not tested): %s.%s"
                .formatted(
                        formatCount(costs.getFirst().instances(), "instance"),
                        labels.size() > MAX_LISTED_VALUES
                                ? labels.size() + " of " + costs.size()
                                        + " configurations, marked in the table of costs"
                                : formatConjunction(labels),
                        withinErrorCount == 0
                                ? ""
                                : " Within the timing error of the front: " + withinErrorCount + " more.");
    }

    private static String formatSubject(ParameterImportance term) {
        return "For " + term.solver() + ", " + formatTerm(term);
    }

    private static String formatTerm(ParameterImportance term) {
        return (term.parameters().size() == 1 ? "" : "the interaction of ") + formatConjunction(term.parameters());
    }

    private static String formatFractions(boolean isGrid, ParameterImportance... terms) {
        return Stream.of(terms).map(FindingFormatter::formatFraction).collect(joining(" and "))
                + (isGrid ? " of the variance between its configurations" : " of the explained variance");
    }

    private static String formatFraction(ParameterImportance term) {
        Interval range = term.shareInterval();
        String percent = Math.round(100 * term.share()) + "%";
        return range == null || Math.round(100 * range.low()) == 100
                ? percent
                : percent + " (" + Math.round(100 * range.low()) + " to " + Math.round(100 * range.high()) + ")";
    }

    private static String formatPValue(double p) {
        String text = NumberFormatter.formatProbability(p);
        return text.startsWith("<") ? "p < " + text.substring(1) : "p = " + text;
    }

    private static String formatLabels(List<String> labels) {
        return formatNames(labels, "configuration");
    }

    private static String formatNames(List<String> names, String noun) {
        return names.size() > MAX_LISTED_NAMES ? formatCount(names.size(), noun) : formatConjunction(names);
    }
}
