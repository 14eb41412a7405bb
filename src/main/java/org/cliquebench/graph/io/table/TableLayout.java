package org.cliquebench.graph.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.reading.ParseContext;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.MessageFormatter;

/**
 * The layout of an edge table, detected from its first rows.
 *
 * @param width the expected number of fields in a row
 * @param hasNumericIds whether the vertex ids are numbers, so that any other value is an error
 * @param naIsAName whether NA is one of several short codes, as for North America
 * @param titles the rows before the header or the data
 * @param header the original header row, or {@link TableRow#NONE}
 * @param choices a description of each ambiguous decision, with the option that overrides it
 */
public record TableLayout(
        long firstLine,
        EdgeColumns columns,
        int width,
        boolean hasHeader,
        boolean hasNumericIds,
        boolean naIsAName,
        List<TableRow> titles,
        TableRow header,
        List<String> choices) {

    /**
     * Detects the layout of {@code table}. {@code declared} is true if the file's comments declare it to be an edge
     * list.
     */
    public static TableLayout of(TableRows table, boolean declared, ParseContext source) {
        if (table.sample.isEmpty()) {
            return new TableLayout(
                    1, new EdgeColumns(0, 1, -1), 2, false, false, false, List.of(), TableRow.NONE, List.of());
        }
        ReadOptions options = source.options();
        TablePrefix prefix = TablePrefix.of(table, options);
        prefix.titles().forEach(source::reportSkippedTitle);
        TableRow columnNames = prefix.columnNames();
        List<TableRow> data = prefix.data();
        List<String> choices = new ArrayList<>();
        EdgeColumns columns;
        if (options.columns() != null) {
            columns = EdgeColumns.resolveColumns(options.columns(), columnNames, data);
        } else {
            ColumnSelector selector = new ColumnSelector(columnNames, data);
            ColumnPair endpoints = selector.selectPair();
            if (!declared && !source.hasExplicitFormat()) {
                rejectNonEdgeTable(prefix, endpoints);
            }
            columns = EdgeColumns.withWeight(endpoints.first(), endpoints.second(), columnNames, data);
            if (columns.getLastEndpointColumn() > 1 || (!declared && selector.hasOtherColumns())) {
                choices.add(describeColumnChoice(columns, selector.listAlternatives(endpoints), prefix));
            }
        }
        boolean hasNumericIds =
                TableRow.isNumericColumn(data, columns.source()) && TableRow.isNumericColumn(data, columns.target());
        if (options.header() == null && prefix.hasHeader() && !isUnambiguousHeader(prefix, hasNumericIds)) {
            choices.add("line " + columnNames.line() + " is taken as a header (--header no makes it an edge)");
        } else if (options.header() == null && !prefix.hasHeader() && !declared && mayBeHeader(data, table)) {
            choices.add("line " + data.get(0).line() + " is taken as an edge (--header yes makes it a header)");
        }
        source.summary().header = prefix.hasHeader();
        source.summary().columns = columns.listNames(columnNames);
        return new TableLayout(
                prefix.hasHeader() ? columnNames.line() + 1 : data.get(0).line(),
                columns,
                Math.max(
                        prefix.hasHeader()
                                ? columnNames.trimTrailingEmptyFields().getWidth()
                                : 0,
                        columns.getLastEndpointColumn() + 1),
                prefix.hasHeader(),
                hasNumericIds,
                hasShortCodes(table, data, columns),
                prefix.titles(),
                table.sample.stream()
                        .filter(row -> prefix.hasHeader() && row.line() == columnNames.line())
                        .findFirst()
                        .orElse(TableRow.NONE),
                choices);
    }

    private static String describeColumnChoice(EdgeColumns columns, List<Integer> alternatives, TablePrefix prefix) {
        List<String> names = columns.listNames(prefix.columnNames()).stream()
                .map(name -> prefix.columnNames().countNonEmptyFields() > 0 ? MessageFormatter.quoteInput(name) : name)
                .toList();
        boolean ragged = !prefix.hasHeader()
                && prefix.data().stream().map(TableRow::getWidth).distinct().count() > 1;
        String cause = alternatives.stream()
                .findFirst()
                .map(column -> prefix.columnNames().getField(column).isEmpty()
                        ? String.valueOf(column + 1)
                        : MessageFormatter.quoteInput(prefix.columnNames().getField(column)))
                .map(name -> ", though column " + name + " could also hold vertices")
                .orElse("");
        return "the edges are taken from the columns " + names.get(0) + " and " + names.get(1) + cause
                + " (--columns chooses others" + (ragged ? ", and --format adjlist reads whole rows)" : ")");
    }

    private static boolean isUnambiguousHeader(TablePrefix prefix, boolean hasNumericIds) {
        TableRow columnNames = prefix.columnNames();
        return (hasNumericIds && columnNames.fields().stream().anyMatch(name -> name.matches("\\D.*")))
                || (ColumnNames.hasEndpointNames(columnNames)
                        && columnNames.findColumn(ColumnNames.PLAUSIBLE_VERTEX) < 0
                        && prefix.titles().stream().allMatch(title -> title.getWidth() != columnNames.getWidth())
                        && !TablePrefix.hasRecurringName(columnNames.fields(), prefix.data()));
    }

    /**
     * Returns whether the first row of {@code data} may be a header: strings, or pandas' column numbers unless spaces
     * separate them.
     */
    private static boolean mayBeHeader(List<TableRow> data, TableRows table) {
        TableRow first = data.get(0);
        if (first.isZeroBasedSequence()) {
            return table.delimiter.isPresent() || table.hasTabs();
        }
        boolean onlyStrings = IntStream.range(0, first.getWidth()).noneMatch(first::isNumeric);
        return !first.fields().contains(TableRow.ATTRIBUTES)
                && !first.isNumeric(0)
                && !first.isNumeric(1)
                && (onlyStrings
                        || !TablePrefix.hasRecurringName(
                                List.of(first.getField(0), first.getField(1)), data.subList(1, data.size())));
    }

    /**
     * Returns whether an endpoint column mainly holds short codes, none of them quoted. R quotes every string except a
     * missing value.
     */
    private static boolean hasShortCodes(TableRows table, List<TableRow> data, EdgeColumns columns) {
        List<Set<String>> endpoints =
                List.of(TableRow.collectValues(data, columns.source()), TableRow.collectValues(data, columns.target()));
        return endpoints.stream().flatMap(Set::stream).noneMatch(table::containsQuotedName)
                && endpoints.stream()
                        .anyMatch(names -> 2
                                        * names.stream()
                                                .filter(name -> name.matches("[A-Z][A-Z\\d]{1,2}"))
                                                .count()
                                > names.size());
    }

    private static void rejectNonEdgeTable(TablePrefix prefix, ColumnPair endpoints) {
        TableRow columnNames = prefix.columnNames();
        if (!ColumnNames.hasEndpointNames(columnNames)
                && !endpoints.hasEvidence(ColumnPair.EdgeEvidence.COMMON_NUMBERS)
                && (ColumnNames.hasVertexPropertyNames(columnNames)
                        || (columnNames.getWidth() == 2
                                && columnNames.getField(0).isEmpty()))) {
            throw new InputException(
                    "this looks like a table of vertices, with the columns " + EdgeColumns.formatHeader(columnNames)
                            + ". Give the table of edges, or --columns A,B if two of these hold them");
        }
        boolean flags = prefix.data().stream()
                .allMatch(row -> (row.getField(endpoints.first()) + " " + row.getField(endpoints.second()))
                        .matches("[01](\\.0+)? [01](\\.0+)?"));
        if (flags
                && TableRow.computeMaxWidth(prefix.data())
                        > (prefix.data().size() > 1 ? 3 : MatrixLayout.MIN_UNAMBIGUOUS_SIZE)) {
            throw new InputException(
                    "this looks like a matrix, but not a square one of numbers. Give --format matrix to learn more, or --columns A,B if it lists edges");
        }
    }
}
