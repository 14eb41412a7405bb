package org.cliquebench.util;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cliquebench.base.InputException;

/** Parses numeric settings. An error message names the setting and its valid range. */
public final class Numbers {
    private static final int MAX_DIGITS = 40;
    private static final int MAX_REAL_DIGITS = 800;
    private static final Pattern DURATION = Pattern.compile("([0-9.]+)\\s*(ms|s|m|min|h|)");
    private static final Duration MAX_DURATION = Duration.ofDays(365);

    private Numbers() {}

    public static BigDecimal parseDecimal(String setting, String text) {
        return parse(text)
                .orElseThrow(() ->
                        new InputException(setting + " must be a number, not " + MessageFormatter.quoteInput(text)));
    }

    /**
     * Like {@link #parseDecimal}, but accepts {@link #MAX_REAL_DIGITS} digits, enough for any double or sum of doubles.
     */
    public static BigDecimal parseReal(String setting, String text) {
        return parse(text, MAX_REAL_DIGITS).orElseGet(() -> parseDecimal(setting, text));
    }

    public static BigDecimal parseDecimal(String setting, String text, double min, double max) {
        return parse(text)
                .filter(value -> isInRange(value, BigDecimal.valueOf(min), BigDecimal.valueOf(max)))
                .orElseThrow(() -> new InputException(setting + " must be a number from " + formatPlainDecimal(min)
                        + " to " + formatPlainDecimal(max) + ", not " + MessageFormatter.quoteInput(text)));
    }

    public static long parseInteger(String setting, String text, long min, long max) {
        BigDecimal value = parse(text).orElse(null);
        if (value == null
                || value.scale() != 0
                || !isInRange(value, BigDecimal.valueOf(min), BigDecimal.valueOf(max))) {
            throw new InputException(setting + " must be an integer from " + min + " to " + max + ", not "
                    + MessageFormatter.quoteInput(text));
        }
        return value.longValueExact();
    }

    public static long parseSeed(String setting, String text) {
        return parseInteger(setting, text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public static boolean parseBoolean(String setting, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default ->
                throw new InputException(setting + " must be true or false, not " + MessageFormatter.quoteInput(text));
        };
    }

    /**
     * Parses {@code text} as a duration of at least {@code minDuration}, such as 500ms, 10s, 2m or 1.5h. The default
     * unit is seconds.
     */
    public static Duration parseDuration(String setting, String text, Duration minDuration) {
        Matcher parts = DURATION.matcher(text.strip());
        Optional<BigDecimal> nanos = parts.matches()
                ? parse(parts.group(1))
                        .map(amount -> amount.multiply(BigDecimal.valueOf(getNanosPerUnit(parts.group(2)))))
                : Optional.empty();
        return nanos.filter(value -> isInRange(
                        value, BigDecimal.valueOf(minDuration.toNanos()), BigDecimal.valueOf(MAX_DURATION.toNanos())))
                .map(value -> Duration.ofNanos(value.longValue()))
                .orElseThrow(() -> new InputException(
                        setting + " must be a time from " + minDuration.toMillis() + "ms to " + MAX_DURATION.toHours()
                                + "h, such as 500ms, 10s or 2m, not " + MessageFormatter.quoteInput(text)));
    }

    /** Normalises the scale of {@code value}, so that 0.10, 1e-1 and 0.1 are equal objects. */
    public static BigDecimal normalizeScale(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static String formatPlainDecimal(double value) {
        return normalizeScale(BigDecimal.valueOf(value)).toPlainString();
    }

    private static long getNanosPerUnit(String unit) {
        return switch (unit) {
            case "ms" -> TimeUnit.MILLISECONDS.toNanos(1);
            case "m", "min" -> TimeUnit.MINUTES.toNanos(1);
            case "h" -> TimeUnit.HOURS.toNanos(1);
            default -> TimeUnit.SECONDS.toNanos(1);
        };
    }

    private static boolean isInRange(BigDecimal value, BigDecimal min, BigDecimal max) {
        return value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
    }

    private static Optional<BigDecimal> parse(String text) {
        return parse(text, MAX_DIGITS);
    }

    private static Optional<BigDecimal> parse(String text, int maxDigits) {
        String digits = text.strip().replace("_", "");
        // The length and scale are limited, because expanding 1e999999999 would take minutes.
        if (digits.length() > maxDigits) {
            return Optional.empty();
        }
        try {
            BigDecimal value = new BigDecimal(digits);
            return Math.abs((long) value.scale()) <= maxDigits ? Optional.of(normalizeScale(value)) : Optional.empty();
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
