package org.cliquebench.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/**
 * One cell of a published table.
 *
 * @param relation "=", or else the number is only a bound: "&lt;", "≤", "&gt;" or "≥"
 * @param mark the footnote marks after the number, such as an asterisk; usually empty
 */
public record PublishedValue(String relation, BigDecimal number, String mark) {
    private static final Pattern CELL_PATTERN = Pattern.compile("(?s)(<=|>=|[<>≤≥])?\\s*(.*?)\\s*([*†‡]*)");
    private static final Pattern SUCCESS_RATIO = Pattern.compile("(\\d{1,9})\\s*/\\s*(\\d{1,9})");
    private static final MathContext PERCENT_PRECISION = new MathContext(4);

    /**
     * Parses {@code text}. If {@code decimalComma} is true, a comma is the decimal separator. Rejects a comma that
     * could be a thousands separator.
     */
    static PublishedValue parse(PaperColumn column, String text, boolean decimalComma) {
        Matcher parts = CELL_PATTERN.matcher(text);
        if (!parts.matches()) {
            throw new IllegalStateException("the cell pattern must match any text");
        }
        String digits = parts.group(2)
                .replaceFirst(
                        column == PaperColumn.SUCCESS ? "\\s*%$" : column == PaperColumn.TIME ? "\\s*s$" : "$", "");
        if (digits.matches("-?[1-9]\\d{0,2},\\d{3}")) {
            throw new InputException(column + " " + MessageFormatter.quoteInput(text)
                    + " is ambiguous; write a decimal point, and no thousands separator");
        }
        String plain = decimalComma && !digits.contains(".") ? digits.replace(',', '.') : digits;
        return new PublishedValue(
                parts.group(1) == null ? "=" : parts.group(1).replace("<=", "≤").replace(">=", "≥"),
                column == PaperColumn.SUCCESS ? parsePercent(plain) : parseDecimal(column, plain, text),
                parts.group(3));
    }

    private static BigDecimal parseDecimal(PaperColumn column, String digits, String text) {
        try {
            return Numbers.parseDecimal(column.toString(), digits);
        } catch (InputException e) {
            throw new InputException(
                    column + " must be a number, a bound such as <0.01, or - for none, not "
                            + MessageFormatter.quoteInput(text),
                    e);
        }
    }

    private static BigDecimal parsePercent(String text) {
        Matcher ratio = SUCCESS_RATIO.matcher(text);
        if (ratio.matches()) {
            long successes = Long.parseLong(ratio.group(1));
            long runs = Long.parseLong(ratio.group(2));
            if (runs > 0 && successes <= runs) {
                return Numbers.normalizeScale(
                        BigDecimal.valueOf(100 * successes).divide(BigDecimal.valueOf(runs), PERCENT_PRECISION));
            }
        }
        return Numbers.parseDecimal("success, in percent,", text, 0, 100);
    }

    /** Returns {@code number}, or empty if it is only a bound. */
    public Optional<BigDecimal> toExactValue() {
        return relation.equals("=") ? Optional.of(number) : Optional.empty();
    }

    /** Whether every value consistent with {@code relation} and {@code number} is better than {@code other}. */
    boolean isBetterThan(BigDecimal other, ProblemKind problem) {
        String strictlyBetter = problem.isMinimisation() ? "<" : ">";
        String betterOrEqual = problem.isMinimisation() ? "≤" : "≥";
        int order = problem.compareValues(number, other);
        return relation.equals(strictlyBetter)
                ? order >= 0
                : order > 0 && (relation.equals("=") || relation.equals(betterOrEqual));
    }

    /** Formats {@code relation} and {@code number}, without {@code mark}. */
    @Override
    public String toString() {
        return (toExactValue().isPresent() ? "" : relation) + number.toPlainString();
    }
}
