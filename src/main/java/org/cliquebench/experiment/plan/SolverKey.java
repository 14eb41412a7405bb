package org.cliquebench.experiment.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.solver.ParameterSpec;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Identifies a run's solver and parameter values. Numbers are canonical, so 0.10 equals 1e-1. */
public record SolverKey(String solver, Map<String, Object> parameters) {
    /** The parameter that holds an external solver's command. */
    public static final String COMMAND = "command";

    /** The parameter that holds a fingerprint of an external solver's input format and answer patterns. */
    public static final String PROTOCOL = "protocol";

    /**
     * The value that a stored run had if it lacks the parameter, for each default that has changed since format version
     * 1 was released. Add the old value here before a default changes.
     */
    private static final Map<String, String> ORIGINAL_DEFAULTS = Map.of(
            "gem.replaceAbandoned", "true",
            "gem.borrowedVertices", "8",
            "hga.mutateByReplacement", "false",
            "hgamc.degreeClasses", "true",
            "hgamc.tieReplacesParent", "false");

    public SolverKey {
        requireNonNull(solver, "solver");
        Map<String, Object> canonical = new LinkedHashMap<>();
        parameters.forEach((name, value) -> canonical.put(
                name, value instanceof Number ? Numbers.normalizeScale(new BigDecimal(value.toString())) : value));
        parameters = Collections.unmodifiableMap(canonical);
    }

    /** Returns the current default of each parameter, or an empty map if {@code solver} is not loaded. */
    public static Map<String, Object> getDefaults(String solver) {
        Map<String, Object> defaults = new LinkedHashMap<>();
        SolverRegistry.findSolver(solver)
                .map(ParameterSpec::of)
                .orElse(List.of())
                .forEach(spec ->
                        defaults.put(spec.name(), spec.parse(spec.declaration().value())));
        return defaults;
    }

    /** Adds the parameters that were declared after this key was stored, with their original defaults. */
    public SolverKey withAddedParameters() {
        Map<String, Object> completeParameters = new LinkedHashMap<>(parameters);
        SolverRegistry.findSolver(solver)
                .ifPresent(loadedSolver -> ParameterSpec.of(loadedSolver)
                        .forEach(spec -> completeParameters.computeIfAbsent(
                                spec.name(), _ -> getOriginalDefault(loadedSolver, spec))));
        return completeParameters.size() == parameters.size() ? this : new SolverKey(solver, completeParameters);
    }

    /**
     * Returns the parameters that are hashed into a run id. An added parameter is omitted while it has its original
     * default.
     */
    public Map<String, Object> selectIdParameters() {
        Map<String, Object> idParameters = new LinkedHashMap<>(parameters);
        SolverRegistry.findSolver(solver)
                .filter(_ -> !isExternal())
                .ifPresent(loadedSolver -> ParameterSpec.of(loadedSolver).stream()
                        .filter(spec -> spec.declaration().added())
                        .forEach(spec -> idParameters.remove(spec.name(), getOriginalDefault(loadedSolver, spec))));
        return idParameters;
    }

    private static Object getOriginalDefault(Solver<?> solver, ParameterSpec spec) {
        return spec.parse(ORIGINAL_DEFAULTS.getOrDefault(
                SolverRegistry.unwrapSolver(solver).name() + "." + spec.name(),
                spec.declaration().value()));
    }

    /**
     * Returns the name under which versions are recorded: the solver's name, plus a hash of the command and protocol
     * for an external solver. All configurations with this name share a build.
     */
    public String toProgramName() {
        return isExternal()
                ? solver + "#"
                        + new Fingerprint()
                                .add(formatValue(parameters.get(COMMAND)))
                                .add(formatValue(parameters.get(PROTOCOL)))
                                .toHex()
                                .substring(0, 8)
                : solver;
    }

    @JsonProperty("external")
    public boolean isExternal() {
        return parameters.containsKey(COMMAND) && parameters.containsKey(PROTOCOL);
    }

    /** Returns the value of the parameter {@code threads}, or 1 if it is absent. */
    public int countThreads() {
        return parameters.get("threads") instanceof Number threads ? Math.max(1, threads.intValue()) : 1;
    }

    /** Formats the solver's name and the parameters that differ from their defaults. */
    public String formatNonDefaults() {
        Map<String, Object> changed = new LinkedHashMap<>(parameters);
        getDefaults(solver).forEach(changed::remove);
        return changed.isEmpty() ? solver : solver + " " + formatPairs(changed);
    }

    /** Formats {@code values} as in "a=1 b=2". */
    public static String formatPairs(Map<?, ?> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + formatValue(entry.getValue()))
                .collect(joining(" "));
    }

    /** Formats the parameter value {@code value}, without scientific notation. */
    public static String formatValue(@Nullable Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : String.valueOf(value);
    }

    /** Maps a run's {@code seed} to the value of {seed}, since many programs require a positive int. */
    public static int toExternalSeed(long seed) {
        return 1 + Math.floorMod(seed, Integer.MAX_VALUE - 1);
    }
}
