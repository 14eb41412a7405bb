package org.cliquebench.graph.io.table;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.TableRow;

/** Recognises the headers and titles that concatenated files have among their data rows. */
final class RepeatedHeaderDetector {
    /** The byte-order mark U+FEFF, as one character and as its three UTF-8 bytes. */
    private static final List<String> BYTE_ORDER_MARKS = List.of("\ufeff", "\u00ef\u00bb\u00bf");

    private static final Set<Set<String>> STANDARD_PAIRS =
            Set.of(Set.of("source", "target"), Set.of("from", "to"), Set.of("src", "dst"));

    private final List<String> header;
    private final boolean ignoresCase;
    private final Set<List<String>> titles;

    /** The possible first fields of a matching row, in lower case. They reject most rows in one look-up. */
    private final Set<String> firstFields;

    /** @param header {@link TableRow#NONE} if the table has none */
    RepeatedHeaderDetector(List<TableRow> titles, TableRow header) {
        this.header = normalizeFields(header, false);
        this.ignoresCase = ColumnNames.hasEndpointNames(header);
        this.titles =
                titles.stream().map(title -> normalizeFields(title, false)).collect(toSet());
        this.firstFields = Stream.of(
                        this.titles.stream().flatMap(List::stream),
                        this.header.stream(),
                        STANDARD_PAIRS.stream().flatMap(Set::stream).filter(_ -> ignoresCase))
                .flatMap(fields -> fields)
                .map(field -> field.toLowerCase(Locale.ROOT))
                .collect(toSet());
    }

    /** Returns whether {@link #firstFields} is empty, so that no row can match. */
    boolean isEmpty() {
        return firstFields.isEmpty();
    }

    boolean isTitle(TableRow row) {
        return hasCandidateFirstField(row) && titles.contains(normalizeFields(row, false));
    }

    /**
     * Returns whether {@code row} repeats {@link #header}. A numeric row, such as the {@code 0,1} of pandas, may be an
     * edge, and does not match.
     */
    boolean isHeader(TableRow row) {
        if (!hasCandidateFirstField(row) || IntStream.range(0, row.getWidth()).allMatch(row::isNumeric)) {
            return false;
        }
        if (normalizeFields(row, false).equals(header)) {
            return true;
        }
        List<String> fields = normalizeFields(row, true);
        return ignoresCase
                && IntStream.range(0, row.getWidth()).noneMatch(row::isNumeric)
                && (toLowerCaseSet(header).equals(new HashSet<>(fields))
                        || STANDARD_PAIRS.stream().anyMatch(fields::containsAll));
    }

    /** Throws if the repeated header {@code row} has its endpoints at other indices than {@code columns}. */
    void requireSameColumns(TableRow row, EdgeColumns columns) {
        List<String> fields = normalizeFields(row, true);
        if (fields.equals(normalizeFields(new TableRow(0, header), true))) {
            return;
        }
        Set<String> actual = selectEndpoints(fields, columns);
        if (!actual.equals(selectEndpoints(header, columns)) && !STANDARD_PAIRS.contains(actual)) {
            throw new InputException("line " + row.line()
                    + ": this header has the columns in another order than the first header; give all rows one order");
        }
    }

    private boolean hasCandidateFirstField(TableRow row) {
        return !isEmpty() && firstFields.contains(normalizeField(row.getField(0), true));
    }

    private static Set<String> selectEndpoints(List<String> fields, EdgeColumns columns) {
        TableRow row = new TableRow(0, fields);
        return toLowerCaseSet(List.of(row.getField(columns.source()), row.getField(columns.target())));
    }

    private static Set<String> toLowerCaseSet(List<String> fields) {
        return fields.stream().map(field -> field.toLowerCase(Locale.ROOT)).collect(toSet());
    }

    static List<String> normalizeFields(TableRow row, boolean lowerCase) {
        return row.trimTrailingEmptyFields().fields().stream()
                .map(field -> normalizeField(field, lowerCase))
                .toList();
    }

    /** Removes byte-order marks and quotes from {@code field}. A leading mark keeps the parser from unquoting it. */
    private static String normalizeField(String field, boolean lowerCase) {
        String text = field.replace("\"", "");
        for (String mark : BYTE_ORDER_MARKS) {
            text = text.replace(mark, "");
        }
        return lowerCase ? text.toLowerCase(Locale.ROOT) : text;
    }
}
