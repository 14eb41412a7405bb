package org.cliquebench.report;

import static java.util.stream.Collectors.toSet;
import static org.cliquebench.report.ContrastTables.createComparisonTable;
import static org.cliquebench.report.ContrastTables.createInstanceTable;
import static org.cliquebench.report.ContrastTables.createLeaderboard;
import static org.cliquebench.report.ContrastTables.createRankTable;
import static org.cliquebench.report.ContrastTables.describeLeaderboardColumns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.cliquebench.analysis.CellStatistics;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.ParameterEffect;
import org.cliquebench.analysis.ParameterImportance;
import org.cliquebench.analysis.SweepDesign;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.experiment.store.RunEnvironment;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TableBuilder;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.results.SweepResults;
import org.cliquebench.results.TaskResults;
import org.cliquebench.stats.Summary;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** The tables of a report, which are written in every format and shown on the page. */
final class ReportTables {
    private final SweepResults results;
    private final SweepStatistics statistics;

    /** A table with its {@code title}. {@code name} is its file name, without an extension. */
    record TitledTable(String name, String title, Table table) {}

    private record CellRow(TaskResults task, ResultCell cell, CellStatistics statistics) {
        @Nullable
        Double getSuccessPercent() {
            return statistics.successRate() == null ? null : 100 * statistics.successRate();
        }

        @Nullable
        Object formatBestValue() {
            BigDecimal best = statistics.best();
            return Table.withBoldIf(best != null && best.compareTo(task.getBestFoundValue()) == 0, best);
        }

        @Nullable
        Object formatMean() {
            boolean isBest = task.getGaps(cell).mean()
                    == task.getGaps(task.findBestCell()).mean();
            return Table.withBoldIf(statistics.best() != null && isBest, statistics.mean());
        }

        Object formatRunCount() {
            return statistics.failedRuns() == 0
                    ? statistics.runs()
                    : statistics.runs() + " of " + cell.getAttemptCount();
        }
    }

    private record LevelRow(ParameterEffect effect, ParameterEffect.Level level) {
        @Nullable
        Object formatMeanGap() {
            double gap = level.meanGapPercent();
            return Table.withBoldIf(effect.levels().stream().allMatch(other -> other.meanGapPercent() >= gap), gap);
        }
    }

    ReportTables(SweepResults results, SweepStatistics statistics) {
        this.results = results;
        this.statistics = statistics;
    }

    /** Returns the non-empty tables. {@code layout} applies to the {@link PaperTable}. */
    List<TitledTable> createTables(PaperTableLayout layout) {
        String firstNote = "The first is the "
                + (statistics.baseline() == null ? "instance's best configuration" : "baseline") + ". ";
        String intervalNote = " Low and High are its interval.";
        String speedName = Objects.toString(statistics.aim(), "time");
        Table leaderboard = createLeaderboard(statistics, _ -> true).addNote(describeLeaderboardColumns(statistics));
        Table valueComparisons = createComparisonTable(statistics, Leaderboard::contrasts, "Difference")
                .addNote(firstNote + "The difference is its mean gap minus the second's, in percentage points."
                        + intervalNote);
        Table timeComparisons = createComparisonTable(statistics, Leaderboard::timeContrasts, "Ratio")
                .addNote(firstNote + "The ratio is the first's " + speedName
                        + " to the best-known value over the second's." + intervalNote);
        // For a solver with one parameter of a few values, the contrasts are the only test.
        Set<String> testedSolvers = SweepDesign.of(results).stream()
                .filter(SweepDesign::requiresAnova)
                .map(SweepDesign::family)
                .collect(toSet());
        List<TitledTable> tables = List.of(
                new TitledTable("leaderboard", "Leaderboard", leaderboard),
                new TitledTable("by-instance", "Best configuration by instance", createInstanceTable(statistics)),
                new TitledTable(
                        "paper", "By graph", PaperTable.of(results, statistics, results.configurations(), layout)),
                new TitledTable("ranking", "On other graphs", createRankTable(statistics)),
                new TitledTable("costs", "Quality against cost", CostTable.of(results, statistics.costs())),
                new TitledTable("importance", "Parameter importance", createImportanceTable(testedSolvers)),
                new TitledTable("effects", "Parameter effects", createEffectTable(testedSolvers)),
                new TitledTable("summary", "Every configuration on every instance", createSummaryTable()),
                new TitledTable("comparisons", "Comparisons by value", valueComparisons),
                new TitledTable("time-comparisons", "Comparisons by time", timeComparisons));
        ShortLabels labels = new ShortLabels(results.configurations());
        tables.forEach(titled -> titled.table.setShortLabels(labels));
        return tables.stream()
                .filter(titled -> !titled.table.getRows().isEmpty())
                .toList();
    }

    /** Returns the summary table, with only the columns that fit the width of a terminal. */
    Table createShortSummaryTable() {
        return createCellTableBuilder()
                .addNumberColumn("Runs", CellRow::formatRunCount)
                .addNumberColumn("Known", row -> row.statistics.bestKnown())
                .addNumberColumn("Best", row -> row.statistics.best())
                .addNumberColumn("Mean", row -> row.statistics.mean(), NumberFormatter::formatMean)
                .addNumberColumn("Success %", CellRow::getSuccessPercent, NumberFormatter::formatPercent)
                .addNumberColumn("Time (s)", row -> row.cell.computeMeanSeconds())
                .build();
    }

