package org.cliquebench.instance.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cliquebench.io.ResourceReader;
import org.jspecify.annotations.Nullable;

/** A tab-separated resource in the jar. */
public final class DataTable {
    private final String resource;
    private @Nullable String text;

    /** {@code resource} is loaded lazily, on first use. */
    public DataTable(String resource) {
        this.resource = resource;
    }

    /** Returns the fields of each row after the header. */
    public List<List<String>> listRows() {
        return getText().lines().skip(1).map(DataTable::splitFields).toList();
    }

    /** Returns the row that starts with the fields {@code key}. No other row is parsed, to keep start-up fast. */
    Optional<List<String>> findRow(String... key) {
        int start = getText().indexOf("\n" + String.join("\t", key) + "\t");
        return start < 0 ? Optional.empty() : Optional.of(parseRowAt(start + 1));
    }

    /** Returns the rows that contain {@code adjacentFields} consecutively, excluding the first and last columns. */
    List<List<String>> findRowsContaining(String... adjacentFields) {
        String searchText = "\t" + String.join("\t", adjacentFields) + "\t";
        List<List<String>> rows = new ArrayList<>();
        for (int offset = getText().indexOf(searchText);
                offset >= 0;
                offset = getText().indexOf(searchText, findLineEnd(offset))) {
            rows.add(parseRowAt(offset));
        }
        return rows;
    }

    private List<String> parseRowAt(int position) {
        return splitFields(getText().substring(getText().lastIndexOf('\n', position) + 1, findLineEnd(position)));
    }

    private int findLineEnd(int position) {
        int end = getText().indexOf('\n', position);
        return end < 0 ? getText().length() : getText().charAt(end - 1) == '\r' ? end - 1 : end;
    }

    private synchronized String getText() {
        if (text == null) {
            text = ResourceReader.readText(DataTable.class, resource);
        }
        return text;
    }

    private static List<String> splitFields(String line) {
        return List.of(line.split("\t", -1));
    }
}
