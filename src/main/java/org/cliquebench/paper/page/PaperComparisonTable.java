package org.cliquebench.paper.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliquebench.paper.file.MeasuredQuantity;
import org.cliquebench.paper.file.PaperTableSpec;
import org.cliquebench.paper.file.PublishedMeasure;
import org.cliquebench.paper.judge.TableEvaluator;
import org.cliquebench.paper.judge.VerdictRow;
import org.cliquebench.report.table.Table;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** One of a paper's tables in its original layout, with the measured value beside each published one. */
final class PaperComparisonTable {
    private static final String BORDERLINE_MARK = "*";
    private static final String INTERPRETATION_DEPENDENT_MARK = "r";

    private final List<ConfigurationRows> parts = new ArrayList<>();

    /** The rows and verdicts of one configuration. */
    private record ConfigurationRows(PaperTableSpec table, TableEvaluator judge, List<VerdictRow> verdicts, int runs) {
        /** Returns the index of the first row of {@link #table} whose cells equal {@code publishedCells}. */
        OptionalInt indexOf(List<String> publishedCells) {
            return IntStream.range(0, table.rows().size())
                    .filter(i -> getCells(table.rows().get(i)).equals(publishedCells))
                    .findFirst();
        }

        String getLabel() {
            String sectionName = table.getSectionName();
            return table.name().startsWith(sectionName + ", ") ? table.name().substring(sectionName.length() + 2) : "";
        }
    }

    /** A column of measured values. Several {@code parts} share a column if their rows are disjoint. */
    private record MeasuredColumn(
            String header,
            @Nullable PublishedMeasure measure,
            @Nullable MeasuredQuantity quantity,
            List<ConfigurationRows> parts) {}

    void addConfiguration(PaperTableSpec table, TableEvaluator judge, List<VerdictRow> verdicts, int runs) {
        parts.add(new ConfigurationRows(table, judge, verdicts, runs));
    }

    /** A verdict is a mark after the measured value if {@code marks} is true, and otherwise a text column. */
    Table toTable(boolean marks) {
        PaperTableSpec first = parts.get(0).table();
        List<String> columns = List.copyOf(first.rows().get(0).values().keySet());
        List<List<String>> rows = parts.stream()
                .flatMap(part -> part.table().rows().stream())
                .map(PaperComparisonTable::getCells)
                .distinct()
                .toList();
        Table table = new Table();
        List<List<@Nullable Object>> outputRows = rows.stream()
                .<List<@Nullable Object>>map(row -> new ArrayList<>())
                .toList();
        first.getVisibleHeaders().forEach((column, header) -> {
            int index = columns.indexOf(column);
            List<MeasuredColumn> measuredColumns = findMeasuredColumns(index);
            List<String> publishedCells = rows.stream()
                    .map(row -> index < row.size() ? row.get(index) : "")
                    .toList();
            // Only the leading key columns have no group header.
            boolean leading = IntStream.rangeClosed(0, index)
                    .allMatch(earlier -> findMeasuredColumns(earlier).isEmpty());
            table.startColumnGroup(leading ? "" : header);
            if (!publishedCells.stream().allMatch(PaperTableSpec.BEST_KNOWN::equals)) {
                addPublishedColumn(table, leading ? header : "paper", publishedCells, outputRows);
            }
            measuredColumns.forEach(
                    candidateColumn -> addMeasuredColumn(table, candidateColumn, rows, outputRows, marks));
        });
        outputRows.forEach(outputRow -> table.addRow(outputRow.toArray()));
        Set<String> notes = new LinkedHashSet<>();
        for (ConfigurationRows part : parts) {
            String runs = MessageFormatter.formatCount(part.runs(), "run");
            part.table().note().ifPresent(note -> notes.add(note.replace("{runs}", runs)));
            part.table().notComparable().ifPresent(reason -> notes.add("Not comparable: " + reason + "."));
        }
        notes.forEach(table::addNote);
        return marks
                        && parts.stream()
                                .anyMatch(part -> !part.table().judgedColumns().containsKey(PublishedMeasure.GAP))
                ? table.addNote(formatMarkLegend())
                : table;
    }

    private static void addPublishedColumn(
            Table table, String header, List<String> publishedCells, List<List<@Nullable Object>> outputRows) {
        if (publishedCells.stream().allMatch(text -> text.matches("[<-]?[\\d.]*"))) {
            table.addNumberColumn(header);
        } else {
            table.addTextColumn(header);
        }
        for (int i = 0; i < outputRows.size(); i++) {
            String text = publishedCells.get(i);
            outputRows.get(i).add(text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text);
        }
    }

