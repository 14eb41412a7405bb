package org.cliquebench.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.analysis.Leaderboard;
import org.cliquebench.analysis.SweepStatistics;
import org.cliquebench.results.PaperColumn;
import org.cliquebench.results.ResultCell;
import org.cliquebench.results.SweepResults;
import org.cliquebench.util.MessageFormatter;

/** The notes below {@link PaperTable}. They explain only the columns and marks that occur in it. */
record PaperTableNotes(SweepResults results, SweepStatistics statistics, PaperTableLayout layout) {
    static final String BETTER_MARK = "+";
    static final String WORSE_MARK = "−";
    static final String FAILED_MARK = "f";
    static final String BEST_FOUND_MARK = "*";

    List<String> createNotes(boolean hasTotals, Optional<Leaderboard> overall) {
        List<String> notes = new ArrayList<>();
        notes.add(Stream.concat(
                        Stream.of(describeRuns()), layout.columns().stream().flatMap(PaperTableNotes::describeColumn))
                .collect(joining(" ")));
        if (hasTotals) {
            notes.add(describeTotals());
        }
        overall.map(this::describeOverallRow).ifPresent(notes::add);
        if (results.configurations().size() > 1 && layout.columns().stream().anyMatch(PaperTable::isBoldedColumn)) {
            notes.add("Bold is the best mean.");
        }
        if (results.configurations().size() > 1
                && !statistics.instanceContrasts().isEmpty()) {
            notes.add(describeTestMarks());
        }
        if (results.listMeasuredTasks().stream()
                .anyMatch(task -> task.getBestKnown().isEmpty())) {
            notes.add(BEST_FOUND_MARK + " under Known: no value is known, and this is the best found here.");
        }
        if (results.countFailures() > 0) {
            boolean exceedsFullGap = results.listMeasuredTasks().stream().anyMatch(task -> task.getFailureGap() > 100);
            notes.add(FAILED_MARK + ": some runs gave no answer. They are in no value or time, but count as a gap of "
                    + (exceedsFullGap ? "at least " : "") + "100% in gaps, bold and tests.");
        }
        if (!statistics.published().isEmpty()) {
            boolean hasMarks = statistics.published().stream()
                    .flatMap(row -> row.printed().values().stream())
                    .anyMatch(number -> !number.mark().isEmpty());
            notes.add("Published figures are quoted" + (hasMarks ? ", with their own marks" : "")
                    + ": they come from other machines and budgets, and are in no test.");
        }
        notes.addAll(results.provenance());
        return notes;
    }

    private String describeRuns() {
        IntSummaryStatistics runs = results.tasks().stream()
                .flatMap(task -> task.getCells().values().stream())
                .mapToInt(ResultCell::getAttemptCount)
                .summaryStatistics();
        return (runs.getMin() == runs.getMax() ? "" : runs.getMin() + " to ")
                + MessageFormatter.formatCount(runs.getMax(), "run")
                + " each, with "
                + results.tasks().stream()
                        .map(task -> task.getBudget().toString())
                        .distinct()
                        .collect(joining("; "))
                + ".";
    }

    private static Stream<String> describeColumn(PaperColumn column) {
        return switch (column) {
            case BEST, WORST, MEAN, MEDIAN -> Stream.of();
            case SD -> Stream.of("SD is the sample standard deviation of the runs' values.");
            case GAP -> Stream.of("Gap is the mean's shortfall from the known value.");
            case SUCCESS -> Stream.of("Succ. is the percentage of runs that reached the known value.");
            case TIME -> Stream.of("Time is the mean seconds to a run's best.");
            case STEPS -> Stream.of("Steps is the mean steps to a run's best; each solver has its own kind of step.");
        };
    }

    private String describeTotals() {
        String averaged = Stream.of(PaperColumn.GAP, PaperColumn.SUCCESS)
                .filter(layout.columns()::contains)
                .map(PaperColumn::getHeader)
                .collect(joining(" and "));
        return ("Totals are sums" + (averaged.isEmpty() ? "" : ", but the mean of " + averaged))
                .replaceFirst("\\.?$", ".");
    }

    private String describeOverallRow(Leaderboard board) {
        int rowCount =
                board.graphs().stream().mapToInt(graph -> graph.tasks().size()).sum();
        return "Overall is the mean over "
                + MessageFormatter.formatCount(
                        board.graphs().size(), rowCount > board.graphs().size() ? "distinct graph" : "graph")
                + (layout.columns().stream().anyMatch(PaperColumn::isValue)
                        ? ", with each value as its gap: its shortfall from the known value, in percent."
                        : ".")
                + (rowCount < results.tasks().size()
                        ? " It leaves out "
                                + MessageFormatter.formatCount(results.tasks().size() - rowCount, "row")
                                + " with no answer or with a configuration missing."
                        : "");
    }

    private String describeTestMarks() {
        String baseline = statistics.baseline();
        String significanceNote = ", at 5% for the whole report.";
        if (baseline == null) {
            return WORSE_MARK + " marks a mean that is significantly worse than the row's best" + significanceNote;
        }
        boolean baselineOnAllInstances = statistics.instanceContrasts().stream()
                .allMatch(instance -> instance.leaderboard().hasBaseline());
        return WORSE_MARK + " and " + BETTER_MARK + " mark a mean that is significantly worse and better than that of "
                + baseline + (baselineOnAllInstances ? "" : " (or the row's best, where that is missing)")
                + significanceNote;
    }
}
