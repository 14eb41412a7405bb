package org.cliquebench.archive;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.archive.AuditResult.MismatchKind;
import org.cliquebench.io.InputFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reduces a report of a release up to c8d68af to what {@link ReportAudit} can compare: its estimates and its best
 * configurations. Its wording and significance tests differ from the current ones.
 */
final class LegacyReport {
    private static final String LAST_COMMIT = "c8d68af";

    /** The paths in statistics.json whose values depend on the significance tests or their degrees of freedom. */
    private static final String TEST_FIELDS = "findings|comparisons|timeComparisons|acrossInstances"
            + "|.*\\.(p|\\w+P|significant|supported|alike|mattersMost|mainGraph|onlyUnder|atEdge)"
            + "|.*[cC]ontrasts\\.interval|parameterEffects.*\\.interval";

    private static final String ESTIMATE_TABLES =
            "(runs|traces)\\.csv|tables/(summary|paper|leaderboard|by-instance)\\.\\w+";
    /** By table, the index of the first column that holds the result of a significance test. */
    private static final Map<String, Integer> FIRST_TEST_COLUMN = Map.of("leaderboard", 2, "by-instance", 3);

    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+([.-][\\p{L}\\p{N}]+)*");

    private final JsonNode stored;
    private final JsonNode rebuilt;
    /** False for the first release, whose tables and headline have another structure. */
    private final boolean hasLeaderboard;
    /**
     * Maps each rebuilt label to its stored label. A rebuilt label has an additional parameter if that parameter's
     * default has changed.
     */
    private final Map<String, String> storedLabels = new HashMap<>();
    /** The first token of each label and instance name. */
    private final Set<String> rowNames = new HashSet<>();

    LegacyReport(JsonNode stored, JsonNode rebuilt) {
        this.stored = stored;
        this.rebuilt = rebuilt;
        this.hasLeaderboard = stored.has("leaderboard");
        for (int index = 0; index < rebuilt.path("cells").size(); index++) {
            String label = getString(rebuilt, "/cells/" + index + "/label");
            String storedLabel = getString(stored, "/cells/" + index + "/label");
            boolean extended = List.of(label.split(" ", -1)).containsAll(List.of(storedLabel.split(" ", -1)));
            storedLabels.putIfAbsent(label, extended ? storedLabel : label);
            Stream.of(label, getString(rebuilt, "/cells/" + index + "/instance"))
                    .forEach(name -> tokenize(name).limit(1).forEach(rowNames::add));
        }
    }

    /**
     * Whether a release up to {@link #LAST_COMMIT} wrote {@code statistics}. Only those releases wrote
     * {@code comparisons}, so editing {@code commit} alone does not make a report legacy.
     */
    static boolean isLegacy(JsonNode statistics, Optional<String> commit) {
        return statistics.has("comparisons") && commit.orElse(LAST_COMMIT).startsWith(LAST_COMMIT);
    }

    /**
     * Removes the incomparable fields from {@link #stored} and {@link #rebuilt}, and records the skipped checks in
     * {@code findings}.
     */
    void removeIncomparableFields(AuditResult findings) {
        String removedPaths = TEST_FIELDS + (stored.has("parameterImportance") ? "" : "|parameterEffects");
        if (rebuilt.path("published").isEmpty() && !stored.path("published").isEmpty()) {
            findings.addSkippedCheck("The published results, whose table is not stored.");
            removedPaths += "|published";
        }
        // The releases break a tie between configurations differently.
        if (IntStream.range(0, stored.path("recommendations").size())
                .allMatch(index -> listMeans(stored, index).equals(listMeans(rebuilt, index)))) {
            removedPaths += "|recommendations\\.(label|parameters)";
        }
        alignNodes(stored, rebuilt, "", Pattern.compile(removedPaths).asMatchPredicate());
        findings.addSkippedCheck(
                "The report's significance tests, intervals of parameter effects, wording and plots, and "
                        + (hasLeaderboard ? "the tables in report.html" : "all its tables")
                        + ", which an earlier release wrote. 'cliquebench report' rebuilds it.");
    }

    /**
     * Retains the fields common to {@code storedNode} and {@code rebuiltNode}, except those that satisfy
     * {@code isRemoved}. Returns {@code rebuiltNode} with the stored labels.
     */
    private JsonNode alignNodes(JsonNode storedNode, JsonNode rebuiltNode, String prefix, Predicate<String> isRemoved) {
        if (storedNode instanceof ObjectNode storedFields && rebuiltNode instanceof ObjectNode fields) {
            List<String> names = fields.propertyNames().stream()
                    .filter(name -> storedFields.has(name) && !isRemoved.test(prefix + name))
                    .toList();
            storedFields.retain(names);
            fields.retain(names);
            names.forEach(name -> fields.set(
                    name, alignNodes(storedFields.get(name), fields.get(name), prefix + name + ".", isRemoved)));
        } else if (rebuiltNode instanceof ArrayNode items) {
            for (int i = 0; i < items.size(); i++) {
                items.set(i, alignNodes(storedNode.path(i), items.get(i), prefix, isRemoved));
            }
        }
        boolean relabelled = storedNode.isString()
                && rebuiltNode.isString()
                && storedNode.asString().equals(storedLabels.get(rebuiltNode.asString()));
        return relabelled ? storedNode : rebuiltNode;
    }

