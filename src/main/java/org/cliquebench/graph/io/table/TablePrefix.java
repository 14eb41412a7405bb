package org.cliquebench.graph.io.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;

/**
 * Classifies a table's first rows. A row is an edge if its names recur in later rows. Otherwise it is a title if its
 * width differs from the table's, and a header if it has known column names, or strings above numbers, dates or
 * capitalised names.
 *
 * @param columnNames from the header, or from a comment directly before the data; one for each column
 */
public record TablePrefix(List<TableRow> titles, boolean hasHeader, TableRow columnNames, List<TableRow> data) {
    static final int MAX_TITLE_ROWS = 10;

    public static TablePrefix of(TableRows table, ReadOptions options) {
        List<TableRow> rows = removeCopiesOfFirstRows(table.sample);
        if (rows.isEmpty()) {
            return new TablePrefix(rows, false, TableRow.NONE, rows);
        }
        int headerIndex = IntStream.range(
                        0, Boolean.FALSE.equals(options.header()) ? 0 : Math.min(rows.size(), MAX_TITLE_ROWS))
                .takeWhile(i -> i == 0 || !isEdge(rows, i - 1))
                .filter(i -> hasEndpointColumnNames(rows.get(i), options)
                        && (i + 1 == rows.size()
                                || rows.get(i).countNonEmptyFields()
                                        <= rows.get(i + 1).getWidth()
                                || !isTitle(rows, i)))
                .findFirst()
                .orElse(-1);
        int firstRowIndex = headerIndex >= 0
                ? headerIndex
                : (int) IntStream.range(0, Math.min(rows.size() - 1, MAX_TITLE_ROWS))
                        .takeWhile(i -> isTitle(rows, i))
                        .count();
        TableRow first = rows.get(firstRowIndex);
        List<TableRow> body = rows.subList(firstRowIndex + 1, rows.size());
        // The row index restarts after a repeated header.
        List<TableRow> firstSegment = table.sample.stream()
                .filter(row -> row.line() > first.line())
                .takeWhile(row -> !row.fields().equals(first.fields()))
                .toList();
        boolean rowNames = hasUnnamedIndexColumn(table, first, firstSegment);
        if (requireNonNullElse(options.header(), headerIndex >= 0 || isHeader(first, body, firstSegment, rowNames))) {
            List<String> columnNames = Stream.concat(Stream.of("").filter(none -> rowNames), first.fields().stream())
                    .toList();
            return new TablePrefix(
                    rows.subList(0, firstRowIndex),
                    true,
                    new TableRow(first.line(), columnNames),
                    selectData(table, rows.subList(0, firstRowIndex), first, first.line() + 1));
        }
        TableRow commented = table.comments.stream()
                .filter(row -> row.line() == first.line() - 1
                        && row.getWidth() == first.getWidth()
                        && hasKnownColumnNames(row))
                .findFirst()
                .orElse(TableRow.NONE);
        return new TablePrefix(
                rows.subList(0, firstRowIndex),
                false,
                commented,
                selectData(table, rows.subList(0, firstRowIndex), TableRow.NONE, first.line()));
    }

    /**
     * Removes repeated headers and titles, as in concatenated files, so that their fields do not count as recurring
     * names.
     */
    private static List<TableRow> removeCopiesOfFirstRows(List<TableRow> rows) {
        Set<List<String>> firstRows = new HashSet<>();
        List<TableRow> kept = new ArrayList<>();
        for (TableRow row : rows) {
            List<String> fields = RepeatedHeaderDetector.normalizeFields(row, false);
            if (!firstRows.contains(fields)) {
                kept.add(row);
            }
            if (kept.size() <= MAX_TITLE_ROWS && !row.isNumeric(0)) {
                firstRows.add(fields);
            }
        }
        return kept;
    }

    private static List<TableRow> selectData(TableRows table, List<TableRow> titles, TableRow header, long firstLine) {
        RepeatedHeaderDetector repeated = new RepeatedHeaderDetector(titles, header);
        return table.sample.stream()
                .filter(row -> row.line() >= firstLine && !repeated.isTitle(row) && !repeated.isHeader(row))
                .toList();
    }

    /** Returns whether one of {@code names} recurs in {@code laterRows}, ignoring a numeric suffix. */
    static boolean hasRecurringName(List<String> names, List<TableRow> laterRows) {
        UnaryOperator<String> form = name -> name.replaceAll("(?<=\\D)\\d+$", "#");
        Set<String> forms =
                names.stream().filter(name -> !name.isEmpty()).map(form).collect(toSet());
        return laterRows.stream()
                .flatMap(row -> row.fields().stream())
                .map(form)
                .anyMatch(forms::contains);
    }

