package org.cliquebench.experiment.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cliquebench.io.LocatedText;
import org.cliquebench.io.SourceLocation;
import org.cliquebench.io.YamlBinder.Inline;
import org.cliquebench.io.YamlBinder.Key;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.util.Diagnostics;

/** An item of an experiment's {@code solvers}: a solver and the parameter values to sweep. */
public sealed interface SolverEntry permits SolverEntry.JavaEntry, ExternalEntry {
    Optional<String> label();

    Optional<ParameterAxes.Sampling> sample();

    SourceLocation location();

    ParameterAxes createAxes(Diagnostics diagnostics);

    /**
     * Creates the algorithm with the parameters {@code values}, and resolves an external program's files against
     * {@code directory}.
     */
    Algorithm createAlgorithm(Map<String, Object> values, Path directory);

    /** Returns the entry's sample if it has one, and otherwise its full grid. */
    default List<Map<String, Object>> expandParameters(long seed, Diagnostics diagnostics) {
        ParameterAxes axes = createAxes(diagnostics);
        return sample().map(sampling -> axes.drawSample(sampling, seed)).orElseGet(axes::expandGrid);
    }

    /** Returns the keys of the entry's configurations. It reads none of an external program's files. */
    default List<SolverKey> listKeys(long seed) {
        return expandParameters(seed, Diagnostics.NONE).stream()
                .map(values -> this instanceof ExternalEntry external
                        ? external.createKey(values)
                        : createAlgorithm(values, Path.of("")).getKey())
                .toList();
    }

    /**
     * A built-in solver or a plugin. {@code solver} is resolved lazily, so that a file can be bound without loading its
     * plugins.
     */
    record JavaEntry(
            @Inline @Key("solver") LocatedText solver,
            Map<String, ParameterAxes.AxisEntry> parameters,
            Optional<ParameterAxes.Sampling> sample,
            Optional<String> label,
            SourceLocation location)
            implements SolverEntry {
        @Override
        public ParameterAxes createAxes(Diagnostics diagnostics) {
            return new ParameterAxes(parameters, Optional.of(solver.parseText(SolverRegistry::getSolver)), diagnostics);
        }

        @Override
        public JavaSolver createAlgorithm(Map<String, Object> values, Path directory) {
            return new JavaSolver(Configuration.of(solver.parseText(SolverRegistry::getSolver), values));
        }
    }
}
