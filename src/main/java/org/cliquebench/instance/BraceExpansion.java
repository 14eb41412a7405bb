package org.cliquebench.instance;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cliquebench.base.InputException;
import org.cliquebench.util.MessageFormatter;

/** Expands {a,b} and {1..20} as a shell does. */
public final class BraceExpansion {
    private static final Pattern GROUP = Pattern.compile("\\{(?:(\\d{1,9})\\.\\.(\\d{1,9})|([^{}]*,[^{}]*))}");
    private static final int MAX_NAMES = 100_000;

    private BraceExpansion() {}

    public static List<String> expandPattern(String pattern) {
        Matcher group = GROUP.matcher(pattern);
        if (!group.find()) {
            return List.of(pattern);
        }
        Stream<String> choices = group.group(3) != null
                ? Stream.of(group.group(3).split(",", -1)).map(String::strip)
                : IntStream.rangeClosed(Integer.parseInt(group.group(1)), Integer.parseInt(group.group(2)))
                        .mapToObj(String::valueOf);
        List<String> suffixes = expandPattern(pattern.substring(group.end()));
        List<String> names = choices.flatMap(choice ->
                        suffixes.stream().map(suffix -> pattern.substring(0, group.start()) + choice + suffix))
                .limit(MAX_NAMES + 1L)
                .toList();
        if (names.isEmpty() || names.size() > MAX_NAMES) {
            throw new InputException(
                    MessageFormatter.quoteInput(pattern) + " must expand to 1 to " + MAX_NAMES + " names");
        }
        return names;
    }
}