    private static void addMeasuredColumn(
            Table table,
            MeasuredColumn measuredColumn,
            List<List<String>> rows,
            List<List<@Nullable Object>> outputRows,
            boolean marks) {
        MeasuredQuantity quantity = measuredColumn.quantity();
        boolean hasVerdict = quantity == null && measuredColumn.measure() != PublishedMeasure.GAP;
        table.addNumberColumn(
                measuredColumn.header(),
                quantity == MeasuredQuantity.SECONDS
                        ? NumberFormatter::formatSignificantDigits
                        : value ->
                                NumberFormatter.formatFixedPoint(value, quantity == MeasuredQuantity.DENSITY ? 3 : 2));
        if (hasVerdict && !marks) {
            table.addTextColumn(measuredColumn.header() + " verdict");
        }
        for (int outputRow = 0; outputRow < rows.size(); outputRow++) {
            Number value = null;
            VerdictRow verdict = null;
            for (ConfigurationRows part : measuredColumn.parts()) {
                for (int row : part.indexOf(rows.get(outputRow)).stream().toArray()) {
                    List<PublishedMeasure> judged =
                            List.copyOf(part.table().judgedColumns().keySet());
                    verdict = quantity == null
                            ? part.verdicts().get(row * judged.size() + judged.indexOf(measuredColumn.measure()))
                            : null;
                    value = verdict == null
                            ? part.judge().computeQuantity(part.table().rows().get(row), requireNonNull(quantity))
                            : verdict.measured();
                }
            }
            outputRows
                    .get(outputRow)
                    .add(marks && hasVerdict && verdict != null ? Table.withMark(value, formatMarks(verdict)) : value);
            if (hasVerdict && !marks) {
                outputRows.get(outputRow).add(verdict == null ? null : verdict.formatVerdict());
            }
        }
    }

    /** Returns the measured columns that follow the published column at {@code index}. */
    private List<MeasuredColumn> findMeasuredColumns(int index) {
        List<MeasuredColumn> mergedColumns = new ArrayList<>();
        for (ConfigurationRows part : parts) {
            String column = part.table().rows().get(0).values().keySet().stream()
                    .skip(index)
                    .findFirst()
                    .orElse("");
            Optional.ofNullable(part.table().beside().get(column))
                    .ifPresent(quantity -> mergeMeasuredColumn(mergedColumns, part, null, quantity));
            part.table().judgedColumns().forEach((measure, judged) -> {
                if (judged.equals(column)) {
                    mergeMeasuredColumn(mergedColumns, part, measure, null);
                }
            });
        }
        boolean severalMeasures =
                mergedColumns.stream().map(MeasuredColumn::measure).distinct().count() > 1;
        List<MeasuredColumn> columns = new ArrayList<>();
        for (MeasuredColumn column : mergedColumns) {
            PublishedMeasure measure = column.measure();
            if (measure == PublishedMeasure.GAP) {
                columns.add(new MeasuredColumn("value", null, MeasuredQuantity.BEST_KNOWN, column.parts()));
                columns.add(new MeasuredColumn("our best", null, MeasuredQuantity.BEST, column.parts()));
                columns.add(new MeasuredColumn("gap %", PublishedMeasure.GAP, null, column.parts()));
            } else {
                String header = severalMeasures && measure != null
                        ? "as " + measure.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        : column.header();
                columns.add(new MeasuredColumn(
                        mergedColumns.size() == 1 ? "ours" : header, measure, column.quantity(), column.parts()));
            }
        }
        return columns;
    }

    private static void mergeMeasuredColumn(
            List<MeasuredColumn> mergedColumns,
            ConfigurationRows part,
            @Nullable PublishedMeasure measure,
            @Nullable MeasuredQuantity quantity) {
        List<String> firstRow = getCells(part.table().rows().get(0));
        mergedColumns.stream()
                .filter(candidateColumn -> candidateColumn.measure() == measure
                        && candidateColumn.quantity() == quantity
                        && candidateColumn.parts().stream()
                                .allMatch(other -> other.indexOf(firstRow).isEmpty()))
                .findFirst()
                .ifPresentOrElse(
                        candidateColumn -> candidateColumn.parts().add(part),
                        () -> mergedColumns.add(new MeasuredColumn(
                                part.getLabel().isEmpty() ? "ours" : part.getLabel(),
                                measure,
                                quantity,
                                new ArrayList<>(List.of(part)))));
    }

    private static List<String> getCells(PaperTableSpec.PublishedRow row) {
        return List.copyOf(row.values().values());
    }

    private static String formatMarks(VerdictRow row) {
        return row.standing().mark
                + (row.borderline() ? BORDERLINE_MARK : "")
                + (row.readings().turnedBy().isEmpty() ? "" : INTERPRETATION_DEPENDENT_MARK);
    }

    /** Returns the legend for the verdict marks that occur in the table. */
    private String formatMarkLegend() {
        List<VerdictRow> verdictRows =
                parts.stream().flatMap(part -> part.verdicts().stream()).toList();
        List<String> marks = verdictRows.stream()
                .map(VerdictRow::standing)
                .distinct()
                .sorted()
                .map(reproductionVerdict -> "(" + reproductionVerdict.mark + ") "
                        + switch (reproductionVerdict) {
                            case BETTER, WORSE -> "ours is " + reproductionVerdict + ", a mismatch";
                            case TRIVIAL ->
                                "trivial: it matches, but all our runs are at the best-known value, or it is an optimum";
                            case CANNOT_TELL -> "inconclusive";
                            default -> reproductionVerdict.toString();
                        })
                .collect(toCollection(ArrayList::new));
        if (verdictRows.stream().anyMatch(VerdictRow::borderline)) {
            marks.add("(" + BORDERLINE_MARK + ") borderline");
        }
        if (verdictRows.stream().anyMatch(row -> !row.readings().turnedBy().isEmpty())) {
            marks.add("(" + INTERPRETATION_DEPENDENT_MARK + ") another interpretation changes it");
        }
        return "Marks: " + String.join("; ", marks) + ".";
    }
}
