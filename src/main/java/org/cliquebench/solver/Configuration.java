package org.cliquebench.solver;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cliquebench.base.InputException;
import org.cliquebench.problem.Problem;
import org.cliquebench.problem.Reduction;

/** A solver with a valid value for each of its parameters. */
public final class Configuration<P extends Record> {
    private final Solver<P> solver;
    private final P parameters;
    private final Map<String, Object> values;
    private final Set<String> explicitNames;

    private Configuration(Solver<P> solver, P parameters, Map<String, Object> values, Set<String> explicitNames) {
        this.explicitNames = explicitNames;
        this.solver = solver;
        this.parameters = parameters;
        this.values = Collections.unmodifiableMap(values);
    }

    /** Parameters missing from {@code explicitValues} take their defaults. Each value is parsed from its {@code toString()}. */
    public static <P extends Record> Configuration<P> of(Solver<P> solver, Map<String, ?> explicitValues) {
        for (String name : explicitValues.keySet()) {
            ParameterSpec.findParameter(solver, name);
        }
        List<ParameterSpec> specs = ParameterSpec.of(solver);
        Map<String, Object> values = new LinkedHashMap<>();
        List<Object> arguments = new ArrayList<>();
        Class<?>[] types = new Class<?>[specs.size()];
        for (ParameterSpec spec : specs) {
            Object explicitValue = explicitValues.get(spec.name());
            Object value = spec.parse(explicitValue == null ? spec.declaration().value() : explicitValue.toString());
            values.put(spec.name(), value);
            types[arguments.size()] = spec.type();
            arguments.add(spec.toArgument(value));
        }
        try {
            Constructor<P> constructor = solver.parameterType().getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return new Configuration<>(
                    solver, constructor.newInstance(arguments.toArray()), values, Set.copyOf(explicitValues.keySet()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot instantiate the parameter record of " + solver.name(), e);
        }
    }

    public Solver<P> getSolver() {
        return solver;
    }

    public P getParameters() {
        return parameters;
    }

    /** Returns each parameter's value by name, in declaration order. */
    public Map<String, Object> getValues() {
        return values;
    }

    /** Returns the values that were passed to {@link #of}, including any that equal their defaults. */
    public Map<String, Object> getExplicitValues() {
        Map<String, Object> explicit = new LinkedHashMap<>(values);
        explicit.keySet().retainAll(explicitNames);
        return explicit;
    }

    /** Returns the values that differ from their defaults. */
    public Map<String, Object> getNonDefaultValues() {
        Map<String, Object> nonDefault = new LinkedHashMap<>(values);
        of(solver, Map.of()).values.forEach(nonDefault::remove);
        return nonDefault;
    }

    /** Throws an {@link InputException} if the solver does not support the problem of {@code reduction}. */
    public void prepareProblem(Reduction reduction) {
        if (reduction.getCoreProblem().k() > 1 && !solver.takesPlexes()) {
            String plexSolvers = SolverRegistry.listSolvers().stream()
                    .filter(Solver::takesPlexes)
                    .map(Solver::name)
                    .collect(joining(", "));
            throw new InputException(solver.name() + " cannot solve "
                    + reduction.getOriginalProblem().kind() + " with k above 1; these can: " + plexSolvers);
        }
        try {
            solver.prepare(reduction.getCoreProblem(), parameters);
        } catch (InputException e) {
            throw e.at(solver.name());
        }
    }

    /** Whether {@link Budget#DEFAULT_TIME_LIMIT} applies. */
    public boolean needsLimit(Budget budget) {
        return solver.endless() && budget.resolveClockLimit() == null && budget.maxSteps() == null;
    }

    /** Returns warnings about ignored weights and the default time limit. */
    public List<String> listWarnings(boolean weighted, Budget budget) {
        List<String> warnings = new ArrayList<>();
        if (!solver.usesWeights() && weighted) {
            warnings.add(solver.name()
                    + " ignores weights: it searches by size, and reports the heaviest set that it meets");
        }
        if (needsLimit(budget)) {
            warnings.add("no limit is given, so " + solver.name() + " runs for at most "
                    + Budget.DEFAULT_TIME_LIMIT.toSeconds() + " s");
        }
        return warnings;
    }

    void solveProblem(Problem problem, SearchContext context) {
        solver.solve(problem, parameters, context);
    }
}
