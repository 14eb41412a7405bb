package org.cliquebench.graph.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.io.InputFile;

/** The prefix of a file, used to detect its format and layout. Each byte is one ISO 8859-1 character. */
public final class FileSample {
    public static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

    private static final int INITIAL_BYTES = 1 << 18;
    private static final int MAX_LINES = 500;

    /** Layout detection needs a header and two data rows. */
    private static final int MIN_DATA_ROWS = 3;

    public String text = "";

    /** The complete lines. Line i of the file has index i - 1. */
    public List<String> lines = List.of();

    /** Whether {@link #lines} covers the entire file. */
    public boolean complete;

    private final BufferedInputStream in;

    public FileSample(BufferedInputStream in) throws IOException {
        this.in = in;
        readPrefix(INITIAL_BYTES);
    }

    /** Extends the sample to {@link #MIN_DATA_ROWS} data rows. The stream must not have been consumed. */
    public void ensureMinRows() throws IOException {
        while (!complete && lines.size() < MAX_LINES && listDataLines().size() < MIN_DATA_ROWS) {
            if (text.length() >= MIN_DATA_ROWS * LineScanner.MAX_SKIPPED_BYTES) {
                throw new InputException("its first rows are longer than the limit of "
                        + (LineScanner.MAX_SKIPPED_BYTES >> 20) + " MiB each");
            }
            readPrefix(4 * text.length());
        }
    }

    private void readPrefix(int bytes) throws IOException {
        text = InputFile.peekBytes(in, bytes);
        List<String> found = text.lines().limit(MAX_LINES + 1).toList();
        complete = text.length() < bytes && found.size() <= MAX_LINES;
        lines = complete ? found : found.subList(0, found.size() - 1);
    }

    /** Returns the 1-based number of the first line that starts with a match of {@code pattern}, or 0. */
    public int findFirstLine(Pattern pattern) {
        for (int i = 0; i < lines.size(); i++) {
            if (pattern.matcher(lines.get(i)).lookingAt()) {
                return i + 1;
            }
        }
        return 0;
    }

    /** Returns the elements of {@link #lines} that are neither blank nor comments. */
    public List<String> listDataLines() {
        return lines.stream()
                .filter(line -> !splitFields(line).isEmpty() && !isComment(line))
                .toList();
    }

    /** Returns the 1-based number of the first line whose fields are all numeric, or 0. */
    public int findFirstNumericLine() {
        for (int i = 0; i < lines.size(); i++) {
            if (isNumeric(splitFields(lines.get(i)))) {
                return i + 1;
            }
        }
        return 0;
    }

    public static boolean isComment(String line) {
        String start = line.stripLeading();
        return start.startsWith("#") || start.startsWith("%") || start.startsWith("//");
    }

    public static boolean isNumeric(List<String> fields) {
        return !fields.isEmpty()
                && fields.stream().allMatch(field -> NUMBER.matcher(field).matches());
    }

    /** Splits {@code line} into fields as {@link LineScanner} does. */
    public static List<String> splitFields(String line) {
        List<String> fields = new ArrayList<>();
        for (int index = 0; index < line.length(); index++) {
            if (!LineScanner.isBlank(line.charAt(index))) {
                boolean quoted = line.charAt(index) == '"';
                int start = quoted ? ++index : index;
                while (index < line.length()
                        && (quoted ? line.charAt(index) != '"' : !LineScanner.isBlank(line.charAt(index)))) {
                    index++;
                }
                fields.add(line.substring(start, index));
            }
        }
        return fields;
    }
}
