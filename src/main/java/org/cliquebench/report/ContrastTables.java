package org.cliquebench.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cliquebench.analysis.Contrast;
import org.cliquebench.analysis.Contrast.GeneralizationTest;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.Leaderboards.InstanceLeaderboard;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TableBuilder;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** The tables of contrasts. Each difference is the row's value minus that of the best configuration or the baseline. */
final class ContrastTables {
    private static final int MAX_LISTED_LABELS = 3;

    private ContrastTables() {}

    /** A leaderboard {@code entry} with its {@code contrast}, which is null for the reference configuration. */
    private record Row(
            int index, Leaderboard.Entry entry, @Nullable Contrast contrast) {}

    private record InstanceContrast(String instance, Contrast contrast) {}

    /** Returns the leaderboard, with a row for each configuration that {@code filter} accepts. */
    static Table createLeaderboard(SweepStatistics statistics, Predicate<LabeledConfiguration> filter) {
        Leaderboard board = statistics.leaderboards().overall().orElse(null);
        if (board == null) {
            return new Table().addTextColumn("Configuration").addNumberColumn("Mean gap %");
        }
        List<Row> rows = createRows(board).stream()
                .filter(row -> filter.test(row.entry.configuration()))
                .toList();
        TableBuilder<Row> table = new TableBuilder<>(rows)
                .addTextColumn("Configuration", row -> row.entry.label())
                .addNumberColumn("Mean gap %", row -> row.entry.meanGapPercent(), NumberFormatter::formatMean);
        String role = getReferenceRole(board);
        if (!board.listPrimaryContrasts().isEmpty()) {
            table.addTextColumn(
                            "Against the " + role, row -> row.contrast == null ? null : formatDifference(row.contrast))
                    .addNumberColumn(
                            "p",
                            row -> row.contrast == null ? null : row.contrast.p(),
                            NumberFormatter::formatProbability)
                    .addTextColumn("On these graphs", row -> row.contrast == null ? role : formatVerdict(row.contrast));
        } else if (board.entries().size() > 1) {
            table.addTextColumn(
                    "In the races", row -> row.entry.configuration().equals(board.reference()) ? "winner" : null);
        }
        if (board.timeContrasts().isEmpty()) {
            table.addNumberColumn("Time (s)", row -> row.entry.seconds());
        } else {
            table.addNumberColumn("To target (s)", row -> row.entry.secondsToTarget());
        }
        if (board.entries().stream().anyMatch(entry -> entry.failedRuns() > 0)) {
            table.addNumberColumn("Failed", row -> row.entry.failedRuns());
        }
        return table.build();
    }

    static String describeLeaderboardColumns(SweepStatistics statistics) {
        String timeNote = statistics.aim() == null
                ? " Those that always reached that value are compared by their time to it."
                : " A ratio compares the " + statistics.aim() + " to that value.";
        return "A gap is how far a run falls short of the best-known value, or else of the best found here."
                + (statistics.contrasts().isEmpty() ? "" : " A difference is in percentage points, with its interval.")
                + (statistics.timeContrasts().isEmpty() ? "" : timeNote);
    }

    /** Returns a table of the mean ranks in {@code statistics}, with each contrast's generalization test. */
    static Table createRankTable(SweepStatistics statistics) {
        if (statistics.contrasts().stream().allMatch(contrast -> contrast.otherGraphs() == null)) {
            return new Table();
        }
        Leaderboard board = statistics.leaderboards().overall().orElseThrow();
        List<Double> ranks = board.computeMeanRanks();
        // GeneralizationTest counts the reference's wins, so wins and losses are swapped for the row.
        return new TableBuilder<>(createRows(board))
                .addTextColumn("Configuration", row -> row.entry.label())
                .addNumberColumn("Mean rank", row -> ranks.get(row.index), NumberFormatter::formatMean)
                .addNumberColumn("Mean gap %", row -> row.entry.meanGapPercent())
                .addNumberColumn(
                        "Wins",
                        row -> findRankTest(row).map(GeneralizationTest::losses).orElse(null))
                .addNumberColumn(
                        "Ties",
                        row -> findRankTest(row).map(GeneralizationTest::ties).orElse(null))
                .addNumberColumn(
                        "Losses",
                        row -> findRankTest(row).map(GeneralizationTest::wins).orElse(null))
                .addNumberColumn(
                        "Adjusted p",
                        row -> findRankTest(row).map(GeneralizationTest::p).orElse(null),
                        NumberFormatter::formatProbability)
                .addTextColumn(
                        "On other graphs",
                        row -> findRankTest(row)
                                .map(test -> formatVerdict(requireNonNull(row.contrast), test.significant()))
                                .orElse(getReferenceRole(board)))
                .build()
                .addNote("Each of the " + board.graphs().size()
                        + " distinct graphs counts once. Wins, ties and losses are the row's, against "
                        + board.reference().label()
                        + ", by the measure of the leaderboard. Rank 1 is the lowest mean gap on a graph.");
    }

