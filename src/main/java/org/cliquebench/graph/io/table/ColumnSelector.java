package org.cliquebench.graph.io.table;

import static java.util.Comparator.comparingLong;
import static org.cliquebench.graph.io.table.ColumnPair.EdgeEvidence.COMMON_NUMBERS;
import static org.cliquebench.graph.io.table.ColumnPair.EdgeEvidence.COMMON_WORDS;
import static org.cliquebench.graph.io.table.ColumnPair.EdgeEvidence.NO_COMMON_NAME;
import static org.cliquebench.graph.io.table.ColumnPair.EdgeEvidence.SIMPLE_GRAPH;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cliquebench.graph.io.text.FieldParser;
import org.cliquebench.graph.io.text.TableRow;

/**
 * Selects the two endpoint columns. The default is the pair that the header names, unless the data contradicts it, and
 * otherwise the first two columns after any row names, dates and quantities. A pair with evidence of a simple graph
 * overrides the default. If the first two columns have no evidence of edges, so does a pair with common strings, or the
 * only pair of string columns.
 */
final class ColumnSelector {
    /** The maximum number of columns whose pairs are evaluated. */
    private static final int MAX_COLUMNS = 24;

    /** The indices of the columns that may contain vertex names. */
    private final List<Integer> candidates;

    private final TableRow header;
    private final List<TableRow> data;

    ColumnSelector(TableRow header, List<TableRow> data) {
        this.header = header;
        this.data = data;
        int width = Math.max(header.getWidth(), TableRow.computeMaxWidth(data));
        candidates =
                IntStream.range(0, width).filter(this::mayHoldVertices).boxed().toList();
    }

    /**
     * Returns whether a column after the first two may hold vertices. Quantities next to a source and a target column
     * do not count.
     */
    boolean hasOtherColumns() {
        return candidates.stream().anyMatch(column -> column > 1)
                || (header.countNonEmptyFields() > 2 && !ColumnNames.hasEndpointNames(header));
    }

    /** Returns the {@link #candidates} that are neither in {@code selected} nor a row index. */
    List<Integer> listAlternatives(ColumnPair selected) {
        return candidates.stream()
                .filter(column -> column != selected.first() && column != selected.second() && !isRowNameColumn(column))
                .toList();
    }

    ColumnPair selectPair() {
        if (candidates.size() < 2) {
            int first = header.getWidth() > 2 && isRowNameColumn(0) ? 1 : 0;
            return findNamedPair().orElseGet(() -> createPair(first, first + 1));
        }
        int rowNames = (int) candidates.stream()
                .limit(candidates.size() - 2L)
                .takeWhile(this::isRowNameColumn)
                .count();
        List<Integer> columns =
                candidates.stream().skip(rowNames).limit(MAX_COLUMNS).toList();
        List<ColumnPair> pairs = columns.stream()
                .flatMap(first ->
                        columns.stream().filter(second -> second > first).map(second -> createPair(first, second)))
                .toList();
        ColumnPair firstTwo = pairs.get(0);
        Optional<ColumnPair> named = findNamedPair()
                .filter(endpoints -> acceptsNamedPair(endpoints, firstTwo))
                .or(() -> ColumnNames.findNumberedPairs(header)
                        .mapToObj(column -> createPair(column, column + 1))
                        .filter(numberedPair -> acceptsNumberedPair(numberedPair, firstTwo))
                        .findFirst());
        ColumnPair defaultPair = named.orElse(firstTwo);
        Optional<ColumnPair> simpleGraph =
                pairs.stream().filter(pair -> pair.hasEvidence(SIMPLE_GRAPH)).findFirst();
        if (simpleGraph.isPresent()) {
            return defaultPair.hasEvidence(SIMPLE_GRAPH) ? defaultPair : simpleGraph.get();
        }
        if (named.isPresent() || firstTwo.hasEvidence(COMMON_NUMBERS)) {
            return defaultPair;
        }
        List<ColumnPair> stringPairs = pairs.stream().filter(this::isStringPair).toList();
        return stringPairs.stream()
                .filter(pair ->
                        pair.hasEvidence(COMMON_WORDS) || (stringPairs.size() == 1 && isBipartite(pair, firstTwo)))
                .max(comparingLong(ColumnPair::nameCount))
                .orElse(firstTwo);
    }

