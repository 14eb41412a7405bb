package org.cliquebench.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A list, tuple, set or NumPy array as Python prints it.
 *
 * @param value from a pair of the vertices and their weight, which is what NetworkX's max_weight_clique returns
 */
record PythonLiteral(List<String> items, Optional<String> value) {
    private static final Pattern COLLECTION = Pattern.compile("(?s)(?:(?:frozenset|set|array)\\()?[\\[({](.*?)[\\])}]"
            + "(?:(?:,\\s*dtype=[^()]*)?\\))??|(?:frozen)?set\\(\\)");
    private static final Pattern WITH_VALUE =
            Pattern.compile("(?s)\\(\\s*([\\[{].*[\\]}]),\\s*(?:np\\.\\w+\\()?([-+.\\deE]+)\\)?\\s*\\)");
    private static final String SCALAR =
            "'((?:[^'\\\\]++|\\\\.)*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|(\\([^()]*+\\)|[^\\s,()\\[\\]{}]++)";
    private static final Pattern ITEM = Pattern.compile("\\G[\\s,]*+(?:np\\.\\w+\\()?(?:" + SCALAR + ")\\)?");
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U(000\\p{XDigit}{5})|(.))");

    static Optional<PythonLiteral> parse(String text) {
        Matcher pair = WITH_VALUE.matcher(text);
        Optional<String> value = pair.matches() ? Optional.of(pair.group(2)) : Optional.empty();
        Matcher collection = COLLECTION.matcher(value.isPresent() ? pair.group(1) : text);
        if (!collection.matches()) {
            return Optional.empty();
        }
        String inside = collection.group(1) == null ? "" : collection.group(1);
        List<String> items = new ArrayList<>();
        int end = 0;
        for (Matcher item = ITEM.matcher(inside); item.find(); end = item.end()) {
            items.add(
                    item.group(3) != null ? item.group(3) : unescapeString(item.group(item.group(1) != null ? 1 : 2)));
        }
        return inside.substring(end).matches("[\\s,]*")
                ? Optional.of(new PythonLiteral(items, value))
                : Optional.empty();
    }

    private static String unescapeString(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(decodeEscape(escape)));
    }

    private static String decodeEscape(MatchResult escape) {
        if (escape.group(4) == null) {
            return Character.toString(Integer.parseInt(escape.group().substring(2), 16));
        }
        return switch (escape.group(4)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default -> escape.group(4);
        };
    }
}
