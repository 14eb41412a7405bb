package org.cliquebench.paper.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.io.YamlNode;
import org.cliquebench.util.MessageFormatter;

/** An alternative interpretation of a paper: {@code changes} overrides parameters of one Java or external solver. */
public record Interpretation(@YamlBinder.Inline Map<String, String> changes, SourceLocation location) {
    public String getName() {
        return location.getKey().text() + " " + SolverKey.formatPairs(changes);
    }

    /** Returns {@code configurations} with {@link #changes} applied to those of this interpretation's solver. */
    public List<Plan.PlannedConfiguration> applyTo(List<Plan.PlannedConfiguration> configurations) {
        List<String> solvers = configurations.stream()
                .map(configuration -> configuration.getKey().solver())
                .distinct()
                .toList();
        String solver = location.getKey().parseChoice("solver of this study", solvers);
        return configurations.stream()
                .map(configuration -> configuration.getKey().solver().equals(solver)
                        ? location.runWithErrorLocation(() -> applyTo(configuration))
                        : configuration)
                .toList();
    }

    private Plan.PlannedConfiguration applyTo(Plan.PlannedConfiguration configuration) {
        Map<String, Object> values = new LinkedHashMap<>(configuration.getKey().parameters());
        if (configuration.getKey().isExternal()) {
            values.keySet().removeAll(List.of(SolverKey.COMMAND, SolverKey.PROTOCOL));
            changes.keySet()
                    .forEach(name -> MessageFormatter.parseChoice("parameter", name, List.copyOf(values.keySet())));
            changes.forEach((name, text) -> values.put(name, YamlNode.parseScalar(text)));
        } else {
            values.putAll(changes);
        }
        return new Plan.PlannedConfiguration(null, configuration.algorithm().withParameters(values));
    }
}
