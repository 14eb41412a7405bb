package org.cliquebench.experiment.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cliquebench.experiment.plan.ExternalProgram;
import org.cliquebench.experiment.store.RunRecord;
import org.cliquebench.instance.ProblemTask;
import org.cliquebench.io.Json;
import org.cliquebench.problem.ProblemKind;
import org.cliquebench.solver.GenerationStatistics;
import org.cliquebench.solver.IncumbentUpdate;
import org.cliquebench.solver.SolverResult;
import org.cliquebench.util.Fingerprint;
import org.jspecify.annotations.Nullable;

/** Determines whether two runs are identical. Times are never compared. */
public final class TraceHash {
    private TraceHash() {}

    /**
     * Hashes {@code outcome} and {@code nextRandom}. Snapshots store these values, so the input sequence must not
     * change.
     *
     * @param nextRandom the generator's next value, which depends on the number of draws and so detects a change after
     *     the last improvement
     */
    public static String computeHash(SolverResult outcome, long nextRandom) {
        Fingerprint hash = new Fingerprint()
                .add(nextRandom)
                .add(outcome.steps())
                .add(outcome.solution().vertices().toString())
                .add(outcome.bound().map(BigDecimal::toPlainString).orElse(""))
                .add(outcome.generations().size());
        return addTrace(hash, outcome.trace(), Long.MAX_VALUE);
    }

    /**
     * Returns whether the traces of {@code stored} and {@code replay} have the same steps and values before
     * {@code endStep}.
     */
    static boolean hasSamePrefix(RunRecord stored, SolverResult replay, long endStep) {
        return addTrace(new Fingerprint(), stored.trace(), endStep)
                .equals(addTrace(new Fingerprint(), replay.trace(), endStep));
    }

    /** Describes the first difference between the successful run {@code stored} and its replay under {@code spec}. */
    static Optional<String> findDifference(RunRecord stored, RunSpec spec, SolverResult replay) {
        BigDecimal value = requireNonNull(stored.value());
        long steps = requireNonNull(stored.steps());
        boolean storedTimedOut = requireNonNull(stored.stopReason()).isClockBased();
        boolean replayTimedOut = replay.stopReason().isClockBased();
        boolean external = spec.algorithm() instanceof ExternalProgram;
        if (!external && replayTimedOut) {
            return checkCondition(
                    replay.steps() <= steps && hasSamePrefix(stored, replay, replay.steps()),
                    "its trace or steps differ");
        }
        BigDecimal replayValue = replay.solution().value();
        boolean sameValue = value.compareTo(replayValue) == 0;
        boolean sameSolution = sameValue && hasSameVertices(stored, spec.task(), replay);
        if (!external && storedTimedOut) {
            return findDifferenceAtTimeLimit(stored, replay, sameSolution);
        }
        return checkCondition(
                        sameValue, "it gave " + value.toPlainString() + " and now gives " + replayValue.toPlainString())
                .or(() -> checkCondition(
                        sameSolution && stored.unverified() != replay.hasVertices(), "its vertices differ"))
                .or(() -> checkCondition(
                        hasSameJson(stored.bound(), replay.bound().orElse(null)), "its bound differs"))
                .or(() -> checkCondition(
                        stored.stopReason() == replay.stopReason() || storedTimedOut || replayTimedOut,
                        "its stopReason is now " + replay.stopReason()))
                .or(() -> checkCondition(
                        external || steps == replay.steps(), "it now takes " + replay.steps() + " steps"))
                .or(() ->
                        checkCondition(external || hasSamePrefix(stored, replay, Long.MAX_VALUE), "its trace differs"))
                .or(() -> checkCondition(
                        hasSameJson(requireNonNullElse(stored.generations(), List.of()), replay.generations()),
                        "its generations differ"));
    }

    /**
     * Compares {@code first} and {@code second} as JSON, since a number that was read from a file may have another
     * type.
     */
    static boolean hasSameJson(@Nullable Object first, @Nullable Object second) {
        return Json.toJsonLine(Collections.singletonList(first))
                .equals(Json.toJsonLine(Collections.singletonList(second)));
    }

    /**
     * Compares the timed-out run {@code stored} with {@code replay}. An improvement after the time limit stops the
     * search in its step, so the stored trace is complete for every step but the last, which the limit may have
     * truncated.
     */
    private static Optional<String> findDifferenceAtTimeLimit(
            RunRecord stored, SolverResult replay, boolean sameSolution) {
        long steps = requireNonNull(stored.steps());
        ProblemKind problem = stored.problem();
        boolean truncated = problem.compareValues(
                                requireNonNull(stored.value()),
                                replay.solution().value())
                        < 0
                && replay.findLastImprovement().step() >= steps;
        BigDecimal bound = stored.bound();
        List<GenerationStatistics> generations = requireNonNullElse(stored.generations(), List.of());
        int completeCount = Math.max(0, generations.size() - 1);
        return checkCondition(replay.steps() >= steps, "it now ends after " + replay.steps() + " steps")
                .or(() -> checkCondition(hasSamePrefix(stored, replay, steps), "its trace differs"))
                .or(() -> checkCondition(truncated || sameSolution, "its solution differs"))
                .or(() -> checkCondition(
                        bound == null
                                || replay.bound()
                                        .filter(proven -> problem.compareValues(bound, proven) >= 0)
                                        .isPresent(),
                        "its bound is stronger than the replay proves"))
                .or(() -> checkCondition(
                        hasSameJson(
                                generations.subList(0, completeCount),
                                replay.generations().stream()
                                        .limit(completeCount)
                                        .toList()),
                        "its generations differ"));
    }

    /**
     * Compares the vertices of {@code stored} and {@code replay} by name or by index, since a reproducibility archive
     * without its graphs stores indexes.
     */
    private static boolean hasSameVertices(RunRecord stored, ProblemTask task, SolverResult replay) {
        List<Integer> indexes = replay.solution().vertices();
        return hasSameJson(stored.vertices(), indexes)
                || hasSameJson(stored.vertices(), task.instance().names().getName(indexes));
    }

    private static String addTrace(Fingerprint hash, List<IncumbentUpdate> trace, long endStep) {
        trace.stream()
                .filter(point -> point.step() < endStep)
                .forEach(point -> hash.add(point.step()).add(point.value().toPlainString()));
        return hash.toHex();
    }

    private static Optional<String> checkCondition(boolean condition, String difference) {
        return condition ? Optional.empty() : Optional.of(difference);
    }
}
