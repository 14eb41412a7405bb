package org.cliquebench.graph.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.text.DelimitedReader;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.graph.io.text.LineScanner;
import org.cliquebench.graph.io.text.TableRow;

/** The rows of a table whose fields are separated by whitespace or by a delimiter. */
public final class TableRows {
    private static final Pattern COMMENT_PREFIXED_NAME = Pattern.compile("[#%][^\\s#%]*\\p{Alpha}.*");

    /** The field delimiter; empty if whitespace separates the fields. */
    public final Optional<Character> delimiter;

    /**
     * The first rows, without comments. In a whitespace-separated row, attributes form one field, and a trailing
     * comment is removed.
     */
    public final List<TableRow> sample = new ArrayList<>();

    /** The comment lines of a whitespace-separated sample, without their prefixes. */
    public final List<TableRow> comments = new ArrayList<>();

    /** Whether a name may start with # or %, so that a comment needs whitespace after its prefix. */
    final boolean allowsCommentPrefixInNames;

    private final FileSample text;

    /** Whether every row of {@link #sample} has more than 3 fields and ended with {@link #delimiter}. */
    private boolean hasTrailingDelimiter;

    public TableRows(FileSample text, Optional<Character> delimiter) throws IOException {
        this.text = text;
        this.delimiter = delimiter;
        if (delimiter.isPresent()) {
            allowsCommentPrefixInNames = true;
            sample.addAll(new DelimitedReader(delimiter.get()).readSampleRows(text));
            hasTrailingDelimiter = sample.stream()
                    .allMatch(row -> row.getWidth() > 3
                            && row.getField(row.getWidth() - 1).isEmpty());
            sample.replaceAll(this::removeTrailingField);
            return;
        }
        List<TableRow> allRows = IntStream.range(0, text.lines.size())
                .mapToObj(i -> new TableRow(i + 1, FileSample.splitFields(text.lines.get(i))))
                .filter(row -> row.countNonEmptyFields() > 0)
                .toList();
        allowsCommentPrefixInNames = hasCommentPrefixedNames(allRows);
        for (TableRow row : allRows) {
            String line = text.lines.get((int) row.line() - 1);
            if (FileSample.isComment(line) && !isCommentPrefixedEdge(row, allRows)) {
                comments.add(
                        new TableRow(row.line(), FileSample.splitFields(line.replaceFirst("^\\s*([#%]+|//)", ""))));
            } else {
                sample.add(collapseTrailingFields(row));
            }
        }
    }

    public static TableRows of(FileSample text) throws IOException {
        text.ensureMinRows();
        return new TableRows(text, DelimitedReader.detectDelimiter(text));
    }

    public boolean isComplete() {
        return text.complete;
    }

    boolean containsQuotedName(String name) {
        return text.text.contains('"' + name + '"');
    }

    boolean hasTabs() {
        return text.text.indexOf('\t') >= 0;
    }

    /** Returns the comments that could also be parsed as edges between named vertices. */
    public List<TableRow> findEdgeLikeComments() {
        return comments.stream()
                .filter(row -> isEdge(collapseTrailingFields(row))
                        && COMMENT_PREFIXED_NAME
                                .matcher(text.lines.get((int) row.line() - 1).strip())
                                .matches())
                .toList();
    }

    /** Passes each row of the file, with all its fields, to {@code action}. */
    public void forEachRow(ParseContext source, Consumer<TableRow> action) throws IOException {
        if (delimiter.isPresent()) {
            new DelimitedReader(delimiter.get())
                    .forEachDataRow(
                            source.in(),
                            () -> source.summary().commentCount++,
                            row -> action.accept(removeTrailingField(row)));
            return;
        }
        LineScanner lines = createScanner(source, 1);
        while (lines.advanceToDataLine()) {
            List<String> fields = new ArrayList<>();
            while (lines.hasField() && (fields.size() < 2 || !lines.isAtComment())) {
                lines.skipField("field");
                fields.add(lines.getLastCell());
            }
            action.accept(new TableRow(lines.getLineNumber(), fields));
        }
        source.summary().commentCount += lines.getCommentCount();
    }

    public LineScanner createScanner(ParseContext source, int first) throws IOException {
        LineScanner lines = source.createScannerAtLine(first);
        lines.allowsCommentPrefixInNames = allowsCommentPrefixInNames;
        return lines;
    }

    private TableRow removeTrailingField(TableRow row) {
        return hasTrailingDelimiter && row.getField(row.getWidth() - 1).isEmpty()
                ? new TableRow(row.line(), row.fields().subList(0, row.getWidth() - 1))
                : row;
    }

    /**
     * Returns whether {@code row} is an edge although it starts with # or %. Before the first data row, it must have a
     * weight, or a second name that recurs in {@code allRows}.
     */
    private boolean isCommentPrefixedEdge(TableRow row, List<TableRow> allRows) {
        return allowsCommentPrefixInNames
                && COMMENT_PREFIXED_NAME.matcher(row.getField(0)).matches()
                && (!sample.isEmpty()
                        || (isEdge(collapseTrailingFields(row))
                                && (row.getWidth() > 2
                                        || FileSample.isComment(row.getField(1))
                                        || allRows.stream()
                                                .anyMatch(other -> other.line() != row.line()
                                                        && other.fields().contains(row.getField(1))))));
    }

    /**
     * Returns whether an edge's second name starts with # or %, or its first name does and NetworkX attributes follow.
     */
    private static boolean hasCommentPrefixedNames(List<TableRow> allRows) {
        return allRows.stream()
                .filter(row -> !row.getField(0).matches("[#%]+|//.*") && !row.isNumeric(0))
                .anyMatch(row -> {
                    TableRow edge = collapseTrailingFields(row);
                    return isEdge(edge)
                            && (COMMENT_PREFIXED_NAME.matcher(row.getField(1)).matches()
                                    || (COMMENT_PREFIXED_NAME
                                                    .matcher(row.getField(0))
                                                    .matches()
                                            && edge.getField(2).equals(TableRow.ATTRIBUTES)));
                });
    }

    private static boolean isEdge(TableRow row) {
        return row.getWidth() == 2
                || (row.getWidth() == 3 && (row.isNumeric(2) || row.getField(2).equals(TableRow.ATTRIBUTES)));
    }

    private static TableRow collapseTrailingFields(TableRow row) {
        for (int column = 1; column < row.getWidth(); column++) {
            String field = row.getField(column);
            if (field.startsWith("{")) {
                return new TableRow(
                        row.line(),
                        Stream.concat(row.fields().stream().limit(column), Stream.of(TableRow.ATTRIBUTES))
                                .toList());
            }
            if (FileSample.isComment(field)
                    && (column > 1 || !COMMENT_PREFIXED_NAME.matcher(field).matches())) {
                return new TableRow(row.line(), row.fields().subList(0, column));
            }
        }
        return row;
    }
}
