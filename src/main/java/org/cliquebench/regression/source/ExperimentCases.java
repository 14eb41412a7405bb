package org.cliquebench.regression.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.cliquebench.experiment.plan.JavaSolver;
import org.cliquebench.experiment.plan.Plan;
import org.cliquebench.experiment.plan.PlannedTask;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.io.Json;
import org.cliquebench.regression.ExperimentBenchmark;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;

/** The parameters of {@link ExperimentBenchmark} for each cell of an experiment. */
public final class ExperimentCases {
    private static final String NONE = ExperimentBenchmark.NONE;

    /** A configuration on an instance. */
    record TimedCell(PlannedTask task, SolverKey solver, long seed) {}

    private ExperimentCases() {}

    /**
     * Returns the cells of Java solvers with a fixed step count. The reason for skipping any other cell is passed to
     * {@code skipReasons}.
     */
    static Map<BenchmarkCase, TimedCell> of(Plan plan, InstanceLibrary library, Consumer<String> skipReasons) {
        Map<BenchmarkCase, TimedCell> cases = new LinkedHashMap<>();
        for (PlannedTask task : plan.tasks()) {
            String source = task.source();
            String graph = library.findFile(source).map(Path::toString).orElse(source);
            Budget limit = plan.limits().toBudget(task.known());
            long seed = plan.deriveSeed(task.getName(), 1);
            for (Plan.PlannedConfiguration configurationEntry : plan.configurations()) {
                findTimeableConfiguration(configurationEntry, limit, skipReasons)
                        .ifPresent(configuration -> {
                            Map<String, String> parameters = Map.ofEntries(
                                    Map.entry("instance", graph),
                                    Map.entry(
                                            "reading",
                                            Json.toJsonLine(task.readOptions().toSettings())),
                                    Map.entry(
                                            "problem",
                                            formatParameter(task.formulation())
                                                    + (plan.limits().renumber() ? " renumber" : "")),
                                    Map.entry(
                                            "solver", configuration.getSolver().name()),
                                    Map.entry("parameters", formatParameter(configuration.getNonDefaultValues())),
                                    Map.entry("budget", formatParameter(limit)),
                                    Map.entry("seed", String.valueOf(seed)));
                            // The fork receives all explicit values, since another build may have different defaults.
                            Map<String, String> forkOverrides =
                                    Map.of("parameters", formatParameter(configuration.getExplicitValues()));
                            cases.put(
                                    new BenchmarkCase(ExperimentBenchmark.NAME, parameters, forkOverrides),
                                    new TimedCell(task, configurationEntry.getKey(), seed));
                        });
            }
        }
        return cases;
    }
    /** Returns a case for each plugin solver, since it has no benchmark class. */
    public static List<BenchmarkCase> createPluginCases() {
        return SolverRegistry.listSolvers().stream()
                .filter(solver -> !SolverRegistry.isBuiltIn(solver))
                .map(solver -> new BenchmarkCase(
                        ExperimentBenchmark.NAME,
                        Map.ofEntries(
                                Map.entry("solver", solver.name()),
                                Map.entry("instance", "keller5"),
                                Map.entry("problem", "clique 1 file"),
                                Map.entry("budget", "10000 " + NONE + " restart"),
                                Map.entry("reading", "{}"),
                                Map.entry("parameters", NONE),
                                Map.entry("seed", "1"))))
                .toList();
    }

    private static Optional<Configuration<?>> findTimeableConfiguration(
            Plan.PlannedConfiguration configurationEntry, Budget limit, Consumer<String> skipReasons) {
        if (!(configurationEntry.algorithm() instanceof JavaSolver java)) {
            skipReasons.accept("JMH cannot time the external solver "
                    + configurationEntry.getKey().solver());
            return Optional.empty();
        }
        if (limit.maxSteps() == null
                && (limit.resolveClockLimit() != null
                        || java.configuration().getSolver().endless())) {
            skipReasons.accept(configurationEntry.getKey().solver()
                    + " needs budget.maxSteps, or JMH would only measure the time limit");
            return Optional.empty();
        }
        return Optional.of(java.configuration());
    }

    private static String formatParameter(ProblemFormulation formulation) {
        return formulation.kind() + " " + formulation.k() + " " + formulation.weights()
                + (formulation.complement() ? " complement" : "");
    }

    private static String formatParameter(Budget limit) {
        return Objects.toString(limit.maxSteps(), NONE) + " " + Objects.toString(limit.target(), NONE)
                + (limit.restart() ? " restart" : "");
    }

    private static String formatParameter(Map<String, Object> parameters) {
        return parameters.isEmpty() ? NONE : SolverKey.formatPairs(parameters);
    }
}
