package org.cliquebench.paper.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder;
import org.cliquebench.util.MessageFormatter;

/** Selects result cells by solver, problem, k, weights or solver parameters, each with one accepted value or a list. */
public record CellSelector(
        @YamlBinder.Inline Map<String, List<String>> acceptedValues,
        @YamlBinder.Inline Optional<String> keyword,
        SourceLocation location) {

    /** Returns the attributes of {@code task} and {@code solver} that distinguish the cells of one instance. */
    public static Map<String, String> listAttributes(TaskKey task, SolverKey solver) {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("solver", solver.solver());
        attributes.put("problem", task.problem().toString());
        attributes.put("k", String.valueOf(task.k()));
        attributes.put("weights", task.weights());
        solver.parameters().forEach((name, value) -> attributes.put(name, SolverKey.formatValue(value)));
        return attributes;
    }

    public boolean matches(Map<String, String> attributes) {
        return acceptedValues.entrySet().stream()
                .allMatch(attribute -> attribute.getValue().contains(attributes.getOrDefault(attribute.getKey(), "")));
    }

    /**
     * Throws if the number of distinct configurations of {@code plan} that match is 0 or exceeds {@code maxMatches}.
     */
    public void checkMatchCount(Plan plan, int maxMatches) {
        if (keyword.isPresent()) {
            throw location.createError(
                    "expected settings, such as {solver: hga}, not " + MessageFormatter.quoteInput(keyword.get()));
        }
        long matchCount = plan.tasks().stream()
                .flatMap(task -> plan.configurations().stream()
                        .map(configuration -> listAttributes(task.key(), configuration.getKey())))
                .filter(this::matches)
                .distinct()
                .count();
        if (!plan.tasks().isEmpty() && (matchCount == 0 || matchCount > maxMatches)) {
            throw location.createError(
                    acceptedValues.toString().replaceAll("\\[([^,\\]]*)]", "$1") + " picks " + matchCount
                            + " of the experiment's configurations" + (maxMatches == 1 ? ", and must pick one" : ""));
        }
    }
}
