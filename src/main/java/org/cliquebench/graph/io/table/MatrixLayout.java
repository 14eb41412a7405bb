package org.cliquebench.graph.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;

/**
 * The position of an adjacency matrix in a table.
 *
 * @param firstRowIndex the index of the first row after any titles
 */
public record MatrixLayout(int firstRowIndex, boolean hasHeader, boolean hasRowNames, int size) {
    /** The minimum size of an unambiguous matrix. A smaller square table may be a short edge list. */
    static final int MIN_UNAMBIGUOUS_SIZE = 20;

    /**
     * Returns the layout of {@code table} if its row names match its header, or if it is square, and symmetric or
     * binary.
     */
    public static Optional<MatrixLayout> detectLayout(TableRows table, ReadOptions options) {
        return IntStream.range(0, Math.min(TablePrefix.MAX_TITLE_ROWS, table.sample.size() - 2))
                .filter(firstRowIndex -> !Boolean.FALSE.equals(options.header()))
                .takeWhile(firstRowIndex -> firstRowIndex == 0
                        || table.sample.get(firstRowIndex - 1).countNonEmptyFields()
                                < Math.max(table.sample.get(firstRowIndex).countNonEmptyFields(), 2))
                .boxed()
                .flatMap(firstRowIndex -> detectLabelledLayout(table.sample, firstRowIndex).stream())
                .findFirst()
                .or(() -> findSquareLayouts(table, options)
                        .filter(shape -> shape.hasAdjacencies(table))
                        .findFirst());
    }

    /** Returns every layout under which the sampled rows of {@code table} form a square numeric matrix. */
    public static Stream<MatrixLayout> findSquareLayouts(TableRows table, ReadOptions options) {
        List<TableRow> sample = table.sample;
        int width = sample.isEmpty() ? 0 : sample.get(sample.size() - 1).getWidth();
        int firstRowIndex = (int) sample.stream()
                .takeWhile(row -> row.countNonEmptyFields() < width - 1
                        && !row.isNumeric(0)
                        && !row.getField(0).isEmpty())
                .count();
        return Stream.of(true, false)
                .filter(hasHeader ->
                        options.header() == null || options.header().equals(hasHeader))
                .flatMap(hasHeader -> Stream.of(true, false)
                        .map(named -> new MatrixLayout(firstRowIndex, hasHeader, named, width - (named ? 1 : 0))))
                .filter(shape -> shape.size > 1 && firstRowIndex + 1 < sample.size() && shape.matchesTable(table));
    }

    public int getFirstDataColumn() {
        return hasRowNames ? 1 : 0;
    }

    public List<String> listColumnNames(TableRow header) {
        return IntStream.range(header.getWidth() - size, header.getWidth())
                .mapToObj(header::getName)
                .toList();
    }

    private static Optional<MatrixLayout> detectLabelledLayout(List<TableRow> sample, int firstRowIndex) {
        TableRow header = sample.get(firstRowIndex);
        List<TableRow> body = sample.subList(firstRowIndex + 1, sample.size());
        // R omits the top-left cell.
        boolean hasCornerCell = body.stream().noneMatch(row -> row.getField(0).equals(header.getField(0)));
        MatrixLayout shape = new MatrixLayout(firstRowIndex, true, true, header.getWidth() - (hasCornerCell ? 1 : 0));
        Set<String> names = Set.copyOf(shape.listColumnNames(header));
        long repeated = body.stream()
                .map(row -> row.getName(0))
                .distinct()
                .filter(names::contains)
                .count();
        // An adjacency list has the names in its cells too, and pandas numbers both its rows and its columns.
        boolean isAdjacencyList = body.get(0).isNumeric(0)
                ? !hasCornerCell || header.isNumeric(0) || (names.contains("0") && shape.size < MIN_UNAMBIGUOUS_SIZE)
                : body.stream()
                        .flatMap(row -> row.fields().stream().skip(1))
                        .anyMatch(cell -> names.contains(cell)
                                && FieldParser.parseMatrixEntry(cell).isEmpty());
        return Optional.of(shape)
                .filter(any -> !isAdjacencyList
                        && repeated > 1
                        && 3 * repeated > 2L * body.size()
                        && body.stream()
                                .anyMatch(row ->
                                        hasCornerCell ? row.getWidth() >= repeated : row.getWidth() > shape.size));
    }

    private List<TableRow> listDataRows(TableRows table) {
        return table.sample.subList(firstRowIndex + (hasHeader ? 1 : 0), table.sample.size());
    }

    private boolean matchesTable(TableRows table) {
        List<TableRow> body = listDataRows(table);
        TableRow first = table.sample.get(firstRowIndex);
        return (table.isComplete() ? body.size() == size : body.size() <= size)
                && body.stream()
                        .allMatch(row -> row.getWidth() == getFirstDataColumn() + size
                                && row.fields().stream()
                                        .skip(getFirstDataColumn())
                                        .allMatch(cell -> FieldParser.parseMatrixEntry(cell)
                                                .isPresent()))
                && (!hasRowNames || TableRow.hasDistinctValues(body, 0))
                && (!hasHeader
                        || (first.getWidth() >= size
                                && first.getWidth() <= getFirstDataColumn() + size
                                && Set.copyOf(listColumnNames(first)).size() == size));
    }

    private boolean hasAdjacencies(TableRows table) {
        if (size < (table.isComplete() ? 3 : MIN_UNAMBIGUOUS_SIZE)
                || (hasHeader
                        && size < MIN_UNAMBIGUOUS_SIZE
                        && ColumnNames.hasEndpointNames(table.sample.get(firstRowIndex)))) {
            return false;
        }
        List<TableRow> body = listDataRows(table);
        ToDoubleBiFunction<Integer, Integer> entry =
                (row, column) -> FieldParser.parseMatrixEntry(body.get(row).getField(getFirstDataColumn() + column))
                        .orElseThrow();
        Predicate<BiPredicate<Integer, Integer>> forAllEntries = test -> IntStream.range(0, body.size())
                .allMatch(row -> IntStream.range(0, body.size()).allMatch(column -> test.test(row, column)));
        boolean binary = forAllEntries.test(
                (row, column) -> Set.of(0.0, 1.0, Double.NaN).contains(entry.applyAsDouble(row, column)));
        boolean symmetric = forAllEntries.test((row, column) ->
                !(Math.abs(entry.applyAsDouble(row, column) - entry.applyAsDouble(column, row)) > 1e-9));
        boolean constantDiagonal = Stream.of(0.0, 1.0)
                .anyMatch(value -> IntStream.range(0, body.size())
                        .allMatch(row -> !(Math.abs(entry.applyAsDouble(row, row) - value) > 1e-9)));
        return binary || (symmetric && constantDiagonal) || (size > 4 && (symmetric || constantDiagonal));
    }
}
