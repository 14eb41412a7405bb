package org.cliquebench.experiment.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliquebench.experiment.plan.Limits;
import org.cliquebench.experiment.plan.SolverKey;
import org.cliquebench.experiment.plan.TaskKey;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.GenerationStatistics;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.Solver;
import org.cliquebench.solver.SolverRegistry;
import org.cliquebench.solver.StopReason;
import org.cliquebench.util.Fingerprint;
import org.cliquebench.util.NumberFormatter;
import org.jspecify.annotations.Nullable;

/**
 * The file format of a run: one line of JSON. It is self-describing, so it remains usable without experiment.json. A
 * failed run has an {@code error} and no {@code value}.
 *
 * @param defaultTimeLimit whether the time limit in {@code budget} is the default for a non-terminating solver
 * @param build the fingerprint of the solver's code; null in older files, as are {@code timing} and {@code cpuSeconds}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunRecord(
        int formatVersion,
        String id,
        String status,
        String instance,
        ProblemKind problem,
        int k,
        String weights,
        boolean complement,
        String solver,
        Map<String, Object> parameters,
        int repetition,
        long seed,
        String graphFingerprint,
        Limits budget,
        @Nullable BigDecimal target,
        @JsonInclude @Nullable BigDecimal value,
        @Nullable BigDecimal bound,
        List<Object> vertices,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unverified,
        @JsonInclude @Nullable Long steps,
        double seconds,
        @JsonInclude @Nullable Long stepsToBest,
        @JsonInclude @Nullable Double secondsToBest,
        @JsonInclude @Nullable StopReason stopReason,
        List<IncumbentUpdate> trace,
        @Nullable List<GenerationStatistics> generations,
        @Nullable String error,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean defaultTimeLimit,
        @Nullable String build,
        @Nullable TimingConditions timing,
        @Nullable Double cpuSeconds) {
    /** The build name of a run whose {@code build} is null. */
    public static final String UNRECORDED = "unrecorded";

    public static final String OK = "ok";
    public static final String FAILED = "failed";

    public RunRecord {
        Stream.of(id, status, instance, problem, weights, solver, parameters, graphFingerprint, budget, vertices, trace)
                .forEach(Objects::requireNonNull);
        boolean complete = status.equals(OK)
                ? value != null && steps != null && stopReason != null && !trace.isEmpty()
                : error != null;
        if (formatVersion < 1 || repetition < 1 || !complete) {
            throw new IllegalArgumentException("run " + id + " lacks a field that the status " + status + " requires");
        }
    }

    /**
     * Hashes {@code task}, {@code solver}, {@code seed} and {@code repetition} into a run id. Stored runs contain it,
     * so the hash must not change.
     */
    public static String computeId(TaskKey task, SolverKey solver, long seed, int repetition) {
        Fingerprint id = new Fingerprint()
                .add(task.instance())
                .add(task.problem().toString())
                .add(task.k())
                .add(task.weights())
                .add(solver.solver())
                .add(seed)
                .add(repetition);
        solver.selectIdParameters().forEach((name, value) -> id.add(name).add(SolverKey.formatValue(value)));
        return id.toHex();
    }

    /** Returns the id that this run has with {@code configuration}. */
    public String computeId(SolverKey configuration) {
        return computeId(toTaskKey(), configuration, seed, repetition);
    }

    public boolean hasSucceeded() {
        return findFailure().isEmpty();
    }

    /**
     * Returns the error of a failed run. A run without {@code build} was stored as ok even if its only answer was late.
     */
    public Optional<String> findFailure() {
        if (!status.equals(OK)) {
            return Optional.of(requireNonNull(error));
        }
        return build == null && hasLateAnswer()
                ? Optional.of(formatLateAnswerError(requireNonNull(secondsToBest)))
                : Optional.empty();
    }

    public static String formatLateAnswerError(double seconds) {
        return "no answer within the time limit; the first came after "
                + NumberFormatter.formatSignificantDigits(seconds) + " s";
    }

    public boolean hasLateAnswer() {
        BigDecimal limit = budget.selectClockLimitSeconds();
        return limit != null && secondsToBest != null && secondsToBest > limit.doubleValue();
    }

    /** Returns the budget that the experiment specified, without a default time limit. */
    public Limits computeRequestedBudget() {
        return defaultTimeLimit ? budget.withTimeLimit(null) : budget;
    }

    /** Returns the effective budget. A run without {@code build} does not record its default time limit. */
    public Limits computeEffectiveBudget() {
        boolean implicitLimit = build == null
                && budget.selectClockLimitSeconds() == null
                && budget.maxSteps() == null
                && SolverRegistry.findSolver(solver).filter(Solver::endless).isPresent();
        return implicitLimit ? budget.withDefaultTimeLimit() : budget;
    }

    public String resolveBuildName() {
        return requireNonNullElse(build, UNRECORDED);
    }

    public TaskKey toTaskKey() {
        return new TaskKey(instance, problem, k, weights);
    }

    /**
     * Returns the key of {@code solver} and {@code parameters}, including the parameters that were declared after the
     * run was stored.
     */
    public SolverKey toSolverKey() {
        return new SolverKey(solver, parameters).withAddedParameters();
    }
}
