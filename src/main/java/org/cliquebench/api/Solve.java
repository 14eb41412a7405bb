package org.cliquebench.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cliquebench.base.InputException;
import org.cliquebench.instance.ProblemFormulation;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.instance.catalog.WeightScheme;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.Budget;
import org.cliquebench.solver.Configuration;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.solver.SolverRunner;
import org.cliquebench.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A builder for one search, with the defaults of {@code cliquebench solve}. Set the options, then call {@link #run}.
 *
 * @param <V> the type of the vertices
 */
public final class Solve<V> {
    private final Network<V> network;
    private final Map<String, Object> parameters = new LinkedHashMap<>();
    private ProblemKind kind = ProblemKind.CLIQUE;
    private int k = 1;
    private String solver = "auto";
    private long seed = 1;
    private @Nullable Duration timeLimit;
    private @Nullable Long maxSteps;

    private Solve(Network<V> network) {
        this.network = network;
    }

    /** Searches {@code network} for a maximum weight clique. */
    public static <V> Solve<V> clique(Network<V> network) {
        return new Solve<>(network);
    }

    /** Searches {@code network} for a maximum weight independent set. */
    public static <V> Solve<V> independentSet(Network<V> network) {
        return clique(network).withProblem(ProblemKind.INDEPENDENT_SET, 1);
    }

    /** Searches {@code network} for a minimum weight vertex cover. */
    public static <V> Solve<V> vertexCover(Network<V> network) {
        return clique(network).withProblem(ProblemKind.VERTEX_COVER, 1);
    }

    /** Searches for a maximum weight k-plex, in which each vertex has at most {@code k - 1} non-neighbours. */
    public static <V> Solve<V> plex(Network<V> network, int k) {
        return clique(network).withProblem(ProblemKind.K_PLEX, k);
    }

    /** Searches for a maximum weight co-k-plex, in which each vertex has at most {@code k - 1} neighbours. */
    public static <V> Solve<V> coPlex(Network<V> network, int k) {
        return clique(network).withProblem(ProblemKind.CO_K_PLEX, k);
    }

    /** Selects the solver {@code name}, which is built in or registered as a service on the class path. */
    public Solve<V> solver(String name) {
        solver = name;
        return this;
    }

    /** Sets the solver's {@code parameter}, such as {@code threads}, to {@code value}. */
    public Solve<V> set(String parameter, Object value) {
        parameters.put(parameter, value);
        return this;
    }

    public Solve<V> seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Sets the wall-clock {@code limit}. Without it or {@link #maxSteps}, the default solver stops when it proves
     * optimality, or after 10 seconds.
     */
    public Solve<V> timeLimit(Duration limit) {
        timeLimit = validateTimeLimit(limit);
        return this;
    }

    static Duration validateTimeLimit(Duration limit) {
        return Numbers.parseDuration("the time limit", limit.toMillis() + "ms", Budget.MIN_TIME_LIMIT);
    }

    /**
     * Limits the search to {@code steps}. Without a time limit, a single-threaded search returns the same answer on
     * every machine.
     */
    public Solve<V> maxSteps(long steps) {
        maxSteps = Numbers.parseInteger("maxSteps", String.valueOf(steps), 1, Long.MAX_VALUE);
        return this;
    }

    /**
     * Runs the search, and checks the answer with an independent verifier.
     *
     * @throws InputException if a parameter is invalid, or the solver does not support the problem
     * @throws IllegalStateException if the answer fails verification
     */
    public Answer<V> run() {
        ProblemTask task = ProblemTask.of(network.instance, new ProblemFormulation(kind, k, WeightScheme.FILE, false));
        task.describeLoopWarning().ifPresent(Network.DIAGNOSTICS::warn);
        Configuration<?> configuration = Configuration.of(SolverRegistry.getSolver(solver), parameters);
        SolverResult outcome = SolverRunner.runSolver(
                task.reduction(), configuration, new Budget(timeLimit, maxSteps, null, false), seed);
        task.findViolation(outcome.solution(), outcome.bound()).ifPresent(violation -> {
            throw new IllegalStateException("the answer of " + solver + " failed its check: " + violation);
        });
        BigDecimal error = task.getProblem().graph().weights().roundingError();
        return new Answer<>(
                outcome.solution().vertices().stream()
                        .map(network.vertices::apply)
                        .toList(),
                outcome.solution().value(),
                outcome.isProvenWithin(error),
                outcome.steps(),
                outcome.seconds(),
                error);
    }

    private Solve<V> withProblem(ProblemKind problem, int plexK) {
        kind = problem;
        k = ProblemFormulation.parseK(String.valueOf(plexK));
        return this;
    }
}
