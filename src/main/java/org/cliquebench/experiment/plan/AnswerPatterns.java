package org.cliquebench.experiment.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cliquebench.base.InputException;
import org.cliquebench.util.Numbers;

/** Regular expressions that extract the fields of an answer from an external program's output. */
public final class AnswerPatterns {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    /**
     * Matches a line such as "v 3 17 42". Commas and brackets may separate the vertices, as in a Python list or set.
     */
    private static final Pattern V_LINE = Pattern.compile("^v((?:[ \\t][-\\d \\t,\\[\\]{}()]*)?)$", Pattern.MULTILINE);

    /** The field of an answer that a pattern extracts. */
    public enum AnswerField {
        VALUE,
        VERTICES,
        SECONDS,
        OPTIMAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The text of a capturing group, and its end offset in the output. */
    public record FieldMatch(String text, int endOffset) {}

    private final Map<String, Pattern> patterns = new TreeMap<>();
    private final int firstVertex;

    AnswerPatterns(ExternalEntry entry) {
        this.firstVertex = entry.firstVertex();
        entry.patterns()
                .forEach((kind, text) ->
                        patterns.put(kind.toString(), text.parseText(regex -> compilePattern(kind.toString(), regex))));
        if (!patterns.containsKey("value") && !patterns.containsKey("vertices")) {
            patterns.put("vertices", V_LINE);
        }
    }

    public boolean hasPattern(AnswerField kind) {
        return findPattern(kind).isPresent();
    }

    public List<FieldMatch> findMatches(AnswerField kind, String output) {
        int group = kind == AnswerField.OPTIMAL ? 0 : 1;
        return findPattern(kind).stream()
                .flatMap(pattern -> pattern.matcher(output).results())
                .filter(match -> match.group(group) != null)
                .map(match -> new FieldMatch(match.group(group), match.end(group)))
                .toList();
    }

    /**
     * Returns whether a pattern contains ANSI escape codes, and so matches {@code coloured} more often than {@code
     * plain}.
     */
    public boolean requiresAnsiCodes(String colouredOutput, String plainOutput) {
        return colouredOutput.length() > plainOutput.length()
                && Arrays.stream(AnswerField.values())
                        .anyMatch(kind -> findMatches(kind, colouredOutput).size()
                                > findMatches(kind, plainOutput).size());
    }

    /** Describes the expected output, for the error message when a program prints no answer. */
    public String describeAnswer() {
        Pattern answer = findPattern(AnswerField.VERTICES)
                .or(() -> findPattern(AnswerField.VALUE))
                .orElseThrow();
        return answer.equals(V_LINE) ? "a line such as 'v 3 17 42'" : "a match of '" + answer + "'";
    }

    public int getFirstVertex() {
        return firstVertex;
    }

    /** Parses zero-based vertex indices from {@code text}, without checking them against the graph. */
    public int[] parseVertices(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToInt(number ->
                        (int) Numbers.parseInteger("a vertex", number.group(), 0, Integer.MAX_VALUE - 1) - firstVertex)
                .toArray();
    }

    /**
     * Formats {@code patterns} and {@code firstVertex} for the stored {@link SolverKey#PROTOCOL} hash, so the format
     * must not change.
     */
    String toStoredText() {
        return patterns + " from " + firstVertex;
    }

    private Optional<Pattern> findPattern(AnswerField kind) {
        return Optional.ofNullable(patterns.get(kind.toString()));
    }

    private static Pattern compilePattern(String name, String regex) {
        try {
            Pattern pattern = Pattern.compile(regex, Pattern.MULTILINE);
            if (!name.equals("optimal") && pattern.matcher("").groupCount() == 0) {
                throw new InputException("the pattern for " + name + " needs a group in parentheses");
            }
            return pattern;
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    "the pattern for " + name + " is not a regular expression: " + e.getDescription(), e);
        }
    }
}
