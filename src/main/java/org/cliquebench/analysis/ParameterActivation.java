package org.cliquebench.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.results.LabeledConfiguration;
import org.cliquebench.solver.SolverRegistry;

/**
 * The configurations of a design in which a parameter is active. Runs do not store their experiment's conditions, so
 * these are inferred from the configurations.
 *
 * @param absent the configurations in which the parameter is inactive
 * @param condition the values of another parameter that identify the active configurations, if there are such values
 */
public record ParameterActivation(
        Set<LabeledConfiguration> absent, Optional<ParameterImportance.ParameterCondition> condition) {
    static ParameterActivation of(String name, List<LabeledConfiguration> configurations) {
        List<String> others =
                LabeledConfiguration.findVariedParameters(
                                configurations.getFirst().getSolver(), configurations)
                        .stream()
                        .filter(other -> !List.of(name, SolverKey.COMMAND, SolverKey.PROTOCOL)
                                .contains(other))
                        .toList();
        Set<LabeledConfiguration> absent = configurations.stream()
                .filter(configuration -> configuration.getParameter(name) == null)
                .collect(toSet());
        if (!absent.isEmpty()) {
            return others.stream()
                    .filter(parent ->
                            absent.stream().anyMatch(configuration -> configuration.getParameter(parent) != null))
                    .map(parent ->
                            inferFromParent(parent, configurations, configuration -> !absent.contains(configuration)))
                    .filter(activation -> activation.absent.equals(absent))
                    .min(Comparator.comparingInt(activation ->
                            activation.condition.orElseThrow().values().size()))
                    .orElse(new ParameterActivation(absent, Optional.empty()));
        }
        // A Java solver uses the default of an omitted parameter, so the parameter is inactive under each categorical
        // value for which it always has that default.
        LabeledConfiguration firstConfiguration = configurations.get(0);
        return others.stream()
                .filter(parent -> SolverRegistry.findSolver(firstConfiguration.getSolver())
                                .isPresent()
                        && firstConfiguration.getParameter(parent) instanceof String)
                // Two categorical parameters that were varied one at a time are independent.
                .filter(parent -> !(firstConfiguration.getParameter(name) instanceof String)
                        || inferFromVariation(parent, name, configurations)
                                .absent
                                .isEmpty())
                .map(parent -> inferFromVariation(name, parent, configurations))
                .filter(activation -> !activation.absent.isEmpty())
                .findFirst()
                .orElse(new ParameterActivation(Set.of(), Optional.empty()));
    }

    private static ParameterActivation inferFromVariation(
            String name, String parent, List<LabeledConfiguration> configurations) {
        Object defaultValue =
                SolverKey.getDefaults(configurations.get(0).getSolver()).get(name);
        return inferFromParent(
                parent,
                configurations,
                configuration -> !Objects.equals(configuration.getParameter(name), defaultValue));
    }

    /**
     * Returns an activation under the values that {@code parent} has in the {@code configurations} that satisfy
     * {@code filter}.
     */
    private static ParameterActivation inferFromParent(
            String parent, List<LabeledConfiguration> configurations, Predicate<LabeledConfiguration> filter) {
        List<Object> values = configurations.stream()
                .filter(filter)
                .flatMap(configuration -> Optional.ofNullable(configuration.getParameter(parent)).stream())
                .distinct()
                .sorted(Factor.VALUE_ORDER)
                .toList();
        Set<Object> valueSet = new HashSet<>(values);
        return new ParameterActivation(
                configurations.stream()
                        .filter(configuration -> !valueSet.contains(configuration.getParameter(parent)))
                        .collect(toSet()),
                Optional.of(new ParameterImportance.ParameterCondition(parent, values)));
    }
}
