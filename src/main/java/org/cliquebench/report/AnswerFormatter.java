package org.cliquebench.report;

import static java.util.Objects.requireNonNull;
import static org.cliquebench.util.MessageFormatter.formatConjunction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.EarlyStop;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.PerformanceMetric;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ResultCell;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;

/** The sentence templates for {@link ReportFinding.Answer}. */
final class AnswerFormatter {
    private static final int MAX_LISTED_LABELS = 3;
    private static final int MAX_LIST_LENGTH = 36;

    private final ReportFinding.Ranking ranking;
    private final Leaderboard board;

    private AnswerFormatter(ReportFinding.Ranking ranking) {
        this.ranking = ranking;
        this.board = ranking.leaderboard();
    }

    static String formatAnswer(ReportFinding.Answer answer) {
        return switch (answer) {
            case ReportFinding.Headline headline -> {
                AnswerFormatter text = new AnswerFormatter(headline.ranking());
                yield text.formatHeadline(headline) + text.formatCaveats();
            }
            case ReportFinding.Generalization finding ->
                new AnswerFormatter(finding.ranking()).formatGeneralization(finding);
            case ReportFinding.InconclusiveGeneralization(int graphCount, int minGraphCount)
            when graphCount < minGraphCount ->
                "Inconclusive for other graphs: the test needs at least %s graphs, and has %s."
                        .formatted(minGraphCount, graphCount);
            case ReportFinding.InconclusiveGeneralization(int graphCount, var _) ->
                "Inconclusive for other graphs: no difference is significant across these " + graphCount + " graphs.";
            case ReportFinding.TuningVerdict(String text) -> text;
        };
    }

    private String formatHeadline(ReportFinding.Headline headline) {
        String scope = "On "
                + (board.graphs().size() == 1
                        ? board.graphs().getFirst().name()
                        : "these " + board.graphs().size() + " graphs")
                + (ranking.equalSteps() ? ", at equal steps, " : ", ");
        return switch (headline) {
            case ReportFinding.SingleCell(var _, ResultCell cell, BigDecimal bestValue) ->
                scope
                        + "%s has a mean of %s%s and a best of %s."
                                .formatted(
                                        formatLeader(),
                                        NumberFormatter.formatMean(
                                                cell.computeMean().doubleValue()),
                                        cell.failures().isEmpty() ? "" : " (excluding failed runs)",
                                        bestValue.toPlainString());
            case ReportFinding.SingleConfiguration _ ->
                scope + formatLeader() + " has a mean gap of " + formatLeaderGap() + ".";
            case ReportFinding.SignificantLead(var _, ReportFinding.Differences worse, String fasterSolver) ->
                formatLead() + scope + "it is significantly better than " + formatLabels(worse.contrasts())
                        + formatMargin(worse) + "."
                        + (fasterSolver == null ? "" : " It runs much longer than " + fasterSolver + ".");
            case ReportFinding.InconclusiveLead _ ->
                formatLead() + scope + "its difference from " + formatLabels(board.listPrimaryContrasts())
                        + " is not significant.";
            case ReportFinding.UntestedLead(var _, Contrast runnerUp) ->
                formatLead() + scope
                        + (runnerUp.hasFirstBetterMean()
                                ? "it leads " + runnerUp.second() + " by " + formatEffectSize(runnerUp, "")
                                : "it ties with " + runnerUp.second())
                        + " (not tested).";
            case ReportFinding.BaselineComparison comparison -> scope + formatBaselineComparison(comparison);
        };
    }

    private String formatLead() {
        if (board.listPrimaryContrasts().getFirst().timeRatio() == null) {
            return "Lowest mean gap: " + formatLeader() + " (" + formatLeaderGap() + "). ";
        }
        return (board.countsSteps() ? "Fewest steps to " : "Shortest time to ") + formatTarget() + ": " + formatLeader()
                + ". ";
    }

    private String formatBaselineComparison(ReportFinding.BaselineComparison comparison) {
        List<String> clauses = new ArrayList<>();
        String baseline = "the baseline (" + board.reference().label() + ")";
        List<Contrast> better = comparison.better().contrasts();
        if (!better.isEmpty()) {
            ReportFinding.Differences best = new ReportFinding.Differences(
                    better.subList(0, 1), comparison.better().dominantGraph());
            clauses.add(better.getFirst().second() + " is significantly better than " + baseline + formatMargin(best));
            baseline = "The baseline";
        }
        if (better.size() > 1) {
            clauses.add("Also significantly better: " + formatLabels(better.subList(1, better.size())));
        }
        if (!comparison.worse().contrasts().isEmpty()) {
            clauses.add(baseline + " is significantly better than "
                    + formatLabels(comparison.worse().contrasts())
                    + (better.isEmpty() ? formatMargin(comparison.worse()) : ""));
            baseline = "The baseline";
        }
        if (!comparison.inconclusive().isEmpty()) {
            clauses.add(baseline + " is not significantly different from " + formatLabels(comparison.inconclusive()));
        }
        return String.join(". ", clauses) + ".";
    }

