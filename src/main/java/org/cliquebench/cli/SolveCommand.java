package org.cliquebench.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cliquebench.base.InputException;
import org.cliquebench.graph.VertexNames;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.KnownValue;
import org.cliquebench.problem.Reduction;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SearchExplanation;
import org.cliquebench.solver.SearchHandle;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.HeapLimit;
import org.cliquebench.util.NumberFormatter;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solve one graph.", sortOptions = false)
final class SolveCommand extends Subcommand {
    @Mixin
    private GraphOptions graphOptions = new GraphOptions();

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "One of 'cliquebench solvers'. Default: ${DEFAULT-VALUE}.")
    private String solver = "auto";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set a parameter of the solver.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private String seed = "1";

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Such as 500ms, 10s or 2m.")
    private @Nullable String timeLimit;

    @Option(
            names = "--cpu-limit",
            paramLabel = "TIME",
            description = "CPU time, of all threads together. The times printed are then CPU seconds.")
    private @Nullable String cpuLimit;

    @Option(names = "--max-steps", paramLabel = "N", description = "Stop after N steps.")
    private @Nullable String maxSteps;

    @Option(names = "--target", paramLabel = "VALUE", description = "Stop when a solution reaches VALUE.")
    private @Nullable String target;

    @Option(
            names = "--restart",
            description = "Restart the solver whenever it terminates before the budget is exhausted.")
    private boolean restart;

    @Option(names = "--threads", paramLabel = "N", description = "For auto, exact and tabu. Default: ${DEFAULT-VALUE}.")
    private String threads = "1";

    @Option(names = "--renumber", description = "Permute the vertices at random before the search.")
    private boolean renumber;

    @Option(
            names = "--explain",
            description = "For auto and exact: show the engine's decisions and the cost of each component.")
    private boolean explain;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        if (!threads.equals("1")) {
            parameters.put("threads", threads);
        }
        Configuration<?> configuration = Configuration.of(SolverRegistry.getSolver(solver), parameters);
        if (explain && !List.of("auto", "exact").contains(solver)) {
            throw new InputException("--explain is for the solvers auto and exact, and not for " + solver);
        }
        Budget budget = new Budget(
                parseTimeLimit("--time-limit", timeLimit),
                maxSteps == null ? null : Numbers.parseInteger("--max-steps", maxSteps, 1, Long.MAX_VALUE),
                target == null ? null : Numbers.parseReal("--target", target),
                restart,
                parseTimeLimit("--cpu-limit", cpuLimit));
        long runSeed = Numbers.parseSeed("--seed", seed);
        ProblemTask task =
                graphOptions.createTask(problemOptions.overrideFormulation(ProblemFormulation.DEFAULT), this);
        configuration.listWarnings(task.reduction().isWeighted(), budget).forEach(this::warn);
        Reduction reduction = renumber ? task.reduction().permuteVertices(runSeed) : task.reduction();
        ClassPreloader.awaitPreloading();
        try (InterruptHandler interruptHandler = new InterruptHandler()) {
            Consumer<SearchHandle> onStart = search -> {
                if (SolverRegistry.findPluginJar(configuration.getSolver()).isPresent()) {
                    search.includeJvmCpuTime();
                }
                interruptHandler.setSearch(search);
            };
            SolverResult outcome;
            try {
                outcome = SolverRunner.runSolver(reduction, configuration, budget, runSeed, onStart);
            } catch (OutOfMemoryError | InputException failure) {
                outcome = interruptHandler
                        .getSearch()
                        .filter(_ -> HeapLimit.isOutOfMemory(failure))
                        .flatMap(SearchHandle::recoverResult)
                        .orElse(null);
                if (outcome == null) {
                    throw failure;
                }
                warn(solver + " ran out of memory, so this is only its best answer so far. "
                        + HeapLimit.formatHeapAdvice());
            }
            if (budget.isLate(outcome.findLastImprovement().seconds())) {
                warn(solver + " had no answer within the time limit; this one came after "
                        + NumberFormatter.formatSignificantDigits(
                                outcome.findLastImprovement().seconds()) + " s");
            }
            SearchExplanation explanation =
                    interruptHandler.getSearch().orElseThrow().getExplanation();
            return printSolution(task, configuration, outcome, runSeed, explanation);
        }
    }

    private int printSolution(
            ProblemTask task,
            Configuration<?> configuration,
            SolverResult outcome,
            long runSeed,
            SearchExplanation explanation) {
        Optional<String> failure = task.findViolation(outcome.solution(), outcome.bound());
        if (failure.isPresent()) {
            getErr().println("cliquebench: the answer of " + solver + " failed its check: " + failure.get());
            return Main.EXIT_CHECK_FAILED;
        }
        Map<String, @Nullable Object> fields = collectFields(task, configuration, outcome, runSeed);
        if (explain && json) {
            fields.put("explanation", explanation.createSummary());
        }
        printFields(fields, json);
        if (explain && !json) {
            getOut().println();
            ExplanationFormatter.formatLines(explanation.createSummary(), outcome)
                    .forEach(getOut()::println);
        }
        return Main.EXIT_SUCCESS;
    }

    private Map<String, @Nullable Object> collectFields(
            ProblemTask task, Configuration<?> configuration, SolverResult outcome, long runSeed) {
        Map<String, Object> sizes = new LinkedHashMap<>();
        sizes.put("vertices", task.getProblem().graph().vertexCount());
        sizes.put("edges", task.getProblem().graph().edgeCount());
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("value", outcome.solution().value());
        VertexNames names = task.instance().names();
        fields.put("vertices", names.getName(outcome.solution().vertices()));
        List<String> labels = outcome.solution().vertices().stream()
                .flatMap(vertex -> names.getLabel(vertex).stream())
                .toList();
        if (!labels.isEmpty()) {
            fields.put("labels", labels);
        }
        BigDecimal error = task.getProblem().graph().weights().roundingError();
        fields.put("provenOptimal", outcome.isProvenWithin(error));
        if (error.signum() > 0) {
            fields.put("possibleError", error);
        }
        outcome.bound()
                .ifPresent(bound ->
                        fields.put(task.getProblem().kind().isMinimisation() ? "lowerBound" : "upperBound", bound));
        fields.put("bestKnown", task.known().map(KnownValue::value).orElse(null));
        fields.put("stopReason", outcome.stopReason());
        fields.put("steps", outcome.steps());
        fields.put("seconds", outcome.seconds());
        fields.put("stepsToBest", outcome.findLastImprovement().step());
        fields.put("secondsToBest", outcome.findLastImprovement().seconds());
        fields.put("instance", task.instance().name());
        fields.put("graph", sizes);
        fields.put("problem", task.formulation().kind());
        if (task.getProblem().kind().hasK()) {
            fields.put("k", task.getProblem().k());
        }
        fields.put("weights", task.formulation().weights().toString());
        fields.put("complement", task.formulation().complement());
        fields.put("solver", solver);
        fields.put("seed", runSeed);
        if (json) {
            fields.put("parameters", configuration.getValues());
            fields.put("trace", outcome.trace());
            if (!outcome.generations().isEmpty()) {
                fields.put("generations", outcome.generations());
            }
        }
        return fields;
    }
}
