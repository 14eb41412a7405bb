package org.cliquebench.util;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Formats numbers for display. JSON and CSV output is not rounded. */
public final class NumberFormatter {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final double MIN_PROBABILITY = 0.0001;
    private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{fffe}\\x{ffff}]");

    private NumberFormatter() {}

    /** Formats {@code value} with three significant digits, or with all digits of its integer part. */
    public static String formatSignificantDigits(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return Numbers.normalizeScale(
                        Math.abs(value) >= 100 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(THREE_DIGITS))
                .toPlainString();
    }

    /** Formats {@code value} with two decimals, or with three significant digits if its magnitude is below 0.1. */
    public static String formatMean(double value) {
        return value != 0 && Math.abs(value) < 0.1 ? formatSignificantDigits(value) : formatFixedPoint(value, 2);
    }

    public static String formatFixedPoint(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Formats the percentage {@code value}, and never rounds it up to 100. */
    public static String formatPercent(double value) {
        return formatSignificantDigits(value < 100 ? Math.min(value, 99.9) : value);
    }

    public static String formatProbability(double value) {
        return value < MIN_PROBABILITY
                ? "<" + Numbers.formatPlainDecimal(MIN_PROBABILITY)
                : formatSignificantDigits(value);
    }

    /** Formats {@code numbers} as ranges, such as 1-3,7. */
    public static String formatRanges(BitSet numbers) {
        StringJoiner text = new StringJoiner(",");
        for (int first = numbers.nextSetBit(0); first >= 0; ) {
            int end = numbers.nextClearBit(first);
            text.add(first + (end - 1 > first ? "-" + (end - 1) : ""));
            first = numbers.nextSetBit(end);
        }
        return text.toString();
    }

    /** Replaces line breaks and other control characters in {@code text} with spaces. */
    public static String toSingleLine(String text) {
        return LINE_BREAKS.matcher(text).replaceAll(" ");
    }
}
