package org.cliquebench.report.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Formats RFC 4180 CSV, with all digits. Text that a spreadsheet would evaluate is prefixed with an apostrophe. */
public final class CsvFormatter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\t\r]");

    private CsvFormatter() {}

    /** Formats {@code table} as CSV. A column that has marks is followed by a column of those marks. */
    public static String formatTable(Table table) {
        List<List<Object>> lines = Stream.<List<Object>>generate(ArrayList::new)
                .limit(table.getRows().size() + 1L)
                .toList();
        for (int column : table.getColumnIndices()) {
            String header =
                    (table.getGroup(column).isEmpty() ? "" : table.getGroup(column) + " ") + table.getHeader(column);
            int fieldCount =
                    table.streamEntries(column).allMatch(entry -> entry.mark().isEmpty()) ? 1 : 2;
            lines.getFirst().addAll(List.of(header, header + " mark").subList(0, fieldCount));
            for (int row = 0; row < table.getRows().size(); row++) {
                Table.Entry entry = table.getRows().get(row).get(column);
                lines.get(row + 1).addAll(List.<Object>of(entry, entry.mark()).subList(0, fieldCount));
            }
        }
        return lines.stream().map(line -> formatFields(line.toArray()) + "\n").collect(joining());
    }

    /** Returns {@code values} separated by commas, without a line terminator. */
    public static String formatFields(@Nullable Object... values) {
        return Arrays.stream(values).map(CsvFormatter::formatField).collect(joining(","));
    }

    private static String formatField(@Nullable Object value) {
        Table.Entry entry = Table.toEntry(value, _ -> "");
        String text = entry.exactText();
        return entry.number()
                ? text
                : StringEscapeUtils.escapeCsv(FORMULA.matcher(text).lookingAt() ? "'" + text : text);
    }
}
