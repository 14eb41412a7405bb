package org.cliquebench.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Splits a wide table into parts, each of which repeats the key columns that identify a row.
 *
 * @param measure returns the width of a list of column indices, in the unit of the output format
 * @param maxGroupWidth the width, with the key columns, above which a group of columns may be split too
 */
record ColumnSplitter(Table table, ToIntFunction<List<Integer>> measure, int maxGroupWidth) {
    private static final int MAX_KEY_COLUMNS = 2;

    /** Returns the column indices of each part, filling each part greedily up to {@code maxWidth}. */
    List<List<Integer>> splitColumns(int maxWidth) {
        List<Integer> columns = table.getColumnIndices();
        List<Integer> keys = columns.stream().takeWhile(this::isKeyColumn).toList();
        List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>(keys)));
        for (List<Integer> group : table.groupColumns(columns.subList(keys.size(), columns.size()))) {
            boolean atomic = !table.getGroup(group.getFirst()).isEmpty()
                    && measure.applyAsInt(keys) + measure.applyAsInt(group) <= maxGroupWidth;
            for (List<Integer> unit :
                    atomic ? List.of(group) : group.stream().map(List::of).toList()) {
                if (parts.getLast().size() > keys.size()
                        && measure.applyAsInt(parts.getLast()) + measure.applyAsInt(unit) > maxWidth) {
                    parts.add(new ArrayList<>(keys));
                }
                parts.getLast().addAll(unit);
            }
        }
        return parts;
    }

    private boolean isKeyColumn(int column) {
        return table.hasGroups()
                ? table.getGroup(column).isEmpty()
                : column == 0 || (column < MAX_KEY_COLUMNS && !table.isNumeric(column));
    }
}
