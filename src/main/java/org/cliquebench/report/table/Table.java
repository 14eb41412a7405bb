package org.cliquebench.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.ShortLabels;
import org.cliquebench.util.NumberFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Columns and rows of values, with notes, independent of the output format. A value is text, a number, null if it is
 * missing, or the result of {@link #withBoldIf}, {@link #withMark} or {@link #withDisplayText}.
 */
public final class Table {
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Entry>> rows = new ArrayList<>();
    private final Map<Integer, Separator> separators = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private ShortLabels shortLabels = new ShortLabels(List.of());
    private String group = "";
    private String caption = "";
    private String label = "";

    /** {@code group} is the header that spans this column and its neighbors, or empty. {@code format} applies to doubles. */
    private record Column(String group, String header, boolean numeric, DoubleFunction<String> format) {}

    /** The separator above a row. */
    enum Separator {
        NONE,
        SPACE,
        LINE
    }

    /** A value as {@code displayText}, and at full precision as {@code exactText}. Both are empty if it is missing. */
    public record Entry(String displayText, String exactText, boolean number, boolean bold, String mark) {}

    private record StyledValue(@Nullable Object value, boolean bold, String mark) {}

    /** Returns {@code value} with {@code displayText}, which overrides the format of its column. */
    public static Object withDisplayText(Number value, String displayText) {
        return new Entry(displayText, toEntry(value, _ -> "").exactText(), true, false, "");
    }

    /** Returns {@code value}, in bold if {@code best} is true. */
    public static @Nullable Object withBoldIf(boolean best, @Nullable Object value) {
        return best ? new StyledValue(value, true, "") : value;
    }

    /** Returns {@code value} followed by {@code mark}, which a note must explain. */
    public static @Nullable Object withMark(@Nullable Object value, String mark) {
        return mark.isEmpty() ? value : new StyledValue(value, false, mark);
    }

    /** Sets {@code header} as the group header of subsequently added columns. */
    public Table startColumnGroup(String header) {
        group = header;
        return this;
    }

    public Table addTextColumn(String header) {
        columns.add(new Column(group, header, false, NumberFormatter::formatSignificantDigits));
        return this;
    }

    public Table addNumberColumn(String header) {
        return addNumberColumn(header, NumberFormatter::formatSignificantDigits);
    }

    public Table addNumberColumn(String header, DoubleFunction<String> format) {
        columns.add(new Column(group, header, true, format));
        return this;
    }

    public Table addNote(String text) {
        notes.add(text);
        return this;
    }

    /** Sets the LaTeX caption and label. Either may be empty, and {@code latexLabel} is not escaped. */
    public Table setCaption(String text, String latexLabel) {
        caption = text;
        label = latexLabel;
        return this;
    }

    /** Sets the {@code labels} that replace full labels in output formats with a limited width. */
    public Table setShortLabels(ShortLabels labels) {
        shortLabels = labels;
        return this;
    }

    public void addRow(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(values.length + " values for " + columns.size() + " columns");
        }
        rows.add(IntStream.range(0, values.length)
                .mapToObj(i -> toEntry(values[i], columns.get(i).format()))
                .toList());
    }

    /** Adds vertical space above the next row. */
    public void addVerticalSpace() {
        separators.put(rows.size(), Separator.SPACE);
    }

    /** Adds a horizontal line above the next row, as for a summary of all previous rows. */
    public void addHorizontalLine() {
        separators.put(rows.size(), Separator.LINE);
    }

    public List<List<Entry>> getRows() {
        return Collections.unmodifiableList(rows);
    }

    List<Integer> getColumnIndices() {
        return IntStream.range(0, columns.size()).boxed().toList();
    }

    String getHeader(int column) {
        return columns.get(column).header();
    }

    String getGroup(int column) {
        return columns.get(column).group();
    }

    boolean isNumeric(int column) {
        return columns.get(column).numeric();
    }

    Stream<Entry> streamEntries(int column) {
        return rows.stream().map(row -> row.get(column));
    }

    /** Partitions the column {@code indices} into runs with the same group header. */
    List<List<Integer>> groupColumns(List<Integer> indices) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int column : indices) {
            if (groups.isEmpty()
                    || !getGroup(column).equals(getGroup(groups.getLast().getFirst()))) {
                groups.add(new ArrayList<>());
            }
            groups.getLast().add(column);
        }
        return groups;
    }

    Separator getSeparatorAbove(int row) {
        return separators.getOrDefault(row, Separator.NONE);
    }

    String getCaption() {
        return caption;
    }

    String getLabel() {
        return label;
    }

    boolean hasGroups() {
        return columns.stream().anyMatch(column -> !column.group().isEmpty());
    }

    /** Returns the notes, followed by the key to the short labels of {@code shortenedTexts}, if any has one. */
    Stream<String> streamNotes(Stream<String> shortenedTexts) {
        String key = shortLabels.formatKeyForLabels(shortenedTexts);
        return Stream.concat(notes.stream(), key.isEmpty() ? Stream.empty() : Stream.of("Key: " + key));
    }

    String shortenLabel(String text) {
        return shortLabels.shortenLabel(text);
    }

    static Entry toEntry(@Nullable Object value, DoubleFunction<String> format) {
        return switch (value) {
            case null -> new Entry("", "", false, false, "");
            case Entry entry -> entry;
            case StyledValue styled -> {
                Entry base = toEntry(styled.value, format);
                yield new Entry(
                        base.displayText,
                        base.exactText,
                        base.number,
                        base.bold || styled.bold,
                        base.mark + styled.mark);
            }
            case Double number -> new Entry(format.apply(number), Numbers.formatPlainDecimal(number), true, false, "");
            default -> {
                String text = SolverKey.formatValue(value);
                yield new Entry(
                        value instanceof String ? NumberFormatter.toSingleLine(text) : text,
                        text,
                        value instanceof Number,
                        false,
                        "");
            }
        };
    }
}
