package org.cliquebench.instance.generator;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;

/** Parses the dates of a price table, and sorts its rows by them. */
final class DateParser {
    private static final String TIME =
            "(?:[ T](\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:\\.\\d+)? ?([ap]m)? ?(Z|[-+]\\d\\d:?\\d\\d)?)?";
    private static final Pattern DATE = Pattern.compile("(?i)(.*?)" + TIME);

    /** The accepted date formats. One of them must match the entire column. */
    private static final List<DateTimeFormatter> FORMATS = Stream.of(
                    "uuuu-M-d",
                    "uuuu/M/d",
                    "uuuu.M.d",
                    "uuuuMMdd",
                    "uuuu-MM",
                    "d.M.uuuu",
                    "d.M.uu",
                    "M/d/uuuu",
                    "d/M/uuuu",
                    "M/d/uu",
                    "d/M/uu",
                    "M-d-uuuu",
                    "d-M-uuuu",
                    "d-MMM-uuuu",
                    "d-MMM-uu",
                    "d MMM uuuu",
                    "d MMMM uuuu",
                    "MMM d, uuuu",
                    "MMMM d, uuuu",
                    "MMM d uuuu",
                    "MMM uuuu")
            .map(pattern -> {
                DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
                if (pattern.matches(".*[^u]uu")) {
                    builder.appendPattern(pattern.replace("uu", "")).appendValueReduced(ChronoField.YEAR, 2, 2, 1969);
                } else {
                    builder.appendPattern(pattern);
                }
                return builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
                        .toFormatter(Locale.ENGLISH)
                        .withResolverStyle(ResolverStyle.STRICT);
            })
            .toList();

    private DateParser() {}

    static boolean isDate(String label) {
        return FORMATS.stream()
                .anyMatch(format -> parseEpochSeconds(label, format).isPresent());
    }

    /**
     * Returns the indices of {@code labels} in chronological order. Labels that are not dates keep their order.
     *
     * @param lines the line number of each label, for error messages
     */
    static List<Integer> sortIndicesByDate(List<String> labels, List<Long> lines, Diagnostics diagnostics) {
        List<Integer> originalOrder = IntStream.range(0, labels.size()).boxed().toList();
        if (labels.stream().noneMatch(DateParser::isDate)) {
            if (labels.stream().allMatch(label -> label.matches("\\d{1,18}"))) {
                return sortIndices(labels.stream().map(Long::valueOf).toList(), labels, lines);
            }
            diagnostics.warn("its first column holds no dates, so the rows are taken in their order");
            return originalOrder;
        }
        List<List<Integer>> orders = FORMATS.stream()
                .map(format -> labels.stream()
                        .map(label -> parseEpochSeconds(label, format))
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .toList())
                .filter(timestamps -> timestamps.size() == labels.size())
                .map(timestamps -> sortIndices(timestamps, labels, lines))
                .distinct()
                .toList();
        if (orders.size() > 1) {
            throw new InputException("dates such as " + MessageFormatter.quoteInput(labels.get(0))
                    + " may have the day or the month first, and their order depends on it; write them as 2024-01-31");
        }
        if (orders.isEmpty()) {
            int firstInvalidIndex = FORMATS.stream()
                    .mapToInt(format -> (int) labels.stream()
                            .takeWhile(label -> parseEpochSeconds(label, format).isPresent())
                            .count())
                    .max()
                    .orElse(0);
            throw new InputException("line " + lines.get(firstInvalidIndex) + ": "
                    + MessageFormatter.quoteInput(labels.get(firstInvalidIndex))
                    + " is not a date in the format of the other rows; write them all as 2024-01-31");
        }
        return orders.get(0);
    }

    private static List<Integer> sortIndices(List<Long> timestamps, List<String> labels, List<Long> lines) {
        List<Integer> order = IntStream.range(0, timestamps.size())
                .boxed()
                .sorted(Comparator.comparing(timestamps::get))
                .toList();
        for (int i = 1; i < order.size(); i++) {
            if (timestamps.get(order.get(i)).equals(timestamps.get(order.get(i - 1)))) {
                throw new InputException("line " + lines.get(order.get(i)) + ": the day "
                        + MessageFormatter.quoteInput(labels.get(order.get(i))) + " occurs twice");
            }
        }
        return order;
    }

    /** Parses {@code label} as seconds since the epoch, or returns empty if it does not match {@code format}. */
    private static Optional<Long> parseEpochSeconds(String label, DateTimeFormatter format) {
        Matcher parts = DATE.matcher(label);
        try {
            if (!parts.matches()) {
                return Optional.empty();
            }
            IntUnaryOperator number = group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
            int hour = parts.group(5) == null
                    ? number.applyAsInt(2)
                    : number.applyAsInt(2) % 12 + (parts.group(5).equalsIgnoreCase("pm") ? 12 : 0);
            return Optional.of(LocalDate.parse(parts.group(1), format)
                    .atTime(hour, number.applyAsInt(3), number.applyAsInt(4))
                    .toEpochSecond(
                            parts.group(6) == null
                                    ? ZoneOffset.UTC
                                    : ZoneOffset.of(parts.group(6).toUpperCase(Locale.ROOT))));
        } catch (DateTimeException other) {
            return Optional.empty();
        }
    }
}
