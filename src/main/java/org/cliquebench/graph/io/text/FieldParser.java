package org.cliquebench.graph.io.text;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.util.Numbers;

/** Parses and classifies the text of a single field. */
public final class FieldParser {
    /** Also matches 7.0, which a data frame writes for an integer column with missing values. */
    private static final Pattern INTEGER = Pattern.compile("(0|[1-9]\\d{0,17})(\\.0+)?");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d{1,20})?[eE]\\+\\d\\d?");

    /** R writes 100000 as 1e+05, with no loss of digits. A mantissa of six digits may have been rounded by printf. */
    private static final Pattern EXACT_SCIENTIFIC = Pattern.compile("\\d(\\.\\d{1,4})?e\\+(0\\d|1[0-4])");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?");

    private static final Pattern DATE =
            Pattern.compile("(\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d\\d?:\\d\\d)([ T:].*)?");

    private FieldParser() {}

    public static OptionalLong parseInteger(String name) {
        Matcher matcher = INTEGER.matcher(name);
        return matcher.matches() ? OptionalLong.of(Long.parseLong(matcher.group(1))) : OptionalLong.empty();
    }

    /** Parses {@code entry}; a missing value gives NaN. R and pandas write Boolean entries as true and false. */
    public static OptionalDouble parseMatrixEntry(String entry) {
        if (entry.length() == 1 && Character.isDigit(entry.charAt(0))) {
            return OptionalDouble.of(Character.digit(entry.charAt(0), 10));
        }
        if (FileSample.NUMBER.matcher(entry).matches()) {
            return OptionalDouble.of(Double.parseDouble(entry.replace(',', '.')));
        }
        if (entry.equalsIgnoreCase("true") || entry.equalsIgnoreCase("false")) {
            return OptionalDouble.of(entry.equalsIgnoreCase("true") ? 1 : 0);
        }
        return TableRow.isMissing(entry) ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    /**
     * Expands {@code field} if it is an integer in scientific notation. A rounded value, such as a spreadsheet's
     * 1.23E+11, is returned unchanged.
     */
    public static String expandScientificNotation(String field) {
        if (!SCIENTIFIC.matcher(field).matches()) {
            return field;
        }
        BigDecimal number = new BigDecimal(field);
        return (number.scale() >= 0 || EXACT_SCIENTIFIC.matcher(field).matches())
                        && Numbers.normalizeScale(number).scale() == 0
                ? number.toBigInteger().toString()
                : field;
    }

    public static boolean isTotal(String name) {
        return TOTAL.matcher(name).matches();
    }

    public static boolean isFraction(String field) {
        return FileSample.NUMBER.matcher(field).matches() && Double.parseDouble(field.replace(',', '.')) % 1 != 0;
    }

    /** Returns whether {@code field} is a date or a time of day. */
    public static boolean isDate(String field) {
        return DATE.matcher(field).matches();
    }
}
