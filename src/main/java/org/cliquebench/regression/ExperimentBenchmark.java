package org.cliquebench.regression;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.graph.MillisecondBenchmarkBase;
import org.cliquebench.graph.io.reading.ReadOptions;
import org.cliquebench.instance.GraphInstance;
import org.cliquebench.instance.InstanceLibrary;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.io.Json;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.Diagnostics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tools.jackson.databind.JsonNode;

/** Times one cell of an experiment: the first repetition of a configuration on an instance. */
public class ExperimentBenchmark extends MillisecondBenchmarkBase {
    public static final String NAME = ExperimentBenchmark.class.getName() + ".solve";
    public static final String NONE = "none";

    @Param("keller5")
    public String instance;

    /** The read options of the instance, as JSON. */
    @Param("{}")
    public String reading;

    /** The problem, k, the weights, and any of complement and renumber. */
    @Param("clique 1 file")
    public String problem;

    @Param("auto")
    public String solver;

    /** The solver parameters, as name=value pairs. */
    @Param(NONE)
    public String parameters;

    /** The step limit, the target, and optionally the word restart. */
    @Param("10000 " + NONE)
    public String budget;

    @Param("1")
    public long seed;

    private Reduction reduction;
    private Configuration<?> configuration;
    private Budget limits;

    @Setup
    public void setUp() {
        JsonNode settings = Json.MAPPER.readTree(reading);
        ReadOptions options = ReadOptions.parse(
                name -> Optional.ofNullable(settings.path(name).stringValue(null)), Path.of(""));
        List<String> problemTokens = List.of(problem.split(" ", -1));
        ProblemFormulation formulation = new ProblemFormulation(
                ProblemKind.parse(problemTokens.get(0)),
                ProblemFormulation.parseK(problemTokens.get(1)),
                WeightScheme.parse(problemTokens.get(2)),
                problemTokens.contains("complement"));
        GraphInstance graph = InstanceLibrary.createDefaultLibrary(List.of(), Diagnostics.NONE)
                .loadInstance(
                        instance,
                        Path.of(""),
                        options.withUsesWeights(formulation.weights().equals(WeightScheme.FILE)));
        Reduction originalReduction = ProblemTask.of(graph, formulation).reduction();
        reduction = problemTokens.contains("renumber") ? originalReduction.permuteVertices(seed) : originalReduction;
        configuration = Configuration.of(
                SolverRegistry.getSolver(solver),
                Stream.of(parameters.split(" ", -1))
                        .filter(pair -> !pair.equals(NONE))
                        .map(pair -> pair.split("=", 2))
                        .collect(toMap(pair -> pair[0], pair -> pair[1])));
        List<String> budgetTokens = List.of(budget.split(" ", -1));
        limits = new Budget(
                null,
                budgetTokens.get(0).equals(NONE) ? null : Long.valueOf(budgetTokens.get(0)),
                budgetTokens.get(1).equals(NONE) ? null : new BigDecimal(budgetTokens.get(1)),
                budgetTokens.contains("restart"));
    }

    @Benchmark
    public SolverResult solve() {
        return SolverRunner.runSolver(reduction, configuration, limits, seed);
    }
}
