package org.cliquebench.graph.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.io.input.ProxyInputStream;
import org.cliquebench.base.InputException;
import org.cliquebench.io.TextDecoding;

/**
 * Parses delimited text, such as CSV and TSV. It is the only CSV reader for graphs, price tables and published results.
 */
public final class DelimitedReader {
    private static final int MAX_ROW_BYTES = LineScanner.MAX_SKIPPED_BYTES;
    private static final Pattern SEPARATOR_DECLARATION = Pattern.compile("(?i)sep=(.)\\s*");
    private static final Pattern QUOTED_OR_BRACED = Pattern.compile("\"[^\"]*+\"|\\{[^{}]*+}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*[^\\s,;]+\\s+[^\\s,;]+\\s+[-+]?\\d+(,\\d+)?\\s*");
    private static final Pattern TABBED_NUMBERS = Pattern.compile("\\s*\\d+[ \t]+\\d+(\\s.*)?");
    private static final Pattern COMMENT = Pattern.compile("([#%]+|//)(\\s.*)?", Pattern.DOTALL);

    private final CSVFormat format;

    public DelimitedReader(char delimiter) {

        this.format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                // With this quote mode, only an unquoted NA is parsed as null.
                .setNullString("NA")
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get();
    }

    /**
     * Returns the delimiter in at least half of the lines of {@code sample}, or empty if whitespace separates the
     * fields.
     */
    public static Optional<Character> detectDelimiter(FileSample sample) {
        Matcher declared =
                SEPARATOR_DECLARATION.matcher(sample.lines.stream().findFirst().orElse(""));
        if (declared.matches() && "\t;|, ".contains(declared.group(1))) {
            return Optional.of(declared.group(1).charAt(0));
        }
        List<String> lines = sample.lines.stream()
                .filter(line -> !line.isBlank() && !COMMENT.matcher(line).matches())
                .map(line -> QUOTED_OR_BRACED.matcher(line).replaceAll("x"))
                .toList();

        // Tab-separated numbers parse faster as whitespace-separated, unless a field is empty or contains a space.
        boolean onlyTabs = lines.stream()
                .filter(TABBED_NUMBERS.asMatchPredicate())
                .allMatch(line -> line.matches("\\d+\t\\d+(\t.*)?"));
        if (matchesMajority(lines, TABBED_NUMBERS.asMatchPredicate())
                && lines.stream()
                        .noneMatch(line ->
                                line.contains("\t\t") || (onlyTabs && line.matches("\t.*|(?=.*\t).*\\S \\S.*")))) {
            return Optional.empty();
        }
        return findDelimiters(lines)
                .filter(delimiter -> delimiter != ',' || !matchesMajority(lines, DECIMAL_COMMA.asMatchPredicate()))
                .findFirst();
    }

    /**
     * Returns the first of tab, semicolon and bar that is in at least half of the lines of {@code text}, or else a
     * comma.
     */
    public static char detectDelimiter(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        return findDelimiters(lines).findFirst().orElse(',');
    }

    /** Returns every row of {@code text} that has a non-empty field, comments included. NA is ordinary text. */
    public List<TableRow> readRows(String text) {
        List<TableRow> rows = new ArrayList<>();
        parseRows(new StringReader(text), "NA", rows::add);
        return rows;
    }

    /** Returns the data rows of {@code sample}, up to the first error. */
    public List<TableRow> readSampleRows(FileSample sample) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        byte[] bytes = String.join("\n", sample.lines).getBytes(ISO_8859_1);
        try {
            forEachDataRow(new ByteArrayInputStream(bytes), () -> {}, rows::add);
        } catch (InputException _) {
            // The sample may end inside quotes. An error in the file itself is reported when the file is read.
        }
        return rows;
    }

    /** Passes each row of the UTF-8 stream {@code in} to {@code action}, except for empty rows and comments. */
    public void forEachDataRow(InputStream in, Runnable onComment, Consumer<TableRow> action) throws IOException {
        AtomicLong rowLength = new AtomicLong();
        InputStream limited = new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                if (rowLength.addAndGet(count) > MAX_ROW_BYTES) {
                    throw new InputException("a row is longer than the limit of " + (MAX_ROW_BYTES >> 20)
                            + " MiB; is a quote not closed?");
                }
            }
        };
        try {
            parseRows(new InputStreamReader(limited, UTF_8.newDecoder()), TableRow.NOT_AVAILABLE, row -> {
                rowLength.set(0);
                if (isComment(row)) {
                    onComment.run();
                } else {
                    action.accept(row);
                }
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private void parseRows(Reader text, String notAvailable, Consumer<TableRow> action) {
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> fields = record.toList();
                fields.replaceAll(field -> field == null ? notAvailable : TextDecoding.normalizeName(field));
                TableRow row = new TableRow(line, fields);
                if (!row.getField(0).isEmpty() || row.countNonEmptyFields() > 0) {
                    action.accept(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException
                    ? new InputException("line " + line + ": a quote is not closed; the file may be truncated", e)
                    : e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the delimiters in at least half of {@code lines}. The comma is last: it may be a decimal separator. */
    private static Stream<Character> findDelimiters(List<String> lines) {
        return Stream.of('\t', ';', '|', ',')
                .filter(delimiter -> matchesMajority(lines, line -> line.strip().indexOf(delimiter) >= 0));
    }

    private static boolean matchesMajority(List<String> lines, Predicate<String> predicate) {
        return 2 * lines.stream().filter(predicate).count() >= Math.max(1, lines.size());
    }

    /**
     * Returns whether {@code row} is a comment. A name may start with #, so a comment needs whitespace after its
     * prefix, or no second field.
     */
    private static boolean isComment(TableRow row) {
        String first = row.getField(0);

        return (row.line() == 1 && first.startsWith("sep="))
                || (FileSample.isComment(first)
                        && (row.fields().size() == 1 || (COMMENT.matcher(first).matches() && !first.equals("#"))));
    }
}
