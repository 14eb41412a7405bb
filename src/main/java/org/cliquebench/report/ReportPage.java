package org.cliquebench.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.analysis.ReportFinding;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.report.plot.ProgressChartData;
import org.cliquebench.report.plot.RenderedFigure;
import org.cliquebench.report.table.HtmlTableFormatter;
import org.cliquebench.report.table.Table;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.MessageFormatter;

/** Builds report.html: the main findings in the initial viewport, followed by the supporting tables and figures. */
record ReportPage(SweepResults results, SweepStatistics statistics, PaperTableLayout layout, String experiment) {
    private static final int MAX_GROUPS = 8;
    /** A table with more rows, or with more than {@link #MAX_EXPANDED_ENTRIES} entries, is initially collapsed. */
    private static final int MAX_EXPANDED_ROWS = 12;

    private static final int MAX_EXPANDED_ENTRIES = 160;

    String toHtml(List<ReportTables.TitledTable> tables, List<RenderedFigure> figures, String noFiguresReason) {
        ReportTables reportTables = new ReportTables(results, statistics);
        ReportDocument page = new ReportDocument()
                .addRawHtml(() -> formatPageHeader(figures))
                .addTableOfContents()
                .addSection("findings", "Findings", "Further findings")
                .addList(formatRemainingFindings(
                        ReportFinding.Kind.PARAMETERS, ReportFinding.Kind.SCOPE, ReportFinding.Kind.DETAIL));
        if (results.configurations().size() > 1) {
            page.addParagraph(
                    "Tests are two-sided, and the p-values are corrected so that where nothing differs, at most 1 report in 20 claims that anything does. A difference that is not significant may still exist.");
        }
        page.addSection("explore", "Explore")
                .addRawHtml(() -> HtmlFragments.readResource("explore.html"))
                .addSection("tables", "Tables")
                .addParagraph(
                        "Click a column header to sort, and hover over a short label to see it in full. The directory 'tables' has each table as Markdown, CSV and LaTeX, and statistics.json has more.");
        formatLabelKey().ifPresent(page::addParagraph);
        for (ReportTables.TitledTable titled : tables) {
            if (!titled.name().equals("leaderboard")
                    || statistics.leaderboard().size() > SweepStatistics.MAX_TOP_CONFIGURATIONS) {
                Table table = titled.name().equals("paper") ? limitColumnGroups(titled.table()) : titled.table();
                addCollapsibleTable(page, titled.name(), titled.title(), table);
            }
        }
        if (figures.size() != 1) {
            page.addSection("plots", "Plots")
                    .addFigures(figures.stream().skip(1).toList());
        }
        if (figures.isEmpty()) {
            page.addParagraph(noFiguresReason);
        }
        if (results.countFailures() > 0) {
            addCollapsibleTable(
                    page.addSection("failures", "Failed runs"), "failed", "Errors", reportTables.createFailureTable());
        }
        return page.addSection("environment", "Environment")
                .addTable(reportTables.createEnvironmentTable())
                .addSection("replay", "Replay a run")
                .addRawHtml(() -> HtmlFragments.readResource("replay.html"))
                .addRawHtml(this::formatScripts)
                .toHtmlPage(results.name() + ": cliquebench report");
    }

    private String formatPageHeader(List<RenderedFigure> figures) {
        List<String> sentences = statistics.listHeadlineFindings().stream()
                .map(FindingFormatter::formatFinding)
                .toList();
        return HtmlFragments.fillTemplate(
                "first-screen.html",
                Map.of(
                        "title", HtmlFragments.formatElement("h1", results.name()),
                        "scope", HtmlFragments.formatElement("span", describeScope()) + formatWarningLinks(),
                        "answer",
                                new ReportDocument()
                                        .addEmphasizedList(sentences)
                                        .toHtmlBody(),
                        "leaderboard", formatLeaderboard(),
                        "figure", figures.isEmpty() ? "" : HtmlFragments.formatFigure(figures.getFirst())));
    }

