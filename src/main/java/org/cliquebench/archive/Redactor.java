package org.cliquebench.archive;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.io.Json;

/** Removes absolute paths and the values of a {@link PrivateValues} from the text that an archive stores. */
final class Redactor {
    private static final String PLACEHOLDER = "REDACTED";

    private static final String SEGMENT = "[^\\s/\\\\\"',:;=|&<>()\\[\\]]+";
    private static final Pattern ABSOLUTE_PATH = Pattern.compile(
            "(?<![\\w.~*/})\\]-])(?!/(?:dev|proc|sys)/)(?:/" + SEGMENT + ")++/?|\\b[A-Za-z]:(?:\\\\" + SEGMENT + ")++");

    /** The parts of an error that cannot hold a program's output, a path or a vertex name. */
    private static final Pattern SAFE_ERROR_PART = Pattern.compile("it exited with code \\d+"
            + "|no answer within the time limit(; the first came after [\\d.]+ s)?|out of memory|ignored its budget"
            + "|\\b([A-Z][a-z]+)+(Error|Exception)\\b");

    private final Optional<Path> experimentDirectory;
    private final Map<String, Path> workingDirectories;
    private final PrivateValues privateValues;
    private final Map<String, String> fileNamesByPath = new HashMap<>();

    /** {@code workingDirectories} has the directory in which each external solver runs, by the solver's name. */
    Redactor(Optional<Path> experimentDirectory, Map<String, Path> workingDirectories, PrivateValues privateValues) {
        this.experimentDirectory = experimentDirectory.filter(directory -> directory.getParent() != null);
        this.workingDirectories = workingDirectories;
        this.privateValues = privateValues;
    }

    /**
     * Retains only the matches of {@link #SAFE_ERROR_PART} in {@code error}. An allowlist is required, since a program
     * may have printed environment values that are unknown at packing time.
     */
    static String redactError(String error) {
        String kept = SAFE_ERROR_PART
                .matcher(error)
                .results()
                .map(MatchResult::group)
                .distinct()
                .collect(joining("; "));
        return (kept.isEmpty() ? "it failed" : kept) + " ('pack' removed the details)";
    }

    String redactText(String text) {
        return redactText(text, "");
    }

    /**
     * Makes each path in {@code text} that is within {@link #experimentDirectory} relative to the working directory of
     * {@code solver}, and reduces other absolute paths to file names.
     */
    String redactText(String text, String solver) {
        String redacted = text;
        if (experimentDirectory.isPresent()) {
            Path directory = experimentDirectory.get();
            String relative =
                    ArchiveFiles.toRelativeName(workingDirectories.getOrDefault(solver, directory), directory);
            for (Path directoryVariant : List.of(directory, ArchiveFiles.resolveLinks(directory))) {
                redacted = redacted.replaceAll(
                        "(?<![\\w./]{2})" + Pattern.quote(directoryVariant.toString()) + "(?![\\w.-])",
                        Matcher.quoteReplacement(relative.isEmpty() ? "." : relative));
            }
        }
        if (redacted.contains(" ") && new File(redacted).isAbsolute() && new File(redacted).exists()) {
            redacted = assignFileName(redacted);
        }
        redacted = ABSOLUTE_PATH
                .matcher(redacted)
                .replaceAll(match -> Matcher.quoteReplacement(
                        isPath(match.group()) ? assignFileName(match.group()) : match.group()));
        return privateValues.replaceValues(redacted, PLACEHOLDER);
    }

    SolverKey redactKey(SolverKey key) {
        Map<String, Object> parameters = new LinkedHashMap<>(key.parameters());
        parameters.replaceAll((name, value) -> switch (value) {
            case String command
            when key.isExternal() && name.equals(SolverKey.COMMAND) ->
                Json.toJsonLine(redactValue(Json.MAPPER.readValue(command, List.class), key.solver()));
            case null, default -> redactValue(value, key.solver());
        });
        return new SolverKey(key.solver(), parameters);
    }

    /** Applies {@link #redactText} to each string in {@code value}, recursing into lists and maps. */
    Object redactValue(Object value, String solver) {
        return mapStrings(value, text -> redactText(text, solver));
    }

    static Object mapStrings(Object value, UnaryOperator<String> mapper) {
        return switch (value) {
            case String text -> mapper.apply(text);
            case List<?> items ->
                items.stream().map(item -> mapStrings(item, mapper)).toList();
            case Map<?, ?> entries -> {
                Map<Object, Object> mapped = new LinkedHashMap<>(entries);
                mapped.replaceAll((_, item) -> mapStrings(item, mapper));
                yield mapped;
            }
            case null, default -> value;
        };
    }

    /** Redacts {@code version}, which contains the user or host name if the JDK or kernel was built locally. */
    String redactVersion(String version) {
        return privateValues.replaceValuesWithinNames(version.replaceFirst("-adhoc\\.\\S*", "-adhoc"), PLACEHOLDER);
    }

    /**
     * Whether {@code text} has several segments or names an existing file. Otherwise it is probably a sed or awk
     * regular expression.
     */
    private static boolean isPath(String text) {
        return !text.matches("/[^/]*/?") || new File(text).exists();
    }

    /**
     * Returns a file name that is unique to {@code path}, so that distinct configurations have distinct keys after
     * redaction.
     */
    private String assignFileName(String path) {
        String name = FilenameUtils.getName(path.replaceFirst("/$", ""));
        String unique = name;
        for (int suffix = 2; fileNamesByPath.containsValue(unique); suffix++) {
            unique = suffix + "-" + name;
        }
        fileNamesByPath.putIfAbsent(path, unique);
        return fileNamesByPath.getOrDefault(path, unique);
    }
}
