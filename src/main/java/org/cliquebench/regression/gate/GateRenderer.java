package org.cliquebench.regression.gate;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cliquebench.report.ReportDocument;
import org.cliquebench.report.plot.ChangeMarker;
import org.cliquebench.report.table.Table;
import org.cliquebench.report.table.TextTableFormatter;
import org.cliquebench.stats.Comparison;
import org.cliquebench.stats.Interval;
import org.cliquebench.stats.Verdict;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** Renders {@code gate} for the terminal or a pull request. The table has a row for each series, or for each cell. */
public record GateRenderer(RegressionGate gate) {
    private static final int MAX_PRINTED_CELL_COUNT = 40;

    public String renderText() {
        Table table = createTable(MAX_PRINTED_CELL_COUNT);
        return (table.getRows().isEmpty() ? "" : TextTableFormatter.formatPlainText(table) + "\n")
                + streamNotes()
                        .map(note -> NumberFormatter.toSingleLine(note) + "\n")
                        .collect(joining())
                + formatSummary(Verdict::toString) + "\n";
    }

    /** Includes {@code gate.warnings()}, since a pull request does not show standard error. */
    public String renderMarkdown() {
        return new ReportDocument()
                .addEmphasizedParagraph(formatSummary(Verdict::toString))
                .addTable(createTable(MAX_PRINTED_CELL_COUNT))
                .addList(Stream.concat(streamNotes(), gate.warnings().stream()).toList())
                .toMarkdown();
    }

    public static ChangeMarker toChangeMarker(Verdict verdict) {
        return verdict.isFailure()
                ? ChangeMarker.WORSE
                : verdict == Verdict.IMPROVEMENT ? ChangeMarker.BETTER : ChangeMarker.NONE;
    }

