package org.cliquebench.graph.io.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.MessageFormatter;

/**
 * The 0-based indices of a table's edge columns.
 *
 * @param weight -1 if there is no weight column
 */
public record EdgeColumns(int source, int target, int weight) {
    private static final int MAX_LISTED_COLUMNS = 20;

    public int getLastEndpointColumn() {
        return Math.max(source, target);
    }

    /**
     * Resolves {@code names} as column names if the header has all of them, and otherwise as 1-based column numbers.
     */
    static EdgeColumns resolveColumns(List<String> names, TableRow header, List<TableRow> data) {
        int width = Math.max(header.getWidth(), TableRow.computeMaxWidth(data));
        boolean byName = names.stream().allMatch(name -> ColumnNames.findColumnIndex(name, header) >= 0);
        int[] indices = names.stream()
                .mapToInt(name -> {
                    int named = ColumnNames.findColumnIndex(name, header);
                    long index = byName ? named : FieldParser.parseInteger(name).orElse(named + 1L) - 1;
                    if (index < 0 || index >= width) {
                        throw new InputException("--columns: it has no column " + MessageFormatter.quoteInput(name)
                                + "; give numbers from 1 to " + width
                                + (header.countNonEmptyFields() == 0
                                        ? ""
                                        : ", or column names: " + formatHeader(header)));
                    }
                    return (int) index;
                })
                .toArray();
        if (indices[0] == indices[1]) {
            throw new InputException("--columns names one column twice");
        }
        return indices.length > 2
                ? new EdgeColumns(indices[0], indices[1], indices[2])
                : withWeight(indices[0], indices[1], header, data);
    }

    /**
     * Returns {@code source} and {@code target} with a weight column: the one that {@code header} names as a weight, or
     * else the only numeric column after the endpoints.
     */
    static EdgeColumns withWeight(int source, int target, TableRow header, List<TableRow> data) {
        int named = header.findColumn(ColumnNames.WEIGHT);
        if (named >= 0 && named != source && named != target) {
            return new EdgeColumns(source, target, named);
        }
        List<Integer> others = IntStream.range(Math.max(source, target) + 1, TableRow.computeMaxWidth(data))
                .filter(column -> TableRow.isNumericColumn(data, column))
                .boxed()
                .toList();
        return new EdgeColumns(
                source,
                target,
                others.size() == 1 || (header.countNonEmptyFields() == 0 && others.contains(target + 1))
                        ? others.get(0)
                        : -1);
    }

    /** Returns the column names, or the 1-based numbers of unnamed columns. */
    List<String> listNames(TableRow header) {
        return IntStream.of(source, target, weight)
                .filter(column -> column >= 0)
                .mapToObj(column ->
                        header.getField(column).isEmpty() ? String.valueOf(column + 1) : header.getField(column))
                .toList();
    }

    static String formatHeader(TableRow header) {
        return header.fields().stream()
                .limit(MAX_LISTED_COLUMNS)
                .map(MessageFormatter::quoteInput)
                .collect(joining(", "));
    }
}
