package org.cliquebench.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.report.table.TextTableFormatter;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.NumberFormatter;

/** The terminal summary of a report: a short table and the main findings. */
public final class TerminalSummary {
    private static final int MAX_CELLS = 12;

    private TerminalSummary() {}

    /** Formats the summary of {@code statistics}. The main findings are last, to remain visible above the prompt. */
    public static String of(SweepResults results, SweepStatistics statistics) {
        List<String> blocks = new ArrayList<>();
        if (statistics.cells().size() <= MAX_CELLS) {
            blocks.add(TextTableFormatter.formatPlainText(
                    new ReportTables(results, statistics).createShortSummaryTable()));
        }
        if (statistics.leaderboard().size() > 1 || statistics.cells().size() > MAX_CELLS) {
            blocks.add(formatLeaderboard(statistics));
        }
        blocks.add(formatLines(statistics.streamFindings(ReportFinding.Kind.SCOPE)));
        blocks.add(formatLines(Stream.concat(
                statistics.streamFindings(ReportFinding.Kind.ANSWER),
                statistics.streamFindings(ReportFinding.Kind.PARAMETERS))));
        return String.join("\n", blocks);
    }

    private static String formatLeaderboard(SweepStatistics statistics) {
        List<LabeledConfiguration> topConfigurations = statistics.selectTopConfigurations();
        int totalCount = statistics.leaderboard().size();
        return TextTableFormatter.formatPlainText(
                        ContrastTables.createLeaderboard(statistics, topConfigurations::contains))
                + (topConfigurations.size() < totalCount
                        ? "These are " + topConfigurations.size() + " of " + totalCount
                                + " configurations; the page has them all.\n"
                        : "");
    }

    private static String formatLines(Stream<ReportFinding> findings) {
        return findings.map(finding -> NumberFormatter.toSingleLine(FindingFormatter.formatFinding(finding)) + "\n")
                .collect(joining());
    }
}
