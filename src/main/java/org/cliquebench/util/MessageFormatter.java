package org.cliquebench.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.cliquebench.base.InputException;

/** Builds parts of messages: quoted input, counts, and suggestions for misspelled names. */
public final class MessageFormatter {
    private static final int MAX_LISTED_NAMES = 16;
    private static final int MAX_QUOTE_LENGTH = 60;

    private MessageFormatter() {}

    public static InputException createUnknownNameException(String kind, String name, Collection<String> valid) {
        String hint = valid.stream()
                .min(Comparator.comparingInt(candidate -> computeEditDistance(name, candidate)))
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse("; there are none");
        String choices =
                valid.size() > 1 && valid.size() <= MAX_LISTED_NAMES ? " Valid: " + String.join(", ", valid) : "";
        return new InputException("unknown " + kind + " " + quoteInput(name) + hint + choices);
    }

    /** Returns the element of {@code choices} whose {@code toString} equals {@code name}. */
    public static <T> T parseChoice(String kind, String name, List<T> choices) {
        List<String> names = choices.stream().map(Object::toString).toList();
        if (!names.contains(name)) {
            throw createUnknownNameException(kind, name, names);
        }
        return choices.get(names.indexOf(name));
    }

    /**
     * Quotes {@code text}, truncates it to {@link #MAX_QUOTE_LENGTH} characters, and replaces its control characters.
     */
    public static String quoteInput(String text) {
        String truncated = text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text;
        return "'" + truncated.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Formats {@code count} with {@code noun}, such as "1 run" or "1,200 runs". */
    public static String formatCount(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Joins {@code items} as in "a, b and c". */
    public static String formatConjunction(List<String> items) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
    }

    private static int computeEditDistance(String input, String candidate) {
        String left = input.toLowerCase(Locale.ROOT);
        String right = candidate.toLowerCase(Locale.ROOT);
        // A prefix ranks as a closer match than its edit distance indicates.
        if (left.length() >= 3 && right.startsWith(left)) {
            return left.equals(right) ? 0 : 1;
        }
        return 2 * LevenshteinDistance.getDefaultInstance().apply(left, right);
    }
}