    /**
     * Returns whether {@code stringPair} contains two vertex sets. A categorical column would have at most two values,
     * or give fewer distinct edges than {@code firstTwo}.
     */
    private boolean isBipartite(ColumnPair stringPair, ColumnPair firstTwo) {
        return stringPair.sharesColumn(firstTwo)
                && stringPair.edgeCount() + 1 >= firstTwo.edgeCount()
                && TableRow.collectValues(data, stringPair.first()).size() > 2
                && TableRow.collectValues(data, stringPair.second()).size() > 2;
    }

    private boolean isStringPair(ColumnPair pair) {
        return !TableRow.isNumericColumn(data, pair.first()) && !TableRow.isNumericColumn(data, pair.second());
    }

    private Optional<ColumnPair> findNamedPair() {
        return Optional.of(header)
                .filter(ColumnNames::hasEndpointNames)
                .map(named -> createPair(named.findColumn(ColumnNames.SOURCE), named.findColumn(ColumnNames.TARGET)));
    }

    /**
     * Returns whether {@code endpoints} takes precedence over {@code firstTwo}. Columns named start and end often
     * contain times, so they rank no higher than numbered names such as gene1 and gene2.
     */
    private boolean acceptsNamedPair(ColumnPair endpoints, ColumnPair firstTwo) {
        return header.getNormalizedName(endpoints.first()).equals("start")
                ? acceptsNumberedPair(endpoints, firstTwo)
                : areCandidates(endpoints)
                        && (endpoints.hasEvidence(COMMON_NUMBERS) || !firstTwo.hasEvidence(COMMON_WORDS));
    }

    private boolean acceptsNumberedPair(ColumnPair numberedPair, ColumnPair firstTwo) {
        return areCandidates(numberedPair)
                && (numberedPair.sharesColumn(firstTwo)
                        || (numberedPair.hasEvidence(NO_COMMON_NAME)
                                && !firstTwo.hasEvidence(COMMON_NUMBERS)
                                && numberedPair.nameCount() > firstTwo.nameCount()));
    }

    private boolean areCandidates(ColumnPair pair) {
        return candidates.contains(pair.first()) && candidates.contains(pair.second());
    }

    private ColumnPair createPair(int first, int second) {
        return ColumnPair.of(first, second, data);
    }

    private boolean mayHoldVertices(int column) {
        if (!TableRow.isNumericColumn(data, column)) {
            return !data.stream()
                    .map(row -> row.getField(column))
                    .allMatch(cell -> cell.isEmpty() || FieldParser.isDate(cell) || cell.startsWith("{"));
        }
        return !ColumnNames.QUANTITY.matcher(header.getNormalizedName(column)).matches()
                && data.stream().noneMatch(row -> FieldParser.isFraction(row.getField(column)));
    }

    /** Returns whether {@code column} is a row index: its name is empty or like "id", or its values count the rows. */
    private boolean isRowNameColumn(int column) {
        if (header.countNonEmptyFields() == 0) {
            return column == 0
                    && TableRow.isRowNumberColumn(data, 0)
                    && !TableRow.isNumericColumn(data, 1)
                    && !TableRow.isNumericColumn(data, 2);
        }
        return header.getField(column).isEmpty()
                || ColumnNames.ROW_NAME
                        .matcher(header.getNormalizedName(column))
                        .matches()
                || (header.getNormalizedName(column).matches(".*id|x")
                        && !header.getNormalizedName(column + 1).matches(".*id|y")
                        && TableRow.hasDistinctValues(data, column)
                        && createPair(column + 1, column + 2).hasEvidence(COMMON_NUMBERS));
    }
}
