package org.cliquebench.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.cliquebench.base.InputException;
import org.cliquebench.io.Json;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.MessageFormatter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Splits a solution's text into tokens and settings. A line that consists of vertex names is always parsed as vertices.
 */
final class SolutionTokenizer {
    private static final List<String> SETTINGS = List.of("value", "problem", "k", "weights", "complement");
    private static final Pattern JSON_OBJECT = Pattern.compile("\\s*\\{\\s*(\"(?:[^\"\\\\]++|\\\\.)*+\"\\s*:|}|$)");
    private static final Pattern FIELD = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|[^\\s,;\\[\\]\\x1a]+");
    private static final Pattern COMMENT = Pattern.compile("[#%]");
    private static final Pattern DIMACS_COMMENT = Pattern.compile("(?i)[#%]|[cs](\\s|$)");
    private static final Pattern LIST_PREFIX = Pattern.compile("vertices:");
    private static final Pattern DIMACS_LIST_PREFIX = Pattern.compile("(?i)vertices:|v\\s");
    private static final Pattern SETTING = Pattern.compile("([a-zA-Z][\\w ]*):\\s*(.*)");
    private static final Pattern VALUE_PREFIX = Pattern.compile("(-?\\d[\\d.]*([eE][-+]?\\d+)?):(\\s|$)");

    final Map<String, String> settings = new HashMap<>();

    private final VertexFinder graph;
    private final Diagnostics diagnostics;
    private final List<Line> lines = new ArrayList<>();

    /** Whether the text explicitly labels its tokens as vertices, so that they cannot be an indicator vector. */
    private boolean hasExplicitList;

    /** @param number the line number, or 0 if the tokens may span several lines */
    private record Line(int number, String text, List<String> tokens) {}

    SolutionTokenizer(String text, VertexFinder graph, Diagnostics diagnostics) {
        this.graph = graph;
        this.diagnostics = diagnostics;
        if (JSON_OBJECT.matcher(text).lookingAt()) {
            readJson(text);
        } else {
            readLines(text.lines().map(String::strip).toList());
        }
    }

    boolean mayBeIndicatorVector() {
        return !hasExplicitList;
    }

    List<String> listTokens() {
        return lines.stream().flatMap(line -> line.tokens.stream()).toList();
    }

    void requireWellFormedTokens() {
        for (Line line : lines) {
            try {
                line.tokens.forEach(graph::requireWellFormedToken);
            } catch (InputException e) {
                throw line.number == 0 ? e : e.at("line " + line.number);
            }
        }
    }

    private void readJson(String text) {
        JsonNode json;
        try {
            json = Json.MAPPER.readTree(text);
        } catch (JacksonException e) {
            // An exceeded limit, such as the nesting depth, has no location.
            throw new InputException(
                    e.getLocation() == null || e.getLocation().getLineNr() < 1
                            ? "the JSON is nested too deeply, or has a value that is too long"
                            : "line " + e.getLocation().getLineNr() + ": this is not a single complete JSON object",
                    e);
        }
        if (!json.path("vertices").isArray()) {
            throw new InputException("the JSON object has no list called 'vertices'");
        }
        hasExplicitList = true;
        lines.add(new Line(
                0,
                "",
                json.path("vertices")
                        .valueStream()
                        .map(vertex -> readScalar(vertex, "each element of 'vertices'"))
                        .toList()));
        SETTINGS.stream()
                .filter(json::hasNonNull)
                .forEach(name -> settings.put(name, readScalar(json.path(name), "'" + name + "'")));
    }

    private static String readScalar(JsonNode node, String description) {
        if (node.isContainer() || node.isNull()) {
            throw new InputException(description + " must be a single value, not "
                    + (node.isNull() ? "null" : node.isArray() ? "a JSON array" : "a JSON object"));
        }
        return node.asString();
    }

    private void readLines(List<String> allLines) {
        int cliques = 0;
        for (int number = 1; number <= allLines.size(); number++) {
            String line = allLines.get(number - 1);
            Matcher listPrefix = (graph.isNumbered() ? DIMACS_LIST_PREFIX : LIST_PREFIX).matcher(line);
            Matcher valuePrefix = VALUE_PREFIX.matcher(line);
            Matcher setting = SETTING.matcher(line);
            boolean comment = (graph.isNumbered() ? DIMACS_COMMENT : COMMENT)
                    .matcher(line)
                    .lookingAt();
            List<String> tokens = splitTokens(line, number);
            if (!tokens.isEmpty() && graph.containsAllVertices(tokens)) {
                lines.add(new Line(number, line, tokens));
            } else if (listPrefix.lookingAt()) {
                addExplicitList(number, line.substring(listPrefix.end()));
            } else if (valuePrefix.lookingAt()) {
                if (++cliques > 1) {
                    throw new InputException("line " + number + ": this is a second solution; give one at a time");
                }
                settings.put("value", valuePrefix.group(1));
                addExplicitList(number, line.substring(valuePrefix.end()));
            } else if (!comment && setting.matches() && !startsWithName(tokens)) {
                settings.put(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2));
            } else if (!comment && !line.isEmpty()) {
                lines.add(new Line(number, line, tokens));
            }
        }
        if (lines.isEmpty()) {
            throw new InputException("it lists no vertices; write [] for the empty set");
        }
        if (!graph.containsAllVertices(listTokens())) {
            PythonLiteral.parse(String.join("\n", lines.stream().map(Line::text).toList()))
                    .ifPresent(this::applyLiteral);
        }
    }

    /** Returns whether the first of {@code tokens} is a vertex name with the syntax of a setting, like GO:0008150. */
    private boolean startsWithName(List<String> tokens) {
        return tokens.get(0).contains(":") && graph.containsAllVertices(tokens.subList(0, 1));
    }

    private void addExplicitList(int number, String text) {
        hasExplicitList = true;
        lines.add(new Line(number, text.strip(), splitTokens(text.strip(), number)));
    }

    private void applyLiteral(PythonLiteral literal) {
        int number = lines.size() == 1 ? lines.get(0).number : 0;
        lines.clear();
        lines.add(new Line(number, "", literal.items()));
        literal.value().ifPresent(value -> settings.put("value", value));
    }

    /**
     * Splits {@code line} into tokens. A name with spaces needs no quotes if it is the entire line, unless its parts
     * are also names.
     */
    private List<String> splitTokens(String line, int number) {
        List<String> tokens = FIELD.matcher(line)
                .results()
                .map(field -> field.group(1) == null ? field.group() : unescapeString(field.group(1)))
                .toList();
        if (graph.isNumbered() || tokens.equals(List.of(line)) || !graph.containsAllVertices(List.of(line))) {
            return tokens;
        }
        if (!graph.containsAllVertices(tokens)) {
            return List.of(line);
        }
        diagnostics.warn("line " + number + " is read as " + MessageFormatter.formatCount(tokens.size(), "name")
                + "; if it is the one vertex " + MessageFormatter.quoteInput(line) + ", put it in double quotes");
        return tokens;
    }

    private static String unescapeString(String quoted) {
        try {
            return StringEscapeUtils.unescapeJson(quoted);
        } catch (IllegalArgumentException noEscape) {
            return quoted;
        }
    }
}
