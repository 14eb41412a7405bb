package org.cliquebench.experiment.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cliquebench.graph.io.reading.GraphFormat;
import org.cliquebench.io.Json;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Bounds;
import org.cliquebench.io.YamlBinder.Default;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.io.YamlBinder.Required;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;
import org.cliquebench.util.Fingerprint;

/**
 * An external solver as an experiment file declares it. Unlike {@link ExternalProgram}, it does not require the
 * program's files to exist.
 */
public record ExternalEntry(
        @Key("external") String name,
        Optional<String> label,
        @Required List<String> command,
        Map<String, ParameterAxes.AxisEntry> parameters,
        Optional<ParameterAxes.Sampling> sample,
        @Default("dimacs") GraphFormat format,
        boolean complement,
        @Default("1") @Bounds(min = 0, max = 1) int firstVertex,
        Optional<Duration> grace,
        List<LocatedText> files,
        @Key("folder") Optional<LocatedText> directory,
        Map<AnswerPatterns.AnswerField, LocatedText> patterns,
        SourceLocation location)
        implements SolverEntry {
    static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private static final List<String> BUILT_IN_PLACEHOLDERS =
            List.of("graph", "seed", "timeLimit", "target", "k", "scratch");
    private static final Duration DEFAULT_GRACE = Duration.ofSeconds(2);

    @Override
    public ParameterAxes createAxes(Diagnostics diagnostics) {
        return new ParameterAxes(parameters, Optional.empty(), diagnostics);
    }

    @Override
    public ExternalProgram createAlgorithm(Map<String, Object> values, Path baseDirectory) {
        location.resolve("format").runWithErrorLocation(format::requireWritableFormat);
        if (SolverRegistry.findSolver(name).isPresent()) {
            throw location.createError(name + " is the name of a built-in solver");
        }
        checkPlaceholders();
        return new ExternalProgram(this, values, baseDirectory);
    }

    /**
     * Returns the key for {@code values}. It includes {@code command}, so that runs of an edited command are never
     * pooled with earlier runs.
     */
    SolverKey createKey(Map<String, Object> values) {
        Map<String, Object> keyParameters = new LinkedHashMap<>(new TreeMap<>(values));
        keyParameters.put(SolverKey.COMMAND, Json.toJsonLine(command));
        // Stored runs contain this hash, so the format of protocol must not change. StoredNamesTest checks its released
        // values.
        String protocol = "%s %b %s %s"
                .formatted(format.getLabel(), complement, getGracePeriod(), new AnswerPatterns(this).toStoredText());
        keyParameters.put(SolverKey.PROTOCOL, new Fingerprint().add(protocol).toHex());
        return new SolverKey(name, keyParameters);
    }

    /**
     * Returns the command without the parameters that are absent from {@code values}. Such a parameter's option is removed,
     * whether it is {@code --t={temp}} or {@code --temp {temp}}. Any other placeholder of it becomes empty, so that
     * positional arguments keep their indices.
     */
    public List<String> removeAbsentParameters(Map<String, Object> values) {
        List<String> arguments = command;
        for (String parameter : parameters.keySet()) {
            arguments = values.containsKey(parameter) ? arguments : removeParameter(parameter, arguments);
        }
        return arguments;
    }

    boolean usesPlaceholder(String placeholder) {
        return command.stream().anyMatch(argument -> argument.contains("{" + placeholder + "}"));
    }

    Duration getGracePeriod() {
        return grace.orElse(usesPlaceholder("timeLimit") ? DEFAULT_GRACE : Duration.ZERO);
    }

    private void checkPlaceholders() {
        SourceLocation commandLocation = location.resolve("command");
        for (String parameter : parameters.keySet()) {
            if (BUILT_IN_PLACEHOLDERS.contains(parameter)
                    || List.of(SolverKey.COMMAND, SolverKey.PROTOCOL).contains(parameter)
                    || !usesPlaceholder(parameter)) {
                throw commandLocation.createError("the parameter " + parameter
                        + " must not have a reserved name, and must appear in the command as {" + parameter + "}");
            }
        }
        List<String> validNames = Stream.concat(BUILT_IN_PLACEHOLDERS.stream(), parameters.keySet().stream())
                .toList();
        command.stream()
                .flatMap(argument -> PLACEHOLDER.matcher(argument).results())
                .forEach(match -> commandLocation.parseChoice("placeholder", match.group(1), validNames));
    }

    private static List<String> removeParameter(String parameter, List<String> arguments) {
        String placeholder = "{" + parameter + "}";
        List<String> remaining = new ArrayList<>();
        String previous = "";
        for (String argument : arguments) {
            if (argument.equals(placeholder)
                    && List.of("-" + parameter, "--" + parameter).contains(previous)) {
                remaining.removeLast();
            } else if (!argument.matches("--?\\w[\\w.-]*=" + Pattern.quote(placeholder))) {
                remaining.add(argument.replace(placeholder, ""));
            }
            previous = argument;
        }
        return List.copyOf(remaining);
    }
}
