package org.cliquebench.graph.io.table;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliquebench.graph.io.text.TableRow;

/** Patterns for common column names. */
public final class ColumnNames {
    static final Pattern WEIGHT = Pattern.compile(
            "(edge)?weights?|w|value|counts?|n|freq(uency)?|(combined)?score|strength|corr?(elation)?|similarity");

    /** Numeric columns with these names hold quantities, not vertex ids. */
    static final Pattern QUANTITY = Pattern.compile(
            "(edge|combined)?(weight|count|score|rating|age|year|time|timestamp|duration|distance|cost)s?[12ab]?");

    static final Pattern ROW_NAME = Pattern.compile("unnamed\\d+|(edge|row)?(id|no|index)");

    private static final String NOUN = "(node|vertex|id|name|label)*";
    static final Pattern SOURCE = Pattern.compile(NOUN + "(source|src|from|start|origin|sender)" + NOUN);
    static final Pattern TARGET =
            Pattern.compile(NOUN + "(target|tgt|dst|dest|destination|to|end|receiver|recipient)" + NOUN);

    /** Column names that are also common vertex names, as in a state machine. */
    static final Pattern PLAUSIBLE_VERTEX = Pattern.compile("start|end|origin|destination|sender|receiver|recipient");

    private static final Pattern NUMBERED_PAIR = Pattern.compile(
            "(.+)1 \\1[2]|(.+)0 \\2[1]|(.{2,})a \\3b|(.{2,})x \\4y|(.{2,})i \\5j|u v|i j|row col(umn)?");
    private static final Pattern PROPERTIES =
            Pattern.compile("(su)?" + NOUN + " (node|vertex)?(label|weight|size|degree|interaction)");

    private ColumnNames() {}

    /** Returns whether {@code header} has a source column and a target column, under any of their synonyms. */
    public static boolean hasEndpointNames(TableRow header) {
        return header.findColumn(SOURCE) >= 0 && header.findColumn(TARGET) >= 0;
    }

    /** Returns the first index of each adjacent pair of columns with names such as gene1 and gene2. */
    static IntStream findNumberedPairs(TableRow header) {
        return IntStream.range(0, header.getWidth() - 1)
                .filter(column -> !header.isNumeric(column)
                        && NUMBERED_PAIR
                                .matcher(header.getNormalizedName(column) + " " + header.getNormalizedName(column + 1))
                                .matches());
    }

    /** Returns whether {@code header} starts with vertex properties, such as Id and Label in Gephi's node table. */
    static boolean hasVertexPropertyNames(TableRow header) {
        return PROPERTIES
                .matcher(header.getNormalizedName(0) + " " + header.getNormalizedName(1))
                .matches();
    }

    static int findColumnIndex(String name, TableRow header) {
        return IntStream.range(0, header.getWidth())
                .filter(column -> header.getField(column).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
