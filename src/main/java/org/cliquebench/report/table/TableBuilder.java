package org.cliquebench.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cliquebench.stats.Interval;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Table} with a row for each item of type {@code T}, from one value function for each column. */
public final class TableBuilder<T> {
    private final List<T> items;
    private final List<Accessor<T>> accessors = new ArrayList<>();
    private final Table table = new Table();

    /** Returns the value of a column for an item, or null if it has none. */
    @FunctionalInterface
    public interface Accessor<T> {
        @Nullable
        Object getValue(T item);
    }

    public TableBuilder(List<T> items) {
        this.items = items;
    }

    public TableBuilder<T> addTextColumn(String header, Accessor<T> accessor) {
        table.addTextColumn(header);
        accessors.add(accessor);
        return this;
    }

    public TableBuilder<T> addNumberColumn(String header, Accessor<T> accessor) {
        return addNumberColumn(header, accessor, NumberFormatter::formatSignificantDigits);
    }

    public TableBuilder<T> addNumberColumn(String header, Accessor<T> accessor, DoubleFunction<String> format) {
        table.addNumberColumn(header, format);
        accessors.add(accessor);
        return this;
    }

    /** Adds the columns Low and High, with the bounds of {@code interval} multiplied by {@code scale}. */
    public TableBuilder<T> addIntervalColumns(
            Function<T, @Nullable Interval> interval, double scale, DoubleFunction<String> format) {
        return addNumberColumn(
                        "Low",
                        item -> Optional.ofNullable(interval.apply(item))
                                .map(bounds -> scale * bounds.low())
                                .orElse(null),
                        format)
                .addNumberColumn(
                        "High",
                        item -> Optional.ofNullable(interval.apply(item))
                                .map(bounds -> scale * bounds.high())
                                .orElse(null),
                        format);
    }

    public Table build() {
        items.forEach(item -> table.addRow(
                accessors.stream().map(accessor -> accessor.getValue(item)).toArray()));
        return table;
    }
}
