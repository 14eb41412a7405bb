package org.cliquebench.paper.file;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.instance.BraceExpansion;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Inline;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlBinder.Required;
import org.cliquebench.util.Numbers;

/**
 * A published table: its values, its layout, and the measure by which each judged column is compared.
 *
 * @param of the runs that the table describes, or the keyword {@code optimum}
 * @param reference the runs from which percentBehind is measured
 * @param printedRuns the sample size of a published value, if the paper states it
 * @param notComparable if present, the reason why no row can be confirmed
 * @param inputsInDoubt whether one impossible row shows that the paper used other inputs for all rows
 * @param headers the published header of each column; an empty one hides its column
 * @param beside for a column, the measured quantity that is shown next to it without a verdict
 */
public record PaperTableSpec(
        @Key("table") String name,
        CellSelector of,
        Optional<CellSelector> reference,
        @Key("judge") @Required Map<PublishedMeasure, String> judgedColumns,
        @Bounds(min = 1) Optional<Integer> printedRuns,
        Optional<String> notComparable,
        boolean inputsInDoubt,
        Optional<FigureSpec> figure,
        @Required List<String> columns,
        @Required List<PublishedRow> rows,
        Optional<String> shownIn,
        Optional<String> caption,
        Optional<String> note,
        @Key("headings") List<String> headers,
        Map<String, MeasuredQuantity> beside,
        SourceLocation location) {
    /** The cell value that denotes the catalogue's best-known value. */
    public static final String BEST_KNOWN = "known";

    /** A published row, whose {@code values} are its {@code cells} by column. */
    public record PublishedRow(
            @Inline List<String> cells, @Key(Key.NONE) Map<String, String> values, SourceLocation location) {
        public String getName() {
            return values.getOrDefault("name", requireNonNull(values.get("instance")));
        }

        /** Returns the instance names from the brace expansion of the {@code instance} column. */
        public List<String> expandInstances() {
            return location.runWithErrorLocation(
                    () -> BraceExpansion.expandPattern(requireNonNull(values.get("instance"))));
        }

        /** Parses the cell in {@code column}, preserving the published scale, which determines the rounding error. */
        public Optional<BigDecimal> parseNumber(String column) {
            return Optional.ofNullable(values.get(column))
                    .filter(text -> !text.equals(BEST_KNOWN))
                    .map(text -> {
                        location.runWithErrorLocation(() -> Numbers.parseDecimal(column, text));
                        return new BigDecimal(text.strip().replace("_", ""));
                    });
        }

        private PublishedRow withColumns(List<String> columns, Map<PublishedMeasure, String> judgedColumns) {
            if (cells.size() != columns.size()) {
                throw location.createError(
                        "the row has " + cells.size() + " values for " + columns.size() + " columns");
            }
            Map<String, String> byColumn = new LinkedHashMap<>();
            IntStream.range(0, cells.size()).forEach(i -> byColumn.put(columns.get(i), cells.get(i)));
            PublishedRow row = new PublishedRow(cells, byColumn, location);
            Stream.concat(judgedColumns.values().stream(), Stream.of("best", "stdDev", "size"))
                    .forEach(row::parseNumber);
            if (row.expandInstances().size() > 1
                    && !judgedColumns.keySet().stream().allMatch(measure -> measure.allowsMultipleInstances)) {
                throw location.createError(
                        "a row that is judged by " + judgedColumns.keySet() + " must name one instance");
            }
            return row;
        }
    }

    public PaperTableSpec {
        location.resolve("columns").parseChoice("column", "instance", columns);
        if (judgedColumns.containsKey(PublishedMeasure.AVERAGE_WEIGHT)) {
            location.resolve("columns").parseChoice("column", "size", columns);
        }
        judgedColumns.forEach((measure, column) ->
                location.resolve("judge").resolve(measure.toString()).parseChoice("column", column, columns));
        beside.keySet()
                .forEach(column -> location.resolve("beside").resolve(column).parseChoice("column", column, columns));
        if (!headers.isEmpty() && headers.size() != columns.size()) {
            throw location.resolve("headings")
                    .createError("there are " + headers.size() + " headings for " + columns.size() + " columns");
        }
        if (of.keyword()
                .filter(keyword -> !keyword.equals("optimum")
                        || !judgedColumns.keySet().equals(Set.of(PublishedMeasure.PERCENT_BEHIND)))
                .isPresent()) {
            throw of.location()
                    .createError(
                            "expected settings, such as {solver: hga}; a table judged by percentBehind alone may have 'optimum'");
        }
        if (!judgedColumns.containsKey(PublishedMeasure.PERCENT_BEHIND)) {
            reference = Optional.empty();
        } else if (reference.isEmpty()) {
            throw location.createMissingKeyError("reference");
        }
        rows = rows.stream().map(row -> row.withColumns(columns, judgedColumns)).toList();
    }

    static PaperTableSpec selectByName(LocatedText name, List<PaperTableSpec> tables) {
        List<String> names = tables.stream().map(PaperTableSpec::name).toList();
        return tables.get(names.indexOf(name.parseChoice("table of this study", names)));
    }

    /** Returns whether {@link #rows} describe the proven optimum instead of runs. */
    public boolean describesOptimum() {
        return of.keyword().isPresent();
    }

    /** Returns the selector of the table's runs, which is {@code reference} for a table of optima. */
    public CellSelector getSelector() {
        return describesOptimum() ? reference.orElseThrow() : of;
    }

    public String getSectionName() {
        return shownIn.orElse(name);
    }

    /** Returns the header of each visible column. By default a {@code name} column hides {@code instance}. */
    public Map<String, String> getVisibleHeaders() {
        Map<String, String> visible = new LinkedHashMap<>();
        IntStream.range(0, columns.size())
                .forEach(i -> visible.put(columns.get(i), (headers.isEmpty() ? columns : headers).get(i)));
        if (headers.isEmpty() && columns.contains("name")) {
            visible.remove("instance");
        }
        visible.values().removeIf(String::isEmpty);
        return visible;
    }
}
