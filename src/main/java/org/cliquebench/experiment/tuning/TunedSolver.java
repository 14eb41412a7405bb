package org.cliquebench.experiment.tuning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.experiment.plan.Algorithm;
import org.cliquebench.experiment.plan.ExternalEntry;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.SolverEntry;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.Solver;

/**
 * The Java solver or external program that is being tuned.
 *
 * @param entry its entry in the experiment file
 * @param example the solver with an arbitrary configuration
 */
public record TunedSolver(SolverEntry entry, Algorithm example) {
    public Algorithm createAlgorithm(Map<String, Object> configuration) {
        return example.withParameters(configuration);
    }

    public Optional<Solver<?>> findJavaSolver() {
        return example instanceof JavaSolver java
                ? Optional.of(java.configuration().getSolver())
                : Optional.empty();
    }

    public String formatConfiguration(Map<String, Object> configuration) {
        return findJavaSolver().isPresent()
                ? createAlgorithm(configuration).getKey().formatNonDefaults()
                : example.getKey().solver() + " " + SolverKey.formatPairs(listParameters(configuration));
    }

    /**
     * Returns the parameter values of {@code configuration}, including a Java solver's defaults and excluding an
     * external program's command.
     */
    Map<String, Object> listParameters(Map<String, Object> configuration) {
        Map<String, Object> values =
                new LinkedHashMap<>(createAlgorithm(configuration).getKey().parameters());
        if (findJavaSolver().isEmpty()) {
            values.keySet().retainAll(configuration.keySet());
        }
        return values;
    }

    /**
     * Returns the YAML solver entry of {@code configuration}, with paths relative to {@code directory}, which contains
     * the new experiment file.
     */
    Map<String, Object> toYamlEntry(Map<String, Object> configuration, Path directory) {
        Map<String, Object> yamlEntry = new LinkedHashMap<>();
        findJavaSolver().ifPresent(solver -> {
            yamlEntry.put("solver", solver.name());
            yamlEntry.put("parameters", Configuration.of(solver, configuration).getNonDefaultValues());
        });
        if (example instanceof ExternalProgram program && entry instanceof ExternalEntry external) {
            yamlEntry.putAll(external.location().node().toMap());
            yamlEntry.remove("sample");
            yamlEntry.put("command", external.removeAbsentParameters(configuration));
            yamlEntry.put("parameters", listParameters(configuration));
            yamlEntry.put(
                    "folder",
                    directory
                            .relativize(program.getWorkingDirectory()
                                    .toAbsolutePath()
                                    .normalize())
                            .resolve(".")
                            .toString());
        }
        return yamlEntry;
    }
}
