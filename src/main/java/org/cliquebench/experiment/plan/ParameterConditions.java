package org.cliquebench.experiment.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The conditions under which conditional parameters are active.
 *
 * @param acceptedValues for each parameter, the accepted values of each of its parent parameters
 */
public record ParameterConditions(Map<String, Map<String, List<Object>>> acceptedValues) {
    /** Returns whether {@code name} is active under {@code values}. A parameter with an inactive parent is inactive. */
    public boolean isActive(String name, Map<String, Object> values) {
        return acceptedValues.getOrDefault(name, Map.of()).entrySet().stream()
                .allMatch(parent -> values.containsKey(parent.getKey())
                        && parent.getValue().contains(values.get(parent.getKey()))
                        && isActive(parent.getKey(), values));
    }

    /** Returns {@code values} without the inactive parameters. */
    public Map<String, Object> removeInactiveParameters(Map<String, Object> values) {
        Map<String, Object> active = new LinkedHashMap<>(values);
        active.keySet().removeIf(name -> !isActive(name, values));
        return active;
    }

    boolean isParent(String name) {
        return acceptedValues.values().stream().anyMatch(parents -> parents.containsKey(name));
    }

    boolean dependsOn(String name, String other) {
        return name.equals(other) || getParents(name).stream().anyMatch(parent -> dependsOn(parent, other));
    }

    /** Sorts {@code names} topologically, parents first, and otherwise keeps their order. */
    Set<String> sortParametersTopologically(Collection<String> names) {
        Set<String> ordered = new LinkedHashSet<>();
        for (String name : names) {
            ordered.addAll(sortParametersTopologically(getParents(name)));
            ordered.add(name);
        }
        return ordered;
    }

    private Set<String> getParents(String name) {
        return acceptedValues.getOrDefault(name, Map.of()).keySet();
    }
}