    private String formatGeneralization(ReportFinding.Generalization finding) {
        StringJoiner claims = new StringJoiner(", and ");
        if (!finding.worse().isEmpty()) {
            claims.add("better than " + formatLabels(finding.worse()));
        }
        if (!finding.better().isEmpty()) {
            claims.add("worse than " + formatLabels(finding.better()));
        }
        return "On similar graphs, " + (ranking.earlyStop() == null ? "" : "at these unequal budgets, ")
                + "expect " + (board.hasBaseline() ? "the baseline" : "it") + " to be " + claims + "."
                + (finding.inconclusive().isEmpty()
                        ? ""
                        : " Inconclusive: " + formatLabels(finding.inconclusive()) + ".");
    }

    private String formatCaveats() {
        String penalty = board.hasPenalisedMisses()
                ? " A run that missed the target or failed counts as " + PerformanceMetric.MISS_PENALTY
                        + " times the budget."
                : "";
        EarlyStop stop = ranking.earlyStop();
        if (stop == null) {
            return penalty;
        }
        String unit = stop.countsSteps() ? " steps" : " s";
        return penalty
                + " This is not a recommendation: %s ran for %s and %s stopped by itself after %s. For equal budgets, %s."
                        .formatted(
                                stop.leading().label(),
                                NumberFormatter.formatSignificantDigits(stop.leadingLength()) + unit,
                                stop.stopped().label(),
                                NumberFormatter.formatSignificantDigits(stop.stoppedLength()) + unit,
                                stop.stopped().key().isExternal()
                                        ? "make the program restart until the limit"
                                        : "set budget.restart");
    }

    /** Formats the effect size and interval of the first of {@code differences}, relative to its better side. */
    private String formatMargin(ReportFinding.Differences differences) {
        Contrast first = differences.contrasts().getFirst();
        Interval interval = requireNonNull(first.hasFirstBetterMean() ? first.toReversedInterval() : first.interval());
        return (differences.contrasts().size() == 1 ? ", by " : ". It leads the best of them by ")
                + formatEffectSize(
                        first,
                        " (" + NumberFormatter.formatMean(interval.low()) + " to "
                                + NumberFormatter.formatMean(interval.high()) + ")")
                + (differences.dominantGraph() == null ? "" : ", mostly on " + differences.dominantGraph());
    }

    private String formatEffectSize(Contrast contrast, String interval) {
        String size = NumberFormatter.formatMean(
                contrast.hasFirstBetterMean() ? contrast.toReversedEffectSize() : contrast.toEffectSize());
        return contrast.timeRatio() == null
                ? size + " percentage points" + interval
                : "a factor of " + size + " in " + board.getSpeedName() + " to " + formatTarget() + interval;
    }

    /**
     * Formats the second labels of {@code contrasts}, or their count above {@link #MAX_LISTED_LABELS} labels or
     * {@link #MAX_LIST_LENGTH} characters.
     */
    private String formatLabels(List<Contrast> contrasts) {
        List<String> labels = contrasts.stream().map(Contrast::second).toList();
        if (labels.size() == 1
                || (labels.size() <= MAX_LISTED_LABELS
                        && String.join("", labels).length() <= MAX_LIST_LENGTH)) {
            return formatConjunction(labels);
        }
        int otherCount = board.entries().size() - 1;
        if (labels.size() < otherCount) {
            return labels.size() + " of " + otherCount + " other configurations";
        }
        return (otherCount == 2 ? "both" : "all " + otherCount) + " other configurations";
    }

    private String formatLeader() {
        LabeledConfiguration leader = board.getBestEntry().configuration();
        Map<String, Object> unlabeled = ranking.unlabeledParameters();
        return leader.label()
                + (unlabeled.isEmpty() ? "" : " (" + leader.getSolver() + " " + SolverKey.formatPairs(unlabeled) + ")");
    }

    private String formatLeaderGap() {
        return NumberFormatter.formatSignificantDigits(board.getBestEntry().meanGapPercent()) + "%";
    }

    private String formatTarget() {
        return ranking.targetIsBestKnown() ? "the best-known value" : "the best value found";
    }
}