    private static boolean hasEndpointColumnNames(TableRow row, ReadOptions options) {
        List<String> requestedColumns = requireNonNullElse(options.columns(), List.of());
        return ColumnNames.hasEndpointNames(row)
                || (requestedColumns.stream()
                                .anyMatch(name -> FieldParser.parseInteger(name).isEmpty())
                        && requestedColumns.stream().allMatch(name -> ColumnNames.findColumnIndex(name, row) >= 0));
    }

    private static boolean hasKnownColumnNames(TableRow row) {
        return ColumnNames.hasEndpointNames(row)
                || ColumnNames.findNumberedPairs(row).findAny().isPresent()
                || ColumnNames.hasVertexPropertyNames(row);
    }

    private static boolean isEdge(List<TableRow> rows, int index) {
        TableRow row = rows.get(index);
        return row.countNonEmptyFields() > 1
                && row.getWidth() == rows.get(index + 1).getWidth()
                && hasRecurringName(row.fields(), rows.subList(index + 1, rows.size()));
    }

    private static boolean isTitle(List<TableRow> rows, int index) {
        TableRow row = rows.get(index);
        List<TableRow> laterRows = rows.subList(index + 1, rows.size());
        Set<String> names = laterRows.stream()
                .flatMap(laterRow -> laterRow.fields().stream())
                .filter(name ->
                        !name.isEmpty() && FieldParser.parseInteger(name).isEmpty())
                .collect(toSet());
        if (2 * row.fields().stream().filter(names::contains).count() >= row.countNonEmptyFields()
                || (row.countNonEmptyFields() <= 3 && names.contains(row.getField(0)))) {
            return false;
        }
        if (row.countNonEmptyFields() == 1) {
            return !row.isNumeric(0) && !row.getField(0).isEmpty();
        }
        boolean weighted = row.countNonEmptyFields() == 3
                && (row.isNumeric(2) || row.getField(2).equals(TableRow.ATTRIBUTES));
        if ((row.isNumeric(0) && row.isNumeric(1)) || (weighted && !TableRow.isNumericColumn(laterRows, 0))) {
            return false;
        }
        boolean headerFollows = !laterRows.get(0).isNumeric(0)
                && !laterRows.get(0).isNumeric(1)
                && TableRow.isNumericColumn(laterRows.subList(1, laterRows.size()), 1);
        return headerFollows
                || laterRows.stream().allMatch(laterRow -> laterRow.getWidth() < row.countNonEmptyFields());
    }

    private static boolean isHeader(
            TableRow firstRow, List<TableRow> body, List<TableRow> firstSegment, boolean rowNames) {
        // Data frames write their row index under an empty name, and number their unnamed columns.
        if (!body.isEmpty()
                && ((firstRow.getField(0).isEmpty() && TableRow.hasDistinctValues(firstSegment, 0))
                        || (firstRow.isZeroBasedSequence()
                                && !(TableRow.isNumericColumn(body, 0) && TableRow.isNumericColumn(body, 1))))) {
            return true;
        }
        if (body.isEmpty()
                || firstRow.isNumeric(0)
                || firstRow.isNumeric(1)
                || hasRecurringName(List.of(firstRow.getField(0), firstRow.getField(1)), body)) {
            return false;
        }
        return rowNames
                || hasKnownColumnNames(firstRow)
                || (isLowerCase(firstRow, 0)
                        && isLowerCase(firstRow, 1)
                        && body.stream().noneMatch(row -> isLowerCase(row, 0) || isLowerCase(row, 1)))
                || IntStream.range(0, firstRow.getWidth())
                        .anyMatch(column -> firstRow.getField(column).matches("\\D.*")
                                && !firstRow.isNumeric(column)
                                && !TableRow.isMissing(firstRow.getField(column))
                                && (TableRow.isNumericColumn(body, column)
                                        || body.stream().allMatch(row -> FieldParser.isDate(row.getField(column)))));
    }

    private static boolean isLowerCase(TableRow row, int column) {
        return row.getField(column).matches("\\p{Ll}.*");
    }

    /**
     * Returns whether {@code body} has a row index with no field in {@code header}, as R writes it. Its values are
     * quoted, or are consecutive integers.
     */
    private static boolean hasUnnamedIndexColumn(TableRows table, TableRow header, List<TableRow> body) {
        if (body.isEmpty()
                || !body.stream().allMatch(row -> row.getWidth() == header.getWidth() + 1)
                || !TableRow.hasDistinctValues(body, 0)) {
            return false;
        }
        boolean numbers = TableRow.isNumericColumn(body, 0);
        return (table.containsQuotedName(body.get(0).getField(0)) && (numbers || TableRow.isNumericColumn(body, 1)))
                || (numbers && !TableRow.isNumericColumn(body, 1) && !TableRow.isNumericColumn(body, 2))
                || (body.size() > 1 && body.get(0).getField(0).equals("1") && TableRow.isRowNumberColumn(body, 0));
    }
}
