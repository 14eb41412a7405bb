package org.cliquebench.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cliquebench.experiment.plan.SolverKey;
import org.jspecify.annotations.Nullable;

/**
 * A configuration, with a label that is unique in the report.
 *
 * @param name the prefix of {@code label}: the solver name or a user-defined name
 * @param labelParameters the parameters that {@code label} lists after {@code name}
 * @param variant the version, directory or timing that distinguishes its runs from others of its solver; usually empty
 */
public record LabeledConfiguration(
        String label, String name, Map<String, Object> labelParameters, SolverKey key, String variant) {
    /** Creates a configuration with a user-defined {@code label}, which is used verbatim. */
    public LabeledConfiguration(String label, SolverKey key, String variant) {
        this(label, label, Map.of(), key, variant);
    }

    static LabeledConfiguration of(String name, Map<String, Object> labelParameters, SolverKey key, String variant) {
        String label = labelParameters.isEmpty() ? name : name + " " + SolverKey.formatPairs(labelParameters);
        return new LabeledConfiguration(label + formatSuffix(variant), name, labelParameters, key, variant);
    }

    public String getSolver() {
        return key.solver();
    }

    /** Hashes only {@code label}, since configurations are frequent map keys. */
    @Override
    public int hashCode() {
        return label.hashCode();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof LabeledConfiguration configuration
                        && label.equals(configuration.label)
                        && key.equals(configuration.key)
                        && variant.equals(configuration.variant));
    }

    /**
     * Returns the solver name followed by {@code variant}. Configurations with equal families differ only in their
     * parameters.
     */
    public String getFamily() {
        return getSolver() + formatSuffix(variant);
    }

    public @Nullable Object getParameter(String parameter) {
        return key.parameters().get(parameter);
    }

    /** A mutable map of the parameters among {@code names} that this configuration has, in the order of {@code names}. */
    public Map<String, Object> selectParameters(List<String> names) {
        Map<String, Object> selected = new LinkedHashMap<>();
        names.forEach(parameter -> selected.compute(parameter, (_, _) -> getParameter(parameter)));
        return selected;
    }

    LabeledConfiguration withVariant(String newVariant) {
        return of(name, labelParameters, key, newVariant);
    }

    /**
     * Returns the bracketed {@code variant} that ends {@code label}; empty if there is none, or {@code label} is
     * user-defined.
     */
    String getLabelSuffix() {
        return label.equals(name) ? "" : formatSuffix(variant);
    }

    private static String formatSuffix(String variant) {
        return variant.isEmpty() ? "" : " [" + variant + "]";
    }

    /** Labels each key with its entry in {@code names}, followed by the parameters that vary under that name. */
    static List<LabeledConfiguration> assignLabels(Map<SolverKey, String> names) {
        List<LabeledConfiguration> unlabeled = names.entrySet().stream()
                .map(entry -> new LabeledConfiguration(entry.getValue(), entry.getKey(), ""))
                .toList();
        Map<String, List<LabeledConfiguration>> groups =
                unlabeled.stream().collect(groupingBy(LabeledConfiguration::name));
        Map<List<String>, List<String>> variedByGroup = new HashMap<>();
        List<LabeledConfiguration> labeled = new ArrayList<>();
        for (LabeledConfiguration configuration : unlabeled) {
            String solver = configuration.getSolver();
            List<LabeledConfiguration> group = requireNonNull(groups.get(configuration.name));
            boolean isAmbiguous = !configuration.name.equals(solver)
                    && group.stream().anyMatch(other -> !other.getSolver().equals(solver));
            List<String> varied = variedByGroup.computeIfAbsent(
                    List.of(configuration.name, solver), _ -> findVariedParameters(solver, group));
            labeled.add(of(
                    configuration.name + (isAmbiguous ? " " + solver : ""),
                    configuration.selectParameters(varied),
                    configuration.key,
                    ""));
        }
        return labeled;
    }

    /** The entries of {@code labelParameters} that all of {@code configurations} have. */
    static Map<String, Object> findSharedLabelParameters(List<LabeledConfiguration> configurations) {
        Map<String, Object> shared = new LinkedHashMap<>(configurations.getFirst().labelParameters);
        configurations.forEach(configuration -> shared.entrySet().retainAll(configuration.labelParameters.entrySet()));
        return shared;
    }

    /** The parameters whose values differ among the configurations of {@code solver} in {@code configurations}. */
    public static List<String> findVariedParameters(String solver, List<LabeledConfiguration> configurations) {
        List<LabeledConfiguration> matching = configurations.stream()
                .filter(configuration -> configuration.getSolver().equals(solver))
                .toList();
        return matching.stream()
                .flatMap(configuration -> configuration.key.parameters().keySet().stream())
                .distinct()
                .filter(name -> matching.stream()
                        .anyMatch(configuration -> !Objects.equals(
                                configuration.getParameter(name),
                                matching.getFirst().getParameter(name))))
                .toList();
    }
}
