package org.cliquebench.regression.source;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The observable behaviour of a solver.
 *
 * @param courses the trace hash of each characterization run, by its name
 */
public record SolverBehaviour(String solver, Map<String, String> courses) {
    public SolverBehaviour {
        requireNonNull(solver);
        courses = Collections.unmodifiableMap(new LinkedHashMap<>(courses));
    }

    /** Returns the names of the characterization runs that {@code other} also has. */
    public List<String> findCommonRuns(SolverBehaviour other) {
        return courses.keySet().stream().filter(other.courses::containsKey).toList();
    }

    /** Returns the names of the characterization runs whose trace hash differs in {@code other}. */
    public List<String> findChangedRuns(SolverBehaviour other) {
        return findCommonRuns(other).stream()
                .filter(runName -> !Objects.equals(courses.get(runName), other.courses.get(runName)))
                .toList();
    }
}
