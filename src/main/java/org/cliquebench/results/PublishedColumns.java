package org.cliquebench.results;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Maps the header of a published table to statistics. A field may hold two values, as "mean (sd)" does. */
final class PublishedColumns {
    static final String INSTANCE = "instance";
    static final String LABEL = "label";

    /** An invalid value in one of {@code STRICT_COLUMNS} is an error. In any other column, it is a warning. */
    private static final Set<PaperColumn> STRICT_COLUMNS =
            EnumSet.of(PaperColumn.BEST, PaperColumn.MEAN, PaperColumn.SUCCESS, PaperColumn.TIME);

    private static final List<String> NAMES =
            List.of(INSTANCE, LABEL, "best", "worst", "mean", "median", "sd", "success", "time", "steps");
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            entry("graph", INSTANCE),
            entry("solver", LABEL),
            entry("algorithm", LABEL),
            entry("average", "mean"),
            entry("avg", "mean"),
            entry("std", "sd"),
            entry("stdev", "sd"),
            entry("stddev", "sd"),
            entry("iterations", "steps"),
            entry("seconds", "time"));
    private static final Pattern PAIR = Pattern.compile("([^(±]+?)\\s*(?:\\(([^()]*)\\)|(?:±|\\+/?-)(.*?))([*†‡]*)");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\x{ff01}-\\x{ff5e}]");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)|[-–—−]+|n/?a|n\\.a\\.|nan");

    private final int columnCount;
    private final boolean decimalComma;
    private final Map<String, Integer> indexByName = new HashMap<>();
    /** Maps a column index to the statistic of the second value in its fields, if the header declares one. */
    private final Map<Integer, PaperColumn> secondColumns = new HashMap<>();

    PublishedColumns(List<String> headers, boolean decimalComma, Diagnostics diagnostics) {
        this.columnCount = headers.size();
        this.decimalComma = decimalComma;
        for (int index = 0; index < columnCount; index++) {
            String name = normalizeName(headers.get(index));
            if (NAMES.contains(name) && indexByName.putIfAbsent(name, index) != null) {
                if (findColumn(name).map(STRICT_COLUMNS::contains).orElse(true)) {
                    throw new InputException("two columns give the " + name);
                }
                diagnostics.warn("only the first column that gives the " + name + " is read");
            }
        }
        for (int index = 0; index < columnCount; index++) {
            String name = normalizeName(headers.get(index));
            if (!name.isEmpty() && !NAMES.contains(name) && !tryAddColumnPair(headers.get(index), index)) {
                diagnostics.warn("the column " + MessageFormatter.quoteInput(headers.get(index))
                        + " is ignored; the recognized columns are " + String.join(", ", NAMES));
            }
        }
        if (indexByName.keySet().stream().noneMatch(name -> findColumn(name).isPresent())) {
            throw new InputException("the header has none of best, mean, success and seconds");
        }
    }

    private boolean tryAddColumnPair(String header, int index) {
        Matcher pair = PAIR.matcher(toHalfWidth(header));
        if (!pair.matches()) {
            return false;
        }
        List<PaperColumn> pairColumns = Stream.of(pair.group(1), getSecondValue(pair))
                .map(PublishedColumns::normalizeName)
                .filter(name -> !indexByName.containsKey(name))
                .flatMap(name -> findColumn(name).stream())
                .filter(column -> !secondColumns.containsValue(column))
                .distinct()
                .toList();
        // The SD column describes solution values, never times.
        if (pairColumns.size() < 2
                || (pairColumns.get(1) == PaperColumn.SD && !pairColumns.get(0).isValue())) {
            return false;
        }
        indexByName.put(pairColumns.get(0).toString(), index);
        secondColumns.put(index, pairColumns.get(1));
        return true;
    }

    void checkFieldCount(List<String> fields) {
        if (fields.stream().skip(columnCount).anyMatch(field -> !field.isEmpty())) {
            throw new InputException("it has " + fields.size() + " fields, and the header has " + columnCount);
        }
    }

    /**
     * Returns the element of {@code fields} in the column {@code name}; empty if it is absent or matches
     * {@link #PLACEHOLDER}.
     */
    Optional<String> findText(String name, List<String> fields) {
        return Optional.ofNullable(indexByName.get(name))
                .filter(index -> index < fields.size())
                .map(fields::get)
                .filter(field -> !PLACEHOLDER.matcher(field).matches());
    }

    Map<PaperColumn, PublishedValue> parseValues(List<String> fields, Diagnostics diagnostics) {
        Map<PaperColumn, PublishedValue> values = new EnumMap<>(PaperColumn.class);
        for (PaperColumn column : PaperColumn.values()) {
            try {
                findText(column.toString(), fields)
                        .ifPresent(text -> parseField(column, toHalfWidth(text), values, diagnostics));
            } catch (InputException e) {
                if (STRICT_COLUMNS.contains(column)) {
                    throw e;
                }
                diagnostics.warn(e.getMessage() + "; it is ignored");
            }
        }
        return values;
    }

    private void parseField(
            PaperColumn column, String text, Map<PaperColumn, PublishedValue> values, Diagnostics diagnostics) {
        Matcher pair = PAIR.matcher(text);
        boolean isPair = pair.matches();
        String first = isPair ? pair.group(1) + pair.group(4) : text;
        if (!PLACEHOLDER.matcher(first).matches()) {
            values.put(column, PublishedValue.parse(column, first, decimalComma));
        }
        if (!isPair || PLACEHOLDER.matcher(getSecondValue(pair)).matches()) {
            return;
        }
        PaperColumn other = secondColumns.get(indexByName.get(column.toString()));
        if (other == null && column == PaperColumn.MEAN && !hasColumn(PaperColumn.SD)) {
            other = PaperColumn.SD;
            diagnostics.warn(
                    "the value after a mean is read as its standard deviation; the header 'mean (sd)' declares it");
        }
        if (other == null) {
            diagnostics.warn("the value after a " + column + " is ignored; a header such as 'best (mean)' declares it");
        } else {
            values.put(other, PublishedValue.parse(other, getSecondValue(pair), decimalComma));
        }
    }

    private boolean hasColumn(PaperColumn column) {
        return indexByName.containsKey(column.toString()) || secondColumns.containsValue(column);
    }

    private static String getSecondValue(Matcher pair) {
        return (pair.group(2) == null ? pair.group(3) : pair.group(2)).strip().replaceFirst("^±\\s*", "");
    }

    /**
     * Converts full-width characters to ASCII. NFKC on all of {@code text} would turn a superscript footnote into a
     * digit.
     */
    private static String toHalfWidth(String text) {
        return FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    }

    private static String normalizeName(String header) {
        String plain = toHalfWidth(header).toLowerCase(Locale.ROOT).replaceFirst("\\s*(%|\\(%\\)|\\(s\\))$", "");
        return SYNONYMS.getOrDefault(plain, plain);
    }

    /** Never returns {@code GAP}, since a published gap refers to the best-known value at the time of publication. */
    private static Optional<PaperColumn> findColumn(String name) {
        return Stream.of(PaperColumn.values())
                .filter(column -> NAMES.contains(name) && column.toString().equals(name))
                .findFirst();
    }
}
