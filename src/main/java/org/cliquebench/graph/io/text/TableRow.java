package org.cliquebench.graph.io.text;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The {@code fields} of a table row, and the 1-based {@code line} on which it starts. */
public record TableRow(long line, List<String> fields) {
    public static final TableRow NONE = new TableRow(0, List.of());

    /** The placeholder for an unquoted NA, which is R's missing value. */
    public static final String NOT_AVAILABLE = "<NA>";

    /** The placeholder for the attribute dictionary that NetworkX writes after an edge. */
    public static final String ATTRIBUTES = "{}";

    private static final Pattern MISSING = Pattern.compile("(?i)|<NA>|#?N/A|NA|NaN|NULL|None");

    public int getWidth() {
        return fields.size();
    }

    public long countNonEmptyFields() {
        return fields.stream().filter(field -> !field.isEmpty()).count();
    }

    /** Returns this row without its trailing empty fields. */
    public TableRow trimTrailingEmptyFields() {
        int width = getWidth();
        while (width > 0 && fields.get(width - 1).isEmpty()) {
            width--;
        }
        return new TableRow(line, fields.subList(0, width));
    }

    public String getField(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    /** Returns the field in {@code column} as a name, so that NA is not a missing value. */
    public String getName(int column) {
        return getField(column).equals(NOT_AVAILABLE) ? "NA" : getField(column);
    }

    /** Returns the field in {@code column} in lower case, with only its letters and digits. */
    public String getNormalizedName(int column) {
        return getField(column).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    public int findColumn(Pattern namePattern) {
        return IntStream.range(0, fields.size())
                .filter(column -> namePattern.matcher(getNormalizedName(column)).matches())
                .findFirst()
                .orElse(-1);
    }

    public boolean isNumeric(int column) {
        return FileSample.NUMBER.matcher(getField(column)).matches();
    }

    /** Returns whether {@code fields} is 0, 1, 2 and so on, which is the default header of pandas. */
    public boolean isZeroBasedSequence() {
        return getWidth() > 1
                && IntStream.range(0, getWidth())
                        .allMatch(column -> getField(column).equals(String.valueOf(column)));
    }

    public static int computeMaxWidth(List<TableRow> rows) {
        return rows.stream()
                .mapToInt(row -> row.trimTrailingEmptyFields().getWidth())
                .max()
                .orElse(2);
    }

    /** Returns whether {@code field} is a common notation for a missing number. */
    public static boolean isMissing(String field) {
        return MISSING.matcher(field).matches();
    }

    /**
     * Returns whether about 90% of the values in {@code column} are numeric. A non-numeric value is then reported with
     * its line number.
     */
    public static boolean isNumericColumn(List<TableRow> rows, int column) {
        long presentCount =
                rows.stream().filter(row -> !isMissing(row.getField(column))).count();
        long numbers = rows.stream().filter(row -> row.isNumeric(column)).count();
        return numbers > 0 && presentCount - numbers <= (presentCount + 5) / 10;
    }

    /** Returns whether {@code column} holds consecutive integers from 0 or 1. */
    public static boolean isRowNumberColumn(List<TableRow> rows, int column) {
        return !rows.isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(start -> IntStream.range(0, rows.size())
                                .allMatch(i -> FieldParser.parseInteger(
                                                rows.get(i).getField(column))
                                        .equals(OptionalLong.of(start + (long) i))));
    }

    public static Set<String> collectValues(List<TableRow> rows, int column) {
        return rows.stream()
                .map(row -> row.getField(column))
                .filter(field -> !field.isEmpty() && !field.equals(NOT_AVAILABLE))
                .collect(toSet());
    }

    public static boolean hasDistinctValues(List<TableRow> rows, int column) {
        return collectValues(rows, column).size() == rows.size();
    }
}
