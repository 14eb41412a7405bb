package org.cliquebench.results;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Unambiguous abbreviations of parameter names. */
final class ParameterAbbreviations {
    private static final int MAX_UNABBREVIATED_LENGTH = 6;
    private static final int MIN_PREFIX_LENGTH = 3;

    private ParameterAbbreviations() {}

    /** Maps each of {@code names} to its abbreviation, or to itself if it is short or has no unambiguous one. */
    static Map<String, String> of(Collection<String> names) {
        Map<String, String> forms = new LinkedHashMap<>();
        names.forEach(name -> forms.put(
                name,
                streamCandidates(name)
                        .filter(form -> names.stream()
                                .filter(other -> !other.equals(name))
                                .noneMatch(other -> other.startsWith(form)
                                        || getInitials(other).equals(form)))
                        .findFirst()
                        .orElse(name)));
        return forms;
    }

    /**
     * Streams the candidate abbreviations of {@code name}. Excludes its complete first word, such as max of maxDepth,
     * which could be mistaken for a parameter's name.
     */
    private static Stream<String> streamCandidates(String name) {
        if (name.length() <= MAX_UNABBREVIATED_LENGTH) {
            return Stream.of();
        }
        int firstWord = splitWords(name).findFirst().orElse(name).length();
        return Stream.of(
                        streamPrefixes(name, MIN_PREFIX_LENGTH, firstWord),
                        Stream.of(getInitials(name)).filter(letters -> letters.length() > 1),
                        streamPrefixes(name, firstWord + MIN_PREFIX_LENGTH, name.length()))
                .flatMap(forms -> forms);
    }

    private static Stream<String> streamPrefixes(String name, int minLength, int endLength) {
        return IntStream.range(minLength, endLength).mapToObj(length -> name.substring(0, length));
    }

    private static String getInitials(String name) {
        return splitWords(name)
                .map(word -> word.substring(0, 1))
                .collect(joining())
                .toLowerCase(Locale.ROOT);
    }

    private static Stream<String> splitWords(String name) {
        return Arrays.stream(name.split("[-_. ]+|(?<=\\p{Ll})(?=[\\p{Lu}\\d])", -1))
                .filter(word -> !word.isEmpty());
    }
}
