package org.cliquebench.instance.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.io.text.DelimitedReader;
import org.cliquebench.graph.io.text.TableRow;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/**
 * A CSV table with a column for each stock and a row for each day, as spreadsheets, pandas and yfinance write it. A
 * missing price is NaN.
 */
final class PriceTable {
    private static final Pattern MISSING = Pattern.compile("(?i)|n/?a|#n/a|nan|null|none|-");
    private static final Pattern DATE_COLUMN_NAME =
            Pattern.compile("(?i)|date|dates|datetime|day|time|timestamp|week|month|year|period|index");
    private static final Pattern INDEX_COLUMN_NAME = Pattern.compile("(?i)|index|unnamed: 0");
    private static final Pattern FIELD =
            Pattern.compile("(?i)(adj )?close|open|high|low|volume|dividends|stock splits|capital gains");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand |sub)?(totals?|sum|average|mean):?");
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");

    final List<String> names = new ArrayList<>();
    final List<double[]> prices = new ArrayList<>();

    private final List<TableRow> rows = new ArrayList<>();
    private char decimalSeparator;

    PriceTable(String text, Diagnostics diagnostics) {
        char delimiter = DelimitedReader.detectDelimiter(text);
        decimalSeparator = delimiter == ',' ? '.' : 0;
        for (TableRow row : new DelimitedReader(delimiter).readRows(text)) {
            // A title or a note has only one non-empty field.
            if (row.countNonEmptyFields() > 1
                    || (!rows.isEmpty()
                            && row.getWidth() == rows.getFirst().getWidth()
                            && !row.getField(0).isEmpty())) {
                rows.add(row);
            }
        }
        int headerRowCount = countHeaderRows();
        if (rows.size() - headerRowCount < 4) {
            throw new InputException("expected a header with the stocks' names, and at least 4 rows of prices");
        }
        readColumns(headerRowCount, diagnostics);
    }

    /**
     * Counts the header rows. yfinance writes a row of field names, a row of tickers, and a row that only names the
     * date column.
     */
    private int countHeaderRows() {
        if (rows.size() < 3
                || (!hasPriceFieldNames(rows.get(0)) && !hasPriceFieldNames(rows.get(1)))
                || DateParser.isDate(rows.get(1).getField(0))
                || NUMBER.matcher(rows.get(1).getField(0)).matches()) {
            return 1;
        }
        return rows.get(2).fields().stream().skip(1).allMatch(String::isEmpty)
                        && !DateParser.isDate(rows.get(2).getField(0))
                ? 3
                : 2;
    }

    private static boolean hasPriceFieldNames(TableRow row) {
        return 2
                        * row.fields().stream()
                                .skip(1)
                                .filter(field -> FIELD.matcher(field).matches())
                                .count()
                >= row.getWidth();
    }

    private void readColumns(int headerRowCount, Diagnostics diagnostics) {
        boolean fieldsFirst = headerRowCount > 1 && hasPriceFieldNames(rows.get(0));
        TableRow header = rows.get(fieldsFirst ? 1 : 0);
        for (TableRow row : rows.subList(headerRowCount, rows.size())) {
            if (SUMMARY.matcher(row.getField(0)).matches()) {
                throw new InputException("line " + row.line() + ": a row of totals is not a day; remove it");
            }
            if (row.fields().stream().skip(header.getWidth()).anyMatch(field -> !field.isEmpty())) {
                throw new InputException("line " + row.line() + ": more fields than the header's " + header.getWidth());
            }
        }
        if (headerRowCount == 1
                && header.fields().stream()
                                .filter(name -> FIELD.matcher(name).matches())
                                .count()
                        > 2) {
            throw new InputException(
                    "it has columns such as Open and Close, and so one stock in a row; give a column to each stock, as a pivot does");
        }
        List<TableRow> dataRows = rows.subList(headerRowCount, rows.size());
        // pandas writes its row numbers before the dates, unless the dates are its index.
        boolean indexed = header.getWidth() > 2
                && INDEX_COLUMN_NAME.matcher(header.getField(0)).matches()
                && (dataRows.stream()
                                .map(row -> row.getField(1))
                                .allMatch(label -> DateParser.isDate(label)
                                        && !NUMBER.matcher(label).matches())
                        || (!header.getField(1).isEmpty()
                                && DATE_COLUMN_NAME.matcher(header.getField(1)).matches()));
        int dates = indexed ? 1 : 0;
        boolean dated = indexed
                || headerRowCount > 1
                || DATE_COLUMN_NAME.matcher(header.getField(0)).matches()
                || dataRows.stream().map(row -> row.getField(0)).noneMatch(NUMBER.asMatchPredicate());
        List<Integer> order = dated
                ? DateParser.sortIndicesByDate(
                        dataRows.stream().map(row -> row.getField(dates)).toList(),
                        dataRows.stream().map(TableRow::line).toList(),
                        diagnostics)
                : IntStream.range(0, dataRows.size()).boxed().toList();
        IntPredicate columnFilter =
                headerRowCount == 1 ? column -> true : selectClosingPrices(rows.get(fieldsFirst ? 0 : 1));
        for (int column : IntStream.range(dated ? dates + 1 : 0, header.getWidth())
                .filter(columnFilter)
                .toArray()) {
            double[] series = order.stream()
                    .mapToDouble(row -> parsePrice(dataRows.get(row), column))
                    .toArray();
            String name = header.getField(column);
            if (name.matches("\\d*[.,]\\d+")) {
                throw new InputException("line " + rows.getFirst().line() + ": expected the stocks' names, but found "
                        + MessageFormatter.quoteInput(name));
            }
            if (!name.isEmpty() || Arrays.stream(series).anyMatch(Double::isFinite)) {
                names.add(name);
                prices.add(series);
            }
        }
    }

    /**
     * Selects the closing price columns of {@code fields}. Adjusted prices take precedence, since splits and dividends
     * distort raw returns.
     */
    private static IntPredicate selectClosingPrices(TableRow fields) {
        List<String> all = fields.fields().stream()
                .map(field -> field.toLowerCase(Locale.ROOT))
                .toList();
        String selectedField = Stream.of("adj close", "close")
                .filter(all::contains)
                .findFirst()
                .or(() -> Optional.of(all.get(1))
                        .filter(only -> all.stream().skip(1).allMatch(only::equals)))
                .orElseThrow(() -> new InputException("it has no column of closing prices"));
        return column -> column < all.size() && all.get(column).equals(selectedField);
    }

    private double parsePrice(TableRow row, int column) {
        String text = row.getField(column);
        if (MISSING.matcher(text).matches()) {
            return Double.NaN;
        }
        char separator = text.contains(",") ? ',' : text.contains(".") ? '.' : decimalSeparator;
        decimalSeparator = decimalSeparator == 0 ? separator : decimalSeparator;
        double price = NUMBER.matcher(text).matches() && separator == decimalSeparator
                ? Double.parseDouble(text.replace(',', '.'))
                : 0;
        if (price == 0 || Double.isInfinite(price)) {
            throw new InputException(
                    "line " + row.line() + ", column " + (column + 1) + ": " + MessageFormatter.quoteInput(text)
                            + " is not a price; write a positive number with no currency sign or thousands separator, and one decimal separator throughout");
        }
        return price;
    }
}