    /**
     * Returns a table with a row for each instance that has contrasts, if {@code statistics} has at least 2 instances.
     */
    static Table createInstanceTable(SweepStatistics statistics) {
        List<InstanceLeaderboard> instances = statistics.leaderboards().byInstance();
        List<InstanceLeaderboard> rows = instances.stream()
                .filter(row -> instances.size() > 1
                        && !row.leaderboard().listPrimaryContrasts().isEmpty())
                .toList();
        TableBuilder<InstanceLeaderboard> table = new TableBuilder<>(rows)
                .addTextColumn("Instance", row -> row.results().getName())
                .addTextColumn("Leader", row -> row.leaderboard().getBestEntry().label())
                .addNumberColumn(
                        "Mean gap %", row -> row.leaderboard().getBestEntry().meanGapPercent());
        if (statistics.baseline() == null) {
            table.addNumberColumn("Beats", row -> countSignificantContrasts(row, true))
                    .addTextColumn("Not told from", row -> formatInconclusiveLabels(row.leaderboard()));
        } else {
            table.addNumberColumn("Lose to the baseline", row -> countSignificantContrasts(row, true))
                    .addNumberColumn("Beat it", row -> countSignificantContrasts(row, false));
        }
        return table.build()
                .addNote(
                        "Each instance is tested separately, on its own runs, so these tests have less power than the overall one.");
    }

    /** Returns a table with a row for each contrast that {@code selector} returns for an instance's leaderboard. */
    static Table createComparisonTable(
            SweepStatistics statistics, Function<Leaderboard, List<Contrast>> selector, String estimateHeader) {
        List<InstanceContrast> rows = new ArrayList<>();
        for (InstanceLeaderboard instance : statistics.leaderboards().byInstance()) {
            String name = instance.results().getName();
            selector.apply(instance.leaderboard()).forEach(contrast -> rows.add(new InstanceContrast(name, contrast)));
        }
        return new TableBuilder<>(rows)
                .addTextColumn("Instance", InstanceContrast::instance)
                .addTextColumn("First", row -> row.contrast.first())
                .addTextColumn("Second", row -> row.contrast.second())
                .addNumberColumn(estimateHeader, row -> row.contrast.toEffectSize())
                .addIntervalColumns(row -> row.contrast.interval(), 1, NumberFormatter::formatSignificantDigits)
                .addNumberColumn("Adjusted p", row -> row.contrast.p(), NumberFormatter::formatProbability)
                .addTextColumn("Significant", row -> row.contrast.significant() ? "yes" : "no")
                .build();
    }

    private static List<Row> createRows(Leaderboard board) {
        Map<String, Contrast> contrasts =
                board.listPrimaryContrasts().stream().collect(toMap(Contrast::second, contrast -> contrast));
        List<Row> rows = new ArrayList<>();
        board.entries().forEach(entry -> rows.add(new Row(rows.size(), entry, contrasts.get(entry.label()))));
        return rows;
    }

    private static Optional<GeneralizationTest> findRankTest(Row row) {
        return Optional.ofNullable(row.contrast).map(Contrast::otherGraphs);
    }

    private static long countSignificantContrasts(InstanceLeaderboard instance, boolean referenceLeads) {
        return instance.leaderboard().listPrimaryContrasts().stream()
                .filter(contrast -> contrast.significant() && contrast.hasFirstBetterMean() == referenceLeads)
                .count();
    }

    private static String formatInconclusiveLabels(Leaderboard board) {
        if (!board.testable()) {
            return "too few runs to test";
        }
        List<String> labels = board.listPrimaryContrasts().stream()
                .filter(contrast -> !contrast.significant())
                .map(Contrast::second)
                .toList();
        return labels.size() > MAX_LISTED_LABELS ? labels.size() + " others" : String.join(", ", labels);
    }

    private static String formatDifference(Contrast contrast) {
        Interval interval = contrast.toReversedInterval();
        String size = NumberFormatter.formatMean(contrast.toReversedEffectSize());
        return (contrast.timeRatio() != null
                        ? size + " times as long"
                        : (contrast.hasFirstBetterMean() ? "+" : "") + size)
                + (interval == null
                        ? ""
                        : " (" + NumberFormatter.formatMean(interval.low()) + " to "
                                + NumberFormatter.formatMean(interval.high()) + ")");
    }

    private static String formatVerdict(Contrast contrast) {
        return contrast.p() == null ? "not tested" : formatVerdict(contrast, contrast.significant());
    }

    private static String formatVerdict(Contrast contrast, boolean significant) {
        if (!significant) {
            return "not significant";
        }
        if (contrast.timeRatio() != null) {
            return contrast.hasFirstBetterMean() ? "slower" : "faster";
        }
        return contrast.hasFirstBetterMean() ? "worse" : "better";
    }

    private static String getReferenceRole(Leaderboard board) {
        return board.hasBaseline() ? "baseline" : "best";
    }
}