    private Table createSummaryTable() {
        return createCellTableBuilder()
                .addNumberColumn("Runs", row -> row.statistics.runs())
                .addNumberColumn("Known", row -> row.statistics.bestKnown())
                .addNumberColumn("Best", CellRow::formatBestValue)
                .addNumberColumn("Mean", CellRow::formatMean, NumberFormatter::formatMean)
                .addNumberColumn("SD", row -> row.statistics.stdDev(), NumberFormatter::formatMean)
                .addNumberColumn("Gap %", row -> row.statistics.meanGapPercent())
                .addNumberColumn("Success %", CellRow::getSuccessPercent, NumberFormatter::formatPercent)
                .addNumberColumn(
                        "To best (s)",
                        row -> Optional.ofNullable(row.statistics.secondsToBest())
                                .map(Summary::median)
                                .orElse(null))
                .addNumberColumn("ERT (s)", row -> row.statistics.expectedSecondsToTarget())
                .addNumberColumn("Time (s)", row -> row.cell.computeMeanSeconds())
                .addNumberColumn("Failed", row -> row.statistics.failedRuns())
                .build()
                .addNote(
                        "Bold marks the best on each instance. Gap is the mean's shortfall from the best-known value, and Success the percentage of runs that reached it. To best is the median time to a run's best, ERT the expected time to the best-known value, and Time the mean length of a run. Failed runs are in no mean, but rank last for bold.");
    }

    private TableBuilder<CellRow> createCellTableBuilder() {
        List<CellRow> rows = new ArrayList<>();
        for (TaskResults task : results.tasks()) {
            for (ResultCell cell : task.getCells().values()) {
                rows.add(new CellRow(task, cell, statistics.cells().get(rows.size())));
            }
        }
        return new TableBuilder<>(rows)
                .addTextColumn("Instance", row -> row.task.getName())
                .addTextColumn("Configuration", row -> row.statistics.label());
    }

    Table createFailureTable() {
        Table table = new Table()
                .addTextColumn("Instance")
                .addTextColumn("Configuration")
                .addNumberColumn("Repetition")
                .addTextColumn("Error");
        for (TaskResults task : results.tasks()) {
            for (ResultCell cell : task.getCells().values()) {
                String label = cell.configuration().label();
                cell.failures().forEach(run -> table.addRow(task.getName(), label, run.repetition(), run.error()));
            }
        }
        return table;
    }

    Table createEnvironmentTable() {
        return new TableBuilder<>(List.copyOf(results.environments()))
                .addTextColumn("Version", RunEnvironment::version)
                .addTextColumn("Commit", RunEnvironment::commit)
                .addTextColumn("Java", RunEnvironment::java)
                .addTextColumn("System", RunEnvironment::os)
                .addTextColumn("CPU", RunEnvironment::cpu)
                .addNumberColumn("Cores", RunEnvironment::cores)
                .addNumberColumn("Workers", RunEnvironment::workers)
                .build();
    }

    private Table createImportanceTable(Set<String> testedSolvers) {
        Predicate<ParameterImportance> tested = term -> testedSolvers.contains(term.solver());
        List<ParameterImportance> terms = statistics.parameterImportance().stream()
                .filter(tested.or(term -> term.parameters().size() == 1))
                .toList();
        DoubleFunction<String> format = percent -> NumberFormatter.formatFixedPoint(percent, 1);
        return new TableBuilder<>(terms)
                .addTextColumn("Solver", ParameterImportance::solver)
                .addTextColumn("Parameters", term -> String.join(" and ", term.parameters()))
                .addNumberColumn("Share %", term -> tested.test(term) ? 100 * term.share() : null, format)
                .addIntervalColumns(term -> tested.test(term) ? term.shareInterval() : null, 100, format)
                .addNumberColumn(
                        "Adjusted p",
                        term -> tested.test(term) ? term.reportP() : null,
                        NumberFormatter::formatProbability)
                .addTextColumn("Best value", term -> tested.test(term) ? term.bestValue() : null)
                .addTextColumn("Where", term -> tested.test(term) ? describeScope(term) : "see the leaderboard")
                .build()
                .addNote(
                        "Share is the fraction of variance between the configurations' mean gaps on these graphs that a parameter or pair explains, with its 95% interval. It is 0 where the effect is not significant.");
    }

    private static String describeScope(ParameterImportance term) {
        StringJoiner scope = new StringJoiner("; ");
        if (term.onlyUnder() != null) {
            scope.add("only under " + term.onlyUnder());
        }
        if (term.mainGraph() != null) {
            scope.add((term.mainGraph().alone() ? "only on " : "mostly on ")
                    + term.mainGraph().graph());
        }
        return scope.toString();
    }

    private Table createEffectTable(Set<String> testedSolvers) {
        List<LevelRow> rows = statistics.parameterEffects().stream()
                .flatMap(effect -> effect.levels().stream().map(level -> new LevelRow(effect, level)))
                .toList();
        return new TableBuilder<>(rows)
                .addTextColumn("Solver", row -> row.effect.solver())
                .addTextColumn("Parameter", row -> row.effect.parameter())
                .addNumberColumn("Value", row -> row.level.value())
                .addNumberColumn("Mean gap %", LevelRow::formatMeanGap)
                .addIntervalColumns(row -> row.level.interval(), 1, NumberFormatter::formatSignificantDigits)
                .addNumberColumn(
                        "Adjusted p",
                        row -> testedSolvers.contains(row.effect.solver()) ? row.effect.adjustedP() : null,
                        NumberFormatter::formatProbability)
                .build()
                .addNote(
                        "The gap at each value, averaged over the instances and the other swept parameters. Low and High are its 95% interval on these instances. The p-value is the parameter's.");
    }
}