    /** Lists the mean on each instance of the configuration that the recommendation at {@code index} names. */
    private static List<Double> listMeans(JsonNode statistics, int index) {
        return statistics
                .path("cells")
                .valueStream()
                .filter(cell -> cell.path("label").equals(statistics.at("/recommendations/" + index + "/label")))
                .map(cell -> cell.path("mean").asDouble(Double.NaN))
                .toList();
    }

    /** The headline must name the best configuration or the baseline first, and {@code page} must contain it. */
    void checkHeadline(Path page, AuditResult findings) {
        if (!hasLeaderboard) {
            return;
        }
        String headline = getString(stored, "/findings/0");
        List<String> expected = List.of(
                getString(stored, "/leaderboard/0/label"),
                getString(stored, "/baseline"),
                findFirstLabel(getString(rebuilt, "/findings/0")).orElse(""));
        findFirstLabel(headline)
                .filter(first -> expected.stream().noneMatch(label -> (label + " ").startsWith(first + " ")))
                .ifPresent(first -> findings.addMismatch(
                        MismatchKind.STATISTIC,
                        "The headline leads with " + first + ", which is not the best configuration."));
        if (Files.isRegularFile(page)
                && !tokenize(InputFile.readText(page).replaceAll("<[^<>]*>|&#?\\w+;", " "))
                        .collect(joining(" "))
                        .contains(tokenize(headline).collect(joining(" ")))) {
            findings.addMismatch(MismatchKind.FILE, "report.html lacks the headline of statistics.json.");
        }
    }

    private Optional<String> findFirstLabel(String sentence) {
        Matcher matcher = Pattern.compile(storedLabels.values().stream()
                        .flatMap(label -> Stream.of(label, label.split(" ", 2)[0]))
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .map(Pattern::quote)
                        .collect(joining("|", "(?<![\\w-])(", ")(?![\\w-]|\\.\\d)")))
                .matcher(sentence);
        return matcher.find() ? Optional.of(matcher.group()) : Optional.empty();
    }

    boolean isComparable(String fileName) {
        return hasLeaderboard && fileName.matches(ESTIMATE_TABLES);
    }

    /**
     * Whether the names and numbers of each row of {@code storedTable} are a subsequence of a row of
     * {@code rebuiltTable}, which may have more columns.
     */
    boolean hasSameEstimates(Path storedTable, Path rebuiltTable) {
        int columnCount =
                FIRST_TEST_COLUMN.getOrDefault(FilenameUtils.getBaseName(storedTable.toString()), Integer.MAX_VALUE);
        return isSubsequence(
                readRows(storedTable, columnCount),
                readRows(rebuiltTable, Integer.MAX_VALUE),
                (storedRow, rebuiltRow) -> isSubsequence(storedRow, rebuiltRow, String::equals));
    }

    /** Reads the rows that start with one of {@link #rowNames}, each as its names and numbers. */
    private List<List<String>> readRows(Path file, int columnCount) {
        boolean csv = file.toString().endsWith(".csv");
        return InputFile.readText(file)
                .lines()
                .filter(line -> csv || line.startsWith("|") || line.contains(" & "))
                .map(line -> Stream.of(line.split(csv ? "," : " [|&] ", -1))
                        .limit(columnCount)
                        .flatMap(LegacyReport::tokenize)
                        .toList())
                .filter(tokens -> tokens.stream().limit(2).anyMatch(rowNames::contains))
                .map(tokens -> tokens.stream()
                        .filter(token -> rowNames.contains(token) || Character.isDigit(token.charAt(0)))
                        .toList())
                .toList();
    }

    private static <T> boolean isSubsequence(List<T> part, List<T> sequence, BiPredicate<T, T> matcher) {
        int matchCount = 0;
        for (T item : sequence) {
            matchCount += (matchCount < part.size() && matcher.test(part.get(matchCount), item)) ? 1 : 0;
        }
        return matchCount == part.size();
    }

    private static String getString(JsonNode statistics, String pointer) {
        return statistics.at(pointer).asString("");
    }

    private static Stream<String> tokenize(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group);
    }
}