    private String describeScope() {
        List<String> budgets = results.tasks().stream()
                .map(task -> task.getBudget().toString())
                .distinct()
                .toList();
        return MessageFormatter.formatCount(results.countRuns(), "run") + " of "
                + MessageFormatter.formatCount(results.configurations().size(), "configuration") + " on "
                + MessageFormatter.formatCount(results.tasks().size(), "instance") + ", with "
                + (budgets.size() == 1 && results.cappedSolvers().isEmpty() ? budgets.get(0) : "budgets that differ");
    }

    private String formatWarningLinks() {
        List<String> flags = new ArrayList<>();
        if (results.missingRuns() > 0) {
            flags.add("<a class=\"flag\" href=\"#findings\">Incomplete: "
                    + MessageFormatter.formatCount(results.missingRuns(), "run") + " still to do</a>");
        }
        if (results.countFailures() > 0) {
            flags.add("<a class=\"flag\" href=\"#failures\">"
                    + MessageFormatter.formatCount(results.countFailures(), "run") + " failed</a>");
        }
        return String.join(" ", flags);
    }

    private String formatLeaderboard() {
        List<LabeledConfiguration> topConfigurations = statistics.selectTopConfigurations();
        int totalCount = statistics.leaderboard().size();
        Table table = ContrastTables.createLeaderboard(statistics, topConfigurations::contains)
                .setShortLabels(new ShortLabels(results.configurations()));
        formatLabelKey().ifPresent(table::addNote);
        table.addNote((topConfigurations.size() < totalCount
                        ? "These are " + topConfigurations.size() + " of " + totalCount + " configurations. "
                        : "")
                + ContrastTables.describeLeaderboardColumns(statistics));
        return topConfigurations.isEmpty() ? "" : HtmlTableFormatter.formatTable(table);
    }

    private Optional<String> formatLabelKey() {
        return Optional.of(ShortLabels.formatKey(results.configurations()))
                .filter(key -> !key.isEmpty())
                .map("Key: "::concat);
    }

    /** Formats the findings of {@code kinds}, excluding the headline findings. */
    private List<String> formatRemainingFindings(ReportFinding.Kind... kinds) {
        return Stream.of(kinds)
                .flatMap(statistics::streamFindings)
                .filter(finding -> !statistics.listHeadlineFindings().contains(finding))
                .map(FindingFormatter::formatFinding)
                .toList();
    }

    private Table limitColumnGroups(Table paper) {
        return results.configurations().size() <= MAX_GROUPS
                ? paper
                : PaperTable.of(results, statistics, statistics.highlights().selectConfigurations(MAX_GROUPS), layout)
                        .addNote("This shows " + MAX_GROUPS
                                + " configurations. The files in the directory 'tables' have all of them.");
    }

    private static void addCollapsibleTable(ReportDocument page, String id, String title, Table table) {
        page.addCollapsibleTable(
                id,
                title + " (" + MessageFormatter.formatCount(table.getRows().size(), "row") + ")",
                table,
                table.getRows().size() <= MAX_EXPANDED_ROWS
                        && table.getRows().stream().mapToInt(List::size).sum() <= MAX_EXPANDED_ENTRIES);
    }

    private String formatScripts() {
        return HtmlFragments.formatJsonScript("progress", ProgressChartData.of(results, statistics.highlights()))
                + HtmlFragments.formatJsonScript("short-labels", ShortLabels.of(results.configurations()))
                + HtmlFragments.formatJsonScript(
                        "replays",
                        results.tasks().stream()
                                .flatMap(task -> task.getCells().values().stream()
                                        .map(cell -> ReplayCommand.of(task, cell, experiment)))
                                .toList())
                + Stream.of("chart.js", "filters.js", "pointer.js", "replay.js")
                        .map(HtmlFragments::readResource)
                        .collect(joining("\n", "<script>\n\"use strict\";\n", "</script>\n"));
    }
}