    /** Returns a line such as "Failed (regression: 1, no change: 4)". */
    String formatSummary(Function<Verdict, String> getLabel) {
        return gate.rows().stream()
                .collect(groupingBy(GateRow::getVerdict, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .map(count -> getLabel.apply(count.getKey()).toLowerCase(Locale.ROOT) + ": " + count.getValue())
                .collect(joining(", ", gate.isPassed() ? "Passed (" : "Failed (", ")"));
    }

    Table createTable(int maxCellCount) {
        boolean hasCells = gate.rows().stream().anyMatch(row -> row.subject() instanceof GateRow.CellSubject);
        boolean hasAllocation = hasMetric(MetricComparison.ALLOCATION);
        Table table = hasCells ? createCellColumns(hasAllocation) : createSeriesColumns();
        table.addTextColumn("Verdict");
        gate.rows().stream()
                .filter(row -> !isOmitted(row))
                .sorted(Comparator.comparing(GateRenderer::getSortKey))
                .limit(hasCells ? maxCellCount : Integer.MAX_VALUE)
                .forEach(row -> table.addRow(
                        switch (row.subject()) {
                            case GateRow.SeriesSubject series ->
                                formatSeries(series, row).toArray();
                            case GateRow.CellSubject cell ->
                                formatCell(cell, row, hasAllocation).toArray();
                        }));
        if (hasCells && gate.rows().size() > maxCellCount) {
            table.addNote("These are the first " + maxCellCount + " of "
                    + gate.rows().size() + " rows, by severity. compare.html has all rows.");
        }
        return hasMetric(MetricComparison.TIME_PER_STEP)
                ? table.addNote("* Per step, since a time limit ended runs.")
                : table;
    }

    private boolean hasMetric(String metric) {
        return gate.rows().stream().anyMatch(row -> row.findMeasurement(metric).isPresent());
    }

    private Stream<String> streamNotes() {
        long omittedCount = gate.rows().stream()
                .filter(row -> isOmitted(row) && row.getVerdict() == Verdict.INCONCLUSIVE)
                .count();
        return Stream.concat(
                gate.notes().stream(),
                omittedCount == 0
                        ? Stream.empty()
                        : Stream.of(
                                "Not shown: " + MessageFormatter.formatCount(omittedCount, "row")
                                        + " of quality with a mean loss below the threshold, and too few seeds to exclude a change."));
    }

    /**
     * Whether {@code row} is a quality series with no failure, improvement or loss above the threshold. The table omits
     * these, since a solver has dozens.
     */
    private static boolean isOmitted(GateRow row) {
        return row.subject() instanceof GateRow.SeriesSubject series
                && !row.getVerdict().isFailure()
                && row.getVerdict() != Verdict.IMPROVEMENT
                && !series.isCost()
                && row.measurements().stream()
                        .noneMatch(measurement -> measurement.comparison().isLossAboveThreshold());
    }

    private static Verdict getSortKey(GateRow row) {
        boolean isIdentical = row.subject() instanceof GateRow.CellSubject cell && cell.isIdentical();
        return isIdentical && row.getVerdict() == Verdict.INCONCLUSIVE ? Verdict.NO_CHANGE : row.getVerdict();
    }

    private static Table createSeriesColumns() {
        return new Table()
                .addTextColumn("Benchmark")
                .addTextColumn("Mode")
                .addNumberColumn("Old", NumberFormatter::formatMean)
                .addNumberColumn("New", NumberFormatter::formatMean)
                .addTextColumn("Unit")
                .addNumberColumn("Change", GateRenderer::formatPercent)
                .addTextColumn("95% interval")
                .addNumberColumn("Samples")
                .addNumberColumn("p", NumberFormatter::formatProbability);
    }

    private static List<@Nullable Object> formatSeries(GateRow.SeriesSubject series, GateRow row) {
        Optional<MetricComparison> measurement = row.measurements().stream().findFirst();
        Optional<Comparison> comparison = measurement.map(MetricComparison::comparison);
        return Arrays.asList(
                series.name(),
                series.mode(),
                series.baselineMean(),
                series.candidateMean(),
                series.unit(),
                comparison
                        .map(Comparison::estimate)
                        .map(change -> change.isInfinite() ? "from 0" : (Object) change)
                        .orElse(null),
                comparison.map(GateRenderer::formatInterval).orElse(null),
                series.sampleSizes(),
                measurement
                        .filter(tested -> tested.comparison().interval() != null)
                        .map(MetricComparison::adjustedP)
                        .orElse(null),
                Table.withBoldIf(row.getVerdict().isFailure(), row.getVerdict().toString()));
    }

    private static Table createCellColumns(boolean hasAllocation) {
        Table table = new Table()
                .addTextColumn("Instance")
                .addTextColumn("Configuration")
                .addNumberColumn("Runs")
                .addNumberColumn("Old", NumberFormatter::formatMean)
                .addNumberColumn("New", NumberFormatter::formatMean)
                .addNumberColumn("Value", GateRenderer::formatPercent)
                .addTextColumn("95% interval")
                .addTextColumn("Success %")
                .addNumberColumn("Time", GateRenderer::formatPercent);
        return hasAllocation ? table.addNumberColumn("Allocation", GateRenderer::formatPercent) : table;
    }

    private static List<@Nullable Object> formatCell(GateRow.CellSubject cell, GateRow row, boolean hasAllocation) {
        Function<String, Optional<Comparison>> find =
                metric -> row.findMeasurement(metric).map(MetricComparison::comparison);
        Optional<Comparison> value = find.apply(MetricComparison.VALUE);
        Optional<Comparison> instanceValue = value.filter(_ -> cell.instance() != null);
        Optional<Comparison> stepTime = find.apply(MetricComparison.TIME_PER_STEP);
        List<@Nullable Object> entries = new ArrayList<>(Arrays.asList(
                requireNonNullElse(cell.instance(), "all"),
                cell.configuration(),
                cell.sampleSizes(),
                instanceValue.map(Comparison::baselineMean).orElse(null),
                instanceValue.map(Comparison::candidateMean).orElse(null),
                value.map(Comparison::estimate).orElse(null),
                value.map(GateRenderer::formatInterval).orElse(null),
                find.apply(MetricComparison.SUCCESS)
                        .map(success -> NumberFormatter.formatPercent(success.baselineMean()) + " to "
                                + NumberFormatter.formatPercent(success.candidateMean()))
                        .orElse(null),
                Table.withMark(
                        stepTime.or(() -> find.apply(MetricComparison.TIME))
                                .map(Comparison::estimate)
                                .orElse(null),
                        stepTime.isPresent() ? "*" : "")));
        if (hasAllocation) {
            entries.add(find.apply(MetricComparison.ALLOCATION)
                    .map(Comparison::estimate)
                    .orElse(null));
        }
        Verdict verdict = row.getVerdict();
        String metrics = row.measurements().stream()
                .filter(measurement -> verdict != Verdict.NO_CHANGE && measurement.getVerdict() == verdict)
                .map(measurement -> measurement.metric().replace(MetricComparison.TIME_PER_STEP, MetricComparison.TIME))
                .collect(joining(", "));
        entries.add(Table.withBoldIf(verdict.isFailure(), verdict + (metrics.isEmpty() ? "" : " (" + metrics + ")")));
        return entries;
    }

    private static String formatPercent(double percent) {
        return String.format(Locale.ROOT, "%+.1f%%", percent);
    }

    private static @Nullable String formatInterval(Comparison comparison) {
        Interval interval = comparison.interval();
        return interval == null || Double.isInfinite(interval.high())
                ? null
                : formatPercent(interval.low()) + " to " + formatPercent(interval.high());
    }
}
