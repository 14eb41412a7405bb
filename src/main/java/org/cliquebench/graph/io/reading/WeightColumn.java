package org.cliquebench.graph.io.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.Weights;
import org.cliquebench.graph.io.text.FileSample;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.NumberFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Parses the vertex weights of one file. A comma is a decimal separator, unless it could be a thousands separator. */
public final class WeightColumn {
    private static final Pattern THOUSANDS_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Set for semicolon-delimited tables, whose locales may use a point as the thousands separator. */
    public boolean periodMayBeThousandsSeparator;

    private final List<@Nullable BigDecimal> weights = new ArrayList<>();
    private final boolean used;
    private boolean hasNonInteger;
    private char separator;
    private boolean separatorIsDecimal;
    private @Nullable String ambiguityMessage;

    public WeightColumn(ParseContext source) {
        used = source.options().usesWeights();
    }

    public boolean isEmpty() {
        return weights.isEmpty();
    }

    public long countWeights() {
        return weights.stream().filter(Objects::nonNull).count();
    }

    /** Parses {@code text} as the weight of {@code vertex}. {@code name} and {@code line} are for error messages. */
    public void putWeight(int vertex, Object name, String text, long line) {
        if (!used) {
            return;
        }
        hasNonInteger |= !text.chars().allMatch(character -> character == '-' || Character.isDigit(character));
        BigDecimal weight;
        try {
            weight = Numbers.parseReal("the weight", normalizeSeparator(text, line));
        } catch (InputException e) {
            throw e.at("line " + line);
        }
        while (weights.size() <= vertex) {
            weights.add(null);
        }
        BigDecimal previous = weights.set(vertex, weight);
        if (previous != null && previous.compareTo(weight) != 0) {
            throw new InputException("line " + line + ": vertex " + NumberFormatter.toSingleLine(name.toString())
                    + " already has the weight " + previous.toPlainString());
        }
    }

    /** Builds {@code vertexCount} weights, with a default of 1. If all are integers, they are never rounded. */
    public Weights build(int vertexCount, IntUnaryOperator indexOf) {
        if (ambiguityMessage != null && !separatorIsDecimal) {
            throw new InputException(ambiguityMessage);
        }
        IntFunction<BigDecimal> weight = vertex -> {
            int index = indexOf.applyAsInt(vertex);
            return requireNonNullElse(index < weights.size() ? weights.get(index) : null, BigDecimal.ONE);
        };
        return hasNonInteger ? Weights.ofReals(vertexCount, weight) : Weights.ofDecimals(vertexCount, weight);
    }

    private String normalizeSeparator(String text, long line) {
        char textSeparator = text.contains(",") ? ',' : text.contains(".") ? '.' : 0;
        if (textSeparator == 0) {
            return text;
        }
        if (!FileSample.NUMBER.matcher(text).matches() || (separator != 0 && separator != textSeparator)) {
            throw new InputException("the weight " + MessageFormatter.quoteInput(text)
                    + " must be a number with no thousands separator, and one decimal separator throughout");
        }
        separator = textSeparator;
        if (!THOUSANDS_GROUPED.matcher(text).matches() || (textSeparator == '.' && !periodMayBeThousandsSeparator)) {
            separatorIsDecimal = true;
        } else if (ambiguityMessage == null) {
            ambiguityMessage = "line " + line + ": the weight " + MessageFormatter.quoteInput(text)
                    + " is ambiguous; write " + text.replace(String.valueOf(textSeparator), "") + " or " + text + "0";
        }
        return text.replace(',', '.');
    }
}
