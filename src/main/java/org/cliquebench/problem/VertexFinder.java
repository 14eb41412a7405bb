package org.cliquebench.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.io.TextDecoding;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import org.cliquebench.util.Numbers;

/** Resolves the tokens of a solution file to 1-based vertex numbers. */
public final class VertexFinder {
    /** The result for a token that names no vertex. */
    public static final int NONE = 0;

    private static final Pattern TRUE_FLAG = Pattern.compile("(?i)1(\\.0*(e\\+0+)?)?|true");
    private static final Pattern FALSE_FLAG = Pattern.compile("(?i)-?0(\\.0*(e\\+0+)?)?|false");

    private final VertexNames names;
    private final int vertexCount;
    private final Map<String, Integer> byName;
    private final Map<String, Integer> byLabel;

    public VertexFinder(VertexNames names, int vertexCount) {
        this.names = names;
        this.vertexCount = vertexCount;
        byName = names.buildIndex(vertexCount);
        if (names.hasStringNames()) {
            buildNormalizedIndex(vertex -> Optional.of(names.getName(vertex).toString()))
                    .forEach(byName::putIfAbsent);
        }
        byLabel = buildNormalizedIndex(names::getLabel);
    }

    boolean isNumbered() {
        return !names.hasStringNames();
    }

    boolean containsAllVertices(List<String> tokens) {
        return tokens.stream().allMatch(token -> findVertexByName(token) != NONE);
    }

    /**
     * Throws if {@code token} cannot be a vertex id. That is a parse error, whereas an unknown vertex makes the
     * solution invalid.
     */
    void requireWellFormedToken(String token) {
        if (isNumbered() && findVertexByName(token) == NONE && findVertexByLabel(token) == NONE) {
            normalizeNumber(token);
        }
    }

    /** Resolves {@code tokens} as vertex names, or else as the labels from the graph's file. */
    List<Integer> resolveVertexList(List<String> tokens, Diagnostics diagnostics) {
        List<Integer> byNames = tokens.stream().map(this::findVertexByName).toList();
        List<Integer> byLabels = tokens.stream().map(this::findVertexByLabel).toList();
        if (byLabels.contains(NONE) || Set.copyOf(byLabels).equals(Set.copyOf(byNames))) {
            return byNames;
        }
        if (byNames.contains(NONE)) {
            diagnostics.warn("the vertices are found by their labels, not their ids");
            return byLabels;
        }
        diagnostics.warn("the vertices are found by their ids; as labels, they would be other vertices");
        return byNames;
    }

    /**
     * Parses {@code tokens} as an indicator vector, if there is one for each vertex and they are not a list of distinct
     * vertices.
     */
    Optional<List<Integer>> resolveIndicatorVector(List<String> tokens, Diagnostics diagnostics) {
        if (tokens.isEmpty() || !tokens.stream().allMatch(token -> isTrueFlag(token) || isFalseFlag(token))) {
            return Optional.empty();
        }
        boolean list = containsAllVertices(tokens)
                && tokens.stream().map(this::findVertexByName).distinct().count() == tokens.size();
        if (tokens.size() != vertexCount) {
            if (!list) {
                diagnostics.warn("it is read as a list of vertices; as flags of 0 and 1 it would need " + vertexCount
                        + ", one for each vertex, and it has " + tokens.size());
            }
            return Optional.empty();
        }
        List<Integer> selected = IntStream.rangeClosed(1, vertexCount)
                .filter(vertex -> isTrueFlag(tokens.get(vertex - 1)))
                .boxed()
                .toList();
        if (!list) {
            diagnostics.warn(
                    "it is read as a flag for each vertex, from " + MessageFormatter.quoteInput(getName(1)) + " to "
                            + MessageFormatter.quoteInput(getName(vertexCount)) + ", with 1 for those in the solution");
            return Optional.of(selected);
        }
        if (selected.size() != tokens.size()) {
            diagnostics.warn(
                    "it is read as a list of vertices, but could be a flag for each vertex; if so, list the vertices whose flag is 1");
        }
        return Optional.empty();
    }

    private int findVertexByName(String token) {
        Integer exact = byName.get(token);
        if (exact != null) {
            return exact;
        }
        try {
            return byName.getOrDefault(isNumbered() ? normalizeNumber(token) : TextDecoding.normalizeName(token), NONE);
        } catch (InputException noNumber) {
            return NONE;
        }
    }

    private int findVertexByLabel(String token) {
        return byLabel.getOrDefault(TextDecoding.normalizeName(token), NONE);
    }

    private String getName(int vertex) {
        return names.getName(vertex).toString();
    }

    /** Maps each normalised name to its vertex, or to {@link #NONE} if several vertices have it. */
    private Map<String, Integer> buildNormalizedIndex(IntFunction<Optional<String>> textOf) {
        Map<String, Integer> index = new HashMap<>();
        IntStream.rangeClosed(1, vertexCount)
                .forEach(vertex -> textOf.apply(vertex)
                        .ifPresent(
                                text -> index.merge(TextDecoding.normalizeName(text), vertex, (one, other) -> NONE)));
        return index;
    }

    private static String normalizeNumber(String token) {
        return String.valueOf(Numbers.parseInteger("a vertex", token, 0, Long.MAX_VALUE));
    }

    private static boolean isTrueFlag(String token) {
        return TRUE_FLAG.matcher(token).matches();
    }

    private static boolean isFalseFlag(String token) {
        return FALSE_FLAG.matcher(token).matches();
    }
}
