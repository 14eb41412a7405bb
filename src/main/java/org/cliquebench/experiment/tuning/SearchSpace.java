package org.cliquebench.experiment.tuning;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cliquebench.experiment.plan.ParameterAxes;
import org.cliquebench.experiment.plan.ParameterAxis;
import org.cliquebench.experiment.plan.ParameterConditions;

/**
 * The configurations among which a tuning selects. A configuration has a value for each active parameter.
 *
 * @param fixed the parameters that have a single value
 * @param axes the parameters to tune, sorted by name
 */
public record SearchSpace(Map<String, Object> fixed, Map<String, ParameterAxis> axes, ParameterConditions conditions) {
    /** Returns the configuration at {@code position}, which has a coordinate in [0, 1] for each axis. */
    Map<String, Object> getConfigurationAt(double[] position) {
        return completeConfiguration(ParameterAxes.getValuesAt(axes, position));
    }

    /** Merges {@code tuned} with the fixed values, and removes inactive parameters. */
    Map<String, Object> completeConfiguration(Map<String, Object> tuned) {
        Map<String, Object> values = new LinkedHashMap<>(fixed);
        values.putAll(tuned);
        return conditions.removeInactiveParameters(values);
    }

    /** Returns the values of {@code configuration} that lie outside this search space. */
    Map<String, Object> findOutOfRangeValues(Map<String, Object> configuration) {
        Map<String, Object> outOfRange = new LinkedHashMap<>(configuration);
        outOfRange.entrySet().removeIf(entry -> {
            ParameterAxis axis = axes.get(entry.getKey());
            return axis == null ? entry.getValue().equals(fixed.get(entry.getKey())) : axis.contains(entry.getValue());
        });
        return outOfRange;
    }

    boolean contains(Map<String, Object> configuration) {
        return findOutOfRangeValues(configuration).isEmpty();
    }
}
